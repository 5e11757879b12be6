"""The solvers that answer single points, set to work on an equation."""

from strictlens.analysis.domains.points import Point, join
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.solvers.depth_first import DepthFirst
from strictlens.analysis.solvers.equation import Equation
from strictlens.analysis.solvers.pending import Pending


def pending(equation: Equation, budget: Budget) -> Pending[Point]:
    """The result must have two points."""
    return Pending(lambda f, point: equation.functional(lambda other: (f(other),))(point) == (True,), budget)


def depth_first(equation: Equation, used_values: bool) -> DepthFirst[Point, Point]:
    evaluate = equation.functional(lambda point: solver.value(point))
    result = equation.space.result
    solver: DepthFirst[Point, Point] = DepthFirst(
        evaluate, join, result.bottom, result.top, used_values=used_values
    )
    return solver
