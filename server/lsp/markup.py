"""Text for a hover, as Markdown or as plain text. Nothing taken from the source is read as markup."""

from __future__ import annotations

import re
from collections.abc import Iterable
from urllib.parse import quote

from lsprotocol import types

_QUOTED = re.compile(r"(`[^`\n]+`)")
# An underscore inside a word is no emphasis, and Neovim would show the backslash.
_SPECIAL = re.compile(r"[\\`*\[\]<&~|$]|(?<![^\W_])_|_(?![^\W_])|^[#>+=-]|:(?=//)|(?<=www)\.|@")
_NUMBERED = re.compile(r"^(\d+)([.)])")


class Markup:
    def __init__(self, markdown: bool) -> None:
        self._markdown = markdown
        self._blocks: list[str] = []

    def heading(self, words: str) -> None:
        self._blocks.append(f"**{self._prose(words)}**" if self._markdown else words)

    def paragraph(self, lines: Iterable[str]) -> None:
        self._blocks.append(("  \n" if self._markdown else "\n").join(map(self._prose, lines)))

    def code(self, text: str, language: str) -> None:
        fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
        self._blocks.append(f"{fence}{language}\n{text}\n{fence}" if self._markdown else text)

    def places(self, uri: str, places: list[tuple[int, int, str]]) -> None:
        """A list of messages, each with a link to its line and character, which count from 0."""
        target = quote(uri, safe="%/:?=&@", errors="surrogatepass")
        items = []
        for line, character, message in places:
            name = f"line {line + 1}"
            link = f"[{name}]({target}#L{line + 1},{character + 1})" if self._markdown else name
            items.append(f"- {link}: {self._prose(message)}")
        self._blocks.append("\n".join(items))

    def content(self) -> types.MarkupContent:
        kind = types.MarkupKind.Markdown if self._markdown else types.MarkupKind.PlainText
        return types.MarkupContent(kind, "\n\n".join(filter(None, self._blocks)))

    def _prose(self, text: str) -> str:
        """What the analysis puts in backquotes is shown as code."""
        if not self._markdown:
            return text
        pieces = _QUOTED.split(" ".join(text.split()))
        pieces[::2] = [_SPECIAL.sub(r"\\\g<0>", piece) for piece in pieces[::2]]
        return _NUMBERED.sub(r"\1\\\2", "".join(pieces))
