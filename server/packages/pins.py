"""What the user's settings say about the build."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from typing import Any, NamedTuple

FLAG = re.compile(r"(?:([\w-]+):)?([+-]?)(\w[\w-]*)")
_GHC = r"([0-9]{1,4}(\.[0-9]{1,9}){1,3})?"
_MACRO = r"-[A-Za-z_]\w*|[A-Za-z_]\w*(\([\w, .]*\))?(=.*)?"


class Pins(NamedTuple):
    # A release such as 9.6.4, or a series such as 9.6.
    ghc: str = ""
    # `fast` or `-fast` for the project's own packages, `aeson:-cffi` for one package.
    flags: tuple[str, ...] = ()
    # `NAME`, `NAME=BODY`, or `-NAME` for one that is not defined.
    macros: tuple[str, ...] = ()
    # Absolute folders that hold packages, unpacked or as archives.
    sources: tuple[str, ...] = ()

    def overridden(self, values: dict[str, Any], folder: str | None) -> Pins:
        """By values that `RULES` accept. Folders add up, and a relative one starts from `folder`."""
        named = (os.path.join(folder or "", os.path.expanduser(one)) for one in values.get("sources", ()))
        return Pins(
            values.get("ghc") or self.ghc,
            tuple(values.get("flags", self.flags)),
            tuple(values.get("macros", self.macros)),
            (*(os.path.normpath(one) for one in named if os.path.isabs(one)), *self.sources),
        )


def _matching(pattern: str) -> Callable[[object], bool]:
    return lambda value: isinstance(value, str) and bool(re.fullmatch(pattern, value))


def _each(pattern: str) -> Callable[[object], bool]:
    return lambda value: isinstance(value, list) and all(map(_matching(pattern), value))


# For each setting, what is expected and the test of it.
RULES = {
    "ghc": ('a version in quotes, such as "9.6" or "9.6.4"', _matching(_GHC)),
    "flags": ('a list such as ["fast", "-debug", "aeson:-cffi"]', _each(FLAG.pattern)),
    "macros": ('a list such as ["DEBUG", "LEVEL=2", "-TRACE"]', _each(_MACRO)),
    "sources": ("a list of folders", _each("[^\0]+")),
}
