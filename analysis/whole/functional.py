"""A function's body as a functional on lattice points, by running the interpreter under an oracle."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Binding, walk
from strictlens.analysis.domains.points import Point
from strictlens.analysis.engine.budget import Budget, OutOfBudget
from strictlens.analysis.engine.graphs import components
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.depth_first import OutOfSteps
from strictlens.analysis.solvers.equation import Map
from strictlens.analysis.strictness.claims import Subject
from strictlens.analysis.strictness.linking import code_of, program_of
from strictlens.analysis.strictness.machine import Call, Machine
from strictlens.analysis.strictness.program import Part
from strictlens.analysis.strictness.runs import Code
from strictlens.analysis.strictness.values import (
    Callback,
    Cell,
    Choice,
    Closure,
    Data,
    Dictionary,
    Tabulated,
    Value,
    Values,
)
from strictlens.analysis.whole.conversion import Converter
from strictlens.analysis.whole.layouts import Arrow
from strictlens.analysis.whole.recursion import references

# Calls made by the body are charged too, so that the budget bounds time whatever the body does.
_CALLS_PER_STEP = 8


class HiddenRecursion(Exception):
    """The function is reached again by a way that its own text does not show."""


def definition_of(symbol: Entity) -> Entity:
    return symbol.parent if symbol.kind == "part" else symbol


def _part_of(symbol: Entity) -> Part | None:
    program = program_of(definition_of(symbol))
    return program.parts.get(symbol) if program else None


def binding_of(symbol: Entity) -> Binding | None:
    part = _part_of(symbol)
    return part.source if part and isinstance(part.source, Binding) else None


class Groups:
    """Finds mutual recursion, reading only what the definitions asked about reach. Good for one revision."""

    def __init__(self) -> None:
        self._known: dict[Entity, frozenset[Entity]] = {}

    def of(self, symbol: Entity) -> frozenset[Entity]:
        """The definitions that are mutually recursive with the symbol's, itself included."""
        definition = definition_of(symbol)
        if definition not in self._known:
            for group in components([definition], self._used):
                self._known.update(dict.fromkeys(group, frozenset(group)))
        return self._known[definition]

    def _used(self, entity: Entity) -> list[Entity]:
        found = None if entity.in_library else lowered(entity)
        used = found.references if found else ()
        return [other for other in used if other.module is entity.module and other not in self._known]


class Functional:
    """Recursive calls get the iterate's answer, and calls that cannot lead back get `outside`'s.

    The rest, such as the other members of a recursive group, are solved on demand in each
    iteration; by Bekić's theorem that gives the same fixpoint as iterating them all together.
    """

    def __init__(
        self,
        subject: Subject,
        arrow: Arrow,
        group: frozenset[Entity],
        machine: Machine,
        outside: Callable[[Call], Value],
        question_budget: int,
        budget: Budget,
    ) -> None:
        self._subject, self._arrow, self._machine, self._outside = subject, arrow, machine, outside
        self._question_budget, self._budget = question_budget, budget
        self._group = group
        self._is_inside = cache(self._holds_inside)
        # While the calls in these, the function's own first, are relied on, others raise `HiddenRecursion`.
        self.trusted: list[Binding] = []
        # All that the results depend on.
        self.codes: dict[Entity, Code] = {subject.symbol: code_of(subject.symbol)}
        self.answers: dict[Call, Value] = {}
        # A question ran out of steps, so that not all is recorded.
        self.cut_short = False

    def __call__(self, iterate: Map) -> Map:
        symbol, leading = self._subject.symbol, self._subject.leading
        row, result, code = self._arrow.arguments, self._arrow.result, self.codes[symbol]

        def oracle(called: Entity, given: Values) -> Value | None:
            self._budget.spend(1 / _CALLS_PER_STEP)
            if (
                called is symbol
                and given[: len(leading)] == leading
                and len(given) == len(leading) + len(row.members)
            ):
                return converter.value(result, iterate(converter.points(row, given[len(leading) :])))
            if self._is_own(called) or any(map(self._is_inside, given)):
                self._note(called)
                return None
            if (called, given) not in self.answers:
                self.answers[called, given] = self._outside((called, given))
            return self.answers[called, given]

        machine = self._machine.with_oracle(oracle)
        converter = Converter(machine, self._budget)

        def evaluate(point: Point) -> Point:
            found: list[Point] = []

            def question() -> Value:
                value = code(machine, leading + converter.values(row, point))
                found.append(converter.point(result, value))
                return value

            try:
                machine.ask(question, self._question_budget)
            except OutOfSteps as error:
                self.cut_short = True
                raise OutOfBudget from error
            return found[-1]

        return evaluate

    def _is_own(self, symbol: Entity) -> bool:
        return definition_of(symbol) in self._group

    def _holds_inside(self, value: Value) -> bool:
        """Whether it holds something that can call back, or that only this machine understands."""
        if isinstance(value, Closure):
            return self._is_own(value.symbol) or any(map(self._is_inside, value.held))
        if isinstance(value, Dictionary):
            own = value.instance is definition_of(self._subject.symbol).owner
            return own or any(map(self._is_inside, value.context))
        if isinstance(value, Data):
            return any(self._is_inside(field) for fields in value.alternatives for field in fields or ())
        if isinstance(value, Cell):
            return self._is_inside(value.head) or self._is_inside(value.tail)
        if isinstance(value, Choice):
            return any(map(self._is_inside, value.options))
        return isinstance(value, Tabulated | Callback)

    def _note(self, called: Entity) -> None:
        symbol = self._subject.symbol
        if self.trusted and (called is symbol or (called not in self.codes and self._calls_back(called))):
            raise HiddenRecursion
        self.codes.setdefault(called, code_of(called))

    def _calls_back(self, called: Entity) -> bool:
        part = _part_of(called)
        if part is None or not references(part.source, self._subject.symbol, self.trusted[0]):
            return False
        return not any(inner is part.source for binding in self.trusted for inner in walk(binding))
