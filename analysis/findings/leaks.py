"""What the three kinds of leak have in common as diagnostics."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Site
from strictlens.analysis.facts import Diagnostic, Fix, Note
from strictlens.analysis.heap.leaks import Leak
from strictlens.analysis.heap.search import is_worth_a_search, search

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document

_MOST_NOTES = 8


class Story(NamedTuple):
    code: str
    message: str
    # Where the mark may stand, best first.
    marks: Iterable[Site | None]
    notes: Iterable[tuple[Site | None, str]]
    fixes: tuple[Fix, ...] = ()


def told(document: Document, definition: Definition, leak: Leak, story: Story) -> Diagnostic:
    """The mark stands in the definition, and the notes anywhere in its file."""
    found = lowered(definition)
    assert found is not None
    marks = [
        site for site in (*story.marks, *leak.trail) if site and any(e.contains(site) for e in found.extent)
    ]
    notes = [
        Note(document.span(site), text)
        for site, text in story.notes
        if site and site.chunk in document.module.starts
    ]
    return Diagnostic(
        story.code,
        "hint" if leak.doubt else "warning",
        document.span(first_line(marks[0]) if marks else found.binding.local.site),
        story.message,
        definition.name,
        tuple(dict.fromkeys(notes))[:_MOST_NOTES],
        story.fixes,
    )


def unfinished(document: Document, definition: Definition) -> Iterator[Diagnostic]:
    found = lowered(definition)
    if found and is_worth_a_search(definition) and search(definition).is_overwhelmed:
        message = (
            f"`{definition.name}` has too many branches to try them all, so a leak in one may be missed."
        )
        yield Diagnostic(
            "bounded", "information", document.span(found.binding.local.site), message, definition.name
        )


def first_line(site: Site) -> Site:
    """The site of a statement's `>>=` runs to the end of its block."""
    return site._replace(end=site.start + len(site.text.partition("\n")[0].rstrip()))


def quoted(name: str | None, otherwise: str) -> str:
    return f"`{name}`" if name else otherwise
