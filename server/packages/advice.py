"""The words for an import that no source here answers, with what would help."""

from __future__ import annotations

from collections.abc import Iterable

from strictlens.server.packages.plan import Absent
from strictlens.server.packages.versions import exactly, spelled

_MAX_NAMED = 4
# Nearly every module's name has one of these parts, so they point at no package.
_COMMON = ("data", "control", "text", "system")


def fetch_command(absent: Iterable[Absent]) -> str:
    return "cabal fetch --no-dependencies " + " ".join(map(_target, absent))


def not_found(module: str, absent: list[Absent]) -> str:
    """`absent` are the dependencies that might have it."""
    start = f"module `{module}` is not known"
    likeness = {one: _likeness(one.name, module) for one in absent}
    best = max(likeness.values())
    likely = [one for one in absent if likeness[one] == best] if best >= 1 else absent
    if troubles := [one.trouble for one in likely if one.trouble]:
        return f"{start}: {troubles[0]}"
    if len(likely) > _MAX_NAMED:
        return (
            f"{start}: {len(likely)} dependencies have no source here, "
            "and `strictlens dependencies` says how to fetch them"
        )
    names = " or ".join(one.name for one in likely)
    return f"{start}: it may be in {names}, whose source `{fetch_command(likely)}` gets"


def _target(absent: Absent) -> str:
    lowest = absent.versions[0][0]
    return (
        f"{absent.name}-{spelled(lowest)}" if lowest and absent.versions == exactly(lowest) else absent.name
    )


def _likeness(package: str, module: str) -> float:
    """How many words of the package's name the module's name has; 0 unless it has all."""
    words = [word for word in package.lower().split("-") if word not in _COMMON]
    return len(words) * all(word in module.lower() for word in words)
