"""The exact fixpoint where it is affordable, and elsewhere bounds from ever larger abstractions."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, partial, reduce
from typing import NamedTuple

from strictlens.analysis.domains.abstraction import Side, abstract, concretise, outline, refinements
from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Lattice
from strictlens.analysis.domains.points import Point, join, leq, meet
from strictlens.analysis.engine.budget import Budget, OutOfBudget
from strictlens.analysis.solvers.chaotic import chaotic, chaotic_cost
from strictlens.analysis.solvers.depth_first import DepthFirst
from strictlens.analysis.solvers.equation import Equation, Map, Solution, Solver
from strictlens.analysis.solvers.pending import Pending

# For estimates, where no closer bound is known.
_USUAL_ITERATIONS = 5
# A direct attempt that fails must leave something for the bounds.
_DIRECT_SHARE = 0.75
_CHAOTIC_SHARE = 0.85
_SINGLE_POINTS_SHARE = 0.5
# Each abstraction costs this many times the one before, so that the last one dominates.
_GROWTH = 3


class Bound(NamedTuple):
    """A function in `space` that stands for one in a larger space: above it if safe, below it if live."""

    side: Side
    space: Functions
    function: Point

    def within(self, larger: Functions) -> Point:
        return concretise(self.side, self.space, larger, self.function)

    def at(self, larger: Functions, argument: Point) -> Point:
        return _carried(self.side, self.space, larger, partial(self.space.apply, self.function))(argument)


@dataclass
class Bounds:
    equation: Equation
    lower: Bound
    upper: Bound
    # Then both bounds are the fixpoint, in the equation's own space.
    exact: bool = False
    # The most that any one solution took.
    iterations: int = 0
    evaluations: int = 0
    # The fixpoint at single arguments, which tightens both bounds.
    settled: dict[Point, Point] = field(default_factory=dict)

    def count(self, solution: Solution) -> None:
        self.iterations = max(self.iterations, solution.iterations)
        self.evaluations += solution.evaluations

    def at_least(self, argument: Point) -> Point:
        below = (result for at, result in self.settled.items() if leq(at, argument))
        return reduce(join, below, self.lower.at(self.equation.space, argument))

    def at_most(self, argument: Point) -> Point:
        """The only answer that justifies a claim."""
        space = self.equation.space
        above = (result for at, result in self.settled.items() if leq(argument, at))
        known = space.apply(self.equation.ceiling or space.top, argument)
        return reduce(meet, above, meet(self.upper.at(space, argument), known))


# The arguments at which the bounds do not yet answer the question asked.
Undecided = Callable[[Bounds], Sequence[Point]]


def solve(
    equation: Equation,
    solver: Solver,
    budget: Budget,
    undecided: Undecided,
    thorough: bool = False,
    pointwise: bool = False,
) -> Bounds:
    """Refines until the bounds are exact, the budget ends or, unless `thorough`, nothing is undecided.

    With `pointwise`, the undecided points come first even where the whole function is affordable.
    """
    space = equation.space
    smallest = _functions(outline(space))
    bounds = Bounds(
        equation, Bound(Side.LIVE, smallest, smallest.bottom), Bound(Side.SAFE, smallest, smallest.top)
    )
    estimate = solver.iteration_cost(space) * min(equation.predicted or math.inf, _USUAL_ITERATIONS)
    if estimate < math.inf and estimate <= budget.left and not pointwise:
        with budget.share(_DIRECT_SHARE):
            _solve_exactly(bounds, solver.solve(equation, budget))
    elif thorough and solver.on_frontiers and chaotic_cost(space) < budget.left:
        with budget.share(_CHAOTIC_SHARE):
            _solve_exactly(bounds, chaotic(equation, budget))
    if bounds.exact:
        return bounds
    with budget.share(_SINGLE_POINTS_SHARE):
        _settle(bounds, undecided, budget)
    for small in ladder(space, solver.iteration_cost):
        # Unless a question hangs on it, a pair of solutions that cannot be finished is not begun.
        affordable = small == space or 2 * solver.iteration_cost(small) <= budget.left
        if not ((thorough and affordable) or undecided(bounds)):
            break
        if small == space:
            _solve_exactly(bounds, solver.solve(_abstracted(bounds, Side.SAFE, space), budget))
        elif not _refine(bounds, small, solver, budget):
            break
    return bounds


def ladder(space: Functions, cost: Callable[[Functions], float]) -> Iterator[Functions]:
    """Abstractions of the space, each larger than the last. Cheap distinctions are made first."""
    small = _functions(outline(space))
    last = 0.0
    while (estimate := cost(small)) < math.inf:
        if small == space or estimate >= last * _GROWTH:
            yield small
            last = estimate
        if small == space:
            return
        small = min(map(_functions, refinements(small, space)), key=cost)


def _solve_exactly(bounds: Bounds, solution: Solution) -> None:
    bounds.count(solution)
    if solution.finished:
        bounds.lower = Bound(Side.LIVE, bounds.equation.space, solution.function)
        bounds.upper = Bound(Side.SAFE, bounds.equation.space, solution.function)
        bounds.exact = True


def _settle(bounds: Bounds, undecided: Undecided, budget: Budget) -> None:
    """A function of twenty flags has vast frontiers in every abstraction, yet few points are asked about."""
    space, functional, _, ceiling, _ = bounds.equation

    def evaluate(function: Map, argument: Point) -> Point:
        limit = space.apply(ceiling or space.top, argument)
        if limit == space.result.bottom:
            return limit
        budget.spend()
        bounds.evaluations += 1
        return meet(functional(function)(argument), limit)

    value_at = _by_pending(evaluate) if space.result == TWO else _by_depth_first(evaluate, space.result)
    with suppress(OutOfBudget):
        while asked := [argument for argument in undecided(bounds) if argument not in bounds.settled]:
            for argument in asked:
                bounds.settled[argument] = value_at(argument)


def _by_pending(evaluate: Callable[[Map, Point], Point]) -> Map:
    """With two results, a repeated call needs no second pass."""

    def body(holds: Callable[[Point], bool], argument: Point) -> bool:
        return evaluate(lambda other: (holds(other),), argument) == TWO.top

    pending = Pending(body, Budget())
    return lambda argument: (pending(argument),)


def _by_depth_first(evaluate: Callable[[Map, Point], Point], result: Lattice) -> Map:
    solver: DepthFirst[Point, Point] = DepthFirst(
        lambda argument: evaluate(solver.value, argument), join, result.bottom, result.top
    )
    return solver.solve


def _refine(bounds: Bounds, small: Functions, solver: Solver, budget: Budget) -> bool:
    """False if the budget ended. An unfinished iterate is still a lower bound, but no upper bound."""
    live = solver.solve(_abstracted(bounds, Side.LIVE, small), budget)
    bounds.count(live)
    if live.iterations or live.finished:
        bounds.lower = Bound(Side.LIVE, small, live.function)
    if not live.finished:
        return False
    safe = solver.solve(_abstracted(bounds, Side.SAFE, small), budget)
    bounds.count(safe)
    if safe.finished:
        bounds.upper = Bound(Side.SAFE, small, safe.function)
    return safe.finished


def _abstracted(bounds: Bounds, side: Side, small: Functions) -> Equation:
    """The equation in a smaller space (their theorem 31), seeded with the bounds found so far."""
    space, functional, floor, ceiling, predicted = bounds.equation

    def smaller(function: Map) -> Map:
        evaluate = functional(cache(_carried(side, small, space, function)))
        return lambda argument: abstract(
            side, space.result, small.result, evaluate(concretise(side, small.source, space.source, argument))
        )

    return Equation(
        small,
        smaller,
        join(bounds.lower.within(small), abstract(side, space, small, floor or space.bottom)),
        meet(bounds.upper.within(small), abstract(side, space, small, ceiling or space.top)),
        predicted if small == space else None,
    )


def _carried(side: Side, small: Functions, large: Functions, function: Map) -> Map:
    """The concretisation of a function, point by point."""
    return lambda argument: concretise(
        side, small.result, large.result, function(abstract(side, large.source, small.source, argument))
    )


def _functions(lattice: object) -> Functions:
    assert isinstance(lattice, Functions)
    return lattice
