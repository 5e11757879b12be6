"""Reads a stack.yaml."""

from __future__ import annotations

import os
import re
import shlex
from typing import Any

from strictlens.server.packages.components import Entry
from strictlens.server.packages.configuration import EVERY, LOCAL, Configuration, FlagChoice
from strictlens.server.packages.trees import Disk
from strictlens.server.packages.versions import exactly, version
from strictlens.server.packages.yaml_files import listed, load, strings, table

# From the general to the particular, which is the order in which GHC gets their options.
_GROUPS = {"$everything": EVERY, "*": EVERY, "$locals": LOCAL, "$targets": LOCAL}
_TRUE = ("true", "yes", "on")


def read(disk: Disk, path: str) -> Configuration:
    found = Configuration("stack")
    try:
        _read(found, load(disk, path), os.path.dirname(path))
    except (ValueError, RecursionError) as error:
        found.doubt = f"stack.yaml cannot be read in full: {error}"
    return found


def _read(found: Configuration, top: dict[str, Any], root: str) -> None:
    for item in listed(top.get("packages", ".")):
        if isinstance(folder := table(item).get("location", item), str):
            found.members.append(os.path.join(root, folder))
    for item in listed(top.get("extra-deps")):
        _read_dependency(found, item, root)
    for package, flags in table(top.get("flags")).items():
        found.flags += [FlagChoice(package, name, _is_true(on)) for name, on in table(flags).items()]
    options = table(top.get("ghc-options"))
    for key in [key for key in _GROUPS if key in options] + [key for key in options if key not in _GROUPS]:
        value = options[key]
        words = shlex.split(value) if isinstance(value, str) else strings(value)
        found.options += [(_GROUPS.get(key, key), Entry(word)) for word in words]
    found.options += [(EVERY, Entry(f"-I{folder}")) for folder in strings(top.get("extra-include-dirs"))]
    compiler = top.get("compiler") or top.get("snapshot") or top.get("resolver")
    if isinstance(compiler, str) and top.get("compiler-check", "match-minor") != "newer-minor":
        found.name_compiler(compiler)
    if _is_true(top.get("allow-newer")):
        found.newer.add(EVERY)
        found.older.add(EVERY)


def _read_dependency(found: Configuration, item: object, root: str) -> None:
    if isinstance(name := table(item).get("hackage", item), str):
        released = re.fullmatch(r"([\w-]+)-([0-9.]+)(@.*)?", name)
        if released and (number := version(released[2])):
            found.constrain(released[1], exactly(number))
        elif "://" not in name:
            found.members.append(os.path.join(root, name))


def _is_true(value: object) -> bool:
    return isinstance(value, str) and value.lower() in _TRUE
