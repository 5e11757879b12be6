"""The solvers that answer single points equal Kleene tabulation, whatever is asked first."""

import random

import pytest

from benchmarks.solvers_papers import EXAMPLES, THREE
from benchmarks.solvers_points import depth_first, pending
from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Lift, Product
from strictlens.analysis.domains.points import join, leq
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.solvers.depth_first import DepthFirst, OutOfSteps
from strictlens.analysis.solvers.equation import Equation
from strictlens.analysis.solvers.needs import Needs
from strictlens.analysis.solvers.pending import Pending
from tests.analysis.domains.generated import points
from tests.analysis.solvers.generated import equation, flat_equation, term, truth


def shuffled(table, seed):
    return random.Random(seed).sample(list(table), len(table))


def test_pending_equals_kleene():
    for seed in range(300):
        each = flat_equation(seed)
        table, solver = truth(each), pending(each, Budget())
        assert {x: (solver(x),) for x in shuffled(table, seed)} == table
        assert not solver.cut_short


@pytest.mark.parametrize("steps", [0, 1, 2, 5, 12])
def test_pending_pessimises_safely(steps):
    for seed in range(100):
        each = flat_equation(seed)
        table, solver = truth(each), pending(each, Budget(steps))
        for x in shuffled(table, seed):
            answer = (solver(x),)
            assert leq(table[x], answer) if solver.cut_short else answer == table[x]
        assert solver.evaluations <= steps


def test_pending_forgets_what_it_found_under_a_pending_call():
    f = Pending(lambda f, point: f(point[::-1]) or point[0], Budget())
    assert f((True, False))
    assert f((False, True))


def test_pending_survives_cancellation():
    fuse = iter([False, True])

    def body(f, key):
        if next(fuse, False):
            raise KeyboardInterrupt
        return key == 1 or f(1)

    solver = Pending(body, Budget())
    with pytest.raises(KeyboardInterrupt):
        solver(0)
    assert solver(0)


@pytest.mark.parametrize("used_values", [False, True])
def test_depth_first_equals_kleene(used_values):
    for seed in range(150):
        for each in (equation(seed), flat_equation(seed)):
            table, solver = truth(each), depth_first(each, used_values)
            assert {x: solver.solve(x) for x in shuffled(table, seed)} == table


def test_depth_first_keeps_nothing_wrong_when_out_of_steps():
    cut = 0
    for seed in range(100):
        each = equation(seed)
        table, solver = truth(each), depth_first(each, True)
        for x in shuffled(table, seed):
            try:
                assert solver.solve(x, budget=2) == table[x]
            except OutOfSteps:
                cut += 1
        assert {x: solver.solve(x) for x in table} == table
    assert cut


def test_depth_first_does_not_oscillate_on_a_nested_call():
    assert depth_first(EXAMPLES["nested call"], False).solve(THREE.up(TWO.bottom)) == THREE.top


def continuation_passing(seed):
    """f x k = base ⊔ (guard ⊓ after (f (next x) (\\y -> k (step x y)))), with `k` only ever applied."""
    rng = random.Random(seed)
    values = rng.choice([TWO, Lift(TWO), Product(TWO, TWO)])
    pairs = Functions(Product(values, values), values)
    base, first, following, step, after, wrap = (term(rng, pairs, values, 0) for _ in range(6))

    def body(f, x, k):
        def continuation(y):
            return wrap(None, x + k(step(None, x + y)))

        return join(
            base(None, x + k(first(None, x + x))), after(None, x + f(following(None, x + k(x)), continuation))
        )

    return values, body


def by_need(values, body, x, k, limit):
    needs = Needs(values.top, limit)

    def call(x, k):
        return solver.value((x, needs.tabulate("k", k)))

    def evaluate(key):
        solver.mark_volatile()
        return body(call, key[0], lambda y: needs.apply(key[1], y))

    solver = DepthFirst(evaluate, join, values.bottom)
    return needs.settle(lambda: solver.run(lambda: call(x, k)), solver.forget_volatile)


def test_tabulation_by_need_equals_kleene_and_is_safe_past_its_limit():
    for seed in range(25):
        values, body = continuation_passing(seed)
        continuations = Functions(values, values)
        source = Product(values, continuations)

        def functional(f, values=values, body=body, continuations=continuations, source=source):
            def call(x, k):
                return f(x + continuations.least((y, k(y)) for y in points(values)))

            def evaluate(argument):
                x, k = source.unpack(argument)
                return body(call, x, lambda y: continuations.apply(k, y))

            return evaluate

        for point, exact in truth(Equation(Functions(source, values), functional)).items():
            x, k = source.unpack(point)
            function = {y: continuations.apply(k, y) for y in points(values)}.__getitem__
            assert by_need(values, body, x, function, limit=4) == exact
            assert leq(exact, by_need(values, body, x, function, limit=1))
