"""Finds the one stretch in which two texts differ."""

from collections.abc import Callable
from typing import NamedTuple


class Edit(NamedTuple):
    """The old text's `start:old_end` became the new text's `start:new_end`."""

    start: int
    old_end: int
    new_end: int


def find_edit(old: str, new: str) -> Edit:
    shorter, old_size, new_size = min(len(old), len(new)), len(old), len(new)
    prefix = _longest(shorter, lambda low, high: new.startswith(old[low:high], low))
    suffix = _longest(
        shorter - prefix,
        lambda low, high: new.startswith(old[old_size - high : old_size - low], new_size - high),
    )
    return Edit(prefix, old_size - suffix, new_size - suffix)


def _longest(limit: int, agree: Callable[[int, int], bool]) -> int:
    """Bisects, so that the characters are compared by `str` and not one by one."""
    low, high = 0, limit
    while low < high:
        middle = (low + high + 1) // 2
        if agree(low, middle):
            low = middle
        else:
            high = middle - 1
    return low
