"""The text of all builds in one, and the way back from it, or from one build's text, to the user's."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from strictlens.analysis.syntax.chunks import Expansion
from strictlens.analysis.syntax.cpp.conditions import Condition
from strictlens.analysis.syntax.cpp.directives import Segment
from strictlens.analysis.syntax.preprocess import blank


class Merged:
    """`code` has every branch and every meaning of each macro. A *stretch* of it has one condition.

    Where `builds` are given, they must decide each stretch that is passed. With None, all are present.
    """

    def __init__(self, segments: list[Segment]) -> None:
        self._segments = segments
        self.code = "".join([segment.text for segment in segments])
        self.has_expansions = any(segment.expansion for segment in segments)
        self._offsets = [0, *accumulate(len(segment.text) for segment in segments)]
        # The first segment of each stretch.
        self._firsts = [
            i for i, one in enumerate(segments) if not i or one.condition is not segments[i - 1].condition
        ]
        self.conditions = [segments[i].condition for i in self._firsts]
        self._firsts.append(len(segments))
        # Where each stretch starts, and the last one ends.
        self.edges = [self._offsets[i] for i in self._firsts]

    def stretch_at(self, offset: int) -> int:
        return min(bisect_right(self.edges, offset), len(self.conditions)) - 1

    def absent(self, stretch: int) -> str:
        """What a build sees that does not have it. The user's own text keeps its place."""
        segments = self._segments[self._firsts[stretch] : self._firsts[stretch + 1]]
        return blank("".join([segment.text for segment in segments if not segment.expansion]))

    def _seen(self, offset: int, builds: Condition | None) -> Iterator[tuple[int, int, int]]:
        """Each segment from an offset on, with its span in the builds' text, counted from that offset."""
        first = min(bisect_right(self._offsets, offset), len(self._segments)) - 1
        start = self._offsets[first] - offset
        for index in range(first, len(self._segments)):
            segment = self._segments[index]
            is_dropped = segment.expansion and builds is not None and not builds.implies(segment.condition)
            end = start if is_dropped else start + len(segment.text)
            yield index, start, end
            start = end

    def after(self, offset: int, builds: Condition, count: int) -> int:
        """The offset that lies so many of the builds' characters further on."""
        if not self.has_expansions:
            return offset + count
        found = (
            self._offsets[i] + count - start for i, start, end in self._seen(offset, builds) if count < end
        )
        return next(found, len(self.code))

    def origin(self, offset: int, builds: Condition | None, size: int) -> tuple[int, tuple[Expansion, ...]]:
        """Where the user wrote the text that starts here, and the expansions in it."""
        if not self.has_expansions:
            return offset, ()
        origin: int | None = None
        found: list[Expansion] = []
        for index, start, end in self._seen(offset, builds):
            if start >= size:
                break
            segment = self._segments[index]
            if origin is None:
                origin = segment.start if segment.expansion else segment.start - start
            if segment.expansion:
                written = segment.start - origin, segment.end - origin
                start = found.pop().start if found and found[-1][2:] == written else max(start, 0)
                found.append(Expansion(start, min(end, size), *written))
        return origin or 0, tuple(found)
