import pytest
from lark.grammar import NonTerminal
from lark.parsers.grammar_analysis import calculate_sets

from benchmarks.solvers_first import EMPTY, SOLVERS, counted, first_sets, python_grammar


@pytest.fixture(scope="module")
def rules():
    return python_grammar()


@pytest.mark.parametrize("name", SOLVERS)
def test_each_solver_agrees_with_lark(rules, name):
    first, _, nullable = calculate_sets(rules)
    for root in ("file_input", "test", "parameters", "pattern"):
        expected = {terminal.name for terminal in first[NonTerminal(root)]}
        assert counted(name, first_sets(rules), root)[0] == expected | (
            {EMPTY} if NonTerminal(root) in nullable else set()
        )


def test_as_for_rosendahl_kleene_evaluates_most_and_top_down_least(rules):
    count = {name: counted(name, first_sets(rules), "file_input")[1] for name in SOLVERS}
    assert count["Kleene"] > count["Dep"] > count["TDF"] >= count["TDF-sub"]
    assert count["Kleene"] > count["W"] > count["TD"] == min(count.values())
