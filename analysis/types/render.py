"""Types as Haskell programmers write them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import count
from string import ascii_lowercase

from strictlens.analysis.modules.module import Entity
from strictlens.analysis.types.representation import (
    ARROW,
    CHAR,
    LIST,
    Applied,
    Forall,
    Nested,
    Parameter,
    Type,
    Variable,
    leaves,
    shallow,
)

_ANYWHERE, _BEFORE_ARROW, _ARGUMENT = range(3)


def _letters() -> Iterator[str]:
    return (letter + str(round or "") for round in count() for letter in ascii_lowercase)


class Renderer:
    """Gives each unnamed variable a name that none of `types` uses. An unknown type is `_`."""

    def __init__(self, *types: Type) -> None:
        variables = [leaf for type in types for leaf in leaves(type) if isinstance(leaf, Variable)]
        taken = {one.name for one in variables}
        self._fresh = (name for name in _letters() if name not in taken)
        self._names: dict[Variable, str] = {}
        for one in variables:
            self._leaf(one)

    def type(self, type: Type, place: int = _ANYWHERE) -> str:
        type = shallow(type)
        if isinstance(type, Forall):
            names = " ".join(one.name for one in type.variables)
            context: list[tuple[Entity, *tuple[Type, ...]]] = [(c.cls, *c.types) for c in type.constraints]
            text = f"forall {names}. " * bool(names) + self.qualified(context, type.body)
            return f"({text})" if place >= _BEFORE_ARROW else text
        if not isinstance(type, Applied):
            return self._leaf(type)
        head, arguments = type
        name = head.name if isinstance(head, Entity) else self._leaf(head)
        if head is LIST and arguments:
            return "String" if shallow(arguments[0]) == CHAR else f"[{self.type(arguments[0])}]"
        if name.startswith("(,") and len(arguments) == len(name) - 1:
            return f"({', '.join([self.type(argument) for argument in arguments])})"
        if head is ARROW and len(arguments) == 2:
            text = f"{self.type(arguments[0], _BEFORE_ARROW)} -> {self.type(arguments[1])}"
            return f"({text})" if place >= _BEFORE_ARROW else text
        words = [self.type(one, _ARGUMENT) for one in arguments]
        if name[0].isalnum() or name[0] in "_([\"'":
            text = " ".join([name, *words])
        else:
            text = f" {name} ".join(words) if len(words) == 2 else " ".join([f"({name})", *words])
        return f"({text})" if arguments and place == _ARGUMENT else text

    def _leaf(self, type: Type) -> str:
        if isinstance(type, Nested):
            return type.name
        if not isinstance(type, Variable) or (type.foreign and not type.name):
            return "_"
        if type not in self._names:
            self._names[type] = type.name or next(self._fresh)
        return self._names[type]

    def constraint(self, cls: Entity, *types: Type) -> str:
        return self.type(Applied(cls, types))

    def qualified(self, constraints: Iterable[tuple[Entity, *tuple[Type, ...]]], type: Type) -> str:
        context = [self.constraint(*one) for one in constraints]
        prefix = (
            f"({', '.join(context)}) => " if len(context) > 1 else "".join(f"{one} => " for one in context)
        )
        return prefix + self.type(type)


def shown_context(parameters: Iterable[Parameter], type: Type) -> list[tuple[Entity, *tuple[Type, ...]]]:
    """The constraints that say something of the variables in a type."""
    mentioned = {leaf for leaf in leaves(type) if isinstance(leaf, Variable) and not leaf.foreign}
    return [
        (one.cls, *one.types)
        for one in parameters
        if any(leaf in mentioned for part in one.types for leaf in leaves(part))
    ]
