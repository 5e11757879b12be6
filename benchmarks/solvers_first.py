"""Rosendahl's comparison: FIRST sets of a grammar, by his four baselines and our two solvers.

Each solver takes `rhs(first, symbol)` and one symbol to solve for, and gives that symbol's set.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import partial

from lark import Lark
from lark.grammar import Rule

from strictlens.analysis.solvers.depth_first import DepthFirst

Terminals = frozenset[str]
Rhs = Callable[[Callable[[str], Terminals], str], Terminals]

EMPTY = ""
NOTHING: Terminals = frozenset()


def python_grammar() -> list[Rule]:
    """The grammar that comes with lark, with its options and repeats expanded."""
    return Lark.open_from_package(
        "lark", "python.lark", ["grammars"], start="file_input", lexer="basic"
    ).rules


def first_sets(rules: list[Rule]) -> Rhs:
    alternatives = defaultdict(list)
    for rule in rules:
        alternatives[str(rule.origin.name)].append(
            [(str(part.name), part.is_term) for part in rule.expansion]
        )

    def rhs(first: Callable[[str], Terminals], symbol: str) -> Terminals:
        found: set[str] = set()
        for alternative in alternatives[symbol]:
            for name, is_terminal in alternative:
                starts = {name} if is_terminal else first(name)
                found |= starts - {EMPTY}
                if EMPTY not in starts:
                    break
            else:
                found.add(EMPTY)
        return frozenset(found)

    return rhs


class _Table:
    """Values so far, who read each, and the symbols due to be evaluated."""

    def __init__(self, rhs: Rhs, root: str) -> None:
        self._rhs = rhs
        self.values = {root: NOTHING}
        self.due = {root: None}
        self._readers: defaultdict[str, dict[str, None]] = defaultdict(dict)

    def evaluate(self, symbol: str) -> Terminals:
        def read(other: str) -> Terminals:
            self._readers[other][symbol] = None
            if other not in self.values:
                self.values[other] = NOTHING
                self.due[other] = None
            return self.values[other]

        return self._rhs(read, symbol)

    def store(self, symbol: str, value: Terminals) -> None:
        if value != self.values[symbol]:
            self.values[symbol] = value
            self.due |= self._readers[symbol]


def breadth_first(rhs: Rhs, root: str, only_due: bool) -> Terminals:
    """Rounds of every symbol needed so far, or of those that are new or read one that changed."""
    table = _Table(rhs, root)
    while table.due:
        symbols, table.due = list(table.due if only_due else table.values), {}
        for symbol, value in [(symbol, table.evaluate(symbol)) for symbol in symbols]:
            table.store(symbol, value)
    return table.values[root]


def worklist(rhs: Rhs, root: str) -> Terminals:
    """A stack of symbols; a change pushes those that read the symbol."""
    table = _Table(rhs, root)
    while table.due:
        symbol, _ = table.due.popitem()
        table.store(symbol, table.evaluate(symbol))
    return table.values[root]


def top_down(rhs: Rhs, root: str) -> Terminals:
    """Depth first, with a local fixpoint at each symbol; a change unsettles all that read it."""
    values: defaultdict[str, Terminals] = defaultdict(frozenset)
    readers: defaultdict[str, set[str]] = defaultdict(set)
    stable: set[str] = set()
    active: set[str] = set()

    def unsettle(symbol: str) -> None:
        for reader in readers.pop(symbol, ()):
            stable.discard(reader)
            unsettle(reader)

    def read(reader: str, symbol: str) -> Terminals:
        if symbol not in active:
            active.add(symbol)
            while symbol not in stable:
                stable.add(symbol)
                value = rhs(partial(read, symbol), symbol)
                if value != values[symbol]:
                    values[symbol] = value
                    unsettle(symbol)
            active.remove(symbol)
        readers[symbol].add(reader)
        return values[symbol]

    return read(root, root)


def truncated(rhs: Rhs, root: str, used_values: bool) -> Terminals:
    solver: DepthFirst[str, Terminals] = DepthFirst(
        lambda symbol: rhs(solver.value, symbol), frozenset.union, NOTHING, used_values=used_values
    )
    return solver.solve(root)


SOLVERS: dict[str, Callable[[Rhs, str], Terminals]] = {
    "Kleene": partial(breadth_first, only_due=False),
    "Dep": partial(breadth_first, only_due=True),
    "TD": top_down,
    "W": worklist,
    "TDF": partial(truncated, used_values=False),
    "TDF-sub": partial(truncated, used_values=True),
}


def counted(name: str, rhs: Rhs, root: str) -> tuple[Terminals, int]:
    """A solver's answer, and how many right-hand sides it evaluated."""
    evaluated: list[str] = []

    def counting(first: Callable[[str], Terminals], symbol: str) -> Terminals:
        evaluated.append(symbol)
        return rhs(first, symbol)

    return SOLVERS[name](counting, root), len(evaluated)
