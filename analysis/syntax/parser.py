"""Runs the LALR tables over tokens, building the tree as it reduces."""

from collections.abc import Callable
from functools import cache
from operator import itemgetter
from typing import Any

from strictlens.analysis.syntax.builders import BUILDERS
from strictlens.analysis.syntax.builders.reduction import Reduction
from strictlens.analysis.syntax.faults import MAX_NESTING, too_deep
from strictlens.grammars.tables import END, Production, load_tables

# One level of nesting, as in `case x of { ...; p | g -> (`, takes several entries of the stack.
_MAX_STACK = 8 * MAX_NESTING

# Symbol, size, builder, and a function from the stack of values to the builder's arguments.
_Reduction = tuple[str, int, Callable[..., Any] | None, Callable[[list[Any]], Any]]


def _reduction(production: Production) -> _Reduction:
    symbol, size, name, arguments = production
    builder = BUILDERS[name or "first"] if name or size > 1 else None
    # The bottom of the stack holds None, which is what an absent option stands for.
    places = [0 if position is None else position - size for position in arguments]
    if len(places) > 1:
        return symbol, size, builder, itemgetter(*places)
    return symbol, size, builder, itemgetter(slice(places[0], places[0] + 1 or None) if places else slice(0))


@cache
def _automaton() -> tuple[list[dict[str, int]], list[_Reduction], int, int]:
    rows, productions, start, accept = load_tables()
    rows[accept][END] = accept
    return rows, [_reduction(production) for production in productions], start, accept


class Parser:
    __slots__ = ("_reductions", "_rows", "_reduction", "_stack", "_starts", "_values")

    def __init__(self, reduction: Reduction) -> None:
        self._rows, self._reductions, start, _ = _automaton()
        self._reduction = reduction
        self._stack = [self._rows[start]]
        self._values: list[Any] = [None]
        self._starts = [0]

    def feed(self, kind: str, start: int, end: int, value: object) -> bool:
        """Takes one token, unless it does not fit."""
        rows, stack, values, starts, reduction = (
            self._rows,
            self._stack,
            self._values,
            self._starts,
            self._reduction,
        )
        reductions, row = self._reductions, stack[-1]
        while (action := row.get(kind)) is not None:
            if action >= 0:
                stack.append(rows[action])
                values.append(value)
                starts.append(start)
                reduction.end = end
                return True
            symbol, size, builder, arguments = reductions[~action]
            if builder is None:
                row = stack[-1] = rows[stack[-2][symbol]]
                continue
            base = len(stack) - size
            if base > _MAX_STACK:
                raise too_deep(starts[-1], reduction.end)
            if not size:
                starts.append(start)
            reduction.start = starts[base]
            values[base:] = (builder(reduction, *arguments(values)),)
            row = rows[stack[base - 1][symbol]]
            stack[base:] = (row,)
            del starts[base + 1 :]
        return False

    def expects(self, kind: str) -> bool:
        """Quick, but exact only for a token that needs no reduction first."""
        return kind in self._stack[-1]

    def would_take(self, kind: str) -> bool:
        stack = self._stack.copy()
        while (action := stack[-1].get(kind)) is not None and action < 0:
            symbol, size, _, _ = self._reductions[~action]
            del stack[len(stack) - size :]
            stack.append(self._rows[stack[-1][symbol]])
        return action is not None

    def result(self) -> Any:
        return self._values[1]
