"""The abstract interpreter's engine: calls, closures, and the fixpoints that recursion needs."""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.engine.queries import Database
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.depth_first import DepthFirst
from strictlens.analysis.solvers.needs import Needs
from strictlens.analysis.strictness import closures
from strictlens.analysis.strictness.linking import code_of
from strictlens.analysis.strictness.running import Running
from strictlens.analysis.strictness.runs import Code
from strictlens.analysis.strictness.values import (
    BOTTOM,
    DEEPEST,
    FUNCTIONS,
    TOP,
    Callback,
    Choice,
    Closure,
    Tabulated,
    Value,
    Values,
    flattened,
    interned,
    join,
    truncated,
)

Call = tuple[Entity, Values]
# Answers a call, or with None leaves it to the interpreter.
Oracle = Callable[[Entity, Values], Value | None]

_MOST_NEEDS = 16


class Machine:
    """`failure` is the value of `error`: with `TOP`, only a real hang is `BOTTOM`."""

    def __init__(
        self, database: Database, failure: Value = BOTTOM, oracle: Oracle | None = None, deep: bool = False
    ) -> None:
        self.database, self.failure, self._oracle, self.deep = database, failure, oracle, deep
        self._deepened: Machine | None = None
        self._revision = database.revision
        self._solver: DepthFirst[Call, Value] = DepthFirst(
            self._evaluate, join, BOTTOM, TOP, version=self._version
        )
        # For this revision: the code of each symbol, and the same again if an edit can change it.
        self._codes: dict[Entity, tuple[Code, Code | None]] = {}
        self._closures: dict[Call, Value] = {}
        self._needs: Needs[Values, Value] = Needs(TOP, _MOST_NEEDS)
        # The result of a call. Only for use while a question is being answered.
        self.value: Callable[[Call], Value] = self._solver.value

    def with_oracle(self, oracle: Oracle) -> Machine:
        """A machine with tables of its own, since its results depend on the oracle's."""
        return Machine(self.database, self.failure, oracle, self.deep)

    @property
    def deepened(self) -> Machine:
        """Its like, but one that follows what is undefined through the trees that are built."""
        if self._deepened is None:
            self._deepened = Machine(self.database, self.failure, self._oracle, deep=True)
        return self._deepened

    @property
    def size(self) -> int:
        return len(self._solver) + (self._deepened.size if self._deepened else 0)

    def start_afresh(self) -> None:
        """Drop the needs found so far, so that answers do not depend on earlier questions."""
        self._needs.clear()
        self._solver.forget_volatile()

    def ask(self, question: Callable[[], Value], budget: int | None) -> Value:
        """Raises `OutOfSteps` if the question needs more than `budget` bodies evaluated."""
        if self._revision != self.database.revision:
            self._revision = self.database.revision
            self._codes = {}
            self._solver.revise()
        return self._solver.run(lambda: self._needs.settle(question, self._solver.forget_volatile), budget)

    def call(
        self, symbol: Entity, arguments: Values, budget: int | None, running: Running | None = None
    ) -> Value:
        """With `running`, the outcome of a run of the call's result."""
        if running is None:
            return self.ask(lambda: self.value((symbol, arguments)), budget)
        return self.ask(lambda: running.outcome(self, self.value((symbol, arguments))), budget)

    def _evaluate(self, call: Call) -> Value:
        symbol, arguments = call
        self.database.poll()
        self.database.work["evaluated"] += 1
        if self._oracle and (answer := self._oracle(symbol, arguments)):
            return answer
        result = (self._codes.get(symbol) or self._link(symbol))[0](self, arguments)
        if result.depth and closures.needs_a_name(result, arguments):
            return self.closure(symbol, arguments)
        return result

    def _link(self, symbol: Entity) -> tuple[Code, Code | None]:
        code, reads = self.database.watch(code_of, (symbol,))
        found = self._codes[symbol] = code, code if reads else None
        return found

    def _version(self, call: Call) -> Code | None:
        return (self._codes.get(call[0]) or self._link(call[0]))[1]

    def apply(self, function: Value, arguments: Values) -> Value:
        if not arguments or function is BOTTOM:
            return function
        if isinstance(function, Closure):
            return self.value((function.symbol, function.held + arguments))
        if isinstance(function, Choice):
            result: Value = BOTTOM
            for option in function.options:
                result = join(result, self.apply(option, arguments))
                if result is TOP:
                    break
            return result
        if isinstance(function, Tabulated):
            self._solver.mark_volatile()
            return self._needs.apply(function.table, tuple([flattened(one) for one in arguments]))
        return function.function(arguments) if isinstance(function, Callback) else TOP

    def closure(self, symbol: Entity, held: Values) -> Value:
        """Closures that nest without end are cut off by tabulating what they hold."""
        for value in held:
            if value.depth >= DEEPEST and closures.is_too_deep(value):
                held = tuple([self._shallower((symbol, i), one) for i, one in enumerate(held)])
                break
        key = (symbol, held)
        return self._closures.get(key) or self._closures.setdefault(key, closures.Counted(symbol, held))

    def _shallower(self, site: tuple[Entity, int], value: Value) -> Value:
        if not isinstance(value, FUNCTIONS):
            return truncated(value, DEEPEST - 1)
        return self._tabulated(site, value, 0) if closures.is_too_deep(value) else value

    def _tabulated(self, site: tuple[Entity, int], function: Value, given: int) -> Value:
        """A stack of transformers takes its arguments in turn, so a row may hold another table."""

        def row(arguments: Values) -> Value:
            result = self.apply(function, arguments)
            is_curried = isinstance(result, FUNCTIONS) and given < DEEPEST
            return self._tabulated(site, result, given + 1) if is_curried else flattened(result)

        self._solver.mark_volatile()
        return interned(Tabulated, self._needs.tabulate((site, given), row))
