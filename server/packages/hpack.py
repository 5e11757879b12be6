"""Turns a package.yaml into the fields and sections of the .cabal file that hpack would write."""

from __future__ import annotations

import os
import re
from typing import Any

from strictlens.server.packages import fields
from strictlens.server.packages.cabal import MAX_FIELDS
from strictlens.server.packages.components import THE_REST
from strictlens.server.packages.fields import Field, Item, Section
from strictlens.server.packages.trees import Tree
from strictlens.server.packages.yaml_files import listed, load, strings, table

_Table = dict[str, Any]

_SINGLE_SECTIONS: tuple[str, ...] = ("library", "executable")
_SECTIONS = {
    "internal-libraries": "library",
    "executables": "executable",
    "tests": "test-suite",
    "benchmarks": "benchmark",
}
_PATHS = {"source-dirs": "hs-source-dirs", "include-dirs": "include-dirs"}
_COST_OF_FILE = 10
_OPTIONS = ("ghc-options", "cpp-options")
_LISTS = {
    "default-extensions": ("default-extensions",),
    "language": ("default-language",),
    "exposed-modules": ("exposed-modules",),
    "other-modules": ("other-modules",),
    "generated-exposed-modules": ("exposed-modules", "autogen-modules"),
    "generated-other-modules": ("other-modules", "autogen-modules"),
    "reexported-modules": ("reexported-modules",),
    "signatures": ("signatures",),
}


def translate(tree: Tree, path: str) -> tuple[list[Item], str | None]:
    """Also says why there may be more. Raises ValueError."""
    translator = _Translator(tree)
    return translator.package(path), translator.doubt


class _Translator:
    def __init__(self, tree: Tree) -> None:
        self.doubt: str | None = None
        self._tree = tree
        self._steps = 0

    def package(self, path: str) -> list[Item]:
        folder = os.path.dirname(path)
        top = load(self._tree, path)
        layers = self._with_defaults(top, folder)
        name = top.get("name") or os.path.basename(folder)
        header: list[Item] = [Field("name", str(name)), Field("version", str(top.get("version") or "0.0.0"))]
        stanzas = [(kind, "", top[kind]) for kind in _SINGLE_SECTIONS if kind in top]
        stanzas += [(kind, *one) for key, kind in _SECTIONS.items() for one in table(top.get(key)).items()]
        items = _verbatim(header, layers)
        for kind, title, stanza in stanzas:
            own = self._with_defaults(table(stanza), folder)
            body = self._body(layers + own) + _inferred(kind, layers + own)
            items.append(Section(kind, title, _verbatim(body, own)))
        return items

    def _with_defaults(self, section: _Table, folder: str) -> list[_Table]:
        """The tables that make up a section. A later one adds to the earlier."""
        layers = []
        for source in listed(section.get("defaults")):
            self._step(_COST_OF_FILE)
            local = table(source).get("local")
            path = os.path.join(folder, local) if isinstance(local, str) else self._downloaded(source)
            if path:
                layers += self._with_defaults(load(self._tree, path), os.path.dirname(path))
            else:
                self.doubt = "package.yaml takes defaults from a repository, which hpack has not fetched"
        return [*layers, section]

    def _downloaded(self, source: object) -> str | None:
        """hpack's own copy of a repository's defaults."""
        given = table(source) or dict(zip(("github", "ref"), str(source).split("@"), strict=False))
        parts = [given.get("github"), given.get("ref"), given.get("path", ".hpack/defaults.yaml")]
        path = os.path.join(os.path.expanduser("~/.hpack/defaults"), *map(str, parts))
        return path if os.path.isfile(path) else None

    def _body(self, layers: list[_Table]) -> list[Item]:
        self._step()
        dependencies = {name: rest for layer in layers for name, rest in _dependencies(layer).items()}
        body: list[Item] = [Field("build-depends", name + rest[0]) for name, rest in dependencies.items()]
        body += [Field("mixins", f"{name} {one}") for name, rest in dependencies.items() for one in rest[1]]
        for layer in layers:
            body += _plain_fields(layer)
        switches = [str(layer["buildable"]).lower() for layer in layers if "buildable" in layer]
        if switches and switches[-1] in ("false", "no", "off"):
            body.append(Field("buildable", "False"))
        for layer in layers:
            for branch in map(table, listed(layer.get("when"))):
                taken = table(branch["then"]) if "then" in branch else branch
                body.append(Section("if", str(branch.get("condition")), self._branch(taken)))
                if "else" in branch:
                    body.append(Section("else", "", self._branch(table(branch["else"]))))
        return body

    def _branch(self, layer: _Table) -> list[Item]:
        return _verbatim(self._body([layer]), [layer])

    def _step(self, cost: int = 1) -> None:
        """Aliases can make a short file stand for a vast one, and defaults can name themselves."""
        self._steps += cost
        if self._steps > MAX_FIELDS:
            raise ValueError("it has too many conditions and defaults")


def _plain_fields(layer: _Table) -> list[Item]:
    found: list[Item] = []
    for key, value in layer.items():
        if key in _PATHS:
            found.append(Field(_PATHS[key], " ".join(map(fields.quoted, strings(value)))))
        elif key in _OPTIONS:
            found.append(Field(key, " ".join(strings(value))))
        elif key in _LISTS:
            found += [Field(name, ", ".join(strings(value))) for name in _LISTS[key]]
        elif key == "main":
            found += [Field("main-is", fields.quoted(_main_file(one))) for one in strings(value)]
    return found


def _main_file(main: str) -> str:
    """`main` is a file, a module, or a function with its module."""
    if main.endswith((".hs", ".lhs")) or not re.fullmatch(r"([A-Z][\w']*\.)*[\w']+", main):
        return main
    return "/".join(part for part in main.split(".") if part[0].isupper()) + ".hs"


def _inferred(kind: str, layers: list[_Table]) -> list[Item]:
    """The first list of modules that is not given takes all the others in the source folders."""
    lists = ["exposed-modules", "other-modules"] if kind == "library" else ["other-modules"]
    absent = [name for name in lists if not any(name in layer for layer in layers)]
    has_folders = any("source-dirs" in layer or "when" in layer for layer in layers)
    return [Field(name, THE_REST) for name in absent[:1] if has_folders]


def _dependencies(layer: _Table) -> dict[str, tuple[str, list[str]]]:
    """The range of versions and the mixins of each."""
    value = layer.get("dependencies")
    pairs = list(table(value).items())
    for item in [] if isinstance(value, dict) else listed(value):
        if isinstance(item, str):
            name, versions = re.split(r"(?=[\s<>=^(])|$", re.sub(r",\s+", ",", item.strip()), maxsplit=1)
            pairs.append((name, versions))
        else:
            pairs.append((str(table(item).get("name")), item))
    found = {}
    for name, detail in pairs:
        written = table(detail).get("version") if isinstance(detail, dict) else detail
        versions = "".join(strings(written)).strip()
        operator = " == " if versions[:1].isdigit() else " "
        found[name] = (operator + versions, strings(table(detail).get("mixin")))
    return found


def _verbatim(body: list[Item], layers: list[_Table]) -> list[Item]:
    """A text is appended. A table replaces fields, and removes those that it sets to null."""
    for item in (item for layer in layers for item in listed(layer.get("verbatim"))):
        if isinstance(item, str):
            body = body + fields.parse(item)
            continue
        given = {name.lower(): value for name, value in table(item).items()}
        kept = [one for one in body if isinstance(one, Section) or one.name not in given]
        new: list[Item] = [Field(name, " ".join(strings(value))) for name, value in given.items()]
        body = new + kept
    return body
