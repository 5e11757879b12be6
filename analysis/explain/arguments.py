"""What a callee evaluates of one argument of a call."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Apply, Term
from strictlens.analysis.explain.calls import argument_of, arity
from strictlens.analysis.explain.names import called, why_unknown
from strictlens.analysis.facts import Argument, Claim, Note, Why
from strictlens.analysis.facts.wording import assumption, extent
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.outline import parameter_patterns
from strictlens.analysis.strictness.questions import Questions

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document


def argument_at(document: Document, definition: Definition, offset: int) -> Why | None:
    program = program_of(definition)
    found = _innermost(document, program.definition.binding, offset) if program else None
    if program is None or found is None:
        return None
    call, position = found
    span, callee = document.span(call.arguments[position].site), called(call)
    if reason := why_unknown(program, call.function):
        note = Note(document.span(call.function.site), f"{reason}.")
        return Why(span, f"Nothing is known of what {callee} evaluates.", (note,))
    argument = argument_of(Questions(document, program), call.function, call.arguments, position)
    waits = arity(program, call.function) > len(call.arguments)
    summary = _summary(f"{callee}, once it has all its arguments," if waits else f"{callee}", argument)
    return Why(span, summary, _parameter_of(document, call.function, position))


def _innermost(document: Document, root: core.Node, offset: int) -> tuple[Apply, int] | None:
    """The nearest call that has the offset in an argument, unless a block or a lambda lies between."""

    def holds(part: core.Node) -> bool:
        return document.span(part.site).holds(offset)

    found: tuple[Apply, int] | None = None
    for part in core.walk(root):
        if _is_block(part):
            found = None if holds(part) and document.span(part.site).start < offset else found
        elif isinstance(part, Apply) and called(part) and not holds(part.function):
            # What a section or a composition is applied to is not written, and has the place of the whole.
            inside = [i for i, one in enumerate(part.arguments) if holds(one) and one.site != part.site]
            found = (part, inside[0]) if inside else found
    return found


def _is_block(part: core.Node) -> bool:
    if isinstance(part, Apply):
        return (
            isinstance(part.function, core.Global)
            and part.function.entity.name in (">>", ">>=")
            and not called(part)
        )
    if isinstance(part, core.Clause):
        return part.site != part.patterns[0].site
    return isinstance(part, core.Let | core.If | core.Case)


def _summary(callee: str, argument: Argument) -> str:
    said = _by_the_call(callee, argument)
    if argument.when_run is None:
        return said or f"{callee} is not proved to evaluate this argument."
    run = argument.when_run
    if run.proved != argument.proved or not run.conditional:
        return f"{said} When its action is run, {callee} {_evaluates(argument, run.proved)}.".lstrip()
    assumed = f"then when its action is run, {callee} {_evaluates(argument, run.conditional)}"
    return f"{said} If {assumption(run.assumes)}, {assumed}.".lstrip()


def _evaluates(argument: Argument, claim: Claim) -> str:
    more = extent(argument, claim).removeprefix("evaluated")
    return f"evaluates this argument{more}"


def _by_the_call(callee: str, argument: Argument) -> str:
    always = f"{callee} always {_evaluates(argument, argument.proved)}." if argument.proved.depth else ""
    if argument.conditional is None:
        return always
    condition, assumed = assumption(argument.assumes), _evaluates(argument, argument.conditional)
    if not always:
        return f"If {condition}, {callee} {assumed}."
    more = "every element too" if argument.proved.depth == "spine" else assumed.removeprefix("evaluates ")
    return f"{always} If {condition}, it evaluates {more}."


def binding_in(document: Document, callee: Term) -> core.Binding | None:
    """The function that a name stands for, if this text defines it."""
    binding = callee.local.binding if isinstance(callee, core.Use) else None
    if isinstance(callee, core.Global) and callee.entity.module is document.module:
        definition = lowered(callee.entity)
        binding = definition.binding if definition and definition.extent else None
    return binding if isinstance(binding, core.Binding) else None


def _parameter_of(document: Document, callee: Term, position: int) -> tuple[Note, ...]:
    """Where the callee takes the argument, if that is in this text."""
    binding = binding_in(document, callee)
    columns = parameter_patterns(binding) if binding else []
    if position >= len(columns):
        return ()
    return (Note(document.span(columns[position][0].site), "This is the parameter that takes it."),)
