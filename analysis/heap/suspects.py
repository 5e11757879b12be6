"""A cheap test of whether a definition is worth running. It goes by types, and knows no function by name."""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Binding, Local
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.library import base_type, base_value
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.types.representation import (
    LIST,
    Applied,
    Bound,
    Scheme,
    Type,
    constructor_of,
    leaves,
    split_function,
)
from strictlens.analysis.types.toplevel import stated_scheme

_UNIT, _PAIR, _MAYBE = Applied(base_type("()")), base_type("(,)"), base_type("Maybe")
# What a `do` block is made of.
_SEQUENCING = (base_value(">>="), base_value(">>"))
# How many calls away a loop, or an update of a place, is still seen.
_REACH = 3

# A call that can be run by itself, or None for the whole definition.
Focus = core.Term | None


def is_main(program: Program) -> bool:
    return program.entity.name == "main" and program.entity.owner is None


def is_suspect(entity: Entity) -> bool:
    return bool(suspects(entity))


@query
def suspects(entity: Entity) -> tuple[Focus, ...]:
    """The parts of a definition in which a leak may start."""
    program = program_of(entity)
    if program is None or not program.definition.extent or program.inferred.typing.mismatch:
        return ()
    used = program.definition.references
    loops = [one for one in _recursive_functions(program) if _may_pile_up(one, program)]
    if is_main(program) or entity in loops or any(map(_writes_a_reference, used)):
        return (None,)
    names = {one for one in used if one is not entity and _threads(one)}
    if any(map(_gives_a_stream, names)):
        return (None,)
    if any(_loops(one, _REACH) for one in used if one.in_library) and any(
        _updates(one, _REACH) for one in used
    ):
        names |= {one for one in used if one.in_library and _loops(one, _REACH)}
    found: dict[object, Focus] = {one: core.Use(one.site, one) for one in loops if isinstance(one, Local)}
    for part in core.walk(program.definition.binding) if names else ():
        head = part.function if isinstance(part, core.Apply) else part
        if isinstance(part, core.Term) and core.referent(head) in names:
            found.setdefault(head, part)
    return tuple([one for one in found.values() if one is None or not _only_rearranges(one, None)])


def local_loops(entity: Entity) -> list[core.Use]:
    """Those of the suspects that are local functions."""
    program = program_of(entity)
    loops = [one for one in _recursive_functions(program) if isinstance(one, Local)] if program else []
    return [core.Use(one.site, one) for one in loops if program and _may_pile_up(one, program)]


def _only_rearranges(part: core.Node, home: Entity | None) -> bool:
    """Whether it suspends nothing but calls of `home`, as does inserting into a tree. Those form no chain."""
    if isinstance(part, core.Global):
        return part.entity is home or (home is None and _is_rearrangement(part.entity))
    if isinstance(part, core.Use):
        return part.local.binding is None
    if isinstance(part, core.Let | core.Case | core.ListOf | core.View | core.Lazy):
        return False
    for one in part.arguments if isinstance(part, core.Apply) else ():
        recurs = home is not None and isinstance(one, core.Apply) and core.referent(one.function) is home
        if not (recurs or _is_plain(one)):
            return False
    # What a condition suspends is gone with its answer.
    return all(_only_rearranges(one, home) for one in core.children(part)[isinstance(part, core.If) :])


@query
def _is_rearrangement(entity: Entity) -> bool:
    definition = None if entity.in_library else lowered(entity)
    return definition is not None and _only_rearranges(definition.binding.body, entity)


@query
def _threads(entity: Entity) -> bool:
    """It is not enough to write to a monad's state, which is carried along only in some loop."""
    scheme = stated_scheme(entity) if carries_a_value(entity) else None
    if scheme is None or _writes(scheme) or _is_in_any_monad(scheme):
        return False
    return entity.in_library or _may_repeat(entity, _REACH)


@query
def _may_repeat(entity: Entity, reach: int) -> bool:
    """Many functions take a step only to apply it once, as a lens does."""
    if entity.in_library:
        return _threads(entity) or _writes_a_reference(entity) or _loops(entity, _REACH)
    if stated_scheme(entity) and not carries_a_value(entity):
        return False
    definition = lowered(entity)
    if definition is None or not definition.extent or not reach:
        return True
    local = [one for one in core.walk(definition.binding) if isinstance(one, Binding)]
    return any(one.local in core.free_locals(one) for one in local) or any(
        _may_repeat(one, reach - 1) for one in definition.references
    )


def _gives_a_stream(entity: Entity) -> bool:
    """Whether its rounds leak is then up to the code that uses the result."""
    scheme = stated_scheme(entity) if entity.in_library else None
    return scheme is not None and constructor_of(split_function(scheme.body)[1]) in (LIST, _PAIR)


def _is_in_any_monad(scheme: Scheme) -> bool:
    parameters, result = split_function(scheme.body)
    return len(parameters) == 1 and isinstance(result, Applied) and isinstance(result.head, Bound)


@query
def _writes_a_reference(entity: Entity) -> bool:
    scheme = stated_scheme(entity) if entity.kind == "value" else None
    return scheme is not None and _writes(scheme) and len(split_function(scheme.body)[0]) > 1


@query
def carries_a_value(entity: Entity) -> bool:
    """As a fold does, or a function that is defined by one, or the update of a place."""
    scheme = stated_scheme(entity) if entity.kind == "value" else None
    if scheme is None:
        return False
    if takes_a_step(scheme) or _writes(scheme):
        return True
    definition = lowered(entity) if entity.in_library else None
    gives_any_type = isinstance(split_function(scheme.body)[1], Bound)
    return bool(definition and gives_any_type and any(map(is_fold, definition.references)))


def is_fold(entity: Entity) -> bool:
    scheme = stated_scheme(entity) if entity.kind == "value" else None
    return scheme is not None and takes_a_step(scheme)


def takes_a_step(scheme: Scheme) -> bool:
    """Whether a parameter is a function from a type of the caller's choice back to that type."""
    for parameter in split_function(scheme.body)[0]:
        given, result = split_function(parameter)
        if any(isinstance(old := _unwrapped(one), Bound) and old in leaves(result) for one in given):
            return True
    return False


def _unwrapped(type: Type) -> Type:
    return type.arguments[0] if isinstance(type, Applied) and type.head is _MAYBE and type.arguments else type


def _writes(scheme: Scheme) -> bool:
    """An action that takes a value of a type which the place, or the monad, also has."""
    parameters, result = split_function(scheme.body)
    if not (parameters and isinstance(result, Applied) and result.arguments[-1:] == (_UNIT,)):
        return False
    related = [type for one in scheme.constraints if len(one.types) > 1 for type in one.types]
    elsewhere = [leaf for type in (*parameters[:-1], result, *related) for leaf in leaves(type)]
    return isinstance(parameters[-1], Bound) and parameters[-1] in elsewhere


@query
def _loops(entity: Entity, reach: int) -> bool:
    """Of a library function that gives an action."""
    scheme = stated_scheme(entity) if entity.kind == "value" else None
    result = split_function(scheme.body)[1] if scheme else None
    definition = lowered(entity) if isinstance(result, Applied) and isinstance(result.head, Bound) else None
    return definition is not None and any(
        one is entity or is_fold(one) or (reach > 0 and _loops(one, reach - 1))
        for one in definition.references
    )


@query
def _updates(entity: Entity, reach: int) -> bool:
    """Whether it is an action that changes a place, or calls one."""
    if entity.in_library:
        scheme = stated_scheme(entity) if carries_a_value(entity) else None
        result = split_function(scheme.body)[1] if scheme else None
        return isinstance(result, Applied) and (isinstance(result.head, Bound) or _UNIT in result.arguments)
    definition = lowered(entity) if entity.kind == "value" and reach > 0 else None
    return definition is not None and any(_updates(one, reach - 1) for one in definition.references)


def _recursive_functions(program: Program) -> list[Local | Entity]:
    """The definition itself, also through a neighbour that calls it back, and its local functions."""
    entity = program.entity
    found: list[Local | Entity] = [entity] * any(
        _calls_back(one, entity) for one in program.definition.references
    )
    for part in program.parts.values():
        local = part.source.local if isinstance(part.source, Binding) else None
        if local and local.name and local.binding:
            neighbours = [one.binding for one in core.free_locals(local.binding) if one.binding]
            if any(local in core.free_locals(one) for one in neighbours):
                found.append(local)
    return found


def _may_pile_up(function: Local | Entity, program: Program) -> bool:
    """Not if it is pure, and gives its next round only what exists already."""
    binding = function.binding if isinstance(function, Local) else program.definition.binding
    assert binding is not None
    for part in core.walk(binding):
        callee = core.referent(part.function) if isinstance(part, core.Apply) else None
        if callee in _SEQUENCING:
            return True
        if isinstance(callee, Local):
            recurs = callee.binding is not None and function in core.free_locals(callee.binding)
        else:
            recurs = isinstance(function, Entity) and callee is not None and _calls_back(callee, function)
        if recurs and isinstance(part, core.Apply) and not all(map(_is_plain, part.arguments)):
            return True
    return False


def _calls_back(callee: Entity, caller: Entity) -> bool:
    if callee is caller:
        return True
    is_neighbour = callee.module is caller.module and callee.kind == "value"
    entries = callee.module.entries("binding", callee.name) if is_neighbour else ()
    definition = lowered(callee) if any(caller.name in one.chunk.mentions for one in entries) else None
    return definition is not None and caller in definition.references


def _is_plain(argument: core.Term) -> bool:
    """It cannot be a new thunk."""
    if isinstance(argument, core.Use):
        return argument.local.binding is None or isinstance(argument.local.binding.body, core.Lambda)
    if isinstance(argument, core.Apply):
        return isinstance(argument.function, core.Construct) and all(map(_is_plain, argument.arguments))
    return isinstance(argument, core.Global | core.Number | core.Text | core.Construct | core.Lambda)
