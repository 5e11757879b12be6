"""Tokens, and the columns at which they stand."""

from typing import Any

# Kind, start, end and value. Offsets count from the start of the chunk. The value of a name
# or a literal is its node in the tree.
Token = tuple[str, int, int, Any]

# Stands before the first token of each line but a chunk's first. Its value is the column.
LINE = "LINE"
# A pragma that takes part in the layout, and in nothing else.
PRAGMA = "PRAGMA"
# Text that is no token. Its value says why.
INVALID = "INVALID"

OPENING_BRACKETS = ("(", "[", "{", "(#")
CLOSING_BRACKETS = (")", "]", "}", "#)")

_TAB_WIDTH = 8


class Columns:
    """Columns for the layout rule, from 0, of offsets asked for in ascending order."""

    __slots__ = ("_column", "_offset", "_text")

    def __init__(self, text: str, offset: int, column: int) -> None:
        self._text, self._offset, self._column = text, offset, column

    def at(self, offset: int) -> int:
        passed, column = self._text[self._offset : offset], self._column
        line_start = max(passed.rfind("\n"), passed.rfind("\r")) + 1
        if line_start:
            passed, column = passed[line_start:], 0
        if column == 0:
            passed = passed.lstrip("\f")
        if "\t" in passed:
            lead = column % _TAB_WIDTH
            passed = (" " * lead + passed).expandtabs(_TAB_WIDTH)[lead:]
        self._offset, self._column = offset, column + len(passed)
        return self._column
