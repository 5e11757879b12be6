import random
from functools import reduce

import pytest

from benchmarks.solvers_papers import EXAMPLES, FOUR, rotation
from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Product
from strictlens.analysis.domains.points import join, meet
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.solvers.equation import Equation
from strictlens.analysis.solvers.frontiers import frontiers
from strictlens.analysis.solvers.kleene import kleene
from strictlens.analysis.solvers.prediction import (
    Context,
    Flow,
    Recursion,
    measured_length,
    predicted_iterations,
)
from tests.analysis.domains.generated import lattice
from tests.analysis.solvers.generated import constant_function


def passed(rng, source, position, flow):
    part = source.parts[position]
    other = constant_function(rng, source, part)
    if flow is Flow.KEPT:
        return lambda x: meet(source.unpack(x)[position], other(x))
    if flow is Flow.TAIL:
        rises = rng.random() < 0.5
        return lambda x: part.top if rises else source.unpack(x)[position]
    return other


def definition(seed, context):
    """An equation of a random kind of recursion, that kind, and the calls that it makes at a point."""
    rng = random.Random(seed)
    source = Product(*(lattice(rng, 4) for _ in range(rng.randint(1, 3))))
    result = TWO if context is Context.ANY else lattice(rng, 6)
    recursion = Recursion(
        context,
        tuple(rng.choices(list(Flow), [2 if context is Context.ANY else 0.7, 1, 1], k=len(source.parts))),
    )
    base = constant_function(rng, source, result)
    sites = [
        (
            constant_function(rng, source, TWO),
            [passed(rng, source, position, flow) for position, flow in enumerate(recursion.flows)],
            constant_function(rng, Product(source, result), result),
        )
        for _ in range(3)
    ]

    def made(x):
        return [
            (source.pack(a(x) for a in arguments), after) for guard, arguments, after in sites if guard(x)[0]
        ]

    def body(f, x):
        results = [f(y) if context is Context.TAIL else after(x + f(y)) for y, after in made(x)]
        if context is Context.ANY and results:
            results = [meet(results[0], results[-1]), *results[1:-1]]
        return reduce(join, results, base(x))

    equation = Equation(Functions(source, result), lambda f: lambda x: body(f, x))
    return equation, recursion, lambda x: [y for y, _ in made(x)]


@pytest.mark.parametrize("context", [Context.TAIL, Context.LINEAR, Context.ANY])
def test_iterations_never_exceed_the_prediction(context):
    reached = 0
    for seed in range(150):
        equation, recursion, _ = definition(seed, context)
        predicted = predicted_iterations(equation.space, recursion)
        if predicted is not None:
            taken = kleene(equation, Budget()).iterations
            assert taken <= predicted
            reached += taken == predicted
    assert reached > 5


def test_the_measured_length_lies_between():
    for seed in range(150):
        equation, recursion, calls = definition(seed, Context.TAIL)
        measured = measured_length(equation.space.source, calls)
        assert (
            kleene(equation, Budget()).iterations
            <= measured
            <= predicted_iterations(equation.space, recursion)
        )


@pytest.mark.parametrize(
    ("name", "recursion", "predicted"),
    [
        ("factorial", Recursion(Context.TAIL, (Flow.KEPT, Flow.KEPT)), 1),
        ("length", Recursion(Context.LINEAR, (Flow.TAIL,)), 2),
    ],
)
@pytest.mark.parametrize("solver", [kleene, frontiers])
def test_a_prediction_saves_the_confirming_iteration(solver, name, recursion, predicted):
    equation = EXAMPLES[name]
    assert predicted_iterations(equation.space, recursion) == predicted
    plain, helped = solver(equation, Budget()), solver(equation._replace(predicted=predicted), Budget())
    assert helped[:3] == plain[:3]
    assert helped.evaluations < plain.evaluations


def test_no_bound_is_known_outside_the_conditions():
    pairs = Functions(Product(FOUR), Product(TWO, TWO))
    assert predicted_iterations(pairs, Recursion(Context.LINEAR, (Flow.TAIL,))) is None
    assert predicted_iterations(rotation(1).space, Recursion(Context.ANY, (Flow.KEPT, Flow.FREE))) is None
