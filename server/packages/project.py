"""Gives a file the extensions of its package, and finds the user's modules that it imports."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator
from typing import Protocol, TypeVar

from strictlens.analysis.facts import Source
from strictlens.server import files
from strictlens.server.packages.components import Component, Context, Package

SUFFIXES = (".hs", ".lhs")

_Item = TypeVar("_Item")


class _Format(Protocol):
    def components(self, text: str) -> list[Component]: ...
    def project_members(self, text: str) -> list[str]: ...


def text_on_disk(path: str) -> str | None:
    """None if there is no such file."""
    return files.read(path).text if os.path.isfile(path) else None


class Project:
    """Remembers the package descriptions that it has read. The key of a file is its real path."""

    def __init__(self, read: Callable[[str], str | None] = text_on_disk) -> None:
        """`read` is asked about each place where an imported module may be."""
        self._read = read
        self._packages: dict[str, Package | None] = {}
        self._members: dict[str, list[str] | None] = {}
        self._contexts: dict[str, Context] = {}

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
                text = self._read(path)
            except files.FileError:
                return None
            if text and re.search(rf"\bmodule[\s>]+{re.escape(module)}(?![\w.'])", text):
                return self.source(path, text)
        return None

    def refresh(self) -> None:
        """The description of a package or a project may have changed."""
        self._packages.clear()
        self._members.clear()
        self._contexts.clear()

    def _candidates(self, importer: str, importer_module: str, module: str) -> Iterator[str]:
        for root in self._roots(importer, importer_module, module):
            for suffix in SUFFIXES:
                yield os.path.join(root, *module.split(".")) + suffix

    def _roots(self, importer: str, importer_module: str, module: str) -> Iterator[str]:
        context = self._context(importer)
        yield from dict.fromkeys([_own_root(importer, importer_module), *context.roots])
        if context.dependencies:
            for package in filter(None, map(self._package, self._project_folders(importer))):
                yield from package.offered(context.dependencies, module)

    def _context(self, path: str) -> Context:
        if path not in self._contexts:
            package = next(filter(None, map(self._package, files.ancestors(os.path.dirname(path)))), None)
            self._contexts[path] = package.context(path) if package else Context()
        return self._contexts[path]

    def _package(self, folder: str) -> Package | None:
        if folder not in self._packages:
            self._packages[folder] = _package_in(folder)
        return self._packages[folder]

    def _project_folders(self, path: str) -> list[str]:
        """Those of the packages of the nearest cabal.project or stack.yaml."""
        for folder in files.ancestors(os.path.dirname(path)):
            if folder not in self._members:
                self._members[folder] = _members_in(folder)
            if (members := self._members[folder]) is not None:
                return members
        return []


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
        if (components := _parsed(path, _format(path).components)) is not None:
            return Package(folder, components)
    return None


def _members_in(folder: str) -> list[str] | None:
    paths = (os.path.join(folder, name) for name in ("cabal.project", "stack.yaml"))
    path = next(filter(os.path.isfile, paths), None)
    if path is None:
        return None
    import glob

    patterns = _parsed(path, _format(path).project_members) or []
    found = (
        os.path.join(folder, one) for each in patterns for one in sorted(glob.glob(each, root_dir=folder))
    )
    return [os.path.realpath(one if os.path.isdir(one) else os.path.dirname(one)) for one in found]


def _format(path: str) -> _Format:
    """Importing YAML is slow, so a format is loaded only when a file needs it."""
    if path.endswith(".yaml"):
        from strictlens.server.packages import hpack

        return hpack
    from strictlens.server.packages import cabal

    return cabal


def _parsed(path: str, parse: Callable[[str], list[_Item]]) -> list[_Item] | None:
    try:
        return parse(files.read(path).text)
    except (files.FileError, ValueError, RecursionError) as error:
        import logging

        logging.getLogger("strictlens").warning("%s is ignored: %s", path, error)
        return None
