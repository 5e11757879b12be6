"""Types, schemes, and the evidence that a type has an instance."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from strictlens.analysis.modules.library import base_type
from strictlens.analysis.modules.module import Entity


class Variable:
    """A type that is still to be found or, once `rigid`, any type the caller likes.

    A `foreign` variable touches something unknown, which may fix it in ways we cannot see.
    It is therefore never defaulted, and no instance is assumed for it.
    """

    __slots__ = ("foreign", "givens", "level", "link", "name", "rigid")

    def __init__(self, level: int, foreign: bool = False, name: str = "", rigid: bool = False) -> None:
        self.level, self.foreign, self.name, self.rigid = level, foreign, name, rigid
        self.link: Type | None = None
        self.givens: tuple[Parameter, ...] = ()


class Applied(NamedTuple):
    """A type constructor with any number of arguments, or a variable with some."""

    head: Entity | Type
    arguments: tuple[Type, ...] = ()


class Bound(NamedTuple):
    """A quantified variable of a scheme."""

    position: int


class Open(NamedTuple):
    """A variable that the monomorphism restriction leaves for the rest of the module to fix."""

    definition: Entity
    number: int


class Foreign:
    """A type that is not understood. It may be a synonym for anything, even for a polymorphic type."""


FOREIGN = Foreign()
Type = Variable | Applied | Bound | Open | Foreign


class Scheme(NamedTuple):
    """Each constraint names a class and a quantified variable, and stands for a dictionary parameter."""

    body: Type
    names: tuple[str, ...] = ()
    constraints: tuple[tuple[Entity, int], ...] = ()
    foreign: frozenset[int] = frozenset()


class Parameter:
    """A dictionary that a binding takes. `actual` is set if every use passes the same one."""

    __slots__ = ("actual", "cls", "variable")

    def __init__(self, cls: Entity, variable: Variable) -> None:
        self.cls, self.variable = cls, variable
        self.actual: Wanted | None = None


class InstanceUse(NamedTuple):
    instance: Entity
    context: tuple[Wanted, ...]


class Superclass(NamedTuple):
    """The dictionary of the superclass at `position` in that of a subclass."""

    of: Evidence
    position: int


class Wanted:
    """A needed dictionary. It is unknown if `evidence` stays None."""

    __slots__ = ("cls", "evidence", "type")

    def __init__(self, cls: Entity, type: Type) -> None:
        self.cls, self.type = cls, type
        self.evidence: Evidence | None = None


Evidence = Parameter | InstanceUse | Superclass

ARROW, LIST = base_type("->"), base_type("[]")
BOOL, CHAR, INT, INTEGER, DOUBLE = (
    Applied(base_type(name)) for name in ("Bool", "Char", "Int", "Integer", "Double")
)
STRING = Applied(LIST, (CHAR,))


def function_type(parameters: Sequence[Type], result: Type) -> Type:
    for parameter in reversed(parameters):
        result = Applied(ARROW, (parameter, result))
    return result


def applied(head: Entity | Type, arguments: tuple[Type, ...]) -> Type:
    if isinstance(head, Applied):
        return Applied(head.head, head.arguments + arguments)
    if isinstance(head, Foreign) or not (arguments or isinstance(head, Entity)):
        return head
    return Applied(head, arguments)


def shallow(type: Type) -> Type:
    """The type with the variables at its top replaced by what they are known to be."""
    while isinstance(type, Variable) and type.link is not None:
        type = type.link
    if isinstance(type, Applied) and isinstance(type.head, Variable) and type.head.link is not None:
        return applied(shallow(type.head), type.arguments)
    return type


def replace(type: Type, leaf: Callable[[Type], Type]) -> Type:
    """The type with `leaf` applied to everything that is not a constructor or an application."""
    type = shallow(type)
    if not isinstance(type, Applied):
        return leaf(type)
    if not type.arguments:
        return type
    arguments = tuple([replace(argument, leaf) for argument in type.arguments])
    if isinstance(type.head, Entity):
        return Applied(type.head, arguments)
    return applied(replace(type.head, leaf), arguments)


def substitute(type: Type, values: Sequence[Type]) -> Type:
    return replace(type, lambda leaf: values[leaf.position] if isinstance(leaf, Bound) else leaf)


def resolved(type: Type) -> Type:
    """Equal types are `==` in this form."""
    return replace(type, lambda leaf: leaf)


def leaves(type: Type) -> list[Type]:
    found: list[Type] = []
    stack = [type]
    while stack:
        type = shallow(stack.pop())
        if not isinstance(type, Applied):
            found.append(type)
            continue
        stack += reversed(type.arguments)
        if not isinstance(type.head, Entity):
            stack.append(type.head)
    return found


def split_function(type: Type) -> tuple[list[Type], Type]:
    """The arguments that the arrows of a type count, and its result."""
    parameters = []
    while isinstance(type := shallow(type), Applied) and type.head is ARROW and len(type.arguments) == 2:
        parameters.append(type.arguments[0])
        type = type.arguments[1]
    return parameters, type
