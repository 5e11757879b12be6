"""Conversion between offsets and positions."""

import re
from bisect import bisect_right

_LINE_BREAK = re.compile(r"\r\n?|\n")


class LineIndex:
    """Lines and columns count from 0, in code points. Only LF, CRLF and CR end a line."""

    __slots__ = ("_starts", "_text")

    def __init__(self, text: str) -> None:
        self._text = text
        self._starts = [0, *[match.end() for match in _LINE_BREAK.finditer(text)]]

    def __len__(self) -> int:
        return len(self._starts)

    def position(self, offset: int) -> tuple[int, int]:
        offset = max(0, min(offset, len(self._text)))
        line = bisect_right(self._starts, offset) - 1
        return line, offset - self._starts[line]

    def offset(self, line: int, column: int) -> int:
        """A position past the end of its line, or of the text, stands for that end."""
        if line >= len(self._starts):
            return len(self._text)
        line = max(0, line)
        return self._starts[line] + max(0, min(column, len(self.line(line))))

    def line(self, line: int) -> str:
        """The text of a line, without its line break."""
        end = self._starts[line + 1] if line + 1 < len(self._starts) else len(self._text)
        return self._text[self._starts[line] : end].rstrip("\r\n")
