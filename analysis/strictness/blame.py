"""Finds the gap in a callee that costs a function, itself understood, a claim.

    inner x = unknown x
    outer a = inner a + 1
The text says where `a` may be handed. The machine is then asked whether `outer` would be strict in it
if each function evaluated what it hands to something unknown.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import Lowered, lowered
from strictlens.analysis.engine.queries import query
from strictlens.analysis.facts import Function
from strictlens.analysis.modules.members import class_of, constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.depth_first import OutOfSteps
from strictlens.analysis.strictness.document import Definition, Document
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.subjects import subject_of
from strictlens.analysis.strictness.values import BOTTOM, TOP, Value, Values, placed

_MOST_HANDOVERS = 30
# So many arguments are followed beyond those that a definition names.
_MOST_IMPLICIT = 4
_Parameter = tuple[Entity, int]


class _Handovers(NamedTuple):
    """Where a definition hands each of its parameters."""

    # Why the receiver is unknown.
    gaps: dict[int, str]
    receivers: dict[int, list[_Parameter]]


def with_blame(document: Document, definition: Definition, functions: list[Function]) -> list[Function]:
    """`functions` are those of the definition."""
    if not functions or functions[0].status != "exact":
        return functions
    first = functions[0]
    arguments = [
        one
        if one.proved.depth or one.conditional or one.when_run or one.unused
        else one._replace(blocked_by=callee_gap(document, definition, len(first.arguments), position))
        for position, one in enumerate(first.arguments)
    ]
    return [first._replace(arguments=tuple(arguments)), *functions[1:]]


def callee_gap(document: Document, definition: Definition, arity: int, position: int) -> str | None:
    """For an argument that is not proved to be evaluated."""
    program, suspect = program_of(definition), _nearest_gap((definition, position))
    if program is None or suspect is None:
        return None
    usual = document.workspace.machine()
    if _hopeful not in usual.database.scratch:
        usual.database.scratch[_hopeful] = usual.with_oracle(_hopeful)
    machine: Machine = usual.database.scratch[_hopeful]
    machine.start_afresh()
    subject = subject_of(machine, program, program.definition.binding, arity)

    def undefined(arguments: Values) -> bool:
        return machine.call(subject.symbol, subject.leading + arguments, document.workspace.budget) is BOTTOM

    try:
        return (
            suspect if undefined(placed(arity, position, BOTTOM)) and not undefined((TOP,) * arity) else None
        )
    except OutOfSteps:
        return None


def _nearest_gap(start: _Parameter) -> str | None:
    pending = list(_handovers(start[0]).receivers.get(start[1], ()))
    for entity, position in pending:
        found = _handovers(entity)
        if position in found.gaps:
            return f"it reaches `{entity.name}`, where {found.gaps[position]}"
        if len(pending) < _MOST_HANDOVERS:
            pending += [one for one in found.receivers.get(position, ()) if one not in pending]
    return None


def _hopeful(symbol: Entity, arguments: Values) -> Value | None:
    if symbol.kind != "value" or symbol.in_library or BOTTOM not in arguments:
        return None
    gaps, program = _handovers(symbol).gaps, program_of(symbol)
    given = arguments[len(program.parts[symbol].own) :] if program else arguments
    return BOTTOM if any(one is BOTTOM and i in gaps for i, one in enumerate(given)) else None


@query
def _handovers(entity: Entity) -> _Handovers:
    found, definition = _Handovers({}, {}), lowered(entity)
    if definition is None or definition.skipped:
        if definition or not (class_of(entity) or constructor(entity)):
            reason = definition.skipped if definition else "its declaration is not understood"
            found.gaps.update(dict.fromkeys(range(_MOST_IMPLICIT), f"the definition is left out ({reason})"))
        return found
    if not definition.gaps and all(one.in_library for one in definition.references):
        return found
    for position, callee, index in _arguments(definition):
        if isinstance(callee, core.Global):
            found.receivers.setdefault(position, []).append((callee.entity, index))
        elif reason := next((gap.reason for gap in definition.gaps if callee.site.contains(gap.site)), None):
            found.gaps.setdefault(position, reason)
    return found


def _arguments(definition: Lowered) -> Iterator[tuple[int, core.Term, int]]:
    """Each parameter, with each callee of interest in whose argument it occurs, and that argument's index."""
    body = definition.binding.body
    columns = body.columns if isinstance(body, core.Lambda) else []
    positions = {
        one.local: i for i, column in enumerate(columns) for one in column if isinstance(one, core.Bind)
    }
    for term in core.walk(body) if positions else ():
        if isinstance(term, core.Apply) and _is_of_interest(term.function):
            for index, argument in enumerate(term.arguments):
                for local in core.reached_locals(argument):
                    if local in positions:
                        yield positions[local], term.function, index
    for result in [clause.body for clause in body.clauses] if isinstance(body, core.Lambda) else [body]:
        callee, given = (
            (result.function, len(result.arguments)) if isinstance(result, core.Apply) else (result, 0)
        )
        if _is_of_interest(callee):
            yield from ((len(columns) + i, callee, given + i) for i in range(_MOST_IMPLICIT))


def _is_of_interest(callee: core.Term) -> bool:
    return isinstance(callee, core.Unknown) or (
        isinstance(callee, core.Global) and not callee.entity.in_library
    )
