"""Hunt and Hankin's maps between a lattice and a smaller one that abstracts it.

The safe maps round up, and so give upper bounds; the live maps round down. Two points abstract
any lattice, and lifting, products and function spaces are abstracted part by part.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from enum import Enum
from functools import lru_cache

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Lattice, Lift, Product, Two
from strictlens.analysis.domains.points import Point


class Side(Enum):
    SAFE = "safe"
    LIVE = "live"


def abstract(side: Side, large: Lattice, small: Lattice, point: Point) -> Point:
    if large == small:
        return point
    if isinstance(small, Two):
        return (point != large.bottom if side is Side.SAFE else point == large.top,)
    return _by_parts(abstract, side, large, small, point)


def concretise(side: Side, small: Lattice, large: Lattice, point: Point) -> Point:
    if large == small:
        return point
    if isinstance(small, Two):
        return large.top if point[0] else large.bottom
    return _by_parts(concretise, side, small, large, point)


@lru_cache(1 << 14)
def _by_parts(
    carry: Callable[[Side, Lattice, Lattice, Point], Point],
    side: Side,
    origin: Lattice,
    target: Lattice,
    point: Point,
) -> Point:
    if isinstance(origin, Lift) and isinstance(target, Lift):
        inner = origin.down(point)
        return target.bottom if inner is None else target.up(carry(side, origin.inner, target.inner, inner))
    if isinstance(origin, Product) and isinstance(target, Product):
        parts = zip(origin.parts, target.parts, origin.unpack(point), strict=True)
        return target.pack(carry(side, *part) for part in parts)
    if isinstance(origin, Functions) and isinstance(target, Functions):
        # A map that keeps joins can carry the ones alone; the others keep meets, and carry the zeros.
        keeps_joins = (carry is abstract) == (side is Side.SAFE)
        graph = [
            (carry(side, origin.source, target.source, at), carry(side, origin.result, target.result, result))
            for at, result in (origin.rises(point) if keeps_joins else origin.limits(point))
        ]
        return target.least(graph) if keeps_joins else target.greatest(graph)
    raise ValueError(f"neither of {origin} and {target} abstracts the other")


def outline(lattice: Lattice) -> Lattice:
    """The smallest abstraction that keeps the outermost products and arrows."""
    if isinstance(lattice, Product):
        return Product(*map(outline, lattice.parts))
    if isinstance(lattice, Functions):
        return Functions(outline(lattice.source), outline(lattice.result))
    return TWO


def refinements(small: Lattice, large: Lattice) -> Iterator[Lattice]:
    """The lattices one step from `small` on the way to `large`."""
    if small == large:
        return
    if isinstance(small, Two):
        yield _relifted(large, outline(large.inner)) if isinstance(large, Lift) else outline(large)
    elif isinstance(small, Lift) and isinstance(large, Lift):
        for inner in refinements(small.inner, large.inner):
            yield _relifted(large, inner)
    elif isinstance(small, Product) and isinstance(large, Product):
        for position, parts in enumerate(zip(small.parts, large.parts, strict=True)):
            for part in refinements(*parts):
                yield Product(*small.parts[:position], part, *small.parts[position + 1 :])
    elif isinstance(small, Functions) and isinstance(large, Functions):
        yield from (Functions(source, small.result) for source in refinements(small.source, large.source))
        yield from (Functions(small.source, result) for result in refinements(small.result, large.result))


def _relifted(large: Lift, inner: Lattice) -> Lattice:
    return large if inner == large.inner else Lift(inner)
