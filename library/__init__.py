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

    def enter(folder: str, qualifier: str | None) -> None:
        """The package's own folder is no part of a module's name."""
        for entry in sorted(os.scandir(folder), key=lambda one: one.name):
            if entry.name.endswith(".hs"):
                module = _INTERNAL if qualifier == f"{_INTERNAL}." else f"{qualifier}{entry.name[:-3]}"
                paths.setdefault(module, []).append(entry.path)
            elif entry.is_dir():
                enter(entry.path, "" if qualifier is None else f"{qualifier}{entry.name}.")

    enter(_HERE, None)
    return paths


def library_files(module: str) -> list[str]:
    """The texts that make up a library module; none if there is no such module."""
    return [_read(path) for path in library_paths().get(module, ())]


def _read(path: str) -> str:
    with open(path, encoding="utf-8") as file:
        return file.read()
