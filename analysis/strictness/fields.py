"""Wide records: finds the fields that a call needs, and selects one, without a step for each field."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from strictlens.analysis.strictness.runs import Caller, Code
from strictlens.analysis.strictness.values import BOTTOM, TOP, Data, Value, Values, data

_GROUPS = 4
# Each question costs as much as the record is wide.
_MOST_QUESTIONS = 256


def needed_fields(strict: Sequence[bool], undefined_on: Callable[[Value], bool]) -> tuple[int, ...]:
    """A call that may return with a whole group of fields undefined needs none of them."""
    # A value whose strict field is undefined is itself undefined.
    found = [i for i, is_strict in enumerate(strict) if is_strict]
    lazy = [i for i, is_strict in enumerate(strict) if not is_strict]
    pending = [lazy] if len(lazy) > 2 else _split(lazy)
    for _ in range(_MOST_QUESTIONS):
        if not pending:
            break
        group, fields = pending.pop(), [TOP] * len(strict)
        for position in group:
            fields[position] = BOTTOM
        if not undefined_on(data((tuple(fields),))):
            continue
        if len(group) == 1:
            found += group
        else:
            pending += _split(group)
    return tuple(sorted(found))


def _split(positions: list[int]) -> list[list[int]]:
    """The first group comes last."""
    size = max(len(positions) // _GROUPS, 1)
    return [positions[start : start + size] for start in range(0, len(positions), size)][::-1]


def selector_code(arity: int, position: int, general: Callable[[], Code]) -> Code:
    """Of a type with one constructor. The `general` code matches every field, so it is made on demand."""

    def code(machine: Caller, arguments: Values) -> Value:
        record = arguments[0] if arguments else None
        if record is BOTTOM or record is TOP:
            return record
        if isinstance(record, Data) and len(record.alternatives) == 1:
            fields = record.alternatives[0]
            if fields and len(fields) == arity:
                return machine.apply(fields[position], arguments[1:])
        return general()(machine, arguments)

    return code
