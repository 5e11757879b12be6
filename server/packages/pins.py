"""What the user's settings say about the build."""

from __future__ import annotations

import re
from typing import NamedTuple

GHC = re.compile(r"[0-9]{1,4}(\.[0-9]{1,9}){1,3}")
FLAG = re.compile(r"(?:([\w-]+):)?([+-]?)(\w[\w-]*)")
MACRO = re.compile(r"-[A-Za-z_]\w*|[A-Za-z_]\w*(\([\w, .]*\))?(=.*)?")


class Pins(NamedTuple):
    # A release such as 9.6.4, or a series such as 9.6.
    ghc: str = ""
    # `fast` or `-fast` for the project's own packages, `aeson:-cffi` for one package.
    flags: tuple[str, ...] = ()
    # `NAME`, `NAME=BODY`, or `-NAME` for one that is not defined.
    macros: tuple[str, ...] = ()
    # Absolute folders that hold packages, unpacked or as archives.
    sources: tuple[str, ...] = ()
