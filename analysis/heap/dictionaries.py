"""Finds the text of a method. Dictionaries are the strictness interpreter's, and so is the way to select."""

from __future__ import annotations

from collections.abc import Callable
from typing import cast

from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.modules.members import class_of
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness import runs
from strictlens.analysis.strictness.dictionaries import compile_evidence
from strictlens.analysis.strictness.linking import code_of
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.program import Part, Program
from strictlens.analysis.strictness.subjects import assumable_among, assumable_monads, dictionary_values
from strictlens.analysis.strictness.values import TOP, Closure, Value, Values, interned
from strictlens.analysis.types.instances import instance
from strictlens.analysis.types.representation import Evidence, Parameter

_MOST_SELECTIONS = 40


class _Selector:
    """Stands in for the machine, and stops at the first symbol that has text of its own."""

    def __init__(self) -> None:
        self._left = _MOST_SELECTIONS

    def value(self, call: tuple[Entity, Values]) -> Value:
        symbol, given = call
        self._left -= 1
        if self._left < 0:
            return TOP
        return code_of(symbol)(cast(runs.Caller, self), given) if _selects(symbol) else self.closure(*call)

    def apply(self, function: Value, arguments: Values) -> Value:
        return (
            self.closure(function.symbol, function.held + arguments) if isinstance(function, Closure) else TOP
        )

    def ask(self, question: Callable[[], Value], budget: int | None) -> Value:
        return question()

    def closure(self, symbol: Entity, held: Values) -> Value:
        return interned(Closure, symbol, held)


def _selects(symbol: Entity) -> bool:
    if symbol.kind == "method":
        owner = instance(symbol.parent)
        return owner is None or owner.representation is not None or lowered(symbol) is None
    return symbol.kind == "superclass" or (symbol.kind == "value" and class_of(symbol) is not None)


def implementation(entity: Entity, dictionaries: Values) -> tuple[Entity, Values] | None:
    """The definition that a name stands for, with its dictionaries. None at an unknown instance."""
    found = _Selector().value((entity, dictionaries))
    return (found.symbol, found.held) if isinstance(found, Closure) else None


def dictionary_for(evidence: Evidence | None, known: dict[Parameter, Value]) -> Value:
    if isinstance(evidence, Parameter):
        return known.get(evidence, TOP)
    run = compile_evidence(evidence, lambda parameter: runs.constant(known.get(parameter, TOP)))
    return run([_Selector()])


def usual_dictionaries(program: Program, parts: list[Part]) -> dict[Parameter, Value]:
    """Those that the parts take, at the instances that conditional claims assume."""
    own = [parameter for part in parts for parameter in part.own]
    monads = [one for part in parts if part.own for monad in assumable_monads(program, part) for one in monad]
    values = dictionary_values(
        cast(Machine, _Selector()), program, own, [*assumable_among(program, own), *monads]
    )
    return dict(zip(own, values, strict=True))
