"""What a builder knows besides its arguments: the text, and the span being reduced."""

from bisect import bisect_left
from collections.abc import Callable
from operator import itemgetter
from typing import Any, TypeVar

from strictlens.analysis.syntax.dialect import Dialect
from strictlens.analysis.syntax.faults import SyntaxFault
from strictlens.analysis.syntax.tokens import LINE, Token
from strictlens.analysis.syntax.tree import Node, UnknownExpression

_Builder = TypeVar("_Builder", bound=Callable[..., Any])

BUILDERS: dict[str, Callable[..., Any]] = {}


def builder(function: _Builder) -> _Builder:
    BUILDERS[function.__name__] = function
    return function


class Reduction:
    __slots__ = ("dialect", "end", "start", "strays", "text", "tokens")

    def __init__(self, text: str, tokens: list[Token], dialect: Dialect) -> None:
        self.text, self.tokens, self.dialect = text, tokens, dialect
        self.start = self.end = 0
        # Syntax that only a pattern may have, with what to say about it, until a pattern takes it.
        self.strays: dict[Node, str] = {}

    def own_tokens(self) -> list[Token]:
        first, last = (bisect_left(self.tokens, edge, key=itemgetter(1)) for edge in (self.start, self.end))
        return self.tokens[first + (self.tokens[first][0] == LINE) : last]

    def unknown(self, reason: str) -> UnknownExpression:
        """Stands for the whole span, whatever patterns it holds."""
        self.strays = {stray: text for stray, text in self.strays.items() if stray.start < self.start}
        return UnknownExpression(self.start, self.end, reason)


def fault(place: Node | Reduction, message: str, certain: bool = True) -> SyntaxFault:
    return SyntaxFault(place.start, place.end, message, certain)
