"""Versions, and ranges of them as Cabal writes them."""

from __future__ import annotations

import re
from functools import lru_cache

from strictlens.analysis.facts.sources import Version

# Sorted intervals, each from a version up to but excluding another. None is above every version.
Range = tuple[tuple[Version, Version | None], ...]

ANY: Range = (((), None),)
OLDEST_GHC: Version = (8, 10)
# The version of base that came with the first release of each series of GHC.
BASE_OF_GHC: dict[Version, Version] = {
    (8, 10): (4, 14),
    (9, 0): (4, 15),
    (9, 2): (4, 16),
    (9, 4): (4, 17),
    (9, 6): (4, 18),
    (9, 8): (4, 19),
    (9, 10): (4, 20),
    (9, 12): (4, 21),
}

_NUMBER = r"[0-9]{1,9}(?:\.[0-9]{1,9})*"
_TOKEN = re.compile(
    rf"\|\||&&|[()]|-any|-none|(\^>=|[<>=]=|[<>])\s*(\{{[^}}]*\}}|{_NUMBER}(?:\.\*)?)(?:-\w+)*|\S"
)


def version(text: str) -> Version | None:
    return tuple(map(int, text.split("."))) if re.fullmatch(_NUMBER, text) else None


def spelled(number: Version) -> str:
    return ".".join(map(str, number))


def exactly(number: Version) -> Range:
    return ((number, (*number, 0)),)


def series(prefix: Version) -> Range:
    """As `== 9.6.*`."""
    return ((prefix, (*prefix[:-1], prefix[-1] + 1)),)


def contains(versions: Range, number: Version) -> bool:
    return any(low <= number and (high is None or number < high) for low, high in versions)


def intersection(one: Range, other: Range) -> Range:
    pieces = (
        (max(low, start), end if high is None else high if end is None else min(high, end))
        for low, high in one
        for start, end in other
    )
    return union(tuple((low, high) for low, high in pieces if high is None or low < high))


def union(*ranges: Range) -> Range:
    merged: list[tuple[Version, Version | None]] = []
    for low, high in sorted((piece for each in ranges for piece in each), key=lambda piece: piece[0]):
        start, end = merged[-1] if merged else (low, high)
        if merged and (end is None or low <= end):
            merged[-1] = (start, None if end is None or high is None else max(end, high))
        else:
            merged.append((low, high))
    return tuple(merged)


def widened(versions: Range, *, downwards: bool = False, upwards: bool = False) -> Range:
    if not (versions and (downwards or upwards)):
        return versions
    return ((() if downwards else versions[0][0], None if upwards else versions[-1][1]),)


def compilers_with(base: Range) -> Range:
    """The versions of GHC that may come with such a version of base."""
    return _translated(base, list(BASE_OF_GHC.values()), list(BASE_OF_GHC))


def bases_with(compiler: Range) -> Range:
    return _translated(compiler, list(BASE_OF_GHC), list(BASE_OF_GHC.values()))


def _translated(versions: Range, starts: list[Version], images: list[Version]) -> Range:
    steps = zip(starts, [*starts[1:], None], images, [*images[1:], None], strict=True)
    return union(
        tuple((image, after) for low, high, image, after in steps if intersection(versions, ((low, high),)))
    )


@lru_cache(maxsize=1024)
def parse_range(text: str) -> Range:
    """Raises ValueError."""
    tokens = list(_TOKEN.finditer(text))[::-1]
    if not tokens:
        return ANY
    versions = _alternatives(tokens)
    if tokens:
        raise ValueError(f"`{text:.60}` is no range of versions")
    return versions


def _alternatives(tokens: list[re.Match[str]]) -> Range:
    finished: Range = ()
    current = _simple(tokens)
    while tokens and tokens[-1][0] in ("&&", "||"):
        if tokens.pop()[0] == "&&":
            current = intersection(current, _simple(tokens))
        else:
            finished, current = union(finished, current), _simple(tokens)
    return union(finished, current)


def _simple(tokens: list[re.Match[str]]) -> Range:
    token = tokens.pop() if tokens else None
    if token and token[1]:
        return union(*(_compared(token[1], each) for each in re.findall(rf"{_NUMBER}(?:\.\*)?", token[2])))
    if token and token[0] in ("-any", "-none"):
        return ANY if token[0] == "-any" else ()
    if token and token[0] == "(":
        inner = _alternatives(tokens)
        if tokens and tokens.pop()[0] == ")":
            return inner
    raise ValueError("a range of versions is malformed")


def _compared(operator: str, text: str) -> Range:
    number = tuple(map(int, text.removesuffix(".*").split(".")))
    successor = (*number, 0)
    match operator:
        case "==":
            return series(number) if text.endswith("*") else exactly(number)
        case "^>=":
            return ((number, series(successor[:2])[0][1]),)
        case ">=" | ">":
            return ((number if operator == ">=" else successor, None),)
    return (((), number if operator == "<" else successor),)
