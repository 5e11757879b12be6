"""Times the server on one module of a real package, beside type checking it with `ghc -fno-code`.

usage: python -m benchmarks.module SOURCE_FOLDER FILE [GHC_FLAG...]

FILE is relative to the folder. GHC must have the package's dependencies installed.
"""

from __future__ import annotations

import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

from benchmarks.measuring import beside_ghc, duration, empty_cache, machine, table, timed
from tests.server.lsp.editor import Editor

_EDITS, _SCREEN = 20, 150
_SIGNATURE, _EQUATION = "\nprobe' :: Bool -> Int -> Int\n", "probe' c n = if c then n else {}\n"


class Session:
    """A new server, with the file open and a function added at its end."""

    def __init__(self, editor: Any, path: Path) -> None:
        text = path.read_text(encoding="utf-8") + _SIGNATURE
        self._editor, self._line, self._edits = editor, text.count("\n"), 0
        editor.initialize({"textDocument": {"inlayHint": {}, "diagnostic": {}}})
        self._buffer = editor.open(path.resolve().as_uri(), text + _EQUATION.format(0))

    def edit(self) -> None:
        """Every other one makes the function strict in `n`."""
        self._edits += 1
        ending = f"{self._edits} + n" if self._edits % 2 else self._edits
        self._buffer.change({"range": self._lines(self._line), "text": _EQUATION.format(ending)})

    def hints(self) -> None:
        shown = {**self._buffer.id, "range": self._lines(max(self._line - _SCREEN, 0))}
        found = self._editor.request("textDocument/inlayHint", shown)
        if sum(one["position"]["line"] == self._line for one in found) != 1 + self._edits % 2:
            sys.exit(f"wrong hints after {self._edits} edits")

    def diagnostics(self) -> None:
        self._editor.request("textDocument/diagnostic", self._buffer.id)

    def _lines(self, first: int) -> dict[str, dict[str, int]]:
        return {"start": {"line": first, "character": 0}, "end": {"line": self._line + 1, "character": 0}}


def serve(path: Path, edits: int) -> tuple[float, list[tuple[float, float]]]:
    """The time to the first hints; and from each edit to its hints and its diagnostics."""
    start, times = time.perf_counter(), []
    with Editor() as editor:
        session = Session(editor, path)
        session.hints()
        first = time.perf_counter() - start
        session.diagnostics()
        for _ in range(edits):
            to_hints = timed(session.edit, session.hints)
            times.append((to_hints, to_hints + timed(session.diagnostics)))
    return first, times


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    folder, name, *flags = sys.argv[1:]
    command = ["ghc", "-v0", "-w", "-fno-code", "-i.", *flags, name]
    ghc = timed(lambda: subprocess.run(command, cwd=folder, check=True))
    with empty_cache():
        first, edits = serve(Path(folder, name), _EDITS)
        again, _ = serve(Path(folder, name), 0)
    times = [first, again, *map(statistics.median, zip(*edits, strict=True))]
    head = ["", "GHC", "first hints", "hints after a restart", "edit to hints", "edit to diagnostics"]
    print(
        machine(), table([head, [name, duration(ghc), *(beside_ghc(one, ghc) for one in times)]]), sep="\n\n"
    )


if __name__ == "__main__":
    main()
