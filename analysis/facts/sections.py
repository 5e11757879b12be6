"""The pieces of an explanation, and their form as plain text."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import Literal, NamedTuple

from strictlens.analysis.facts import Span

_WIDTH = 100
_INDENT = "  "


class Section(NamedTuple):
    """Plain text, not markup. A table has `rows`, the first its heading; the others have `lines`."""

    kind: Literal["code", "text", "list", "table"]
    lines: tuple[str, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()

    def text(self) -> str:
        """For a fixed-width font."""
        if self.kind == "table":
            return "\n".join(_table(self.rows))
        return "\n".join(piece for line in self.lines for piece in wrapped(line, _WIDTH, 2 * _INDENT))


class Hover(NamedTuple):
    span: Span
    sections: list[Section]


class Explained(NamedTuple):
    """One function, in each form that `explain` offers."""

    name: str
    text: str
    data: dict[str, object]
    svg: str | None
    why_not_drawn: str | None


def prose(*lines: str) -> Section:
    return Section("text", lines)


def labelled(items: Sequence[tuple[str, str]]) -> str:
    """Each text beside its label, and wrapped clear of it."""
    width = max(len(label) for label, _ in items)
    hanging = " " * (width + 2 * len(_INDENT))
    lines = (f"{_INDENT}{label:{width}}{_INDENT}{text}" for label, text in items)
    return "\n".join(piece for line in lines for piece in wrapped(line, _WIDTH, hanging))


def wrapped(text: str, width: int, hanging: str = "") -> list[str]:
    return textwrap.wrap(
        text, width, subsequent_indent=hanging, break_long_words=False, break_on_hyphens=False
    )


def _table(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    while sum(widths) > _WIDTH - len(_INDENT) * len(widths):
        widths[widths.index(max(widths))] -= 1
    lines = []
    for row in (rows[0], ["-" * width for width in widths], *rows[1:]):
        cells = [wrapped(cell, width) for cell, width in zip(row, widths, strict=True)]
        for depth in range(max(map(len, cells))):
            pieces = ["".join(cell[depth : depth + 1]) for cell in cells]
            lines.append("".join(_INDENT + piece for piece in map(str.ljust, pieces, widths)).rstrip())
    return lines
