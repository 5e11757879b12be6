"""Questions to the machine about any term of a definition."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from strictlens.analysis.core.terms import Binding, Local, Term
from strictlens.analysis.solvers.depth_first import OutOfSteps
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.program import Part, Program
from strictlens.analysis.strictness.running import Running
from strictlens.analysis.strictness.subjects import (
    Assumed,
    assumable,
    assumable_among,
    assumable_monads,
    dictionary_values,
    running_of,
)
from strictlens.analysis.strictness.values import BOTTOM, TOP, Value, Values

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document

# The values of some parameters and pattern variables. The others may be anything.
Known = Mapping[Local, Value]


def diverges(document: Document, definition: Definition, function: Local) -> bool:
    """Whether no call of it returns, be that for a hang or for an error."""
    span = document.span(function.site)
    return any(one.diverges and one.span == span for one in document.functions(definition))


class Questions:
    """A question that runs out of steps is answered "anything"."""

    def __init__(
        self, document: Document, program: Program, assumed: Assumed = (), machine: Machine | None = None
    ) -> None:
        self.document, self.program, self._assumed = document, program, assumed
        self._machine = machine or document.workspace.machine()
        self._machine.start_afresh()
        self._dictionaries: dict[Part, Values] = {}

    def assuming(self, assumed: Assumed | None = None) -> Questions:
        """The same questions under the assumptions of a conditional claim; by default, all of them."""
        if assumed is None:
            own = [parameter for part in self.program.parts.values() for parameter in part.own]
            assumed = assumable_among(self.program, own)
        return Questions(self.document, self.program, assumed, self._machine)

    def assuming_monads(self, binding: Binding) -> Questions:
        """The same questions under all the assumptions of a conditional claim about a run of a function."""
        part = self.program.part(binding.local)
        monads = [one for group in assumable_monads(self.program, part) for one in group]
        return self.assuming([*assumable(self.program, part), *monads])

    def running(self, binding: Binding) -> Running | None:
        """How the result of a function is run. So are the statements and branches that make it up."""
        return running_of(self.program, binding, self._assumed)

    def value(
        self,
        subject: Local | Term,
        arguments: Values = (),
        known: Known | None = None,
        running: Running | None = None,
    ) -> Value:
        """Of a term, or of a variable of `let` or `where`, or of the definition by its variable.

        With `running`, it is the outcome of a run of that value.
        """
        part = self.program.part(subject)
        captured = tuple([known.get(local, TOP) if known else TOP for local in part.captured])
        if part not in self._dictionaries:
            wanted = part.enclosing + part.own
            self._dictionaries[part] = dictionary_values(self._machine, self.program, wanted, self._assumed)
        passed = self._dictionaries[part]
        try:
            return self._machine.call(
                part.symbol, captured + passed + arguments, self.document.workspace.budget, running
            )
        except OutOfSteps:
            return TOP

    def undefined(
        self,
        subject: Local | Term,
        arguments: Values = (),
        known: Known | None = None,
        running: Running | None = None,
    ) -> bool:
        return self.value(subject, arguments, known, running) is BOTTOM
