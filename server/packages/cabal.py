"""From the fields and sections of a .cabal file to its components."""

from __future__ import annotations

from strictlens.server.packages.components import Component, Description, Entry
from strictlens.server.packages.conditions import Condition, all_of
from strictlens.server.packages.fields import Field, Item, Section, branches, words
from strictlens.server.packages.versions import version

_KINDS = ("library", "foreign-library", "executable", "test-suite", "benchmark")
# Common stanzas that import each other twice would otherwise double at every step.
MAX_FIELDS = 20_000

_Fields = list[tuple[Field, Condition]]


def describe(items: list[Item], condition: Condition = True) -> Description:
    """Raises ValueError."""
    header = {item.name: item.value for item in items if isinstance(item, Field)}
    package = header.get("name", "")
    sections = [item for item in items if isinstance(item, Section)] or _sections_of_old(items)
    commons: dict[str, _Fields] = {}
    components = []
    for kind, argument, body in sections:
        name = next(iter(words(argument)), package)
        if kind == "common":
            commons[name] = _fields(body, package, commons)
        elif kind in _KINDS:
            values: dict[str, list[Entry]] = {}
            for field, guard in _fields(body, package, commons):
                values.setdefault(field.name, []).append(Entry(field.value, guard))
            components.append(Component(kind, name, values, condition))
        elif kind not in ("flag", "source-repository", "custom-setup") and not kind.startswith("x-"):
            raise ValueError(f"the section `{kind:.40}` is not known")
    return Description(package, version(header.get("version", "")), components)


def _fields(body: list[Item], package: str, commons: dict[str, _Fields]) -> _Fields:
    found: _Fields = []
    for item, condition in branches(body, package):
        if isinstance(item, Section):
            raise ValueError(f"`{item.name:.40}` is neither a field nor a condition")
        if item.name != "import":
            found.append((item, condition))
            continue
        for name in words(item.value):
            if name not in commons:
                raise ValueError(f"no common stanza `{name:.40}` comes before its import")
            found += [(field, all_of([condition, guard])) for field, guard in commons[name]]
            if len(found) > MAX_FIELDS:
                raise ValueError(f"a stanza has more than {MAX_FIELDS} fields")
    return found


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
