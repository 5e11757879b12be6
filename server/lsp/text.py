"""A buffer's text, and the conversion between offsets and an editor's positions."""

from __future__ import annotations

from bisect import bisect_right
from typing import NamedTuple

from lsprotocol import types

from strictlens.analysis.facts import Span
from strictlens.analysis.facts.lines import LINE_END

# For each position encoding: the codec, and the bytes in one unit.
ENCODINGS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Change(NamedTuple):
    """What an edit did: `replaced`, in the older text, became `length` characters."""

    replaced: Span
    length: int

    def moved(self, offset: int) -> int | None:
        """Where the character at `offset` is now, unless it was replaced."""
        start, end = self.replaced
        if offset < start:
            return offset
        return offset + self.length - (end - start) if offset >= end else None

    def carried(self, marks: dict[int, str]) -> dict[int, str]:
        """The same texts at their new offsets, without those whose place is gone."""
        return {moved: text for offset, text in marks.items() if (moved := self.moved(offset)) is not None}


class Text:
    """Line starts are counted from the beginning up to the last edit, and from the end after it.

    So typing renumbers no lines, however many follow.
    """

    def __init__(self, string: str, encoding: str) -> None:
        self.string = string
        self._codec, self._unit = ENCODINGS[encoding]
        self._starts = [0, *(end.end() for end in LINE_END.finditer(string))]
        self._gap = len(self._starts)

    def offset(self, position: types.Position) -> int:
        """Past the end of a line is its end; inside a character is its start."""
        if position.line >= len(self._starts):
            return len(self.string)
        start = self._start(position.line)
        line = self.string[start : self._start(position.line + 1)].rstrip("\r\n")[: position.character]
        if line.isascii():
            return start + len(line)
        count = bisect_right(range(len(line) + 1), position.character, key=lambda n: self._width(line[:n]))
        return start + count - 1

    def span(self, within: types.Range) -> Span:
        return Span(*sorted((self.offset(within.start), self.offset(within.end))))

    def locate(self, offset: int) -> tuple[int, int]:
        """The line and the character of a position."""
        line = self._line(offset)
        return line, self._width(self.string[self._start(line) : offset])

    def range(self, span: Span) -> types.Range:
        return types.Range(types.Position(*self.locate(span.start)), types.Position(*self.locate(span.end)))

    def replace(self, span: Span, new: str) -> Change:
        # Some editors resend a line, or everything, to change one character.
        old = self.string[span.start : span.end]
        before = _common_prefix(old, new)
        after = _common_prefix(old[before:][::-1], new[before:][::-1])
        start, end, new = span.start + before, span.end - after, new[before : len(new) - after]

        # One line more is read on the left, since an edit can join or part a CR and an LF.
        first, last = max(self._line(start) - 1, 0), self._line(end)
        self._move_gap(last + 1)
        kept_tail = len(self.string) - self._start(last + 1)
        self.string = "".join((self.string[:start], new, self.string[end:]))
        ends = LINE_END.finditer(self.string, self._starts[first], len(self.string) - kept_tail)
        starts = [found.end() for found in ends]
        self._starts[first + 1 : last + 2] = starts
        self._gap = first + 1 + len(starts)
        return Change(Span(start, end), len(new))

    def _width(self, string: str) -> int:
        if string.isascii():
            return len(string)
        return len(string.encode(self._codec, "surrogatepass")) // self._unit

    def _start(self, line: int) -> int:
        if line < self._gap:
            return self._starts[line]
        return len(self.string) + (self._starts[line] if line < len(self._starts) else 0)

    def _line(self, offset: int) -> int:
        after_gap = bisect_right(self._starts, offset - len(self.string), self._gap)
        return (after_gap if after_gap > self._gap else bisect_right(self._starts, offset, 0, self._gap)) - 1

    def _move_gap(self, line: int) -> None:
        low, high = sorted((line, self._gap))
        shift = len(self.string) if line > self._gap else -len(self.string)
        self._starts[low:high] = [start + shift for start in self._starts[low:high]]
        self._gap = line


def _common_prefix(one: str, other: str) -> int:
    lengths = range(1, min(len(one), len(other)) + 1)
    return bisect_right(lengths, False, key=lambda length: not other.startswith(one[:length]))
