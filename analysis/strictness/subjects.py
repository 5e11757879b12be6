"""Sets a function up for questions: what it captures, and which dictionaries it is given."""

from __future__ import annotations

from collections.abc import Collection

from strictlens.analysis.core.terms import Binding, Local, Term
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.library import base_type
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness import runs
from strictlens.analysis.strictness.claims import Subject
from strictlens.analysis.strictness.dictionaries import compile_evidence
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.monads import by_monad, standard_evidence, standard_monad
from strictlens.analysis.strictness.program import Part, Program
from strictlens.analysis.strictness.running import Running, way_to_run
from strictlens.analysis.strictness.values import TOP, Value, Values
from strictlens.analysis.types.constraints import solve
from strictlens.analysis.types.representation import (
    DOUBLE,
    FOREIGN,
    INT,
    LIST,
    Applied,
    Evidence,
    InstanceUse,
    Parameter,
    Superclass,
    Type,
    Variable,
    replace,
    split_function,
)
from strictlens.analysis.types.toplevel import settled

_FOLDABLE = base_type("Foldable")
_LISTS = Applied(LIST)

Assumed = Collection[Parameter]


@query
def _standard_instance(cls: Entity) -> Evidence | None:
    """What a conditional claim assumes of a library class."""
    types = (_LISTS,) if cls is _FOLDABLE else (INT, DOUBLE)
    return next(filter(None, (solve(cls.module, cls, type).evidence for type in types)), None)


def assumable(program: Program, part: Part) -> list[Parameter]:
    """The dictionaries that are the caller's choice, and about which a claim may be conditional."""
    return assumable_among(program, part.enclosing + part.own)


def assumable_among(program: Program, passed: Collection[Evidence | None]) -> list[Parameter]:
    return [one for one in _chosen(program, passed) if one.cls.in_library and _standard_instance(one.cls)]


def assumable_monads(program: Program, part: Part) -> list[list[Parameter]]:
    """The dictionaries of each monad about which a claim on a run may be conditional."""
    return [
        dictionaries
        for dictionaries in by_monad(_chosen(program, part.enclosing + part.own)).values()
        if all(_in_standard_monad(one, dictionaries) for one in dictionaries)
    ]


def _in_standard_monad(one: Parameter, dictionaries: list[Parameter]) -> Evidence | None:
    return standard_evidence(one.cls, len(one.types), standard_monad(dictionaries))


def _chosen(program: Program, passed: Collection[Evidence | None]) -> list[Parameter]:
    """The dictionaries among them that are the caller's choice."""
    if program.inferred.typing.mismatch:
        return []
    found: dict[Parameter, None] = {}

    def visit(evidence: Evidence | None) -> None:
        if isinstance(evidence, Superclass):
            visit(evidence.of)
        elif isinstance(evidence, InstanceUse):
            for wanted in evidence.context:
                visit(wanted.evidence)
        elif evidence and evidence.actual:
            visit(program.evidence(evidence.actual))
        elif evidence and not evidence.variable.foreign:
            found[evidence] = None

    for evidence in passed:
        visit(evidence)
    return list(found)


def dictionary_values(
    machine: Machine, program: Program, passed: Collection[Evidence | None], assumed: Assumed = ()
) -> Values:
    """The dictionaries that hold in every call, or in every call that meets the assumptions."""
    monads = by_monad(assumed)

    def parameter(one: Parameter) -> runs.Run:
        if one.actual:
            return compile_evidence(program.evidence(one.actual), parameter)
        if one in assumed and one.variable in monads:
            return compile_evidence(_in_standard_monad(one, monads[one.variable]), parameter)
        return compile_evidence(_standard_instance(one.cls), parameter) if one in assumed else runs.top

    def value(evidence: Evidence | None) -> Value:
        run = compile_evidence(evidence, parameter)
        return machine.ask(lambda: run([machine]), None)

    return tuple([value(evidence) for evidence in passed])


def leading_arguments(machine: Machine, program: Program, part: Part, assumed: Assumed = ()) -> Values:
    return (TOP,) * len(part.captured) + dictionary_values(
        machine, program, part.enclosing + part.own, assumed
    )


def type_in(program: Program, what: Local | Term, assumed: Assumed = ()) -> Type:
    """The type of a variable or of a reference."""
    typing = program.inferred.typing
    type = FOREIGN if typing.mismatch else settled(program.inferred, typing.types.get(what, FOREIGN))
    lists = [parameter.variable for parameter in assumed if parameter.cls is _FOLDABLE]
    return replace(type, lambda leaf: _LISTS if leaf in lists else leaf) if lists else type


def running_of(program: Program, binding: Binding, assumed: Assumed = ()) -> Running | None:
    """How the result of a function is run, if it can be."""
    part, result = program.part(binding.local), split_function(type_in(program, binding.local))[1]
    # A local function may be more general than its uses, which tell what its monad is.
    for one in reversed(part.enclosing + part.own):
        if one.actual:
            result = _with(result, one.variable, settled(program.inferred, one.actual.type))
    for variable, dictionaries in by_monad(assumed).items():
        result = _with(result, variable, standard_monad(dictionaries))
    return None if split_function(result)[0] else way_to_run(result)


def _with(type: Type, variable: Variable, value: Type) -> Type:
    return replace(type, lambda leaf: value if leaf is variable else leaf)


def subject_of(
    machine: Machine, program: Program, binding: Binding, arity: int, assumed: Assumed = ()
) -> Subject:
    part = program.part(binding.local)
    parameters, result = split_function(type_in(program, binding.local, assumed))
    parameters += [FOREIGN] * (arity - len(parameters))
    return Subject(part.symbol, leading_arguments(machine, program, part, assumed), tuple(parameters), result)
