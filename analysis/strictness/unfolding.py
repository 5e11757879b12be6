"""Takes apart the values that stand for a whole list or tree, and puts trees together again."""

from __future__ import annotations

from functools import reduce
from itertools import product
from typing import cast

from strictlens.analysis.strictness.regular import Regular
from strictlens.analysis.strictness.values import (
    BOTTOM,
    TOP,
    Data,
    Finite,
    Partial,
    Value,
    Values,
    any_falls_short,
    finite,
    interned,
    meet,
    only_field,
    placed,
    undefined_within,
)

_MOST_SPLIT_FACTORS = 3


def splits(value: Finite) -> list[tuple[Value, Value]]:
    """The heads and tails that such a list may have. It is never empty.

    Each factor of the element is owed to the head or to the tail. For example, a list of
    pairs at `fin(bot, bot)` may be `[(undefined, 1), (1, undefined)]`.
    """
    if value.element is BOTTOM:
        return [(BOTTOM, TOP), (TOP, value)]
    factors = _factors(value.element)[:_MOST_SPLIT_FACTORS]

    def share(owners: tuple[bool, ...], side: bool) -> Value:
        return reduce(
            meet, [f for f, owner in zip(factors, owners, strict=True) if owner == side], cast(Value, TOP)
        )

    return [(share(o, True), finite(share(o, False))) for o in product((True, False), repeat=len(factors))]


def _factors(value: Value) -> list[Value]:
    """The values whose meet it is, none of which is itself a meet of others."""
    if isinstance(value, Finite):
        return [finite(factor) for factor in _factors(value.element)]
    if isinstance(value, Data):
        fields = value.alternatives[0] or ()
        return [
            only_field(len(fields), i, factor) for i, field in enumerate(fields) for factor in _factors(field)
        ]
    return [] if value is TOP else [value]


def cases(value: Partial) -> list[tuple[int, Values]]:
    """The tag and the fields of each first constructor that it may have. One field bears the flaw."""
    if value.cases is None:
        found = []
        for tag, position in [value.flaw] if value.flaw else value.type.flaws(value.shape):
            types = value.type.fields(tag)
            found.append((tag, placed(len(types), position, undefined_within(types[position], value.shape))))
        value.cases = found
    return value.cases


def narrowed(value: Partial) -> list[Value]:
    """A value for each of its cases, which all who look at it will then see."""
    return [interned(Partial, value.type, value.shape, flaw) for flaw in value.type.flaws(value.shape)]


def folded(type: Regular, tag: int, fields: Values) -> Value | None:
    """A constructor with a flawed field, as a flawed tree."""
    shape = next((one for one in type.lazy_shapes if any_falls_short(fields, type, tag, one)), None)
    return undefined_within(type, shape) if shape else None
