"""Where a package's files are read from. Each question about the disk is asked once."""

from __future__ import annotations

import os
import stat
from collections.abc import Callable, Mapping

from strictlens.server import files

SUFFIXES = (".hs", ".lhs")
# Cabal makes a module from one of these, with the program that is named.
PREPROCESSED = {
    ".hsc": "hsc2hs",
    ".y": "happy",
    ".ly": "happy",
    ".x": "alex",
    ".chs": "c2hs",
    ".gc": "greencard",
    ".cpphs": "cpphs",
}
_OF_MODULES = (*SUFFIXES, *PREPROCESSED)
_LISTED = (*_OF_MODULES, ".cabal", "package.yaml")

Stamp = tuple[int, ...] | None


class Tree:
    def names(self, folder: str) -> frozenset[str]:
        """Those of the modules and package descriptions in a folder."""
        raise NotImplementedError

    def text(self, path: str) -> str | None:
        """None if there is no such file. Raises FileError."""
        raise NotImplementedError

    def real(self, path: str) -> str:
        return os.path.normpath(path)

    def modules(self, root: str, module: str) -> list[str]:
        """The files that may be the module's source: Haskell first, then what Cabal would preprocess."""
        qualifier, _, name = module.rpartition(".")
        folder = os.path.join(root, qualifier.replace(".", os.sep)) if qualifier else root
        names = self.names(folder)
        return (
            [os.path.join(folder, name + one) for one in _OF_MODULES if name + one in names] if names else []
        )

    def required(self, path: str) -> str:
        """Raises ValueError."""
        try:
            text = self.text(path)
        except files.FileError as error:
            raise ValueError(f"{os.path.basename(path)}: {error}") from error
        if text is None:
            raise ValueError(f"{os.path.basename(path)} is missing")
        return text


class Disk(Tree):
    def __init__(self, unsaved: Callable[[], Mapping[str, str]] = dict) -> None:
        """`unsaved` gives texts by real path. One counts where the disk has no file, or an empty one."""
        self._unsaved = unsaved
        self._listings: dict[str, tuple[Stamp, frozenset[str]]] = {}
        self._texts: dict[str, str | None] = {}
        self._stamps: dict[str, Stamp] = {}
        self._real: dict[str, str] = {}

    def names(self, folder: str) -> frozenset[str]:
        if folder not in self._listings:
            self._listings[folder] = stamp_of(folder), _listing(folder)
        names = self._listings[folder][1]
        for path in self._unsaved():
            if os.path.dirname(path) == folder:
                names |= {os.path.basename(path)}
        return names

    def text(self, path: str) -> str | None:
        if path not in self._texts:
            self._texts[path] = files.read(path).text if self.is_file(path) else None
        return self._texts[path] or self._unsaved().get(path, self._texts[path])

    def real(self, path: str) -> str:
        if path not in self._real:
            folder, name = os.path.split(path)
            if "\0" in path:
                self._real[path] = path
            elif name in ("", ".", "..") or os.name != "posix" or os.path.islink(path):
                self._real[path] = os.path.realpath(path)
            else:
                self._real[path] = os.path.join(self.real(folder), name)
        return self._real[path]

    def is_file(self, path: str) -> bool:
        stamp = self.watch(path)
        return stamp is not None and stat.S_ISREG(stamp[0])

    def watch(self, path: str) -> Stamp:
        if path not in self._stamps:
            self._stamps[path] = stamp_of(path)
        return self._stamps[path]

    def differs(self) -> bool:
        """Whether anything that was asked would now be answered otherwise."""
        return any(stamp_of(path) != stamp for path, stamp in self._stamps.items()) or any(
            stamp_of(folder) != stamp and _listing(folder) != names
            for folder, (stamp, names) in self._listings.items()
        )


def stamp_of(path: str) -> Stamp:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mode, status.st_mtime_ns, status.st_size, status.st_ino


def entries(folder: str) -> list[str]:
    """In order, and none if the folder cannot be listed."""
    try:
        return sorted(os.listdir(folder))
    except (OSError, ValueError):
        return []


def is_within(path: str, folder: str) -> bool:
    return path.startswith(os.path.join(folder, ""))


def _listing(folder: str) -> frozenset[str]:
    return frozenset(name for name in entries(folder) if name.endswith(_LISTED) and name[0] not in ".#")
