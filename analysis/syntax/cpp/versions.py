"""What the bounds of a package, and the oldest compiler that we serve, say about versions."""

from collections.abc import Iterable

from strictlens.analysis.facts.sources import Bounds, Version
from strictlens.analysis.syntax.cpp.conditions import ALWAYS, NEVER, Condition, at_least

COMPILER = "ghc"

# What GHC 8.10.1 came with. A build could pick an older one of some, but in practice none does.
_OLDEST: dict[str, Version] = {
    COMPILER: (8, 10),
    "array": (0, 5, 4),
    "base": (4, 14),
    "binary": (0, 8, 8),
    "bytestring": (0, 10, 10),
    "containers": (0, 6, 2),
    "deepseq": (1, 4, 4),
    "directory": (1, 3, 6),
    "exceptions": (0, 10, 4),
    "filepath": (1, 4, 2),
    "ghc_prim": (0, 6, 1),
    "integer_gmp": (1, 0, 3),
    "mtl": (2, 2, 2),
    "parsec": (3, 1, 14),
    "pretty": (1, 1, 3),
    "process": (1, 6, 8),
    "stm": (2, 5),
    "template_haskell": (2, 16),
    "text": (1, 2, 3),
    "time": (1, 9, 3),
    "transformers": (0, 5, 6),
    "unix": (2, 7, 2),
}
# The first compiler to have each major version of base. Neither can be changed without the other.
_COMPILER_OF_BASE: dict[Version, Version] = {(4, 15 + step): (9, 2 * step) for step in range(7)}


class Versions:
    """Packages are named as in macros, with `_` for `-`."""

    def __init__(self, bounds: Iterable[Bounds]) -> None:
        self._least = dict(_OLDEST)
        self._below: dict[str, Version] = {}
        for package, least, below in bounds:
            self._narrow(package.replace("-", "_"), least, below)
        for base, compiler in _COMPILER_OF_BASE.items():
            for known, other, version in (
                (self._decided("base", base), COMPILER, compiler),
                (self._decided(COMPILER, _trimmed(compiler)), "base", base),
            ):
                if known is not None:
                    self._narrow(other, version if known else (), None if known else version)

    def _narrow(self, package: str, least: Version, below: Version | None) -> None:
        self._least[package] = max(least, self._least.get(package, ()))
        if below is not None:
            # 4.15 is below 4.15.0, but no package has a version of one number.
            below = _trimmed(below) if len(below) <= 2 else below
            self._below[package] = min(below, self._below.get(package, below))

    def _decided(self, package: str, version: Version) -> bool | None:
        if package in self._below and self._below[package] <= version:
            return False
        return True if self._least.get(package, ()) >= version else None

    def reach(self, package: str, version: Version) -> Condition:
        """The builds in which the package has this version or a later one."""
        version = _trimmed(version)
        if (known := self._decided(package, version)) is not None:
            return ALWAYS if known else NEVER
        if package == "base" and version in _COMPILER_OF_BASE:
            package, version = COMPILER, _trimmed(_COMPILER_OF_BASE[version])
        return at_least(f"version of {package}", version)


def _trimmed(version: Version) -> Version:
    while version[-1:] == (0,):
        version = version[:-1]
    return version
