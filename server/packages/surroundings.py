"""What all projects share: the disk, the copies of dependencies, the settings and the user's packages."""

from __future__ import annotations

import os
from collections.abc import Callable

from strictlens.server import files
from strictlens.server.packages import package
from strictlens.server.packages.package import Package
from strictlens.server.packages.pins import Pins
from strictlens.server.packages.store import Store
from strictlens.server.packages.trees import Disk


class Surroundings:
    def __init__(self, disk: Disk, store: Store, pins: Callable[[str], Pins]) -> None:
        self.disk, self.store = disk, store
        self._read_pins = pins
        self._pins: dict[str, Pins] = {}
        self._packages: dict[str, Package | None] = {}

    def pins(self, folder: str) -> Pins:
        if folder not in self._pins:
            self._pins[folder] = self._read_pins(folder)
        return self._pins[folder]

    def package(self, folder: str) -> Package | None:
        if folder not in self._packages:
            self._packages[folder] = package.read(self.disk, folder, is_local=True)
        return self._packages[folder]

    def nearest(self, folder: str, *names: str) -> str | None:
        """The closest folder, from this one up, that has one of the files."""
        having = (one for one in files.ancestors(folder) for name in names if self._has(one, name))
        return next(having, None)

    def _has(self, folder: str, name: str) -> bool:
        return self.disk.is_file(os.path.join(folder, name))
