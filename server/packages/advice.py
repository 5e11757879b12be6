"""What the user is told of files and source that cannot be had, with what would help."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from strictlens.server.commands.terminal import complain
from strictlens.server.packages import models
from strictlens.server.packages.versions import ANY, Range, exactly, spelled

_MAX_NAMED = 4
# So many modules have one of these in their names that it points at no package.
_COMMON = ("data", "control", "text", "system", "monad", "generic")
_OF_BASE = ("GHC.", "Foreign.", "Unsafe.")


class Absent(NamedTuple):
    """A dependency whose source cannot be had."""

    name: str
    # Those that would do.
    versions: Range = ANY
    # Why a copy that is here is of no use.
    trouble: str | None = None


@lru_cache(maxsize=256)
def warn(message: str) -> None:
    """Once, however often the files are read again. An editor shows standard error as the server's log."""
    complain(message)


def fetch_command(absent: Iterable[Absent]) -> str:
    return "cabal fetch --no-dependencies " + " ".join(map(_target, absent))


def not_found(module: str, absent: list[Absent]) -> str | None:
    """`absent` are the dependencies that could not be asked. None if they are unlikely to have it."""
    start = f"module `{module}` is not known"
    likely = _likely(module, absent)
    if not likely:
        return None
    if troubles := [one.trouble for one in likely if one.trouble]:
        return f"{start}: {troubles[0]}"
    if len(likely) > _MAX_NAMED:
        return (
            f"{start}: {len(likely)} dependencies have no source here, "
            "and `strictlens dependencies` says how to fetch them"
        )
    names = " or ".join(one.name for one in likely)
    return f"{start}: it may be in {names}, whose source `{fetch_command(likely)}` gets"


def _likely(module: str, absent: list[Absent]) -> list[Absent]:
    likeness = {one: _likeness(one.name, module) for one in absent}
    if best := max(likeness.values(), default=0):
        return [one for one in absent if likeness[one] == best]
    if module.startswith(_OF_BASE):
        return []
    # Data.Map.Merge is of the package that has Data.Map.
    owner = models.package_of(module.rpartition(".")[0])
    unmodelled = [one for one in absent if one.name not in models.packages()]
    return [one for one in absent if one.name == owner] or unmodelled


def _target(absent: Absent) -> str:
    low, high = absent.versions[-1] if absent.versions else ANY[0]
    if low and ((low, high),) == exactly(low):
        return f"{absent.name}-{spelled(low)}"
    return f"'{absent.name} < {spelled(high)}'" if high else absent.name


def _likeness(package: str, module: str) -> int:
    """How many words of the package's name begin a part of the module's; 0 unless all do."""
    words = [word for word in package.lower().split("-") if word not in _COMMON]
    tails = [module[index:].lower() for index, letter in enumerate(module) if letter.isupper()]
    return len(words) * all(any(tail.startswith(word) for tail in tails) for word in words)
