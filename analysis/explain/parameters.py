"""Why a function is, or is not, proved to evaluate a parameter."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding
from strictlens.analysis.explain.tracing import trace
from strictlens.analysis.facts import Claim, Function, Note, Why
from strictlens.analysis.facts.wording import nth, sentence
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.outline import outlines, parameter_patterns
from strictlens.analysis.strictness.places import Place, places_in
from strictlens.analysis.strictness.questions import Questions
from strictlens.analysis.strictness.values import BOTTOM, INFINITE, finite

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document

# For each depth of a claim: an argument that is undefined there and nowhere above, and its name.
PROBES = {"whnf": BOTTOM, "spine": INFINITE, "elements": finite(BOTTOM)}
PARTS = {"whnf": "", "spine": "the whole spine of ", "elements": "each element of "}


def parameters_of(document: Document, function: Function, phrases: Sequence[str]) -> list[Why]:
    positions = range(len(function.arguments))
    for definition in document.definitions(function.span):
        for outline in outlines(definition):
            if document.span(outline.binding.local.site) == function.span:
                return [
                    _parameter(document, definition, outline.binding, function, i, phrases) for i in positions
                ]
    return [_unexplained(function, position) for position in positions]


def parameter_at(document: Document, definition: Definition, offset: int) -> Why | None:
    """A parameter in any equation, or its type in the signature if it has no pattern."""
    for outline, function in zip(outlines(definition), document.functions(definition), strict=True):
        columns = parameter_patterns(outline.binding)
        for position, argument in enumerate(function.arguments):
            column = columns[position] if position < len(columns) else []
            for inner, place in (one for pattern in column for one in places_in(pattern, Place(position))):
                is_field_here = (
                    place.steps and place.always_exists and document.span(inner.site).holds(offset)
                )
                if is_field_here and isinstance(inner, core.Bind) and inner.site.text == inner.local.name:
                    return _field(document, definition, outline.binding, function, place, inner)
            for span in filter(None, [argument.span, *(document.span(one.site) for one in column)]):
                if span.holds(offset):
                    return _parameter(document, definition, outline.binding, function, position)._replace(
                        span=span
                    )
    return None


def _unexplained(function: Function, position: int) -> Why:
    argument = function.arguments[position]
    notes = (Note(function.span, f"Nothing is claimed: {function.reason}."),) if function.reason else ()
    quoted = argument._replace(name=argument.name and f"`{argument.name}`")
    return Why(argument.span or function.span, sentence(quoted, position), notes)


def _parameter(
    document: Document,
    definition: Definition,
    binding: Binding,
    function: Function,
    position: int,
    phrases: Sequence[str] = (),
) -> Why:
    program, bare = program_of(definition), _unexplained(function, position)
    if program is None:
        return bare
    argument, count = function.arguments[position], len(function.arguments)
    name = (
        f"`{argument.name}`" if argument.name else phrases[position] if phrases else nth("argument", position)
    )
    questions, place = Questions(document, program), Place(position)
    if argument.conditional and not argument.proved.depth:
        escapes = trace(questions, binding.body, place.undefined_among(count), name).escapes
        forcings = _forcings(questions.assuming(), binding, place, count, argument.conditional, name)
        return bare._replace(notes=escapes + tuple(_hedged(note) for note in forcings))
    if argument.proved.depth:
        return bare._replace(notes=_forcings(questions, binding, place, count, argument.proved, name))
    notes = trace(questions, binding.body, place.undefined_among(count), name).escapes
    return bare._replace(notes=bare.notes if function.status == "bounded" else notes or bare.notes)


def _hedged(note: Note) -> Note:
    return note._replace(message=f"At such types, {note.message[0].lower()}{note.message[1:]}")


def _forcings(
    questions: Questions, binding: Binding, place: Place, count: int, claim: Claim, name: str
) -> tuple[Note, ...]:
    """Where the argument itself is evaluated, then where the rest of the claim is."""
    notes = trace(questions, binding.body, place.undefined_among(count), name).forcings
    if claim.depth and claim.depth != "whnf":
        arguments = place.undefined_among(count, PROBES[claim.depth])
        deeper = trace(questions, binding.body, arguments, PARTS[claim.depth] + name).forcings
        shown = {note.span for note in deeper}
        notes = tuple(note for note in notes if note.span not in shown) + deeper
    return notes


def _field(
    document: Document,
    definition: Definition,
    binding: Binding,
    function: Function,
    place: Place,
    variable: core.Bind,
) -> Why:
    program, span = program_of(definition), document.span(variable.site)
    if program is None:
        return _unexplained(function, place.position)._replace(span=span)
    questions, name = Questions(document, program), f"`{variable.local.name}`"
    arguments = place.undefined_among(len(function.arguments))
    traced = trace(questions, binding.body, arguments, name)
    constructor, index = place.steps[-1]
    if constructor.strict[index] and questions.undefined(
        binding.local, place.parent.undefined_among(len(arguments))
    ):
        return Why(span, f"{name} is always evaluated: it is a strict field.")
    if questions.undefined(binding.local, arguments):
        return Why(span, f"{name} is always evaluated.", traced.forcings)
    return Why(span, f"{name} is not proved to be evaluated.", traced.escapes)
