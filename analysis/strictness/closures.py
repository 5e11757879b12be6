"""Keeps function values shallow, so that long actions stay exact and recursion still ends.

In a monad that wraps a function, each statement of a `do` block holds all those after it, and each
round of a loop holds the next. Neither kind of nesting needs to count:

- The result of a call is *named* by the call: it becomes the callee, waiting for more arguments.
- What one body builds is one level deeper than the body's variables, however it was put together.

Only a recursion that wraps its own argument, as with continuations, then nests without end.
"""

from __future__ import annotations

from collections.abc import Iterable

from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.values import (
    DEEPEST,
    EMPTY,
    FUNCTIONS,
    TOP,
    Cell,
    Choice,
    Closure,
    Data,
    Dictionary,
    Value,
    Values,
    interned,
)

# Each transformer of a stack adds levels of the library's own. They do not branch as the user's may.
_DEEPEST_IN_ALL = 5 * DEEPEST


class Counted(Closure):
    """`levels` is the part of its depth that the user's code has built."""

    __slots__ = ("levels", "whole")

    def __init__(self, symbol: Entity, held: Values) -> None:
        depth = levels = 0
        whole = True
        for one in held:
            if one.depth >= depth:
                depth = one.depth + 1
            if isinstance(one, _MEASURED) and one.levels > levels:
                levels = one.levels
            whole = whole and (one is TOP or is_whole(one))
        self.symbol, self.held = symbol, held
        self.depth, self.plain = depth, False
        self.levels: int = levels + (not symbol.in_library)
        self.whole: bool = whole


class Built(Choice):
    """A function that one body has built from its variables."""

    __slots__ = ("levels", "whole")

    def __init__(self, options: Values, depth: int, levels: int) -> None:
        super().__init__(options)
        self.depth, self.levels = depth, levels
        self.whole: bool = all(map(is_whole, options))


_MEASURED = (Counted, Built)


def _levels(values: Iterable[Value]) -> int:
    return max([one.levels for one in values if isinstance(one, _MEASURED)], default=0)


def is_whole(value: Value) -> bool:
    """Whether nothing in it, or held by it, is known to be undefined."""
    if value is TOP:
        return True
    if isinstance(value, _MEASURED):
        return value.whole
    if isinstance(value, Cell):
        return is_whole(value.head) and is_whole(value.tail)
    if isinstance(value, Data):
        return all(is_whole(field) for fields in value.alternatives for field in fields or ())
    return value is EMPTY or isinstance(value, Dictionary)


def is_too_deep(value: Value) -> bool:
    """For a closure to hold it."""
    if isinstance(value, _MEASURED):
        return value.depth >= _DEEPEST_IN_ALL or value.levels > DEEPEST
    return value.depth >= DEEPEST


def needs_a_name(result: Value, arguments: Values) -> bool:
    """Whether a call's result is a function that may have grown from an earlier result of the same call."""
    if not isinstance(result, (Closure, Choice)) or result in arguments:
        return False
    return isinstance(result, Choice) or result.depth > 1 + max([one.depth for one in arguments], default=-1)


def built_from(variables: list[Value], value: Value, in_library: bool) -> Value:
    """The value of a term over these variables."""
    if not isinstance(value, FUNCTIONS):
        return value
    depth = 1 + max([one.depth for one in variables], default=0)
    if value.depth <= depth and type(value) is not Choice:
        return value
    options = value.options if isinstance(value, Choice) else (value,)
    return interned(Built, options, depth, _levels(variables) + (not in_library))
