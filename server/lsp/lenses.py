"""Code lenses: what a save has shown of a function beyond its hints.

A lens takes up a line in the editor, so taking it away at the next keystroke would make the text jump.
It stays until the next save, and says that it is about the saved text.
"""

from __future__ import annotations

from collections.abc import Iterable

from lsprotocol import types

from strictlens.analysis.facts import Function, Span
from strictlens.server.lsp.buffer import Buffer
from strictlens.server.lsp.session import Session

_MOST_CHARACTERS = 80
_CURRENT, _OUTDATED = "Also evaluates", "As last saved, also evaluates"


def insights_of(functions: Iterable[Function]) -> dict[int, str]:
    """By the offset of each function's name."""
    return {one.span.start: _joined(one.insights) for one in functions if one.insights}


def code_lenses(session: Session, buffer: Buffer) -> list[types.CodeLens]:
    if not (buffer.settings.hints.lens and buffer.insights):
        return []
    lead = _CURRENT if session.results(buffer).saved else _OUTDATED
    # A command without a name is a label.
    return [
        types.CodeLens(buffer.text.range(Span(offset, offset)), types.Command(f"{lead} {text}", ""))
        for offset, text in sorted(buffer.insights.items())
    ]


def _joined(insights: tuple[str, ...]) -> str:
    """The first, and as many more as fit."""
    count = len(insights)
    while count > 1 and len(f"{_CURRENT} {'; '.join(insights[:count])}") > _MOST_CHARACTERS:
        count -= 1
    return "; ".join(insights[:count])
