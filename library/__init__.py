"""Models of other people's packages, written in Haskell: a folder for each package. Private."""

import os
from functools import cache

_HERE = os.path.dirname(__file__)
# Its files make up one module, which users cannot import.
_INTERNAL = "Base"


@cache
def library_paths() -> dict[str, list[str]]:
    """The files of each module."""
    paths: dict[str, list[str]] = {}
    for folder, _, names in os.walk(_HERE):
        qualifier = os.path.relpath(folder, _HERE).split(os.sep)[1:]
        for name in sorted(name for name in names if name.endswith(".hs")):
            module = (
                _INTERNAL if qualifier == [_INTERNAL] else ".".join([*qualifier, name.removesuffix(".hs")])
            )
            paths.setdefault(module, []).append(os.path.join(folder, name))
    return paths


def library_files(module: str) -> list[str]:
    """The texts that make up a library module; none if there is no such module."""
    return [_read(path) for path in library_paths().get(module, ())]


def _read(path: str) -> str:
    with open(path, encoding="utf-8") as file:
        return file.read()
