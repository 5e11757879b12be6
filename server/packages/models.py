"""What the library of models covers."""

from __future__ import annotations

import os
import re
from functools import cache

import strictlens.library
from strictlens.library import library_files, library_paths

# They come with the compiler, and their source rests on its primitives.
WIRED_IN = frozenset({"base", "ghc-prim", "ghc-internal", "ghc-bignum", "integer-gmp", "rts"})

_DECLARED = re.compile(r"(?m)^(?:data|newtype|class)\s+(?:family\s+)?(?:[^=\n]*=>\s*)?([A-Z][\w']*)")


@cache
def _owners() -> dict[str, str]:
    top = os.path.join(os.path.dirname(strictlens.library.__file__), "")
    return {module: paths[0].removeprefix(top).split(os.sep)[0] for module, paths in library_paths().items()}


def package_of(module: str) -> str | None:
    """The package whose module of that name is modelled."""
    return _owners().get(module)


@cache
def packages() -> frozenset[str]:
    return WIRED_IN.union(_owners().values())


def clashes(package: str, text: str) -> bool:
    """Whether a module of a modelled package declares a type that the models have too, as another type."""
    return not _names(package).isdisjoint(_DECLARED.findall(text))


@cache
def _names(package: str) -> frozenset[str]:
    modules = (module for module, owner in _owners().items() if owner == package)
    return frozenset(
        re.findall(r"\b[A-Z][\w']*", "\n".join(text for one in modules for text in library_files(one)))
    )
