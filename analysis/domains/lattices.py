"""Two points, lifting, chains, Wadler's lists and products. `functions` adds function spaces."""

from __future__ import annotations

import itertools
import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence

from strictlens.analysis.domains.points import Point


class Lattice(ABC):
    """A finite distributive lattice. Its order, join and meet are those of `points`."""

    def __init__(self, name: str, bottom: Point, top: Point) -> None:
        # Spells out the structure: lattices of one name are equal.
        self.name = name
        self.bottom = bottom
        self.top = top

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Lattice) and self.name == other.name

    def __hash__(self) -> int:
        return hash(self.name)

    def __repr__(self) -> str:
        return self.name

    @property
    @abstractmethod
    def size(self) -> int | None:
        """The number of points; None if they are too many to count."""

    @property
    @abstractmethod
    def height(self) -> float:
        """The steps from bottom to top; infinite if too many to count. At most 2**height points exist."""

    @abstractmethod
    def points(self) -> Iterator[Point]:
        """Every point, each after all that are below it."""

    @abstractmethod
    def succs(self, point: Point) -> Sequence[Point]:
        """The minimal points that are not below `point`."""

    @abstractmethod
    def preds(self, point: Point) -> Sequence[Point]:
        """The maximal points that are not above `point`."""

    @abstractmethod
    def show(self, point: Point) -> str: ...


class Two(Lattice):
    def __init__(self) -> None:
        super().__init__("2", (False,), (True,))

    @property
    def size(self) -> int:
        return 2

    @property
    def height(self) -> float:
        return 1

    def points(self) -> Iterator[Point]:
        return iter((self.bottom, self.top))

    def succs(self, point: Point) -> Sequence[Point]:
        return () if point[0] else (self.top,)

    def preds(self, point: Point) -> Sequence[Point]:
        return (self.bottom,) if point[0] else ()

    def show(self, point: Point) -> str:
        return "top" if point[0] else "bot"


TWO = Two()


class Lift(Lattice):
    """`inner` with a new point under it."""

    def __init__(self, inner: Lattice, name: str | None = None) -> None:
        super().__init__(name or f"lift({inner})", (False, *inner.bottom), (True, *inner.top))
        self.inner = inner

    def up(self, point: Point) -> Point:
        return (True, *point)

    def down(self, point: Point) -> Point | None:
        """None for the new point."""
        return point[1:] if point[0] else None

    @property
    def size(self) -> int | None:
        inner = self.inner.size
        return None if inner is None else inner + 1

    @property
    def height(self) -> float:
        return self.inner.height + 1

    def points(self) -> Iterator[Point]:
        yield self.bottom
        yield from map(self.up, self.inner.points())

    def succs(self, point: Point) -> Sequence[Point]:
        inner = self.down(point)
        if inner is None:
            return (self.up(self.inner.bottom),)
        return [self.up(step) for step in self.inner.succs(inner)]

    def preds(self, point: Point) -> Sequence[Point]:
        inner = self.down(point)
        if inner is None:
            return ()
        return [self.up(step) for step in self.inner.preds(inner)] or (self.bottom,)

    def show(self, point: Point) -> str:
        inner = self.down(point)
        if inner is None:
            return "bot"
        shown = self.inner.show(inner)
        return shown if shown[0] in "({" else f"lift({shown})"


class Chain(Lift):
    """Three or more points in a row, with these labels from the bottom up."""

    def __init__(self, name: str, labels: Sequence[str]) -> None:
        inner: Lattice = TWO
        for _ in labels[3:]:
            inner = Lift(inner)
        super().__init__(inner, name)
        self._labels = labels

    def point(self, level: int) -> Point:
        return (True,) * level + (False,) * (len(self.top) - level)

    def level(self, point: Point) -> int:
        return point.count(True)

    def show(self, point: Point) -> str:
        return self._labels[self.level(point)]


class Lists(Lift):
    """Wadler's lists: undefined; partial or infinite; finite, with the meet of the elements."""

    def __init__(self, element: Lattice) -> None:
        super().__init__(Lift(element), f"list({element})")
        self.element = element
        self.infinite = self.up(self.inner.bottom)

    def finite(self, element: Point) -> Point:
        return (True, True, *element)

    def element_of(self, point: Point) -> Point | None:
        """None unless the list is finite."""
        return point[2:] if point[1] else None

    def show(self, point: Point) -> str:
        element = self.element_of(point)
        if element is not None:
            return f"fin({self.element.show(element)})"
        return "inf" if point[0] else "bot"


class Product(Lattice):
    def __init__(self, *parts: Lattice) -> None:
        super().__init__(
            f"({' x '.join(part.name for part in parts)})",
            self.pack(part.bottom for part in parts),
            self.pack(part.top for part in parts),
        )
        self.parts = parts
        edges = itertools.accumulate((len(part.top) for part in parts), initial=0)
        self._places = [slice(start, end) for start, end in itertools.pairwise(edges)]

    @staticmethod
    def pack(components: Iterable[Point]) -> Point:
        return tuple(itertools.chain.from_iterable(components))

    def unpack(self, point: Point) -> list[Point]:
        return [point[place] for place in self._places]

    def replace(self, point: Point, position: int, component: Point) -> Point:
        place = self._places[position]
        return point[: place.start] + component + point[place.stop :]

    @property
    def size(self) -> int | None:
        sizes = [size for part in self.parts if (size := part.size) is not None]
        return math.prod(sizes) if len(sizes) == len(self.parts) else None

    @property
    def height(self) -> float:
        return sum(part.height for part in self.parts)

    def points(self) -> Iterator[Point]:
        return map(self.pack, itertools.product(*(part.points() for part in self.parts)))

    def succs(self, point: Point) -> Sequence[Point]:
        return [
            self.replace(self.bottom, position, step)
            for position, component in enumerate(self.unpack(point))
            for step in self.parts[position].succs(component)
        ]

    def preds(self, point: Point) -> Sequence[Point]:
        return [
            self.replace(self.top, position, step)
            for position, component in enumerate(self.unpack(point))
            for step in self.parts[position].preds(component)
        ]

    def show_each(self, point: Point) -> list[str]:
        return [part.show(component) for part, component in zip(self.parts, self.unpack(point), strict=True)]

    def show(self, point: Point) -> str:
        return f"({', '.join(self.show_each(point))})"
