"""The grammar of the language, and the standard library written in it."""

import os

_LIBRARY = os.path.join(os.path.dirname(__file__), "library")


def library_files(module: str) -> list[str]:
    """The texts that make up a library module; none if there is no such module."""
    parts = module.split(".")
    if not all(part.replace("'", "_").isidentifier() for part in parts):
        return []
    stem = os.path.join(_LIBRARY, *parts)
    if module == "Base" and os.path.isdir(stem):
        paths = [os.path.join(stem, name) for name in sorted(os.listdir(stem)) if name.endswith(".hs")]
    else:
        paths = [f"{stem}.hs"]
    return [_read(path) for path in paths if os.path.isfile(path)]


def _read(path: str) -> str:
    with open(path, encoding="utf-8") as file:
        return file.read()
