"""Gives a file the extensions of its package, and finds the user's modules that it imports."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator

from strictlens.analysis.workspace import Source
from strictlens.server import files
from strictlens.server.packages.components import Component, Context, Package

SUFFIXES = (".hs", ".lhs")


class Project:
    """Remembers the package descriptions that it has read. The key of a file is its real path."""

    def __init__(self) -> None:
        self._packages: dict[str, Package | None] = {}

    def source(self, path: str, text: str) -> Source:
        """The file need not exist."""
        key = os.path.realpath(path)
        return Source(key, text, path.lower().endswith(".lhs"), self._context(key).extensions)

    def find(self, importer_key: str, importer_module: str, module: str) -> Source | None:
        """For `Workspace`. An importer whose key is no path, such as an untitled buffer, finds nothing."""
        if not os.path.isabs(importer_key):
            return None
        for path in self._candidates(importer_key, importer_module, module):
            try:
                text = files.read(path).text
            except files.FileError:
                return None
            if re.search(rf"\bmodule[\s>]+{re.escape(module)}(?![\w.'])", text):
                return self.source(path, text)
        return None

    def refresh(self) -> None:
        """A .cabal file or a package.yaml may have changed."""
        self._packages.clear()

    def _candidates(self, importer: str, importer_module: str, module: str) -> Iterator[str]:
        for root in dict.fromkeys([_own_root(importer, importer_module), *self._context(importer).roots]):
            for suffix in SUFFIXES:
                path = os.path.join(root, *module.split(".")) + suffix
                if os.path.isfile(path):
                    yield path

    def _context(self, path: str) -> Context:
        for folder in files.ancestors(os.path.dirname(path)):
            if folder not in self._packages:
                self._packages[folder] = _package_in(folder)
            if package := self._packages[folder]:
                return package.context(path)
        return Context()


def _own_root(path: str, module: str) -> str:
    """`src` for the module `A.B` in `src/A/B.hs`; the file's folder if its path does not spell its name."""
    folder = os.path.dirname(path)
    qualifier = "".join(os.sep + part for part in module.split(".")[:-1])
    return folder.removesuffix(qualifier) or os.sep


def _package_in(folder: str) -> Package | None:
    """A .cabal file may be generated from a package.yaml, so the newer of the two is believed."""
    try:
        with os.scandir(folder) as entries:
            descriptions = [
                (entry.stat().st_mtime, entry.name != "package.yaml", entry.path)
                for entry in entries
                if (entry.name.endswith(".cabal") or entry.name == "package.yaml") and entry.is_file()
            ]
    except (OSError, ValueError):
        return None
    for *_, path in sorted(descriptions, reverse=True):
        try:
            return Package(folder, _components(path))
        except (files.FileError, ValueError, RecursionError) as error:
            import logging

            logging.getLogger("strictlens").warning("%s is ignored: %s", path, error)
    return None


def _components(path: str) -> list[Component]:
    text = files.read(path).text
    if path.endswith(".cabal"):
        from strictlens.server.packages import cabal

        return cabal.components(text)
    from strictlens.server.packages import hpack

    return hpack.components(text)
