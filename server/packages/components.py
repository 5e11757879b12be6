"""A package's libraries, programs and test suites, and which of them holds a file."""

from __future__ import annotations

import os
import re
from typing import NamedTuple

# Assuming one of these wrongly would give false claims; leaving it out only loses some.
_STRICTER = ("Strict", "StrictData")
# A name that is not part of `package:library`.
_PACKAGE = re.compile(r"(?<![^\s,])[A-Za-z][\w-]*+(?!:)")


class Component:
    def __init__(self, is_library: bool) -> None:
        self.is_library = is_library
        self.folders: list[str] = []
        self.language: list[str] = []
        self.extensions: list[str] = []
        # Paths from a source folder, without the suffix.
        self.members: set[str] = set()
        self._exposed: set[str] = set()
        self._dependencies: set[str] = set()
        self._renames_modules = False
        # The package's name, if this is the library that a dependency on it gives.
        self.provides: str | None = None

    def add(self, field: str, words: list[str], conditional: bool) -> None:
        """Takes in a field, by its name in either format. Conditions are not evaluated."""
        if field == "ghc-options":
            field, words = "default-extensions", [word[2:] for word in words if word.startswith("-X")]
        if field in ("default-extensions", "extensions"):
            self.extensions += [word for word in words if not (conditional and word in _STRICTER)]
        elif field in ("default-language", "language"):
            self.language = words[:1]
        elif field in ("hs-source-dirs", "hs-source-dir", "source-dirs"):
            self.folders += words
        elif field in ("exposed-modules", "other-modules"):
            self.members.update(word.replace(".", os.sep) for word in words)
            self._exposed.update(words if field == "exposed-modules" else ())
        elif field in ("build-depends", "dependencies") and not conditional:
            self._dependencies.update(_PACKAGE.findall(" ".join(words)))
        elif field == "mixins":
            self._renames_modules = True
        elif field in ("main-is", "main"):
            self.members.update(os.path.splitext(os.path.normpath(word))[0] for word in words)

    def has(self, extension: str) -> bool:
        return extension in self.extensions and f"No{extension}" not in self.extensions

    def exposes(self, module: str) -> bool:
        """With no list of exposed modules, a package.yaml exposes all that it does not list otherwise."""
        return module in self._exposed if self._exposed else module.replace(".", os.sep) not in self.members

    def dependencies(self) -> set[str]:
        return set() if self._renames_modules else self._dependencies

    def roots(self, package_folder: str) -> list[str]:
        return [os.path.realpath(os.path.join(package_folder, folder)) for folder in self.folders or ["."]]


class Context(NamedTuple):
    """How one file is compiled."""

    # The language, such as GHC2021, and then the extensions: all as a LANGUAGE pragma spells them.
    extensions: tuple[str, ...] = ()
    # Where the modules that it imports may be.
    roots: tuple[str, ...] = ()
    # The names of the packages that it is certain to depend on.
    dependencies: frozenset[str] = frozenset()


class Package:
    def __init__(self, folder: str, components: list[Component]) -> None:
        self._roots = {component: component.roots(folder) for component in components}

    def context(self, path: str) -> Context:
        holders = self._holders(path)
        extensions = [
            name
            for holder in holders
            for name in holder.language + holder.extensions
            if name not in _STRICTER or all(other.has(name) for other in holders)
        ]
        visible = holders + [component for component in self._roots if component.is_library]
        roots = dict.fromkeys(root for component in visible for root in self._roots[component])
        needs = [holder.dependencies() for holder in holders]
        return Context(tuple(extensions), tuple(roots), frozenset(set.intersection(*needs) if needs else ()))

    def offered(self, dependencies: frozenset[str], module: str) -> list[str]:
        """Where this package keeps a module for a file with those dependencies."""
        return [
            root
            for component, roots in self._roots.items()
            if component.provides in dependencies and component.exposes(module)
            for root in roots
        ]

    def _holders(self, path: str) -> list[Component]:
        """The components that list the file, else those with the closest source folder above it."""
        stem = os.path.splitext(path)[0]
        fits: dict[Component, tuple[bool, int]] = {}
        for component, roots in self._roots.items():
            for root in roots:
                prefix = os.path.join(root, "")
                if stem.startswith(prefix):
                    listed = stem.removeprefix(prefix) in component.members
                    fit = (listed, 0 if listed else len(prefix))
                    fits[component] = max(fit, fits.get(component, fit))
        best = max(fits.values(), default=None)
        return [component for component, fit in fits.items() if fit == best]
