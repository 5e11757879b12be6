"""The copies of other people's packages on this machine: cabal's archives, and those in further folders."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from strictlens.analysis.facts.sources import Version
from strictlens.server import files
from strictlens.server.packages import package
from strictlens.server.packages.advice import warn
from strictlens.server.packages.archives import Archive
from strictlens.server.packages.package import Package
from strictlens.server.packages.trees import Disk, entries
from strictlens.server.packages.versions import version

ARCHIVE = ".tar.gz"
_MAX_DEPTH = 4
_MAX_FOLDERS = 20_000
# Nix puts a hash before the name.
_ARCHIVE_NAME = re.compile(r"(?:[0-9a-z]{32}-)?(.+)-([0-9.]+)\.tar\.gz")
_CACHE_SETTING = re.compile(r'(?m)^remote-repo-cache[ \t]*:[ \t]*"?([^"\r\n]*[^"\s])')
_NAME_OR_VERSION = re.compile(r"(?im)^(name|version)\s*:\s*[\"']?([\w.-]+)")


class Copy(NamedTuple):
    name: str
    version: Version
    # Of an archive or a folder.
    path: str


class Store:
    def __init__(self, disk: Disk, archives: dict[str, Archive]) -> None:
        """`archives` outlives the store, so that one which has not changed is not read again."""
        self._disk, self._archives = disk, archives
        self._searched: dict[str, list[Copy]] = {}
        self._opened: dict[str, Package | str] = {}

    def downloaded(self, name: str) -> list[Copy]:
        found = [copy for folder in self._flat for copy in self.within(folder) if copy.name == name]
        for repository in self._repositories:
            self._disk.watch(folder := os.path.join(repository, name))
            for spelling in entries(folder):
                path = os.path.join(folder, spelling, f"{name}-{spelling}{ARCHIVE}")
                if (number := version(spelling)) and self._disk.is_file(path):
                    found.append(Copy(name, number, path))
        return found

    def within(self, folder: str) -> list[Copy]:
        if folder not in self._searched:
            self._disk.watch(folder)
            self._searched[folder] = list(self._search(folder))
        return self._searched[folder]

    def open(self, path: str) -> Package | str:
        """Or why it cannot be read."""
        if path not in self._opened:
            try:
                tree = self._archive(path) if path.endswith(ARCHIVE) else self._disk
                found = package.read(tree, path, is_local=False)
                self._opened[path] = (found.doubt or found) if found else "it has no .cabal file"
            except files.FileError as error:
                self._opened[path] = str(error)
            if isinstance(why := self._opened[path], str):
                warn(f"{path} is ignored: {why}")
        return self._opened[path]

    def _archive(self, path: str) -> Archive:
        stamp = self._disk.watch(path)
        if path not in self._archives or self._archives[path].stamp != stamp:
            self._archives[path] = Archive(path, stamp)
        return self._archives[path]

    @cached_property
    def _configurations(self) -> dict[str, str]:
        """The texts of cabal's own, by path."""
        usual = [os.path.join(home, "config") for home in _homes("XDG_CONFIG_HOME", "~/.config")]
        chosen = os.environ.get("CABAL_CONFIG")
        texts = {}
        for path in [os.path.abspath(chosen)] if chosen else usual:
            with suppress(files.FileError):
                texts[path] = self._disk.text(path) or ""
        return texts

    @cached_property
    def _flat(self) -> list[str]:
        return flat_repositories("\n".join(self._configurations.values()))

    @cached_property
    def _repositories(self) -> list[str]:
        named = [
            os.path.join(os.path.dirname(path), folder)
            for path, text in self._configurations.items()
            for folder in _CACHE_SETTING.findall(text)
        ]
        usual = [os.path.join(home, "packages") for home in _homes("XDG_CACHE_HOME", "~/.cache")]
        folders = list(dict.fromkeys(map(self._disk.real, named + usual)))
        for folder in folders:
            self._disk.watch(folder)
        return [os.path.join(folder, name) for folder in folders for name in entries(folder)]

    def _search(self, top: str) -> Iterator[Copy]:
        """Level by level, and never inside a package."""
        level = [top]
        seen: set[str] = set()
        for _ in range(_MAX_DEPTH + 1):
            deeper = []
            for path in level:
                if (real := self._disk.real(path)) in seen or len(seen) >= _MAX_FOLDERS:
                    continue
                seen.add(real)
                if copy := self.copy_at(path):
                    yield copy
                elif os.path.isdir(path):
                    deeper += [os.path.join(path, name) for name in entries(path) if name[0] != "."]
            level = deeper

    def copy_at(self, path: str) -> Copy | None:
        if named := _ARCHIVE_NAME.fullmatch(os.path.basename(path)):
            number = version(named[2])
            return Copy(named[1], number, path) if number and self._disk.is_file(path) else None
        for name in package.descriptions_in(self._disk, path):
            try:
                text = self._disk.required(os.path.join(path, name))
            except ValueError:
                continue
            header = {key.lower(): value for key, value in _NAME_OR_VERSION.findall(text)}
            if "name" in header:
                return Copy(header["name"], version(header.get("version", "")) or (0,), self._disk.real(path))
        return None


def flat_repositories(text: str) -> list[str]:
    """Those of a configuration's repositories that are plain folders, which cabal reads in place."""
    folders = re.findall(r"(?m)^[ \t]+url[ \t]*:[ \t]*file\+noindex:(?://)?([^#\r\n]*[^#\s])", text)
    return list(filter(os.path.isabs, folders))


def _homes(variable: str, default: str) -> list[str]:
    """cabal's own folder, or where it may be. `variable` and `default` say where XDG would have it."""
    if home := os.environ.get("CABAL_DIR"):
        return [os.path.abspath(home)]
    parents = [os.environ.get("APPDATA", ""), os.environ.get(variable) or os.path.expanduser(default)]
    homes = [os.path.expanduser("~/.cabal"), *(os.path.join(parent, "cabal") for parent in parents)]
    return list(filter(os.path.isabs, homes))
