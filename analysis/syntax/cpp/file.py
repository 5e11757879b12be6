"""A file under CPP: from its text to chunks that each know their builds."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Hashable
from itertools import accumulate
from typing import NamedTuple

from strictlens.analysis.facts.sources import Build
from strictlens.analysis.syntax.chunks import Chunk, Setting
from strictlens.analysis.syntax.cpp.agreement import Agreed, Agreement, agree
from strictlens.analysis.syntax.cpp.conditions import ALWAYS, Condition, TooIntricate
from strictlens.analysis.syntax.cpp.directives import Output, run
from strictlens.analysis.syntax.cpp.macros import Runaway
from strictlens.analysis.syntax.cpp.merged import Merged
from strictlens.analysis.syntax.cpp.variants import Memory, Variant, Walk
from strictlens.analysis.syntax.cutting import Reading
from strictlens.analysis.syntax.pragmas import Request, leading_pragmas, requested, safest_extensions
from strictlens.analysis.syntax.tree import UnknownDeclaration

_MOST_PATHS = 20


class Preprocessed(NamedTuple):
    """`code` has the user's offsets. For its `expanded` spans the compiler sees other text."""

    code: str
    expanded: list[tuple[int, int]]
    extensions: frozenset[str]
    chunks: list[Chunk]
    starts: list[int]
    parsed: int
    # What the next parse may reuse.
    walked: Memory
    agreement: Agreement
    placed: dict[Hashable, list[Chunk]]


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
    before = previous if previous and previous.extensions == extensions else None
    walk = Walk(merged, reading, output.possible, before.walked if before else None)
    conditional = [variant for variant in walk.variants if variant.condition is not output.possible]
    agreed = [(one, Agreed(0, one.condition)) for one in walk.variants if one.condition is output.possible]
    others = [chunk for _, chunk in walk.plain] + [variant.chunk for variant, _ in agreed]
    agreement = agree(conditional, others, output.possible, before.agreement if before else None)
    agreed += [(conditional[one.position]._replace(condition=one.condition), one) for one in agreement.agreed]
    if output.unread_header:
        agreed.append(_stand_in(*output.unread_header, output.possible))
    agreed.sort(key=lambda pair: pair[0].start)
    placed: dict[Hashable, list[Chunk]] = {}
    found = walk.plain
    for (variant, one), overlap in zip(agreed, _overlaps([variant for variant, _ in agreed]), strict=True):
        chunk, start, builds, expansions = variant
        placing = ALWAYS if builds is output.possible else builds, expansions, overlap
        key = chunk.text, chunk.setting, placing, one.identity
        taken = placed.setdefault(key, [])
        spare = before.placed.get(key, [])[len(taken) :] if before else []
        own = chunk.declarations if one.declarations is None else one.declarations
        taken.append(
            spare[0]
            if spare
            else Chunk(chunk.text, own, chunk.problem, chunk.mentions, chunk.setting, *placing)
        )
        found.append((start, taken[-1]))
    found.sort(key=lambda pair: (pair[0], pair[1].text))
    expanded = [(segment.start, segment.end) for segment in output.segments if segment.expansion]
    chunks, starts = [chunk for _, chunk in found], [start for start, _ in found]
    return Preprocessed(
        output.code, expanded, extensions, chunks, starts, walk.parsed, walk.memory, agreement, placed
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


def _stand_in(header: str, offset: int, builds: Condition) -> tuple[Variant, Agreed]:
    """For whatever a header that was not found may declare."""
    anything = UnknownDeclaration(0, 1, f"the header `{header}`, which was not found", [], [], [], True)
    chunk = Chunk("#", [], None, frozenset(), Setting(0, True))
    return Variant(chunk, offset, builds, ()), Agreed(0, builds, [anything], header)


def _requests(output: Output) -> list[Request]:
    """Of the pragmas that come before the first token of some build."""
    code = "".join([text for _, text in output.regions])
    starts = [0, *accumulate(len(text) for _, text in output.regions)]

    def builds_at(offset: int) -> Condition:
        return output.regions[bisect_right(starts, offset) - 1][0]

    found: list[Request] = []
    # At least the builds that have had no token yet.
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
        if token < len(code) and (waiting.paths < _MOST_PATHS or waiting.implies(builds_at(token))):
            waiting &= ~builds_at(token)
        position = starts[min(bisect_right(starts, token), len(starts) - 1)]
    return found
