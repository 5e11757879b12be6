"""The notes on what the analysis could not do. They are no fault of the code, so they are kept short."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from strictlens.analysis.facts import Diagnostic, Function, Note
from strictlens.analysis.facts.codes import Severities
from strictlens.analysis.facts.wording import counted

_CODES = ("left-out", "bounded")
_PREFIX = "left out: "
# A comment that is meant for us and has no effect is the user's to mend.
_COMMENT = f"{_PREFIX}this comment"


def is_gap(diagnostic: Diagnostic, severities: Severities) -> bool:
    """To give one of these codes a severity is to ask for each of its notes."""
    return (
        diagnostic.code in _CODES
        and diagnostic.code not in severities
        and not diagnostic.message.startswith(_COMMENT)
    )


def folded(diagnostics: Sequence[Diagnostic], severities: Severities) -> list[Diagnostic]:
    """The same, but with one diagnostic for all the gaps, which has each of them as a note."""
    gaps = sorted((one for one in diagnostics if is_gap(one, severities)), key=lambda one: one.span)
    if len(gaps) < 2:
        return list(diagnostics)
    summary = gaps[0]._replace(
        message=f"Some hints may be missing in this file, for {len(gaps)} reasons.",
        notes=tuple(Note(one.span, one.message.removeprefix(_PREFIX)) for one in gaps),
    )
    return [summary, *(one for one in diagnostics if not is_gap(one, severities))]


class Coverage(NamedTuple):
    """Of the functions that take arguments, how many were understood in full; and the gaps not shown."""

    understood: int = 0
    functions: int = 0
    hidden: int = 0

    @staticmethod
    def of(functions: Iterable[Function], hidden: int) -> Coverage:
        statuses = [one.status for one in functions if one.arguments or one.status == "skipped"]
        return Coverage(statuses.count("exact"), len(statuses), hidden)


def coverage_line(files: Sequence[Coverage], verbose: bool) -> str:
    """Empty if nothing was left out."""
    understood, functions, hidden = Coverage(*map(sum, zip(*files, strict=True)))
    if understood == functions and not hidden:
        return ""
    share = f" ({100 * understood // functions}%)" if functions else ""
    advice = "" if verbose else "; --verbose says what was left out"
    return f"Understood {understood:,} of {counted(functions, 'function')} in full{share}{advice}.\n"
