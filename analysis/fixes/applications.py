"""The change that has a call evaluate its last argument first."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from strictlens.analysis.core.terms import Apply, Site
from strictlens.analysis.facts import Edit
from strictlens.analysis.fixes.changes import Change
from strictlens.analysis.fixes.edits import insertion
from strictlens.analysis.modules.library import base_value
from strictlens.analysis.modules.scope import resolve

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

# What may stand around `f $! x` without taking a part of it.
_OPENS = re.compile(r"(?:(?:^|[\s\w)\]])(?:=|->|<-|\$!?)|[(\[,;]|\b(?:then|else|do|in))\s*\Z")
_STATEMENT = re.compile(r"(?:[\w)\]}\"']|\A)[ ]*\r?\n\s*\Z")
_CLOSES = re.compile(r"[ ]*(?:[)\],;]|\b(?:else|where)\b|--|\Z)|\s*\n\s*(?:[\w(\[|,)]|--|\Z)")
_BETWEEN = re.compile(r"(?P<before>[\s)]*?)\s*(?P<dollar>\$\s+)?(?P<open>\(?)\s*")
_LOOK_BACK = 200


def strict_application(document: Document, call: Apply) -> Change | None:
    """`f x $! y` for `f x (y)`, `f x y` or `f x $ y`."""
    chunk, start, end = call.site
    *leading, last = call.function, *call.arguments
    is_prefix = call.function.site.start == start and all(one.site.chunk is chunk for one in (*leading, last))
    if not is_prefix or chunk not in document.module.starts or leading[-1].site.end > last.site.start:
        return None
    between = _BETWEEN.fullmatch(chunk.text, leading[-1].site.end, last.site.start)
    if between is None or resolve(document.module, "value", "", "$!") is not base_value("$!"):
        return None

    def inserted(position: int, text: str) -> list[Edit]:
        return insertion(document, document.span(Site(chunk, position, position)).start, text)

    if between["dollar"]:
        edits = inserted(between.start("dollar") + 1, "!")
    else:
        position = between.start("open")
        edits = inserted(position, "$! " if chunk.text[position - 1].isspace() else " $! ")
        before = chunk.text[max(start - _LOOK_BACK, 0) : start]
        if not ((_OPENS.search(before) or _STATEMENT.search(before)) and _CLOSES.match(chunk.text, end)):
            edits += inserted(start, "(") + inserted(end, ")")
    return Change(f"use $! to evaluate the last argument of {call.function.site.text}", edits)
