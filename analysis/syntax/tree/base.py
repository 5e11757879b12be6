"""What all nodes share, and the five kinds of node that hold one another."""

from typing import Any, TypeVar, cast, dataclass_transform

_Class = TypeVar("_Class")
_OF_INSTANCES = ("__dict__", "__weakref__")


@dataclass_transform(eq_default=False)
def node(cls: type[_Class]) -> type[_Class]:
    """A record with slots, compared by identity. `__match_args__` lists its fields.

    It is what `dataclass(slots=True, eq=False)` makes, and by the same `exec`, in 0.14 ms against 0.55.
    With a hundred such classes, that is 40 ms of every start.
    """
    body: dict[str, Any] = {key: value for key, value in vars(cls).items() if key not in _OF_INSTANCES}
    own = tuple(cls.__annotations__)
    fields = (*getattr(cls, "__match_args__", ()), *own)
    defaults = getattr(cls, "_defaults", {}) | {name: body.pop(name) for name in own if name in body}
    parameters = ", ".join(f"{name}={name}" if name in defaults else name for name in fields)
    assignments = "; ".join(f"self.{name} = {name}" for name in fields)
    exec(f"def __init__(self, {parameters}): {assignments}", dict(defaults), body)
    body |= {"__slots__": own, "__match_args__": fields, "_defaults": defaults}
    return cast(type[_Class], type(cls.__name__, cls.__bases__, body))


def tuple_name(size: int) -> str:
    return f"({',' * (size - 1)})"


def unboxed_name(size: int) -> str:
    return "(#_#)" if size == 1 else f"(#{',' * (size - 1)}#)"


def sum_name(size: int, alternative: int | None = None) -> str:
    """Of an unboxed sum, or of one of its constructors."""
    return f"(#{'|'.join('_' * (position == alternative) for position in range(size))}#)"


@node
class Node:
    start: int
    end: int


class Type(Node):
    __slots__ = ()


class Expression(Node):
    __slots__ = ()


class Statement(Node):
    __slots__ = ()


class Pattern(Node):
    __slots__ = ()


class Declaration(Node):
    __slots__ = ()
