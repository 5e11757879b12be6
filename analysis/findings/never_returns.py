"""The `never-returns` diagnostic. It marks where a hang starts, and not everything that it spreads to."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.core.terms import Local
from strictlens.analysis.facts import Diagnostic, Note
from strictlens.analysis.findings.hangs.defaults import circular_defaults
from strictlens.analysis.findings.hangs.endless_lists import find_endless_lists, may_have_endless_list
from strictlens.analysis.findings.hangs.knots import arity_of, binding_of, branch_knots, whole_knot
from strictlens.analysis.findings.hangs.proofs import Hang, Proofs
from strictlens.analysis.findings.hangs.recursion import RecursiveGroup, cycle_of, local_cycles, neighbours
from strictlens.analysis.modules.members import class_of
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.questions import diverges

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document


def never_returning(document: Document, definition: Definition) -> list[Diagnostic]:
    program = program_of(definition)
    if program is None or not program.definition.extent:
        return []
    proofs, cycles = Proofs(document, program), local_cycles(program)
    if may_have_endless_list(program, cycles):
        find_endless_lists(proofs, cycles)
    # An inner loop comes first, since it explains why those around it hang.
    for cycle in dict.fromkeys(reversed(cycles.values())):
        members = [one for one in cycle if isinstance(one, Local)]
        _find_knots(proofs, sorted(members, key=lambda one: (one.site.start, one.name)), cycle)
    if cycle := _own_cycle(document, program):
        _find_knots(proofs, [program.definition.binding.local], cycle)
    # Under CPP, several variants may share one text.
    return list(dict.fromkeys(_diagnostic(document, hang, definition.name) for hang in proofs.found))


def never_returning_instances(document: Document) -> list[Diagnostic]:
    return list(dict.fromkeys(_diagnostic(document, hang, None) for hang in circular_defaults(document)))


def _own_cycle(document: Document, program: Program) -> RecursiveGroup:
    """What may lead back to the definition, if there is any cause to ask."""
    entity, root = program.entity, program.definition.binding.local
    is_value = not arity_of(program, root)
    never_returns = not is_value and diverges(document, entity, root)
    if entity.kind == "value":
        if never_returns:
            return cycle_of(entity, None) or _methods_in(program)
        return cycle_of(entity) if is_value else frozenset([entity]).intersection(neighbours(entity))
    # A method reaches itself through its class.
    if never_returns:
        return _methods_in(program) or frozenset(program.definition.references)
    return _methods_in(program) if is_value else frozenset()


def _methods_in(program: Program) -> RecursiveGroup:
    return frozenset(one for one in program.definition.references if class_of(one))


def _find_knots(proofs: Proofs, members: list[Local], cycle: RecursiveGroup) -> None:
    """One mark serves all the variables that are tied together."""
    program, document = proofs.program, proofs.document
    for local in members:
        if proofs.is_explained(*program.extent_of(binding_of(program, local))):
            return
        may_hang = not arity_of(program, local) or diverges(document, program.entity, local)
        if may_hang and (hang := whole_knot(proofs, local, cycle)):
            proofs.found.append(hang)
            return
    for local in members if program.entity.kind == "value" or members[0].binding else ():
        proofs.found += branch_knots(proofs, local, cycle)


def _diagnostic(document: Document, hang: Hang, function: str | None) -> Diagnostic:
    notes = tuple(Note(document.span(site), text) for site, text in hang.notes)
    return Diagnostic("never-returns", "warning", document.span(hang.site), hang.message, function, notes)
