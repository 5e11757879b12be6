"""Seeded lattices and points."""

import random
from functools import cache

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Chain, Lift, Lists, Product


def nested(rng, depth):
    kind = rng.choice("2clLpff") if depth else "2"
    if kind == "2":
        return TWO
    if kind == "c":
        labels = "abcd"[: rng.randint(3, 4)]
        return Chain(f"chain {labels}", labels)
    if kind in "lL":
        return (Lift if kind == "l" else Lists)(nested(rng, depth - 1))
    return (Product if kind == "p" else Functions)(nested(rng, depth - 1), nested(rng, depth - 1))


def lattice(rng, at_most):
    while True:
        found = nested(rng, rng.randint(0, 3))
        if (found.size or at_most + 1) <= at_most:
            return found


def lattices(count, at_most):
    rng, found = random.Random(1), {}
    while len(found) < count:
        found[lattice(rng, at_most)] = None
    return list(found)


@cache
def points(lattice):
    return list(lattice.points())


def monotone(rng, source, result):
    """A point of the function space."""
    graph = [(rng.choice(points(source)), rng.choice(points(result))) for _ in range(rng.randint(1, 5))]
    return Functions(source, result).least(graph)
