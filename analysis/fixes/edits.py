"""Changes to the text that keep it valid: insertions that respect the layout, a pragma, an import."""

from __future__ import annotations

import re
from bisect import bisect_right
from typing import TYPE_CHECKING

from strictlens.analysis.facts import Edit, Span
from strictlens.analysis.facts.lines import line_start, newline
from strictlens.analysis.modules.scope import imports
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.cpp.conditions import ALWAYS
from strictlens.analysis.syntax.source import ParsedFile, comments
from strictlens.analysis.syntax.split import first_offset

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

# What later lines may be aligned with: the first token of a block, or the bar of a guard.
_ALIGNED = re.compile(r"(?:\b(?:where|let|do|mdo|rec|of)\b|\\\s*cases?\b)\s*(?=\S)|(?<=\s)(?=\|\s)")
_LINE = re.compile(r"[^\r\n]*")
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
    if not lines:
        return [edit]
    has_tabs = "\t" in before_block or any("\t" in parsed.text[slice(*one)] for one in [(start, end), *lines])
    if has_tabs or not parsed.extensions.isdisjoint(_VERBATIM_LINES):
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


def bang_pragma(document: Document) -> list[Edit]:
    parsed = document.module.parsed
    if "BangPatterns" in parsed.extensions:
        return []
    if document.source.literate:
        first = re.search(r"\S", parsed.code)
        start = _line_start(parsed.text, first.start() if first else 0)
    else:
        shebang = re.compile(r"(?:#![^\r\n]*(?:\r\n?|\n))*").match(parsed.text, first_offset(parsed.text))
        start = shebang.end() if shebang else 0
    margin = _margin(parsed, start) and "> "
    return [Edit(Span(start, start), f"{margin}{{-# LANGUAGE BangPatterns #-}}{newline(parsed.text)}")]


def import_of(document: Document, name: str, sources: tuple[str, ...]) -> list[Edit] | None:
    """From the first of the modules that export the name. None if it cannot be imported."""
    module, parsed = document.module, document.module.parsed
    if any(one.module in sources and _brings(one, name) for one in imports(module)):
        return []
    if any(one.items and not one.hiding and _brings(one, name) for one in imports(module)):
        return None  # the name is taken
    preamble = [
        module.starts[chunk] + declaration.end
        for chunk in parsed.chunks
        for declaration in chunk.declarations
        if isinstance(declaration, tree.Header | tree.Import) and chunk.condition is ALWAYS
    ]
    last = max(preamble, default=None)
    body = next(chunk for chunk in parsed.chunks if last is None or module.starts[chunk] >= last)
    body_start, ending = _line_start(parsed.text, module.starts[body]), newline(parsed.text)
    if not body.setting.in_layout or parsed.code[body_start : module.starts[body]].strip():
        return None
    line = _margin(parsed, body_start).ljust(body.setting.column) + f"import {sources[0]} ({name})"
    before = comments(parsed, 0 if last is None else last, module.starts[body])
    if last is None:
        last = max((comment.end for comment in before if comment.text.startswith("{-#")), default=None)
    if last is None:
        # This replaces a character, so that a pragma inserted at the same place comes first.
        start = _line_start(parsed.text, min([module.starts[body], *(one.start for one in before)]))
        return [Edit(Span(start, start + 1), line + ending * 2 + parsed.text[start])]
    end = _line_end(parsed.text, last)
    for comment in before:
        if comment.start < end < comment.end:
            end = _line_end(parsed.text, comment.end)
    return [Edit(Span(end, end), ending + line)]


def _brings(source: tree.Import, name: str) -> bool:
    return source.certain and not source.qualified and source.admits(name)


def _margin(parsed: ParsedFile, start: int) -> str:
    """The bird track of a line in a literate file."""
    return ">" if parsed.text.startswith(">", start) and parsed.code[start] == " " else ""


def _line_start(text: str, offset: int) -> int:
    return max(line_start(text, offset), first_offset(text))


def _line_end(text: str, offset: int) -> int:
    rest = _LINE.match(text, offset)
    return rest.end() if rest else offset
