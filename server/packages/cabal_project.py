"""Reads cabal.project with its imports, its .freeze and .local files, and the plan of the last build."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from strictlens.server.packages import fields
from strictlens.server.packages.components import Entry
from strictlens.server.packages.conditions import Condition
from strictlens.server.packages.configuration import EVERY, LOCAL, Configuration, FlagChoice
from strictlens.server.packages.fields import Field, Item, Section
from strictlens.server.packages.store import flat_repositories
from strictlens.server.packages.trees import Disk
from strictlens.server.packages.versions import exactly, parse_range, version

# A later one overrides an earlier.
FILE_NAMES = ("cabal.project", "cabal.project.freeze", "cabal.project.local")
PLAN = os.path.join("dist-newstyle", "cache", "plan.json")

_MAX_IMPORTS = 100
_MAX_PATTERNS = 1_000
# `setup.base` and the like constrain only what builds a package.
_CONSTRAINT = re.compile(r"(?:any\.)?([\w-]*\w)(?![\w.:-])\s*(.*)", re.DOTALL)
_FLAG = re.compile(r"[+-]?[^\W\d][\w-]*")


class _Reading(NamedTuple):
    disk: Disk
    root: str
    found: Configuration
    imported: list[str]


def read(disk: Disk, root: str) -> Configuration:
    reading = _Reading(disk, root, Configuration("cabal"), [])
    for name in FILE_NAMES:
        if disk.is_file(path := os.path.join(root, name)):
            _read_file(reading, path, True)
    if not reading.found.members:
        reading.found.members.append(root)
    return reading.found


def read_plan(disk: Disk, root: str) -> Configuration | None:
    """A plan that cannot be read only leaves more builds possible."""
    if not disk.is_file(path := os.path.join(root, PLAN)):
        return None
    import json

    try:
        return _planned(json.loads(disk.required(path)))
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None


def _planned(plan: dict[str, Any]) -> Configuration:
    found = Configuration("cabal")
    found.name_compiler(plan.get("compiler-id", ""))
    numbers: dict[str, set[str]] = {}
    for unit in plan["install-plan"]:
        numbers.setdefault(name := unit["pkg-name"], set()).add(unit["pkg-version"])
        found.flags += [FlagChoice(name, key, bool(on)) for key, on in unit.get("flags", {}).items()]
    for name, spellings in numbers.items():
        # A build tool may have a second version of a package to itself.
        ranges = [exactly(number) for number in map(version, spellings) if number]
        found.constrain(name, tuple(sorted(piece for each in ranges for piece in each)))
    return found


def _read_file(reading: _Reading, path: str, outer: Condition) -> None:
    with _doubting(reading.found, path):
        text = reading.disk.required(path)
        reading.found.repositories += flat_repositories(text)
        for item, condition in fields.branches(fields.parse(text), "", outer):
            # What follows an import from the network, or any other such field, still counts.
            with _doubting(reading.found, path):
                _read_item(reading, os.path.dirname(path), item, condition)


@contextmanager
def _doubting(found: Configuration, path: str) -> Iterator[None]:
    try:
        yield
    except (ValueError, RecursionError) as error:
        found.doubt = found.doubt or f"{os.path.basename(path)} cannot be read in full: {error}"


def _read_item(reading: _Reading, folder: str, item: Item, condition: Condition) -> None:
    if condition is False:
        return
    if isinstance(item, Section):
        _read_section(reading.found, item, condition)
    elif item.name == "import":
        _import(reading, folder, item.value, condition)
    elif item.name in ("packages", "optional-packages"):
        reading.found.members += _members(reading.root, item.value)
    else:
        _read_field(reading.found, LOCAL, item, condition)


def _import(reading: _Reading, folder: str, name: str, condition: Condition) -> None:
    if "://" in name:
        raise ValueError("it imports a file from the network")
    reading.imported.append(name)
    if len(reading.imported) > _MAX_IMPORTS:
        raise ValueError(f"more than {_MAX_IMPORTS} files are imported")
    # Cabal 3.8 and 3.10 go from the project's folder, later ones from the importing file's.
    paths = dict.fromkeys(os.path.normpath(os.path.join(start, name)) for start in (folder, reading.root))
    present = [path for path in paths if reading.disk.is_file(path)]
    if len(present) != 1:
        raise ValueError(f"the import of {name:.60} names {'two files' if present else 'no file'}")
    _read_file(reading, present[0], condition)


def _read_section(found: Configuration, section: Section, outer: Condition) -> None:
    if section.name in ("package", "program-options"):
        for item, condition in fields.branches(section.body, "", outer):
            if isinstance(item, Field):
                _read_field(found, section.argument or LOCAL, item, condition)


def _read_field(found: Configuration, package: str, field: Field, condition: Condition) -> None:
    name, value = field
    if name in ("ghc-options", "ghc-option"):
        found.options += [(package, Entry(option, condition)) for option in fields.options(value)]
    elif name == "flags":
        _set_flags(found, package, fields.words(value), condition)
    elif name == "extra-include-dirs":
        found.options += [(package, Entry(f"-I{folder}", condition)) for folder in fields.words(value)]
    elif name == "with-compiler":
        found.versions.pop("ghc", None)
        if condition is True:
            found.name_compiler(value)
    elif name in ("constraints", "constraint"):
        for constraint in fields.split(value):
            _constrain(found, constraint, condition)
    elif name in ("allow-newer", "allow-older"):
        names = {word.rpartition(":")[2].lstrip("^") for word in fields.words(value)}
        relaxed = found.newer if name == "allow-newer" else found.older
        relaxed.update(EVERY if word.lower() in ("all", "true") else word for word in names)


def _constrain(found: Configuration, constraint: str, condition: Condition) -> None:
    match = _CONSTRAINT.fullmatch(constraint)
    if match is None or match[2] in ("installed", "source", "test", "bench", "-any", "-none"):
        return
    if all(map(_FLAG.fullmatch, match[2].split())):
        _set_flags(found, match[1], match[2].split(), condition)
    elif condition is True:
        found.constrain(match[1], parse_range(match[2]))


def _set_flags(found: Configuration, package: str, words: list[str], condition: Condition) -> None:
    found.flags += [FlagChoice(package, word.lstrip("+-"), word[:1] != "-", condition) for word in words]


def _members(root: str, value: str) -> list[str]:
    patterns = [each for one in fields.split(value, ", \t\n") for each in _without_braces(one.strip('"'))]
    paths = []
    for pattern in patterns:
        if "*" in pattern:
            import glob

            escaped = "*".join(map(glob.escape, pattern.split("*")))
            paths += sorted(glob.glob(escaped, root_dir=root))
        elif "://" not in pattern:
            paths.append(os.path.expanduser(pattern))
    return [os.path.join(root, os.path.dirname(path) if path.endswith(".cabal") else path) for path in paths]


def _without_braces(pattern: str) -> list[str]:
    """`a{b,c}` is `ab` and `ac`."""
    pending, done = [pattern], []
    while pending:
        current = pending.pop()
        if match := re.search(r"\{([^{}]*)\}", current):
            before, after = current[: match.start()], current[match.end() :]
            pending += [before + choice + after for choice in reversed(match[1].split(","))]
        else:
            done.append(current)
        if len(pending) + len(done) > _MAX_PATTERNS:
            raise ValueError(f"a pattern stands for more than {_MAX_PATTERNS} others")
    return done
