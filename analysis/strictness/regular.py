"""The outline of a regular data type: which fields carry on its recursion, and which do not.

    data Rose = Rose Int [Rose]

has two sorts, `Rose` and `[Rose]`. Their constructors make up a value's spine, and the `Int`s are
its elements. An outline names no entity, so it is equal to another of the same structure.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from strictlens.analysis.facts import Shape


class Field(NamedTuple):
    # None for an element.
    sort: int | None
    strict: bool


class Sort(NamedTuple):
    constructors: tuple[tuple[Field, ...], ...]
    is_list: bool = False


class Regular(NamedTuple):
    sorts: tuple[Sort, ...]
    # Which of them this type is.
    sort: int
    # The depths that can be claimed of it, shallowest first.
    shapes: tuple[Shape, ...]
    # Those that its strict fields do not already give to every defined value.
    lazy_shapes: tuple[Shape, ...]

    @property
    def constructors(self) -> tuple[tuple[Field, ...], ...]:
        return self.sorts[self.sort].constructors

    @property
    def is_list(self) -> bool:
        return self.sorts[self.sort].is_list

    @property
    def element(self) -> Regular | None:
        """Of a list."""
        return self.fields(1)[0]

    def fields(self, tag: int) -> list[Regular | None]:
        return [None if one.sort is None else self._replace(sort=one.sort) for one in self.constructors[tag]]

    def flaws(self, shape: Shape) -> Iterator[tuple[int, int]]:
        """The tag and position of each field at or under which a defined value may fall short of `shape`."""
        for tag, fields in enumerate(self.constructors):
            for position, field in enumerate(fields):
                if field.sort is not None or (shape == "elements" and not field.strict):
                    yield tag, position


def regular(sorts: tuple[Sort, ...], sort: int) -> Regular:
    fields = [field for one in sorts for fields in one.constructors for field in fields]
    shapes: dict[Shape, bool] = {}
    if recursive := [field for field in fields if field.sort is not None]:
        shapes["spine"] = not all(field.strict for field in recursive)
    if len(recursive) < len(fields):
        shapes["elements"] = not all(field.strict for field in fields)
    return Regular(sorts, sort, tuple(shapes), tuple(shape for shape, is_lazy in shapes.items() if is_lazy))
