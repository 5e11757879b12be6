"""The places in the source that explain each argument's verdict, as plain text."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.explain.arguments import argument_at
from strictlens.analysis.explain.lambdas import lambda_parameter_at
from strictlens.analysis.explain.parameters import parameter_at
from strictlens.analysis.facts import Span, Why
from strictlens.analysis.facts.lines import Lines
from strictlens.analysis.facts.sections import labelled

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

_MOST_NOTES = 6


def why(document: Document, offset: int) -> Why | None:
    """About the parameter, or the argument of a call, that stands at the offset."""
    for definition in document.definitions(Span(offset, offset)):
        for look in (parameter_at, lambda_parameter_at, argument_at):
            if found := look(document, definition, offset):
                return found
    return None


def places(document: Document, verdicts: list[Why]) -> str:
    """Empty if there is nothing to point at. Each argument has a note before any has two."""
    found = [one.notes for one in verdicts]
    ranked = sorted((rank, position) for position, notes in enumerate(found) for rank in range(len(notes)))
    kept = sorted((position, rank) for rank, position in ranked[:_MOST_NOTES])
    lines = Lines(document.source.text)
    items = [
        ("line {}:{}".format(*lines.locate(span.start)), message)
        for span, message in dict.fromkeys(found[position][rank] for position, rank in kept)
    ]
    if len(ranked) > _MOST_NOTES:
        items.append(("…", "The hover on a parameter gives all of its places."))
    return f"Why?\n{labelled(items)}" if items else ""
