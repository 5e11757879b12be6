"""Finds what needs the end of an infinite list."""

from __future__ import annotations

import re

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Apply, Binding, Global, Local, PatternBinding, Term, free_locals
from strictlens.analysis.engine.graphs import reachable
from strictlens.analysis.engine.queries import query
from strictlens.analysis.explain.names import called
from strictlens.analysis.findings.hangs.proofs import Hang, Proofs
from strictlens.analysis.findings.hangs.recursion import RecursiveGroup, cycle_of, results
from strictlens.analysis.modules.members import NIL
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.claims import is_list
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.strictness.values import BOTTOM, INFINITE, TOP, flattened
from strictlens.analysis.types.representation import split_function
from strictlens.analysis.types.toplevel import scheme, stated_scheme

# These only say where to look. The proof comes from their models.
_ENDLESS = frozenset(["repeat", "iterate", "iterate'", "cycle", "enumFrom", "enumFromThen", "unfoldr", "fix"])
_OPEN_RANGE = re.compile(r"\.\.\s*\]")


def may_have_endless_list(program: Program, cycles: dict[Local, RecursiveGroup]) -> bool:
    definition = program.definition
    return (
        # A range is no reference, so it is told by its text.
        any(_OPEN_RANGE.search(site.chunk.text, site.start, site.end) for site in definition.extent)
        or any(map(_may_be_endless, definition.references))
        or any(_is_endless(program, cycles, local) for local in cycles)
    )


def find_endless_lists(proofs: Proofs, cycles: dict[Local, RecursiveGroup]) -> None:
    _Search(proofs, cycles).source_in_binding(proofs.program.definition.binding)


class _Search:
    def __init__(self, proofs: Proofs, cycles: dict[Local, RecursiveGroup]) -> None:
        self._proofs, self._cycles = proofs, cycles
        self._sources: dict[Binding | PatternBinding, Term | None] = {}

    def source_in_binding(self, binding: Binding | PatternBinding) -> Term | None:
        if binding not in self._sources:
            self._sources[binding] = None
            self._sources[binding] = self._source(binding.body)
        return self._sources[binding]

    def _source(self, term: Term) -> Term | None:
        """Where an infinite list comes from that the term may give. Hangs are reported on the way."""
        match term:
            case core.Global():
                return term if _may_be_endless(term.entity) else None
            case core.Use():
                inner = self.source_in_binding(term.local.binding) if term.local.binding else None
                return term if _is_endless(self._proofs.program, self._cycles, term.local) else inner
            case Apply():
                return self._source_of_call(term)
            case core.Let():
                for binding in term.bindings:
                    self.source_in_binding(binding)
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
        value = self._proofs.usual.value(call) if source else TOP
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
                message = "This never returns: the function needs its own result first."
                self._proofs.found.append(Hang(call.site, message))
        return None

    def _starts_to_hang(self, term: Term) -> bool:
        return not self._proofs.is_explained(term.site) and self._proofs.hangs(term)

    def _is_infinite(self, term: Term) -> bool:
        return flattened(self._proofs.patient.value(term)) is INFINITE

    def _report_list(self, term: Apply | core.Case, origin: Term) -> None:
        message = f"This never returns: {called(term) or 'it'} needs the end of a list that has none."
        self._proofs.found.append(
            Hang(term.site, message, ((origin.site, "The infinite list comes from here."),))
        )


def _is_endless(program: Program, cycles: dict[Local, RecursiveGroup], local: Local) -> bool:
    """Whether a variable of `let` or `where` may be, or give, an infinite list."""
    if local.binding is None or local not in cycles or _has_plain_exit(local.binding.body):
        return False
    return is_list(split_function(type_in(program, local))[1])


def _has_plain_exit(body: Term) -> bool:
    """Whether some branch gives a parameter, or a list that is written out."""
    return any(
        isinstance(one, core.ListOf | core.Text)
        or (isinstance(one, core.Construct) and one.constructor == NIL)
        or (isinstance(one, core.Use) and one.local.binding is None)
        for one in results(body)
    )


def _may_be_endless(entity: Entity) -> bool:
    """Whether it may make an infinite list out of nothing that is infinite."""
    if entity.in_library:
        return entity.name in _ENDLESS
    return _gives_open_list(entity) and _leads_to_source(entity)


@query
def _gives_open_list(entity: Entity) -> bool:
    type = (stated_scheme(entity) or scheme(entity)).body
    definition = lowered(entity) if is_list(split_function(type)[1]) else None
    return definition is not None and not _has_plain_exit(definition.binding.body)


@query
def _leads_to_source(entity: Entity) -> bool:
    def open_lists(one: Entity) -> list[Entity]:
        definition = lowered(one)
        used = definition.references if definition else ()
        return [other for other in used if not other.in_library and _gives_open_list(other)]

    return any(_is_source(one) for one in reachable([entity], open_lists))


@query
def _is_source(entity: Entity) -> bool:
    definition = lowered(entity)
    assert definition is not None
    return bool(cycle_of(entity)) or any(
        (isinstance(part, Global) and part.entity.in_library and part.entity.name in _ENDLESS)
        or (isinstance(part, Binding) and part.local in free_locals(part) and not _has_plain_exit(part.body))
        for part in core.walk(definition.binding)
    )
