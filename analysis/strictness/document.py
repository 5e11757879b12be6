"""One open text, and the questions that can be asked about it. Private."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable
from typing import Protocol

from strictlens.analysis.core.definitions import definitions_in, lowered
from strictlens.analysis.core.terms import Site
from strictlens.analysis.facts import Function, Source, Span
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.user import UserModule
from strictlens.analysis.strictness.functions import analyse_definition
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.written import with_written

# A top-level binding, or a method of a class or instance. Good until the workspace next changes.
Definition = Entity


class Host(Protocol):
    """What a document needs of the workspace that holds it."""

    budget: int
    lists_fixes: bool
    work: Counter[str]

    @property
    def poll(self) -> Callable[[], None]: ...

    def machine(self) -> Machine: ...

    def is_full(self) -> bool: ...

    def make_room(self) -> None: ...

    def release_of(self, module: Module) -> str | None: ...

    def tried(self, document: Document, text: str) -> Document: ...


def chunks_within(starts: list[int], within: Span | None) -> slice:
    if within is None:
        return slice(None)
    return slice(max(bisect_right(starts, within.start) - 1, 0), bisect_left(starts, within.end + 1))


class Document:
    loaded: UserModule | None

    def __init__(self, workspace: Host, source: Source, load: Callable[[Source], UserModule]) -> None:
        self.workspace, self.source, self._load = workspace, source, load
        self.start_over()

    @property
    def module(self) -> UserModule:
        """Parsed on first use, since answers that were kept on disk need none."""
        if self.loaded is None:
            self.loaded = self._load(self.source)
        return self.loaded

    def start_over(self) -> None:
        """Lets go of the last machine, and with it of every module that it has seen."""
        self.loaded = None
        self._functions: dict[Definition, list[Function]] = {}
        self._computed_for: object = None

    def span(self, site: Site) -> Span:
        offset = self.module.starts[site.chunk]
        start, end = site.chunk.written(site.start, site.end)
        return Span(offset + start, offset + end)

    def definitions(self, within: Span | None = None) -> list[Definition]:
        """In source order. With `within`, those whose equations or signature may overlap it."""
        parsed = self.module.parsed
        chunks = parsed.chunks[chunks_within(parsed.starts, within)]
        found = dict.fromkeys(entity for chunk in chunks for entity in definitions_in(self.module, chunk))
        return list(found)

    def _sites(self, definition: Definition) -> list[Site]:
        found = lowered(definition)
        return found.extent if found else []

    def is_broken(self, definition: Definition) -> bool:
        signatures = self.module.entries("signature", definition.name) if definition.kind == "value" else ()
        chunks = [site.chunk for site in self._sites(definition)] + [entry.chunk for entry in signatures]
        return any(chunk.problem for chunk in chunks)

    def functions(self, definition: Definition) -> list[Function]:
        """The definition itself, then its local functions."""
        machine, budget = self.workspace.machine(), self.workspace.budget
        state = (machine, machine.database.revision, budget)
        if state != self._computed_for:
            self._functions, self._computed_for = {}, state
        if definition not in self._functions:
            found = analyse_definition(machine, definition, budget, self.span)
            self._functions[definition] = with_written(definition, found)
        return self._functions[definition]
