"""A package's folder with its description, and which of its components compile a file."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from strictlens.server import files
from strictlens.server.packages import cabal, fields, hpack
from strictlens.server.packages.advice import warn
from strictlens.server.packages.components import THE_REST, Component, Description
from strictlens.server.packages.conditions import Condition, Is, all_of, any_of, negated
from strictlens.server.packages.trees import Tree, is_within
from strictlens.server.packages.versions import spelled

HPACK = "package.yaml"

_MODULE = re.compile(r"[^\W\d_a-z][\w']*(\.[^\W\d_a-z][\w']*)*")
_IMPORT = re.compile(
    r"(?m)^[> \t]*import\s+(?:\{-#[^}]*\}\s*)?(?:safe\s+)?(?:qualified\s+)?(?:\"this\"\s*)?([\w.']+)"
)


class Holder(NamedTuple):
    """A component that compiles a file, in the builds that meet the condition."""

    component: Component
    condition: Condition
    # False if the file only lies where the component would find it.
    certain: bool = True


class Package:
    def __init__(self, tree: Tree, folder: str, description: Description, is_local: bool) -> None:
        """A package that is not local is somebody else's, and only its libraries matter."""
        self.tree, self.folder, self.is_local = tree, folder, is_local
        self.name, self.version, components, self.doubt = description
        self.components = [one for one in components if is_local or one.kind == "library"]
        self._imported: dict[Component, set[str]] = {}

    @property
    def title(self) -> str:
        return f"{self.name}-{spelled(self.version)}" if self.version else self.name

    def libraries(self, name: str) -> list[Component]:
        """One for each description of the package."""
        return [one for one in self.components if (one.kind, one.name) == ("library", name)]

    @cached_property
    def roots(self) -> dict[Component, list[tuple[str, Condition]]]:
        """The source folders of each component."""
        return {one: [(self.path(name), when) for name, when in one.folders] for one in self.components}

    def path(self, relative: str) -> str:
        return self.tree.real(os.path.join(self.folder, relative))

    def holders(self, path: str) -> tuple[Holder, ...]:
        """The components that list or import the file, else those with the closest source folder above it."""
        holding = []
        near: list[tuple[int, Holder]] = []
        for component, roots in self.roots.items():
            held = [when for main, when in self._mains[component] if main == path]
            modules = [(root, module, when) for root, when in roots if (module := _module_at(path, root))]
            held += [all_of([when, _lists(component, module)]) for _, module, when in modules]
            if any_of(held) is False and modules:
                held = [when for _, module, when in modules if module in self._imports_of(component)]
            if (condition := any_of(held)) is not False:
                holding.append(Holder(component, condition))
            elif above := [root for root, module, _ in modules if module != "Setup"]:
                whenever = any_of(when for *_, when in modules)
                near.append((max(map(len, above)), Holder(component, whenever, certain=False)))
        closest = max((length for length, _ in near), default=0)
        return tuple(holding or (holder for length, holder in near if length == closest))

    @cached_property
    def _mains(self) -> dict[Component, list[tuple[str, Condition]]]:
        """Where each program's main file may be."""
        return {
            component: [
                (self.tree.real(os.path.join(root, main)), all_of([there, when]))
                for main, when in component.words("main-is")
                for root, there in roots
            ]
            for component, roots in self.roots.items()
        }

    def _imports_of(self, component: Component) -> set[str]:
        """GHC compiles what a component imports, whether it is listed or not."""
        if component not in self._imported:
            roots = [root for root, _ in self.roots[component]]
            reached = {module for module in component.modules if module != THE_REST}
            pending = [main for main, _ in self._mains[component]]
            pending += self._paths(roots, reached)
            while pending:
                try:
                    new = set(_IMPORT.findall(self.tree.text(pending.pop()) or "")) - reached
                except files.FileError:
                    continue
                reached |= new
                pending += self._paths(roots, new)
            self._imported[component] = reached
        return self._imported[component]

    def _paths(self, roots: list[str], modules: set[str]) -> Iterator[str]:
        return (path for module in modules for root in roots for path in self.tree.modules(root, module))


def descriptions_in(tree: Tree, folder: str) -> list[str]:
    return sorted(name for name in tree.names(folder) if name.endswith(".cabal") or name == HPACK)


def read(tree: Tree, folder: str, is_local: bool) -> Package | None:
    """A build may follow any of the descriptions in the folder: cabal a .cabal file, Stack a package.yaml."""
    names = descriptions_in(tree, folder)
    if not is_local:
        names = [name for name in names if name != HPACK] or names
    if not names:
        return None
    found = [_described(tree, os.path.join(folder, name), len(names) > 1) for name in names]
    if HPACK in names and found[names.index(HPACK)].doubt and len(names) == 2:
        # hpack has read all of it, to write the other.
        found = [one for one, name in zip(found, names, strict=True) if name != HPACK]
    first = next((one for one in found if one.components), found[0])
    version = first.version if all(one.version == first.version for one in found) else None
    components = [component for one in found for component in one.components]
    doubt = next((one.doubt for one in found if one.doubt), None)
    if doubt and is_local:
        warn(f"{folder}: {doubt}; less is claimed, and no errors are reported")
    return Package(tree, folder, Description(first.name, version, components, doubt), is_local)


def _described(tree: Tree, path: str, has_rivals: bool) -> Description:
    name = os.path.basename(path)
    try:
        if not tree.required(path).strip():
            raise ValueError("it is empty")
        if name == HPACK:
            items, doubt = hpack.translate(tree, path)
        else:
            items, doubt = fields.parse(tree.required(path)), None
        return cabal.describe(items, not has_rivals or Is("description", name))._replace(doubt=doubt)
    except (ValueError, RecursionError) as error:
        cause = "it is nested too deeply" if isinstance(error, RecursionError) else error
        return Description(name.removesuffix(".cabal"), None, [], f"{name} cannot be read: {cause}")


def _module_at(path: str, root: str) -> str | None:
    if not is_within(path, root):
        return None
    stem = os.path.splitext(path)[0].removeprefix(os.path.join(root, ""))
    module = stem.replace(os.sep, ".")
    return module if "." not in stem and _MODULE.fullmatch(module) else None


def _lists(component: Component, module: str) -> Condition:
    return component.modules.get(module, module != "Setup" and component.modules.get(THE_REST, False))


def exposes(library: Component, module: str) -> Condition:
    """For a library that leaves its modules to be inferred: if it has such a file."""
    if module in library.modules:
        return library.exposed.get(module, False)
    return all_of([library.exposed.get(THE_REST, False), negated(module == "Setup")])
