"""Nielson and Nielson's bounds on the iterations that reach a fixpoint, from how a definition recurs.

Note [Why the calls bound iteration]
    f x = base x  join  (guard x  then  f (step x))
The k-th iterate at x joins `base` over the first k arguments of a chain of calls. An argument at
or below an earlier one adds nothing, as all is monotone. So k need not pass the longest chain
without such an argument, which they call the length of `step`.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from enum import IntEnum
from typing import NamedTuple

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import Lattice, Product
from strictlens.analysis.domains.points import Point, is_below

# A bound beyond this would never be reached, and tells a reader nothing.
_MOST_FREE_POINTS = 10_000


class Flow(IntEnum):
    """What the recursive calls pass for a parameter, at worst."""

    # Nothing above the parameter itself.
    KEPT = 0
    # The parameter itself or the top of its lattice: all that `split` gives for a list's tail.
    TAIL = 1
    FREE = 2


class Context(IntEnum):
    """Where the recursive calls stand, at worst. No call's arguments may depend on a recursive call."""

    NO_CALLS = 0
    # The result joins some calls and something else, under guards that make no calls.
    TAIL = 1
    # The same, but each call may pass through a monotone function of its own.
    LINEAR = 2
    ANY = 3


class Recursion(NamedTuple):
    context: Context
    flows: tuple[Flow, ...]
    # The calls pass through other functions, which count as if written out in place.
    is_mutual: bool = False


def predicted_iterations(space: Functions, recursion: Recursion) -> int | None:
    """None where their conditions do not hold. The source must be a product, with a flow for each part."""
    assert isinstance(space.source, Product)
    if recursion.context is Context.NO_CALLS:
        return 1
    flows = list(zip(recursion.flows, space.source.parts, strict=True))
    free = Product(*(part for flow, part in flows if flow is Flow.FREE)).size
    if free is None or free > _MOST_FREE_POINTS:
        return None
    # A tail rises at most once, and between rises only the free parameters tell calls apart.
    length = (1 + recursion.flows.count(Flow.TAIL)) * free
    if recursion.context is Context.TAIL:
        return length
    height = space.result.height
    if recursion.context is Context.LINEAR and space.result.size == height + 1:
        # On a chain every monotone function is additive, and lengths multiply (their lemma 3.2).
        return length * math.ceil(height)
    # With two points, a function that stays undefined at an argument does so at all below it.
    return 1 if length == height == 1 else None


def height_bound(space: Functions) -> int | None:
    """Holds of any definition: each iteration raises the result at some point."""
    return int(space.height) if space.height <= _MOST_FREE_POINTS else None


def measured_length(source: Lattice, calls: Callable[[Point], Iterable[Point]]) -> int:
    """A closer bound for tail calls, from the calls made at each point: the length of their lemma 4.3."""
    graph = {argument: set(calls(argument)) for argument in source.points()}
    longest = 1
    for start in graph:
        seen, newest, length = {start}, {start}, 1
        while newest := {call for caller in newest for call in graph[caller] if not is_below(call, seen)}:
            seen |= newest
            length += 1
        longest = max(longest, length)
    return longest
