import math

import pytest

from benchmarks.solvers_papers import FOLDR, FOUR, SIX
from strictlens.analysis.domains.points import leq
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.solvers.bounds import solve
from strictlens.analysis.solvers.frontiers import FRONTIERS
from strictlens.analysis.solvers.kleene import KLEENE
from tests.analysis.solvers.generated import equation, truth

CASES = [(each, truth(each)) for each in map(equation, range(200, 260))]


def nothing(bounds):
    return []


def check(bounds, table):
    for x, exact in table.items():
        assert leq(bounds.at_least(x), exact) and leq(exact, bounds.at_most(x))
        assert not bounds.exact or bounds.at_least(x) == bounds.at_most(x)


@pytest.mark.parametrize("solver", [FRONTIERS, KLEENE], ids=["frontiers", "kleene"])
@pytest.mark.parametrize("steps", [1, 15, 60, 200, math.inf])
def test_lower_exact_upper_at_any_budget(solver, steps):
    for each, table in CASES:
        bounds = solve(each, solver, Budget(steps), nothing, thorough=True)
        check(bounds, table)
        assert bounds.evaluations <= steps
        assert bounds.exact or steps < math.inf


def test_each_refinement_holds_and_is_no_worse_than_the_last():
    # An estimate that rules out the direct attempt, and grows fast enough to take every step.
    cautious = FRONTIERS._replace(
        iteration_cost=lambda space: 1e9 * 4.0 ** (space.source.height + space.result.height)
    )
    steps = 0
    for each, table in CASES:
        history = []

        def watch(bounds, table=table, history=history):
            check(bounds, table)
            history.append([(bounds.at_least(x), bounds.at_most(x)) for x in table])
            return [bounds.equation.space.source.bottom]

        final = solve(each, cautious, Budget(1e8), watch)
        check(final, table)
        assert final.exact
        for before, after in zip(history, history[1:], strict=False):
            steps += before != after
            assert all(leq(b[0], a[0]) and leq(a[1], b[1]) for b, a in zip(before, after, strict=True))
    assert steps > len(CASES) / 2


def disagreeing(asked):
    return lambda bounds: [x for x in asked if bounds.at_least(x) != bounds.at_most(x)]


@pytest.mark.parametrize("steps", [1, 4, 15, 60])
def test_points_that_are_settled_singly_keep_the_bounds(steps):
    settled = 0
    for each, table in CASES:
        bounds = solve(each, KLEENE, Budget(steps), disagreeing(list(table)[::3]))
        check(bounds, table)
        assert bounds.evaluations <= steps
        settled += len(bounds.settled)
    assert settled or steps == 1


def test_a_direct_attempt_that_spends_all_it_can_leaves_steps_for_the_points_asked():
    each, table = CASES[0]
    budget, asked, is_first = Budget(1000), list(table)[:3], iter([True])

    def costly(f):
        def evaluate(x):
            if next(is_first, False):
                while True:
                    budget.spend()
            return each.functional(f)(x)

        return evaluate

    bounds = solve(each._replace(functional=costly), KLEENE, budget, disagreeing(asked))
    assert not bounds.exact and budget.spent >= 750
    assert [bounds.at_least(x) for x in asked] == [table[x] for x in asked]


def test_refinement_stops_when_the_question_is_answered():
    source = FOLDR.space.source
    undefined, infinite = (source.replace(source.top, 1, xs) for xs in (SIX.bottom, SIX.infinite))
    budget = Budget(2000)
    bounds = solve(FOLDR, FRONTIERS, budget, disagreeing([undefined, infinite]))
    assert bounds.at_most(undefined) == FOUR.bottom != bounds.at_least(infinite)
    assert not bounds.exact and budget.spent < 500
