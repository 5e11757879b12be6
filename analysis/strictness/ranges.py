"""What the literal bounds of a range say about its length, at the library's own types."""

from __future__ import annotations

from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.modules.library import BASE, base_value
from strictlens.analysis.strictness.values import INFINITE, TOP, Value, cons, dictionary

_FROM, _FROM_TO = base_value("enumFrom"), base_value("enumFromTo")
_MOST_DIGITS = 9


class Shape(NamedTuple):
    """The range is at most `value` if its Enum dictionary is one of `instances`."""

    value: Value
    instances: frozenset[Value]


def _at(*types: str) -> frozenset[Value]:
    return frozenset(dictionary(BASE.entity("instance", f"Enum {type}"), ()) for type in types)


# `[0 ..]` does end at Int, but counting through 64 bits takes centuries.
_ENDLESS = Shape(INFINITE, _at("Int"))
_NOT_EMPTY = Shape(cons(TOP, TOP), _at("Int", "Integer", "Double", "Char"))


def range_shape(call: core.Apply) -> Shape | None:
    callee = call.function.entity if isinstance(call.function, core.Global) else None
    if callee is not _FROM and callee is not _FROM_TO:
        return None
    match [_position(bound) for bound in call.arguments]:
        case [int()] if callee is _FROM:
            return _ENDLESS
        case [int(first), int(last)] if callee is _FROM_TO and first <= last:
            return _NOT_EMPTY
    return None


def _position(bound: core.Term) -> int | None:
    literal = bound.inner if isinstance(bound, core.Annotated) else bound
    text = literal.site.text
    if isinstance(literal, core.Text) and text[0] == "'" and len(text) == 3:
        return ord(text[1])
    return core.whole_number(bound, _MOST_DIGITS)
