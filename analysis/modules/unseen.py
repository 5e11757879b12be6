"""Names that may exist where we cannot see them, and which gap is to blame."""

from __future__ import annotations

from collections.abc import Iterable
from enum import IntEnum
from typing import NamedTuple

_MOST_NAMED = 3


class Odds(IntEnum):
    """How strongly a gap is suspected of hiding a name."""

    # Nothing points to it, except that we know only part of it.
    SLIGHT = 0
    SPLICE = 1
    MODULE = 2
    # An import or export list names it.
    NAMED = 3


class Unseen(NamedTuple):
    """A name or a module that may well exist, where we cannot see it."""

    reason: str
    odds: Odds = Odds.NAMED
    # The modules that are not known, if they are the cause.
    modules: tuple[str, ...] = ()

    def at_most(self, odds: Odds) -> Unseen:
        return self._replace(odds=odds) if odds < self.odds else self


def likeliest(suspects: Iterable[Unseen | None]) -> Unseen | None:
    """Unknown modules that are equally likely are all blamed, since we cannot tell which has the name."""
    found = [one for one in suspects if one]
    if not found:
        return None
    first = max(found, key=lambda one: one.odds)
    modules = tuple(dict.fromkeys(name for one in found if one.odds == first.odds for name in one.modules))
    if len(modules) < 2 or first.odds == Odds.NAMED:
        return first
    named = [f"`{name}`" for name in modules[:_MOST_NAMED]]
    last = f"{len(modules) - _MOST_NAMED} more" if modules[_MOST_NAMED:] else named.pop()
    return Unseen(f"it may come from {', '.join(named)} or {last}, which are not known", first.odds, modules)
