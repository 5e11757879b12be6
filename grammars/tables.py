"""The LALR(1) tables that lark makes from haskell.lark, as plain data.

They are cached, so that an ordinary run neither builds them nor imports lark.
"""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, NamedTuple

from strictlens.grammars.cache import cached, front_end_fingerprint

if TYPE_CHECKING:
    from lark.grammar import Rule

END = "$END"
_WORDS_OF_IMPORTS = ("as", "hiding", "qualified", "safe")
SOFT_WORDS = (*_WORDS_OF_IMPORTS, "anyclass", "family", "forall", "foreign", "role", "stock", "via")
SOFT_SYMBOLS = ("-", ".", "*")
_STRUCTURE = ("{", "}", ";", "_OPEN", "_OPEN_GUARDS", "_CLOSE", END)


class Production(NamedTuple):
    """`arguments` are the positions of the values for `builder`; None for an absent option."""

    symbol: str
    size: int
    builder: str | None
    arguments: tuple[int | None, ...]


class Tables(NamedTuple):
    """A row maps a symbol to the next state, or a token to `~n` to reduce by production n.

    Keywords and punctuation go by their spelling, other tokens by their name in the grammar.
    """

    rows: list[dict[str, int]]
    productions: list[Production]
    start: int
    accept: int


def load_tables() -> Tables:
    return cached("tables", front_end_fingerprint(), _build)


def _build() -> Tables:
    from lark import Lark
    from lark.parsers.lalr_analysis import Shift

    with open(os.path.join(os.path.dirname(__file__), "haskell.lark"), encoding="utf-8") as file:
        grammar = Lark(file.read(), parser="lalr", lexer="basic")
    table = grammar.parse_interactive("").parser_state.parse_conf.parse_table
    spellings = {terminal.name: terminal.pattern.value for terminal in grammar.terminals}
    symbols = {rule.origin.name: f"<{rule.origin.name}>" for rule in grammar.rules}
    names = {**spellings, **symbols}
    numbers = {rule: number for number, rule in enumerate(grammar.rules)}
    rows = [
        {
            names.get(name) or str(name): target if action is Shift else ~numbers[target]
            for name, (action, target) in table.states[state].items()
        }
        for state in range(len(table.states))
    ]
    tokens = {name for row in rows for name in row}.difference(symbols.values(), _STRUCTURE)
    for row in rows:
        _add_fallbacks(row, tokens)
    productions = [_production(rule, symbols[rule.origin.name]) for rule in grammar.rules]
    return Tables(rows, productions, table.start_states["start"], table.end_states["start"])


def _add_fallbacks(row: dict[str, int], tokens: set[str]) -> None:
    for general, specials in (("VARID", SOFT_WORDS), ("VARSYM", SOFT_SYMBOLS), ("_ANY", tokens)):
        if general in row:
            for special in specials:
                row.setdefault(special, row[general])


def _production(rule: Rule, symbol: str) -> Production:
    positions = iter(range(len(rule.expansion)))
    absences = rule.options.empty_indices or [False] * len(rule.expansion)
    slots = [None if absent else next(positions) for absent in absences]
    arguments = tuple(
        slot for slot in slots if slot is None or not getattr(rule.expansion[slot], "filter_out", False)
    )
    return Production(symbol, len(rule.expansion), str(rule.alias) if rule.alias else None, arguments)
