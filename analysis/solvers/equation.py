"""What the solvers for whole functions are given, and what they give back."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.points import Point
from strictlens.analysis.engine.budget import Budget

Map = Callable[[Point], Point]


class Equation(NamedTuple):
    """`f = functional(f)` in `space`. The functional must be monotone, and keep functions monotone."""

    space: Functions
    functional: Callable[[Map], Map]
    # Known bounds. Iteration starts from the floor, and each iterate is cut down to the ceiling.
    floor: Point | None = None
    ceiling: Point | None = None
    # This many iterations are known to reach the fixpoint, so that none is needed to confirm it.
    predicted: int | None = None


class Solution(NamedTuple):
    # Below the fixpoint if not finished.
    function: Point
    finished: bool
    # Those that changed the function; the one that only confirms it does not count.
    iterations: int
    evaluations: int


class Solver(NamedTuple):
    solve: Callable[[Equation, Budget], Solution]
    # About how many steps one iteration takes in this space.
    iteration_cost: Callable[[Functions], float]
    # Whether chaotic iteration may stand in for it, where that is all the budget can pay for.
    on_frontiers: bool = False
