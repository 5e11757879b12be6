"""The papers' values again, this time from Haskell text."""

import pytest

from benchmarks.solvers_haskell import CAT
from benchmarks.solvers_papers import FOLDR
from strictlens.analysis.domains.points import leq
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.solvers.frontiers import frontiers
from tests.analysis.whole.opened import PAPERS, TREES, Opened

DIRECT_CAT = """
flatten :: [[Char]] -> [Char]
flatten [] = []
flatten (xs : xss) = append xs (flatten xss)
"""


@pytest.fixture(scope="module")
def papers():
    return Opened(PAPERS + DIRECT_CAT)


@pytest.mark.parametrize(
    ("name", "values", "iterations"),
    [
        ("afact", "bot bot bot top", 1),
        ("len", "bot bot top top", 2),
        ("total", "bot bot bot top", 1),
        ("rev", "bot bot fin(bot) fin(top)", 2),
        (
            "append",
            "bot bot bot bot  inf inf inf inf  inf inf fin(bot) fin(bot)  inf inf fin(bot) fin(top)",
            2,
        ),
        ("flatten", "bot inf inf inf fin(bot) fin(top)", 2),
        ("cat", "bot inf inf inf fin(bot) fin(top)", 1),
    ],
)
def test_values_and_iterations(papers, name, values, iterations):
    found = papers.explained(name, "as_json")
    assert [row["result"] for row in found["table"]] == values.split()
    assert (found["status"], found["points"]) == ("exact", len(values.split()))
    assert iterations == found["iterations"] <= found["predicted_iterations"]


def test_foldl_takes_the_three_iterations_that_are_predicted(papers):
    found = papers.explained("foldLeft", "as_json")
    assert (found["iterations"], found["predicted_iterations"]) == (3, 3)


def test_a_frontier_gives_the_greatest_arguments_for_each_result(papers):
    assert papers.explained("rev", "as_json")["frontiers"] == [
        {"result": "bot", "args": [["inf"]]},
        {"result": "inf", "args": [["inf"]]},
        {"result": "fin(bot)", "args": [["fin(bot)"]]},
    ]


def test_foldr_as_cat_uses_it_is_exact_within_the_default_budget(papers):
    found = papers.hovered("foldRight append", "as_json")
    # The function argument may also be undefined itself, at each of the 6 x 4 points of the others.
    assert (found["status"], found["points"]) == ("exact", 592_704 + 24)


@pytest.mark.parametrize("order", ["f z l", "l f z"])
def test_so_it_is_with_its_arguments_in_another_order(order):
    types = {"f": "(String -> String -> String)", "z": "String", "l": "[String]"}
    opened = Opened(f"""
        fold :: {" -> ".join(types[name] for name in order.split())} -> String
        fold {order} = case l of {{ [] -> z; x : rest -> f x (fold {order.replace("l", "rest")}) }}
    """)
    assert opened.explained("fold", "as_json")["status"] == "exact"


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("size", "bot bot top top"),
        ("total", "bot bot bot top"),
        ("mirror", "bot inf fin(bot) fin(top)"),
        ("flatten", "bot inf fin(bot) fin(top)"),
    ],
)
def test_wadler_s_points_carry_over_to_trees(name, values):
    table = Opened(TREES).explained(name, "as_json")["table"]
    assert [row["args"] for row in table] == [["bot"], ["inf"], ["fin(bot)"], ["fin(top)"]]
    assert [row["result"] for row in table] == values.split()


def test_with_less_it_is_bounded_with_every_argument_decided():
    opened = Opened(PAPERS)
    found = opened.hovered("foldRight append", "as_json", budget=900)
    assert found["status"] == "bounded"
    assert found["lower"]["points"] < found["points"] > found["upper"]["points"]
    assert "table" not in found
    assert "Undecided" not in opened.hovered("foldRight append", budget=900)


def test_foldr_agrees_with_the_paper_s_equation_and_lies_between_its_bounds():
    opened = Opened(CAT)
    bounded, exact = opened.whole("fold", budget=900).bounds, opened.whole("fold", budget=1_500).bounds
    assert exact.exact and not bounded.exact
    reference = frontiers(FOLDR, Budget()).function
    graph = FOLDR.space.rises(reference) + FOLDR.space.limits(reference)
    assert len(graph) > 20
    for point, result in graph:
        lifted = (True, *point)
        assert exact.at_most(lifted) == result
        assert leq(bounded.at_least(lifted), result) and leq(result, bounded.at_most(lifted))
