"""Turns "is this call undefined?" into claims about arguments."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from strictlens.analysis.facts import Claim, Depth
from strictlens.analysis.modules.library import base_type
from strictlens.analysis.modules.members import Constructor, constructors
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.fields import needed_fields
from strictlens.analysis.strictness.values import BOTTOM, INFINITE, Value, Values, finite, placed
from strictlens.analysis.types.representation import LIST, Applied, Type, shallow, substitute
from strictlens.analysis.types.written import field_types

IO = base_type("IO")  # its constructor is the model's, and no part of any claim
_MOST_NEWTYPES = 20  # a newtype may wrap itself
_UNDEFINED_ELEMENT = finite(BOTTOM)


class Subject(NamedTuple):
    """A function as claims see it: `symbol` applied to `leading` takes the arguments that are claimed."""

    symbol: Entity
    # Captured variables and dictionaries.
    leading: Values
    parameters: tuple[Type, ...]
    result: Type


# Whether the subject is certainly undefined on these arguments.
Undefined = Callable[[Values], bool]


def sole_constructor(type: Type) -> Constructor | None:
    type = shallow(type)
    found = constructors(type.head) if isinstance(type, Applied) and isinstance(type.head, Entity) else ()
    visible = len(found) == 1 and found[0].type is not IO
    return found[0] if visible else None


def fields_at(type: Type, constructor: Constructor) -> list[Type]:
    """The types of a constructor's fields in a value of this type."""
    type = shallow(type)
    assert isinstance(type, Applied)
    return [substitute(field, type.arguments) for field in field_types(constructor)]


def representation(type: Type) -> Type:
    """The type without the newtypes around it, which do not exist at run time."""
    for _ in range(_MOST_NEWTYPES):
        constructor = sole_constructor(type)
        if constructor is None or constructor.form != "newtype":
            break
        (type,) = fields_at(type, constructor)
    return shallow(type)


def product_of(type: Type) -> Constructor | None:
    constructor = sole_constructor(representation(type))
    return constructor if constructor and constructor.form != "newtype" else None


def is_list(type: Type) -> bool:
    type = representation(type)
    return isinstance(type, Applied) and type.head is LIST


def claim(subject: Subject, position: int, undefined: Undefined) -> Claim:
    def holds(value: Value) -> bool:
        return undefined(placed(len(subject.parameters), position, value))

    type = subject.parameters[position]
    if not holds(BOTTOM):
        return Claim()
    if is_list(type):
        depth: Depth = "whnf" if not holds(INFINITE) else "elements" if holds(_UNDEFINED_ELEMENT) else "spine"
        return Claim(depth)
    constructor = product_of(type)
    return Claim("whnf", needed_fields(constructor.strict, holds) if constructor else ())


_DEPTHS = (None, "whnf", "spine", "elements")


def strongest(left: Claim, right: Claim) -> Claim:
    return Claim(
        max(left.depth, right.depth, key=_DEPTHS.index), tuple(sorted({*left.fields, *right.fields}))
    )
