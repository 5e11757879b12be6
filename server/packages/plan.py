"""The packages that are built together: the project's own, and one version of each dependency."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import cached_property

from strictlens.server.packages import cabal_project, package, stack
from strictlens.server.packages.advice import Absent, warn
from strictlens.server.packages.components import Entry
from strictlens.server.packages.conditions import Builds, Condition, Is, all_of, any_of, ghc_within, negated
from strictlens.server.packages.configuration import (
    EVERY,
    LOCAL,
    Configuration,
    FlagChoice,
    applies,
    compiler_range,
    flag_facts,
)
from strictlens.server.packages.package import HPACK, Package
from strictlens.server.packages.pins import FLAG, Pins
from strictlens.server.packages.store import ARCHIVE, Copy
from strictlens.server.packages.surroundings import Surroundings
from strictlens.server.packages.versions import ANY, Range, contains, intersection, union, version, widened

STACK = "stack.yaml"
# Where cabal checks out each `source-repository-package`.
_CHECKOUTS = os.path.join("dist-newstyle", "src")
_WITH_CABAL = Is("tool", "cabal")


class Plan:
    def __init__(self, surroundings: Surroundings, root: str) -> None:
        """`root` is the folder of the project's files or of a package on its own, or else is a script."""
        self.surroundings, self.root = surroundings, root
        self._providers: dict[str, Package | Absent] = {}
        self._wanted: dict[str, Range] = {}
        # The dependencies that were met last; None before the project's own packages are read.
        self._fringe: list[str] | None = None

    @cached_property
    def configurations(self) -> list[Configuration]:
        """One for each tool that has files here. Any of them may do the build."""
        disk, found = self.surroundings.disk, []
        if not os.path.isdir(self.root):
            return [Configuration("cabal")]
        if stack_root := self.surroundings.nearest(self.root, STACK):
            found.append((stack_root, stack.read(disk, os.path.join(stack_root, STACK))))
        cabal_root = self.surroundings.nearest(self.root, "cabal.project") or self.root
        if self.surroundings.nearest(cabal_root, *cabal_project.FILE_NAMES) == cabal_root or not found:
            found.insert(0, (cabal_root, cabal_project.read(disk, cabal_root)))
        return [
            one for root, one in found if root == self.root or self.root in map(disk.real, one.members)
        ] or [cabal_project.read(disk, self.root)]

    @cached_property
    def doubt(self) -> str | None:
        doubt = next((one.doubt for one in self.configurations if one.doubt), None)
        if doubt:
            warn(f"{self.root}: {doubt}; less is claimed, and no errors are reported")
        return doubt

    @cached_property
    def members(self) -> list[str]:
        paths = (path for one in self.configurations for path in one.members)
        return list(dict.fromkeys(map(self.surroundings.disk.real, paths)))

    def packages(self) -> list[Package]:
        """The project's own."""
        return list(filter(None, map(self.surroundings.package, self.members)))

    def sibling(self, name: str) -> Package | None:
        found = self.surroundings.package(self._folders[name]) if name in self._folders else None
        return found if found and found.name == name else None

    def provider(self, name: str) -> Package | Absent:
        if name not in self._providers:
            self._providers[name] = self.sibling(name) or self._chosen(name)
        return self._providers[name]

    def pinned(self, name: str) -> Range:
        """The versions that the project's files leave possible: that of the last build, if it is one."""
        allowed = union(*(one.versions.get(name, ANY) for one in self.configurations))
        planned = self._last.versions.get(name, ANY) if self._last else ANY
        return intersection(planned, allowed) or allowed

    def allowed(self, owner: Package, name: str, versions: Range) -> Range:
        """What a bound in a package's description comes to. A release's upper bounds get revised later."""
        return widened(
            versions,
            downwards=any(not one.older.isdisjoint((name, EVERY)) for one in self.configurations),
            upwards=not owner.is_local
            or any(not one.newer.isdisjoint((name, EVERY)) for one in self.configurations),
        )

    def compiler(self, pins: Pins) -> Range:
        number = version(pins.ghc)
        return compiler_range(number) if number else self.pinned("ghc")

    def facts(self, owner: Package, pins: Pins) -> Condition:
        """What holds in every build of the package."""
        planned = self._last.flags if self._last else []
        matches = filter(None, map(FLAG.fullmatch, pins.flags))
        pinned = [FlagChoice(match[1] or LOCAL, match[3], match[2] != "-") for match in matches]
        flags = [
            flag_facts(planned + one.flags + pinned, owner.name, owner.is_local)
            for one in self.configurations
        ]
        if len(set(flags)) > 1:
            flags = [
                all_of([self._using(one), facts])
                for one, facts in zip(self.configurations, flags, strict=True)
            ]
        return all_of([any_of(flags), ghc_within(self.compiler(pins))])

    def options(self, owner: Package) -> list[Entry]:
        """Those that the project's files give GHC for the package."""
        return [
            Entry(option, all_of([self._using(one), condition]))
            for one in self.configurations
            for target, (option, condition) in one.options
            if applies(target, owner.name, owner.is_local)
        ]

    @cached_property
    def further_copies(self) -> list[Copy]:
        """Those in the folders that the settings name, and those that the project's files bring."""
        store = self.surroundings.store
        folders = [
            one for place in (self.root, *self.members) for one in self.surroundings.pins(place).sources
        ]
        folders += [folder for one in self.configurations for folder in one.repositories]
        archives = [store.copy_at(path) for path in self.members if path.endswith(ARCHIVE)]
        searched = dict.fromkeys([*folders, os.path.join(self.root, _CHECKOUTS)])
        return [*filter(None, archives), *(copy for folder in searched for copy in store.within(folder))]

    def _using(self, configuration: Configuration) -> Condition:
        if len(self.configurations) == 1:
            return True
        return _WITH_CABAL if configuration.tool == "cabal" else negated(_WITH_CABAL)

    @cached_property
    def _last(self) -> Configuration | None:
        return cabal_project.read_plan(self.surroundings.disk, self.root)

    @cached_property
    def _folders(self) -> dict[str, str]:
        """Of the project's own packages. A .cabal file bears its package's name, and so need not be read."""
        folders: dict[str, str] = {}
        for folder in self.members:
            for name in package.descriptions_in(self.surroundings.disk, folder):
                if name != HPACK:
                    folders.setdefault(name.removesuffix(".cabal"), folder)
            if folder not in folders.values() and (found := self.surroundings.package(folder)):
                folders.setdefault(found.name, folder)
        return folders

    def _chosen(self, name: str) -> Package | Absent:
        pinned = self.pinned(name)
        if pinned == ANY:
            pinned = self.configurations[0].versions.get(name, ANY)
        copies = [copy for copy in self.further_copies if copy.name == name]
        fitting = [
            one for one in copies + self.surroundings.store.downloaded(name) if contains(pinned, one.version)
        ]
        if len(fitting) > 1:
            wishes = [self._bounds(name), *(one.versions.get(name, ANY) for one in self.configurations)]
            fitting.sort(
                key=lambda copy: ([contains(wish, copy.version) for wish in wishes], copy.version),
                reverse=True,
            )
        if not fitting:
            return Absent(name, pinned)
        opened = self.surroundings.store.open(path := fitting[0].path)
        return opened if isinstance(opened, Package) else Absent(name, pinned, f"{path} is ignored: {opened}")

    def _bounds(self, name: str) -> Range:
        """Those that its closest dependents set, going out from the project's packages a level at a time."""
        if self._fringe is None:
            self._widen(self.packages())
        while name not in self._wanted and self._fringe:
            self._widen(list(map(self.provider, self._fringe)))
        return self._wanted.get(name, ANY)

    def _widen(self, level: Sequence[Package | Absent]) -> None:
        new: dict[str, Range] = {}
        for owner in level:
            for component in owner.components if isinstance(owner, Package) else ():
                for name, _, versions, condition in component.dependencies:
                    if name not in self._wanted and Builds().some(condition):
                        firm = versions if Builds().all(condition) else ANY
                        new[name] = intersection(new.get(name, ANY), firm) or new.get(name, firm)
        self._wanted |= new
        self._fringe = list(new)
