"""Checks one long file on several cores. A fork inherits the parsed text, which a pool could not."""

from __future__ import annotations

import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable
from typing import BinaryIO

from strictlens.analysis.facts import ALL, Gathered, Share, joined

# Each process reads again what its definitions import, so more of them gain little.
_MOST_SHARES = 4
_CHARACTERS_PER_SHARE = 12_000


def shared(gather: Callable[[Share], Gathered], size: int, cores: int) -> Gathered:
    # Elsewhere, the system's libraries may not survive a fork.
    count = min(cores, size // _CHARACTERS_PER_SHARE, _MOST_SHARES) if sys.platform == "linux" else 1
    first, *others = [Share(number, count) for number in range(count)] or [ALL]
    helpers = [_fork(gather, share) for share in others]
    try:
        parts = [gather(first)]
        for share, helper in zip(others, helpers, strict=True):
            parts.append((helper and _received(helper[1])) or gather(share))
        return joined(parts)
    finally:
        for process, pipe in filter(None, helpers):
            pipe.close()
            os.kill(process, signal.SIGKILL)
            os.waitpid(process, 0)


def _fork(gather: Callable[[Share], Gathered], share: Share) -> tuple[int, BinaryIO] | None:
    reading, writing = os.pipe()
    try:
        # Python warns of other threads, but the only one is waiting for this one, and holds no lock.
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            process = os.fork()
    except OSError:
        os.close(reading)
        os.close(writing)
        return None
    if process:
        os.close(writing)
        return process, open(reading, "rb")
    try:
        os.close(reading)
        with open(writing, "wb") as pipe:
            pipe.write(pickle.dumps(gather(share), pickle.HIGHEST_PROTOCOL))
    finally:
        # Whatever went wrong, the parent then does this share itself, and reports it.
        os._exit(0)


def _received(pipe: BinaryIO) -> Gathered | None:
    try:
        gathered: Gathered = pickle.loads(pipe.read())
    except (EOFError, pickle.UnpicklingError):
        return None
    return gathered
