"""The values that the papers' examples must give."""

import pytest

from benchmarks.solvers_papers import APPENDS, EXAMPLES, FOLDR, FOUR, SIX, appended, foldl, split
from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Product
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.solvers.frontiers import frontiers
from strictlens.analysis.solvers.kleene import kleene
from strictlens.analysis.solvers.prediction import measured_length
from tests.analysis.solvers.generated import truth

BINARY = Functions(Product(TWO, TWO), TWO)


@pytest.mark.parametrize("solver", [kleene, frontiers])
@pytest.mark.parametrize(
    ("name", "values", "iterations"),
    [
        ("factorial", "bot bot bot top", 1),
        ("length", "bot bot top top", 2),
        ("sum", "bot bot bot top", 1),
        ("reverse", "bot bot fin(bot) fin(top)", 2),
        (
            "append",
            "bot bot bot bot  inf inf inf inf  inf inf fin(bot) fin(bot)  inf inf fin(bot) fin(top)",
            2,
        ),
        ("cat", "bot inf inf inf fin(bot) fin(top)", 2),
        ("nested call", "lift(top) lift(top) lift(top)", 2),
    ],
)
def test_values_and_iterations(solver, name, values, iterations):
    space, solution = EXAMPLES[name].space, solver(EXAMPLES[name], Budget())
    assert [
        space.result.show(space.apply(solution.function, x)) for x in space.source.points()
    ] == values.split()
    assert solution.iterations == iterations


def test_foldl_takes_three_iterations_at_most_and_at_worst():
    lengths = []
    for step in BINARY.points():
        source = foldl(step).space.source

        def calls(point, step=step, source=source):
            z, xs = source.unpack(point)
            return [BINARY.apply(step, z + x) + rest for x, rest in split(FOUR, xs)]

        lengths.append((frontiers(foldl(step), Budget()).iterations, measured_length(source, calls)))
    assert len(lengths) == 6
    assert all(taken <= predicted for taken, predicted in lengths)
    assert max(lengths) == (3, 3) == max(lengths, key=lambda pair: pair[::-1])


def test_the_exact_foldr_gives_cat():
    solution = frontiers(FOLDR, Budget())
    append = APPENDS.least((xs + ys, appended(xs, ys)) for xs in FOUR.points() for ys in FOUR.points())
    cat = {xss: FOLDR.space.apply(solution.function, append + xss + FOUR.top) for xss in SIX.points()}
    assert cat == truth(EXAMPLES["cat"])
    assert solution.evaluations < FOLDR.space.source.size / 100
