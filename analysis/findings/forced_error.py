"""The `forced-error` diagnostic: strictness evaluates an `error` that was put there to be left alone."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Apply, Binding, Global, Term
from strictlens.analysis.engine.queries import query
from strictlens.analysis.facts import Diagnostic, Note
from strictlens.analysis.findings.hangs.proofs import Proofs
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.questions import Questions
from strictlens.analysis.strictness.values import BOTTOM, TOP
from strictlens.analysis.types.representation import Bound, leaves, split_function
from strictlens.analysis.types.toplevel import stated_scheme

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document

_ADVICE = "Make it lazy, or use a `Maybe` for what may be missing."


class _Forced(NamedTuple):
    """A term with an `error` in it, and what evaluates it where laziness would not."""

    term: Term
    cause: str
    # No bang shows it.
    implicit: bool


def forced_errors(document: Document, definition: Definition) -> list[Diagnostic]:
    program = program_of(definition)
    if program is None or not program.definition.extent:
        return []
    proofs, found = Proofs(document, program), []

    def report(term: Term, message: str, *notes: Note) -> None:
        found.append(
            Diagnostic("forced-error", "warning", document.span(term.site), message, definition.name, notes)
        )

    for term, cause, _ in _forced(definition):
        if proofs.usual.undefined(term) and not proofs.patient.undefined(term):
            report(term, f"This error is thrown even if its value is never used: {cause}. {_ADVICE}")
    callees = {
        one for one in program.definition.references if _may_be_implicit(one) and one is not definition
    }
    for call in core.walk(program.definition.binding) if any(map(_forced, callees)) else ():
        if isinstance(call, Apply) and isinstance(call.function, Global) and call.function.entity in callees:
            callee = call.function.entity
            if forced := _set_off(proofs, call, callee):
                is_here = callee.module is document.module
                notes = [Note(document.span(forced.term.site), "The error is here.")] if is_here else []
                report(
                    call,
                    f"This call always throws an error of `{callee.name}`: {forced.cause}. {_ADVICE}",
                    *notes,
                )
    return list(dict.fromkeys(found))


def _set_off(proofs: Proofs, call: Apply, callee: Entity) -> _Forced | None:
    """What these arguments, unlike some others, make the callee force and fail on."""
    program = program_of(callee)
    function = program.definition.binding.body if program else None
    if program is None or not isinstance(function, core.Lambda) or not _forced(callee):
        return None
    values = [proofs.usual.value(argument) for argument in call.arguments]
    if BOTTOM in values or all(value is TOP for value in values) or not proofs.usual.undefined(call):
        return None
    known = {
        parameter.local: value
        for clause in function.clauses
        for pattern, value in zip(clause.patterns, values, strict=False)
        if isinstance(parameter := pattern.inner if isinstance(pattern, core.Bang) else pattern, core.Bind)
    }
    inside = Questions(proofs.document, program)
    for forced in _forced(callee):
        if (
            forced.implicit
            and inside.undefined(forced.term, known=known)
            and not inside.undefined(forced.term)
        ):
            return forced
    return None


def _may_be_implicit(entity: Entity) -> bool:
    return not entity.in_library and entity.kind == "value" and _is_strict(entity.module)


def _is_strict(module: Module) -> bool:
    return not module.extensions().isdisjoint(("Strict", "StrictData"))


@query
def _forced(entity: Entity) -> tuple[_Forced, ...]:
    definition = lowered(entity)
    failures = {one for one in definition.references if _can_only_fail(one)} if definition else set()
    if definition is None or not failures:
        return ()
    return tuple(
        forced
        for part in core.walk(definition.binding)
        for forced in _forced_by(part, entity.module)
        if any(core.referent(inner) in failures for inner in core.walk(_meant(forced.term)))
    )


def _meant(term: Term) -> Term:
    """A variable of `let` or `where` stands for its definition, unless that is itself evaluated at once."""
    binding = term.local.binding if isinstance(term, core.Use) else None
    return binding.body if binding and not binding.strict else term


@query
def _can_only_fail(entity: Entity) -> bool:
    """Going by its type, which promises a result of any type out of nothing."""
    scheme = stated_scheme(entity)
    if scheme is None:
        return False
    parameters, result = split_function(scheme.body)
    sources = [*parameters, *(type for constraint in scheme.constraints for type in constraint.types)]
    return isinstance(result, Bound) and not any(result in leaves(type) for type in sources)


def _forced_by(part: core.Node, module: Module) -> Iterator[_Forced]:
    match part:
        case Binding(strict=True) if not part.site.text.startswith("!"):
            # Without the restriction it becomes a function of the call stack, which is safe to evaluate.
            if "NoMonomorphismRestriction" not in module.extensions():
                yield _Forced(part.body, f"`Strict` evaluates `{part.local.name}` where it is bound", True)
        case Apply(function=core.Construct(constructor=constructor)) if not constructor.entity.in_library:
            implicit = _is_strict(constructor.entity.module)
            for argument, strict, label in zip(
                part.arguments, constructor.strict, constructor.labels, strict=False
            ):
                field = f"the field `{label}`" if label else f"this field of `{constructor.entity.name}`"
                if strict and constructor.form != "newtype":
                    yield _Forced(argument, f"{field} is strict{' under `StrictData`' * implicit}", implicit)
        case Apply(function=callee):
            yield from _forced_arguments(callee, part.arguments)


def _forced_arguments(callee: Term, arguments: list[Term]) -> Iterator[_Forced]:
    target = core.referent(callee)
    definition = lowered(target) if isinstance(target, Entity) and _may_be_implicit(target) else None
    binding = target.binding if isinstance(target, core.Local) else definition and definition.binding
    if (
        target
        and binding
        and isinstance(function := binding.body, core.Lambda)
        and len(arguments) >= function.arity
    ):
        for argument, pattern in zip(arguments, function.clauses[0].patterns, strict=False):
            if isinstance(pattern, core.Bang) and pattern.implicit and not _inspects(pattern.inner):
                yield _Forced(argument, f"`Strict` evaluates the arguments of `{target.name}`", True)


def _inspects(pattern: core.Pattern) -> bool:
    return not isinstance(pattern, core.Wildcard | core.Bind)
