"""The tables, lists and words of a YAML file."""

from __future__ import annotations

import zlib
from typing import Any

from strictlens.grammars.cache import cached
from strictlens.server.packages.trees import Tree

# The cache keeps a few entries under each name, so this bounds their number.
_CACHE_NAMES = 16


def load(tree: Tree, path: str) -> dict[str, Any]:
    """Raises ValueError. Importing the parser is slow, so what it makes of a text is kept between runs."""
    text = tree.required(path)

    def parse() -> object:
        from strictlens.server.packages import yaml_loaders

        return yaml_loaders.parse(text, tree, path)

    name = f"yaml{zlib.crc32(path.encode(errors='replace')) % _CACHE_NAMES}"
    top = parse() if "!include" in text else cached(name, text, parse)
    if top is not None and not isinstance(top, dict):
        raise ValueError("it is not a table of fields")
    return table(top)


def table(value: object) -> dict[str, Any]:
    return {str(key): inner for key, inner in value.items()} if isinstance(value, dict) else {}


def listed(value: object) -> list[Any]:
    """One value stands for a list of one."""
    return value if isinstance(value, list) else [] if value is None else [value]


def strings(value: object) -> list[str]:
    """Raises ValueError."""
    if not all(isinstance(item, str) for item in listed(value)):
        raise ValueError("a list of words holds something else")
    return listed(value)
