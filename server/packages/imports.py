"""Which file an import means: one of the component's own, else one that a dependency exposes."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

from strictlens.analysis.facts.sources import Missing
from strictlens.server import files
from strictlens.server.packages import advice, models
from strictlens.server.packages.advice import Absent
from strictlens.server.packages.compilation import Compilation
from strictlens.server.packages.components import Component
from strictlens.server.packages.conditions import Condition, GhcAtLeast, all_of, any_of, negated, tests_in
from strictlens.server.packages.package import Holder, Package, exposes
from strictlens.server.packages.trees import PREPROCESSED, SUFFIXES, is_within
from strictlens.server.packages.versions import contains, intersection


class File(NamedTuple):
    package: Package
    path: str


class Model(NamedTuple):
    module: str


Origin = File | Model | Missing
# Each origin that some build takes, with the builds that have it.
_Found = dict[Origin, Condition]


class Library(NamedTuple):
    """One that is depended on, in the builds that meet the condition."""

    package: str
    name: str
    condition: Condition


class Imports:
    def __init__(
        self, compilation: Compilation, of: Callable[[Package, tuple[Holder, ...]], Imports]
    ) -> None:
        """`of` gives the imports of other components in the same project."""
        self.compilation, self._of = compilation, of
        self._answers: dict[tuple[str, str | None], Origin | None] = {}
        self._sources: dict[str, Package | Absent] = {}

    def origin(self, module: str, package: str | None = None) -> Origin | None:
        """`package` is the one that the import names, if any. None if nothing has the module."""
        if (module, package) not in self._answers:
            # Libraries that re-export from each other in a circle export nothing.
            self._answers[module, package] = None
            try:
                self._answers[module, package] = self._search(module, package)
            except files.FileError as error:
                self._answers[module, package] = Missing(f"module `{module}` cannot be read: {error}")
        return self._answers[module, package]

    def source_of(self, name: str) -> Package | Absent:
        """Of a dependency."""
        if name not in self._sources:
            found = self._local(name) or self.compilation.plan.provider(name)
            versions = self.compilation.versions(name)
            if isinstance(found, Absent):
                found = found._replace(versions=intersection(found.versions, versions) or found.versions)
            elif not found.is_local and found.version:
                if not contains(versions, found.version):
                    found = Absent(name, versions, f"{found.title} is here, but is not within the bounds")
            elif not found.components:
                found = Absent(name, trouble=found.doubt)
            self._sources[name] = found
        return self._sources[name]

    @cached_property
    def libraries(self) -> list[Library]:
        conditions: dict[tuple[str, str], Condition] = {}
        for package, name, _, condition in self.compilation.dependencies:
            conditions[package, name] = any_of([conditions.get((package, name), False), condition])
        builds = self.compilation.builds
        return [Library(*key, builds.all(condition) or condition) for key, condition in conditions.items()]

    def _search(self, module: str, package: str | None) -> Origin | None:
        builds, own = self.compilation.builds, self.compilation.package
        home = self._at_home(module) if package in (None, "this", own.name) else {}
        elsewhere = negated(any_of(home.values()))
        if not builds.some(elsewhere):
            return _only(module, home)
        found, absent = self._from_dependencies(module, package, home)
        unfound = negated(any_of(found.values()))
        if not builds.some(unfound):
            return _only(module, found)
        if not found:
            return self._unfound(module, package, list(absent))
        # Where one dependency has a module, no other that is there with it can have one of that name.
        rivals = [when for when in absent.values() if home or when is not True]
        by_compiler = home and any(isinstance(test, GhcAtLeast) for test in tests_in(unfound))
        if len(found) == 1 and (by_compiler or builds.some(all_of([any_of(rivals), unfound]))):
            return Missing(f"module `{module}` comes from another package in some builds")
        return _only(module, found)

    def _from_dependencies(
        self, module: str, package: str | None, home: _Found
    ) -> tuple[_Found, dict[Absent, Condition]]:
        """`home` with what the other builds have, and the dependencies that could not be asked."""
        builds, found = self.compilation.builds, dict(home)
        absent: dict[Absent, Condition] = {}
        visible = [one for one in self._visible(module) if package in (None, one[0].package)]
        # Archives are opened only for what neither the project nor a model has.
        for step in (self._from_project, self._from_model, self._from_source):
            unfound = negated(any_of(found.values()))
            for library, original, condition in visible if builds.some(unfound) else ():
                origin = step(library, original)
                if origin and builds.some(all_of([condition, unfound])):
                    if isinstance(origin, Absent):
                        absent[origin] = any_of([absent.get(origin, False), condition])
                    else:
                        found[origin] = any_of([found.get(origin, False), condition])
        return found, absent

    def _unfound(self, module: str, package: str | None, absent: list[Absent]) -> Missing | None:
        """None lets a model stand for the module, unless some other package may be meant."""
        owner = models.package_of(module)
        if owner is None:
            reason = advice.not_found(module, absent)
            return Missing(reason) if reason else None
        reason = advice.not_found(module, [one for one in absent if one.name not in models.packages()])
        if package not in (None, owner) or any(one.package == owner for one in self.compilation.mixins):
            return Missing(reason or f"module `{module}` is not known: that of {owner} is not the one meant")
        # What replaces base changes only the Prelude.
        is_usual = (owner == "base" and module != "Prelude") or not self.compilation.is_listed
        return Missing(reason) if reason and not is_usual else None

    def _at_home(self, module: str) -> _Found:
        compilation, package = self.compilation, self.compilation.package
        builds = compilation.builds
        if not package.is_local and models.package_of(module) == package.name:
            return {Model(module): True}
        if module.startswith(("Paths_", "PackageInfo_")) or self._listed(module, lambda one: one.generated):
            return {Missing(f"module `{module}` is generated by the build"): True}
        found: _Found = {}
        for root, condition in compilation.roots:
            paths = package.tree.modules(root, module)
            # Cabal preprocesses such a file in any folder, and its versions differ on which then wins.
            if paths and not paths[-1].endswith(SUFFIXES):
                return {preprocessed(module, paths[-1]): True}
            if paths and builds.some(all_of([condition, negated(any_of(found.values()))])):
                origin = self._file(module, paths[0])
                found[origin] = any_of([found.get(origin, False), condition])
        if not found and self._listed(module, lambda one: one.modules):
            return {Missing(f"module `{module}` is listed in {package.name}, but has no source file"): True}
        if self._listed(module, lambda one: one.signatures):
            return {Missing(f"module `{module}` is a signature, which another package fills in"): True}
        return found

    def _listed(self, module: str, field: Callable[[Component], dict[str, Condition]]) -> bool:
        components = (holder.component for holder in self.compilation.holders)
        return any(self.compilation.builds.some(field(one).get(module, False)) for one in components)

    def _file(self, module: str, path: str) -> Origin:
        package = self.compilation.package
        if not package.is_local and not is_within(package.tree.real(path), package.folder):
            return Missing(f"module `{module}` lies outside {package.title}")
        is_modelled = not package.is_local and package.name in models.packages()
        if is_modelled and models.clashes(package.name, package.tree.text(path) or ""):
            return Missing(f"module `{module}` is not among the models of {package.name}")
        return File(package, path)

    def _visible(self, module: str) -> Iterator[tuple[Library, str, Condition]]:
        """Each library's own name for the module, as the mixins have it."""
        for library in self.libraries:
            key = library.package, library.name
            mixins = [one for one in self.compilation.mixins if (one.package, one.library) == key]
            for mixin in mixins:
                if original := mixin.original(module):
                    yield library, original, all_of([library.condition, mixin.condition])
            unmixed = [negated(one.condition) for one in mixins]
            yield library, module, all_of([library.condition, *unmixed]) if mixins else library.condition

    def _local(self, name: str) -> Package | None:
        own = self.compilation.package
        return own if name == own.name else self.compilation.plan.sibling(name)

    def _from_project(self, library: Library, module: str) -> Origin | None:
        package = self._local(library.package)
        return self._exposed(package, library.name, module) if package else None

    def _from_model(self, library: Library, module: str) -> Origin | None:
        is_its = models.package_of(module) == library.package and not self._local(library.package)
        return Model(module) if is_its else None

    def _from_source(self, library: Library, module: str) -> Origin | Absent | None:
        # Win32 is the usual alternative to unix, and has its own name in each of its modules'.
        if library.package in models.WIRED_IN or (library.package == "Win32" and "Win32" not in module):
            return None
        package = self.source_of(library.package)
        return package if isinstance(package, Absent) else self._exposed(package, library.name, module)

    def _exposed(self, package: Package, library: str, module: str) -> Origin | None:
        try:
            found = [
                one for each in package.libraries(library) for one in self._offers(package, each, module)
            ]
        except files.FileError as error:
            return Missing(f"module `{module}` is not known: {package.folder} is ignored: {error}")
        return _only(module, dict.fromkeys(found, True)) if found else None

    def _offers(self, package: Package, library: Component, module: str) -> Iterator[Origin]:
        reexports = [one for one in library.reexports if one.module == module]
        if (condition := exposes(library, module)) is False and not reexports:
            return
        inner = self._of(package, (Holder(library, True),))
        if inner.compilation.builds.some(condition) and (module in library.exposed or inner._at_home(module)):
            yield inner.origin(module) or Missing(f"module `{module}` is not known")
        for _, owner, original, condition in reexports:
            if inner.compilation.builds.some(condition):
                yield inner.origin(original, owner) or Model(original)


def preprocessed(module: str, path: str) -> Missing:
    program = PREPROCESSED[os.path.splitext(path)[1]]
    return Missing(f"module `{module}` is made from {os.path.basename(path)} by {program}")


def _only(module: str, found: _Found) -> Origin:
    first, *others = found
    if not others:
        return first
    return Missing(f"module `{module}` is one of {len(found)} that the build chooses between")
