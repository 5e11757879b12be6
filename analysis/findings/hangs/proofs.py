"""Questions that tell a hang from an error, and the start of a hang from what it spreads to."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from strictlens.analysis.core.terms import Local, Site, Term
from strictlens.analysis.engine.queries import Database
from strictlens.analysis.modules.library import base_value
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.linking import code_of
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.questions import Questions
from strictlens.analysis.strictness.running import Running
from strictlens.analysis.strictness.values import BOTTOM, EMPTY, INFINITE, TOP, Value, Values

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

_CYCLE = base_value("cycle")


class Hang(NamedTuple):
    site: Site
    message: str
    notes: tuple[tuple[Site, str], ...] = ()


class Patient(Machine):
    """Here an error is a result like any other, so only a real hang is undefined.

    A call of a `supposed` symbol has the value given, unless that call is the question itself.
    """

    def __init__(self, database: Database, supposed: dict[Entity, Value]) -> None:
        super().__init__(database, TOP, self._answer)
        self._supposed = supposed

    def _answer(self, symbol: Entity, arguments: Values) -> Value | None:
        if symbol is _CYCLE and len(arguments) == 1 and arguments[0] not in (BOTTOM, EMPTY):
            # That `cycle []` is an error must not hide that every other cycle is infinite.
            return INFINITE
        return self._supposed.get(symbol)

    def call(
        self, symbol: Entity, arguments: Values, budget: int | None, running: Running | None = None
    ) -> Value:
        if symbol in self._supposed:
            return self.ask(lambda: code_of(symbol)(self, arguments), budget)
        return super().call(symbol, arguments, budget, running)


class Proofs:
    """About the terms of one definition. `found` are the hangs so far."""

    def __init__(self, document: Document, program: Program) -> None:
        self.document, self.program = document, program
        self.found: list[Hang] = []

    @cached_property
    def usual(self) -> Questions:
        return Questions(self.document, self.program)

    @cached_property
    def patient(self) -> Questions:
        return self.supposing({})

    def supposing(self, supposed: dict[Entity, Value]) -> Questions:
        machine = Patient(self.document.workspace.machine().database, supposed)
        return Questions(self.document, self.program, machine=machine)

    def hangs(self, subject: Local | Term, arguments: Values = ()) -> bool:
        return self.usual.undefined(subject, arguments) and self.patient.undefined(subject, arguments)

    def is_explained(self, *sites: Site) -> bool:
        return any(site.contains(hang.site) for site in sites for hang in self.found)
