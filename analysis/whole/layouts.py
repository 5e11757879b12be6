"""A type as the analysis sees it: its lattice, and the parts of a value that can be spoken of.

Words deal only in first-order parts, so each layout also has a `view`: its lattice with every
function replaced by its result. A point of the view stands for constant functions.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Chain, Lattice, Lift, Lists, Product
from strictlens.analysis.domains.points import Point
from strictlens.analysis.facts.wording import nth

if TYPE_CHECKING:
    from strictlens.analysis.modules.members import Constructor
    from strictlens.analysis.strictness.regular import Regular


class Aspect(NamedTuple):
    phrase: str
    # The least point of the view at which the part is defined.
    point: Point

    @property
    def depth(self) -> int:
        return self.phrase.count(" of ")


class Layout(ABC):
    lattice: Lattice
    view: Lattice
    # What to call an argument that has no name.
    noun: str | None = None
    # Whether it holds a recursive type, which only the deep machine can build.
    is_deep = False

    @abstractmethod
    def parts(self, name: str) -> list[Aspect]:
        """The value itself comes first, and every part after those that hold it."""

    @abstractmethod
    def embed(self, seen: Point) -> Point:
        """From the view to the lattice."""

    @abstractmethod
    def observe(self, point: Point) -> Point:
        """From the lattice to the view; a function shows the most that it can return."""


class Flat(Layout):
    lattice = view = TWO

    def parts(self, name: str) -> list[Aspect]:
        return [Aspect(name, TWO.top)]

    def embed(self, seen: Point) -> Point:
        return seen

    def observe(self, point: Point) -> Point:
        return point


FLAT = Flat()


class Listed(Layout):
    lattice: Lists
    view: Lists
    noun = "list"

    def __init__(self, element: Layout) -> None:
        self.element, self.is_deep = element, element.is_deep
        self.lattice, self.view = Lists(element.lattice), Lists(element.view)

    def parts(self, name: str) -> list[Aspect]:
        view = self.view
        return [
            Aspect(name, view.infinite),
            Aspect(f"the spine of {name}", view.finite(view.element.bottom)),
            *(
                Aspect(phrase, view.finite(at))
                for phrase, at in self.element.parts(f"every element of {name}")
            ),
        ]

    def embed(self, seen: Point) -> Point:
        return seen[:2] + self.element.embed(seen[2:])

    def observe(self, point: Point) -> Point:
        return point[:2] + self.element.observe(point[2:])


class Tree(Layout):
    """A regular type other than lists: undefined; short of each of its shapes; anything."""

    lattice: Chain
    view: Chain

    def __init__(self, type: Regular, noun: str) -> None:
        self.type, self.noun, self.is_deep = type, noun, "spine" in type.shapes
        wadler = {"spine": "inf", "elements": "fin(bot)" if self.is_deep else "of(bot)"}
        labels = ["bot", *(wadler[shape] for shape in type.lazy_shapes)]
        top = labels[-1].replace("bot", "top") if "elements" in type.lazy_shapes else "top"
        # The structure changes what a point stands for, so it belongs in the name that results are kept by.
        self.lattice = self.view = Chain(f"tree{hash(type)}", [*labels, top])

    def parts(self, name: str) -> list[Aspect]:
        words = {"spine": "the spine", "elements": "every element" if self.is_deep else "the contents"}
        phrases = [name, *(f"{words[shape]} of {name}" for shape in self.type.lazy_shapes)]
        return [Aspect(phrase, self.view.point(level)) for level, phrase in enumerate(phrases, 1)]

    def embed(self, seen: Point) -> Point:
        return seen

    def observe(self, point: Point) -> Point:
        return point


class Juxtaposed:
    """Layouts side by side: the fields of a constructor, or the arguments of a function."""

    def __init__(self, members: Sequence[Layout]) -> None:
        self.members = members
        self.is_deep = any(member.is_deep for member in members)
        self.lattice = Product(*(member.lattice for member in members))
        self.view = Product(*(member.view for member in members))

    def parts(self, names: Sequence[str]) -> list[list[Aspect]]:
        view = self.view
        return [
            [Aspect(phrase, view.replace(view.bottom, position, at)) for phrase, at in member.parts(name)]
            for position, (member, name) in enumerate(zip(self.members, names, strict=True))
        ]

    def embed(self, seen: Point) -> Point:
        pairs = zip(self.members, self.view.unpack(seen), strict=True)
        return Product.pack(member.embed(one) for member, one in pairs)

    def observe(self, point: Point) -> Point:
        pairs = zip(self.members, self.lattice.unpack(point), strict=True)
        return Product.pack(member.observe(one) for member, one in pairs)


class Record(Layout):
    """A tuple, or a type with one constructor."""

    lattice: Lift
    view: Lift

    def __init__(self, constructor: Constructor, fields: Sequence[Layout]) -> None:
        self.constructor = constructor
        self.fields = Juxtaposed(fields)
        self.is_deep = self.fields.is_deep
        name = constructor.type.name
        self.noun = {"(,)": "pair", "(,,)": "triple"}.get(name, "tuple" if name.startswith("(") else name)
        # Strict fields change what a point stands for, so they belong in the name that results are kept by.
        marks = "".join("!" if strict else "~" for strict in constructor.strict)
        self.lattice, self.view = (
            Lift(one, f"{marks}{one}") for one in (self.fields.lattice, self.fields.view)
        )

    def parts(self, name: str) -> list[Aspect]:
        labels = self.constructor.labels
        names = [
            f"{f'the {label}' if label else nth('field', i)} of {name}" for i, label in enumerate(labels)
        ]
        inner = [part for field in self.fields.parts(names) for part in field]
        return [Aspect(phrase, self.view.up(at)) for phrase, at in [(name, self.fields.view.bottom), *inner]]

    def embed(self, seen: Point) -> Point:
        return seen[:1] + self.fields.embed(seen[1:])

    def observe(self, point: Point) -> Point:
        return point[:1] + self.fields.observe(point[1:])


class Arrow(Layout):
    """A function of all its arguments at once. Its partial applications count as defined."""

    lattice: Lift
    view: Lift
    noun = "function"

    def __init__(self, arguments: Sequence[Layout], result: Layout) -> None:
        self.arguments, self.result = Juxtaposed(arguments), result
        self.is_deep = self.arguments.is_deep or result.is_deep
        self.space = Functions(self.arguments.lattice, result.lattice)
        self.lattice, self.view = Lift(self.space), Lift(result.view)
        self.is_first_order = all(one.lattice == one.view for one in (*arguments, result))

    def parts(self, name: str) -> list[Aspect]:
        call, *inside = self.result.parts(f"what {name} returns")
        inner = [(name, self.result.view.bottom), (f"a call of {name}", call.point), *inside]
        return [Aspect(phrase, self.view.up(at)) for phrase, at in inner]

    def embed(self, seen: Point) -> Point:
        return seen[:1] + self.space.least([(self.space.source.bottom, self.result.embed(seen[1:]))])

    def observe(self, point: Point) -> Point:
        return point[:1] + self.result.observe(self.space.apply(point[1:], self.space.source.top))
