"""Colour, progress and messages, and keeping a user's text from controlling the terminal."""

from __future__ import annotations

import os
import sys
from typing import NamedTuple, TextIO

# Exit statuses.
FOUND = 1
TROUBLE = 2

_CODES = {
    "bold": "1",
    "dim": "2",
    "red": "1;31",
    "green": "32",
    "yellow": "1;33",
    "blue": "1;34",
    "cyan": "36",
}
_ERASE_LINE = "\r\x1b[K"
# Longer lines of prose are hard to read, however wide the terminal.
_MAX_COLUMNS = 100


class Style(NamedTuple):
    colour: bool = False
    encoding: str = "utf-8"
    columns: int = _MAX_COLUMNS

    @staticmethod
    def of(stream: TextIO) -> Style:
        colour = _is_terminal(stream) and not os.environ.get("NO_COLOR")
        try:
            columns = os.get_terminal_size(stream.fileno()).columns
        except OSError:
            columns = 0
        return Style(colour, stream.encoding, min(columns or _MAX_COLUMNS, _MAX_COLUMNS))

    def plain(self, text: str) -> str:
        """Exactly as it will appear, with an escape for each character that the terminal lacks."""
        return harmless(text).encode(self.encoding, "backslashreplace").decode(self.encoding)

    def paint(self, look: str, text: str) -> str:
        text = self.plain(text)
        return f"\x1b[{_CODES[look]}m{text}\x1b[0m" if self.colour and text else text


class Progress:
    """One line on standard error, if that is a terminal and there is more than one file."""

    def __init__(self, total: int) -> None:
        self._total = total
        self._wanted = total > 1 and _is_terminal(sys.stderr)

    def show(self, done: int) -> None:
        self._write(f"Checked {done} of {self._total} files")

    def clear(self) -> None:
        self._write("")

    def _write(self, line: str) -> None:
        if self._wanted:
            print(_ERASE_LINE + line, end="", file=sys.stderr, flush=True)


def harmless(text: str) -> str:
    """Spells out line ends, escape sequences, changes of direction and all else that cannot be seen."""
    if text.isprintable():
        return text
    return "".join(character if character.isprintable() else ascii(character)[1:-1] for character in text)


def width(text: str) -> int:
    """The cells that printable text takes up."""
    if text.isascii():
        return len(text)
    from unicodedata import category, east_asian_width

    return sum(0 if category(c) in ("Mn", "Me") else 2 if east_asian_width(c) in "WF" else 1 for c in text)


def padded(text: str, cells: int) -> str:
    return text + " " * (cells - width(text))


def complain(message: str) -> None:
    # GitHub's runner takes `##[` anywhere in a line of the log for a command.
    print("strictlens:", harmless(message).replace("##[", "##\\x5b"), file=sys.stderr)


def _is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"
