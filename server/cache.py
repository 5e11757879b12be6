"""Results about the user's code, kept between runs. The server and `check` share them.

A key covers all that its value rests on, so no entry is ever stale: it is only no longer asked for.
"""

from __future__ import annotations

import os
import pickle
from contextlib import suppress
from functools import cache
from hashlib import blake2b

from strictlens.grammars.cache import private_folder, read_entry, source_stamps, write_entry

MOST_BYTES = 256 * 1024 * 1024
# Each is trimmed on its own, so that no one write has the whole cache to look through.
_SHELVES = "0123456789abcdef"
_ROOT = os.path.dirname(os.path.dirname(__file__))


class DiskStore:
    """Whatever goes wrong with it is a miss."""

    def __init__(self, most_bytes: int = MOST_BYTES) -> None:
        self._folder = private_folder()
        self._shelf_bytes = most_bytes // len(_SHELVES)
        # What may still be written to each shelf before it is next trimmed.
        self._allowance = dict.fromkeys(_SHELVES, 0)

    def get(self, key: str) -> object | None:
        if self._folder is None:
            return None
        name = _name(key)
        path = os.path.join(self._folder, "results", name[0], name)
        stored = read_entry(path, name.encode())
        if stored is None:
            return None
        with suppress(OSError):
            os.utime(path)
        value: object = pickle.loads(stored)
        return value

    def put(self, key: str, value: object) -> None:
        name = _name(key)
        content = name.encode() + pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
        step = self._shelf_bytes // 4
        if self._folder is None or len(content) > step:
            return
        shelf = os.path.join(self._folder, "results", name[0])
        with suppress(OSError):
            if self._allowance[name[0]] < len(content):
                os.makedirs(shelf, exist_ok=True)
                _trim(shelf, self._shelf_bytes - step)
                self._allowance[name[0]] = step
            self._allowance[name[0]] -= len(content)
            try:
                write_entry(os.path.join(shelf, name), content)
            except FileNotFoundError:
                # The folder may be deleted at any time, and the next write makes it again.
                self._allowance[name[0]] = 0


def _name(key: str) -> str:
    return blake2b(_version() + key.encode(errors="surrogatepass"), digest_size=20).hexdigest()


@cache
def _version() -> bytes:
    """Changes with any file of strictlens, so also between releases."""
    layers = ("grammars", "library", "analysis", "server")
    stamps = sorted(stamp for layer in layers for stamp in source_stamps(os.path.join(_ROOT, layer)))
    return blake2b(os.fsencode(" ".join(stamps))).digest()


def _trim(shelf: str, most_bytes: int) -> None:
    """The entries that were used longest ago go first, and with them what a killed process left."""
    entries = []
    for entry in os.scandir(shelf):
        with suppress(FileNotFoundError):
            entries.append((entry.stat().st_mtime_ns, entry.stat().st_size, entry.path))
    for _, size, path in sorted(entries, reverse=True):
        most_bytes -= size
        if most_bytes < 0:
            with suppress(FileNotFoundError):
                os.unlink(path)
