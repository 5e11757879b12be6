"""Tells a file how it is compiled, and finds the modules that it imports."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping

from strictlens.analysis.facts.sources import Missing, Source
from strictlens.server import files, settings
from strictlens.server.packages import headers
from strictlens.server.packages.archives import Archive
from strictlens.server.packages.imports import File, Model, Origin, preprocessed
from strictlens.server.packages.pins import Pins
from strictlens.server.packages.placements import Placements, is_key
from strictlens.server.packages.store import Store
from strictlens.server.packages.surroundings import Surroundings
from strictlens.server.packages.trees import PREPROCESSED, Disk, is_within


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
        self.placements = Placements(Surroundings(self.disk, Store(self.disk, self._archives), self._pins))
        self._sources: dict[str, Source] = {}

    def source(self, path: str, text: str) -> Source:
        """The file need not exist."""
        key = self.placements.opened(path, text)
        return self._source(key, key, text)._replace(literate=path.lower().endswith(".lhs"))

    def find(self, importer_key: str, importer_module: str, module: str) -> Source | Missing | None:
        """For `Workspace`. `module` is `package:Name` if the import names one. None asks for a model."""
        if not is_key(importer_key):
            return None
        package, _, name = module.rpartition(":")
        try:
            origin = self._origin(importer_key, importer_module, name, package or None)
            if isinstance(origin, File):
                return self._found(importer_key, origin)
        except files.FileError as error:
            return Missing(f"module `{name}` cannot be read: {error}")
        if isinstance(origin, Model):
            return None if origin.module == name else _alias(name, origin.module)
        return origin

    def _origin(self, key: str, importer: str, module: str, package: str | None) -> Origin | None:
        imports = self.placements.imports(key)
        origin = imports.origin(module, package)
        if imports.compilation.is_listed or package or not os.path.isabs(key):
            return origin
        beside = self._beside(key, importer, module)
        if not isinstance(beside, File):
            return beside or origin
        is_rival = isinstance(origin, File) and origin.package is imports.compilation.package
        if isinstance(origin, File) and is_rival and self.disk.real(origin.path) != beside.path:
            return Missing(f"module `{module}` is one of 2 that the build chooses between")
        return beside

    def _beside(self, path: str, importer: str, module: str) -> File | Missing | None:
        """For an unlisted file: from `src` for the module `A.B` in `src/A/B.hs`, or from its folder."""
        qualifier = "".join(os.sep + part for part in importer.split(".")[:-1])
        root = os.path.dirname(path).removesuffix(qualifier) or os.sep
        for found in self.disk.modules(root, module):
            if found.endswith(tuple(PREPROCESSED)):
                return preprocessed(module, found)
            text = self.disk.text(found := self.disk.real(found))
            if text and re.search(rf"\bmodule[\s>]+{re.escape(module)}(?![\w.'])", text):
                return File(self.placements.imports(found).compilation.package, found)
        return None

    def _found(self, importer_key: str, file: File) -> Source:
        tree = file.package.tree
        text = tree.text(path := tree.real(file.path))
        if text is None:
            raise files.FileError("it is not a regular file")
        key = self.placements.key_of(file, self.placements.imports(importer_key).compilation.plan)
        if key not in self._sources or self._sources[key].text != text:
            self._sources[key] = self._source(key, path, text)
        return self._sources[key]

    def _source(self, key: str, path: str, text: str) -> Source:
        compilation = self.placements.imports(key).compilation
        package, plan, build = compilation.package, compilation.plan, compilation.build
        if headers.includes(text):
            is_member = package.is_local and package.folder in plan.members and is_within(path, plan.root)
            search = headers.Search(
                package.tree,
                plan.root if is_member else package.folder,
                compilation.include_folders,
                compilation.builds,
            )
            build = build._replace(headers=search.texts(path, text))
        release = None if package.is_local else package.title
        return Source(key, text, path.endswith(".lhs"), compilation.extensions, build, release)


def _alias(name: str, original: str) -> Source:
    """A model under the name that a mixin or a re-export gives it. Its key finds only models."""
    text = f"module {name} (module {original}) where\nimport {original}\n"
    return Source(f"model:{original}:{name}", text, extensions=("NoImplicitPrelude",))
