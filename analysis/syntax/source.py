"""The entry point of the front end: a file's text to its chunks, reusing those of an older text."""

from __future__ import annotations

from bisect import bisect_right
from typing import TYPE_CHECKING

from strictlens.analysis.facts.sources import Build
from strictlens.analysis.syntax.chunks import Chunk
from strictlens.analysis.syntax.comments import Comment
from strictlens.analysis.syntax.cutting import Cut, Reading, cut
from strictlens.analysis.syntax.dialect import dialect_of, resolve_extensions
from strictlens.analysis.syntax.faults import MAX_CHARACTERS
from strictlens.analysis.syntax.lexer import Lexer
from strictlens.analysis.syntax.pragmas import leading_pragmas, option_macros, requested, safest_extensions
from strictlens.analysis.syntax.preprocess import strip_directives, strip_stray_returns, unlit
from strictlens.analysis.syntax.split import first_offset
from strictlens.analysis.syntax.tree import node

if TYPE_CHECKING:
    from strictlens.analysis.syntax.cpp.file import Preprocessed

__all__ = ["Chunk", "ParsedFile", "comments", "parse"]

_ANY_BUILD = Build()


@node
class ParsedFile:
    """`code` is the text with blanks for prose, directives and the branches that no build takes.

    `starts` are the offsets of the chunks, in order. Under CPP, the chunks of different builds may overlap.
    `parsed` counts those that were not reused.
    """

    text: str
    code: str
    extensions: frozenset[str]
    chunks: list[Chunk]
    starts: list[int]
    parsed: int = 0
    refusal: str | None = None
    # How it was cut: in one of these two ways.
    plain: Cut | None = None
    cpp: Preprocessed | None = None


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
        return ParsedFile(text, "", resolve_extensions(extensions), [], [], refusal=refusal)
    with_directives = unlit(strip_stray_returns(text)) if literate else strip_stray_returns(text)
    code, has_directives = strip_directives(with_directives)
    pragmas, _ = leading_pragmas(code)
    given = [(name, True) for name in extensions] + [(name, False) for name in build.open_extensions]
    enabled = safest_extensions([*given, *((name, True) for name in requested(pragmas))])
    if not has_directives and "CPP" not in enabled:
        plain = cut(code, Reading(enabled), previous.plain if previous else None)
        return ParsedFile(text, code, enabled, plain.chunks, plain.starts, plain.parsed, plain=plain)
    # Imported late, because most files do without.
    from strictlens.analysis.syntax.cpp.file import preprocessed

    build = build._replace(macros=build.macros + option_macros(pragmas))
    cpp = preprocessed(with_directives, given, build, previous.cpp if previous else None)
    if isinstance(cpp, str):
        return ParsedFile(text, "", enabled, [], [], refusal=cpp)
    return ParsedFile(text, cpp.code, cpp.extensions, cpp.chunks, cpp.starts, cpp.parsed, cpp=cpp)


def comments(file: ParsedFile, start: int = 0, end: int | None = None) -> list[Comment]:
    """The comments and pragmas that overlap a span. Only the chunks around the span are read."""
    found: list[Comment] = []
    end = len(file.text) if end is None else end
    lexer = Lexer(file.code, dialect_of(file.extensions), found)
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
