"""From the fields and sections of a .cabal file to its components."""

from __future__ import annotations

import re
from itertools import takewhile

from strictlens.server.packages.components import Component, Description, Entry
from strictlens.server.packages.conditions import Condition
from strictlens.server.packages.fields import Field, Item, Section, branches, words
from strictlens.server.packages.versions import version

_KINDS = ("library", "foreign-library", "executable", "test-suite", "benchmark")
# Common stanzas that import each other twice would otherwise double at every step.
MAX_FIELDS = 2_000
_MAX_BRANCHES = 150


def describe(items: list[Item], condition: Condition = True) -> Description:
    """Raises ValueError. A section that Cabal does not know is passed over, as Cabal does."""
    header = {item.name: item.value for item in items if isinstance(item, Field)}
    package = header.get("name", "")
    sections = [item for item in items if isinstance(item, Section)] or _sections_of_old(items)
    written = re.search(r"[0-9]+\.[0-9]+", header.get("cabal-version", ""))
    specification = version(written[0]) if written else None
    commons: dict[str, list[Item]] = {}
    components = []
    for kind, argument, body in sections:
        name = next(iter(words(argument)), package)
        if kind == "common":
            commons[name] = _with_imports(body, commons)
        elif kind in _KINDS:
            values = _values(_with_imports(body, commons), package)
            if specification and specification < (1, 10):
                values = {field: given for field, given in values.items() if not field.startswith("default-")}
            components.append(Component(kind, name, values, condition))
    if not specification or specification < (3, 4):
        _qualify(components, package)
    return Description(package, version(header.get("version", "")), components)


def _qualify(components: list[Component], package: str) -> None:
    """Before version 3.4 of the format, an internal library may be named as if it were a package."""
    internal = {one.name for one in components if one.kind == "library"}
    for each in components:
        each.dependencies = [
            one._replace(package=package) if one.package == one.library in internal else one
            for one in each.dependencies
        ]
        each.mixins = [
            one._replace(package=package) if one.package == one.library in internal else one
            for one in each.mixins
        ]


def _values(body: list[Item], package: str) -> dict[str, list[Entry]]:
    values: dict[str, list[Entry]] = {}
    for item, condition in branches(body, package):
        if isinstance(item, Field):
            values.setdefault(item.name, []).append(Entry(item.value, condition))
    if len({entry.condition for entries in values.values() for entry in entries}) > _MAX_BRANCHES:
        raise ValueError(f"a stanza has more than {_MAX_BRANCHES} branches")
    return values


def _with_imports(body: list[Item], commons: dict[str, list[Item]]) -> list[Item]:
    """Only an `import` at the top of its section counts."""
    imports = list(takewhile(lambda item: item.name == "import", body))
    found: list[Item] = []
    for name in (name for item in imports if isinstance(item, Field) for name in words(item.value)):
        if name not in commons:
            raise ValueError(f"no common stanza `{name:.40}` comes before its import")
        found += commons[name]
        _limit(found)
    found += [
        item if isinstance(item, Field) else item._replace(body=_with_imports(item.body, commons))
        for item in body[len(imports) :]
    ]
    _limit(found)
    return found


def _limit(items: list[Item]) -> None:
    if _size(items) > MAX_FIELDS:
        raise ValueError(f"a stanza has more than {MAX_FIELDS:,} fields")


def _size(items: list[Item]) -> int:
    return len(items) + sum(_size(item.body) for item in items if isinstance(item, Section))


def _sections_of_old(items: list[Item]) -> list[Section]:
    """Before Cabal 1.2 the library's fields came first, and an `executable:` field began each program's."""
    sections = [Section("library", "", [])]
    for item in items:
        if isinstance(item, Field) and item.name == "executable":
            shared = [one for one in sections[0].body if one.name == "build-depends"]
            sections.append(Section("executable", item.value, shared))
        else:
            sections[-1].body.append(item)
    return sections if any(item.name == "exposed-modules" for item in sections[0].body) else sections[1:]
