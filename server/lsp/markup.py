"""Text for a hover, as Markdown or as plain text. Nothing taken from the source is read as markup."""

from __future__ import annotations

import re
from collections.abc import Iterable
from urllib.parse import quote

from lsprotocol import types

WIDTH = 80

_WORD = re.compile(r"(?:`[^`]{1,60}`|\S)+")
_QUOTED = re.compile(r"(`[^`\n]+`)")
# An underscore inside a word is no emphasis, and Neovim would show the backslash.
_SPECIAL = re.compile(r"[\\`*\[\]<&~|$]|(?<![^\W_])_|_(?![^\W_])|^[#>+=-]|:(?=//)|(?<=www)\.|@")
_NUMBERED = re.compile(r"^(\d+)([.)])")


class Markup:
    """Lines are broken here, since a terminal's editor makes the hover as wide as its longest line."""

    def __init__(self, markdown: bool, links: bool = True) -> None:
        self._markdown = markdown
        self._links = markdown and links
        self._blocks: list[str] = []

    def heading(self, words: str) -> None:
        self._blocks.append(f"**{self._prose(words)}**" if self._markdown else words)

    def paragraph(self, lines: Iterable[str]) -> None:
        broken = ("\n".join(self._rows(line, WIDTH - 2)) for line in lines)
        self._blocks.append(("  \n" if self._markdown else "\n").join(broken))

    def items(self, lines: Iterable[str]) -> None:
        self._blocks.append("\n".join(map(self._item, lines)))

    def code(self, text: str, language: str) -> None:
        fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
        self._blocks.append(f"{fence}{language}\n{text}\n{fence}" if self._markdown else text)

    def places(self, uri: str, places: list[tuple[int, int, str]]) -> None:
        """A list of messages, each with a link to its line and character, which count from 0."""
        target = quote(uri, safe="%/:?=&@", errors="surrogatepass")
        items = []
        for line, character, message in places:
            name = f"line {line + 1}"
            item = self._item(f"{name}: {message}")
            link = f"[{name}]({target}#L{line + 1},{character + 1})"
            items.append(item.replace(name, link, 1) if self._links else item)
        self._blocks.append("\n".join(items))

    def content(self) -> types.MarkupContent:
        kind = types.MarkupKind.Markdown if self._markdown else types.MarkupKind.PlainText
        return types.MarkupContent(kind, "\n\n".join(filter(None, self._blocks)))

    def _item(self, text: str) -> str:
        return "- " + "\n  ".join(self._rows(text, WIDTH - 2))

    def _rows(self, text: str, width: int) -> list[str]:
        """Each is escaped by itself, as any of them might begin a block. Code is never broken."""
        rows: list[str] = []
        for word in _WORD.findall(" ".join(text.split())):
            if rows and len(self._prose(f"{rows[-1]} {word}")) <= width:
                rows[-1] += f" {word}"
            else:
                rows.append(word)
        return [self._prose(row) for row in rows]

    def _prose(self, text: str) -> str:
        """What the analysis puts in backquotes is shown as code."""
        if not self._markdown:
            return text
        pieces = _QUOTED.split(" ".join(text.split()))
        pieces[::2] = [_SPECIAL.sub(r"\\\g<0>", piece) for piece in pieces[::2]]
        return _NUMBERED.sub(r"\1\\\2", "".join(pieces))
