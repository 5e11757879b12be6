"""Runs the rule of each code that may apply, and gathers the fixes.

Most definitions need none of the machinery, so each part is imported when it is first called for.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from strictlens.analysis.engine.queries import query
from strictlens.analysis.facts import Diagnostic, Fix, Span, touches
from strictlens.analysis.facts.codes import Severities, with_severities
from strictlens.analysis.findings.forced_error import forced_errors
from strictlens.analysis.findings.never_returns import never_returning, never_returning_instances
from strictlens.analysis.heap.suspects import is_suspect
from strictlens.analysis.syntax.comments import MARKER

if TYPE_CHECKING:
    from strictlens.analysis.modules.user import UserModule
    from strictlens.analysis.strictness.document import Definition, Document


def findings(document: Document, definition: Definition) -> list[Diagnostic]:
    """In source order, with those that a comment silences."""
    found = never_returning(document, definition) + forced_errors(document, definition)
    # What never returns has a worse fault than its memory.
    if not found and is_suspect(definition):
        found += _leaks(document, definition)
    if _has_comments(document.module):
        from strictlens.analysis.findings.lost_strictness import lost_pins

        found += lost_pins(document, definition)
    return sorted(found, key=lambda diagnostic: diagnostic.span)


def _leaks(document: Document, definition: Definition) -> Iterator[Diagnostic]:
    from strictlens.analysis.findings.lazy_accumulator import chain_story
    from strictlens.analysis.findings.leaks import told, unfinished
    from strictlens.analysis.findings.retained_list import retention_story
    from strictlens.analysis.findings.stack_growth import stack_story
    from strictlens.analysis.heap.blame import own_leaks
    from strictlens.analysis.heap.leaks import DeepStack, ThunkChain

    for leak in own_leaks(definition):
        if isinstance(leak, ThunkChain):
            story = chain_story(document, definition, leak)
        else:
            story = stack_story(leak) if isinstance(leak, DeepStack) else retention_story(leak)
        yield told(document, definition, leak, story)
    yield from unfinished(document, definition)


def file_findings(document: Document) -> list[Diagnostic]:
    """Those about instances as a whole, and the comments that are meant for us and have no effect."""
    found = never_returning_instances(document)
    if _has_comments(document.module):
        from strictlens.analysis.findings.directives import unread_comments

        found += unread_comments(document)
    return found


def silenced(document: Document, diagnostic: Diagnostic) -> bool:
    if not _has_comments(document.module):
        return False
    from strictlens.analysis.findings.directives import is_ignored

    return is_ignored(document, diagnostic)


def fixes_at(document: Document, span: Span) -> list[Fix]:
    """Those of the findings that the span touches, then the other changes that are possible there."""
    from strictlens.analysis.fixes.offers import offers

    found: dict[object, Fix] = {}
    for definition in document.definitions(span):
        touched = [one for one in _heeded(document, definition) if touches(one.span, span)]
        for fix in [*(fix for one in touched for fix in one.fixes), *offers(document, definition, span)]:
            found.setdefault(frozenset(fix.edits), fix)
    return list(found.values())


def safe_fixes(document: Document, definition: Definition, severities: Severities) -> list[Fix]:
    """For each finding whose code is not off, its first fix that is proved to keep the meaning."""
    wanted = with_severities(_heeded(document, definition), severities)
    safe = [[fix for fix in one.fixes if fix.keeps_meaning] for one in wanted]
    return list(dict.fromkeys(fixes[0] for fixes in safe if fixes))


def _heeded(document: Document, definition: Definition) -> list[Diagnostic]:
    return [one for one in findings(document, definition) if not silenced(document, one)]


@query
def _has_comments(module: UserModule) -> bool:
    return MARKER in module.parsed.text
