"""The texts of the headers that a module includes, and that those include."""

from __future__ import annotations

import os
import re
from typing import NamedTuple

from strictlens.server import files
from strictlens.server.packages.components import Entry
from strictlens.server.packages.conditions import Builds, Condition, all_of, any_of, negated
from strictlens.server.packages.trees import Tree, is_within

MAX_HEADERS = 100
MAX_CHARACTERS = 2**20

_INCLUDE = re.compile(r'#[ \t]*include[ \t]*("[^"\r\n]+"|<[^>\r\n]+>)')


def includes(text: str) -> list[str]:
    """With their quotes or brackets. One too many, as from a comment, does no harm."""
    return _INCLUDE.findall(text)


class Search(NamedTuple):
    tree: Tree
    # No header outside this folder is read, wherever a link or a `..` leads.
    boundary: str
    folders: list[Entry]
    builds: Builds

    def texts(self, path: str, text: str) -> tuple[tuple[str, str], ...]:
        """A name is left out unless it means the same text wherever it stands, in every build."""
        texts: dict[str, str | None] = {}
        pending = [(os.path.dirname(path), written) for written in includes(text)]
        seen: set[tuple[str, str]] = set()
        size = 0
        while pending:
            if (request := pending.pop()) in seen:
                continue
            seen.add(request)
            beside, written = request
            found = self._located(name := written[1:-1], [Entry(beside)] * (written[0] == '"') + self.folders)
            header = found[1] if found else None
            size += len(header or "")
            if len(seen) > MAX_HEADERS or size > MAX_CHARACTERS:
                return ()
            texts[name] = header if texts.get(name, header) == header else None
            if found:
                pending += [(os.path.dirname(found[0]), inner) for inner in includes(found[1])]
        return tuple(sorted((name, header) for name, header in texts.items() if header is not None))

    def _located(self, name: str, folders: list[Entry]) -> tuple[str, str] | None:
        taken: Condition = False
        found = set()
        for folder, condition in folders:
            if not self.builds.some(all_of([condition, negated(taken)])):
                continue
            if not is_within(real := self.tree.real(path := os.path.join(folder, name)), self.boundary):
                if os.path.lexists(path):
                    return None
                continue
            try:
                text = self.tree.text(real)
            except files.FileError:
                return None
            if text is not None:
                found.add((os.path.normpath(path), text))
                taken = any_of([taken, condition])
        return found.pop() if len(found) == 1 and self.builds.all(taken) else None
