"""Matches an abstract value against a pattern, as far as a trace needs it."""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Pattern
from strictlens.analysis.strictness.places import evaluates
from strictlens.analysis.strictness.values import BOTTOM, INFINITE, TOP, Cell, Data, Finite, Value, Values


def cause(stop: Pattern, clause: core.Clause) -> str:
    if not isinstance(stop, core.Bang):
        return "matching this pattern"
    if not stop.implicit:
        return "this bang"
    # The clause that stands for an empty `case` has no place of its own.
    return "this case" if stop.site == clause.site else "the Strict extension"


def _fields(pattern: core.Deconstruct, value: Value) -> Values | None:
    """None if the value cannot have the constructor."""
    constructor = pattern.constructor
    if constructor.form == "newtype":
        return (value,)
    if isinstance(value, Data) and len(value.alternatives) == len(constructor.arities):
        return value.alternatives[constructor.tag]
    if constructor.form == "list" and (value is INFINITE or isinstance(value, Cell | Finite)):
        if not constructor.arity:
            return None
        if isinstance(value, Cell):
            return value.head, value.tail
        return (value.element, TOP) if isinstance(value, Finite) else (TOP, INFINITE)
    return (TOP,) * constructor.arity


def may_match(pattern: Pattern, value: Value) -> bool:
    return not isinstance(pattern, core.Deconstruct) or _fields(pattern, value) is not None


def bind(pattern: Pattern, value: Value, known: dict[Local, Value]) -> Pattern | None:
    """Notes the variables whose value is known, and gives the pattern at which the match stops."""
    if value is TOP:
        return None
    if value is BOTTOM and evaluates(pattern) and not isinstance(pattern, core.Bind | core.Typed):
        return pattern
    match pattern:
        case core.Bind():
            known[pattern.local] = value
            return bind(pattern.inner, value, known) if pattern.inner else None
        case core.Bang() | core.Typed():
            return bind(pattern.inner, value, known)
        case core.Lazy() if value is BOTTOM:
            known.update(dict.fromkeys(core.pattern_locals(pattern), BOTTOM))
        case core.Lazy():
            bind(pattern.inner, value, known)
        case core.Deconstruct():
            fields = zip(pattern.fields, _fields(pattern, value) or (), strict=False)
            return next(filter(None, (bind(inner, field, known) for inner, field in fields)), None)
    return None
