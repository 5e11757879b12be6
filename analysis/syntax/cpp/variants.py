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

import re
from bisect import bisect_left, bisect_right
from copy import copy
from functools import cached_property
from heapq import heappop, heappush
from operator import itemgetter
from typing import NamedTuple

from strictlens.analysis.syntax.chunks import Chunk, Expansion, Setting, parse_chunk
from strictlens.analysis.syntax.cpp.conditions import MOST_VARIANTS, NEVER, TOO_MANY, Condition, TooIntricate
from strictlens.analysis.syntax.cpp.merged import Merged
from strictlens.analysis.syntax.cutting import Cut, Reading, cut, splitter_of
from strictlens.analysis.syntax.dialect import Dialect
from strictlens.analysis.syntax.split import Piece

_MOST_FORKS = 48
_UNINDENTED_LINE = re.compile(r"\n[a-z].*")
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
    """What one walk leaves for the next. Each value is a function of its key."""

    reading: Reading
    firsts: dict[tuple[str, int], _First]
    forked: dict[tuple[str, Setting], Chunk]
    # From the first declaration in a stretch to the stretch's end.
    cuts: list[Cut]


class Walk:
    """It finds `plain` chunks, which every build has as they were written, and `variants` for the rest."""

    def __init__(self, merged: Merged, reading: Reading, possible: Condition, before: Memory | None) -> None:
        self._merged, self._reading, self._possible = merged, reading, possible
        self.memory = Memory(reading, {}, {}, [])
        is_usable = before and before.reading.extensions == reading.extensions
        self._before = before if before and is_usable else Memory(reading, {}, {}, [])
        self._unused_cuts = {
            (one.code, one.column): one for one in self._before.cuts if one.reading == reading
        }
        self._last_cut: tuple[int, Cut] | None = None
        self._found: dict[tuple[int, str, Setting, tuple[Expansion, ...]], Variant] = {}
        self._reach: dict[_Place, Condition] = {}
        self._queue: list[_Place] = []
        self.plain: list[tuple[int, Chunk]] = []
        self.parsed = 0
        self._arrive(_Place(0, _TOP), possible)
        while self._queue:
            place = heappop(self._queue)
            builds = self._reach.pop(place)
            if not self._pass_stretch(place, builds):
                self._read_forking(place, builds)
        self.variants = [self._found[key] for key in sorted(self._found, key=itemgetter(0))]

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

    def _pass_stretch(self, place: _Place, builds: Condition) -> bool:
        """Takes the declarations that end, beyond doubt, within this stretch. False if there are none."""
        merged = self._merged
        end = merged.edges[merged.stretch_at(place.offset) + 1]
        found = self._cut_at(place, end)
        if found is None:
            return False
        base, run, first = found
        last = len(run.chunks)
        if end < len(merged.code):
            last = min([last - 1, *(index for index in run.open_ended if index >= first)])
            last -= run.code.startswith("{-", run.starts[last])
        if last <= first:
            return False
        chunks = zip(run.starts[first:last], run.chunks[first:last], strict=True)
        origin, expansions = merged.origin(base, None, end - base)
        if builds is self._possible and not expansions:
            self.plain += [(origin + start, chunk) for start, chunk in chunks]
        else:
            for start, chunk in chunks:
                self._add(chunk, base + start, builds)
        if last < len(run.chunks):
            self._arrive(_Place(base + run.starts[last], run.chunks[last].setting.column), builds)
        return True

    def _cut_at(self, place: _Place, end: int) -> tuple[int, Cut, int] | None:
        """A cut that has a chunk at this place: its offset, itself, and the index of that chunk."""
        if self._last_cut:
            base, run = self._last_cut
            index = bisect_left(run.starts, place.offset - base)
            is_in_step = run.starts[index : index + 1] == [place.offset - base]
            if is_in_step and run.chunks[index].setting.column == place.column:
                return base, run, index
        code, cuts = self._merged.code[place.offset : end], self.memory.cuts
        if place.column == _TOP or self._first(code, place.column).following.offset == len(code):
            return None
        key = code, place.column
        run = self._unused_cuts.pop(key) if key in self._unused_cuts else self._cut(*key)
        cuts.append(run)
        self._last_cut = place.offset, run
        return place.offset, run, 0

    def _cut(self, code: str, column: int) -> Cut:
        """An edit leaves each cut its position in the list, unless it is an edit of the conditionals."""
        likely = self._before.cuts[len(self.memory.cuts) :][:1]
        is_free = likely and (likely[0].code, likely[0].column) in self._unused_cuts
        previous = self._unused_cuts.pop((likely[0].code, likely[0].column)) if is_free else None
        return cut(code, self._reading, previous, column, lambda *piece: copy(self._parse(*piece)))

    def _read_forking(self, place: _Place, builds: Condition) -> None:
        try:
            forms = self._forms(place, builds)
        except TooIntricate:
            forms = None
        if (
            forms is None
            or len({form.piece.text for form in forms if form.piece}) > MOST_VARIANTS
            or any(piece and self._is_between_braces(piece, after.offset) for piece, _, after in forms)
        ):
            self._give_up(place, builds)
            return
        for piece, where, following in forms:
            if piece:
                chunk = self._forked(piece, self._reading.setting(piece))
                self._add(chunk, self._merged.after(place.offset, where, piece.start), where)
            self._arrive(following, where)

    def _is_between_braces(self, piece: Piece, following: int) -> bool:
        """Whether the module's declarations are, so that their columns do not tell them apart."""
        is_header = piece.tokens[0][0] == "module"
        return not piece.in_layout and (not is_header or self._merged.code.startswith("{", following))

    def _forms(self, place: _Place, builds: Condition) -> list[_Form] | None:
        """None if there are too many."""
        merged, forms = self._merged, list[_Form]()
        pending = [("", merged.stretch_at(place.offset), builds)]
        while pending:
            text, stretch, where = pending.pop()
            present, absent = where & merged.conditions[stretch], where & ~merged.conditions[stretch]
            if present and absent:
                pending += [(text, stretch, absent), (text, stretch, present)]
                if len(forms) + len(pending) > _MOST_FORKS:
                    return None
                continue
            start, end = max(place.offset, merged.edges[stretch]), merged.edges[stretch + 1]
            text += merged.code[start:end] if present else merged.absent(stretch)
            is_last = stretch + 1 == len(merged.conditions)
            if present or is_last:
                piece, (count, column) = self._first(text, place.column)
                # What is open may be closed further on.
                is_open = (piece and piece.open_ended) or text.startswith("{-", count)
                if is_last or (count < len(text) and not is_open):
                    offset = end if count >= len(text) else merged.after(place.offset, where, count)
                    forms.append(_Form(piece, where, _Place(offset, column)))
                    continue
            pending.append((text, stretch + 1, where))
        return forms

    def _first(self, text: str, column: int) -> _First:
        """A short beginning of the text mostly settles it, and is the same after an edit further down."""
        if line := _UNINDENTED_LINE.search(text):
            found = self._remembered(text[: line.end()], column)
            if found.piece and not found.piece.open_ended and found.following.offset == line.start() + 1:
                return found
        return self._remembered(text, column)

    def _remembered(self, text: str, column: int) -> _First:
        key = text, column
        found = self.memory.firsts.get(key) or self._before.firsts.get(key) or self._split(text, column)
        self.memory.firsts[key] = found
        return found

    def _split(self, text: str, column: int) -> _First:
        splitter = splitter_of(text, None if column == _TOP else column, self._reading.dialect)
        return _First(next(iter(splitter), None), _Place(splitter.start, splitter.column))

    def _forked(self, piece: Piece, setting: Setting) -> Chunk:
        key = piece.text, setting
        chunk = self.memory.forked.get(key) or self._before.forked.get(key)
        if chunk is None and self._last_cut:
            chunk = next(
                (one for one in self._last_cut[1].chunks[-1:] if (one.text, one.setting) == key), None
            )
        self.memory.forked[key] = chunk = chunk or self._parse(piece, setting, self._reading.dialect)
        return chunk

    def _parse(self, piece: Piece, setting: Setting, dialect: Dialect) -> Chunk:
        chunk = self._known.get((piece.text, setting))
        self.parsed += chunk is None
        return chunk or parse_chunk(piece, setting, dialect)

    @cached_property
    def _known(self) -> dict[tuple[str, Setting], Chunk]:
        return {
            (one.text, one.setting): one for run in self._before.cuts for one in run.chunks
        } | self._before.forked

    def _give_up(self, place: _Place, builds: Condition) -> None:
        """Reads all branches together, up to the next declaration that all the builds have."""
        merged, pieces = self._merged, []
        column = None if place.column == _TOP else place.column
        splitter = splitter_of(merged.code, column, self._reading.dialect, place.offset)
        for piece in splitter:
            pieces.append(piece)
            is_shared = builds.implies(merged.conditions[merged.stretch_at(splitter.start)])
            if is_shared and not self._is_between_braces(piece, splitter.start):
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
            setting = self._reading.setting(piece)
            if doubted and not setting.doubted:
                setting = setting._replace(doubted=doubted, reason=TOO_MANY)
            if where := builds if doubted else builds & own:
                self._add(self._forked(piece, setting), piece.start, where, merged=True)


def _holds_token(piece: Piece, start: int, end: int) -> bool:
    first = bisect_right(piece.tokens, start, key=itemgetter(2))
    return first < len(piece.tokens) and piece.tokens[first][1] < end
