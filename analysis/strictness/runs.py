"""The pieces that terms are compiled to: Python functions from a frame to an abstract value."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from operator import itemgetter
from typing import Any, Protocol

from strictlens.analysis.modules.members import Constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.regular import Regular
from strictlens.analysis.strictness.unfolding import folded
from strictlens.analysis.strictness.values import (
    BOTTOM,
    EMPTY,
    TOP,
    Value,
    Values,
    cons,
    data,
    join,
    truncated,
)


class Caller(Protocol):
    """The one knot: the machine runs compiled code, which has the machine make its calls."""

    failure: Value
    # Whether a constructor keeps track of the flaws in a tree, which typing does not pay for.
    deep: bool
    value: Callable[[tuple[Entity, Values]], Value]

    def apply(self, function: Value, arguments: Values) -> Value: ...

    def closure(self, symbol: Entity, held: Values) -> Value: ...


# A frame holds the machine, whether a guard may have fallen through, and then the variables.
Frame = list[Any]
MACHINE, FELL, FIRST_VARIABLE = range(3)

Run = Callable[[Frame], Value]
# What a symbol does with any number of arguments.
Code = Callable[[Caller, Values], Value]

# Which constructor a value has is worth knowing for Bool, Maybe and the like.
_MOST_TRACKED_CONSTRUCTORS = 4


def top(frame: Frame) -> Value:
    return TOP


def fall(frame: Frame) -> Value:
    frame[FELL] = True
    return BOTTOM


def fail(frame: Frame) -> Value:
    failure: Value = frame[MACHINE].failure
    return failure


def constant(value: Value) -> Run:
    return top if value is TOP else lambda frame: value


def slot(position: int) -> Run:
    return itemgetter(position)


def gather(runs: Sequence[Run]) -> Callable[[Frame], Values]:
    match runs:
        case []:
            return lambda frame: ()
        case [a]:
            return lambda frame: (a(frame),)
        case [a, b]:
            return lambda frame: (a(frame), b(frame))
        case [a, b, c]:
            return lambda frame: (a(frame), b(frame), c(frame))
    return lambda frame: tuple([run(frame) for run in runs])


def call(symbol: Entity, arguments: Sequence[Run]) -> Run:
    values = gather(arguments)
    return lambda frame: frame[MACHINE].value((symbol, values(frame)))


def apply(callee: Run, arguments: Sequence[Run]) -> Run:
    if not arguments or callee is top:
        return callee
    values = gather(arguments)

    def run(frame: Frame) -> Value:
        function: Value = callee(frame)
        if function is not TOP and function is not BOTTOM:
            function = frame[MACHINE].apply(function, values(frame))
        return function

    return run


def after(forced: Sequence[Run], body: Run) -> Run:
    """`body`, unless one of `forced` is undefined."""
    match [run for run in forced if run is not top]:
        case []:
            return body
        case [a]:
            return lambda frame: BOTTOM if a(frame) is BOTTOM else body(frame)
        case [a, b]:
            return lambda frame: BOTTOM if a(frame) is BOTTOM or b(frame) is BOTTOM else body(frame)
        case [a, *others]:
            return after([a], after(others, body))
    raise AssertionError


def first_of(options: Sequence[Run]) -> Run:
    """Each option is reached if the one before may fall through. So may the whole, if the last does."""
    if len(options) == 1:
        return options[0]

    def run(frame: Frame) -> Value:
        fell_before = frame[FELL]
        result: Value = BOTTOM
        for option in options:
            frame[FELL] = False
            result = join(result, option(frame))
            if not frame[FELL] or result is TOP:
                frame[FELL] = fell_before
                break
        return result

    return run


def construct(constructor: Constructor, arguments: Sequence[Run]) -> Run:
    fields, entity = gather(arguments), constructor.entity
    if not _may_be_tree(constructor):
        return lambda frame: build(constructor, fields(frame))

    def run(frame: Frame) -> Value:
        machine: Caller = frame[MACHINE]
        return machine.value((entity, fields(frame))) if machine.deep else build(constructor, fields(frame))

    return run


def _may_be_tree(constructor: Constructor) -> bool:
    """One of the user's types may be recursive by way of another."""
    return constructor.form == "recursive" or (
        constructor.form == "data" and not constructor.entity.in_library
    )


def if_deep(compile: Callable[[], tuple[Run, int]]) -> Run:
    """`TOP`, except on a deep machine. Only that calls `compile`, for the run and the frame's new size."""
    compiled = cache(compile)

    def run(frame: Frame) -> Value:
        if not frame[MACHINE].deep:
            return TOP
        body, size = compiled()
        frame += [TOP] * (size - len(frame))
        return body(frame)

    return run


def constructor_body(constructor: Constructor, type: Regular | None) -> Run:
    """For a frame that holds just the fields."""

    def run(frame: Frame) -> Value:
        fields = tuple(frame[FIRST_VARIABLE:])
        value = build(constructor, fields)
        if type and "spine" in type.shapes and frame[MACHINE].deep and value is not BOTTOM:
            return folded(type, constructor.tag, fields) or value
        return value

    return run


def build(constructor: Constructor, fields: Values) -> Value:
    if constructor.form == "list":
        return cons(*fields) if fields else EMPTY
    if constructor.form == "newtype":
        return fields[0]
    if True in constructor.strict and any(
        s and f is BOTTOM for s, f in zip(constructor.strict, fields, strict=True)
    ):
        return BOTTOM
    count = len(constructor.arities)
    if constructor.form == "recursive":
        return data((tuple([truncated(field, 0) for field in fields]),)) if count == 1 else TOP
    if count > _MOST_TRACKED_CONSTRUCTORS:
        return TOP
    return data((None,) * constructor.tag + (fields,) + (None,) * (count - constructor.tag - 1))


def ignores_fields(constructor: Constructor) -> bool:
    """Whether `build` gives `TOP` whatever the fields are."""
    count = len(constructor.arities)
    untracked = count > (1 if constructor.form == "recursive" else _MOST_TRACKED_CONSTRUCTORS)
    return untracked and True not in constructor.strict
