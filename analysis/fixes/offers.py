"""The changes that are possible at a place, whether or not anything is wrong there."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding, Pattern, Site
from strictlens.analysis.facts import Fix, Span, touches
from strictlens.analysis.fixes import changes, twins
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.outline import parameter_patterns
from strictlens.analysis.strictness.places import Place, evaluates, places_in
from strictlens.analysis.strictness.questions import Questions
from strictlens.analysis.strictness.values import BOTTOM

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document


def offers(document: Document, definition: Definition, span: Span) -> Iterator[Fix]:
    program = program_of(definition)
    if program is None or not program.definition.extent or program.inferred.typing.mismatch:
        return
    questions = Questions(document, program)

    def touched(site: Site) -> bool:
        return touches(document.span(site), span)

    for call in core.walk(program.definition.binding):
        if (
            isinstance(call, core.Apply)
            and touched(call.function.site)
            and (fix := _strict_fold(questions, call))
        ):
            yield fix
    done: set[Pattern] = set()
    for part in core.walk(program.definition.binding):
        if isinstance(part, Binding) and part.local.name:
            columns = parameter_patterns(part)
        elif isinstance(part, core.Lambda):
            columns = part.columns
        else:
            yield from _in_alternatives(questions, part, touched) if isinstance(part, core.Case) else ()
            continue
        for position, column in enumerate(columns):
            if done.isdisjoint(column):
                done.update(column)
                for pattern in (one for one in column if touched(one.site)):
                    for binder, place in _lazy_variables(pattern, Place(position)):
                        if touched(binder.site) and (fix := bang_fix(questions, part, column, binder, place)):
                            yield fix


def _strict_fold(questions: Questions, call: core.Apply) -> Fix | None:
    document, fold = questions.document, call.function
    if not (isinstance(fold, core.Global) and twins.accumulator_of(fold.entity)):
        return None
    change = twins.primed(document, questions.program, fold)
    return change and changes.titled(
        document, change.action, change.edits, twins.primed_keeps_meaning(questions, call)
    )


def _in_alternatives(questions: Questions, case: core.Case, touched: Callable[[Site], bool]) -> Iterator[Fix]:
    for clause in case.clauses:
        for binder, place in _lazy_variables(clause.patterns[0], Place(0)):
            if touched(binder.site) and (edits := changes.bang(questions.document, binder, place)):
                # With a further alternative, a failed guard could still lead to a result.
                is_last = clause is case.clauses[-1] and not case.falls
                is_safe = is_last and questions.undefined(clause.body, (), {binder.local: BOTTOM})
                action = f"Add a bang to {binder.local.name}"
                yield from filter(None, [changes.titled(questions.document, action, edits, is_safe)])


def _lazy_variables(pattern: Pattern, whole: Place) -> Iterator[tuple[core.Bind, Place]]:
    """Those that nothing in the pattern evaluates. Under `~`, a bang would not act when it seems to."""
    settled: set[Place] = set()
    for inner, place in places_in(pattern, whole):
        is_strict = bool(place.steps) and place.steps[-1][0].strict[place.steps[-1][1]]
        if isinstance(inner, core.Lazy):
            settled.update(below for _, below in places_in(inner, place))
        elif evaluates(inner) or is_strict:
            settled.add(place)
        elif isinstance(inner, core.Bind) and inner.local.name and place not in settled:
            yield inner, place


def bang_fix(
    questions: Questions,
    function: Binding | core.Lambda,
    column: list[Pattern],
    binder: core.Bind,
    place: Place,
) -> Fix | None:
    """A parameter gets its bang in every equation, a field only in its own."""
    document = questions.document
    edits = changes.bang(document, binder, place)
    if edits is None:
        return None
    if not place.steps:
        edits += changes.bang_column(document, column, place.position)
    if isinstance(function, Binding):
        keeps_meaning = changes.bang_keeps_meaning(questions, function, place)
    else:
        keeps_meaning = questions.undefined(function, place.undefined_among(function.arity))
    return changes.titled(document, f"Add a bang to {binder.local.name}", edits, keeps_meaning)
