"""Tells a file how it is compiled, and finds the modules that it imports."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping

from strictlens.analysis.facts.sources import Missing, Source
from strictlens.server import files, settings
from strictlens.server.packages import cabal, headers, scripts
from strictlens.server.packages.archives import Archive
from strictlens.server.packages.compilation import Compilation
from strictlens.server.packages.components import Component, Description, Entry
from strictlens.server.packages.imports import File, Imports, Model, Origin
from strictlens.server.packages.package import Holder, Package
from strictlens.server.packages.pins import Pins
from strictlens.server.packages.plan import STACK, Machine, Plan
from strictlens.server.packages.store import Store
from strictlens.server.packages.trees import PREPROCESSED, SUFFIXES, Disk, is_within

# Begins the key of a file that is compiled otherwise than its path suggests, as a dependency's files are.
_BORROWED = "package:"


class Project:
    """Remembers all that it has read, until `refresh`. The key of a user's file is its real path."""

    def __init__(
        self,
        pins: Callable[[str], Pins] = lambda folder: settings.for_folder(folder).settings.build,
        unsaved: Callable[[], Mapping[str, str]] = dict,
    ) -> None:
        """`pins` gives the settings for a folder; `unsaved`, the texts of files that may not exist yet."""
        self._pins, self._unsaved = pins, unsaved
        self._archives: dict[str, Archive] = {}
        self.refresh()

    def refresh(self) -> None:
        """Any file on disk may have changed."""
        self.disk = Disk(self._unsaved)
        self._machine = Machine(self.disk, Store(self.disk, self._archives), self._pins)
        self._plans: dict[str, Plan] = {}
        self._shared: dict[tuple[Plan, Package, tuple[Holder, ...], Pins], Imports] = {}
        self._strays: dict[tuple[Plan, Package | None, str], Imports] = {}
        self._by_key: dict[str, Imports] = {}
        self._sources: dict[str, Source] = {}
        self._scripts: dict[str, str | None] = {}

    def source(self, path: str, text: str) -> Source:
        """The file need not exist."""
        key = self.disk.real(os.path.abspath(path))
        script = scripts.header(text)
        if self._scripts.get(key, script) != script:
            self._by_key.pop(key, None)
        self._scripts[key] = script
        return self._source(key, key, text)._replace(literate=path.lower().endswith(".lhs"))

    def find(self, importer_key: str, importer_module: str, module: str) -> Source | Missing | None:
        """For `Workspace`. None leaves the module to the library of models.

        `module` is `package:Name` where the import names a package. The answer depends on no earlier call.
        """
        if not (os.path.isabs(importer_key) or importer_key.startswith(_BORROWED)):
            return None
        package, _, name = module.rpartition(":")
        imports = self.imports(importer_key)
        try:
            origin = self._origin(imports, importer_key, importer_module, name, package or None)
            if isinstance(origin, File):
                return self._found(imports.compilation.plan, origin)
        except files.FileError as error:
            return Missing(f"module `{name}` cannot be read: {error}")
        if isinstance(origin, Model):
            return None if origin.module == name else _alias(name, origin.module)
        return origin

    def imports(self, key: str) -> Imports:
        if key not in self._by_key:
            self._by_key[key] = self._by_path(key) if os.path.isabs(key) else self._borrowed(key)
        return self._by_key[key]

    def plan(self, folder: str) -> Plan:
        """That of a package's folder."""
        root = self._machine.nearest(folder, "cabal.project", STACK) or folder
        return self._plans.setdefault(root, Plan(self._machine, root))

    def around(self, path: str) -> tuple[Plan, list[Package]]:
        """The project that a file or folder lies in, and its own packages."""
        nearest = next(filter(None, map(self._machine.package, files.ancestors(path))), None)
        plan = self.plan(nearest.folder if nearest else path)
        return plan, list(dict.fromkeys(filter(None, [nearest, *map(self._machine.package, plan.members)])))

    def imports_in(self, plan: Plan, package: Package, holders: tuple[Holder, ...]) -> Imports:
        pins = self._machine.pins(package.folder if package.is_local else plan.root)
        if (key := (plan, package, holders, pins)) not in self._shared:
            compilation = Compilation(plan, package, holders, pins)
            self._shared[key] = Imports(compilation, lambda *other: self.imports_in(plan, *other))
        return self._shared[key]

    def _origin(
        self, imports: Imports, key: str, importer: str, module: str, package: str | None
    ) -> Origin | None:
        compilation = imports.compilation
        is_loose = not compilation.is_listed or key in self._scripts and self._scripts[key] is not None
        if (
            is_loose
            and os.path.isabs(key)
            and not package
            and (beside := self._beside(key, importer, module))
        ):
            own = imports.origin(module)
            if isinstance(beside, Missing):
                return beside
            if isinstance(own, File) and own.path != beside and own.package is compilation.package:
                return Missing(f"module `{module}` is one of 2 that the build chooses between")
            return File(self.imports(beside).compilation.package, beside)
        return imports.origin(module, package)

    def _beside(self, path: str, importer: str, module: str) -> str | Missing | None:
        """For an unlisted file: from `src` for the module `A.B` in `src/A/B.hs`, or its folder."""
        qualifier = "".join(os.sep + part for part in importer.split(".")[:-1])
        root = os.path.dirname(path).removesuffix(qualifier) or os.sep
        *folders, name = module.split(".")
        names = self.disk.names(folder := os.path.join(root, *folders))
        for suffix in (one for one in (*SUFFIXES, *PREPROCESSED) if name + one in names):
            if suffix in PREPROCESSED:
                return Missing(f"module `{module}` is made from {name}{suffix} by {PREPROCESSED[suffix]}")
            text = self.disk.text(found := self.disk.real(os.path.join(folder, name + suffix)))
            if text and re.search(rf"\bmodule[\s>]+{re.escape(module)}(?![\w.'])", text):
                return found
        return None

    def _found(self, plan: Plan, file: File) -> Source:
        package, path = file
        text = package.tree.text(path)
        if text is None:
            raise files.FileError("it is not a regular file")
        natural = self.imports(path).compilation if package.is_local else None
        is_natural = (
            natural and natural.package is package and (natural.plan is plan or not natural.is_listed)
        )
        key = path if is_natural else "\0".join([_BORROWED + package.title, path, package.folder, plan.root])
        if key not in self._sources or self._sources[key].text is not text:
            self._sources[key] = self._source(key, path, text)
        return self._sources[key]

    def _source(self, key: str, path: str, text: str) -> Source:
        compilation = self.imports(key).compilation
        package, plan, build = compilation.package, compilation.plan, compilation.build
        if headers.includes(text):
            is_member = package.is_local and package.folder in plan.members and is_within(path, plan.root)
            boundary = plan.root if is_member else package.folder
            texts = headers.read(
                package.tree, boundary, compilation.include_folders, compilation.builds, path, text
            )
            build = build._replace(headers=texts)
        title = None if package.is_local else package.title
        return Source(key, text, path.endswith(".lhs"), compilation.extensions, build, title)

    def _borrowed(self, key: str) -> Imports:
        _, path, folder, root = key.split("\0")
        plan = self._plans.setdefault(root, Plan(self._machine, root))
        found = (
            self._machine.package(folder)
            if self._is_local(plan, folder)
            else self._machine.store.open(folder)
        )
        package = found if isinstance(found, Package) else self._bare(folder)
        return self.imports_in(plan, package, package.holders(path))

    def _is_local(self, plan: Plan, folder: str) -> bool:
        is_copy = not os.path.isdir(folder) or any(copy.path == folder for copy in plan.further_copies)
        return not is_copy or (folder in plan.members and os.path.isdir(folder))

    def _by_path(self, path: str) -> Imports:
        folder = os.path.dirname(path)
        if script := self._script(path):
            return self._alone(folder, script)
        above = (package for one in files.ancestors(folder) if (package := self._machine.package(one)))
        nearest = next(above, None)
        plan = self.plan(nearest.folder if nearest else folder)
        holders = nearest.holders(path) if nearest else ()
        if nearest and (nearest.doubt or any(holder.certain for holder in holders)):
            return self.imports_in(plan, nearest, holders)
        for other in (*above, *filter(None, map(self._machine.package, plan.members))):
            if listing := tuple(holder for holder in other.holders(path) if holder.certain):
                return self.imports_in(self.plan(other.folder), other, listing)
        if nearest and holders:
            return self.imports_in(plan, nearest, holders)
        return self._stray(plan, nearest, folder)

    def _script(self, path: str) -> str | None:
        if path not in self._scripts:
            try:
                self._scripts[path] = scripts.header(self.disk.text(path) or "")
            except files.FileError:
                return None
        return self._scripts[path]

    def _alone(self, folder: str, script: str) -> Imports:
        """A script is a package of its own, whatever it lies in."""
        try:
            description = cabal.describe(scripts.sections(script))
        except (ValueError, RecursionError) as error:
            description = Description("", None, [], f"the script's header cannot be read: {error}")
        package = Package(self.disk, folder, description._replace(name="the script"), is_local=True)
        return self.imports_in(
            self.plan(folder), package, tuple(Holder(one, True) for one in package.components)
        )

    def _stray(self, plan: Plan, nearest: Package | None, folder: str) -> Imports:
        """A file that no component holds may use the package around it, and all in the further folders."""
        if (plan, nearest, folder) not in self._strays:
            self._strays[plan, nearest, folder] = self._new_stray(plan, nearest, folder)
        return self._strays[plan, nearest, folder]

    def _new_stray(self, plan: Plan, nearest: Package | None, folder: str) -> Imports:
        names = ["base", *(copy.name for copy in plan.further_copies), *([nearest.name] if nearest else [])]
        depends = [Entry(name) for name in dict.fromkeys(names) if re.fullmatch(r"[\w-]*\w", name)]
        component = Component("executable", "", {"build-depends": depends}, True)
        component.folders = []
        package = self._bare(nearest.folder if nearest else folder, component)
        return self.imports_in(plan, package, (Holder(component, True, certain=False),))

    def _bare(self, folder: str, *components: Component) -> Package:
        return Package(self.disk, folder, Description("", None, list(components)), is_local=True)


def _alias(name: str, original: str) -> Source:
    """A model under the name that a mixin or a re-export gives it."""
    text = f"module {name} (module {original}) where\nimport {original}\n"
    return Source(f"model:{original}:{name}", text, extensions=("NoImplicitPrelude",))
