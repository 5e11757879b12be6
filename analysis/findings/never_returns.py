"""The `never-returns` diagnostic. It marks where a hang starts, and not everything that it spreads to."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Apply, Binding, Local, PatternBinding, Site, Term
from strictlens.analysis.explain.names import called
from strictlens.analysis.facts import Diagnostic, Note
from strictlens.analysis.findings.candidates import Candidates, may_be_endless
from strictlens.analysis.modules.library import base_type, base_value
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.questions import Questions, diverges
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.strictness.values import BOTTOM, EMPTY, INFINITE, TOP, Value, Values, flattened
from strictlens.analysis.types.representation import Applied, split_function

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

_IO, _CYCLE = base_type("IO"), base_value("cycle")


def hangs(document: Document, seen: Candidates) -> list[Diagnostic]:
    return _Search(document, seen).run()


def _cycle_goes_on(symbol: Entity, arguments: Values) -> Value | None:
    """That `cycle []` is an error must not hide that every other cycle is infinite."""
    is_open = symbol is _CYCLE and len(arguments) == 1 and arguments[0] not in (BOTTOM, EMPTY)
    return INFINITE if is_open else None


class _Search:
    def __init__(self, document: Document, seen: Candidates) -> None:
        self._document, self._seen, self._program = document, seen, seen.program
        self._found: dict[Site, Diagnostic] = {}
        self._sources: dict[Binding | PatternBinding, Term | None] = {}

    @cached_property
    def _usual(self) -> Questions:
        return Questions(self._document, self._program)

    @cached_property
    def _patient(self) -> Questions:
        """Here an error is a result like any other, so only a real hang is undefined."""
        machine = Machine(self._document.workspace.machine().database, TOP, _cycle_goes_on)
        return Questions(self._document, self._program, machine=machine)

    def _hangs(self, subject: Local | Term, arguments: Values = ()) -> bool:
        return self._usual.undefined(subject, arguments) and self._patient.undefined(subject, arguments)

    def run(self) -> list[Diagnostic]:
        seen = self._seen
        if seen.has_endless_list:
            self._source_in_binding(self._program.definition.binding)
        # An inner loop comes first, since it explains why those around it hang.
        for local in reversed(seen.cycles):
            extent = self._program.extent_of(seen.binding(local))
            is_explained = any(site.contains(found) for site in extent for found in self._found)
            if not is_explained and self._loops(local):
                self._report_loop(local)
        return list(self._found.values())

    def _loops(self, local: Local) -> bool:
        parameters, result = split_function(type_in(self._program, local))
        if isinstance(result, Applied) and result.head is _IO:
            return False
        if parameters and not diverges(self._document, self._program.entity, local):
            return False
        return self._hangs(local, (TOP,) * len(parameters))

    def _report_loop(self, local: Local) -> None:
        cycle, binding = self._seen.cycles[local], self._seen.binding(local)
        uses = [part for part in core.walk(binding.body) if core.referent(part) in cycle]
        if split_function(type_in(self._program, local))[0]:
            message = f"No call of `{local.name}` returns: each one needs the result of another."
        else:
            message = f"`{local.name}` never has a value: it needs its own value first."
            if local.binding and len(cycle) == 1:
                message += " In its own definition, the name does not mean an earlier variable."
        self._report(local.site, message, [(use.site, "The loop goes on here.") for use in uses[:3]])

    def _report(self, site: Site, message: str, notes: list[tuple[Site, str]]) -> None:
        span = self._document.span
        self._found[site] = Diagnostic(
            "never-returns",
            "warning",
            span(site),
            message,
            self._program.entity.name,
            tuple(Note(span(place), text) for place, text in notes),
        )

    def _source_in_binding(self, binding: Binding | PatternBinding) -> Term | None:
        if binding not in self._sources:
            self._sources[binding] = None
            self._sources[binding] = self._source(binding.body)
        return self._sources[binding]

    def _source(self, term: Term) -> Term | None:
        """Where an infinite list comes from that the term may give. Hangs are reported on the way."""
        match term:
            case core.Global():
                return term if may_be_endless(term.entity) else None
            case core.Use():
                inner = self._source_in_binding(term.local.binding) if term.local.binding else None
                return term if self._seen.may_be_endless(term.local) else inner
            case Apply():
                return self._source_of_call(term)
            case core.Let():
                for binding in term.bindings:
                    self._source_in_binding(binding)
                return self._source(term.body)
            case core.Case():
                origin = self._source(term.subject)
                sources = [self._source(clause.body) for clause in term.clauses]
                if (
                    origin
                    and not term.falls
                    and self._starts_to_hang(term)
                    and self._is_infinite(term.subject)
                ):
                    self._report_list(term, origin)
                return next(filter(None, sources), origin)
        inside = [part.body if isinstance(part, core.Clause) else part for part in core.children(term)]
        return next(filter(None, [self._source(part) for part in inside if isinstance(part, Term)]), None)

    def _source_of_call(self, call: Apply) -> Term | None:
        own, *given = [self._source(part) for part in (call.function, *call.arguments)]
        source = (
            call if own and isinstance(call.function, core.Global) else own or next(filter(None, given), None)
        )
        value = self._usual.value(call) if source else TOP
        if value is not BOTTOM:
            return None if value is TOP else source
        if self._starts_to_hang(call):
            lists = (
                origin
                for one, origin in zip(call.arguments, given, strict=True)
                if origin and self._is_infinite(one)
            )
            if origin := next(lists, None):
                self._report_list(call, origin)
            elif isinstance(call.function, core.Global) and call.function.entity.name == "fix":
                self._report(call.site, "This never returns: the function needs its own result first.", [])
        return None

    def _starts_to_hang(self, term: Term) -> bool:
        return not any(term.site.contains(site) for site in self._found) and self._hangs(term)

    def _is_infinite(self, term: Term) -> bool:
        return flattened(self._patient.value(term)) is INFINITE

    def _report_list(self, term: Apply | core.Case, origin: Term) -> None:
        message = f"This never returns: {called(term) or 'it'} needs the end of a list that has none."
        self._report(term.site, message, [(origin.site, "The infinite list comes from here.")])
