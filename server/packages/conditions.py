"""The conditions of package files, and whether they hold in some or all of the builds that are possible."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from strictlens.analysis.facts.sources import Version
from strictlens.server.packages.versions import OLDEST_GHC, Range, parse_range


class Is(NamedTuple):
    """A variable has one value in each build. A flag is a variable that may be `on`."""

    variable: str
    value: str


class GhcAtLeast(NamedTuple):
    version: Version


class Not(NamedTuple):
    inner: Condition


class Joined(NamedTuple):
    operator: Literal["&&", "||"]
    parts: tuple[Condition, ...]


Test = Is | GhcAtLeast
Condition = bool | Test | Not | Joined

_MAX_STEPS = 5_000
_TOKEN = re.compile(r"\|\||&&|[!()]|[^\s!()|&]+|\S")
# Other names that Cabal takes for a system or a processor.
_ALIASES = {
    alias: name
    for name, aliases in {
        "windows": "mingw32 win32 cygwin32",
        "osx": "darwin",
        "hurd": "gnu",
        "freebsd": "kfreebsdgnu",
        "solaris": "solaris2",
        "android": "linux-android linux-androideabi linux-androideabihf",
        "ppc": "powerpc",
        "ppc64": "powerpc64 powerpc64le ppc64le",
        "sparc": "sparc64 sun4",
        "mips": "mipsel mipseb",
        "arm": "armeb armel",
        "aarch64": "arm64",
        "x86_64": "amd64",
    }.items()
    for alias in aliases.split()
}


class Builds(NamedTuple):
    """Those in which `given` holds. A question that is too hard is answered as if more were possible."""

    given: Condition = True

    def some(self, condition: Condition) -> bool:
        if isinstance(condition, bool):
            return condition
        return possible(condition) and possible(all_of([condition, self.given]))

    def all(self, condition: Condition) -> bool:
        return not self.some(negated(condition))


def flag(package: str, name: str) -> Is:
    return Is(f"{package}:{name.lower()}", "on")


def negated(condition: Condition) -> Condition:
    if isinstance(condition, bool):
        return not condition
    return condition.inner if isinstance(condition, Not) else Not(condition)


def all_of(conditions: Iterable[Condition]) -> Condition:
    return _joined("&&", conditions)


def any_of(conditions: Iterable[Condition]) -> Condition:
    return _joined("||", conditions)


def ghc_within(versions: Range) -> Condition:
    def at_least(number: Version) -> Condition:
        return number <= OLDEST_GHC or GhcAtLeast(number)

    return any_of(all_of([at_least(low), high is None or negated(at_least(high))]) for low, high in versions)


def tests_in(condition: Condition) -> Iterator[Test]:
    if isinstance(condition, Not):
        yield from tests_in(condition.inner)
    elif isinstance(condition, Joined):
        for part in condition.parts:
            yield from tests_in(part)
    elif not isinstance(condition, bool):
        yield condition


@lru_cache(maxsize=4096)
def possible(condition: Condition) -> bool:
    """Tries a test both ways, and then the next."""
    pending, steps = [condition], 0
    while pending and steps < _MAX_STEPS:
        if (current := pending.pop()) is False:
            continue
        tests = list(tests_in(current))
        if _holds_by_default(current):
            return True
        steps += len(tests)
        pending += [_assuming(current, tests[0], False), _assuming(current, tests[0], True)]
    return bool(pending)


def parse_condition(text: str, package: str) -> Condition:
    """Raises ValueError."""
    tokens = _TOKEN.findall(text)[::-1]
    condition = _operands(tokens, package, "||")
    if tokens:
        raise ValueError(f"`{text:.60}` is no condition")
    return condition


def _joined(operator: Literal["&&", "||"], conditions: Iterable[Condition]) -> Condition:
    neutral = operator == "&&"
    parts: list[Condition] = []
    for condition in conditions:
        if isinstance(condition, Joined) and condition.operator == operator:
            parts += condition.parts
        elif not isinstance(condition, bool):
            parts.append(condition)
        elif condition != neutral:
            return condition
    if len(parts) > 1:
        parts = list(dict.fromkeys(parts))
    return Joined(operator, tuple(parts)) if len(parts) > 1 else parts[0] if parts else neutral


def _holds_by_default(condition: Condition) -> bool:
    """In the build that fails every test: the oldest compiler, no flag, and a system that no one names."""
    if isinstance(condition, Joined):
        return (all if condition.operator == "&&" else any)(map(_holds_by_default, condition.parts))
    return not _holds_by_default(condition.inner) if isinstance(condition, Not) else condition is True


def _assuming(condition: Condition, test: Test, holds: bool) -> Condition:
    if isinstance(condition, Not):
        return negated(_assuming(condition.inner, test, holds))
    if isinstance(condition, Joined):
        return _joined(condition.operator, (_assuming(part, test, holds) for part in condition.parts))
    if condition == test:
        return holds
    if isinstance(condition, Is) and isinstance(test, Is):
        return False if holds and condition.variable == test.variable else condition
    if isinstance(condition, GhcAtLeast) and isinstance(test, GhcAtLeast):
        return holds if holds == (condition.version < test.version) else condition
    return condition


def _operands(tokens: list[str], package: str, operator: Literal["&&", "||"]) -> Condition:
    parts = []
    while True:
        parts.append(_operands(tokens, package, "&&") if operator == "||" else _simple(tokens, package))
        if not tokens or tokens[-1] != operator:
            return _joined(operator, parts)
        tokens.pop()


def _simple(tokens: list[str], package: str) -> Condition:
    word = tokens.pop().lower() if tokens else ""
    if word == "!":
        return negated(_simple(tokens, package))
    if word in ("true", "false"):
        return word == "true"
    if word == "(":
        inner = _operands(tokens, package, "||")
        if tokens and tokens.pop() == ")":
            return inner
    elif word in ("flag", "os", "arch", "impl") and tokens and tokens.pop() == "(":
        return _test(word, _argument(tokens).lower(), package)
    raise ValueError("a condition is malformed")


def _argument(tokens: list[str]) -> str:
    words: list[str] = []
    depth = 1
    while tokens:
        depth += {"(": 1, ")": -1}.get(word := tokens.pop(), 0)
        if not depth:
            return " ".join(words)
        words.append(word)
    raise ValueError("a condition lacks a `)`")


def _test(kind: str, argument: str, package: str) -> Condition:
    if kind == "flag":
        return flag(package, argument)
    if kind != "impl":
        return Is(kind, _ALIASES.get(argument, argument))
    compiler, versions = re.split(r"(?![a-z])", argument, maxsplit=1)
    return compiler == "ghc" and ghc_within(parse_range(versions))
