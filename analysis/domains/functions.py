"""Spaces of monotone functions. A function is a frontier for each factor of its result."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, reduce
from typing import cast

from strictlens.analysis.domains.lattices import Lattice, Product
from strictlens.analysis.domains.points import Frontier, Point, is_above, join, leq, maximal, meet, minimal

# Counting monotone maps is hard in general, so `size` gives up past these.
_COUNTED_HEIGHT = 128
_COUNTED_SUBSETS = 5_000


class Functions(Lattice):
    """The monotone functions from `source` to `result`, ordered pointwise."""

    def __init__(self, source: Lattice, result: Lattice) -> None:
        self.source = source
        self.result = result
        # A factor of the result that is itself a function takes its arguments after ours.
        self.factor_sources = [
            source if isinstance(entry, bool) else Product(source, cast(Lattice, entry.source))
            for entry in result.top
        ]
        super().__init__(
            f"[{source} -> {result}]",
            tuple(Frontier(factor, ()) for factor in self.factor_sources),
            tuple(Frontier(factor, (factor.bottom,)) for factor in self.factor_sources),
        )

    @staticmethod
    def frontiers(function: Point) -> tuple[Frontier, ...]:
        return cast(tuple[Frontier, ...], function)

    def apply(self, function: Point, argument: Point) -> Point:
        width = len(argument)
        return tuple(
            is_above(argument, frontier.ones)
            if isinstance(entry, bool)
            else Frontier(entry.source, minimal(one[width:] for one in frontier.ones if leq(one, argument)))
            for frontier, entry in zip(self.frontiers(function), self.result.top, strict=True)
        )

    def least(self, graph: Iterable[tuple[Point, Point]]) -> Point:
        """The least function that gives at least each result at its argument."""
        ones: list[list[Point]] = [[] for _ in self.factor_sources]
        for argument, result in graph:
            for found, entry in zip(ones, result, strict=True):
                found += [argument + rest for rest in _ones(entry)]
        return tuple(map(Frontier, self.factor_sources, map(minimal, ones)))

    def greatest(self, graph: Iterable[tuple[Point, Point]]) -> Point:
        """The greatest function that gives at most each result at its argument."""
        source, top = self.source, self.result.top
        limits = (
            self.least([(source.bottom, result), *((step, top) for step in source.succs(argument))])
            for argument, result in graph
        )
        return reduce(meet, limits, self.top)

    def rises(self, function: Point) -> list[tuple[Point, Point]]:
        """The function at its frontiers of ones: a small graph of which it is the `least`."""
        return self._graph(function, (one for frontier in self.frontiers(function) for one in frontier.ones))

    def limits(self, function: Point) -> list[tuple[Point, Point]]:
        """The function at its frontiers of zeros: a small graph of which it is the `greatest`."""
        zeros = (zero for frontier in self.frontiers(function) for zero in frontier.zeros)
        return self._graph(function, zeros)

    def _graph(self, function: Point, places: Iterable[Point]) -> list[tuple[Point, Point]]:
        arguments = dict.fromkeys(place[: len(self.source.top)] for place in places)
        return [(argument, self.apply(function, argument)) for argument in arguments]

    def at_most(self, function: Point, result: Point) -> list[Point]:
        """Martin and Hankin's frontier for a result: the maximal arguments that give at most that."""
        highest = [self.source.top]
        for step in self.result.succs(result):
            # The result is above `step` only if each factor of `step` holds of it.
            failing = maximal(
                zero[: len(self.source.top)]
                for frontier, entry in zip(self.frontiers(function), step, strict=True)
                for rest in _ones(entry)
                for zero in frontier.zeros
                if leq(rest, zero[len(self.source.top) :])
            )
            highest = maximal(meet(one, other) for one in highest for other in failing)
        return highest

    @property
    def size(self) -> int | None:
        return _count(self)

    @property
    def height(self) -> float:
        return (self.source.size or math.inf) * self.result.height

    def points(self) -> Iterator[Point]:
        arguments, results = list(self.source.points()), list(self.result.points())
        below = [[i for i in range(j) if leq(arguments[i], high)] for j, high in enumerate(arguments)]

        def completions(chosen: list[Point]) -> Iterator[Point]:
            if len(chosen) == len(arguments):
                yield self.least(zip(arguments, chosen, strict=True))
                return
            floor = reduce(join, (chosen[i] for i in below[len(chosen)]), self.result.bottom)
            for result in results:
                if leq(floor, result):
                    yield from completions([*chosen, result])

        return completions([])

    def succs(self, point: Point) -> Sequence[Point]:
        return _succs(self, point)

    def preds(self, point: Point) -> Sequence[Point]:
        return _preds(self, point)

    def show(self, point: Point) -> str:
        """The least arguments for each result above bottom; `{}` gives bottom everywhere."""
        rows = (f"{self.source.show(at)} -> {self.result.show(result)}" for at, result in self.rises(point))
        return "{" + "; ".join(rows) + "}"


def _ones(entry: bool | Frontier) -> Sequence[Point]:
    """A bool is a function of no arguments."""
    if isinstance(entry, bool):
        return ((),) if entry else ()
    return entry.ones


@lru_cache(1 << 14)
def _succs(space: Functions, function: Point) -> Sequence[Point]:
    """Step functions that just exceed the function at one of its zeros (lemmas 22 and 23)."""
    return minimal(
        space.least([(argument, step)])
        for argument, result in space.limits(function)
        for step in space.result.succs(result)
    )


@lru_cache(1 << 14)
def _preds(space: Functions, function: Point) -> Sequence[Point]:
    """Functions that just fall short of it at one of its ones (lemmas 22 and 24)."""
    return maximal(
        space.greatest([(argument, step)])
        for argument, result in space.rises(function)
        for step in space.result.preds(result)
    )


@lru_cache(1 << 10)
def _count(space: Functions) -> int | None:
    """A distributive lattice has a point for each lower set of its join-irreducible points."""
    if space.result.height > _COUNTED_HEIGHT or space.height > _COUNTED_HEIGHT:
        return None
    steps = [(at, result) for at in space.source.points() for result in irreducibles(space.result)]
    below, above = [0] * len(steps), [0] * len(steps)
    for i, (at, result) in enumerate(steps):
        for j, (other_at, other_result) in enumerate(steps):
            if leq(at, other_at) and leq(other_result, result):
                below[i] |= 1 << j
                above[j] |= 1 << i
    # For each set of steps still undecided, the number of ways to have decided the others.
    ways = {(1 << len(steps)) - 1: 1}
    for i in range(len(steps)):
        for undecided in [undecided for undecided in ways if undecided >> i & 1]:
            count = ways.pop(undecided)
            for rest in (undecided & ~below[i], undecided & ~above[i]):
                ways[rest] = ways.get(rest, 0) + count
        if len(ways) > _COUNTED_SUBSETS:
            return None
    return ways[0]


def irreducibles(lattice: Lattice) -> Iterator[Point]:
    """The points that are no join of lower ones: each step of a longest chain adds one."""
    reached = lattice.bottom
    while reached != lattice.top:
        step = lattice.succs(reached)[-1]
        yield step
        reached = join(reached, step)
