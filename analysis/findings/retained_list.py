"""The `retained-list` diagnostic."""

from __future__ import annotations

from strictlens.analysis.findings.leaks import Story, first_line
from strictlens.analysis.heap.leaks import RetainedList


def retention_story(retained: RetainedList) -> Story:
    first, second = first_line(retained.first_pass), first_line(retained.second_pass)
    message = (
        "A list that is made as it is used stays in memory in full, because a second pass needs it "
        "from its start. To cure it, compute both results in one strict fold, or make the list twice."
    )
    notes = [(first, "This pass makes the cells."), (second, "This pass keeps them alive until its turn.")]
    return Story("retained-list", message, [second, first], notes)
