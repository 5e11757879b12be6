"""The expression of an `#if`, as the set of builds in which it is not zero."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Hashable
from typing import NamedTuple

from strictlens.analysis.syntax.cpp.conditions import ALWAYS, NEVER, Condition, any_of, at_least, flag
from strictlens.analysis.syntax.cpp.macros import NAME, OUTSIDE, Macros
from strictlens.analysis.syntax.cpp.versions import COMPILER, Versions

GHC = "__GLASGOW_HASKELL__"
WORD_SIZE = "WORD_SIZE_IN_BITS"

_MIN_VERSION = "MIN_VERSION_"
_ALWAYS_DEFINED = (GHC, "MIN_VERSION_GLASGOW_HASKELL", "MIN_VERSION_base", "VERSION_base")
_OTHER_COMPILERS = ("__HUGS__", "__NHC__", "__JHC__", "__UHC__", "__YHC__", "__MHS__")
_DEFINED = re.compile(rf"\bdefined\b\s*(?:\(\s*({NAME})\s*\)|({NAME}))")
_TOKEN = re.compile(r"\w+|&&|\|\||[=!<>]=|<<|>>|\S")
_NUMBER = re.compile(r"(?:0[xX]([0-9a-fA-F]{1,16})|(0[0-7]{0,22})|([1-9][0-9]{0,19}))[uUlL]*")
_PLATFORM = re.compile(r"(\w+?)_((?:HOST|BUILD)_(?:OS|ARCH))")

_LEVELS = ("||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
_PRECEDENCE = {symbol: level for level, symbols in enumerate(_LEVELS) for symbol in symbols.split()}
_MIRRORED = {"<": ">", ">": "<", "<=": ">=", ">=": "<=", "==": "==", "!=": "!="}
_ARITHMETIC: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.floordiv,
    "%": operator.mod,
    "<<": operator.lshift,
    ">>": operator.rshift,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
}
_LARGEST = 1 << 62
_MOST_TOKENS = 500


class _Unreadable(Exception):
    pass


class _Symbol(NamedTuple):
    """A number that depends on the build: a macro from outside, or a calculation with one."""

    spelling: str


_Value = int | Condition | _Symbol


class Evaluator:
    def __init__(self, macros: Macros, versions: Versions) -> None:
        self._macros, self._versions = macros, versions
        # A header that was not read may define any name, so tests before and after it are unrelated.
        self.unread_headers = 0
        self._tokens: list[str] = []
        self._results: dict[Hashable, Condition] = {}

    def holds(self, expression: str, builds: Condition) -> Condition:
        """Those of the builds in which it does."""
        key = expression, builds, self._macros.revision, self.unread_headers
        if key not in self._results:
            unread, self._macros.unread = self._macros.unread, set()
            results = self._macros.in_each(builds, lambda: self._evaluate(expression))
            self._macros.unread = unread
            self._results[key] = any_of(where & result for where, result in results)
        return self._results[key]

    def _evaluate(self, expression: str) -> Condition:
        def hide(test: re.Match[str]) -> str:
            return f" defined_{test[1] or test[2]} "

        text = _DEFINED.sub(hide, self._macros.expanded(_DEFINED.sub(hide, expression)))
        tokens = _TOKEN.findall(text)
        self._tokens = tokens[::-1]
        try:
            if len(tokens) <= _MOST_TOKENS:
                value = self._expression()
                if not self._tokens:
                    return self._truth(value)
        except _Unreadable:
            pass
        return flag(self._subject(" ".join(tokens)))

    def _subject(self, spelling: str) -> str:
        return spelling + "'" * self.unread_headers

    def _take(self, token: str) -> bool:
        found = self._tokens[-1:] == [token]
        if found:
            self._tokens.pop()
        return found

    def _expect(self, token: str) -> None:
        if not self._take(token):
            raise _Unreadable

    def _expression(self) -> _Value:
        value = self._binary(0)
        if not self._take("?"):
            return value
        test, yes = self._truth(value), self._expression()
        self._expect(":")
        no = self._expression()
        if test is ALWAYS or test is NEVER:
            return yes if test else no
        raise _Unreadable

    def _binary(self, least: int) -> _Value:
        left = self._operand()
        while self._tokens and (level := _PRECEDENCE.get(self._tokens[-1], -1)) >= least:
            left = self._apply(self._tokens.pop(), left, self._binary(level + 1))
        return left

    def _operand(self) -> _Value:
        token = self._tokens.pop() if self._tokens else ""
        if token == "(":
            inner = self._expression()
            self._expect(")")
            return inner
        if token == "!":
            return ~self._truth(self._operand())
        if token in ("-", "+"):
            return self._apply(token, 0, self._operand())
        if number := _NUMBER.fullmatch(token):
            assert number.lastindex
            return int(number[number.lastindex], (16, 8, 10)[number.lastindex - 1])
        if not re.fullmatch(NAME, token):
            raise _Unreadable
        if token.startswith("defined_"):
            return self._defined(token.removeprefix("defined_"))
        if self._take("("):
            return self._call(token)
        if self._macros.meaning(token) is not OUTSIDE:
            return 0
        return self._defined(token) if _PLATFORM.fullmatch(token) else _Symbol(token)

    def _call(self, name: str) -> _Value:
        arguments = [self._expression()]
        while self._take(","):
            arguments.append(self._expression())
        self._expect(")")
        version = tuple(one for one in arguments if isinstance(one, int))
        if len(version) < len(arguments):
            raise _Unreadable
        if not name.startswith(_MIN_VERSION):
            return _Symbol(f"{name}{version}")
        package = name.removeprefix(_MIN_VERSION)
        return self._versions.reach(COMPILER if package == "GLASGOW_HASKELL" else package, version)

    def _defined(self, name: str) -> Condition:
        meaning = self._macros.meaning(name)
        if meaning is not OUTSIDE:
            return NEVER if meaning is None else ALWAYS
        if name in _ALWAYS_DEFINED or name in _OTHER_COMPILERS:
            return ALWAYS if name in _ALWAYS_DEFINED else NEVER
        if platform := _PLATFORM.fullmatch(name):
            # There is one system and one architecture, so each name stands for one value of a subject.
            value = tuple(platform[1].encode())
            return at_least(platform[2], value) & ~at_least(platform[2], (*value, 0))
        return flag(self._subject(f"defined {name}"))

    def _truth(self, value: _Value) -> Condition:
        return value if isinstance(value, Condition) else self._compared("!=", value, 0)

    def _apply(self, symbol: str, left: _Value, right: _Value) -> _Value:
        if symbol == "&&":
            return self._truth(left) & self._truth(right)
        if symbol == "||":
            return self._truth(left) | self._truth(right)
        left, right = (int(bool(one)) if one in (ALWAYS, NEVER) else one for one in (left, right))
        if symbol in _MIRRORED and isinstance(right, int):
            return self._compared(symbol, left, right)
        if symbol in _MIRRORED and isinstance(left, int):
            return self._compared(_MIRRORED[symbol], right, left)
        if isinstance(left, int) and isinstance(right, int):
            return _calculated(symbol, left, right)
        if isinstance(left, Condition) or isinstance(right, Condition):
            raise _Unreadable
        return _Symbol(f"({left} {symbol} {right})")

    def _compared(self, symbol: str, value: _Value, number: int) -> Condition:
        reaches, passes = self._at_least(value, number), self._at_least(value, number + 1)
        equal = reaches & ~passes
        return {">=": reaches, "<": ~reaches, ">": passes, "<=": ~passes, "==": equal, "!=": ~equal}[symbol]

    def _at_least(self, value: _Value, number: int) -> Condition:
        if isinstance(value, int):
            return ALWAYS if value >= number else NEVER
        if isinstance(value, Condition):
            return ALWAYS if number <= 0 else value if number == 1 else NEVER
        if value.spelling == GHC:
            return self._versions.reach(COMPILER, divmod(max(number, 0), 100))
        reaches = at_least(self._subject(value.spelling), (number,))
        if not value.spelling.isidentifier():
            return reaches
        # A name that is not defined counts as zero.
        defined = self._defined(value.spelling)
        return reaches | ~defined if number <= 0 else reaches & defined


def _calculated(symbol: str, left: int, right: int) -> int:
    """Only where Python and C agree."""
    divides, shifts = symbol in ("/", "%"), symbol in ("<<", ">>")
    if (divides and (left < 0 or right <= 0)) or (shifts and not 0 <= right < 62):
        raise _Unreadable
    result = _ARITHMETIC[symbol](left, right)
    if abs(result) > _LARGEST:
        raise _Unreadable
    return result
