"""The entry point of the front end: a file's text to its chunks, reusing those of an older text."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable
from operator import itemgetter

from strictlens.analysis.facts.sources import Build
from strictlens.analysis.syntax.chunks import Chunk, Setting, parse_chunk
from strictlens.analysis.syntax.comments import Comment, Gaps
from strictlens.analysis.syntax.continuations import continued
from strictlens.analysis.syntax.dialect import dialect_of, pragma_extensions, resolve_extensions
from strictlens.analysis.syntax.edits import Edit, find_edit
from strictlens.analysis.syntax.faults import MAX_CHARACTERS
from strictlens.analysis.syntax.lexer import Lexer
from strictlens.analysis.syntax.preprocess import (
    Preprocessed,
    strip_c_comments,
    strip_directives,
    strip_stray_returns,
    unlit,
)
from strictlens.analysis.syntax.split import Piece, Splitter, first_offset
from strictlens.analysis.syntax.tree import node

__all__ = ["Chunk", "ParsedFile", "comments", "parse"]

# Under a conditional these may be off, and assuming that they are claims less.
_STRICT_EXTENSIONS = ("Strict", "StrictData")
# A piece is told from a continuation of the one before by its first few characters.
_DECIDING_LENGTH = 8
_ANY_BUILD = Build()


@node
class ParsedFile:
    """`starts` are the offsets of the chunks, and `parsed` counts those that were not reused.

    `open_ended` lists the indices of the chunks whose extent depends on text far after them.
    `continued` holds the starts of those that CPP may join to later lines.
    """

    text: str
    extensions: frozenset[str]
    chunks: list[Chunk]
    starts: list[int]
    refusal: str | None
    parsed: int
    source: Preprocessed
    open_ended: list[int]
    continued: frozenset[int] = frozenset()


def parse(
    text: str,
    *,
    literate: bool = False,
    extensions: tuple[str, ...] = (),
    build: Build = _ANY_BUILD,
    previous: ParsedFile | None = None,
) -> ParsedFile:
    """Never raises on bad input. `previous` saves work, and has no effect on the result."""
    if refusal := _refusal(text):
        return ParsedFile(
            text, resolve_extensions(extensions), [], [], refusal, 0, strip_directives("", False), []
        )
    code = strip_stray_returns(text)
    code = unlit(code) if literate else code
    source = strip_directives(code, False)
    enabled = resolve_extensions([*extensions, *_pragmas(source)])
    if "CPP" in enabled:
        source = strip_directives(strip_c_comments(code), True)
    if source.uses_cpp:
        enabled = resolve_extensions([*extensions, *_pragmas(source), "CPP"])
    file = ParsedFile(text, enabled, [], [], None, 0, source, [])
    reusable = previous.chunks if previous and previous.extensions == enabled else []
    if previous and reusable and not previous.continued:
        _update(file, previous)
    else:
        _assemble(file, reusable, Splitter(_lexer(file)))
    if starts := continued(source.directives, file.starts, file.chunks):
        # Known only once the file is split, and too rare for a second pass to matter.
        candidates = list(dict.fromkeys([*reusable, *file.chunks]))
        file = ParsedFile(text, enabled, [], [], None, file.parsed, source, [], starts)
        _assemble(file, candidates, Splitter(_lexer(file)))
    return file


def comments(file: ParsedFile, start: int = 0, end: int | None = None) -> list[Comment]:
    """The comments and pragmas that overlap a span. Only the chunks around the span are read."""
    found: list[Comment] = []
    end = len(file.text) if end is None else end
    lexer = Lexer(file.source.code, dialect_of(file.extensions), found)
    before = bisect_right(file.starts, start)
    position = file.starts[before - 1] if before else first_offset(lexer.code)
    while (position := lexer.gaps.skip(position)) < min(end, len(lexer.code)):
        lexer.begin(position)
        position = lexer.line(position, len(lexer.code))
    return [comment for comment in found if comment.end > start and comment.start < end]


def _refusal(text: str) -> str | None:
    if len(text) > MAX_CHARACTERS:
        return f"the file is too large: {len(text):,} characters, and the limit is {MAX_CHARACTERS:,}"
    if "\0" in text:
        return "the file is binary, not text: it contains a NUL character"
    return None


def _pragmas(source: Preprocessed) -> list[str]:
    leading: list[Comment] = []
    Gaps(source.code, leading).skip(first_offset(source.code))
    return [
        name
        for comment in leading
        for name in pragma_extensions(comment.text)
        if not (name in _STRICT_EXTENSIONS and source.conditional(comment.start, comment.end))
    ]


def _lexer(file: ParsedFile) -> Lexer:
    return Lexer(file.source.code, dialect_of(file.extensions))


def _assemble(file: ParsedFile, candidates: list[Chunk], pieces: Iterable[Piece]) -> None:
    """Appends a chunk for each piece, taking it from the candidates if one is the same."""
    dialect = dialect_of(file.extensions)
    spare: defaultdict[tuple[str, Setting], list[Chunk]] = defaultdict(list)
    for chunk in reversed(candidates):
        spare[chunk.text, chunk.setting].append(chunk)
    for piece in pieces:
        setting = _setting(file, piece)
        if piece.open_ended:
            file.open_ended.append(len(file.chunks))
        same = spare.get((piece.text, setting))
        file.parsed += not same
        file.chunks.append(same.pop() if same else parse_chunk(piece, setting, dialect))
        file.starts.append(piece.start)


def _setting(file: ParsedFile, piece: Piece) -> Setting:
    source = file.source
    if not source.uses_cpp:
        return Setting(piece.column, piece.in_layout)
    span = piece.start, piece.start + len(piece.text)
    # A conditional around nothing but comments and pragmas changes nothing.
    doubted = tuple(part for part in source.doubted(*span) if _holds_token(piece, *part))
    conditional = source.conditional(*span) if doubted else None
    if piece.start in file.continued:
        conditional, doubted = "in part", ((0, len(piece.text)),)
    macros = source.macros_in(piece.text, piece.names)
    includes = source.includes and not file.chunks
    return Setting(piece.column, piece.in_layout, conditional, doubted, macros, includes)


def _holds_token(piece: Piece, start: int, end: int) -> bool:
    first = bisect_right(piece.tokens, start, key=itemgetter(2))
    return first < len(piece.tokens) and piece.tokens[first][1] < end


def _update(file: ParsedFile, old: ParsedFile) -> None:
    """Splits afresh from just before the edit until the pieces fall in step with the old ones."""
    edit = find_edit(old.source.code, file.source.code)
    shift = edit.new_end - edit.old_end
    if not _same_directives(old.source, file.source, edit):
        _assemble(file, old.chunks, Splitter(_lexer(file)))
        return
    first = min([bisect_left(old.starts, edit.start - _DECIDING_LENGTH) - 1, *old.open_ended[:1]])
    while first > 0 and Gaps(file.source.code).skip(old.starts[first]) != old.starts[first]:
        first -= 1  # its first token has become a comment, so what follows may continue the one before
    if first > 0 and old.chunks[first].setting.in_layout:
        splitter = Splitter(_lexer(file), (old.starts[first], old.chunks[first].setting.column))
    else:
        first, splitter = 0, Splitter(_lexer(file))
    pieces, rest = [], len(old.chunks)
    for piece in splitter:
        pieces.append(piece)
        if splitter.in_layout and splitter.start >= edit.new_end:
            index = bisect_left(old.starts, splitter.start - shift)
            in_step = 0 < index < len(old.starts) and old.starts[index] == splitter.start - shift
            if in_step and old.chunks[index].setting[:2] == (splitter.column, True):
                rest = index
                break
    file.chunks, file.starts = old.chunks[:first], old.starts[:first]
    _assemble(file, old.chunks[first:rest], pieces)
    file.open_ended += [index - rest + len(file.chunks) for index in old.open_ended if index >= rest]
    file.chunks += old.chunks[rest:]
    file.starts += [start + shift for start in old.starts[rest:]] if shift else old.starts[rest:]


def _same_directives(old: Preprocessed, new: Preprocessed, edit: Edit) -> bool:
    shift = edit.new_end - edit.old_end
    moved = [
        directive._replace(offset=directive.offset + shift) if directive.offset >= edit.old_end else directive
        for directive in old.directives
        if not edit.start <= directive.offset < edit.old_end
    ]
    return old.macros == new.macros and len(moved) == len(old.directives) and moved == new.directives
