"""Plain Kleene tabulation: every point, in every iteration. The reference for the other solvers."""

from __future__ import annotations

import math

from strictlens.analysis.domains.points import Point, join, meet
from strictlens.analysis.engine.budget import Budget, OutOfBudget
from strictlens.analysis.solvers.equation import Equation, Solution, Solver


def kleene(equation: Equation, budget: Budget) -> Solution:
    space = equation.space
    floor, ceiling = equation.floor or space.bottom, equation.ceiling or space.top
    size = space.source.size
    if size is None or size > budget.left:
        return Solution(floor, False, 0, 0)
    table = {argument: space.apply(floor, argument) for argument in space.source.points()}
    limit = {argument: space.apply(ceiling, argument) for argument in table}
    iterations = evaluations = 0
    finished = True
    try:
        while iterations != equation.predicted:
            evaluate = equation.functional(table.__getitem__)
            following: dict[Point, Point] = {}
            for argument, old in table.items():
                budget.spend()
                evaluations += 1
                following[argument] = join(old, meet(evaluate(argument), limit[argument]))
            if following == table:
                break
            table = following
            iterations += 1
    except OutOfBudget:
        finished = False
    return Solution(space.least(table.items()), finished, iterations, evaluations)


KLEENE = Solver(kleene, lambda space: space.source.size or math.inf)
