"""Lines and columns of a text that does not change."""

from __future__ import annotations

import re
from bisect import bisect_right

# The three line ends of editors and of LSP. `str.splitlines` knows more, and would count differently.
LINE_END = re.compile(r"\r\n|\r|\n")


def line_start(text: str, offset: int) -> int:
    return max(text.rfind("\n", 0, offset), text.rfind("\r", 0, offset)) + 1


def newline(text: str) -> str:
    """The way that its first line ends."""
    first = LINE_END.search(text)
    return first[0] if first else "\n"


class Lines:
    """Both count from 1, and a column counts code points."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._starts = [0, *(end.end() for end in LINE_END.finditer(text))]

    def locate(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._starts, offset)
        return line, offset - self._starts[line - 1] + 1

    def between(self, start: int, end: int) -> str:
        return self._text[start:end]

    def text(self, line: int) -> str:
        """Without its line end."""
        end = self._starts[line] if line < len(self._starts) else None
        return self._text[self._starts[line - 1] : end].rstrip("\r\n")

    def adapted(self, insertion: str) -> str:
        """With its lines ending as the first line of this text does."""
        return LINE_END.sub(newline(self._text), insertion)
