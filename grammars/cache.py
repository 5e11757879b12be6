"""Results that are slow to build, kept in the user's cache folder.

The cache only ever saves time: whatever goes wrong with it, the result is built afresh.
"""

import os
import pickle
import sys
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from typing import TypeVar, cast

_Value = TypeVar("_Value")

# Several installations may share the folder, and should not evict each other.
_ENTRIES_PER_NAME = 4
_CHECKSUM_BYTES = 4
_HERE = os.path.dirname(__file__)


def cached(name: str, key: str, build: Callable[[], _Value]) -> _Value:
    """What `build` returns, or returned earlier for the same name and key."""
    folder = private_folder()
    if folder is None:
        return build()
    label = f"{sys.implementation.cache_tag} {name} {key}\0".encode(errors="backslashreplace")
    stem = "".join(letter if letter.isalnum() else "_" for letter in name)[:100]
    path = os.path.join(folder, f"{stem}-{zlib.crc32(label):08x}")
    stored = read_entry(path, label)
    if stored is not None:
        # An intact entry can still name a class that has since been moved or changed.
        with suppress(pickle.UnpicklingError, AttributeError, ImportError, TypeError, RecursionError):
            return cast(_Value, pickle.loads(stored))
    value = build()
    with suppress(OSError, RecursionError):
        write_entry(path, label + pickle.dumps(value, pickle.HIGHEST_PROTOCOL))
        _evict(folder, stem)
    return value


@cache
def front_end_fingerprint() -> str:
    """Changes whenever the grammar or the code that builds syntax trees does."""
    syntax = os.path.join(os.path.dirname(_HERE), "analysis", "syntax")
    listing = os.fsencode(" ".join(sorted([*source_stamps(_HERE), *source_stamps(syntax)])))
    return f"{zlib.crc32(listing):08x}{zlib.adler32(listing):08x}"


def source_stamps(folder: str) -> Iterator[str]:
    """Of the source files in a folder, at any depth."""
    for entry in os.scandir(folder):
        if entry.name.endswith((".py", ".lark", ".hs")):
            yield f"{entry.path}:{entry.stat().st_size}:{entry.stat().st_mtime_ns}"
        elif entry.name != "__pycache__" and entry.is_dir():
            yield from source_stamps(entry.path)


def private_folder() -> str | None:
    """Loading a pickle runs code, so a folder that others can write to is not used."""
    base = os.environ.get("XDG_CACHE_HOME", "")
    if not os.path.isabs(base):
        defaults = {"win32": os.environ.get("LOCALAPPDATA", ""), "darwin": "~/Library/Caches"}
        base = os.path.expanduser(defaults.get(sys.platform, "~/.cache"))
    if not os.path.isabs(base):
        return None
    folder = os.path.join(base, "strictlens")
    try:
        os.makedirs(folder, mode=0o700, exist_ok=True)
        status = os.stat(folder)
    except OSError:
        return None
    if sys.platform != "win32" and (status.st_uid != os.getuid() or status.st_mode & 0o022):
        return None
    return folder


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(_CHECKSUM_BYTES)


def read_entry(path: str, label: bytes) -> bytes | None:
    try:
        with open(path, "rb") as file:
            checksum, content = file.read(_CHECKSUM_BYTES), file.read()
    except OSError:
        return None
    return content[len(label) :] if checksum == _checksum(content) and content.startswith(label) else None


def write_entry(path: str, content: bytes) -> None:
    draft = f"{path}.{os.urandom(6).hex()}"
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(_checksum(content) + content)
        os.replace(draft, path)
    finally:
        with suppress(FileNotFoundError):
            os.unlink(draft)


def _evict(folder: str, stem: str) -> None:
    entries = [entry for entry in os.scandir(folder) if entry.name.startswith(f"{stem}-")]
    entries.sort(key=lambda entry: entry.stat().st_mtime_ns, reverse=True)
    for entry in entries[_ENTRIES_PER_NAME:]:
        os.unlink(entry.path)
