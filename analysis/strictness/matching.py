"""Compiles pattern matching, from left to right and from top to bottom.

Neighbouring clauses that take the same value apart share one look at it. That is what shows
that `f [] = ..; f (x:xs) = ..` never reaches a third clause, and it keeps a list's head and
tail correlated from one clause to the next.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import groupby
from typing import NamedTuple, Protocol

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Pattern
from strictlens.analysis.modules.members import Constructor
from strictlens.analysis.strictness import runs
from strictlens.analysis.strictness.runs import FELL, Frame, Run
from strictlens.analysis.strictness.unfolding import cases, narrowed, splits
from strictlens.analysis.strictness.values import (
    BOTTOM,
    EMPTY,
    INFINITE,
    TOP,
    Cell,
    Data,
    Finite,
    Partial,
    Value,
    Values,
    cons,
    join,
)
from strictlens.analysis.types.representation import Parameter

# Each parameter that is split multiplies the work of the others.
_MOST_SPLIT_CASES = 4


class Terms(Protocol):
    """What patterns need of the compiler, since they may hold terms as terms hold them."""

    slots: dict[Local | Parameter, int]

    def new_slots(self, count: int) -> list[int]: ...

    def term(self, term: core.Term) -> Run: ...

    def applied(self, callee: core.Term, arguments: list[Run]) -> Run: ...


class Row(NamedTuple):
    """None is a pattern that has been dealt with. The body is compiled once its variables have slots."""

    patterns: list[Pattern | None]
    body: Callable[[], Run]


class _Branch(NamedTuple):
    fields: slice
    tops: Values
    run: Run


def match(compiler: Terms, slots: list[int], rows: list[Row]) -> Run:
    """The result falls through if no row matches."""
    if not slots:
        return runs.first_of([row.body() for row in rows])
    rows = [Row([_bare(compiler, slots[0], row.patterns[0]), *row.patterns[1:]], row.body) for row in rows]
    blocks = []
    for kind, alike in groupby(rows, _kind):
        block = list(alike)
        if kind is None:
            blocks.append(match(compiler, slots[1:], [Row(row.patterns[1:], row.body) for row in block]))
        elif kind == "single":
            blocks += [_single(compiler, slots, row) for row in block]
        else:
            blocks.append(_switch(compiler, slots, block))
    return runs.first_of(blocks)


def _kind(row: Row) -> object:
    first = row.patterns[0]
    return first.constructor.type if isinstance(first, core.Deconstruct) else first and "single"


def _bare(compiler: Terms, slot: int, pattern: Pattern | None) -> Pattern | None:
    """Gives variables their slot, and drops what has no effect at run time."""
    while True:
        if isinstance(pattern, core.Bind):
            compiler.slots[pattern.local] = slot
            pattern = pattern.inner
        elif isinstance(pattern, core.Deconstruct) and pattern.constructor.form == "newtype":
            pattern = pattern.fields[0]
        elif isinstance(pattern, core.Typed) or (
            isinstance(pattern, core.Bang) and _evaluates(pattern.inner)
        ):
            pattern = pattern.inner
        else:
            return None if isinstance(pattern, core.Wildcard) else pattern


def _evaluates(pattern: Pattern) -> bool:
    return isinstance(pattern, core.Deconstruct) and pattern.constructor.form != "newtype"


def _single(compiler: Terms, slots: list[int], row: Row) -> Run:
    pattern, subject = row.patterns[0], runs.slot(slots[0])

    def rest(new_slots: list[int], new_patterns: list[Pattern]) -> Run:
        return match(compiler, new_slots + slots[1:], [Row([*new_patterns, *row.patterns[1:]], row.body)])

    match pattern:
        case core.Bang():
            return runs.after([subject], rest(slots[:1], [pattern.inner]))
        case core.Equals():
            test = compiler.applied(pattern.equality, [subject, compiler.term(pattern.literal)])
            return choose(test, rest([], []), runs.fall)
        case core.View():
            viewed = compiler.applied(pattern.function, [subject])
            return stored(compiler, viewed, lambda slot: rest([slot], [pattern.inner]))
        case core.Lazy():
            variables = core.pattern_locals(pattern)
            values = runs.gather([project(compiler, slots[0], pattern.inner, local) for local in variables])
            fresh = compiler.new_slots(len(variables))
            compiler.slots.update(zip(variables, fresh, strict=True))
            return _filling(fresh, values, rest([], []))
    assert isinstance(pattern, core.Opaque)
    fresh = compiler.new_slots(len(pattern.parts))  # they start at TOP, and stay there
    matched = choose(runs.top, rest(fresh, pattern.parts), runs.fall)
    return runs.after([subject] if pattern.evaluates else [], matched)


def project(compiler: Terms, slot: int, pattern: Pattern, local: Local | None) -> Run:
    """A variable of a pattern that is matched lazily; for None, whether the match can succeed."""
    row = Row([pattern], lambda: runs.slot(compiler.slots[local]) if local else runs.top)
    return runs.first_of([match(compiler, [slot], [row]), runs.fail])


def stored(compiler: Terms, value: Run, body: Callable[[int], Run]) -> Run:
    fresh = compiler.new_slots(1)
    return _filling(fresh, runs.gather([value]), body(fresh[0]))


def _range_of(slots: list[int]) -> slice:
    return slice(slots[0], slots[-1] + 1) if slots else slice(0, 0)


def _filling(slots: list[int], values: Callable[[Frame], Values], body: Run) -> Run:
    place = _range_of(slots)

    def run(frame: Frame) -> Value:
        frame[place] = values(frame)
        return body(frame)

    return run


def choose(condition: Run, then: Run, otherwise: Run) -> Run:
    def run(frame: Frame) -> Value:
        test = condition(frame)
        if test is BOTTOM:
            return BOTTOM
        if test is not TOP and isinstance(test, Data) and len(test.alternatives) == 2:
            if test.alternatives[0] is None:
                return then(frame)
            if test.alternatives[1] is None:
                return otherwise(frame)
        result = then(frame)
        return TOP if result is TOP else join(result, otherwise(frame))

    return run


def _switch(compiler: Terms, slots: list[int], rows: list[Row]) -> Run:
    by_constructor: dict[Constructor, list[Row]] = {}
    for row in rows:
        first = row.patterns[0]
        assert isinstance(first, core.Deconstruct)
        by_constructor.setdefault(first.constructor, []).append(
            Row([*first.fields, *row.patterns[1:]], row.body)
        )
    branches: dict[int, _Branch] = {}
    for constructor, own in by_constructor.items():
        fresh = compiler.new_slots(constructor.arity)
        run = match(compiler, fresh + slots[1:], own)
        branches[constructor.tag] = _Branch(_range_of(fresh), (TOP,) * len(fresh), run)
    if constructor.form == "list":
        return _list_switch(slots[0], branches[0].run if 0 in branches else runs.fall, branches.get(1))
    return _data_switch(slots[0], len(constructor.arities), branches)


def _list_switch(slot: int, empty: Run, cell: _Branch | None) -> Run:
    fields, _, filled = cell or _Branch(slice(0, 0), (), runs.fall)

    def run(frame: Frame) -> Value:
        value: Value = frame[slot]
        if value is BOTTOM:
            return BOTTOM
        if value is EMPTY:
            return empty(frame)
        result: Value = BOTTOM
        if isinstance(value, Cell):
            parts = [(value.head, value.tail)]
        elif value is INFINITE:
            parts = [(TOP, INFINITE)]
        elif isinstance(value, Finite):
            parts = splits(value)
        else:
            parts, result = [(TOP, TOP)], empty(frame)
        for part in parts:
            if result is TOP:
                break
            if cell:
                frame[fields] = part
            result = join(result, filled(frame))
        return result

    return run


def split_first(slot: int, body: Run) -> Run:
    """Looks at the first constructor once, so that `head xs + total (tail xs)` sees the same one twice."""

    def run(frame: Frame) -> Value:
        value = frame[slot]
        if isinstance(value, Finite):
            options = [cons(head, tail) for head, tail in splits(value)]
        elif isinstance(value, Partial) and 1 < len(cases(value)) <= _MOST_SPLIT_CASES:
            options = narrowed(value)
        else:
            return body(frame)
        result: Value = BOTTOM
        for option in options:
            frame[slot] = option
            result = join(result, body(frame))
        frame[slot] = value
        return result

    return run


def _data_switch(slot: int, count: int, branches: dict[int, _Branch]) -> Run:
    unmatched = [tag for tag in range(count) if tag not in branches]
    matched = list(branches.items())

    def run(frame: Frame) -> Value:
        value: Value = frame[slot]
        if value is BOTTOM:
            return BOTTOM
        if isinstance(value, Partial) and len(value.type.constructors) == count:
            return _each_case(frame, value, branches)
        known = value.alternatives if isinstance(value, Data) and len(value.alternatives) == count else None
        result: Value = BOTTOM
        for tag, (place, tops, branch) in matched:
            fields = known[tag] if known else tops
            if fields is not None:
                frame[place] = fields if len(fields) == len(tops) else tops
                result = join(result, branch(frame))
                if result is TOP:
                    return TOP
        if unmatched and (known is None or any(known[tag] is not None for tag in unmatched)):
            frame[FELL] = True
        return result

    return run


def _each_case(frame: Frame, tree: Partial, branches: dict[int, _Branch]) -> Value:
    result: Value = BOTTOM
    for tag, fields in cases(tree):
        if tag not in branches:
            frame[FELL] = True
            continue
        place, tops, branch = branches[tag]
        frame[place] = fields if len(fields) == len(tops) else tops
        result = join(result, branch(frame))
        if result is TOP:
            break
    return result
