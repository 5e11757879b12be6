"""The verdict on a parameter of a function or a lambda, and the places that explain it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding, Term
from strictlens.analysis.explain.calls import running_after
from strictlens.analysis.explain.paths import path_verdict
from strictlens.analysis.explain.tracing import Trace, trace
from strictlens.analysis.facts import Argument, Claim, Function, Note, Span, Why
from strictlens.analysis.facts.lines import Lines
from strictlens.analysis.facts.wording import needs_caution, nth, opening, sentence
from strictlens.analysis.strictness.absence import with_unused
from strictlens.analysis.strictness.blame import callee_gap
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.outline import outlines, parameter_patterns
from strictlens.analysis.strictness.places import Place, places_in
from strictlens.analysis.strictness.questions import Questions
from strictlens.analysis.strictness.running import Running
from strictlens.analysis.strictness.shapes import with_shapes
from strictlens.analysis.strictness.values import BOTTOM, INFINITE, TOP, finite

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document

# For each depth of a claim: an argument that is undefined there and nowhere above, and its name.
PROBES = {"whnf": BOTTOM, "spine": INFINITE, "elements": finite(BOTTOM)}
PARTS = {"whnf": "", "spine": "the whole spine of ", "elements": "each element of "}
_MOST_OF_EACH = 3


class Followed(NamedTuple):
    """A function or a lambda, ready to be followed."""

    questions: Questions
    body: Term
    arity: int
    # None for a lambda.
    binding: Binding | None = None

    def runs(self, assuming: bool) -> tuple[Questions, Running | None]:
        """`assuming` takes an unknown monad to be as IO is."""
        if self.binding is None:
            return self.questions, running_after(self.questions.program, self.body)
        questions = self.questions.assuming_monads(self.binding) if assuming else self.questions
        return questions, questions.running(self.binding)


def parameters_of(document: Document, function: Function, phrases: Sequence[str]) -> list[Why]:
    """`phrases` stand for the parameters that have no name."""
    for definition in document.definitions(function.span):
        for outline in outlines(definition):
            if document.span(outline.binding.local.site) == function.span:
                return [
                    _parameter(document, definition, outline.binding, function, position, phrases)
                    for position in range(len(function.arguments))
                ]
    return [bare_verdict(function, position, phrases) for position in range(len(function.arguments))]


def parameter_at(document: Document, definition: Definition, offset: int) -> Why | None:
    """A parameter in any equation, or its type in the signature if it has no pattern."""
    functions = document.functions(definition)
    for number, (outline, function) in enumerate(zip(outlines(definition), functions, strict=True)):
        columns = parameter_patterns(outline.binding)
        for position, argument in enumerate(function.arguments):
            column = columns[position] if position < len(columns) else []
            spans = filter(None, [argument.span, *(document.span(one.site) for one in column)])
            if span := next((one for one in spans if one.holds(offset)), None):
                program = program_of(definition)
                if program and (field := field_at(document, column, position, offset)):
                    questions, count = Questions(document, program), len(function.arguments)
                    return explain_field(
                        Followed(questions, outline.binding.body, count, outline.binding), *field
                    )
                deep = with_shapes(document, definition, with_unused(document, definition, functions))[number]
                return _parameter(document, definition, outline.binding, deep, position)._replace(span=span)
    return None


def field_at(
    document: Document, column: Sequence[core.Pattern], position: int, offset: int
) -> tuple[Place, core.Bind] | None:
    """The variable at the offset, if it names a field that every value of the parameter has."""
    for inner, place in (one for pattern in column for one in places_in(pattern, Place(position))):
        is_field_here = place.steps and place.always_exists and document.span(inner.site).holds(offset)
        if is_field_here and isinstance(inner, core.Bind) and inner.site.text == inner.local.name:
            return place, inner
    return None


def _name(argument: Argument, position: int, phrases: Sequence[str]) -> str:
    return (
        f"`{argument.name}`" if argument.name else phrases[position] if phrases else nth("argument", position)
    )


def bare_verdict(function: Function, position: int, phrases: Sequence[str]) -> Why:
    argument = function.arguments[position]
    name, span = _name(argument, position, phrases), argument.span or function.span
    if function.reason and not (argument.proved.depth or argument.conditional or argument.when_run):
        return Why(span, f"{opening(name)}: unknown, because {function.reason}.")
    return Why(span, sentence(argument._replace(name=name), position), (), needs_caution(argument))


def _parameter(
    document: Document,
    definition: Definition,
    binding: Binding,
    function: Function,
    position: int,
    phrases: Sequence[str] = (),
) -> Why:
    program, argument = program_of(definition), function.arguments[position]
    span, name = argument.span or function.span, _name(argument, position, phrases)
    if function.diverges:
        return Why(span, f"No call of `{function.name}` returns, whatever {name} is.")
    has_claim = argument.proved.depth or argument.conditional or argument.when_run or argument.unused
    if program is None or (function.status == "bounded" and not has_claim):
        return bare_verdict(function, position, phrases)
    subject = Followed(Questions(document, program), binding.body, len(function.arguments), binding)
    found = explain_parameter(subject, argument._replace(name=name), position, span)
    may_blame = not has_claim and function.status == "exact" and binding is program.definition.binding
    gap = callee_gap(document, definition, len(function.arguments), position) if may_blame else None
    return found._replace(summary=f"{opening(name)}: unknown, because {gap}.") if gap else found


def explain_parameter(function: Followed, argument: Argument, position: int, span: Span) -> Why:
    """The argument's name is as sentences give it."""
    name, place, questions = argument.name or "", Place(position), function.questions
    summary, run = sentence(argument, position), argument.when_run
    notes: tuple[Note, ...] = ()
    if argument.unused:
        return Why(span, summary)
    if argument.proved.depth:
        notes = _forcings(function, questions, None, place, argument.proved, name)
    elif argument.conditional:
        forcings = _forcings(function, questions.assuming(), None, place, argument.conditional, name)
        notes = _traced(function, questions, None, place, name).escapes + tuple(map(_hedged, forcings))
    elif not run:
        return _unproved(function, place, name, span)
    if run:
        assuming = run.proved == argument.proved
        claim = run.conditional if assuming and run.conditional else run.proved
        shown = {note.span for note in notes}
        forcings = _forcings(function, *function.runs(assuming), place, claim, name)
        notes += tuple(_in_a_run(note) for note in forcings if note.span not in shown)
    return Why(span, summary, notes, needs_caution(argument))


def explain_field(function: Followed, place: Place, variable: core.Bind) -> Why:
    questions, name = function.questions, f"`{variable.local.name}`"
    span, arguments = questions.document.span(variable.site), place.undefined_among(function.arity)
    whole = function.binding.local if function.binding else function.body
    constructor, index = place.steps[-1]
    if constructor.strict[index] and questions.undefined(whole, place.parent.undefined_among(function.arity)):
        return Why(span, f"{name} is always evaluated: it is a strict field.")
    if questions.undefined(whole, arguments):
        return Why(
            span, f"{name} is always evaluated.", _traced(function, questions, None, place, name).forcings
        )
    _, running = function.runs(assuming=False)
    # Of an action that never returns, every claim would hold.
    returns = running and not questions.undefined(whole, (TOP,) * function.arity, None, running)
    if returns and questions.undefined(whole, arguments, None, running):
        notes = tuple(map(_in_a_run, _traced(function, questions, running, place, name).forcings))
        return Why(span, f"{name} is evaluated when the action is run.", notes, bang_reorders=True)
    return _unproved(function, place, name, span)


def _unproved(function: Followed, place: Place, name: str, span: Span) -> Why:
    questions, running = function.runs(assuming=False)
    if running is None and function.runs(assuming=True)[1]:
        questions, running = function.runs(assuming=True)
    traced, subject = _traced(function, questions, running, place, name), opening(name)
    notes = traced.escapes[:_MOST_OF_EACH] + traced.uses[:_MOST_OF_EACH]
    # What was left out may mention the argument where the trace cannot see it.
    if hidden := next((gap for gap in questions.program.definition.gaps if gap.hides_names), None):
        note = Note(questions.document.span(hidden.site), f"{opening(hidden.reason)}.")
        return Why(span, f"{subject}: unknown, because {hidden.reason}.", (note,))
    return Why(span, path_verdict(traced, subject, Lines(questions.document.source.text)), notes)


def _traced(
    function: Followed, questions: Questions, running: Running | None, place: Place, name: str
) -> Trace:
    position = None if place.steps else place.position
    return trace(questions, function.body, place.undefined_among(function.arity), name, running, position)


def _hedged(note: Note) -> Note:
    return note._replace(message=f"At such types, {note.message[0].lower()}{note.message[1:]}")


def _in_a_run(note: Note) -> Note:
    return note._replace(message=f"In a run, {note.message[0].lower()}{note.message[1:]}")


def _forcings(
    function: Followed, questions: Questions, running: Running | None, place: Place, claim: Claim, name: str
) -> tuple[Note, ...]:
    """Where the argument itself is evaluated, then where the rest of the claim is."""
    notes = _traced(function, questions, running, place, name).forcings
    if claim.depth and claim.depth != "whnf":
        arguments = place.undefined_among(function.arity, PROBES[claim.depth])
        deeper = trace(questions, function.body, arguments, PARTS[claim.depth] + name, running).forcings
        shown = {note.span for note in deeper}
        notes = tuple(note for note in notes if note.span not in shown) + deeper
    return notes
