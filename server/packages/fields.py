"""The syntax that .cabal and cabal.project files share: fields and sections, by indentation or in braces."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from strictlens.server.packages.conditions import Condition, all_of, negated, parse_condition


class Field(NamedTuple):
    name: str
    value: str


class Section(NamedTuple):
    name: str
    argument: str
    body: list[Item]


Item = Field | Section

_MAX_DEPTH = 100
# The rest of a line is copied at each brace.
_MAX_AFTER_BRACE = 10_000
_BLANKS = " \t\xa0"
_NAME = re.compile(r"([\w.'-]+)[ \t]*(:?)")
_COMMENT = re.compile(r"(?<!\S)--(?:\s.*|$)")
_WORD = re.compile(r'"((?:[^"\\]|\\.)*)"|([^\s,]+)')
_OPTION = re.compile(r'"((?:[^"\\]|\\.)*)"|(\S+)')


def parse(text: str) -> list[Item]:
    """Raises ValueError."""
    reader = _Reader(text)
    items = reader.items(-1)
    if reader.lines:
        raise reader.error("a `}` closes nothing")
    return items


def branches(items: list[Item], package: str, outer: Condition = True) -> Iterator[tuple[Item, Condition]]:
    """With the conditionals dissolved. Cabal takes those last, wherever they stand. Raises ValueError."""
    yield from ((item, outer) for item in items if not is_conditional(item))
    untaken: Condition | None = None
    for item in items:
        if isinstance(item, Field) or not is_conditional(item):
            untaken = None
            continue
        reached = True if item.name == "if" else untaken
        if reached is None or (item.name == "else" and item.argument):
            raise ValueError(f"an `{item.name}` is out of place")
        test = item.name == "else" or parse_condition(item.argument, package)
        yield from branches(item.body, package, all_of([outer, reached, test]))
        untaken = None if item.name == "else" else all_of([reached, negated(test)])


def is_conditional(item: Item) -> bool:
    return isinstance(item, Section) and item.name in ("if", "elif", "else")


def words(value: str) -> list[str]:
    """Parted by commas or spaces."""
    return _tokens(_WORD, value)


def options(value: str) -> list[str]:
    """Parted by spaces alone."""
    return _tokens(_OPTION, value)


def quoted(word: str) -> str:
    return '"' + re.sub(r'(["\\])', r"\\\1", word) + '"'


def split(value: str, separators: str = ",") -> list[str]:
    """Parted by those separators that stand outside all brackets and quotes."""
    parts, depth, start = [], 0, 0
    for mark in re.finditer(rf'"[^"]*"|[(){{}}{separators}]', value):
        depth += (mark[0] in "({") - (mark[0] in ")}")
        if not depth and mark[0] in separators:
            parts.append(value[start : mark.start()])
            start = mark.end()
    return [part for part in map(str.strip, [*parts, value[start:]]) if part]


def _tokens(pattern: re.Pattern[str], value: str) -> list[str]:
    return [bare or re.sub(r"\\(.)", r"\1", inside) for inside, bare in pattern.findall(value)]


class _Line(NamedTuple):
    number: int
    # None for the rest of a line, after a brace.
    indent: int | None
    text: str


class _Reader:
    def __init__(self, text: str) -> None:
        # The next line is the last.
        self.lines = [
            _Line(number, len(line) - len(line.lstrip(_BLANKS)), content)
            for number, line in enumerate(re.split(r"\r\n?|\n", text), 1)
            if (content := line.strip()) and not content.startswith("--")
        ][::-1]
        self._number = 1
        self._depth = 0

    def error(self, message: str) -> ValueError:
        return ValueError(f"line {self.lines[-1].number if self.lines else self._number}: {message}")

    def items(self, margin: int) -> list[Item]:
        self._depth += 1
        if self._depth > _MAX_DEPTH:
            raise self.error("it is nested too deeply")
        found: list[Item] = []
        while self.lines and not self._at("}"):
            line = self.lines[-1]
            if line.indent is not None and line.indent <= margin:
                break
            head = _NAME.match(line.text)
            if head is None:
                raise self.error("a field or a section was expected")
            name, rest = head[1].lower(), line.text[head.end() :]
            self._take()
            found.append(
                Field(name, self._value(rest, line.indent))
                if head[2]
                else self._section(name, rest, line.indent)
            )
        self._depth -= 1
        return found

    def _value(self, rest: str, indent: int | None) -> str:
        # In `packages: {a,b}/` the braces are part of a pattern.
        if re.match(r"\s*\{[^{}]*(\}[\s}]|\}?$)", rest):
            self._put_back(rest.lstrip()[1:])
            pieces = []
            while self.lines and not self._at("}"):
                pieces.append(self._up_to("}", self._take()))
            self._close()
        elif indent is None:
            pieces = [self._up_to("}", rest)]
        else:
            pieces = [rest]
            while self.lines and (self.lines[-1].indent or 0) > indent:
                pieces.append(self._take())
        value = "\n".join(pieces)
        return (_COMMENT.sub("", value) if "--" in value else value).strip()

    def _section(self, name: str, rest: str, indent: int | None) -> Section:
        argument = self._up_to("{", re.sub(r"(?<!\S)--.*", "", rest)).strip()
        if not self._at("{"):
            if indent is None and self.lines:
                # As in `} else`: the body is the lines that are as deep as the next.
                indent = (self.lines[-1].indent or 1) - 1
            return Section(name, argument, self.items(indent or 0))
        self._put_back(self._take()[1:])
        body = self.items(-1)
        self._close()
        return Section(name, argument, body)

    def _close(self) -> None:
        if not self._at("}"):
            raise self.error("a `{` is never closed")
        self._put_back(self._take()[1:])

    def _up_to(self, brace: str, text: str) -> str:
        before, found, after = text.partition(brace)
        self._put_back(found + after)
        return before

    def _at(self, brace: str) -> bool:
        return bool(self.lines) and self.lines[-1].text.startswith(brace)

    def _take(self) -> str:
        self._number, _, text = self.lines.pop()
        return text

    def _put_back(self, text: str) -> None:
        if len(text) > _MAX_AFTER_BRACE:
            raise ValueError(f"line {self._number} is too long")
        if (text := text.strip()) and not text.startswith("--"):
            self.lines.append(_Line(self._number, None, text))
