"""The finished answers about one open text. They are plain data, so they survive any drop of results."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import Any, NamedTuple, TypeVar, cast

from strictlens.analysis.facts import Span
from strictlens.analysis.reuse.spread import Spread
from strictlens.analysis.syntax.edits import Edit

_Answer = TypeVar("_Answer")

# An answer that nobody has asked for in so many edits is cheaper to drop than to move.
_MOST_PENDING_EDITS = 200
_WHOLE_TEXT = ""


class _Touched(Exception):
    """An edit touches one of an answer's spans."""


class Stored(NamedTuple):
    answer: Any
    # The top-level name that it is about; None for a method.
    name: str | None
    # It looked at every declaration that mentions one of these.
    watched: frozenset[str]
    # Where its last span ends.
    end: int
    # Those that came before that, and have yet to move its spans.
    pending: tuple[Edit, ...] = ()


class Answers:
    def __init__(self) -> None:
        self.stored: dict[Hashable, Stored] = {}
        # Whether there is anything that has not been kept on disk.
        self.has_news = False
        # The keys of other modules that have changed since it was last checked whether they matter.
        self.changed_modules: set[str] = set()

    def get(
        self,
        question: Hashable,
        name: str | None,
        work: Callable[[], _Answer],
        watching: Callable[[], set[str]],
    ) -> _Answer:
        """`watching` gives the set of names that the work fills in."""
        found = self.stored.get(question)
        if found and found.pending:
            try:
                found = self.stored[question] = _caught_up(found)
            except _Touched:
                found = None
        if found is None:
            watched = watching()
            watched.clear()
            answer, self.has_news = work(), True
            found = self.stored[question] = Stored(answer, name, frozenset(watched), _end(answer))
        return cast(_Answer, found.answer)

    def of_whole_text(self, question: Hashable, work: Callable[[], _Answer]) -> _Answer:
        """No edit leaves it alone."""
        return self.get(question, _WHOLE_TEXT, work, set)

    def edited(self, edit: Edit, spread: Spread | None) -> None:
        self.has_news = True
        if spread is None:
            self.stored = {}
            return
        self.stored = {
            question: one._replace(pending=(*one.pending, edit))
            if one.pending or one.end >= edit.start
            else one
            for question, one in self.stored.items()
            if one.name not in spread.names
            and one.name != _WHOLE_TEXT
            and one.watched.isdisjoint(spread.mentions)
            and len(one.pending) < _MOST_PENDING_EDITS
        }


def _caught_up(stored: Stored) -> Stored:
    ends = [0]

    def move(span: Span) -> Span:
        start, end = span
        for edit in stored.pending:
            if start > edit.old_end:
                start, end = start + edit.new_end - edit.old_end, end + edit.new_end - edit.old_end
            elif end >= edit.start:
                raise _Touched
        ends.append(end)
        return Span(start, end)

    return Stored(_with_spans(stored.answer, move), stored.name, stored.watched, max(ends))


def _end(answer: object) -> int:
    if type(answer) is Span:
        return answer.end
    return max(map(_end, answer), default=0) if isinstance(answer, tuple | list) else 0


def _with_spans(data: Any, change: Callable[[Span], Span]) -> Any:
    kind = type(data)
    if kind is Span:
        return change(data)
    parts = [_with_spans(part, change) if part and isinstance(part, tuple | list) else part for part in data]
    return parts if kind is list else tuple.__new__(kind, parts)
