"""Memoised functions that know what they read, so that an edit redoes only what it affects. Private.

A stored result is reused if everything it read is unchanged. One that is recomputed and comes
out equal counts as unchanged, which stops an edit from spreading.
"""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Callable, Hashable, MutableSequence
from functools import wraps
from typing import Any, Concatenate, Generic, ParamSpec, Protocol, TypeVar, cast

_Value = TypeVar("_Value")
_Arguments = ParamSpec("_Arguments")


class Interrupted(Exception):
    """Raised by `poll` to abandon work. What was finished is kept."""


class Database:
    def __init__(self) -> None:
        self.revision = 0
        self.size = 0
        self.work: Counter[str] = Counter()
        # May raise, to abandon the work; finished results are kept.
        self.poll: Callable[[], None] = lambda: None
        self.reads: MutableSequence[_Cell] = deque(maxlen=0)

    def refresh(self, cell: _Cell) -> None:
        if cell.reads is not None:
            for read in cell.reads:
                if read.checked != self.revision:
                    self.refresh(read)
                if read.changed > cell.checked:
                    break
            else:
                cell.checked = self.revision
                return
        self.poll()
        outer, self.reads = self.reads, []
        try:
            value = cell.function(*cell.arguments)
        finally:
            reads, self.reads = self.reads, outer
        if cell.reads is None or value != cell.value:
            cell.value, cell.changed = value, self.revision
        cell.reads, cell.checked = tuple(dict.fromkeys(reads)), self.revision


class _Cell:
    __slots__ = ("arguments", "changed", "checked", "function", "reads", "value")

    def __init__(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
        self.function, self.arguments = function, arguments
        self.reads: tuple[_Cell, ...] | None = None
        self.value: Any = None
        self.changed = self.checked = -1


class Input(Generic[_Value]):
    """A value that is set from outside."""

    def __init__(self, database: Database, value: _Value) -> None:
        self._database, self._value = database, value
        self._cell = _Cell(self.get, ())
        self._cell.reads = ()

    def get(self) -> _Value:
        self._database.reads.append(self._cell)
        return self._value

    def set(self, value: _Value) -> None:
        self._database.revision += 1
        self._value, self._cell.changed = value, self._database.revision


class Owner(Protocol):
    """Holds the results of queries about itself. Without a database, it never changes."""

    cells: dict[Hashable, Any]
    database: Database | None


_Owner = TypeVar("_Owner", bound=Owner)
_ABSENT = object()


def query(
    function: Callable[Concatenate[_Owner, _Arguments], _Value],
) -> Callable[Concatenate[_Owner, _Arguments], _Value]:
    """Memoise a function of an owner and hashable arguments. It must not depend on itself."""
    compute = cast(Callable[..., Any], function)

    @wraps(function)
    def memoised(owner: Owner, *arguments: Hashable) -> Any:
        key = (function, arguments) if arguments else function
        cell, database = owner.cells.get(key, _ABSENT), owner.database
        if database is None:
            if cell is _ABSENT:
                cell = owner.cells.setdefault(key, compute(owner, *arguments))
            return cell
        if cell is _ABSENT:
            cell = owner.cells[key] = _Cell(function, (owner, *arguments))
            database.size += 1
        if cell.checked != database.revision:
            database.refresh(cell)
        database.reads.append(cell)
        return cell.value

    return cast(Callable[Concatenate[_Owner, _Arguments], _Value], memoised)
