"""A package's libraries, programs and test suites, as their fields describe them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from strictlens.analysis.facts.sources import Version
from strictlens.server.packages import fields
from strictlens.server.packages.conditions import Condition, all_of, any_of, negated
from strictlens.server.packages.versions import Range, parse_range

# In a list of modules: all in the source folders that no list names. Only package.yaml can say this.
THE_REST = "*"

_LIBRARIES = r"([\w-]*\w)(?:\s*:\s*(?:\{([^}]*)\}|([\w-]+)))?"
_DEPENDENCY = re.compile(rf"{_LIBRARIES}(.*)", re.DOTALL)
_MIXIN = re.compile(rf"{_LIBRARIES}\s*(hiding)?\s*(?:\(([^()]*)\))?\s*(?:requires\b.*)?", re.DOTALL)
_RENAMING = re.compile(r"(?:([\w-]+):)?([\w.']+)(?:\s+as\s+([\w.']+))?")


class Entry(NamedTuple):
    """A value, in the builds that meet the condition."""

    value: str
    condition: Condition = True


class Dependency(NamedTuple):
    package: str
    # A package's main library has the package's name.
    library: str
    versions: Range
    condition: Condition


class Mixin(NamedTuple):
    package: str
    library: str
    # From each new name to the library's own. None if all but the `hidden` keep their names.
    shown: dict[str, str] | None
    hidden: frozenset[str]
    condition: Condition

    def original(self, module: str) -> str | None:
        if self.shown is not None:
            return self.shown.get(module)
        return None if module in self.hidden else module


class Reexport(NamedTuple):
    module: str
    package: str | None
    original: str
    condition: Condition


class Component:
    def __init__(self, kind: str, name: str, values: dict[str, list[Entry]], condition: Condition) -> None:
        """Raises ValueError. `condition` tells the descriptions apart, where a package has several."""
        self.kind, self.name, self.values, self.condition = kind, name, values, condition
        self.dependencies = [one for item in self._items("build-depends") for one in _dependencies(*item)]
        self.mixins = [_mixin(*item) for item in self._items("mixins")]
        self.reexports = [_reexport(*item) for item in self._items("reexported-modules")]

    def words(self, *names: str) -> list[Entry]:
        return [
            Entry(word, condition)
            for name in names
            for value, condition in self.values.get(name, ())
            for word in fields.words(value)
        ]

    def options(self, name: str) -> list[Entry]:
        entries = self.values.get(name, ())
        return [Entry(word, condition) for value, condition in entries for word in fields.options(value)]

    @cached_property
    def built(self) -> Condition:
        refusals = [condition for word, condition in self.words("buildable") if word.lower() == "false"]
        return all_of([self.condition, negated(any_of(refusals))])

    @cached_property
    def folders(self) -> list[Entry]:
        """Where GHC looks for modules, in order."""
        named = self.words("hs-source-dirs", "hs-source-dir")
        default = Entry(".", negated(any_of(entry.condition for entry in named)))
        flagged = [
            Entry(folder, condition)
            for option, condition in self.options("ghc-options")
            if option.startswith("-i") and not option.startswith(("-ignore-", "-interactive-", "-inst"))
            for folder in filter(None, option[2:].split(":"))
        ]
        return [entry for entry in (*named, default, *flagged) if entry.condition is not False]

    @cached_property
    def exposed(self) -> dict[str, Condition]:
        return by_value(self.words("exposed-modules"))

    @cached_property
    def modules(self) -> dict[str, Condition]:
        return by_value(self.words("exposed-modules", "other-modules", "test-module"))

    @cached_property
    def generated(self) -> dict[str, Condition]:
        return by_value(self.words("autogen-modules"))

    @cached_property
    def signatures(self) -> dict[str, Condition]:
        return by_value(self.words("signatures"))

    def _items(self, name: str) -> Iterator[Entry]:
        for value, condition in self.values.get(name, ()):
            yield from (Entry(item, condition) for item in fields.split(value))


class Description(NamedTuple):
    name: str
    version: Version | None
    components: list[Component]
    # Why there may be more to it.
    doubt: str | None = None


def by_value(entries: Iterable[Entry]) -> dict[str, Condition]:
    """The builds that have each value."""
    conditions: dict[str, list[Condition]] = {}
    for value, condition in entries:
        conditions.setdefault(value, []).append(condition)
    return {value: each[0] if len(each) == 1 else any_of(each) for value, each in conditions.items()}


def _matched(pattern: re.Pattern[str], text: str, what: str) -> re.Match[str]:
    if match := pattern.fullmatch(text):
        return match
    raise ValueError(f"`{' '.join(text.split()):.60}` is no {what}")


def _dependencies(text: str, condition: Condition) -> list[Dependency]:
    package, several, one, versions = _matched(_DEPENDENCY, text, "dependency").groups()
    libraries = fields.words(several or one or package)
    return [Dependency(package, library, parse_range(versions), condition) for library in libraries]


def _mixin(text: str, condition: Condition) -> Mixin:
    package, _, library, hiding, listed = _matched(_MIXIN, text, "mixin").groups()
    renamings = [_reexport(item, condition) for item in fields.split(listed or "")]
    names = {one.module: one.original for one in renamings}
    shown = None if hiding or listed is None else names
    return Mixin(package, library or package, shown, frozenset(names if hiding else ()), condition)


def _reexport(text: str, condition: Condition) -> Reexport:
    package, original, renamed = _matched(_RENAMING, text, "module name").groups()
    return Reexport(renamed or original, package, original, condition)
