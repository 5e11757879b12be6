"""The verdict on an argument that is not always evaluated, read off the paths through its function."""

from __future__ import annotations

import re
from collections.abc import Iterable

from strictlens.analysis.explain.tracing import Trace, Way
from strictlens.analysis.facts import Note
from strictlens.analysis.facts.lines import Lines
from strictlens.analysis.facts.wording import listed

_MOST_LINES = 3


def path_verdict(traced: Trace, subject: str, lines: Lines) -> str:
    """A sentence. It says "only" where every mention of the argument is accounted for."""

    def numbers(notes: Iterable[Note]) -> list[str]:
        return list(dict.fromkeys(str(lines.locate(note.span.start)[0]) for note in notes))

    ways, used = traced.ways, numbers(traced.uses)
    if doubt := ways.get(Way.UNKNOWN) or ways.get(Way.DOUBTFUL) or ways.get(Way.RECURSIVE):
        if absent := ways.get(Way.ABSENT):
            return (
                f"{subject} is evaluated on some paths at most: {_at(numbers([absent]))} can do without it."
            )
        cause = re.sub(rf"(?i) {re.escape(subject)}\.$", " it.", doubt.message)
        cause = re.sub("^This ", "the ", cause)
        return f"{subject}: unknown, because at {_at(numbers([doubt]))} {cause[0].lower()}{cause[1:]}"
    if not used:
        if Way.STORED in ways:
            return f"{subject} is only stored in the result."
        return f"{subject} is never used." if ways else f"{subject} is not proved to be evaluated."
    if not ways:
        return f"{subject} is evaluated at {_at(used)}, but that is not proved to be reached."
    if ways.keys() == {Way.PASSED_ON}:
        return f"{subject} is evaluated at {_at(used)}; elsewhere it is passed on to the next call."
    elsewhere = "; elsewhere it is only stored in the result" if Way.STORED in ways else ""
    return f"{subject} is evaluated only on the path{'s' * (len(used) > 1)} through {_at(used)}{elsewhere}."


def _at(lines: list[str]) -> str:
    shown = lines[:_MOST_LINES] + ["others"] * (len(lines) > _MOST_LINES)
    return f"line{'s' * (len(lines) > 1)} {listed(shown)}"
