"""A parameter, or a field of one at any depth."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Pattern
from strictlens.analysis.modules.members import Constructor
from strictlens.analysis.strictness.claims import fields_at, representation
from strictlens.analysis.strictness.values import BOTTOM, Value, Values, cons, data, placed
from strictlens.analysis.types.representation import FOREIGN, Applied, Type


class Place(NamedTuple):
    """Newtypes take no step, as they do not exist at run time."""

    position: int
    steps: tuple[tuple[Constructor, int], ...] = ()

    def field(self, constructor: Constructor, index: int) -> Place:
        return Place(self.position, (*self.steps, (constructor, index)))

    @property
    def parent(self) -> Place:
        return Place(self.position, self.steps[:-1])

    @property
    def lineage(self) -> list[Place]:
        """From the whole parameter down to this place."""
        return [Place(self.position, self.steps[:count]) for count in range(len(self.steps) + 1)]

    @property
    def always_exists(self) -> bool:
        """Whether each type on the way to it has a single constructor."""
        return all(len(constructor.arities) == 1 for constructor, _ in self.steps)

    @property
    def order(self) -> tuple[int, ...]:
        return (self.position, *(n for constructor, index in self.steps for n in (constructor.tag, index)))

    def undefined_among(self, count: int, value: Value = BOTTOM) -> Values:
        """Arguments of which only this place is known: it is undefined, or at some depth."""
        for constructor, index in reversed(self.steps):
            fields = placed(constructor.arity, index, value)
            tags = range(len(constructor.arities))
            alternatives = tuple(fields if tag == constructor.tag else None for tag in tags)
            value = cons(*fields) if constructor.form == "list" else data(alternatives)
        return placed(count, self.position, value)

    def type_within(self, parameter: Type) -> Type:
        type = representation(parameter)
        for constructor, index in self.steps:
            if not (isinstance(type, Applied) and type.head is constructor.type):
                return FOREIGN
            type = representation(fields_at(type, constructor)[index])
        return type


def places_in(pattern: Pattern, place: Place) -> Iterator[tuple[Pattern, Place]]:
    """The pattern and those within it, outermost first, each with the place that it is matched against."""
    yield pattern, place
    match pattern:
        case core.Deconstruct(constructor=constructor):
            for index, field in enumerate(pattern.fields):
                inner = place if constructor.form == "newtype" else place.field(constructor, index)
                yield from places_in(field, inner)
        case core.Bind() | core.Bang() | core.Lazy() | core.Typed() if pattern.inner:
            yield from places_in(pattern.inner, place)


def evaluates(pattern: Pattern) -> bool:
    """Whether matching it evaluates the value, at the standard types."""
    match pattern:
        case core.Deconstruct():
            return pattern.constructor.form != "newtype" or evaluates(pattern.fields[0])
        case core.Bind() | core.Typed():
            return pattern.inner is not None and evaluates(pattern.inner)
        case core.Opaque():
            return pattern.evaluates
    return isinstance(pattern, core.Bang | core.Equals)
