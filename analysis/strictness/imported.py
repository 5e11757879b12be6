"""Spares the reading of an imported function where a call of it can tell next to nothing.

If no argument has an undefined part, a call matters only when it fails anyway, or gives a function. The
signature shows both, since what always fails has a type such as `a` or `IO a`. Other calls may give anything.

That function may be an action in a monad of the user's, which is worth following while it is small. One that
reaches much of its package would have each question walk through all of that, and run out of steps.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.members import class_of, constructors
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness import runs
from strictlens.analysis.strictness.claims import IO
from strictlens.analysis.strictness.closures import is_whole
from strictlens.analysis.strictness.runs import MACHINE, Caller, Code, Frame, Run
from strictlens.analysis.strictness.values import TOP, Dictionary, Value, Values
from strictlens.analysis.types.representation import Applied, split_function
from strictlens.analysis.types.toplevel import stated_scheme

_MOST_DEFINITIONS = 20


def call_imported(callee: Entity, dictionaries: Sequence[Run], arguments: Sequence[Run]) -> Run:
    if not _gives_plain_data(callee, len(arguments)):
        return runs.call(_gate(callee) if _has_a_gate(callee) else callee, [*dictionaries, *arguments])
    values = runs.gather([*dictionaries, *arguments])

    def run(frame: Frame) -> Value:
        given = values(frame)
        result: Value = TOP if all(map(is_whole, given)) else frame[MACHINE].value((callee, given))
        return result

    return run


def _gives_plain_data(callee: Entity, count: int) -> bool:
    """Only the library's types count, since the user's may change while the caller stays as it is."""
    scheme = stated_scheme(callee) if callee.kind == "value" else None
    parameters, result = split_function(scheme.body) if scheme else ([], None)
    if len(parameters) != count or not isinstance(result, Applied):
        return False
    if result.head is IO:
        return all(isinstance(one, Applied) for one in result.arguments)
    if not (count and isinstance(result.head, Entity) and result.head.in_library):
        return False
    return all(one.form != "newtype" for one in constructors(result.head))


def _has_a_gate(callee: Entity) -> bool:
    if callee.kind != "value":
        return False
    if callee.module.entries("binding", callee.name):
        return _arity(callee) is not None
    return class_of(callee) is not None


def _gate(callee: Entity) -> Entity:
    """A symbol of its own, so that an edit to what the callee reaches is seen by all who call it."""
    return callee.child("gate", "")


def gate_code(gate: Entity) -> Code:
    callee = gate.parent
    if callee.kind == "value" and class_of(callee):
        return partial(_to_instance, callee)
    arity = _arity(callee)
    if arity is None or not _is_far_reaching(callee):
        return lambda machine, given: machine.value((callee, given))

    def code(machine: Caller, given: Values) -> Value:
        if len(given) < arity:
            return machine.closure(gate, given)
        return TOP if all(map(is_whole, given)) else machine.value((callee, given))

    return code


def _to_instance(method: Entity, machine: Caller, given: Values) -> Value:
    of = given[0] if given else None
    if not isinstance(of, Dictionary) or of.instance.in_library:
        return machine.value((method, given))
    return machine.value((_gate(of.instance.child("method", method.name)), of.context + given[1:]))


def _arity(callee: Entity) -> int | None:
    """With its dictionaries. None unless its signature ends in a type that is not the caller's choice."""
    scheme = stated_scheme(callee)
    parameters, result = split_function(scheme.body) if scheme else ([], None)
    if (
        scheme
        and isinstance(result, Applied)
        and all(isinstance(one, Applied) for one in result.arguments[-1:])
    ):
        return len(scheme.constraints) + len(parameters)
    return None


@query
def _is_far_reaching(callee: Entity) -> bool:
    found, seen = [callee], {callee}
    for one in found:
        definition = lowered(one)
        new = [other for other in (definition.references if definition else ()) if other not in seen]
        seen.update(new)
        found += [other for other in new if not other.in_library]
        if len(found) > _MOST_DEFINITIONS:
            return True
    return False
