"""Changes to the text that keep it valid: insertions that respect the layout, a pragma, an import."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import TYPE_CHECKING

from strictlens.analysis.facts import Edit, Fix, Span
from strictlens.analysis.facts.lines import line_start, newline
from strictlens.analysis.fixes.preamble import first_free_line, past_conditionals, past_reserved_lines
from strictlens.analysis.modules.imports import imports
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.pragmas import VARYING
from strictlens.analysis.syntax.source import Chunk, ParsedFile, comments
from strictlens.analysis.syntax.split import first_offset

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

# What later lines may be aligned with: the first token of a block, or the bar of a guard.
_ALIGNED = re.compile(r"(?:\b(?:where|let|do|mdo|rec|of)\b|\\\s*cases?\b)\s*(?=\S)|(?<=\s)(?=\|\s)")
_LINE = re.compile(r"[^\r\n]*")
_DIRECTIVE = re.compile(r"[\r\n]#")
# Under these, the indentation of a line may be part of a value.
_VERBATIM_LINES = ("QuasiQuotes", "MultilineStrings")


def insertion(document: Document, offset: int, text: str, rank: int = 0) -> list[Edit]:
    """Text within a line. A block that opens later on that line stays aligned.

    `rank` tells apart insertions that may be made at one offset.
    """
    parsed = document.module.parsed
    edit = Edit(Span(offset, offset), text)
    start, end = _line_start(parsed.text, offset), _line_end(parsed.text, offset)
    aligned = _ALIGNED.search(parsed.code, offset, end)
    if aligned is None:
        return [edit]
    before_block = parsed.code[start : aligned.end()]
    column = len(before_block.expandtabs())
    lines = _lines_indented(parsed, end, column)
    is_cut = _is_cut_by_cpp(parsed, offset)
    if not lines and not is_cut:
        return [edit]
    has_tabs = "\t" in before_block or any("\t" in parsed.text[slice(*one)] for one in [(start, end), *lines])
    if is_cut or has_tabs or not parsed.extensions.isdisjoint(_VERBATIM_LINES):
        # The block keeps its very column by moving to a line of its own.
        margin = _margin(parsed, start).ljust(column)
        return [edit, Edit(Span(aligned.end(), aligned.end()), newline(parsed.text) + margin)]
    # Each line grows at the column of the insertion, so that two insertions never give equal edits.
    places = [line.start + max(offset - start - rank, min(offset - start, 1)) for line in lines]
    return [edit, *(Edit(Span(place, place), " " * len(text)) for place in places)]


def _lines_indented(parsed: ParsedFile, position: int, column: int) -> list[Span]:
    """The lines of code after the one that ends here, until one is indented less than the column."""
    following = bisect_right(parsed.starts, position)
    end = parsed.starts[following] if following < len(parsed.starts) else len(parsed.text)
    rest = parsed.code[position:end]
    for comment in comments(parsed, position, end) if "--" in rest or "-}" in rest else ():
        low, high = max(comment.start - position, 0), comment.end - position
        rest = rest[:low] + re.sub(r"\S", " ", rest[low:high]) + rest[high:]
    found = []
    for line in _LINE.finditer(rest):
        if line[0].strip():
            expanded = line[0].expandtabs()
            if len(expanded) - len(expanded.lstrip()) < column:
                break
            found.append(Span(position + line.start(), position + line.end()))
    return found


def _is_cut_by_cpp(parsed: ParsedFile, offset: int) -> bool:
    """Whether the lines of the declaration here may not be the ones that the compiler sees."""
    return parsed.cpp is not None and any(
        chunk.expansions or chunk.overlap is not None or _DIRECTIVE.search(parsed.text, *extent)
        for extent, chunk in _extents(parsed)
        if _meets(extent, offset, offset)
    )


def permitted(document: Document, fix: Fix) -> Fix | None:
    """None if it touches a macro's expansion, or rests on a proof about only one of several variants."""
    parsed = document.module.parsed
    if parsed.cpp is None:
        return fix
    for span, text in fix.edits:
        start, end = _line_start(parsed.text, span.start), _line_end(parsed.text, span.start)
        breaks_line = text.startswith(("\r", "\n"))
        if span.start == span.end and (
            span.start == end if breaks_line else span.start == start and "\n" in text
        ):
            continue  # it adds whole lines
        reach = Span(start, span.end) if breaks_line else span
        if any(_meets(reach, *expanded) for expanded in parsed.cpp.expanded):
            return None
        touched = [chunk for extent, chunk in _extents(parsed) if _meets(span, *extent)]
        if fix.keeps_meaning and any(_has_variants(document, chunk) for chunk in touched):
            return None
    return fix


def _meets(span: Span, start: int, end: int) -> bool:
    return span.start <= end and start <= span.end


def _extents(parsed: ParsedFile) -> Iterator[tuple[Span, Chunk]]:
    for start, chunk in zip(parsed.starts, parsed.chunks, strict=True):
        yield Span(start, start + chunk.written(0, len(chunk.text))[1]), chunk


def _has_variants(document: Document, chunk: Chunk) -> bool:
    """Whether its text serves several forms of a function."""
    names = [one.name.name for one in chunk.declarations if isinstance(one, tree.Equation)]
    others = [entry.chunk.condition for name in names for entry in document.module.entries("binding", name)]
    return chunk.overlap is not None or any(
        condition & chunk.condition and not chunk.condition.implies(condition) for condition in others
    )


def bang_pragma(document: Document) -> list[Edit]:
    parsed, pragma = document.module.parsed, "{-# LANGUAGE BangPatterns #-}"
    start, ending = first_free_line(parsed, document.source.literate), newline(parsed.text)
    if start is None:
        start = past_reserved_lines(parsed, first_offset(parsed.text))
        line = f"> {pragma}{ending}{ending}"
    else:
        line = f"{_margin(parsed, start) and '> '}{pragma}{ending}"
    is_certain = VARYING not in parsed.extensions or parsed.text.startswith(line, start)
    return [] if "BangPatterns" in parsed.extensions and is_certain else [Edit(Span(start, start), line)]


def import_of(document: Document, name: str, sources: tuple[str, ...]) -> list[Edit] | None:
    """From the first of the modules that export the name. None if it cannot be imported."""
    module, parsed = document.module, document.module.parsed
    if any(one.module in sources and _brings(one, name) for one in imports(module)):
        return []
    if any(one.items and not one.hiding and one.serves("") and one.admits(name) for one in imports(module)):
        return None  # the name is taken
    ends, declared = list[int](), list[tuple[int, Chunk]]()
    for extent, chunk in _extents(parsed):
        # A variant that was merged into an earlier one has no declarations.
        if not declared and all(isinstance(one, tree.Header | tree.Import) for one in chunk.declarations):
            ends.append(extent.end)
        elif chunk.mentions:
            declared.append((extent.start, chunk))
    if not declared:
        return None
    first, body = declared[0]
    last = max([end for end in ends if past_conditionals(parsed, end) == end] or ends, default=None)
    body_start, ending = _line_start(parsed.text, first), newline(parsed.text)
    if not body.setting.in_layout or parsed.code[body_start:first].strip():
        return None
    line = _margin(parsed, body_start).ljust(body.setting.column) + f"import {sources[0]} ({name})"
    before = comments(parsed, last or 0, first)
    if last is None:
        last = max((comment.end for comment in before if comment.text.startswith("{-#")), default=None)
    if last is None:
        start = first_free_line(parsed, document.source.literate)
        # This replaces a character, so that a pragma inserted at the same place comes first.
        return (
            None if start is None else [Edit(Span(start, start + 1), line + ending * 2 + parsed.text[start])]
        )
    end = _line_end(parsed.text, last)
    for comment in before:
        if comment.start < end < comment.end:
            end = _line_end(parsed.text, comment.end)
    end = past_conditionals(parsed, end)
    return [Edit(Span(end, end), ending + line)] if end <= first else None


def _brings(source: tree.Import, name: str) -> bool:
    is_open = any(item.name == name and not item.certain for item in source.items or ())
    return source.certain and not is_open and not source.qualified and source.admits(name)


def _margin(parsed: ParsedFile, start: int) -> str:
    """The bird track of a line in a literate file."""
    return ">" if parsed.text.startswith(">", start) and parsed.code[start] == " " else ""


def _line_start(text: str, offset: int) -> int:
    return max(line_start(text, offset), first_offset(text))


def _line_end(text: str, offset: int) -> int:
    rest = _LINE.match(text, offset)
    return rest.end() if rest else offset
