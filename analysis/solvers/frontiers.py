"""The frontiers algorithm, in Hunt and Hankin's form.

Note [Cutting at the frontier]
Their figure 5 cuts the unknown region at whichever point it has just evaluated. A cut at a point
that is not on the final frontier adds edge points that later cuts must remove, and they multiply:
on `foldr` over lists of lists the edges average two thousand points, for frontiers of twenty.
So from the evaluated point we first walk, a step at a time, as far as the answer stays the same.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.points import (
    Frontier,
    Point,
    is_above,
    is_below,
    join,
    lowered_past,
    meet,
    raised_past,
)
from strictlens.analysis.engine.budget import Budget, OutOfBudget
from strictlens.analysis.solvers.equation import Equation, Map, Solution, Solver

# Placing a point among this many others takes about as long as an evaluation, and is charged as one.
POINTS_PER_STEP = 256


class _FactorSearch:
    """Finds one frontier. What is above `lowest` and below `highest` is still unknown."""

    def __init__(
        self, floor: Frontier, ceiling: Frontier, test: Callable[[Point], bool], budget: Budget
    ) -> None:
        self._lattice = floor.source
        self._lowest = list(ceiling.ones)
        self._highest = list(floor.zeros)
        self._test = test
        self._budget = budget
        # Points whose answers are known, and have not been cut at.
        self.ones: list[Point] = []
        self.zeros: list[Point] = []
        self._settled: set[tuple[bool, Point]] = set()

    def run(self) -> Frontier:
        from_top = True
        while (point := self._edge(from_top)) is not None:
            holds = self._holds(point)
            if holds == from_top:
                point = self._farthest(point, holds)
            self._budget.spend((len(self._lowest) + len(self._highest)) ** 2 / POINTS_PER_STEP)
            if holds:
                self._highest = lowered_past(self._lattice, self._highest, point)
                self.ones = [one for one in self.ones if not is_above(one, (point,))]
            else:
                self._lowest = raised_past(self._lattice, self._lowest, point)
                self.zeros = [zero for zero in self.zeros if not is_below(zero, (point,))]
            from_top = not from_top
        return Frontier(self._lattice, self._lowest, self._highest)

    def _edge(self, from_top: bool) -> Point | None:
        for point in self._highest if from_top else self._lowest:
            if (from_top, point) not in self._settled:
                if is_above(point, self._lowest) if from_top else is_below(point, self._highest):
                    return point
                self._settled.add((from_top, point))
        return None

    def _farthest(self, point: Point, holds: bool) -> Point:
        """A minimal one below the point, or a maximal zero above it: Note [Cutting at the frontier]."""
        steps, move = (self._lattice.preds, meet) if holds else (self._lattice.succs, join)
        refused: set[Point] = set()
        while step := next((step for step in steps(point) if step not in refused), None):
            moved = move(point, step)
            if self._holds(moved) == holds:
                point = moved
            else:
                refused.add(step)
        return point

    def _holds(self, point: Point) -> bool:
        known = (self._lowest, self._highest, self.ones, self.zeros)
        self._budget.spend(sum(map(len, known)) / POINTS_PER_STEP)
        if not is_above(point, self._lowest) or is_below(point, self.zeros):
            return False
        if not is_below(point, self._highest) or is_above(point, self.ones):
            return True
        holds = self._test(point)
        (self.ones if holds else self.zeros).append(point)
        return holds


class Search:
    """Finds the frontiers of a monotone function, evaluating it at no argument twice."""

    def __init__(self, space: Functions, evaluate: Map, budget: Budget) -> None:
        self._space = space
        self._evaluate = evaluate
        self._budget = budget
        self.results: dict[Point, Point] = {}

    def run(self, floor: Point | None = None, ceiling: Point | None = None) -> Point:
        """The function, given that it lies between these two."""
        lows = Functions.frontiers(floor or self._space.bottom)
        highs = Functions.frontiers(ceiling or self._space.top)
        return tuple(
            self._factor(index, *bounds) for index, bounds in enumerate(zip(lows, highs, strict=True))
        )

    def _factor(self, index: int, floor: Frontier, ceiling: Frontier) -> Frontier:
        if floor is ceiling:
            return floor
        search = _FactorSearch(floor, ceiling, partial(self._test, index), self._budget)
        # An evaluation gives every factor of the result, so each search learns from those before it.
        for argument, result in self.results.items():
            entry = result[index]
            if isinstance(entry, bool):
                (search.ones if entry else search.zeros).append(argument)
            else:
                search.ones += [argument + rest for rest in entry.ones]
                search.zeros += [argument + rest for rest in entry.zeros]
        return search.run()

    def _test(self, index: int, point: Point) -> bool:
        width = len(self._space.source.top)
        argument = point[:width]
        if argument not in self.results:
            self._budget.spend()
            self.results[argument] = self._evaluate(argument)
        entry = self.results[argument][index]
        return entry if isinstance(entry, bool) else is_above(point[width:], entry.ones)


def frontiers(equation: Equation, budget: Budget, seeded: bool = True) -> Solution:
    """Unless `seeded` is off, each search starts from the previous iterate and the known bounds."""
    space = equation.space
    current = equation.floor or space.bottom
    ceiling = join(current, equation.ceiling or space.top)
    iterations = evaluations = 0
    while iterations != equation.predicted:
        iterate = cache(partial(space.apply, current))
        search = Search(space, equation.functional(iterate), budget)
        try:
            following = search.run(current, ceiling) if seeded else join(current, meet(search.run(), ceiling))
        except OutOfBudget:
            return Solution(current, False, iterations, evaluations + len(search.results))
        evaluations += len(search.results)
        if following == current:
            break
        current = following
        iterations += 1
        if not iterate.cache_info().misses:
            break  # no evaluation made a recursive call, so each would give the same again
    return Solution(current, True, iterations, evaluations)


def _iteration_cost(space: Functions) -> float:
    """A walk to the frontier is at most the lattice's height, and frontiers tend to grow with it too."""
    return sum(source.height * (1 + source.height / 8) for source in space.factor_sources)


FRONTIERS = Solver(frontiers, _iteration_cost, on_frontiers=True)
