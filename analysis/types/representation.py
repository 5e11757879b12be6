"""Types, schemes, and the evidence that a type has an instance."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from strictlens.analysis.modules.library import base_type
from strictlens.analysis.modules.module import Entity


class Variable:
    """A type that is still to be found or, once `rigid`, any type the caller likes.

    A `foreign` variable touches something unknown, which may fix it in ways we cannot see.
    It is therefore never defaulted, and no instance is assumed for it. A `vague` one is part
    of an unknown type, and may even be polymorphic.
    """

    __slots__ = ("foreign", "level", "link", "name", "rigid", "vague")

    def __init__(self, level: int, foreign: bool = False, name: str = "", rigid: bool = False) -> None:
        self.level, self.foreign, self.name, self.rigid = level, foreign, name, rigid
        self.vague = False
        self.link: Type | None = None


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


class Nested(NamedTuple):
    """A variable of a `Forall`. The number tells it from others of its name."""

    name: str
    number: int
    inferred: bool


class Forall(NamedTuple):
    """A polymorphic parameter or field. Its value is a function of the dictionaries of its constraints."""

    variables: tuple[Nested, ...]
    constraints: tuple[Constraint, ...]
    body: Type


FOREIGN = Foreign()
Type = Variable | Applied | Bound | Open | Foreign | Nested | Forall


class Constraint(NamedTuple):
    cls: Entity
    types: tuple[Type, ...]

    def map(self, change: Callable[[Type], Type]) -> Constraint:
        return Constraint(self.cls, tuple([change(type) for type in self.types]))


class Scheme(NamedTuple):
    """Each constraint stands for a dictionary parameter. The sets hold positions among the `names`."""

    body: Type
    names: tuple[str, ...] = ()
    constraints: tuple[Constraint, ...] = ()
    foreign: frozenset[int] = frozenset()
    vague: frozenset[int] = frozenset()
    # The variables that type applications skip; None if their order is not known.
    skipped: frozenset[int] | None = frozenset()


class Parameter:
    """A dictionary that a binding takes. `actual` is set if every use passes the same one.

    `variable` is what it is about: the last of the types, or a foreign one if that is no variable.
    """

    __slots__ = ("actual", "cls", "types", "variable")

    def __init__(self, cls: Entity, types: tuple[Type, ...]) -> None:
        self.cls, self.types = cls, types
        last = shallow(types[-1])
        self.variable = last if isinstance(last, Variable) else Variable(0, foreign=True)
        self.actual: Wanted | None = None


class Givens:
    """The constraints that hold in part of a definition. One without a parameter has no known dictionary."""

    __slots__ = ("own", "outer")

    def __init__(self, outer: Givens | None, own: list[tuple[Constraint, Parameter | None]]) -> None:
        self.outer, self.own = outer, own


class InstanceUse(NamedTuple):
    instance: Entity
    context: tuple[Wanted, ...]


class Superclass(NamedTuple):
    """The dictionary of the superclass at `position` in that of a subclass."""

    of: Evidence
    position: int


class Wanted:
    """A needed dictionary. It is unknown if `evidence` stays None."""

    __slots__ = ("cls", "evidence", "givens", "types")

    def __init__(self, cls: Entity, types: tuple[Type, ...], givens: Givens | None) -> None:
        self.cls, self.types, self.givens = cls, types, givens
        self.evidence: Evidence | None = None

    @property
    def type(self) -> Type:
        """What it is about: the last of the types."""
        return self.types[-1]


Evidence = Parameter | InstanceUse | Superclass

ARROW, LIST, EQUALITY = base_type("->"), base_type("[]"), base_type("~")
BOOL, CHAR, INT, INTEGER, DOUBLE = (
    Applied(base_type(name)) for name in ("Bool", "Char", "Int", "Integer", "Double")
)
STRING = Applied(LIST, (CHAR,))


def function_type(parameters: Sequence[Type], result: Type) -> Type:
    """A polymorphic result makes the whole polymorphic, so that no `Forall` follows an arrow."""
    if isinstance(result, Forall):
        return result._replace(body=function_type(parameters, result.body))
    for parameter in reversed(parameters):
        result = Applied(ARROW, (parameter, result))
    return result


def applied(head: Entity | Type, arguments: tuple[Type, ...]) -> Type:
    if isinstance(head, Applied):
        return Applied(head.head, head.arguments + arguments)
    if isinstance(head, Foreign) or not (arguments or isinstance(head, Entity)):
        return head
    return Applied(head, arguments)


def shallow(found: Type) -> Type:
    """The type with the variables at its top replaced by what they are known to be."""
    while type(found) is Variable:
        if found.link is None:
            return found
        found = found.link
    if type(found) is Applied and type(head := found.head) is Variable and head.link is not None:
        return applied(shallow(head), found.arguments)
    return found


def replace(type: Type, leaf: Callable[[Type], Type]) -> Type:
    """The type with `leaf` applied to everything that is not a constructor or an application."""
    type = shallow(type)
    if isinstance(type, Forall):
        return inside(type, lambda part: replace(part, lambda t: t if t in type.variables else leaf(t)))
    if not isinstance(type, Applied):
        return leaf(type)
    if not type.arguments:
        return type
    arguments = tuple([replace(argument, leaf) for argument in type.arguments])
    if isinstance(type.head, Entity):
        return Applied(type.head, arguments)
    return applied(replace(type.head, leaf), arguments)


def inside(type: Forall, change: Callable[[Type], Type]) -> Forall:
    return Forall(type.variables, tuple([one.map(change) for one in type.constraints]), change(type.body))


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
        if isinstance(type, Applied):
            stack += reversed(type.arguments)
            if not isinstance(type.head, Entity):
                stack.append(type.head)
        elif isinstance(type, Forall):
            stack.append(type.body)
        else:
            found.append(type)
    return found


def seal_of(type: Forall) -> str:
    """It is the same for two types whose values take the same dictionaries in the same order."""
    order = {
        leaf: i for i, leaf in enumerate(dict.fromkeys(x for x in leaves(type.body) if x in type.variables))
    }
    parts = [
        (cls.name, [order[leaf] for one in types for leaf in leaves(one) if leaf in order])
        for cls, types in type.constraints
    ]
    return f"forall {parts}"


def constructor_of(type: Type) -> Entity | None:
    type = shallow(type)
    return type.head if isinstance(type, Applied) and isinstance(type.head, Entity) else None


def make_foreign(*types: Type) -> None:
    for type in types:
        for leaf in leaves(type):
            if isinstance(leaf, Variable) and not leaf.rigid:
                leaf.foreign = True


def split_function(type: Type) -> tuple[list[Type], Type]:
    """The arguments that the arrows of a type count, and its result."""
    parameters = []
    while isinstance(type := shallow(type), Applied) and type.head is ARROW and len(type.arguments) == 2:
        parameters.append(type.arguments[0])
        type = type.arguments[1]
    return parameters, type
