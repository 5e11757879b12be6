"""Macros, as `cpp -traditional` expands them. That is how GHC runs it."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from strictlens.analysis.syntax.cpp.conditions import ALWAYS, Condition

# A quotation mark of either kind, even the prime of `x'`, hides what follows it up to the end of the line.
QUOTED = r""""(?:[^"\\\r\n]|\\\r?\n|\\.)*+"?|'(?:[^'\\\r\n]|\\\r?\n|\\.)*+'?|\\[\\"']"""
NAME = r"[A-Za-z_][A-Za-z0-9_]*+"
NAME_OR_QUOTED = re.compile(rf"({NAME})|{QUOTED}")
# What a comment leaves in a definition. It parts two parameters, and then joins their arguments.
JOINT = "\0"

_HEAD = re.compile(rf"[\s{JOINT}]*({NAME})(?:\(([^)]*)\))?")
_OPENING = re.compile(r"\s*+\(")
_PUNCTUATION = re.compile(rf"{QUOTED}|[(),]")
_LINE_BREAK = re.compile(r"\r\n?|\n")

_DEEPEST = 50
_MOST_STEPS = 200_000
_MOST_CHARACTERS = 5_000_000
_MOST_MEANINGS = 256

_Result = TypeVar("_Result")


class Runaway(Exception):
    """The message says what grows without bound."""


class Definition(NamedTuple):
    """`parameters` is None for a macro that is used without parentheses."""

    body: str
    parameters: tuple[str, ...] | None = None


# The compiler, or whoever calls it, may define the name, and we cannot see how.
OUTSIDE = Definition("", ("outside",))
Meaning = Definition | None


class _Undecided(Exception):
    def __init__(self, condition: Condition) -> None:
        self.condition = condition


def definition(text: str) -> tuple[str, Definition] | None:
    """From what follows `#define`."""
    head = _HEAD.match(text)
    if head is None:
        return None
    parameters = None if head[2] is None else tuple(head[2].replace(",", " ").replace(JOINT, "").split())
    return head[1], Definition(text[head.end() :].strip(f" \t{JOINT}"), parameters)


class Macros:
    """What each name means in each build. `unread` gathers those that were used but not expanded."""

    def __init__(self) -> None:
        self._meanings: dict[str, dict[Meaning, Condition]] = {}
        self._builds = ALWAYS
        self._steps = self._characters = 0
        self.unread: set[str] = set()
        # Rises with each change of a meaning.
        self.revision = 0
        # Gives the number of the line at hand.
        self.line: Callable[[], int] = lambda: 1

    def __contains__(self, name: object) -> bool:
        return name in self._meanings

    def define(self, name: str, meaning: Meaning, builds: Condition) -> None:
        before = self._meanings.get(name, {OUTSIDE: ALWAYS})
        after = {old: left for old, where in before.items() if (left := where & ~builds)}
        after[meaning] = after[meaning] | builds if meaning in after else builds
        self._meanings[name] = after
        self.revision += 1

    def in_each(self, builds: Condition, work: Callable[[], _Result]) -> list[tuple[Condition, _Result]]:
        """Does the work once for each set of builds that agree on the macros that it reads."""
        results: list[tuple[Condition, _Result]] = []
        pending = [builds]
        while pending:
            self._builds = pending.pop()
            try:
                results.append((self._builds, work()))
            except _Undecided as fork:
                pending += [self._builds & ~fork.condition, self._builds & fork.condition]
                if len(results) + len(pending) > _MOST_MEANINGS:
                    raise Runaway("a macro has too many meanings") from None
        return results

    def meaning(self, name: str) -> Meaning:
        """Only for use within `in_each`."""
        for meaning, where in self._meanings.get(name, {}).items():
            if self._builds.implies(where):
                return meaning
            if self._builds & where:
                raise _Undecided(where)
        return OUTSIDE

    def expanded(self, text: str, active: tuple[str, ...] = ()) -> str:
        parts, position, done = [], 0, 0
        while found := NAME_OR_QUOTED.search(text, position):
            position = found.end()
            self._steps += 1
            if found[1] in self._meanings:
                replacement, position = self.use(found[1], text, position, active)
                parts += [text[done : found.start()], replacement]
                done = position
        return "".join([*parts, text[done:]])

    def use(self, name: str, text: str, end: int, active: tuple[str, ...] = ()) -> tuple[str, int]:
        """What replaces a name that ends here in the text, and where its arguments end."""
        if name == "__LINE__":
            return str(self.line()), end
        meaning = self.meaning(name)
        if meaning is OUTSIDE:
            self.unread.add(name)
        if meaning is None or meaning is OUTSIDE or (meaning.parameters is None and name in active):
            return name, end
        body = meaning.body
        if meaning.parameters is not None:
            opening = _OPENING.match(text, end)
            if opening is None:
                return name, end
            arguments, after = _arguments(text, opening.end())
            self.spend(name, 0, steps=text.count("(", end, after) + len(arguments))
            if len(arguments) != max(len(meaning.parameters), 1):
                self.unread.add(name)
                return name, end
            body, end = self._substituted(name, meaning, arguments), after
        self.spend(name, len(body), len(active))
        body = self.expanded(body.replace(JOINT, ""), (*active, name))
        # The last word may be a macro whose arguments follow in the text.
        if _OPENING.match(text, end) and (last := _last_name(body)) and last[1] in self._meanings:
            more, end = self.use(last[1], text, end, (*active, name))
            body = body[: last.start()] + more
        return body, end

    def _substituted(self, name: str, macro: Definition, arguments: list[str]) -> str:
        """Parameters are replaced even between quotation marks."""
        given = dict(zip(macro.parameters or (), arguments, strict=False))

        def argument(word: re.Match[str], in_string: bool = False) -> str:
            text = given.get(word[0], word[0])
            self.spend(name, len(text), steps=0)
            return text.replace('"', '\\"') if in_string else text

        def part(found: re.Match[str]) -> str:
            return re.sub(NAME, lambda word: argument(word, found[0][0] == '"'), found[0])

        return NAME_OR_QUOTED.sub(part, macro.body)

    def spend(self, name: str, characters: int, depth: int = 0, steps: int = 1) -> None:
        self._steps += steps
        self._characters += characters
        if depth > _DEEPEST:
            raise Runaway(f"`{name}` is nested more than {_DEEPEST} deep")
        if self._steps > _MOST_STEPS or self._characters > _MOST_CHARACTERS:
            raise Runaway(
                f"`{name}` passes the limit of {_MOST_STEPS:,} words and {_MOST_CHARACTERS:,} characters"
            )


def _last_name(text: str) -> re.Match[str] | None:
    found = [*NAME_OR_QUOTED.finditer(text)]
    return found[-1] if found and found[-1][1] and found[-1].end() == len(text) else None


def _arguments(text: str, start: int) -> tuple[list[str], int]:
    """Up to the closing parenthesis, which alone nests. There are none if it is missing."""
    arguments, depth = [], 0
    for mark in _PUNCTUATION.finditer(text, start):
        if depth == 0 and mark[0] in (",", ")"):
            arguments.append(_LINE_BREAK.sub(" ", text[start : mark.start()]))
            start = mark.end()
            if mark[0] == ")":
                return arguments, start
        depth += (mark[0] == "(") - (mark[0] == ")")
    return [], len(text)
