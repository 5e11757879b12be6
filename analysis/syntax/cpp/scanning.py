"""Finds the comments, the directives and the uses of macros in a text, as `cpp -traditional` does."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Container, Iterator

from strictlens.analysis.syntax.cpp.macros import JOINT, NAME_OR_QUOTED, QUOTED
from strictlens.analysis.syntax.preprocess import DIRECTIVE, blank, is_directive

_QUOTED_OR_COMMENT = re.compile(rf"{QUOTED}|(/\*(?s:.*?)(?:\*/|\Z))")
_SPLICE = re.compile(r"\\\r?\n")


class Text:
    """A file or a header. `code` has blanks for its C comments."""

    def __init__(self, text: str) -> None:
        self.text = self.code = text
        self.comments: list[tuple[int, int]] = []
        if "/*" in text:
            self.code = _QUOTED_OR_COMMENT.sub(self._blank_comment, text)

    def _blank_comment(self, part: re.Match[str]) -> str:
        if not (part[1] and part[1].endswith("*/", 2)):
            return part[0]
        self.comments.append(part.span())
        return blank(part[0])

    def comments_in(self, start: int, end: int) -> list[tuple[int, int]]:
        return self.comments[bisect_left(self.comments, (start,)) : bisect_left(self.comments, (end,))]

    def line_at(self, offset: int) -> int:
        return self.code.count("\n", 0, offset) + 1

    def directives(self) -> Iterator[tuple[int, int, str, str]]:
        """The span, the word and the rest of each. A comment in it leaves a `JOINT`."""
        pattern, end = re.compile(DIRECTIVE), 0
        while found := pattern.search(self.code, end):
            start, end = found.span()
            if not is_directive(found, cpp=True):
                continue
            parts, position = [], found.end(1) if found[1] else end
            while comments := self.comments_in(position, end):
                parts.append(self.text[position : comments[0][0]])
                position = comments[0][1]
                while end < position or self.code.endswith("\\", 0, end):
                    end = _line_end(self.code, max(position, end + 2))
                    if end == len(self.code):
                        break
            yield start, end, found[1] or "", _SPLICE.sub("", JOINT.join([*parts, self.text[position:end]]))


def macro_uses(
    code: str, candidate: re.Pattern[str], macros: Container[str]
) -> Iterator[tuple[int, int, str]]:
    """The names of macros that no quotation mark hides. Only lines with a `candidate` are read."""
    position = 0
    while found := candidate.search(code, position):
        start = _line_start(code, position, found.start())
        while start > position + 1 and code.endswith(("\\\n", "\\\r\n"), position, start):
            start = _line_start(code, position, code.rindex("\\", 0, start))
        position = _line_end(code, found.start())
        for word in NAME_OR_QUOTED.finditer(code, start, position):
            if word[1] in macros:
                yield *word.span(), word[1]


def _line_start(code: str, least: int, offset: int) -> int:
    return max(code.rfind("\n", least, offset) + 1, code.rfind("\r", least, offset) + 1, least)


def _line_end(code: str, offset: int) -> int:
    found = re.compile(r"[\r\n]").search(code, offset)
    return found.start() if found else len(code)
