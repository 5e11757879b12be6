"""A whole abstract function, and the claims that can be read off it."""

from __future__ import annotations

from functools import cached_property

from strictlens.analysis.domains.points import Point
from strictlens.analysis.facts import Claim, Shape
from strictlens.analysis.solvers.bounds import Bounds
from strictlens.analysis.solvers.equation import Map
from strictlens.analysis.solvers.prediction import (
    Recursion,
)
from strictlens.analysis.strictness.claims import Subject, Undefined, claim
from strictlens.analysis.strictness.data_types import regular_type
from strictlens.analysis.strictness.regular import Regular
from strictlens.analysis.strictness.shapes import shape_claim
from strictlens.analysis.strictness.values import BOTTOM, Value, Values, placed
from strictlens.analysis.whole.conversion import Converter
from strictlens.analysis.whole.layouts import Arrow

# Readers of JSON lose digits beyond this.
_MOST_COUNTED_POINTS = 2**53


class Whole:
    """A function's abstract function: exact, or between two bounds."""

    def __init__(self, subject: Subject, arrow: Arrow, bounds: Bounds, recursion: Recursion | None) -> None:
        self.subject, self.arrow, self.bounds, self.recursion = subject, arrow, bounds, recursion

    @property
    def points(self) -> int | None:
        """The size of the argument lattice; None if it is too large to count."""
        size = self.arrow.space.source.size
        return size if size is not None and size <= _MOST_COUNTED_POINTS else None

    @cached_property
    def proved(self) -> list[Claim]:
        return self._claims(self.bounds.at_most)

    @cached_property
    def provable(self) -> list[Claim]:
        """No refinement could prove more than these."""
        return self.proved if self.bounds.exact else self._claims(self.bounds.at_least)

    @cached_property
    def shapes(self) -> list[Shape | None]:
        return self._shapes(self.bounds.at_most)

    def undecided(self) -> list[Point]:
        """The points behind the next claims, where one bound says undefined and the other does not."""
        asked: list[Point] = []

        def at_most(point: Point) -> Point:
            asked.append(point)
            return self.bounds.at_most(point)

        self._claims(at_most)
        self._shapes(at_most)
        bottom = self.arrow.result.lattice.bottom
        return [
            point for point in asked if self.bounds.at_least(point) == bottom != self.bounds.at_most(point)
        ]

    def is_undefined(self, arguments: Values) -> bool:
        return self._gives_bottom(self.bounds.at_most, arguments)

    def _gives_bottom(self, function: Map, arguments: Values) -> bool:
        return (
            function(Converter().points(self.arrow.arguments, arguments)) == self.arrow.result.lattice.bottom
        )

    def _claims(self, function: Map) -> list[Claim]:
        return [
            claim(self.subject, position, lambda arguments: self._gives_bottom(function, arguments))
            for position in range(len(self.subject.parameters))
        ]

    def _shapes(self, function: Map) -> list[Shape | None]:
        return _shapes(self.subject, lambda arguments: self._gives_bottom(function, arguments))


def _shapes(subject: Subject, undefined: Undefined) -> list[Shape | None]:
    def shape(position: int, type: Regular | None) -> Shape | None:
        def holds(value: Value) -> bool:
            return undefined(placed(len(subject.parameters), position, value))

        return shape_claim(type, holds) if type and holds(BOTTOM) else None

    return [shape(position, regular_type(type)) for position, type in enumerate(subject.parameters)]
