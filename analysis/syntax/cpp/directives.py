"""Runs the directives of a file, and gives each part of the result the builds that have it."""

from __future__ import annotations

import re
from functools import partial
from typing import NamedTuple

from strictlens.analysis.facts.sources import Build
from strictlens.analysis.syntax.comments import Gaps
from strictlens.analysis.syntax.cpp.conditions import ALWAYS, NEVER, Condition, flag
from strictlens.analysis.syntax.cpp.expressions import GHC, WORD_SIZE, Evaluator
from strictlens.analysis.syntax.cpp.macros import (
    JOINT,
    NAME,
    OUTSIDE,
    Definition,
    Macros,
    definition,
)
from strictlens.analysis.syntax.cpp.scanning import Text, macro_uses
from strictlens.analysis.syntax.cpp.versions import Versions
from strictlens.analysis.syntax.preprocess import (
    BYTE_ORDER_MARK,
    OPENERS,
    UNREAD_HEADER,
    blank,
    strip_stray_returns,
)

# They come with GHC or Cabal, and define only numbers and names of platforms.
_KNOWN_HEADERS = (
    "MachDeps.h",
    "HsBaseConfig.h",
    "cabal_macros.h",
    "ghcautoconf.h",
    "ghcconfig.h",
    "ghcplatform.h",
    "ghcversion.h",
)
_STRINGS = ("__FILE__", "__DATE__", "__TIME__")
_DEFINED_NAME = re.compile(rf"#[ \t]*define[ \t]+({NAME})")
_HEADER_NAME = re.compile(r'\s*(?:"([^"]*)"|<([^>]*)>)')
_DEFAULT = re.compile(rf"#\s*(?:ifndef\s|if\s*!\s*defined[\s(])\s*({NAME})[\s)]*#\s*define\s+\1\b(.*)")
_FROM_THE_COMPILER = re.compile(r"VERSION_|_HOST_|_BUILD_|^__(?!.*_H_*$)")
_MORE_CODE = re.compile(r"[ \t]*\S")
_FEW_NAMES = 40


class Segment(NamedTuple):
    """Text that the builds of a condition have, and the span of the file that it comes from.

    Unless it is an `expansion`, it is that span itself, or blanks in its place.
    """

    condition: Condition
    text: str
    start: int
    end: int
    expansion: bool


class Output(NamedTuple):
    """`code` is the file without its directives, C comments and the branches that no build takes."""

    code: str
    segments: list[Segment]
    # The text between one directive and the next, also in headers, with its macros not expanded.
    regions: list[tuple[Condition, str]]
    # The builds that reach no `#error`.
    possible: Condition
    unread_macros: frozenset[str]
    # The name of the first header that was not found, and where it is included.
    unread_header: tuple[str, int] | None


class _Conditional(NamedTuple):
    outside: Condition
    untaken: Condition


def run(code: str, build: Build) -> Output:
    """Raises `Runaway` or `TooIntricate`."""
    return _Preprocessor(code, build).output()


class _Preprocessor:
    def __init__(self, code: str, build: Build) -> None:
        self._file, self._headers = Text(code), dict(build.headers)
        self._macros = macros = Macros()
        self._evaluator = Evaluator(macros, Versions(build.bounds))
        self._knows_flags = bool(build.bounds) and not build.doubt
        self._segments: list[Segment] = []
        self._regions: list[tuple[Condition, str]] = []
        self._unread_header: tuple[str, int] | None = None
        self._code: list[str] = []
        self._possible = ALWAYS
        # The `#include` lines that are being read, outermost first.
        self._including: list[tuple[int, int, str]] = []
        names = {"__LINE__", GHC, WORD_SIZE, *_STRINGS}
        for name in ("__LINE__", GHC):
            macros.define(name, OUTSIDE, ALWAYS)
        for name in _STRINGS:
            macros.define(name, Definition(f'"{name}"'), ALWAYS)
        for position, (head, body, certain) in enumerate(build.macros):
            if given := definition(f"{head} {body or ''}"):
                if given[0] not in macros and self._knows_flags:
                    macros.define(given[0], None, ALWAYS)
                builds = ALWAYS if certain else flag(f"option {position}")
                macros.define(given[0], None if body is None else given[1], builds)
                names.add(given[0])
        for text in (code, *self._headers.values()):
            names.update(_DEFINED_NAME.findall(text))
        # Quick, and wrong only in finding too much.
        self._candidate = re.compile("|".join(sorted(names)) if len(names) <= _FEW_NAMES else NAME)

    def output(self) -> Output:
        self._read(self._file, ALWAYS)
        return Output(
            "".join(self._code),
            self._segments,
            self._regions,
            self._possible or ALWAYS,
            frozenset(self._macros.unread),
            self._unread_header,
        )

    def _read(self, text: Text, builds: Condition) -> None:
        open_conditionals: list[_Conditional] = []
        position = 0
        for start, end, word, rest in text.directives():
            self._lines(text, position, start, builds)
            self._lines(text, start, end, NEVER)
            position, rest = end, rest if word == "define" else rest.replace(JOINT, "")
            if word in OPENERS:
                self._note_default(text, start)
                open_conditionals.append(_Conditional(builds, builds))
            if word in (*OPENERS, "elif", "else") and open_conditionals:
                outside, untaken = open_conditionals.pop()
                builds = self._branch(word, rest, untaken)
                open_conditionals.append(_Conditional(outside, untaken & ~builds))
            elif word == "endif" and open_conditionals:
                builds = open_conditionals.pop().outside
            elif builds:
                self._obey(word, rest, builds, (start, end))
        self._lines(text, position, len(text.code), builds)

    def _branch(self, word: str, rest: str, builds: Condition) -> Condition:
        if word == "else" or not builds:
            return builds
        name = "".join(rest.split()[:1])
        test = {"ifdef": f"defined {name}", "ifndef": f"!defined {name}"}.get(word, rest)
        return self._evaluator.holds(test, builds)

    def _note_default(self, text: Text, start: int) -> None:
        """`#ifndef X` before `#define X` guards a header, or gives a default that no known flag overrides."""
        found = _DEFAULT.match(text.code, start)
        if found and found[1] not in self._macros and not _FROM_THE_COMPILER.search(found[1]):
            is_guard = bool(self._including) and found[2].strip() in ("", "1")
            if is_guard or (self._knows_flags and not self._evaluator.unread_headers):
                self._macros.define(found[1], None, ALWAYS)

    def _obey(self, word: str, rest: str, builds: Condition, span: tuple[int, int]) -> None:
        if word in ("define", "undef") and (given := definition(rest)):
            name, meaning = given
            if name not in self._macros and self._is_ours(name):
                self._macros.define(name, None, ALWAYS)
            self._macros.define(name, meaning if word == "define" else None, builds)
        elif word == "include":
            self._include(rest, builds, span)
        elif word == "error":
            self._possible &= ~builds
        elif word == "pragma" and rest.strip() == "once" and self._including:
            self._macros.define(_once(self._including[-1][2]), None, builds)

    def _is_ours(self, name: str) -> bool:
        """Whether a name that the text defines in some builds is undefined in the others."""
        return (
            self._knows_flags and not self._evaluator.unread_headers and not _FROM_THE_COMPILER.search(name)
        )

    def _include(self, rest: str, builds: Condition, span: tuple[int, int]) -> None:
        written = _HEADER_NAME.match(rest)
        name = (written[1] or written[2] or "") if written else ""
        self._including.append((*span, name))
        if name in self._headers:
            text = strip_stray_returns(self._headers[name].removeprefix(BYTE_ORDER_MARK))
            self._macros.spend(name, len(text), len(self._including), steps=1 + text.count("#"))
            once = self._macros.in_each(builds, lambda: self._macros.meaning(_once(name)))
            for where in (where for where, meaning in once if meaning is OUTSIDE):
                self._read(Text(f"\n{text}\n"), where)
        elif name == "MachDeps.h":
            self._macros.define(WORD_SIZE, Definition("32"), builds)
            self._macros.define(WORD_SIZE, Definition("64"), builds & flag("64 bits"))
        elif name not in _KNOWN_HEADERS:
            self._evaluator.unread_headers += 1
            self._unread_header = self._unread_header or (name or rest.strip(), self._including[0][0])
            self._emit(builds, UNREAD_HEADER, *span, True)
        self._including.pop()

    def _lines(self, text: Text, start: int, end: int, builds: Condition) -> None:
        code = text.code[start:end] if builds else blank(text.code[start:end])
        if not self._including:
            self._code.append(code)
        if builds:
            self._regions.append((builds, code))
        if builds and not _is_gap(code):
            self._expand(text, code, start, builds)
        elif code and not self._including:
            # It makes no difference which builds have it, so it need not add to the variants.
            self._emit(self._segments[-1].condition if self._segments else ALWAYS, code, start, end, False)

    def _expand(self, text: Text, code: str, offset: int, builds: Condition) -> None:
        macros, done = self._macros, 0
        # Only where code follows a comment does it matter that it leaves no blank.
        comments = [
            (start - offset, end - offset, "")
            for start, end in text.comments_in(offset, offset + len(code))
            if _MORE_CODE.match(text.code, end)
        ]
        for start, end, name in sorted([*comments, *macro_uses(code, self._candidate, macros)]):
            if start < done:
                continue
            macros.line = partial(text.line_at, offset + start)
            uses = (
                macros.in_each(builds, partial(macros.use, name, code, end))
                if name
                else [(builds, ("", end))]
            )
            if name and all(use == (name, end) for _, use in uses):
                continue
            self._emit(builds, code[done:start], offset + done, offset + start, False)
            done = max(after for _, (_, after) in uses)
            for where, (expansion, after) in uses:
                # Where it has no parameters, what others take as arguments is plain text.
                for part, more in macros.in_each(where, partial(macros.expanded, code[after:done])):
                    self._emit(part, expansion + more, offset + start, offset + done, True)
        self._emit(builds, code[done:], offset + done, offset + len(code), False)

    def _emit(self, builds: Condition, text: str, start: int, end: int, expansion: bool) -> None:
        if self._including:
            (start, end, _), expansion = self._including[0], True
        if text or expansion:
            self._segments.append(Segment(builds, text, start, end, expansion))


def _once(header: str) -> str:
    """A name that no text can spell, for `#pragma once`."""
    return f"<{header}>"


def _is_gap(code: str) -> bool:
    """Nothing but white space and comments, even if it lies inside another comment."""
    return Gaps(code).skip(0) == len(code) and code.count("{-") == code.count("-}")
