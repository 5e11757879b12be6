"""A fixed file as a unified diff."""

from __future__ import annotations

import difflib
import io
import os
import re
import sys

from strictlens.server.commands.terminal import Style
from strictlens.server.files import Saved

_LOOKS = {"+": "green", "-": "red", "@": "cyan"}


def write(path: str, old: Saved, new: Saved, style: Style) -> None:
    """A pipe or a file gets the very bytes that `patch` needs; a terminal gets nothing that controls it."""
    if not sys.stdout.isatty():
        sys.stdout.buffer.writelines(_lines(path, _content(old), _content(new)))
        return
    for number, line in enumerate(_lines(path, old.text.encode(), new.text.encode())):
        text = line.decode(errors="replace").rstrip("\t\r\n")
        text = text[:1] + text[1:].expandtabs()
        look = "bold" if number < 2 else _LOOKS.get(text[:1])
        print(style.paint(look, text) if look else style.plain(text))


def _content(saved: Saved) -> bytes:
    """No patch program can cut UTF-16 or UTF-32 into lines, so those are shown as UTF-8."""
    return saved.encoded() if saved.encoding == "utf-8" else saved.text.encode()


def _lines(path: str, old: bytes, new: bytes) -> list[bytes]:
    name = _name(path)
    lines = difflib.diff_bytes(
        difflib.unified_diff, io.BytesIO(old).readlines(), io.BytesIO(new).readlines(), name, name
    )
    return [
        part
        for line in lines
        for part in ([line] if line.endswith(b"\n") else [line + b"\n", b"\\ No newline at end of file\n"])
    ]


def _name(path: str) -> bytes:
    """In quotes, with C's escapes, if it holds a character that would end it early."""
    name = os.fsencode(path.replace(os.sep, "/").removeprefix("./"))
    escaped = re.sub(rb'[\0-\x1f"\\\x7f]', lambda found: b"\\%03o" % found[0][0], name)
    return name if escaped == name and b" " not in name else b'"%s"' % escaped
