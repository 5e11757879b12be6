"""The instances that a module sees, and the choice of one for some types."""

from __future__ import annotations

from collections.abc import Sequence

from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.members import instance_source, instance_sources
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.heads import Instance, stated_instance
from strictlens.analysis.types.overlap import declaring, may_be_overlapped
from strictlens.analysis.types.representation import (
    EQUALITY,
    FOREIGN,
    Applied,
    Bound,
    Constraint,
    Type,
    applied,
    constructor_of,
    leaves,
    resolved,
    shallow,
    substitute,
)

_MOST_REDUCTIONS = 100

Matched = dict[int, Type]


@query
def instance(entity: Entity) -> Instance | None:
    stated, source = stated_instance(entity), instance_source(entity)
    if stated and source and stated.representation and isinstance(source.declaration, tree.DataDeclaration):
        return stated._replace(head=stated.head._replace(constraints=_reduced(entity.module, stated)))
    return stated


def _reduced(module: Module, derived: Instance) -> tuple[Constraint, ...]:
    """What its context asks of the variables, once instances have been used."""
    left, seen = [], {Constraint(derived.cls, derived.types)}
    for one in (pending := [*derived.head.constraints]):
        parts = [leaf for type in one.types for leaf in leaves(type)]
        if one in seen or len(seen) > _MOST_REDUCTIONS or not any(isinstance(p, Bound) for p in parts):
            continue
        seen.add(one)
        if chosen := choose_instance(module, one.cls, one.types):
            values = [chosen[1].get(i, FOREIGN) for i in range(len(chosen[0].head.names))]
            for cls, types in chosen[0].head.constraints:
                pending.append(Constraint(cls, tuple([substitute(type, values) for type in types])))
        elif one.cls is not EQUALITY and constructor_of(one.types[-1]) is None:
            left.append(one)
    return tuple(left)


@query
def _by_constructor(module: Module, class_name: str) -> dict[Entity | None, tuple[Instance, ...]]:
    """By their last type. Under None are those where it is a variable, or unknown."""
    found: dict[Entity | None, list[Instance]] = {}
    for entity in instance_sources(module, class_name):
        if one := stated_instance(entity):
            found.setdefault(constructor_of(one.types[-1]), []).append(one)
    return {key: tuple(instances) for key, instances in found.items()}


@query
def _candidates(module: Module, cls: Entity, constructors: tuple[Entity | None, ...]) -> tuple[Instance, ...]:
    homes = [*declaring(module, cls.name), cls.module, *[one.module for one in constructors if one]]
    tables = [_by_constructor(home, cls.name) for home in dict.fromkeys(homes)]
    keys = (constructors[-1], None) if constructors[-1] else None
    return tuple(
        one for table in tables for key in keys or table for one in table.get(key, ()) if one.cls is cls
    )


def candidates(module: Module, cls: Entity, types: Sequence[Type]) -> tuple[Instance, ...]:
    return _candidates(module, cls, tuple([constructor_of(type) for type in types]))


def choose_instance(module: Module, cls: Entity, types: Sequence[Type]) -> tuple[Instance, Matched] | None:
    """The one instance that applies, with the types of its variables; None while that is in doubt."""
    if cls.in_library and not any(map(constructor_of, types)):
        return None
    matches, undecided = [], []
    for candidate in candidates(module, cls, types):
        values: Matched = {}
        verdict = match(candidate.types, types, values)
        if verdict:
            matches.append((candidate, values))
        elif verdict is None:
            undecided.append(candidate)
    best = [
        (candidate, values)
        for candidate, values in matches
        if all(other is candidate or match(other.types, candidate.types, {}) for other, _ in matches)
    ]
    if len(best) != 1 or not all(_excludes(best[0][0], other) for other in undecided):
        return None
    return None if may_be_overlapped(module, best[0][0]) else best[0]


def _excludes(chosen: Instance, other: Instance) -> bool:
    """Whether the other is for a type that we do not know, where the chosen one is for one that we do."""
    pairs = zip(chosen.types, other.types, strict=True)
    return any(theirs is FOREIGN and constructor_of(ours) for ours, theirs in pairs)


def match(patterns: Sequence[Type], types: Sequence[Type], values: Matched) -> bool | None:
    """None if it depends on a type that is not known."""
    verdicts = [_match(pattern, type, values) for pattern, type in zip(patterns, types, strict=True)]
    return False if False in verdicts else None if None in verdicts else True


def _match(pattern: Type, type: Type, values: Matched) -> bool | None:
    type = shallow(type)
    if isinstance(pattern, Bound):
        earlier = values.setdefault(pattern.position, type)
        return True if earlier is type or resolved(earlier) == resolved(type) else None
    if not isinstance(pattern, Applied) or not isinstance(type, Applied):
        return None
    extra = len(type.arguments) - len(pattern.arguments)
    if isinstance(pattern.head, Entity):
        if not isinstance(type.head, Entity):
            return None
        return pattern.head is type.head and not extra and match(pattern.arguments, type.arguments, values)
    if extra < 0:
        return False if isinstance(type.head, Entity) else None
    head = applied(type.head, type.arguments[:extra])
    return match((pattern.head, *pattern.arguments), (head, *type.arguments[extra:]), values)
