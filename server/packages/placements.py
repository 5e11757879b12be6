"""Places a file in a package, a script or neither, and so says how it is compiled."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator

from strictlens.server import files
from strictlens.server.packages import cabal, scripts
from strictlens.server.packages.compilation import Compilation
from strictlens.server.packages.components import Component, Description, Entry
from strictlens.server.packages.imports import File, Imports
from strictlens.server.packages.package import Holder, Package
from strictlens.server.packages.plan import STACK, Plan
from strictlens.server.packages.surroundings import Surroundings

# Begins the key of a file that is compiled otherwise than its path suggests, as a dependency's files are.
_BORROWED = "package:"


def is_key(key: str) -> bool:
    """That of an untitled buffer is not."""
    return os.path.isabs(key) or key.startswith(_BORROWED)


class Placements:
    """A key says all that it takes to place its file, so that no answer rests on an earlier one."""

    def __init__(self, surroundings: Surroundings) -> None:
        self._surroundings, self._disk = surroundings, surroundings.disk
        self._plans: dict[str, Plan] = {}
        self._shared: dict[tuple[Plan, Package, tuple[Holder, ...]], Imports] = {}
        self._strays: dict[str, Imports] = {}
        self._by_key: dict[str, Imports] = {}
        self._scripts: dict[str, str | None] = {}

    def opened(self, path: str, text: str) -> str:
        """The key of a text that may differ from the file on disk."""
        key = self._disk.real(path := os.path.abspath(path))
        script = scripts.header(text)
        if self._scripts.get(key, script) != script:
            self._by_key.pop(key, None)
        self._scripts[key] = script
        if key != path and not self.imports(key).compilation.is_listed:
            # A package may hold a link to a file that lies elsewhere.
            linked = (self.imports(one) for one in self._spellings(path))
            self._by_key[key] = next((one for one in linked if one.compilation.is_listed), self._by_key[key])
        return key

    def key_of(self, file: File, plan: Plan) -> str:
        """Of a file that an import in that project has found."""
        package, path = file
        if package.is_local:
            usual = self.imports(real := self._disk.real(path)).compilation
            if usual.package is package and (usual.plan is plan or not usual.is_listed):
                return real
        release = "" if package.is_local else package.title
        return _BORROWED + "\0".join([release, path, package.folder, plan.root])

    def imports(self, key: str) -> Imports:
        if key not in self._by_key:
            self._by_key[key] = self._by_path(key) if os.path.isabs(key) else self._borrowed(key)
        return self._by_key[key]

    def imports_in(self, plan: Plan, package: Package, holders: tuple[Holder, ...]) -> Imports:
        if (plan, package, holders) not in self._shared:
            pins = self._surroundings.pins(package.folder if package.is_local else plan.root)
            self._shared[plan, package, holders] = Imports(
                Compilation(plan, package, holders, pins), lambda *other: self.imports_in(plan, *other)
            )
        return self._shared[plan, package, holders]

    def around(self, path: str) -> tuple[Plan, list[Package]]:
        """The project that a file or folder lies in, and its own packages, the nearest first."""
        nearest = next(self._above(path), None)
        plan = self._plan_of(nearest.folder if nearest else path)
        return plan, list(dict.fromkeys(filter(None, [nearest, *plan.packages()])))

    def _above(self, folder: str) -> Iterator[Package]:
        return filter(None, map(self._surroundings.package, files.ancestors(folder)))

    def _spellings(self, path: str) -> Iterator[str]:
        for folder in files.ancestors(os.path.dirname(path)):
            yield os.path.join(self._disk.real(folder), os.path.relpath(path, folder))

    def _plan_of(self, folder: str) -> Plan:
        return self._plan_at(self._surroundings.nearest(folder, "cabal.project", STACK) or folder)

    def _plan_at(self, root: str) -> Plan:
        if root not in self._plans:
            self._plans[root] = Plan(self._surroundings, root)
        return self._plans[root]

    def _borrowed(self, key: str) -> Imports:
        release, path, folder, root = key.removeprefix(_BORROWED).split("\0")
        found = self._surroundings.store.open(folder) if release else self._surroundings.package(folder)
        # It may have gone since the key was made.
        package = found if isinstance(found, Package) else self._bare(folder, [], None)
        return self.imports_in(self._plan_at(root), package, package.holders(path))

    def _by_path(self, path: str) -> Imports:
        script = self._script(path)
        if script and scripts.alters_language(script):
            return self._alone(path, script)
        above = self._above(folder := os.path.dirname(path))
        nearest = next(above, None)
        plan = self._plan_of(nearest.folder if nearest else folder)
        holders = nearest.holders(path) if nearest else ()
        if nearest and (nearest.doubt or any(holder.certain for holder in holders)):
            return self.imports_in(plan, nearest, holders)
        for other in (*above, *plan.packages()):
            if listing := tuple(holder for holder in other.holders(path) if holder.certain):
                return self.imports_in(self._plan_of(other.folder), other, listing)
        if script:
            return self._alone(path, script)
        if nearest and holders:
            return self.imports_in(plan, nearest, holders)
        if folder not in self._strays:
            self._strays[folder] = self._stray(plan, nearest, folder)
        return self._strays[folder]

    def _script(self, path: str) -> str | None:
        if path not in self._scripts:
            try:
                self._scripts[path] = scripts.header(self._disk.text(path) or "")
            except files.FileError:
                return None
        return self._scripts[path]

    def _alone(self, path: str, script: str) -> Imports:
        """A script is a package and a project of its own, whatever it lies in."""
        try:
            components, doubt = cabal.describe(scripts.sections(script)).components, None
        except (ValueError, RecursionError) as error:
            components, doubt = [], f"the script's header cannot be read: {error}"
        package = self._bare(os.path.dirname(path), components, doubt)
        return self.imports_in(self._plan_at(path), package, tuple(Holder(one, True) for one in components))

    def _stray(self, plan: Plan, nearest: Package | None, folder: str) -> Imports:
        """A file that no component holds may use the package around it, and all in the further folders."""
        names = ["base", *(copy.name for copy in plan.further_copies), *([nearest.name] if nearest else [])]
        depends = [Entry(name) for name in dict.fromkeys(names) if re.fullmatch(r"[\w-]*\w", name)]
        component = Component("executable", "", {"build-depends": depends}, True)
        component.folders = []
        package = self._bare(nearest.folder if nearest else folder, [component], None)
        return self.imports_in(plan, package, (Holder(component, True, certain=False),))

    def _bare(self, folder: str, components: list[Component], doubt: str | None) -> Package:
        return Package(self._disk, folder, Description("", None, components, doubt), is_local=True)
