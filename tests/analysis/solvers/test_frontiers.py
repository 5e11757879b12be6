import random
from collections import Counter

import pytest

from strictlens.analysis.domains.points import join, leq, meet
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.solvers.chaotic import chaotic
from strictlens.analysis.solvers.frontiers import frontiers
from strictlens.analysis.solvers.kleene import kleene
from tests.analysis.domains.generated import monotone
from tests.analysis.solvers.generated import equation, flat_equation, truth

EQUATIONS = [equation(seed) for seed in range(120)] + [flat_equation(seed) for seed in range(60)]


def test_the_generated_definitions_need_iteration():
    iterations = Counter(kleene(each, Budget()).iterations for each in EQUATIONS)
    assert sum(count for taken, count in iterations.items() if taken > 1) > 30
    assert max(iterations) > 3


def test_kleene_finds_a_fixpoint():
    for each in EQUATIONS:
        table = truth(each)
        assert {x: each.functional(table.__getitem__)(x) for x in table} == table


@pytest.mark.parametrize("seeded", [True, False])
def test_frontiers_equal_kleene(seeded):
    for each in EQUATIONS:
        assert frontiers(each, Budget(), seeded)[:3] == kleene(each, Budget())[:3]


def test_chaotic_iteration_finds_the_same_in_no_more_rounds():
    rng = random.Random(0)
    for each in EQUATIONS:
        reference, found = kleene(each, Budget()), chaotic(each, Budget())
        assert found[:2] == reference[:2] and found.iterations <= reference.iterations
        other = monotone(rng, each.space.source, each.space.result)
        helped = each._replace(floor=meet(found.function, other), ceiling=join(found.function, other))
        assert chaotic(helped, Budget()).function == found.function


def test_no_point_is_evaluated_twice_in_an_iteration():
    for each in EQUATIONS:
        asked = []

        def recording(f, each=each, asked=asked):
            iteration = object()
            return lambda x: asked.append((iteration, x)) or each.functional(f)(x)

        solution = frontiers(each._replace(functional=recording), Budget())
        assert len(asked) == len(set(asked)) == solution.evaluations


def test_seeding_saves_evaluations():
    seeded, unseeded = (
        sum(frontiers(each, Budget(), seeded).evaluations for each in EQUATIONS) for seeded in (True, False)
    )
    assert seeded < 0.8 * unseeded


def test_known_bounds_save_evaluations_and_change_nothing():
    rng, saved = random.Random(0), 0
    for each in EQUATIONS:
        plain = frontiers(each, Budget())
        other = monotone(rng, each.space.source, each.space.result)
        helped = each._replace(floor=meet(plain.function, other), ceiling=join(plain.function, other))
        solution = frontiers(helped, Budget())
        assert solution.function == kleene(helped, Budget()).function == plain.function
        saved += plain.evaluations - solution.evaluations
    assert saved > len(EQUATIONS)


@pytest.mark.parametrize("solver", [frontiers, chaotic, kleene])
@pytest.mark.parametrize("steps", [1, 10, 40])
def test_out_of_budget_it_says_so_and_stays_below(solver, steps):
    for each in EQUATIONS[:60]:
        solution, exact = solver(each, Budget(steps)), kleene(each, Budget()).function
        assert solution.evaluations <= steps
        assert solution.function == exact if solution.finished else leq(solution.function, exact)


def test_polling_can_cancel():
    def poll():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        frontiers(EQUATIONS[0], Budget(poll=poll))
