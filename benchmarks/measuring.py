"""What the benchmarks share: clocks, a cache of their own, and tables."""

from __future__ import annotations

import json
import os
import platform
import re
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple
from unittest.mock import patch

from tests.server.lsp.editor import STRICTLENS


class Checked(NamedTuple):
    files: list[dict[str, Any]]
    seconds: float
    # Of the largest process.
    megabytes: float


def check(arguments: Sequence[object], command: object = STRICTLENS) -> Checked:
    line = [str(one) for one in (command, "check", "--format", "json", *arguments)]
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(line, stdout=output)
        usage = os.wait4(process.pid, 0)[2]
        seconds = time.perf_counter() - start
        output.seek(0)
        return Checked(json.load(output)["files"], seconds, usage.ru_maxrss * 1024 / 1e6)


@contextmanager
def empty_cache(command: object = STRICTLENS) -> Iterator[None]:
    """As after an installation's first run: it holds our own tables, and nothing of the user's code."""
    with tempfile.TemporaryDirectory() as folder, patch.dict(os.environ, XDG_CACHE_HOME=folder):
        subprocess.run([str(command), "check", "-"], input=b"f x = x + 1\n", capture_output=True, check=True)
        yield


def timed(*steps: Callable[[], object]) -> float:
    start = time.perf_counter()
    for step in steps:
        step()
    return time.perf_counter() - start


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 0.3 else f"{seconds * 1000:.{1 if seconds < 0.02 else 0}f} ms"


def beside_ghc(seconds: float, ghc: float) -> str:
    return f"{duration(seconds)} ({ghc / seconds:,.{1 if ghc < 20 * seconds else 0}f}×)"


def share(part: int, whole: int) -> str:
    return f"{part:,} of {whole:,} ({part / max(whole, 1):.0%})"


def table(rows: Iterable[list[str]]) -> str:
    head, *body = rows
    return "\n".join(
        "| " + " | ".join(row) + " |" for row in [head, ["---", *["---:"] * (len(head) - 1)], *body]
    )


def machine() -> str:
    names = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()) or [platform.machine()]
    return f"{names[0]}, {len(os.sched_getaffinity(0))} cores; Python {platform.python_version()}."
