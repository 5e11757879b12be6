import itertools
import random

import pytest

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Lift, Lists, Product
from strictlens.analysis.domains.points import join, leq, meet
from tests.analysis.domains.generated import lattices, points

FOUR = Lists(TWO)
UNARY = Functions(TWO, TWO)
# One for each of Hunt and Hankin's seven cases, then some nested ones.
NAMED = [
    TWO,
    Product(TWO, FOUR),
    Lift(Product(TWO, TWO)),
    Functions(TWO, UNARY),
    Functions(TWO, Product(TWO, TWO)),
    Functions(Product(TWO, TWO, TWO), TWO),
    Functions(FOUR, FOUR),
    Product(),
    Lists(FOUR),
    Lists(Lift(UNARY)),
    Functions(UNARY, Lift(UNARY)),
    Functions(Functions(UNARY, TWO), TWO),
]
LATTICES = list(dict.fromkeys(NAMED + lattices(40, at_most=60)))
every_lattice = pytest.mark.parametrize("lattice", LATTICES, ids=repr)
every_space = pytest.mark.parametrize("space", [s for s in LATTICES if isinstance(s, Functions)], ids=repr)


def lowest(found):
    return {x for x in found if not any(leq(y, x) and x != y for y in found)}


def highest(found):
    return {x for x in found if not any(leq(x, y) and x != y for y in found)}


@every_lattice
def test_laws(lattice):
    rng, everything = random.Random(0), points(lattice)
    for _ in range(150):
        x, y, z = rng.choices(everything, k=3)
        assert leq(lattice.bottom, x) and leq(x, x) and leq(x, lattice.top)
        assert (leq(x, y) and leq(y, x)) == (x == y)
        assert leq(x, z) or not (leq(x, y) and leq(y, z))
        assert join(x, y) in everything and meet(x, y) in everything
        assert leq(join(x, y), z) == (leq(x, z) and leq(y, z))
        assert leq(z, meet(x, y)) == (leq(z, x) and leq(z, y))
        assert meet(x, join(y, z)) == join(meet(x, y), meet(x, z))


@every_lattice
def test_listing_agrees_with_size_height_and_names(lattice):
    everything = points(lattice)
    assert len(set(everything)) == len(everything) == len(set(map(lattice.show, everything))) == lattice.size
    rank = {}
    for point in everything:
        assert not any(leq(point, earlier) for earlier in rank)
        rank[point] = max((rank[low] + 1 for low in rank if leq(low, point)), default=0)
    assert rank[lattice.top] == lattice.height


@every_lattice
def test_succs_and_preds_equal_their_definitions(lattice):
    for x in points(lattice):
        succs, preds = lattice.succs(x), lattice.preds(x)
        assert set(succs) == lowest([y for y in points(lattice) if not leq(y, x)])
        assert set(preds) == highest([y for y in points(lattice) if not leq(x, y)])
        assert (len(succs), len(preds)) == (len(set(succs)), len(set(preds)))


def test_succs_and_preds_do_not_list_the_lattice():
    source = Product(*[TWO] * 40)
    space = Functions(source, TWO)
    conjunction = space.least([(source.top, TWO.top)])
    assert space.size is None
    assert space.preds(conjunction) == [space.bottom]
    assert len(space.succs(conjunction)) == 40


@every_space
def test_functions_are_ordered_and_combined_pointwise(space):
    rng = random.Random(0)
    for _ in range(30):
        f, g = rng.choices(points(space), k=2)
        pairs = {x: (space.apply(f, x), space.apply(g, x)) for x in points(space.source)}
        assert leq(f, g) == all(leq(*pair) for pair in pairs.values())
        for x, pair in pairs.items():
            assert space.apply(join(f, g), x) == join(*pair)
            assert space.apply(meet(f, g), x) == meet(*pair)


@every_space
def test_either_frontier_determines_the_function(space):
    for f in points(space):
        assert space.least(space.rises(f)) == f == space.greatest(space.limits(f))


@every_space
def test_a_frontier_for_each_result(space):
    for f, result in itertools.product(points(space)[::3], points(space.result)):
        expected = highest([x for x in points(space.source) if leq(space.apply(f, x), result)])
        assert set(space.at_most(f, result)) == expected


def test_currying_changes_nothing():
    assert points(Functions(TWO, Functions(FOUR, TWO)))[5] in points(Functions(Product(TWO, FOUR), TWO))


@pytest.mark.parametrize(
    ("source", "result", "count"),
    [
        (TWO, TWO, 3),
        (Product(TWO, TWO), TWO, 6),
        (Product(TWO, TWO, TWO), TWO, 20),
        (Product(TWO, TWO, TWO, TWO), TWO, 168),
        (Product(FOUR, FOUR), TWO, 70),
        (Product(TWO, FOUR), FOUR, 490),
        (Product(FOUR, FOUR), FOUR, 24_696),
    ],
)
def test_counts_of_monotone_maps(source, result, count):
    assert Functions(source, result).size == count


def test_the_arguments_of_foldr_as_cat_uses_it():
    assert Product(Functions(Product(FOUR, FOUR), FOUR), Lists(FOUR), FOUR).size == 592_704


def test_list_points_in_order():
    assert list(map(FOUR.show, FOUR.points())) == ["bot", "inf", "fin(bot)", "fin(top)"]
    assert Lists(FOUR).size == 6
