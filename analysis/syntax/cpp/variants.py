"""Finds every form that each declaration has in some build.

Note [A walk with forks]
    f x = id x
    #if A
    g y = y
    #endif
      where id _ = 0
Even where a declaration ends depends on the build: without `A`, the `where` belongs to `f`. So we read on
from the start of a declaration, and fork at each open condition, until the next one starts. There the forks
meet again, which keeps the work linear in the number of conditionals.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from functools import cached_property
from heapq import heappop, heappush
from operator import itemgetter
from typing import NamedTuple

from strictlens.analysis.syntax.chunks import Chunk, Expansion, Setting, parse_chunk
from strictlens.analysis.syntax.cpp.conditions import MOST_VARIANTS, NEVER, TOO_MANY, Condition
from strictlens.analysis.syntax.cpp.merged import Merged
from strictlens.analysis.syntax.cutting import Cut
from strictlens.analysis.syntax.lexer import Lexer
from strictlens.analysis.syntax.split import Piece, Splitter

_MOST_FORKS = 100
_TOP = -1  # in place of a column, where the header may come


class Variant(NamedTuple):
    """`start` is in the user's text."""

    chunk: Chunk
    start: int
    condition: Condition
    expansions: tuple[Expansion, ...]


class _Place(NamedTuple):
    """Where a declaration starts in the merged text."""

    offset: int
    column: int


class _First(NamedTuple):
    """The first piece of a text, if it has any, and where the next starts."""

    piece: Piece | None
    following: _Place


class _Form(NamedTuple):
    piece: Piece | None
    builds: Condition
    following: _Place


class Memory(NamedTuple):
    """What one walk leaves for the next. Each value is a function of its key, for one `Reading`."""

    firsts: dict[tuple[str, int], _First]
    chunks: dict[tuple[str, Setting], Chunk]


class Walk:
    """`whole` is the cut of the merged text, which is right wherever no conditional is near."""

    def __init__(self, merged: Merged, whole: Cut, possible: Condition, before: Memory | None) -> None:
        self._merged, self._whole, self._possible = merged, whole, possible
        self._before, self.memory = before or Memory({}, {}), Memory({}, {})
        self._dialect = whole.reading.dialect
        self._found: dict[tuple[int, str, Setting, tuple[Expansion, ...]], Variant] = {}
        self._reach: dict[_Place, Condition] = {}
        self._queue: list[_Place] = []
        self.parsed = 0

    def variants(self) -> list[Variant]:
        """In the order of the text."""
        if any(not chunk.setting.in_layout for chunk in self._whole.chunks[1:]):
            self._read_merged(list(Splitter(Lexer(self._merged.code, self._dialect))), self._possible)
        else:
            self._arrive(_Place(0, _TOP), self._possible)
        while self._queue:
            place = heappop(self._queue)
            builds = self._reach.pop(place)
            if not self._pass_plain(place, builds):
                self._read_forking(place, builds)
        return [self._found[key] for key in sorted(self._found, key=itemgetter(0))]

    def _arrive(self, place: _Place, builds: Condition) -> None:
        if place.offset < len(self._merged.code):
            if place not in self._reach:
                heappush(self._queue, place)
            self._reach[place] = self._reach.get(place, NEVER) | builds

    def _add(self, chunk: Chunk, offset: int, builds: Condition, merged: bool = False) -> None:
        start, expansions = self._merged.origin(offset, None if merged else builds, len(chunk.text))
        key = offset, chunk.text, chunk.setting, expansions
        same = self._found.get(key)
        self._found[key] = Variant(chunk, start, builds | same.condition if same else builds, expansions)

    def _pass_plain(self, place: _Place, builds: Condition) -> bool:
        """Takes over the chunks of the whole cut that end, beyond doubt, within this stretch."""
        merged, whole = self._merged, self._whole
        first = bisect_left(whole.starts, place.offset)
        if whole.starts[first : first + 1] != [place.offset]:
            return False
        if whole.chunks[first].setting[:2] != (place.column, True):
            return False
        end = merged.edges[merged.stretch_at(place.offset) + 1]
        last = len(whole.starts)
        if end < len(merged.code):
            last = min([bisect_left(whole.starts, end) - 1, *(i for i in whole.open_ended if i >= first)])
        for index in range(first, last):
            self._add(whole.chunks[index], whole.starts[index], builds)
        if first < last < len(whole.starts):
            self._arrive(_Place(whole.starts[last], whole.chunks[last].setting.column), builds)
        return first < last

    def _read_forking(self, place: _Place, builds: Condition) -> None:
        forms = self._forms(place, builds)
        if forms is None or len({form.piece.text for form in forms if form.piece}) > MOST_VARIANTS:
            self._give_up(place, builds)
            return
        for piece, where, following in forms:
            if piece:
                chunk = self._chunk(piece, self._whole.reading.setting(piece))
                self._add(chunk, self._merged.after(place.offset, where, piece.start), where)
            self._arrive(following, where)

    def _forms(self, place: _Place, builds: Condition) -> list[_Form] | None:
        """None if there are too many."""
        merged, forms = self._merged, list[_Form]()
        stretch = merged.stretch_at(place.offset)
        pending = [("", stretch, builds)]
        while pending:
            text, stretch, where = pending.pop()
            present, absent = where & merged.conditions[stretch], where & ~merged.conditions[stretch]
            if present and absent:
                pending += [(text, stretch, absent), (text, stretch, present)]
                if len(forms) + len(pending) > _MOST_FORKS:
                    return None
                continue
            end = merged.edges[stretch + 1]
            more = merged.code[max(place.offset, merged.edges[stretch]) : end]
            text += more if present else merged.absent(stretch)
            is_last = stretch + 1 == len(merged.conditions)
            if present or is_last:
                piece, (count, column) = self._first(text, place.column, end)
                if count < len(text) or is_last:
                    offset = end if count >= len(text) else merged.after(place.offset, where, count)
                    forms.append(_Form(piece, where, _Place(offset, column)))
                    continue
            pending.append((text, stretch + 1, where))
        return forms

    def _first(self, text: str, column: int, end: int) -> _First:
        key = text, column
        found = self.memory.firsts.get(key) or self._before.firsts.get(key) or self._split(text, column)
        self.memory.firsts[key] = found
        piece, following = found
        if (piece and piece.open_ended) or text.startswith("{-", following.offset):
            # What is open may be closed further on.
            return self._split(text + self._merged.code[end:], column)
        return found

    def _split(self, text: str, column: int) -> _First:
        splitter = Splitter(Lexer(text, self._dialect), None if column == _TOP else (0, column))
        return _First(next(iter(splitter), None), _Place(splitter.start, splitter.column))

    def _chunk(self, piece: Piece, setting: Setting) -> Chunk:
        key = piece.text, setting
        chunk = self.memory.chunks.get(key) or self._before.chunks.get(key) or self._of_whole.get(key)
        if chunk is None:
            chunk = parse_chunk(piece, setting, self._dialect)
            self.parsed += 1
        self.memory.chunks[key] = chunk
        return chunk

    @cached_property
    def _of_whole(self) -> dict[tuple[str, Setting], Chunk]:
        return {(chunk.text, chunk.setting): chunk for chunk in self._whole.chunks}

    def _give_up(self, place: _Place, builds: Condition) -> None:
        """Reads all branches together, up to the next declaration that all the builds have."""
        merged, pieces = self._merged, []
        splitter = Splitter(Lexer(merged.code, self._dialect), None if place.column == _TOP else place)
        for piece in splitter:
            pieces.append(piece)
            if builds.implies(merged.conditions[merged.stretch_at(splitter.start)]):
                break
        self._read_merged(pieces, builds)
        self._arrive(_Place(splitter.start, splitter.column), builds)

    def _read_merged(self, pieces: list[Piece], builds: Condition) -> None:
        merged, is_continued = self._merged, False
        for piece in reversed(pieces):
            first, last = merged.stretch_at(piece.start), merged.stretch_at(piece.start + len(piece.text) - 1)
            spans = [
                (merged.edges[i] - piece.start, merged.edges[i + 1] - piece.start)
                for i in range(first, last + 1)
            ]
            own = merged.conditions[first]
            doubted = tuple(
                span
                for span, condition in zip(spans, merged.conditions[first : last + 1], strict=True)
                if not (builds & own).implies(condition) and _holds_token(piece, *span)
            )
            is_conditional = not builds.implies(own)
            if is_continued or (is_conditional and first < last):
                doubted = ((0, len(piece.text)),)
            # Where this piece is absent, its last lines may belong to the one before.
            is_continued = is_conditional and bool(doubted)
            setting = self._whole.reading.setting(piece)
            if doubted and not setting.doubted:
                setting = setting._replace(doubted=doubted, reason=TOO_MANY)
            if where := builds if doubted else builds & own:
                self._add(self._chunk(piece, setting), piece.start, where, merged=True)


def _holds_token(piece: Piece, start: int, end: int) -> bool:
    first = bisect_right(piece.tokens, start, key=itemgetter(2))
    return first < len(piece.tokens) and piece.tokens[first][1] < end
