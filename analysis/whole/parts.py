"""The parts of an argument, at any depth, that a call is certain to evaluate; and their names."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from strictlens.analysis.facts import Claim
from strictlens.analysis.facts.wording import nth
from strictlens.analysis.strictness.claims import fields_at, is_list, product_of, representation
from strictlens.analysis.strictness.data_types import regular_type
from strictlens.analysis.strictness.shapes import shape_claim
from strictlens.analysis.strictness.values import BOTTOM, INFINITE, Value, finite, only_field
from strictlens.analysis.types.representation import Applied, Type

SPINE, ELEMENTS, CONTENTS = "the spine", "every element", "the contents"


class Part(NamedTuple):
    """Whatever evaluates a part evaluates those on the way to it. The way to the elements is by the spine."""

    position: int
    steps: tuple[str, ...] = ()

    def then(self, *steps: str) -> Part:
        return Part(self.position, self.steps + steps)

    def phrase(self, name: str) -> str:
        for step, following in zip(self.steps, (*self.steps[1:], None), strict=False):
            name = name if (step, following) == (SPINE, ELEMENTS) else f"{step} of {name}"
        return name


def innermost(parts: Collection[Part]) -> list[Part]:
    outer = {Part(position, steps[:count]) for position, steps in parts for count in range(len(steps))}
    return [part for part in parts if part not in outer]


def _field(labels: tuple[str | None, ...], index: int) -> str:
    return f"the {labels[index]}" if index < len(labels) and labels[index] else nth("field", index)


def claimed(position: int, claim: Claim, labels: tuple[str | None, ...]) -> list[Part]:
    whole = Part(position)
    chain = [whole, whole.then(SPINE), whole.then(SPINE, ELEMENTS)]
    reached = chain[: (None, "whnf", "spine", "elements").index(claim.depth)]
    return reached + [whole.then(_field(labels, index)) for index in claim.fields]


# Whether the call is undefined with this value for the part. With True, it takes the deep machine to tell.
Undefined = Callable[[Value, bool], bool]


def evaluated(part: Part, type: Type, undefined: Undefined, levels: int = 2) -> Iterator[Part]:
    """What else is evaluated within a part that is. Nothing is said of what strict fields ensure."""
    if not levels:
        return
    if is_list(type):
        yield from _in_list(part, representation(type), undefined, levels)
    regular = regular_type(type)
    is_tree = regular is not None and "spine" in regular.shapes
    # The contents of an optional field, like the fields of a field, would crowd out the rest.
    is_field = bool(part.steps) and part.steps[-1] != ELEMENTS
    if regular and (is_tree or not is_field):
        shape = shape_claim(regular, lambda value: undefined(value, is_tree))
        if shape and "spine" in regular.lazy_shapes:
            yield part.then(SPINE)
        if shape == "elements" and shape in regular.lazy_shapes:
            yield part.then(SPINE, ELEMENTS) if is_tree else part.then(CONTENTS)
        if shape:
            return
    if not is_field:
        yield from _in_product(part, type, undefined, levels)


def _in_list(part: Part, type: Type, undefined: Undefined, levels: int) -> Iterator[Part]:
    if not undefined(INFINITE, False):
        return
    yield part.then(SPINE)
    if undefined(finite(BOTTOM), False):
        yield (elements := part.then(SPINE, ELEMENTS))
        for element in type.arguments if isinstance(type, Applied) else ():
            yield from evaluated(
                elements, element, lambda value, deep: undefined(finite(value), deep), levels - 1
            )


def _in_product(part: Part, type: Type, undefined: Undefined, levels: int) -> Iterator[Part]:
    constructor = product_of(type)
    if constructor is None:
        return
    for index, its_type in enumerate(fields_at(representation(type), constructor)):

        def within(value: Value, deep: bool, index: int = index) -> bool:
            return undefined(only_field(constructor.arity, index, value), deep)

        field, is_strict = part.then(_field(constructor.labels, index)), constructor.strict[index]
        if is_strict or within(BOTTOM, False):
            yield from () if is_strict else (field,)
            yield from evaluated(field, its_type, within, levels - 1)
