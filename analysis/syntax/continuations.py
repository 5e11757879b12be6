"""Finds the declarations that CPP may join to lines further down.

Note [Continued past a conditional]
    f x = id x
    #if A
    g y = y
    #endif
      where id _ = 0
We read the `where` as part of `g`. If `A` is off it belongs to `f`, in whose text no directive stands.
"""

from bisect import bisect_left

from strictlens.analysis.syntax.chunks import Chunk
from strictlens.analysis.syntax.preprocess import OPENERS, Directive

_Starts = frozenset[int]


def continued(directives: list[Directive], starts: list[int], chunks: list[Chunk]) -> _Starts:
    """The starts of such chunks."""
    found: set[int] = set()
    # The chunks that may be the last so far, under some setting of the conditionals.
    last: _Starts = frozenset()
    # For each open conditional, the same if no branch is taken, and after one of its finished branches.
    open_conditionals: list[tuple[_Starts, _Starts]] = []
    passed = 0
    for offset, word, _ in directives:
        before = bisect_left(starts, offset)
        if before > passed:
            last, passed = frozenset([starts[before - 1]]), before
        if word in OPENERS:
            open_conditionals.append((last, frozenset()))
        elif open_conditionals and word != "include":
            untaken, finished = open_conditionals.pop()
            if word == "endif":
                last |= untaken | finished
            else:
                open_conditionals.append((untaken if word == "elif" else frozenset(), finished | last))
                last = untaken
        if before and offset < starts[before - 1] + len(chunks[before - 1].text):
            found |= last - {starts[before - 1]}
    return frozenset(found)
