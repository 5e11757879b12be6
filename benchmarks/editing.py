"""Times strictlens beside `ghc -O` on generated modules.

From the root of a checkout, on Linux: .venv/bin/python -m benchmarks.editing
"""

from __future__ import annotations

import argparse
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks.measuring import beside_ghc, duration, empty_cache, machine, table, timed
from tests.server.lsp.editor import MODERN, STRICTLENS, Editor

SCREEN = 50
# Seconds between keystrokes, and between closing a file and opening the next.
_KEYSTROKE, _SWITCH = 0.1, 1.0
_FEW = 9
_FIFTHS = 5

# `#` is the section's number. Each section calls the one before, in chains of eight.
SECTION = """\
data Entry# = Entry# {key# :: Int, weight# :: Double}

split# :: (a -> Bool) -> [a] -> ([a], [a])
split# _ [] = ([], [])
split# keep (x : rest)
  | keep x = (x : yes, no)
  | otherwise = (yes, x : no)
  where
    (yes, no) = split# keep rest

find# :: Int -> [Entry#] -> Maybe Double
find# _ [] = Nothing
find# k (e : es) = if key# e == k then Just (weight# e) else find# k es

mean# :: [Double] -> Double
mean# values = loop 0 0 values
  where
    loop total count [] = total / max # count
    loop total count (v : vs) = loop (total + v) (count + 1) vs

score# :: Int -> [Int] -> Double
score# k ns = case find# k [Entry# n (fromIntegral n) | n <- fst (split# (> #) ns)] of
  Just w -> w * EARLIER
  Nothing -> mean# (map fromIntegral ns)

"""
# The edited line, and a caller whose hints show whether an edit has been understood.
EDITED = "choose flag value = if flag > {} then value else {}"
PROBE = f"""\
choose :: Int -> Int -> Int
{EDITED.format(0, 0)}

probe :: Int -> Int -> Int
probe flag value = choose flag value + 1

"""
TYPED = "new###Function first### rest = choose first### (length rest) + probe 1 2"


def module(lines: int) -> str:
    sections = [
        SECTION.replace("EARLIER", f"score{n - 1} k ns" if n % 8 else "2").replace("#", str(n))
        for n in range(max(lines // SECTION.count("\n"), 2))
    ]
    sections.insert(len(sections) // 2, PROBE)
    return "module Bench where\n\n" + "".join(sections)


class Typist:
    """Opens a file in a new server, and works on the middle of it."""

    def __init__(self, editor: Any, path: Path) -> None:
        self._editor, self._path = editor, path
        self._line = path.read_text().splitlines().index(EDITED.format(0, 0))
        editor.initialize(MODERN)
        self.open()

    def open(self) -> None:
        self._edits = 0
        self.buffer = self._editor.open(self._path.as_uri(), self._path.read_text())
        self._check_hints(SCREEN)

    def edit(self, lines_shown: int = SCREEN) -> None:
        """No text is used twice, so none can be answered from a cache."""
        self._edits += 1
        text = EDITED.format(self._edits, "value" if self._edits % 2 else 0) + "\n"
        self._rewrite(self._line, text, lines_shown)

    def type_below(self, text: str) -> None:
        """On the blank line after the caller."""
        self._rewrite(self._line + 4, text + "\n", SCREEN)

    def hover(self) -> None:
        position = {"line": self._line + 3, "character": 0}
        if not self._editor.request("textDocument/hover", {**self.buffer.id, "position": position}):
            sys.exit("no hover")

    def analyse_whole(self) -> None:
        self.buffer.save()
        self._editor.heard("$/progress", lambda params: params["value"].get("message") == "done")

    def megabytes(self) -> float:
        status = Path(f"/proc/{self._editor.process.pid}/status").read_text()
        return int(re.findall(r"VmRSS:\s*(\d+)", status)[0]) * 1024 / 1e6

    def _rewrite(self, line: int, text: str, lines_shown: int) -> None:
        self._editor.unread.clear()
        self.buffer.change({"range": _lines(line, line + 1), "text": text})
        self._check_hints(lines_shown)

    def _check_hints(self, lines_shown: int) -> None:
        shown = _lines(max(self._line - lines_shown // 2, 0), self._line + lines_shown // 2)
        hints = self._editor.request("textDocument/inlayHint", {**self.buffer.id, "range": shown})
        labels = [hint["label"] for hint in hints if hint["position"]["line"] == self._line + 3]
        if labels != ["‹!›"] * (1 + self._edits % 2):
            sys.exit(f"wrong hints after {self._edits} edits: {labels}")


def _lines(first: int, end: int) -> dict[str, dict[str, int]]:
    return {"start": {"line": first, "character": 0}, "end": {"line": end, "character": 0}}


class Figures(NamedTuple):
    """Seconds by what was timed, and megabytes."""

    ghc: float
    times: dict[str, float]
    memory: float


def measure(path: Path, runs: int, edits: int) -> Figures:
    ghc = _median(runs, lambda: _run(["ghc", "-O", "-c", "-fforce-recomp", "-ddump-str-signatures"], path))
    times = {
        "cold `check`": _median(
            runs, lambda: _run([STRICTLENS, "check", "--no-cache", "--format", "json"], path)
        ),
        "server start to first hints": statistics.median(_time_start(path) for _ in range(runs)),
    }
    with Editor() as editor:
        typist = Typist(editor, path)
        diagnostics = typist.buffer.published
        # Typing starts at once, so the first diagnostics are still being worked out behind it.
        typed = [_time_keystroke(typist) for _ in range(edits)]
        diagnostics()
        first_save = timed(typist.analyse_whole)
        times |= {
            "edit to hints, median": statistics.median(typed),
            "edit to hints, 95th percentile": _p95(typed),
            "the same, during a save": _p95([_time_keystroke(typist, save=True) for _ in range(edits // 2)]),
            "edit to hints and a hover": _median(_FEW, typist.edit, typist.hover),
            "edit to the whole file's hints": _median(_FEW, lambda: typist.edit(10**6)),
            "edit to the whole file's diagnostics": _median(_FEW, typist.edit, diagnostics),
            "first save to whole functions": first_save,
            "edit and save to whole functions": _median(runs, typist.edit, typist.analyse_whole),
        }
        return Figures(ghc, times, typist.megabytes())


def memory_while_editing(path: Path, edits: int) -> dict[str, list[float]]:
    """The most that was held in each fifth of the edits."""

    def readings(keystroke: Callable[[Typist, int], None]) -> list[float]:
        found = [0.0] * _FIFTHS
        with Editor() as editor:
            typist = Typist(editor, path)
            for done in range(edits):
                keystroke(typist, done)
                if done % len(TYPED) == 0:
                    typist.buffer.published()
                fifth = _FIFTHS * done // edits
                found[fifth] = max(found[fifth], typist.megabytes())
        return found

    def new_names(typist: Typist, done: int) -> None:
        functions, characters = divmod(done, len(TYPED))
        typist.type_below(TYPED.replace("###", f"{functions:03}")[: characters + 1])

    return {
        "rewriting one line": readings(lambda typist, _: typist.edit()),
        "typing new functions": readings(new_names),
    }


def memory_while_reopening(path: Path) -> list[float]:
    found = []
    with Editor() as editor:
        typist = Typist(editor, path)
        for _ in range(_FIFTHS):
            typist.buffer.published()
            found.append(typist.megabytes())
            typist.buffer.close()
            time.sleep(_SWITCH)
            typist.open()
    return found


def _run(command: list[str], path: Path) -> None:
    subprocess.run([*command, path.name], cwd=path.parent, check=True, stdout=subprocess.DEVNULL)


def _time_start(path: Path) -> float:
    with empty_cache():
        start = time.perf_counter()
        with Editor() as editor:
            Typist(editor, path)
            return time.perf_counter() - start


def _time_keystroke(typist: Typist, save: bool = False) -> float:
    if save:
        typist.buffer.save()
    time.sleep(_KEYSTROKE)
    return timed(typist.edit)


def _median(runs: int, *steps: Callable[[], object]) -> float:
    return statistics.median(timed(*steps) for _ in range(runs))


def _p95(times: list[float]) -> float:
    return statistics.quantiles(times, n=20, method="inclusive")[-1]


def _megabytes(amounts: Iterable[float]) -> list[str]:
    return [f"{amount:.0f} MB" for amount in amounts]


def report(by_size: dict[int, Figures]) -> str:
    def growth(values: list[float]) -> str:
        return f"{values[-1] / values[0]:.1f}"

    ghc, times, memory = map(list, zip(*by_size.values(), strict=True))
    rows = [
        ["", *(f"{lines:,} lines" for lines in by_size), "growth"],
        ["`ghc -O`", *map(duration, ghc), growth(ghc)],
    ]
    for title in times[0]:
        seconds = [each[title] for each in times]
        rows.append([title, *map(beside_ghc, seconds, ghc), growth(seconds)])
    return table([*rows, ["server's memory", *_megabytes(memory), growth(memory)]])


def memory_report(path: Path, lines: int, edits: int) -> str:
    fifths = range(1, _FIFTHS + 1)
    editing = [
        [f"{lines:,} lines", *(f"{edits * fifth // _FIFTHS:,} edits" for fifth in fifths)],
        *([title, *_megabytes(found)] for title, found in memory_while_editing(path, edits).items()),
    ]
    reopening = [
        [f"{lines:,} lines", *(f"opening {fifth}" for fifth in fifths)],
        ["closing and reopening", *_megabytes(memory_while_reopening(path))],
    ]
    return f"{table(editing)}\n\n{table(reopening)}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, nargs="+", default=[1000, 2000, 10_000], help="sizes of module")
    parser.add_argument("--runs", type=int, default=3, help="runs of each cold measurement")
    parser.add_argument("--edits", type=int, default=100, help="timed edits at each size")
    parser.add_argument("--soak", type=int, default=10_000, help="edits over which memory is watched, or 0")
    options = parser.parse_args()
    if options.runs < 1 or options.edits < 4:
        parser.error("at least 1 run and 4 edits are needed")
    if not shutil.which("ghc"):
        parser.error("ghc is not on PATH")
    print(machine(), end="\n\n", flush=True)
    with tempfile.TemporaryDirectory() as folder, empty_cache():
        path = Path(folder, "Bench.hs")
        by_size = {}
        for lines in sorted(options.lines):
            path.write_text(module(lines))
            by_size[lines] = measure(path, options.runs, options.edits)
        print(report(by_size), end="\n\n", flush=True)
        if options.soak:
            path.write_text(module(min(by_size)))
            print(memory_report(path, min(by_size), options.soak))


if __name__ == "__main__":
    main()
