"""White space and comments."""

import re
from typing import NamedTuple

# Unicode's brackets, quotation marks and invisible characters are no symbols, so `--“so”` is a comment.
_NO_SYMBOLS = r"\x00-\x1f\x7f-\x9f«»\u200b-\u200f\u2018-\u201f\u3008-\u3011\uff08\uff09\ufeff\ufffd"
SYMBOL = rf"""[^\w\s(),;\[\]`{{}}"'{_NO_SYMBOLS}]"""
# A pragma that has code after it on its line, so that its column matters to the layout:
# a cost centre, or one before a semicolon.
LEADING_PRAGMA = r"\{-#(?:\s*(?i:SCC)\s|[^#\r\n]*#-\}[ \t]*;)"

_GAP = re.compile(rf"\s*+(?:(--++(?!{SYMBOL})[^\r\n]*)|(?!{LEADING_PRAGMA})(\{{-))?")
# GHC reads these pragmas as code, so a delimiter inside a string of theirs is none.
_PRAGMA_BODY = (
    r"\{-#\s*(?i:ANN|DEPRECATED|RULES|WARNING)\s"
    r"""(?:'\\?"'|"(?:[^"\\\r\n]|\\\s+\\|\\.)*+"|(?!\{-|-\})[^"])*+"""
)
_DELIMITER = re.compile(r"\{-|-\}")

# Begins every comment that steers us.
MARKER = "strictlens:"


class Comment(NamedTuple):
    """The text includes the delimiters."""

    start: int
    end: int
    text: str


class Gaps:
    """Passes over what lies between the tokens of one text."""

    def __init__(self, code: str, comments: list[Comment] | None = None) -> None:
        self._code = code
        self._comments = comments
        self._unclosed: set[int] = set()

    def skip(self, position: int) -> int:
        """The offset of the next token. A `{-` that is never closed counts as one."""
        while True:
            gap = _GAP.match(self._code, position)
            assert gap is not None
            if gap.lastindex is None:
                return gap.end()
            start = gap.start(gap.lastindex)
            end = gap.end() if gap.lastindex == 1 else self.block_end(start)
            if end is None:
                return start
            if gap.lastindex == 1:
                self._note(start, end)
            position = end

    def block_end(self, start: int) -> int | None:
        pragma = self._code.startswith("{-#", start) and re.compile(_PRAGMA_BODY).match(self._code, start)
        nested: list[int] = []
        for delimiter in _DELIMITER.finditer(self._code, pragma.end() if pragma else start + 2):
            if delimiter.start() in self._unclosed:
                break
            if delimiter[0] == "{-":
                nested.append(delimiter.start())
            elif nested:
                nested.pop()
            else:
                self._note(start, delimiter.end())
                return delimiter.end()
        # Remembered, or a file of nothing but `{-` would be read once for each.
        self._unclosed.update(nested)
        return None

    def _note(self, start: int, end: int) -> None:
        if self._comments is not None:
            self._comments.append(Comment(start, end, self._code[start:end]))
