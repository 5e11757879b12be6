"""Applies to a text, in memory, the fixes that are proved to keep its meaning."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from strictlens.analysis.api import File
from strictlens.analysis.facts import Diagnostic, Edit, Fix, Span
from strictlens.analysis.facts.codes import Severities
from strictlens.server.files import FileError, Fixed, Saved

# One fix may hide another or make it possible. The limit only guards against fixes that undo each other.
_MAX_ROUNDS = 10


def fix(document: File, old: Saved, severities: Severities) -> Fixed | None:
    """Leaves the fixed text open as `document`. None if there is nothing to fix."""
    before = document.gather_all({}).diagnostics
    new, count = old, 0
    for _ in range(_MAX_ROUNDS):
        fixes = compatible(
            one for each in document.definitions() for one in document.safe_fixes(each, severities)
        )
        if not fixes:
            break
        new = new.edited(dict.fromkeys(edit for one in fixes for edit in one.edits))
        count += len(fixes)
        document.replace(new.text)
    if not count:
        return None
    if _harm(document.gather_all({}).diagnostics) - _harm(before):
        document.replace(old.text)
        raise FileError("not fixed: the fixes would break the code, which is a fault in strictlens")
    return Fixed(old, new, count)


def compatible(fixes: Iterable[Fix]) -> list[Fix]:
    """Each fix whose edits are equal to, or clear of, those of the fixes before it."""
    chosen = []
    edits: set[Edit] = set()
    replaced: list[Span] = []
    for one in fixes:
        fresh = [edit for edit in one.edits if edit not in edits]
        # Two insertions never overlap, and nearly all edits are insertions.
        if fresh and not any(
            _overlap(edit.span, other)
            for edit in fresh
            for other in (replaced if edit.span.start == edit.span.end else (each.span for each in edits))
        ):
            chosen.append(one)
            edits.update(fresh)
            replaced += [edit.span for edit in fresh if edit.span.start < edit.span.end]
    return chosen


def _overlap(one: Span, other: Span) -> bool:
    return one.start < other.end and other.start < one.end


def _harm(diagnostics: list[Diagnostic]) -> Counter[str]:
    """Text that cannot be read is an error only where that is certain, and is left out elsewhere."""
    return Counter(one.code for one in diagnostics if one.severity == "error" or one.code == "left-out")
