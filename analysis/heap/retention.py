"""Finds a list that is made as it is used, and is then used again from its start."""

from __future__ import annotations

from strictlens.analysis.core.terms import Site
from strictlens.analysis.heap.choices import FEW, MANY, Plan
from strictlens.analysis.heap.leaks import RetainedList
from strictlens.analysis.heap.loops import trail
from strictlens.analysis.heap.objects import Cell, Frame, Key, Thunk, Unknown, settled
from strictlens.analysis.heap.run import Run
from strictlens.analysis.heap.runner import Runner

_SHORTEST = 3


def retained(run: Run) -> dict[Key, tuple[int, Cell]]:
    """By the code of the later pass: how many cells were made between two passes, and the first of them."""
    found: dict[Key, tuple[int, Cell]] = {}
    for cell in [] if run.has_handler else run.cells:
        if cell.first_read and cell.last_read and cell.first_read[1] is not cell.last_read[1]:
            frame, length = cell.last_read[1], _made_between(cell, cell.first_read[0], cell.last_read[0])
            key = (frame.function.code if frame.function else frame.program.definition.binding, frame.centre)
            if length >= _SHORTEST and length > found.get(key, (0,))[0]:
                found[key] = length, cell
    return found


def _made_between(cell: Cell, start: int, end: int) -> int:
    count = 0
    while cell.fields and count < 4 * MANY:
        tail = cell.fields[1]
        following = settled(tail)
        is_made_later = isinstance(tail, Unknown) or (isinstance(tail, Thunk) and tail.forced > start)
        if not (is_made_later and isinstance(following, Cell) and following.first_read):
            break
        if not start < following.first_read[0] < end:
            break
        cell, count = following, count + 1
    return count


def judge_retention(runner: Runner, plan: Plan, key: Key, length: int) -> RetainedList | None:
    """Only a list that is counted out matters: any other is in memory already."""
    longer, cell = retained(runner.run(plan._replace(counted_rounds=MANY))).get(key, (0, None))
    if cell is None or longer < length + (MANY - FEW) // 2:
        return None
    assert cell.first_read and cell.last_read
    first, second = cell.first_read[1], cell.last_read[1]
    return RetainedList(key, _site(first), _site(second), trail(second), None)


def _site(frame: Frame) -> Site:
    return frame.centre.site if frame.centre else (trail(frame) or [frame.program.definition.binding.site])[0]
