"""Where a pragma or an import may go without changing what a file's first lines mean to another tool."""

from __future__ import annotations

import re

from strictlens.analysis.facts.lines import line_start
from strictlens.analysis.syntax.source import ParsedFile
from strictlens.analysis.syntax.split import first_offset

_REST_OF_LINE = r"[^\r\n]*(?:\r\n?|\n)"
# A shebang, the header of a Stack or cabal script, or an editor's modes. In a literate file, after a `>`.
_FOR_OTHER_TOOLS = re.compile(
    rf"(?:#!|(?:> ?)?(?:--[ \t]*stack\b|\{{-[\s>]*(?:stack\b|cabal:|project:)(?s:.*?)-\}}"
    rf"|--[^\r\n]*-\*-|\{{-[^\r\n]*-\*-[^\r\n]*-\}})){_REST_OF_LINE}"
)
_CONDITIONAL = re.compile(r"#(?<![^\r\n\ufeff]#)[ \t]*(if|endif)(?:\\\r?\n|[^\r\n])*")


def first_free_line(parsed: ParsedFile, literate: bool) -> int | None:
    """None in a literate file whose first line of code only some builds have."""
    start = first_offset(parsed.text)
    if literate and (first := re.compile(r"\S").search(parsed.code, start)):
        start = max(line_start(parsed.text, first.start()), start)
    start = past_reserved_lines(parsed, start)
    return start if past_conditionals(parsed, start) == start else None


def past_reserved_lines(parsed: ParsedFile, start: int) -> int:
    while reserved := _FOR_OTHER_TOOLS.match(parsed.text, start):
        start = reserved.end()
    return start


def past_conditionals(parsed: ParsedFile, offset: int) -> int:
    """The end of the `#endif` that closes all the conditionals around an offset, or else that offset."""
    depth, end = 0, offset
    for directive in _CONDITIONAL.finditer(parsed.text) if parsed.cpp else ():
        if directive.start() >= offset and depth <= 0:
            break
        depth += 1 if directive[1] == "if" else -1
        end = max(directive.end(), offset)
    return end if depth <= 0 else len(parsed.text)
