"""What a project's files say of its packages: which they are, and with which flags, options and versions."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from strictlens.analysis.facts.sources import Version
from strictlens.server.packages.components import Entry
from strictlens.server.packages.conditions import Condition, all_of, flag, negated
from strictlens.server.packages.versions import ANY, Range, exactly, intersection, series, version

# In place of a package's name: each of the project's own, and each of all.
LOCAL, EVERY = "$locals", "*"


@dataclass
class Configuration:
    """That of one tool: cabal or Stack."""

    tool: str
    # Folders of packages, and archives.
    members: list[str] = field(default_factory=list)
    # Folders that hold archives.
    repositories: list[str] = field(default_factory=list)
    # For GHC, with the package that gets each.
    options: list[tuple[str, Entry]] = field(default_factory=list)
    # By package and flag, in order. The entry's value is `+` or `-`.
    flags: list[tuple[str, str, Entry]] = field(default_factory=list)
    # The compiler goes by the name `ghc`.
    versions: dict[str, Range] = field(default_factory=dict)
    # The dependencies whose upper, or lower, bounds the packages' own files do not get to set.
    newer: set[str] = field(default_factory=set)
    older: set[str] = field(default_factory=set)
    doubt: str | None = None

    def constrain(self, package: str, versions: Range) -> None:
        self.versions[package] = intersection(self.versions.get(package, ANY), versions) or versions

    def name_compiler(self, name: str) -> None:
        """From a name such as `ghc-9.6.4`."""
        if (match := re.search(r"(?:^|[/\\])ghc-([0-9.]+)$", name)) and (number := version(match[1])):
            self.constrain("ghc", compiler_range(number))

    def flags_of(self, package: str, is_local: bool, overriding: Configuration) -> Condition:
        """What holds of the package's flags. The last word on each counts."""
        facts = []
        later: dict[str, list[Condition]] = {}
        for owner, name, (sign, condition) in reversed(self.flags + overriding.flags):
            if applies(owner, package, is_local):
                state = flag(package, name) if sign == "+" else negated(flag(package, name))
                overruled = later.setdefault(name.lower(), [])
                facts.append(negated(all_of([condition, *map(negated, overruled), negated(state)])))
                overruled.append(condition)
        return all_of(facts)


def applies(owner: str, package: str, is_local: bool) -> bool:
    return owner in (package, EVERY) or (owner == LOCAL and is_local)


def compiler_range(number: Version) -> Range:
    return series(number) if len(number) < 3 else exactly(number)
