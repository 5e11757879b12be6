"""Seeded recursive definitions over lattices."""

import random
from functools import partial

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Product
from strictlens.analysis.domains.points import join, meet
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.solvers.equation import Equation
from strictlens.analysis.solvers.kleene import kleene
from tests.analysis.domains.generated import lattice, monotone, points


def constant_function(rng, source, result):
    return partial(Functions(source, result).apply, monotone(rng, source, result))


def term(rng, space, wanted, depth):
    """A function of the recursive function and the argument, with values in `wanted`."""
    source = space.source
    kinds = ["fixed"] if depth == 0 else ["join", "join", "meet", "call", "call", "apply"]
    kind = rng.choice(kinds)
    if kind in ("join", "meet"):
        left, right = (term(rng, space, wanted, depth - 1) for _ in range(2))
        return lambda f, x: (join if kind == "join" else meet)(left(f, x), right(f, x))
    if kind == "call":
        arguments = [term(rng, space, part, rng.randrange(depth)) for part in source.parts]
        after = (lambda y: y) if wanted == space.result else constant_function(rng, space.result, wanted)
        return lambda f, x: after(f(source.pack(argument(f, x) for argument in arguments)))
    position = rng.randrange(len(source.parts))
    part = source.parts[position]
    if kind == "apply" and isinstance(part, Functions):
        argument = term(rng, space, part.source, depth - 1)
        after = constant_function(rng, part.result, wanted)
        return lambda f, x: after(part.apply(source.unpack(x)[position], argument(f, x)))
    if part == wanted and rng.random() < 0.7:
        return lambda f, x: source.unpack(x)[position]
    fixed = constant_function(rng, source, wanted)
    return lambda f, x: fixed(x)


def recursive(rng, space):
    base, step = term(rng, space, space.result, 0), term(rng, space, space.result, 3)
    return Equation(space, lambda f: lambda x: join(base(f, x), step(f, x)))


def equation(seed):
    rng = random.Random(seed)
    source = Product(*(lattice(rng, size) for size in rng.choice([(20,), (8, 5), (4, 3, 3)])))
    return recursive(rng, Functions(source, lattice(rng, 10)))


def flat_equation(seed):
    rng = random.Random(seed)
    return recursive(rng, Functions(Product(*[TWO] * rng.randint(2, 5)), TWO))


def truth(equation):
    """The fixpoint by Kleene tabulation, as a table."""
    function = kleene(equation, Budget()).function
    return {x: equation.space.apply(function, x) for x in points(equation.space.source)}
