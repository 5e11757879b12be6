"""Compiles patterns and clauses to Python functions that match them in a run."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Protocol

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import STRICT_PRIMITIVES
from strictlens.analysis.core.terms import Local, Pattern, Term
from strictlens.analysis.heap.evaluator import Evaluator
from strictlens.analysis.heap.forcing import SUBJECT, Failed
from strictlens.analysis.heap.objects import (
    Cell,
    Compiled,
    Frame,
    Object,
    Origin,
    Select,
    Step,
    Thunk,
    Unknown,
    Value,
    settled,
)
from strictlens.analysis.modules.library import BASE
from strictlens.analysis.modules.members import CONS, NIL
from strictlens.analysis.strictness.program import Program

Test = Callable[[Evaluator, Object, Frame], bool]

_MOST_BINDERS = 8


class Terms(Protocol):
    """What patterns need of the compiler, since they may hold terms as terms hold them."""

    program: Program

    def compiled(self, term: Term) -> Compiled: ...


def selection(terms: Terms, clauses: list[core.Clause]) -> Select:
    """Evaluates the first clause that matches, and whose guards do not all fail."""
    rows = [
        (_tests(terms, one.patterns), terms.compiled(one.body), _summarised(one.body, one.patterns))
        for one in clauses
    ]

    def select(heap: Evaluator, subjects: list[Object], frame: Frame) -> Value | None:
        for tests, body, ignored in rows:
            heap.time += 1
            for position, local, test in tests:
                if local and frame.centre:
                    frame.variables[local] = subjects[position]  # most patterns are these
                elif not test(heap, subjects[position], frame):
                    break
            else:
                if value := body.run(heap, frame):
                    if ignored and frame.centre:
                        heap.escape([subjects[position] for position in ignored], frame)
                    return value
        return None

    return select


def _summarised(body: Term, patterns: list[Pattern]) -> list[int]:
    """If the body stands for a result that the model does not spell out: what the real function may use."""
    head = body.function if isinstance(body, core.Apply) else body
    is_summary = isinstance(head, core.Anything) or (
        isinstance(head, core.Global) and head.entity.module is BASE and head.entity.name in STRICT_PRIMITIVES
    )
    return (
        [i for i, one in enumerate(patterns) if not isinstance(one, core.Deconstruct)] if is_summary else []
    )


def _tests(terms: Terms, patterns: list[Pattern]) -> list[tuple[int, Local | None, Test]]:
    """With its position, and its variable if that is all there is to it."""
    return [(position, _variable(terms, one), _test(terms, one)) for position, one in enumerate(patterns)]


def _variable(terms: Terms, pattern: Pattern) -> Local | None:
    if type(pattern) is not core.Bind or pattern.inner or terms.program.is_evaluated_at_once(pattern):
        return None
    return pattern.local


def _test(terms: Terms, pattern: Pattern) -> Test:
    match pattern:
        case core.Bind():
            return _binder(terms, pattern, pattern.local, pattern.inner)
        case core.Wildcard():
            return _binder(terms, pattern, None, None)
        case core.Deconstruct() if pattern.constructor.form == "newtype":
            return _test(terms, pattern.fields[0])
        case core.Deconstruct():
            return _deconstruction(terms, pattern)
        case core.Bang():
            inner = _test(terms, pattern.inner)
            return lambda heap, subject, frame: (
                bool(heap.demand(subject, pattern, frame)) and inner(heap, subject, frame)
            )
        case core.Equals():
            return partial(_equals, pattern, pattern.literal.site.text)
        case core.Typed():
            return _test(terms, pattern.inner)
        case core.Lazy():
            bind = lazy_binding(terms, pattern.inner)
            return lambda heap, subject, frame: bool(bind(heap, subject, frame))
        case core.View():
            return _view(terms, pattern)
    assert isinstance(pattern, core.Opaque)
    return _opaque(terms, pattern)


def _binder(terms: Terms, pattern: Pattern, local: Local | None, within: Pattern | None) -> Test:
    is_strict = terms.program.is_evaluated_at_once(pattern)
    inner = _test(terms, within) if within else None

    def test(heap: Evaluator, subject: Object, frame: Frame) -> bool:
        if frame.centre is None:
            found = settled(subject)
            if (type(found) is Thunk or type(found) is Cell) and len(found.binders) < _MOST_BINDERS:
                found.binders += ((pattern, frame),)
        if is_strict:
            heap.demand(subject, pattern, frame)
        if local:
            frame.variables[local] = subject
        return inner is None or inner(heap, subject, frame)

    return test


def _deconstruction(terms: Terms, pattern: core.Deconstruct) -> Test:
    constructor, fields = pattern.constructor, _tests(terms, pattern.fields)
    own_type, tag = constructor.type, constructor.tag

    def test(heap: Evaluator, value: Object, frame: Frame) -> bool:
        if type(value) is Thunk:
            value = value.value or heap.wait(pattern, frame, Evaluator.force, value)
        if type(value) is Unknown:
            shaped = value.decided or heap.shape(value, constructor)
            if shaped is None:
                return False
            value = shaped
        if type(value) is not Cell or value.constructor.type is not own_type:
            # A coercion may leave a value of another type.
            return test(heap, Unknown((pattern, frame.centre), Origin.COMPUTED), frame)
        if value.constructor is CONS:
            value.last_read = (heap.time, frame)
            value.first_read = value.first_read or value.last_read
        if value.constructor.tag != tag:
            return False
        held = value.fields
        for position, local, field in fields:
            if local and frame.centre:
                frame.variables[local] = held[position]
            elif not field(heap, held[position], frame):
                return False
        return True

    return test


def _equals(pattern: core.Equals, text: str, heap: Evaluator, subject: Object, frame: Frame) -> bool:
    value = heap.demand(subject, pattern, frame)
    if not isinstance(value, Unknown):
        heap.escape([value], frame)
        value = Unknown((pattern, frame.centre), Origin.COMPUTED)
    if value.literal is not None:
        return value.literal == text
    return heap.choices.decide((pattern, frame.centre), value, False, True, heap.time)


def _view(terms: Terms, pattern: core.View) -> Test:
    function, inner = terms.compiled(pattern.function), _test(terms, pattern.inner)

    def test(heap: Evaluator, subject: Object, frame: Frame) -> bool:
        return inner(heap, heap.apply(evaluated(function, heap, frame), [subject], pattern, frame), frame)

    return test


def _opaque(terms: Terms, pattern: core.Opaque) -> Test:
    parts = [(part, _test(terms, part)) for part in pattern.parts]

    def test(heap: Evaluator, subject: Object, frame: Frame) -> bool:
        heap.escape([subject], frame)
        unknown = Unknown((pattern, frame.centre), Origin.FOREIGN)
        return heap.choices.decide(unknown.label, unknown, True, False, heap.time) and all(
            inner(heap, Unknown((part, frame.centre), Origin.FOREIGN), frame) for part, inner in parts
        )

    return test


def evaluated(code: Compiled, heap: Evaluator, frame: Frame) -> Value:
    value = code.run(heap, frame)
    if value is None:
        raise Failed
    return value


def lazy_binding(terms: Terms, pattern: Pattern) -> Callable[[Evaluator, Object, Frame], Thunk]:
    """Binds the variables, and gives the thunk of the match itself, whose fields are their values."""
    variables = core.pattern_locals(pattern)
    whole = Compiled(pattern, partial(_late_match, terms, pattern, variables))
    parts = [(one, Compiled(pattern, partial(_selector, pattern, i))) for i, one in enumerate(variables)]

    def bind(heap: Evaluator, subject: Object, frame: Frame) -> Thunk:
        match = heap.suspend(whole, frame)
        match.subject = subject
        for local, code in parts:
            selector = frame.variables[local] = heap.suspend(code, frame)
            selector.subject = match
        return match

    return bind


def _late_match(terms: Terms, pattern: Pattern, variables: list[Local]) -> Step:
    test, nobody = _test(terms, pattern), core.Anything(pattern.site)

    def step(heap: Evaluator, frame: Frame) -> Value | None:
        # A bang on one of these variables would not act when it seems to, so none counts as a binder.
        frame.centre = frame.centre or nobody
        is_matched = test(heap, frame.variables[SUBJECT], frame)
        return Cell(NIL, [frame.variables[local] for local in variables]) if is_matched else None

    return step


def _selector(pattern: Pattern, position: int) -> Step:
    def step(heap: Evaluator, frame: Frame) -> Value:
        matched = heap.demand(frame.variables[SUBJECT], pattern, frame.parent or frame)
        assert isinstance(matched, Cell)
        return heap.force(matched.fields[position])

    return step
