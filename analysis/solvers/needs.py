"""Function arguments tabulated by need (Rosendahl).

A closure makes a poor key: under continuation passing it never repeats. Its table over the
arguments it is really applied to does repeat. Those arguments are found by trying: a look-up
that misses records a need, and the question is asked again with larger tables.
"""

from collections.abc import Callable, Hashable
from typing import Generic, NamedTuple, TypeVar

Argument = TypeVar("Argument", bound=Hashable)
Result = TypeVar("Result")
Answer = TypeVar("Answer")


class Table(NamedTuple, Generic[Argument, Result]):
    """Part of a function's graph. `site` names the place whose needs it covers."""

    site: Hashable
    rows: tuple[tuple[Argument, Result], ...]


class Needs(Generic[Argument, Result]):
    """The arguments needed at each site, up to `limit` of them. Any other gives the safe `top`."""

    def __init__(self, top: Result, limit: int) -> None:
        self._top, self._limit = top, limit
        self._known: dict[Hashable, list[Argument]] = {}
        self._missed: dict[tuple[Hashable, Argument], None] = {}

    def tabulate(self, site: Hashable, function: Callable[[Argument], Result]) -> Table[Argument, Result]:
        return Table(site, tuple([(need, function(need)) for need in self._known.get(site, ())]))

    def apply(self, table: Table[Argument, Result], argument: Argument) -> Result:
        for need, result in table.rows:
            if need == argument:
                return result
        self._missed[table.site, argument] = None
        return self._top

    def settle(self, attempt: Callable[[], Answer], forget: Callable[[], None]) -> Answer:
        """Repeat `attempt` until it finds no new need. `forget` drops what smaller tables gave."""
        while True:
            answer = attempt()
            if not self._learn():
                return answer
            forget()

    def _learn(self) -> bool:
        grew = False
        for site, argument in self._missed:
            known = self._known.setdefault(site, [])
            if argument not in known and len(known) < self._limit:
                known.append(argument)
                grew = True
        self._missed.clear()
        return grew

    def clear(self) -> None:
        self._known.clear()
        self._missed.clear()
