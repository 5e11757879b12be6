"""Warnings, their explanations and their fixes. Private.

Most definitions need none of the machinery, so each part is imported when it is first called for.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from strictlens.analysis.facts import Diagnostic, Fix, Function, Note, Span
from strictlens.analysis.findings.survey import Survey, survey
from strictlens.analysis.queries import query

if TYPE_CHECKING:
    from strictlens.analysis.document import Definition, Document
    from strictlens.analysis.modules.user import UserModule

# Begins every comment that steers us.
MARKER = "strictlens:"


class Why(NamedTuple):
    """`span` is what is explained. Code in the texts stands in backquotes."""

    span: Span
    summary: str
    notes: tuple[Note, ...] = ()


def findings(document: Document, definition: Definition) -> list[Diagnostic]:
    """In source order, with those that a comment silences."""
    found: list[Diagnostic] = []
    seen = survey(definition)
    if seen and (seen.loops or seen.folds):
        from strictlens.analysis.findings.leaks import leaks

        found += leaks(document, seen)
    if seen and _may_hang(document, seen):
        from strictlens.analysis.findings.hangs import hangs

        found += hangs(document, seen)
    if _has_comments(document.module):
        from strictlens.analysis.findings.pins import lost_pins

        found += lost_pins(document, definition)
    return sorted(found, key=lambda diagnostic: diagnostic.span)


def file_findings(document: Document) -> list[Diagnostic]:
    """The comments that are meant for us and have no effect."""
    if not _has_comments(document.module):
        return []
    from strictlens.analysis.findings.directives import unread_comments

    return unread_comments(document)


def silenced(document: Document, diagnostic: Diagnostic) -> bool:
    if not _has_comments(document.module):
        return False
    from strictlens.analysis.findings.directives import is_ignored

    return is_ignored(document, diagnostic)


def why(document: Document, offset: int) -> Why | None:
    """About the parameter, or the argument of a call, that stands at the offset."""
    from strictlens.analysis.findings.calls import argument_at
    from strictlens.analysis.findings.explaining import parameter_at

    for definition in document.definitions(Span(offset, offset)):
        if found := parameter_at(document, definition, offset) or argument_at(document, definition, offset):
            return found
    return None


def reasons(document: Document, function: Function, phrases: Sequence[str] = ()) -> list[Why]:
    """One for each argument. In the notes, one without a name goes by its phrase, such as `the list`."""
    from strictlens.analysis.findings.explaining import parameters_of

    return parameters_of(document, function, phrases)


def fixes_at(document: Document, span: Span) -> list[Fix]:
    """Those of the findings that the span touches, then the other changes that are possible there."""
    from strictlens.analysis.findings.offers import offers

    found: dict[object, Fix] = {}
    for definition in document.definitions(span):
        touched = [one for one in _heeded(document, definition) if overlap(one.span, span)]
        for fix in [*(fix for one in touched for fix in one.fixes), *offers(document, definition, span)]:
            found.setdefault(frozenset(fix.edits), fix)
    return list(found.values())


def safe_fixes(document: Document, definition: Definition) -> list[Fix]:
    """For each finding, its first fix that is proved to keep the meaning."""
    safe = [[fix for fix in one.fixes if fix.keeps_meaning] for one in _heeded(document, definition)]
    return list(dict.fromkeys(fixes[0] for fixes in safe if fixes))


def overlap(left: Span, right: Span) -> bool:
    """A cursor at either end of a span touches it."""
    return left.start <= right.end and right.start <= left.end


def _may_hang(document: Document, seen: Survey) -> bool:
    if seen.has_endless_list or any(map(seen.is_value, seen.circles)):
        return True
    return bool(seen.circles) and any(one.diverges for one in document.functions(seen.program.entity))


def _heeded(document: Document, definition: Definition) -> list[Diagnostic]:
    return [one for one in findings(document, definition) if not silenced(document, one)]


@query
def _has_comments(module: UserModule) -> bool:
    return MARKER in module.parsed.text
