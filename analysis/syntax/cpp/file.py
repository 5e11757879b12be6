"""A file under CPP: from its text to chunks that each know their builds."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Hashable
from itertools import accumulate
from typing import NamedTuple

from strictlens.analysis.facts.sources import Build
from strictlens.analysis.syntax.chunks import Chunk, Setting
from strictlens.analysis.syntax.cpp.agreement import Agreed, agree, shape
from strictlens.analysis.syntax.cpp.conditions import ALWAYS, Condition, TooIntricate
from strictlens.analysis.syntax.cpp.directives import Output, run
from strictlens.analysis.syntax.cpp.macros import Runaway
from strictlens.analysis.syntax.cpp.merged import Merged
from strictlens.analysis.syntax.cpp.variants import Memory, Variant, Walk
from strictlens.analysis.syntax.cutting import Cut, Reading, cut
from strictlens.analysis.syntax.pragmas import Request, leading_pragmas, requested, safest_extensions
from strictlens.analysis.syntax.tree import UnknownDeclaration


class Preprocessed(NamedTuple):
    """`code` has the user's offsets. For its `expanded` spans the compiler sees other text."""

    code: str
    expanded: list[tuple[int, int]]
    chunks: list[Chunk]
    starts: list[int]
    parsed: int
    # What the next parse may reuse.
    whole: Cut
    memory: Memory
    keys: list[Hashable]


def preprocessed(
    code: str, requests: list[Request], build: Build, previous: Preprocessed | None
) -> Preprocessed | str:
    """Or why the file is refused."""
    try:
        return _preprocessed(run(code, build), requests, previous)
    except Runaway as runaway:
        return f"CPP does not come to an end: {runaway}"
    except TooIntricate:
        return "the conditions of its CPP directives are too intricate to follow"


def _preprocessed(output: Output, requests: list[Request], previous: Preprocessed | None) -> Preprocessed:
    merged = Merged(output.segments)
    extensions = safest_extensions([*requests, *_requests(output), ("CPP", True)])
    reading = Reading(extensions, output.unread_macros, output.unread_header is not None)
    before = previous if previous and previous.whole.reading.extensions == extensions else None
    whole = cut(merged.code, reading, before.whole if before else None)
    walk = Walk(merged, whole, output.possible, before.memory if before else None)
    agreed = agree(walk.variants(), output.possible)
    if output.unread_header:
        agreed.append(_stand_in(*output.unread_header, output.possible))
    agreed.sort(key=lambda one: (one.variant.start, one.variant.chunk.text))
    spare: dict[Hashable, list[Chunk]] = {}
    for key, chunk in zip(before.keys[::-1], before.chunks[::-1], strict=True) if before else ():
        spare.setdefault(key, []).append(chunk)
    chunks, keys = [], []
    for (variant, changed), overlap in zip(agreed, _overlaps([one.variant for one in agreed]), strict=True):
        chunk = variant.chunk
        placing = (
            ALWAYS if variant.condition is output.possible else variant.condition,
            variant.expansions,
            overlap,
        )
        key = chunk.text, chunk.setting, placing, shape(changed, places=True)
        keys.append(key)
        if same := spare.get(key):
            chunks.append(same.pop())
        else:
            own = chunk.declarations if changed is None else changed
            chunks.append(Chunk(chunk.text, own, chunk.problem, chunk.mentions, chunk.setting, *placing))
    return Preprocessed(
        output.code,
        [(segment.start, segment.end) for segment in output.segments if segment.expansion],
        chunks,
        [one.variant.start for one in agreed],
        whole.parsed + walk.parsed,
        whole,
        walk.memory,
        [*keys],
    )


def _overlaps(variants: list[Variant]) -> list[int | None]:
    """See `Chunk.overlap`."""
    found: list[int | None] = []
    first = end = 0
    for chunk, start, _, expansions in variants:
        if start < end:
            found[-1] = found[-1] or 0
            found.append(start - first)
        else:
            first = start
            found.append(None)
        growth = expansions[-1].end - expansions[-1].written_end if expansions else 0
        end = max(end, start + len(chunk.text) - growth)
    return found


def _stand_in(header: str, offset: int, builds: Condition) -> Agreed:
    """For whatever a header that was not found may declare."""
    anything = UnknownDeclaration(0, 1, f"the header `{header}`, which was not found", [], [], [], True)
    return Agreed(
        Variant(Chunk("#", [], None, frozenset(), Setting(0, True)), offset, builds, ()), [anything]
    )


def _requests(output: Output) -> list[Request]:
    """Of the pragmas that come before the first token of some build."""
    code = "".join([text for _, text in output.regions])
    starts = [0, *accumulate(len(text) for _, text in output.regions)]

    def builds_at(offset: int) -> Condition:
        return output.regions[bisect_right(starts, offset) - 1][0]

    found: list[Request] = []
    # The builds that have had no token yet.
    waiting, position = output.possible, 0
    while waiting and position < len(code):
        pragmas, token = leading_pragmas(code, position)
        for pragma in pragmas:
            for name in requested([pragma]):
                word = re.search(rf"\b{re.escape(name)}\b", pragma.text)
                places = (pragma.start, pragma.start + word.start() if word else pragma.start)
                is_split = word is None and bisect_right(starts, pragma.start) < bisect_right(
                    starts, pragma.end - 1
                )
                if builds := waiting & builds_at(places[0]) & builds_at(places[1]):
                    found.append((name, builds is output.possible and not is_split))
        if token < len(code):
            waiting &= ~builds_at(token)
        position = starts[min(bisect_right(starts, token), len(starts) - 1)]
    return found
