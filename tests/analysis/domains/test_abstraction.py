import itertools
import random

import pytest

from strictlens.analysis.domains.abstraction import Side, abstract, concretise, refinements
from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Lift, Product
from strictlens.analysis.domains.points import leq
from tests.analysis.domains.generated import lattices, points


def abstractions(large):
    rng, small = random.Random(0), TWO
    while small != large:
        yield small
        small = rng.choice(list(refinements(small, large)))


PAIRS = [(small, large) for large in lattices(40, at_most=60) for small in abstractions(large)]


def test_safe_and_live_maps_are_adjoint():
    for small, large in PAIRS:
        for x, y in itertools.product(points(large), points(small)):
            safe, live = (abstract(side, large, small, x) for side in (Side.SAFE, Side.LIVE))
            assert leq(safe, y) == leq(x, concretise(Side.SAFE, small, large, y))
            assert leq(y, live) == leq(concretise(Side.LIVE, small, large, y), x)


@pytest.mark.parametrize("side", Side)
def test_abstraction_undoes_concretisation(side):
    for small, large in PAIRS:
        for y in points(small):
            assert abstract(side, large, small, concretise(side, small, large, y)) == y


@pytest.mark.parametrize("side", Side)
def test_functions_are_abstracted_by_composition(side):
    spaces = [(small, large) for small, large in PAIRS if isinstance(small, Functions)]
    assert spaces
    for small, large in spaces:
        for f, y in itertools.product(points(large), points(small.source)):
            result = large.apply(f, concretise(side, small.source, large.source, y))
            assert small.apply(abstract(side, large, small, f), y) == abstract(
                side, large.result, small.result, result
            )


def test_unrelated_lattices_are_refused():
    with pytest.raises(ValueError, match="abstracts"):
        abstract(Side.SAFE, Lift(TWO), Product(TWO, TWO), (True, True))
