"""Memoised functions that know what they read, so that an edit redoes only what it affects. Private.

A stored result is reused if everything it read is unchanged. One that is recomputed and comes
out equal counts as unchanged, which stops an edit from spreading. One that read nothing that can
change is stored bare, and never checked again.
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
        # For results that hold in this revision only.
        self.scratch: dict[Hashable, Any] = {}
        # May raise, to abandon the work; finished results are kept.
        self.poll: Callable[[], None] = lambda: None
        self.reads: MutableSequence[_Cell] = deque(maxlen=0)

    @property
    def is_in_query(self) -> bool:
        return isinstance(self.reads, list)

    def watch(
        self, function: Callable[..., _Value], arguments: tuple[Any, ...]
    ) -> tuple[_Value, list[_Cell]]:
        """The function's result, and what it read that can change."""
        self.poll()
        outer = self.reads
        reads: list[_Cell] = []
        self.reads = reads
        try:
            return function(*arguments), reads
        finally:
            self.reads = outer

    def refresh(self, cell: _Cell) -> None:
        for read in cell.reads:
            if read.checked != self.revision:
                self.refresh(read)
            if read.changed > cell.checked:
                break
        else:
            cell.checked = self.revision
            return
        value, reads = self.watch(cell.function, cell.arguments)
        if value != cell.value:
            cell.value, cell.changed = value, self.revision
        cell.reads, cell.checked = tuple(dict.fromkeys(reads)), self.revision


class _Cell:
    __slots__ = ("arguments", "changed", "checked", "function", "reads", "value")

    def __init__(
        self, function: Callable[..., Any], arguments: tuple[Any, ...], value: Any, revision: int
    ) -> None:
        self.function, self.arguments, self.value = function, arguments, value
        self.reads: tuple[_Cell, ...] = ()
        self.changed = self.checked = revision


class Input(Generic[_Value]):
    """A value that is set from outside."""

    def __init__(self, database: Database, value: _Value) -> None:
        # To read `value` is not to depend on it.
        self._database, self.value = database, value
        self._cell = _Cell(self.get, (), None, -1)

    def get(self) -> _Value:
        self._database.reads.append(self._cell)
        return self.value

    def set(self, value: _Value) -> None:
        self._database.revision += 1
        self._database.scratch.clear()
        self.value, self._cell.changed = value, self._database.revision


class Owner(Protocol):
    """Holds the results of queries about itself. Without a database, it never changes."""

    cells: dict[Hashable, Any]
    database: Database | None


_Owner = TypeVar("_Owner", bound=Owner)
_ABSENT: Any = object()


def query(
    function: Callable[Concatenate[_Owner, _Arguments], _Value],
) -> Callable[Concatenate[_Owner, _Arguments], _Value]:
    """Memoise a function of an owner and hashable arguments. It must not depend on itself."""
    compute = cast(Callable[..., Any], function)

    @wraps(function)
    def memoised(owner: Owner, *arguments: Hashable) -> Any:
        key = (function, arguments) if arguments else function
        cell: Any = owner.cells.get(key, _ABSENT)
        if cell is not _ABSENT and type(cell) is not _Cell:
            return cell
        database = owner.database
        if database is None:
            return owner.cells.setdefault(key, compute(owner, *arguments))
        if cell is _ABSENT:
            arguments = (owner, *arguments)
            value, reads = database.watch(compute, arguments)
            database.size += 1
            if not reads:
                owner.cells[key] = value
                return value
            cell = owner.cells[key] = _Cell(function, arguments, value, database.revision)
            cell.reads = tuple(dict.fromkeys(reads))
        elif cell.checked != database.revision:
            database.refresh(cell)
        database.reads.append(cell)
        return cell.value

    return cast(Callable[Concatenate[_Owner, _Arguments], _Value], memoised)
