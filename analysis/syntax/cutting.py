"""Cuts one text into chunks, and after an edit cuts afresh only around it."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from strictlens.analysis.syntax.chunks import Chunk, Setting, parse_chunk, spelled_words
from strictlens.analysis.syntax.comments import Gaps
from strictlens.analysis.syntax.dialect import Dialect, dialect_of
from strictlens.analysis.syntax.edits import find_edit
from strictlens.analysis.syntax.lexer import Lexer
from strictlens.analysis.syntax.preprocess import UNREAD_HEADER
from strictlens.analysis.syntax.split import Piece, Splitter
from strictlens.analysis.syntax.tree import node

# A piece is told from a continuation of the one before by its first few characters.
_DECIDING_LENGTH = 8
# How the macros of a header are spelled: `WORD_SIZE`, `_LE_`, or `UNBOX(`.
_LIKE_A_MACRO = r"\b(?=[A-Z\d_]*[A-Z]{2})(?:[A-Z\d]*_[A-Z\d_]*\b|[A-Z\d]+(?=\((?!\)|\.\.)))"


class Reading(NamedTuple):
    """All that is known of a file as a whole and has a say in how its pieces are parsed."""

    extensions: frozenset[str]
    unread_macros: frozenset[str] = frozenset()
    has_unread_header: bool = False

    @property
    def dialect(self) -> Dialect:
        return dialect_of(self.extensions)

    def setting(self, piece: Piece) -> Setting:
        plain, whole = Setting(piece.column, piece.in_layout), ((0, len(piece.text)),)
        if "-F" in self.extensions:
            return plain._replace(doubted=whole, reason="code that a preprocessor (-F) may change")
        if not (self.unread_macros or self.has_unread_header):
            return plain
        words = spelled_words(piece.names)
        macros = words & self.unread_macros
        if self.has_unread_header:
            macros |= words.intersection(re.findall(_LIKE_A_MACRO, piece.text))
        if UNREAD_HEADER in piece.text:
            plain = plain._replace(doubted=whole, reason="an #include of a header that was not found")
        return plain._replace(macros=tuple(sorted(macros)))


@node
class Cut:
    """`starts` are the offsets of the chunks, and `parsed` counts those that were not reused.

    `column` is that of the first character, for a text that starts with a declaration in mid-file.
    `open_ended` lists the indices of the chunks whose extent depends on text far after them.
    """

    code: str
    column: int | None
    reading: Reading
    chunks: list[Chunk]
    starts: list[int]
    open_ended: list[int]
    parsed: int = 0


Parse = Callable[[Piece, Setting, Dialect], Chunk]


def cut(
    code: str, reading: Reading, previous: Cut | None, column: int | None = None, parse: Parse = parse_chunk
) -> Cut:
    made = Cut(code, column, reading, [], [], [])
    if previous and previous.chunks and (previous.reading, previous.column) == (reading, column):
        _update(made, previous, parse)
    else:
        reusable = previous.chunks if previous and previous.reading.extensions == reading.extensions else []
        _assemble(made, reusable, splitter_of(code, column, reading.dialect), parse)
    return made


def splitter_of(code: str, column: int | None, dialect: Dialect, start: int = 0) -> Splitter:
    return Splitter(Lexer(code, dialect), None if column is None else (start, column))


def _assemble(made: Cut, candidates: list[Chunk], pieces: Iterable[Piece], parse: Parse) -> None:
    """Appends a chunk for each piece, taking it from the candidates if one is the same."""
    dialect = made.reading.dialect
    spare: defaultdict[tuple[str, Setting], list[Chunk]] = defaultdict(list)
    for chunk in reversed(candidates):
        spare[chunk.text, chunk.setting].append(chunk)
    for piece in pieces:
        setting = made.reading.setting(piece)
        if piece.open_ended:
            made.open_ended.append(len(made.chunks))
        same = spare.get((piece.text, setting))
        made.parsed += not same
        made.chunks.append(same.pop() if same else parse(piece, setting, dialect))
        made.starts.append(piece.start)


def _update(new: Cut, old: Cut, parse: Parse) -> None:
    """Splits afresh from just before the edit until the pieces fall in step with the old ones."""
    edit, dialect = find_edit(old.code, new.code), new.reading.dialect
    shift = edit.new_end - edit.old_end
    first = min([bisect_left(old.starts, edit.start - _DECIDING_LENGTH) - 1, *old.open_ended[:1]])
    while first > 0 and Gaps(new.code).skip(old.starts[first]) != old.starts[first]:
        first -= 1  # its first token has become a comment, so what follows may continue the one before
    if first > 0 and old.chunks[first].setting.in_layout:
        splitter = splitter_of(new.code, old.chunks[first].setting.column, dialect, old.starts[first])
    else:
        first, splitter = 0, splitter_of(new.code, new.column, dialect)
    pieces, rest = [], len(old.chunks)
    for piece in splitter:
        pieces.append(piece)
        if splitter.in_layout and splitter.start >= edit.new_end:
            index = bisect_left(old.starts, splitter.start - shift)
            in_step = 0 < index < len(old.starts) and old.starts[index] == splitter.start - shift
            if in_step and old.chunks[index].setting[:2] == (splitter.column, True):
                rest = index
                break
    new.chunks, new.starts = old.chunks[:first], old.starts[:first]
    _assemble(new, old.chunks[first:rest], pieces, parse)
    new.open_ended += [index - rest + len(new.chunks) for index in old.open_ended if index >= rest]
    new.chunks += old.chunks[rest:]
    new.starts += [start + shift for start in old.starts[rest:]] if shift else old.starts[rest:]
