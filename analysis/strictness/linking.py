"""Finds the code of any symbol: a definition or its part, a constructor, a method, a superclass."""

from __future__ import annotations

from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.members import class_of, constructor, constructors, owner_of
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness import runs
from strictlens.analysis.strictness.compiler import compile_part, with_frame
from strictlens.analysis.strictness.data_types import regular_declaration
from strictlens.analysis.strictness.dictionaries import compile_evidence, select
from strictlens.analysis.strictness.fields import selector_code
from strictlens.analysis.strictness.imported import gate_code
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.runs import FIRST_VARIABLE, MACHINE, Caller, Code
from strictlens.analysis.strictness.values import TOP, Value, Values, dictionary
from strictlens.analysis.types.constraints import solve
from strictlens.analysis.types.heads import Instance
from strictlens.analysis.types.instances import instance
from strictlens.analysis.types.representation import Constraint, Givens, Parameter, substitute
from strictlens.analysis.types.toplevel import UNKNOWN_SCHEME, inferred, stated_scheme, why_skipped
from strictlens.analysis.types.unify import Unifier
from strictlens.analysis.types.written import superclasses


def unknown_code(machine: Caller, arguments: Values) -> Value:
    return TOP


@query
def program_of(entity: Entity) -> Program | None:
    definition = lowered(entity)
    if definition is None or why_skipped(entity):
        return None
    return Program(entity, definition, inferred(entity))


def code_of(symbol: Entity) -> Code:
    """The same object for as long as the symbol's equation stays the same."""
    if symbol.kind != "part":
        return _entity_code(symbol)
    return _part_code(program_of(symbol.parent), symbol)


def _part_code(program: Program | None, symbol: Entity) -> Code:
    part = program.parts.get(symbol) if program else None
    if program is None or part is None:
        return unknown_code
    if part.code is None:
        part.code = compile_part(program, part)
    return part.code


@query
def _entity_code(entity: Entity) -> Code:
    if entity.kind == "gate":
        return gate_code(entity)
    if entity.kind == "method" and (field := entity.parent).kind == "field":
        return lambda machine, given: machine.value((field, given))
    if entity.kind in ("method", "superclass"):
        owner = instance(entity.parent)
        return _instance_code(entity, owner) if owner else unknown_code
    if entity.kind == "value" and (known := constructor(entity)):
        return with_frame(
            entity, known.arity, 0, runs.constructor_body(known, regular_declaration(known.type))
        )
    if entity.kind == "value" and class_of(entity):
        return lambda machine, given: (
            select(machine, given[0], "method", entity.name, given[1:]) if given else TOP
        )
    return _selector_code(entity) or _part_code(program_of(entity), entity)


def _selector_code(field: Entity) -> Code | None:
    record = owner_of(field) if field.kind == "value" else None
    match constructors(record) if record else ():
        case [only] if only.form != "newtype" and field.name in only.labels:
            scheme = stated_scheme(field)
            if scheme and not scheme.constraints:
                position = only.labels.index(field.name)
                return selector_code(only.arity, position, lambda: _part_code(program_of(field), field))
    return None


def _instance_code(entity: Entity, owner: Instance) -> Code:
    """Its first arguments are the dictionaries of the instance's context."""
    count = len(owner.head.constraints)
    if entity.kind == "superclass":
        parents = superclasses(owner.cls)[int(entity.name) :]
        if not parents:
            return unknown_code
        return with_frame(
            entity, count, 0, _solved(owner, parents[0].map(lambda t: substitute(t, owner.types)))
        )
    if owner.representation is not None:
        inherited = _solved(owner, owner.representation)
        return with_frame(
            entity, count, 0, lambda frame: select(frame[MACHINE], inherited(frame), "method", entity.name)
        )
    if stated_scheme(entity) is UNKNOWN_SCHEME:
        return unknown_code
    if lowered(entity):
        return _part_code(program_of(entity), entity)
    default = owner.cls.child("default", entity.name)
    return lambda machine, given: machine.value(
        (default, (dictionary(owner.entity, given[:count]), *given[count:]))
    )


def _solved(owner: Instance, constraint: Constraint) -> runs.Run:
    unifier = Unifier()
    variables, context, _ = unifier.skolemise(owner.head)
    parameters = [Parameter(*one) for one in context]
    cls, types = constraint.map(lambda type: unifier.instantiate(type, variables))
    wanted = solve(
        owner.entity.module, cls, *types, givens=Givens(None, [*zip(context, parameters, strict=True)])
    )
    return compile_evidence(wanted.evidence, lambda one: runs.slot(FIRST_VARIABLE + parameters.index(one)))
