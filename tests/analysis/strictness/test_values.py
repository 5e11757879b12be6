"""The interpreter's own values obey the laws that its fixpoints rely on."""

from itertools import product
from random import Random

import pytest

from strictlens.analysis.strictness.unfolding import splits
from strictlens.analysis.strictness.values import (
    BOTTOM,
    DEEPEST,
    EMPTY,
    INFINITE,
    TOP,
    Finite,
    cons,
    data,
    finite,
    flattened,
    join,
    meet,
    truncated,
)

# A type is "flat", ("list", element), ("pair", left, right) or ("maybe", content).
TYPES = [
    ("list", "flat"),
    ("list", ("list", "flat")),
    ("list", ("pair", "flat", "flat")),
    ("pair", ("list", "flat"), "flat"),
    ("maybe", ("list", "flat")),
]


def some_value(random, type):
    if type == "flat" or random.random() < 0.15:
        return random.choice((BOTTOM, TOP))
    parts = tuple(some_value(random, inner) for inner in type[1:])
    if type[0] == "pair":
        return data((parts,))
    if type[0] == "maybe":
        return data(random.choice((((), None), (None, parts), ((), parts))))
    return random.choice((EMPTY, INFINITE, finite(parts[0]), cons(parts[0], some_value(random, type))))


@pytest.fixture(params=TYPES, ids=str)
def values(request):
    random = Random(1)
    return list(dict.fromkeys(some_value(random, request.param) for _ in range(150)))[:40]


def is_below(low, high):
    """In Wadler's lattice, which is all that claims look at."""
    return join(flattened(low), flattened(high)) is flattened(high)


def test_join_is_an_upper_bound_whichever_way_round(values):
    for a, b in product(values, repeat=2):
        assert join(a, b) is join(b, a)
        assert is_below(a, join(a, b))
        assert join(join(a, b), b) is join(a, b)


def test_plain_values_form_a_lattice(values):
    for a, b, c in product(dict.fromkeys(map(flattened, values)), repeat=3):
        assert join(a, join(b, c)) is join(join(a, b), c)
        assert meet(a, meet(b, c)) is meet(meet(a, b), c)
        assert join(a, meet(a, b)) is a is meet(a, join(a, b))


def test_truncating_loses_information_and_never_invents_it(values):
    for value, depth in product(values, range(DEEPEST)):
        assert truncated(value, depth).depth <= depth
        assert is_below(value, truncated(value, depth))


def test_a_list_of_pairs_may_owe_one_undefined_field_to_each_cell():
    both = finite(data(((BOTTOM, BOTTOM),)))
    assert isinstance(both, Finite)
    assert (data(((BOTTOM, TOP),)), finite(data(((TOP, BOTTOM),)))) in splits(both)
    assert {flattened(cons(head, tail)) for head, tail in splits(both)} == {both}
