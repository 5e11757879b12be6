"""Reading files as they are really saved, and writing them back the same way."""

from __future__ import annotations

import codecs
import contextlib
import os
import re
import stat
from collections.abc import Callable, Iterable, Iterator
from typing import BinaryIO, NamedTuple

from strictlens.analysis.facts import Edit
from strictlens.analysis.facts.lines import Lines

MAX_MEGABYTES = 32
_MAX_BYTES = MAX_MEGABYTES * 2**20

# UTF-32 comes first, since its little-endian mark begins with UTF-16's.
_MARKS = {
    "utf-32-le": codecs.BOM_UTF32_LE,
    "utf-32-be": codecs.BOM_UTF32_BE,
    "utf-16-le": codecs.BOM_UTF16_LE,
    "utf-16-be": codecs.BOM_UTF16_BE,
    "utf-8": codecs.BOM_UTF8,
}
# Without a mark, the zero bytes of two leading ASCII characters tell the encoding.
_ZEROS = {"x000x000": "utf-32-le", "000x000x": "utf-32-be", "x0x0": "utf-16-le", "0x0x": "utf-16-be"}


class FileError(Exception):
    """Says why a file cannot be read or written, without naming it."""


class Saved(NamedTuple):
    """A file's contents, with all it takes to write the same bytes again."""

    # Line ends are as in the file, and the byte-order mark is gone.
    text: str
    # `text`, but with a surrogate escape in place of each byte that is not UTF-8.
    exact: str
    encoding: str
    mark: bytes

    def encoded(self) -> bytes:
        return self.mark + self.exact.encode(self.encoding, "surrogateescape")

    def edited(self, edits: Iterable[Edit]) -> Saved:
        """Applies edits that do not overlap. New lines end as the file's first line does."""
        lines = Lines(self.text)
        pieces = []
        position = 0
        for (start, end), text in sorted(edits, key=lambda edit: edit.span):
            pieces += [self.exact[position:start], lines.adapted(text)]
            position = end
        exact = "".join(pieces) + self.exact[position:]
        return self._replace(text=_legible(exact), exact=exact)


class Fixed(NamedTuple):
    old: Saved
    new: Saved
    fixes: int


def read(path: str) -> Saved:
    try:
        with open(path, "rb") as stream:
            return read_stream(stream)
    except (OSError, ValueError) as error:
        raise FileError(cause(error)) from error


def read_stream(stream: BinaryIO) -> Saved:
    try:
        data = stream.read(_MAX_BYTES + 1)
    except OSError as error:
        raise FileError(cause(error)) from error
    if len(data) > _MAX_BYTES:
        raise FileError(f"larger than the limit of {MAX_MEGABYTES} MB")
    return decode(data)


def decode(data: bytes) -> Saved:
    encoding, mark = _encoding(data)
    try:
        exact = data[len(mark) :].decode(encoding, "surrogateescape" if encoding == "utf-8" else "strict")
    except UnicodeDecodeError as error:
        place = error.start + len(mark)
        raise FileError(f"binary, or damaged {encoding.upper()}: {error.reason} at byte {place}") from error
    if (nul := exact.find("\0")) >= 0:
        line, _ = Lines(exact[:nul]).locate(nul)
        raise FileError(f"binary, or UTF-16 with no byte-order mark: line {line} holds a NUL character")
    return Saved(_legible(exact), exact, encoding, mark)


def write(path: str, old: Saved, new: Saved) -> None:
    """Replaces `old` by `new`, unless another program has changed the file."""

    def confirm() -> None:
        # Under another of its names, the file may have been fixed already.
        if read(path) not in (old, new):
            raise FileError("changed by another program while it was analysed")

    replace(path, new.encoded(), confirm)


def replace(path: str, data: bytes, confirm: Callable[[], None] = lambda: None) -> None:
    """In one step, through any symbolic link, keeping permissions and owner. `confirm` may stop it."""
    target = os.path.realpath(path)
    try:
        status = os.stat(target) if os.path.exists(target) else None
        if status and not stat.S_ISREG(status.st_mode):
            raise FileError("not a regular file")
        if status and not (status.st_mode & 0o222 and os.access(target, os.W_OK)):
            raise FileError("read-only")
        temporary = os.path.join(os.path.dirname(target), f".strictlens-{os.urandom(8).hex()}")
        mode = 0o600 if status else 0o666
        try:
            with open(temporary, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            if status:
                _copy_ownership(status, temporary)
            confirm()
            os.replace(temporary, target)
        except BaseException:
            with contextlib.suppress(FileNotFoundError):
                os.unlink(temporary)
            raise
    except OSError as error:
        raise FileError(cause(error)) from error


def ancestors(folder: str) -> Iterator[str]:
    """An absolute folder, then each one above it."""
    yield folder
    while (parent := os.path.dirname(folder)) != folder:
        yield (folder := parent)


def cause(error: Exception) -> str:
    message = getattr(error, "strerror", None) or str(error)
    return message[:1].lower() + message[1:]


def _copy_ownership(status: os.stat_result, path: str) -> None:
    if hasattr(os, "chown"):
        # Only the superuser may give a file away.
        with contextlib.suppress(PermissionError):
            os.chown(path, status.st_uid, status.st_gid)
    os.chmod(path, stat.S_IMODE(status.st_mode))


def _encoding(data: bytes) -> tuple[str, bytes]:
    for encoding, mark in _MARKS.items():
        if data.startswith(mark):
            return encoding, mark
    zeros = "".join("x" if byte else "0" for byte in data[:8])
    return next((name for start, name in _ZEROS.items() if zeros.startswith(start)), "utf-8"), b""


def _legible(exact: str) -> str:
    """Reads each stray byte as Windows' Latin-1. GHC, too, lets such bytes pass in comments."""
    if exact.isascii():
        return exact
    return re.sub(
        "[\udc80-\udcff]+",
        lambda run: run[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"),
        exact,
    )
