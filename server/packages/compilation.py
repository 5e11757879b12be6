"""How the files of some components are compiled, in all the builds that the project leaves possible."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import TypeVar

from strictlens.analysis.facts.sources import Bounds, Build
from strictlens.server.packages import options
from strictlens.server.packages.components import Component, Dependency, Entry, Mixin
from strictlens.server.packages.conditions import Builds, Condition, Is, all_of, any_of, ghc_within, negated
from strictlens.server.packages.package import Holder, Package
from strictlens.server.packages.pins import Pins
from strictlens.server.packages.plan import Plan
from strictlens.server.packages.versions import (
    ANY,
    OLDEST_GHC,
    Range,
    bases_with,
    compilers_with,
    exactly,
    intersection,
    spelled,
    union,
)

_Conditional = TypeVar("_Conditional", Entry, Dependency, Mixin)

# Text that we cannot read may undo the first kind, or bring in the second. Claims rest on each.
_STRICTER = ("Strict", "StrictData")
_REBINDING = ("NoImplicitPrelude", "RebindableSyntax", "OverloadedStrings", "OverloadedLists")
# The analysis reads these alike, as it does a file with no language.
_PLAIN = ("Haskell98", "Haskell2010")
_LISTED = Is("file", "listed")
_MERGED = Is("fields", "merged")


class Compilation:
    def __init__(self, plan: Plan, package: Package, holders: tuple[Holder, ...], pins: Pins) -> None:
        """With no holders, the files merely lie in or below the package's folder."""
        self.plan, self.package, self.holders, self._pins = plan, package, holders, pins
        self._guards = [len(holders) == 1 or Is("component", str(index)) for index in range(len(holders))]
        self.is_listed = bool(holders) and all(holder.certain for holder in holders)

    @cached_property
    def builds(self) -> Builds:
        """For a file that no build compiles, those that would if it were switched on."""
        return self._living or Builds(any_of(self._guards) if self.holders else True)

    @cached_property
    def roots(self) -> list[Entry]:
        return self.gathered(lambda one: [Entry(*root) for root in self.package.roots[one]])

    @cached_property
    def dependencies(self) -> list[Dependency]:
        return self.gathered(lambda one: one.dependencies)

    @cached_property
    def mixins(self) -> list[Mixin]:
        return self.gathered(lambda one: one.mixins)

    @cached_property
    def include_folders(self) -> list[Entry]:
        named = self.gathered(lambda one: one.words("include-dirs")) + self._options.include_folders
        return [Entry(self.package.path(folder), condition) for folder, condition in named]

    @property
    def extensions(self) -> tuple[str, ...]:
        """The language, such as GHC2021, and then the extensions: all as a LANGUAGE pragma spells them."""
        return self._extensions[0]

    @cached_property
    def build(self) -> Build:
        """All but the headers."""
        macros = self._options.macros if self.is_listed else _if_listed(self._options.macros)
        macros = [*self._own_macros(), *macros, *map(Entry, self._pins.macros)]
        return Build(
            options.settle_macros(self.builds, macros), self._bounds(), self._extensions[1], (), self._doubt()
        )

    def gathered(self, read: Callable[[Component], list[_Conditional]]) -> list[_Conditional]:
        """From each holder in turn, without what no build has."""
        return [one for one in self._of_holders(read) if self.builds.some(one.condition)]

    def versions(self, name: str) -> Range:
        """Of a dependency, by this package's own bounds."""
        ranges = []
        for guard in self._guards:
            versions, builds = ANY, Builds(all_of([guard, self.builds.given]))
            for one in self._by_name.get(name, ()):
                if one.versions != ANY and builds.all(one.condition):
                    versions = intersection(versions, self.plan.allowed(self.package, name, one.versions))
            ranges.append(versions)
        return union(*ranges) or ANY

    def _of_holders(self, read: Callable[[Component], list[_Conditional]]) -> Iterator[_Conditional]:
        for holder, guard in zip(self.holders, self._guards, strict=True):
            for one in read(holder.component):
                yield one if guard is True else one._replace(condition=all_of([guard, one.condition]))

    @cached_property
    def _by_name(self) -> dict[str, list[Dependency]]:
        found: dict[str, list[Dependency]] = {}
        for one in self.dependencies:
            found.setdefault(one.package, []).append(one)
        return found

    @cached_property
    def _living(self) -> Builds | None:
        """Those builds that compile the files, if any do."""
        held = [
            all_of([guard, holder.condition, holder.component.built, self._has_base(holder.component)])
            for holder, guard in zip(self.holders, self._guards, strict=True)
        ]
        given = all_of([any_of(held) if held else True, self.plan.facts(self.package, self._pins)])
        return Builds(given) if Builds().some(given) else None

    def _has_base(self, component: Component) -> Condition:
        """Each compiler has its own version of base, so bounds on base are bounds on the compiler."""
        if self.plan.compiler(self._pins) != ANY:
            return True
        firm = [one for one in component.dependencies if one.package == "base" and one.condition is True]
        ranges = (compilers_with(self.plan.allowed(self.package, "base", one.versions)) for one in firm)
        return all_of(ghc_within(versions) for versions in ranges if versions)

    @cached_property
    def _options(self) -> options.Options:
        given = self.gathered(_options_of) + (self.plan.options(self.package) if self.holders else [])
        return options.interpret(self.builds, given)

    @cached_property
    def _extensions(self) -> tuple[tuple[str, ...], tuple[str, ...]]:
        entries = self.gathered(_extensions_of)
        entries += self._options.extensions
        if not self.is_listed:
            changing = (*_STRICTER, "RebindableSyntax")
            entries = [_if_listed([one])[0] if one.value in changing else one for one in entries]
        firm, unsettled = options.settle_extensions(self.builds, entries)
        if self.package.doubt or self.plan.doubt:
            unsettled += tuple(f"No{name}" for name in _STRICTER if {name, "Strict"}.intersection(firm))
        if self.package.doubt:
            unsettled += tuple(name for name in _REBINDING if name not in firm)
        return firm, tuple(name for name in dict.fromkeys(unsettled) if name not in _PLAIN)

    def _doubt(self) -> str | None:
        if doubt := self.package.doubt or self.plan.doubt or self._options.doubt:
            return doubt
        if self._living is None:
            return "no build that the project's files allow compiles this file"
        if not self.is_listed and (self.mixins or "NoImplicitPrelude" in self.extensions):
            return f"no component of {self.package.name} lists or imports this file"
        return None

    def _own_macros(self) -> Iterator[Entry]:
        if self.is_listed and self.package.version:
            yield Entry(f'CURRENT_PACKAGE_VERSION="{spelled(self.package.version)}"')

    def _bounds(self) -> tuple[Bounds, ...]:
        """Of the compiler, of base, and of the packages that every build has."""
        ranges: dict[str, Range] = {}
        for name, entries in self._by_name.items() if self.is_listed else ():
            if self.builds.all(any_of(one.condition for one in entries)):
                sibling, own = self.plan.sibling(name), self.versions(name)
                pinned = exactly(sibling.version) if sibling and sibling.version else self.plan.pinned(name)
                ranges[name] = intersection(own, pinned) or union(own, pinned)
        if self.is_listed and self.package.version:
            ranges[self.package.name] = exactly(self.package.version)
        base, compiler = ranges.get("base", ANY), self.plan.compiler(self._pins)
        compiler = intersection(compiler, ((OLDEST_GHC, None),)) or compiler
        ranges["ghc"] = intersection(compiler, compilers_with(base)) or compiler
        ranges["base"] = intersection(base, bases_with(compiler)) or bases_with(compiler) or ANY
        return tuple(Bounds(name, pieces[0][0], pieces[-1][1]) for name, pieces in sorted(ranges.items()))


def _options_of(component: Component) -> list[Entry]:
    return [
        *component.options("cpp-options"),
        *component.options("ghc-options"),
        *(
            Entry(option, all_of([Is(field, "used"), condition]))
            for field in ("ghc-prof-options", "ghc-shared-options")
            for option, condition in component.options(field)
        ),
    ]


def _extensions_of(component: Component) -> list[Entry]:
    """Where Cabal merges fields it drops an extension named before, which then undoes no `No` in between."""
    entries = component.words("default-language")
    for field in ("extensions", "default-extensions"):
        earlier: dict[str, Condition] = {}
        for word, condition in component.words(field):
            entries.append(
                Entry(word, all_of([condition, negated(all_of([_MERGED, earlier.get(word, False)]))]))
            )
            earlier[word] = any_of([earlier.get(word, False), condition])
    return entries


def _if_listed(entries: list[Entry]) -> list[Entry]:
    return [Entry(value, all_of([_LISTED, condition])) for value, condition in entries]
