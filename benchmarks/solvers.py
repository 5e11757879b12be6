"""The solvers on the same work: evaluations and time, as Markdown tables.

usage: python -m benchmarks.solvers [--slow]

--slow also tabulates foldr, which takes minutes.
"""

import platform
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import TypeVar

from benchmarks import solvers_haskell
from benchmarks.solvers_papers import EXAMPLES, FOLDR, rotation
from benchmarks.solvers_points import depth_first, pending
from strictlens.analysis.domains.lattices import TWO
from strictlens.analysis.domains.points import Point, meet
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.solvers.chaotic import chaotic
from strictlens.analysis.solvers.equation import Equation, Map, Solution
from strictlens.analysis.solvers.frontiers import frontiers
from strictlens.analysis.solvers.kleene import kleene

Result = TypeVar("Result")
# Solves an equation at least at these points; gives the answers and the evaluations made.
Contestant = Callable[[Equation, Sequence[Point]], tuple[Map, int]]

_LISTED_POINTS = 10_000


def timed(work: Callable[[], Result]) -> tuple[Result, float]:
    """The best of as many runs as start within a third of a second, in milliseconds of CPU."""
    times: list[float] = []
    while sum(times) < 1 / 3:
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return result, min(times) * 1000


def _whole(
    solve: Callable[[Equation, Budget], Solution], equation: Equation, _: Sequence[Point]
) -> tuple[Map, int]:
    solution = solve(equation, Budget())
    return partial(equation.space.apply, solution.function), solution.evaluations


def _pending(equation: Equation, asked: Sequence[Point]) -> tuple[Map, int]:
    solver = pending(equation, Budget())
    return {point: (solver(point),) for point in asked}.__getitem__, solver.evaluations


def _depth_first(used_values: bool, equation: Equation, asked: Sequence[Point]) -> tuple[Map, int]:
    solver = depth_first(equation, used_values)
    return {point: solver.solve(point) for point in asked}.__getitem__, solver.evaluations


CONTESTANTS: dict[str, Contestant] = {
    "Kleene": partial(_whole, kleene),
    "frontiers, unseeded": partial(_whole, partial(frontiers, seeded=False)),
    "frontiers": partial(_whole, frontiers),
    "chaotic": partial(_whole, chaotic),
    "pending": _pending,
    "TDF": partial(_depth_first, False),
    "TDF-sub": partial(_depth_first, True),
}


def claims(equation: Equation) -> list[Point]:
    """Points like those that hints ask about: each lowers one argument, and leaves the others at top."""
    source = equation.space.source
    asked, reached = [], source.top
    while steps := source.preds(reached):
        asked.append(steps[0])
        reached = meet(reached, steps[0])
    return asked


def race(equation: Equation, asked: Sequence[Point], left_out: Iterable[str]) -> list[str]:
    cells, answers = [], set()
    for name, contestant in CONTESTANTS.items():
        if name in left_out or (name == "pending" and equation.space.result != TWO):
            cells.append("-")
            continue
        (function, evaluations), milliseconds = timed(partial(contestant, equation, asked))
        answers.add(tuple(map(function, asked)))
        cells.append(f"{evaluations:,} ({milliseconds:,.{2 if milliseconds < 10 else 0}f})")
    if len(answers) != 1:
        sys.exit("the solvers disagree")
    return cells


def table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(f"| {' | '.join(heading)} |\n|{'---|' * len(heading)}")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
    print()


def strictness_rows(slow: bool) -> Iterable[list[str]]:
    for name, equation in {**EXAMPLES, "rotate 8": rotation(8), "foldr": FOLDR}.items():
        source = equation.space.source
        listed = source.size is not None and source.size <= _LISTED_POINTS
        if listed:
            yield [name, f"all {source.size:,}", *race(equation, list(source.points()), ())]
        if not listed or name not in EXAMPLES:
            asked = claims(equation)
            left_out = () if listed or slow else ("Kleene",)
            yield [name, f"{len(asked)} of {source.size:,}", *race(equation, asked, left_out)]


def main() -> None:
    if sys.argv[1:] not in ([], ["--slow"]):
        sys.exit(__doc__)
    print(f"Evaluations (milliseconds). Python {platform.python_version()}, {platform.machine()}.\n")
    table(["function", "points asked", *CONTESTANTS], strictness_rows("--slow" in sys.argv))
    heading = ["from Haskell", "status", "iterations", "evaluations", "milliseconds"]
    table(heading, run_deep(solvers_haskell.explained_rows))


if __name__ == "__main__":
    main()
