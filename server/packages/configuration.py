"""What a project's files say of its packages: which they are, and with which flags, options and versions."""

from __future__ import annotations

import re
from typing import NamedTuple

from strictlens.analysis.facts.sources import Version
from strictlens.server.packages.components import Entry
from strictlens.server.packages.conditions import Condition, all_of, any_of, flag, negated
from strictlens.server.packages.versions import ANY, Range, exactly, intersection, series, version

# In place of a package's name: each of the project's own, and each of all.
LOCAL, EVERY = "$locals", "*"


class FlagChoice(NamedTuple):
    package: str
    flag: str
    is_on: bool
    condition: Condition = True


class Configuration:
    def __init__(self, tool: str) -> None:
        """`tool` is cabal or stack."""
        self.tool = tool
        # Folders of packages, and archives.
        self.members: list[str] = []
        # Folders that hold archives.
        self.repositories: list[str] = []
        # For GHC, with the package that gets each.
        self.options: list[tuple[str, Entry]] = []
        self.flags: list[FlagChoice] = []
        # The compiler goes by the name `ghc`.
        self.versions: dict[str, Range] = {}
        # The dependencies whose upper, or lower, bounds the packages' own files do not get to set.
        self.newer: set[str] = set()
        self.older: set[str] = set()
        self.doubt: str | None = None

    def constrain(self, package: str, versions: Range) -> None:
        self.versions[package] = intersection(self.versions.get(package, ANY), versions) or versions

    def name_compiler(self, name: str) -> None:
        """From a name such as `ghc-9.6.4`."""
        if (match := re.search(r"(?:^|[/\\])ghc-([0-9.]+)$", name)) and (number := version(match[1])):
            self.constrain("ghc", compiler_range(number))


def flag_facts(choices: list[FlagChoice], package: str, is_local: bool) -> Condition:
    """What holds of a package's flags. The last word on each counts."""
    facts = []
    later: dict[str, list[Condition]] = {}
    for owner, name, is_on, condition in reversed(choices):
        if applies(owner, package, is_local):
            overruling = later.setdefault(name.lower(), [])
            state = flag(package, name) if is_on else negated(flag(package, name))
            facts.append(any_of([negated(condition), *overruling, state]))
            overruling.append(condition)
    return all_of(facts)


def applies(owner: str, package: str, is_local: bool) -> bool:
    return owner in (package, EVERY) or (owner == LOCAL and is_local)


def compiler_range(number: Version) -> Range:
    return series(number) if len(number) < 3 else exactly(number)
