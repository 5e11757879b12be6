"""Dictionaries at run time: building them from evidence, and selecting from them."""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.modules.library import BASE
from strictlens.analysis.modules.module import Kind
from strictlens.analysis.strictness import runs
from strictlens.analysis.strictness.runs import MACHINE, Caller, Run
from strictlens.analysis.strictness.values import TOP, Dictionary, Value, Values, dictionary
from strictlens.analysis.types.representation import Evidence, InstanceUse, Parameter, Superclass

# Any instance of a class. Its context holds the dictionaries of the superclasses.
SUPERCLASSES_ONLY = BASE.entity("instance", "")


def select(machine: Caller, of: Value, kind: Kind, name: str, arguments: Values = ()) -> Value:
    """A method or a superclass. Nothing is known about those of an unknown dictionary."""
    if not isinstance(of, Dictionary):
        return TOP
    if of.instance is SUPERCLASSES_ONLY:
        return of.context[int(name)] if kind == "superclass" and int(name) < len(of.context) else TOP
    return machine.value((of.instance.child(kind, name), of.context + arguments))


def compile_evidence(evidence: Evidence | None, parameter: Callable[[Parameter], Run]) -> Run:
    match evidence:
        case InstanceUse(instance, ()):
            return runs.constant(dictionary(instance, ()))
        case InstanceUse(instance, context):
            values = runs.gather([compile_evidence(one.evidence, parameter) for one in context])
            return lambda frame: dictionary(instance, values(frame))
        case Superclass(of, position):
            subclass, name = compile_evidence(of, parameter), str(position)
            return lambda frame: select(frame[MACHINE], subclass(frame), "superclass", name)
        case Parameter():
            return parameter(evidence)
    return runs.top
