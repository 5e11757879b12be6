"""The verdict on an argument that is not always evaluated, read off the paths through its function."""

from __future__ import annotations

import re

from strictlens.analysis.explain.tracing import Trace, Way
from strictlens.analysis.facts import Note
from strictlens.analysis.facts.lines import Lines
from strictlens.analysis.facts.wording import listed

_MOST_LINES = 3


def path_verdict(traced: Trace, subject: str, lines: Lines) -> str:
    """A sentence. It says "only" where every mention of the argument is accounted for."""

    def where(*notes: Note) -> str:
        numbers = list(dict.fromkeys(str(lines.locate(note.span.start)[0]) for note in notes))
        shown = numbers[:_MOST_LINES] + ["others"] * (len(numbers) > _MOST_LINES)
        return f"line{'s' * (len(numbers) > 1)} {listed(shown)}"

    ways, uses = traced.ways, traced.uses
    if doubt := ways.get(Way.UNKNOWN) or ways.get(Way.DOUBTFUL) or ways.get(Way.RECURSIVE):
        if Way.ABSENT in ways:
            return (
                f"{subject} is evaluated on some paths at most: {where(ways[Way.ABSENT])} can do without it."
            )
        cause = re.sub(rf"(?i) {re.escape(subject)}\.$", " it.", doubt.message).replace("This ", "the ")
        return f"{subject}: unknown, because at {where(doubt)} {cause[0].lower()}{cause[1:]}"
    if not uses:
        if Way.STORED in ways:
            return f"{subject} is only stored in the result."
        return f"{subject} is never used." if ways else f"{subject} is not proved to be evaluated."
    path = f"{subject} is evaluated only on the path{'s' * (where(*uses)[4] == 's')} through {where(*uses)}"
    if Way.STORED in ways:
        return f"{path}; elsewhere it is only stored in the result."
    if ways.keys() == {Way.PASSED_ON}:
        return f"{subject} is evaluated at {where(*uses)}; elsewhere it is passed on to the next call."
    return (
        f"{path}."
        if ways
        else f"{subject} is evaluated at {where(*uses)}, but that is not proved to be reached."
    )
