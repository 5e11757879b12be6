"""From the paths on a command line to the files to analyse, each with its settings."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from strictlens.analysis.facts import Source
from strictlens.server import files, settings
from strictlens.server.commands.baseline import Finding
from strictlens.server.commands.terminal import complain
from strictlens.server.packages.project import Project
from strictlens.server.packages.trees import SUFFIXES

STANDARD_INPUT = "-"

# Hidden folders, such as .stack-work, are passed over too.
_BUILD_FOLDERS = ("build", "_build", "dist", "node_modules")


class Input(NamedTuple):
    path: str
    settings: settings.Settings
    # What a baseline has of the file; None if there is no baseline.
    known: tuple[Finding, ...] | None = None

    @property
    def title(self) -> str:
        return "<stdin>" if self.path == STANDARD_INPUT else self.path

    def read(self, project: Project) -> tuple[files.Saved, Source]:
        if self.path == STANDARD_INPUT:
            saved = files.read_stream(sys.stdin.buffer)
            return saved, Source(self.path, saved.text)
        saved = files.read(self.path)
        return saved, project.source(self.path, saved.text)


class Finder:
    def __init__(self) -> None:
        self.missed_a_folder = False
        self._settings: dict[str, settings.Settings] = {}
        self._complaints: set[str] = set()

    def named(self, path: str) -> Input:
        return Input(path, self._settings_in(os.path.dirname(path) or os.curdir))

    def inputs(self, paths: Iterable[str], force_exclude: bool = False) -> list[Input]:
        """Each file that is named, and once each, those in the folders."""
        folders = {path: path != STANDARD_INPUT and os.path.isdir(path) for path in paths}
        seen = {os.path.realpath(path) for path in folders}
        found = []
        for path, is_folder in folders.items():
            if not is_folder:
                named = self.named(path)
                if path == STANDARD_INPUT or not (force_exclude and named.settings.excludes(path)):
                    found.append(named)
                continue
            inside = list(self._walk(path))
            if not inside:
                complain(f"{path}: no .hs or .lhs files to check")
            for each in inside:
                if (key := os.path.realpath(each.path)) not in seen:
                    seen.add(key)
                    found.append(each)
        return found

    def _walk(self, top: str) -> Iterator[Input]:
        for folder, subfolders, names in os.walk(top, onerror=self._miss):
            here = self._settings_in(folder)
            subfolders[:] = [name for name in sorted(subfolders) if not _passed_over(folder, name, here)]
            for name in sorted(names):
                path = os.path.join(folder, name)
                wanted = name.lower().endswith(SUFFIXES) and not name.startswith(".")
                if wanted and os.path.isfile(path) and not here.excludes(path):
                    yield Input(path.removeprefix(os.curdir + os.sep), here)

    def _miss(self, error: OSError) -> None:
        complain(f"{error.filename}: {files.cause(error)}")
        self.missed_a_folder = True

    def _settings_in(self, folder: str) -> settings.Settings:
        if folder not in self._settings:
            self._settings[folder], complaints = settings.for_folder(folder)
            for complaint in complaints:
                if complaint not in self._complaints:
                    self._complaints.add(complaint)
                    complain(complaint)
        return self._settings[folder]


def logged_fault(path: str, fault: Exception) -> str:
    """Logs a fault of ours, and gives the words for the user."""
    import logging

    logging.getLogger("strictlens").error("internal fault in %r", path, exc_info=fault)
    return f"strictlens failed on this file ({type(fault).__name__})"


def _passed_over(folder: str, name: str, here: settings.Settings) -> bool:
    path = os.path.join(folder, name)
    return name in _BUILD_FOLDERS or name.startswith((".", "dist-")) or here.excludes(path, is_folder=True)
