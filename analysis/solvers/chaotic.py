"""Chaotic iteration on frontiers, for lattices that are too tall for a search in every iteration.

Only the highest zeros of the iterate are evaluated. Where one turns out a one, a least one below it
is found by bisection and joins the iterate at once, so few points are found that later ones replace.
A round in which every zero stands confirms the fixpoint.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cache, partial
from itertools import accumulate

from strictlens.analysis.domains.functions import Functions, irreducibles
from strictlens.analysis.domains.points import (
    Frontier,
    Point,
    is_above,
    is_below,
    join,
    leq,
    lowered_past,
    minimal,
)
from strictlens.analysis.engine.budget import Budget, OutOfBudget
from strictlens.analysis.solvers.equation import Equation, Solution
from strictlens.analysis.solvers.frontiers import POINTS_PER_STEP

# A join takes about as long as this many comparisons.
_JOIN_COST = 8


class _Iteration:
    def __init__(self, equation: Equation, budget: Budget) -> None:
        self._equation, self._budget, space = equation, budget, equation.space
        self._ceiling = Functions.frontiers(equation.ceiling or space.top)
        self._irreducibles = cache(lambda source: sorted(irreducibles(source), key=_is_of_function))
        # The latest result at each argument, and the iterate that it rests on, if on any.
        self._results: dict[Point, tuple[Point, Point | None]] = {}
        self.evaluations = 0
        self._move_to(equation.floor or space.bottom)

    def _move_to(self, function: Point) -> None:
        self.function = function
        self._iterate = cache(partial(self._equation.space.apply, function))
        self._evaluate = self._equation.functional(self._iterate)

    def round(self) -> bool:
        """Whether it changed the function. It goes at least as far as a plain iteration would."""
        before = self.function
        for index in range(len(before)):
            standing: list[Point] = []
            while (zero := self._untried(index, standing)) is not None:
                if self._holds(index, zero):
                    self._add(index, self._least_below(index, zero, standing))
                else:
                    standing.append(zero)
        return self.function != before

    def _frontier(self, index: int) -> Frontier:
        return Functions.frontiers(self.function)[index]

    def _untried(self, index: int, standing: list[Point]) -> Point | None:
        """The one with the most defined data: a recursion on data leads there, so the others build on it."""
        untried = (zero for zero in self._frontier(index).zeros if zero not in standing)
        return max(untried, key=lambda zero: zero.count(True), default=None)

    def _add(self, index: int, one: Point) -> None:
        old = self._frontier(index)
        self._budget.spend(len(old.zeros) ** 2 / POINTS_PER_STEP)
        new = Frontier(old.source, minimal([*old.ones, one]), lowered_past(old.source, old.zeros, one))
        self._move_to((*self.function[:index], new, *self.function[index + 1 :]))

    def _least_below(self, index: int, one: Point, standing: list[Point]) -> Point:
        def holds(point: Point) -> bool:
            self._budget.spend(len(standing) / POINTS_PER_STEP)
            return not is_below(point, standing) and self._holds(index, point)

        source = self._equation.space.factor_sources[index]
        parts = [part for part in self._irreducibles(source) if leq(part, one)]
        self._budget.spend(len(parts) * _JOIN_COST / POINTS_PER_STEP)
        return _least(source.bottom, parts, holds) or one

    def _holds(self, index: int, point: Point) -> bool:
        width = len(self._equation.space.source.top)
        argument = point[:width]

        def shown_by(result: Point) -> bool:
            entry = result[index]
            return entry if isinstance(entry, bool) else is_above(point[width:], entry.ones)

        if not is_above(point, self._ceiling[index].ones):
            return False
        if argument in self._results:
            result, rests_on = self._results[argument]
            if shown_by(result) or rests_on is None or rests_on is self.function:
                return shown_by(result)
        self._budget.spend()
        self.evaluations += 1
        result = self._evaluate(argument)
        self._results[argument] = result, self.function if self._iterate.cache_info().misses else None
        return shown_by(result)


def _is_of_function(part: Point) -> bool:
    """These come last, so that a function is whittled down before the data that it is applied to."""
    return any(isinstance(entry, Frontier) and entry.ones for entry in part)


def _least(bottom: Point, parts: Sequence[Point], holds: Callable[[Point], bool]) -> Point | None:
    """A minimal join of parts that holds, given that the join of all does. Parts are in rising order."""
    prefixes = list(accumulate(parts, join))
    needed, end = bottom, len(parts)
    while not holds(needed):
        useful = [count for count in range(end) if not leq(parts[count], needed)]
        if not useful:
            return None
        # The last part of the shortest prefix that suffices cannot be done without.
        suffices = partial(_with, holds, needed, prefixes)
        end = useful[bisect_left(useful, True, hi=len(useful) - 1, key=suffices)]
        needed = join(needed, parts[end])
    return needed


def _with(holds: Callable[[Point], bool], needed: Point, prefixes: list[Point], last: int) -> bool:
    return holds(join(needed, prefixes[last]))


def chaotic(equation: Equation, budget: Budget) -> Solution:
    iteration, rounds = _Iteration(equation, budget), 0
    try:
        while rounds != equation.predicted and iteration.round():
            rounds += 1
    except OutOfBudget:
        return Solution(iteration.function, False, rounds, iteration.evaluations)
    return Solution(iteration.function, True, rounds, iteration.evaluations)


def chaotic_cost(space: Functions) -> float:
    """About how many steps all rounds take: frontiers grow with the height, and each point is a bisection."""
    return sum(source.height * math.log2(source.height + 1) for source in space.factor_sources)
