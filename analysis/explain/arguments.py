"""What a callee evaluates of one argument of a call."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Apply, Term
from strictlens.analysis.explain.names import called, why_unknown
from strictlens.analysis.facts import Argument, Claim, Note, Why
from strictlens.analysis.facts.wording import assumption, extent
from strictlens.analysis.strictness.claims import Subject, claim, product_of
from strictlens.analysis.strictness.functions import argument_claims
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.outline import outlines, parameter_patterns
from strictlens.analysis.strictness.questions import Questions
from strictlens.analysis.strictness.subjects import Assumed, type_in
from strictlens.analysis.strictness.values import TOP, Values
from strictlens.analysis.types.representation import FOREIGN, Type, split_function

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
    argument, waits = _claims(Questions(document, program), call, position)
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


def _claims(questions: Questions, call: Apply, position: int) -> tuple[Argument, bool]:
    """They hold of this call: its other arguments are taken as they are written.

    With them, whether the call still waits for arguments.
    """
    program, callee = questions.program, call.function
    count = max(len(split_function(type_in(program, callee))[0]), len(call.arguments))

    def parameters(assumed: Assumed) -> tuple[Type, ...]:
        return (*split_function(type_in(program, callee, assumed))[0], *[FOREIGN] * count)[:count]

    def under(assumed: Assumed) -> Claim:
        asking = questions.assuming(assumed)
        written = [TOP if i == position else asking.value(one) for i, one in enumerate(call.arguments)]
        others: Values = (*written, *[TOP] * (count - len(written)))
        if asking.undefined(callee, others):
            others = (TOP,) * count

        def undefined(arguments: Values) -> bool:
            return asking.undefined(
                callee, (*others[:position], arguments[position], *others[position + 1 :])
            )

        return claim(Subject(program.entity, (), parameters(assumed), FOREIGN), position, undefined)

    assumable = {
        one: shown for outline in outlines(program.entity) for one, shown in outline.assumable.items()
    }
    constructor = product_of(parameters(())[position])
    claims = argument_claims(under, assumable)
    argument = Argument(None, None, "", *claims, constructor.labels if constructor else ())
    return argument, count > len(call.arguments)


def _summary(callee: str, argument: Argument) -> str:
    def evaluated(claim: Claim) -> str:
        return "evaluates this argument" + extent(argument, claim).removeprefix("evaluated")

    if argument.conditional is None:
        if argument.proved.depth is None:
            return f"{callee} is not proved to evaluate this argument."
        return f"{callee} always {evaluated(argument.proved)}."
    condition, assumed = assumption(argument.assumes), evaluated(argument.conditional)
    if argument.proved.depth is None:
        return f"If {condition}, {callee} {assumed}."
    more = "every element too" if argument.proved.depth == "spine" else assumed.removeprefix("evaluates ")
    return f"{callee} always {evaluated(argument.proved)}. If {condition}, it evaluates {more}."


def _parameter_of(document: Document, callee: Term, position: int) -> tuple[Note, ...]:
    """Where the callee takes the argument, if that is in this text."""
    binding = callee.local.binding if isinstance(callee, core.Use) else None
    if isinstance(callee, core.Global) and callee.entity.module is document.module:
        definition = lowered(callee.entity)
        binding = definition.binding if definition and definition.extent else None
    columns = parameter_patterns(binding) if isinstance(binding, core.Binding) else []
    if position >= len(columns):
        return ()
    return (Note(document.span(columns[position][0].site), "This is the parameter that takes it."),)
