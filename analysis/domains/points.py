"""Points of every lattice, in one form: Hunt and Hankin's factors.

Note [Factored points]
A point is a tuple with an entry for each two-point factor of its lattice.
    2               bot is (False,)
    lifted 2        lift(bot) is (True, False)
    2 x (2 -> 2)    (top, identity) is (True, <the frontier of the identity>)
An entry is a bool or, where the factor lies under an arrow, a `Frontier`. Both kinds have `<=`, `|`
and `&`, so order, join and meet go entry by entry and need not know the lattice. Lifting puts one
entry in front, a product is a concatenation, and a curried function equals its uncurried form.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from operator import and_, le, or_
from typing import Protocol, TypeAlias
from weakref import WeakValueDictionary

Point: TypeAlias = "tuple[bool | Frontier, ...]"

_REMEMBERED = 1 << 16


class Order(Protocol):
    """What a frontier needs of the lattice that it lies in."""

    name: str
    top: Point

    def succs(self, point: Point) -> Sequence[Point]: ...

    def preds(self, point: Point) -> Sequence[Point]: ...


def leq(low: Point, high: Point) -> bool:
    return all(map(le, low, high))


def join(one: Point, other: Point) -> Point:
    return tuple(map(or_, one, other))


def meet(one: Point, other: Point) -> Point:
    return tuple(map(and_, one, other))


def is_above(point: Point, others: Iterable[Point]) -> bool:
    """At or above one of the others."""
    return any(all(map(le, other, point)) for other in others)


def is_below(point: Point, others: Iterable[Point]) -> bool:
    """At or below one of the others."""
    return any(all(map(le, point, other)) for other in others)


def minimal(points: Iterable[Point]) -> list[Point]:
    kept: list[Point] = []
    for point in dict.fromkeys(points):
        if not is_above(point, kept):
            kept = [other for other in kept if not leq(point, other)] + [point]
    return kept


def maximal(points: Iterable[Point]) -> list[Point]:
    kept: list[Point] = []
    for point in dict.fromkeys(points):
        if not is_below(point, kept):
            kept = [other for other in kept if not leq(other, point)] + [point]
    return kept


def raised_past(lattice: Order, lowest: Sequence[Point], cut: Point) -> list[Point]:
    """The minimal points that are above `lowest` and not below `cut` (their theorem 20)."""
    kept: list[Point] = []
    moved: list[Point] = []
    for point in lowest:
        (moved if leq(point, cut) else kept).append(point)
    steps = lattice.succs(cut)
    raised = dict.fromkeys(join(point, step) for point in moved for step in steps)
    return kept + minimal(point for point in raised if not is_above(point, kept))


def lowered_past(lattice: Order, highest: Sequence[Point], cut: Point) -> list[Point]:
    """The maximal points that are below `highest` and not above `cut`."""
    kept: list[Point] = []
    moved: list[Point] = []
    for point in highest:
        (moved if leq(cut, point) else kept).append(point)
    steps = lattice.preds(cut)
    lowered = dict.fromkeys(meet(point, step) for point in moved for step in steps)
    return kept + maximal(point for point in lowered if not is_below(point, kept))


def sort_key(point: Point) -> tuple[object, ...]:
    """A total order within a lattice that is the same in every run."""
    return tuple(entry if isinstance(entry, bool) else entry.key for entry in point)


class Frontier:
    """A monotone function from `source` to two points. Equal ones are the same object."""

    _made: WeakValueDictionary[tuple[str, frozenset[Point]], Frontier] = WeakValueDictionary()

    source: Order
    # The minimal points at which it is True.
    ones: tuple[Point, ...]

    def __new__(cls, source: Order, ones: Iterable[Point], zeros: Iterable[Point] | None = None) -> Frontier:
        """`ones` must be minimal already. Give `zeros` where they are known, to save deriving them."""
        identity = (source.name, frozenset(ones))
        self = cls._made.get(identity)
        if self is None:
            self = cls._made[identity] = super().__new__(cls)
            self.source = source
            self.ones = tuple(sorted(identity[1], key=sort_key))
        if zeros is not None:
            self.zeros = tuple(sorted(zeros, key=sort_key))
        return self

    @cached_property
    def zeros(self) -> tuple[Point, ...]:
        """The maximal points at which it is False."""
        highest = [self.source.top]
        for one in self.ones:
            highest = lowered_past(self.source, highest, one)
        return tuple(sorted(highest, key=sort_key))

    @cached_property
    def key(self) -> tuple[object, ...]:
        return tuple(map(sort_key, self.ones))

    def __le__(self, other: Frontier) -> bool:
        return _implies(self, other)

    def __or__(self, other: Frontier) -> Frontier:
        return _either(self, other)

    def __and__(self, other: Frontier) -> Frontier:
        return _both(self, other)

    def __repr__(self) -> str:
        return f"Frontier({self.source.name}, {self.ones})"


@lru_cache(_REMEMBERED)
def _implies(one: Frontier, other: Frontier) -> bool:
    return all(is_above(point, other.ones) for point in one.ones)


@lru_cache(_REMEMBERED)
def _either(one: Frontier, other: Frontier) -> Frontier:
    return Frontier(one.source, minimal(one.ones + other.ones))


@lru_cache(_REMEMBERED)
def _both(one: Frontier, other: Frontier) -> Frontier:
    return Frontier(one.source, minimal(join(left, right) for left in one.ones for right in other.ones))
