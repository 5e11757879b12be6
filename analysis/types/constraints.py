"""Solves class constraints: from the dictionaries in scope, from instances, and by defaulting."""

from __future__ import annotations

from strictlens.analysis.engine.graphs import reachable
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.library import base_type
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.instances import choose_instance
from strictlens.analysis.types.representation import (
    DOUBLE,
    INTEGER,
    Applied,
    Evidence,
    InstanceUse,
    Superclass,
    Type,
    Variable,
    Wanted,
    leaves,
    shallow,
)
from strictlens.analysis.types.written import read_type, superclasses

_DEEPEST_INSTANCE = 40
_NUM = base_type("Num")


@query
def ancestry(cls: Entity) -> dict[Entity, tuple[int, ...]]:
    """The class and all its superclasses, each with the positions that lead to it."""
    paths: dict[Entity, tuple[int, ...]] = {cls: ()}
    for one in reachable([cls], superclasses):
        for position, parent in enumerate(superclasses(one)):
            paths.setdefault(parent, (*paths[one], position))
    return paths


def simplify(module: Module, wanted: list[Wanted], depth: int = 0) -> list[Wanted]:
    """Fills in the evidence that can be found, and returns what is still wanted."""
    left = []
    for one in wanted:
        type = shallow(one.type)
        if isinstance(type, Variable):
            one.evidence = _given(one.cls, type)
        elif isinstance(type, Applied) and not type.arguments:
            one.evidence = _plain_instance(module, one.cls, type)
        elif depth < _DEEPEST_INSTANCE and (chosen := choose_instance(module, one.cls, type)):
            instance, values = chosen
            context = [Wanted(cls, values[position]) for cls, position in instance.head.constraints]
            for position in instance.head.foreign:
                make_foreign(values[position])
            one.evidence = InstanceUse(instance.entity, tuple(context))
            left += simplify(module, context, depth + 1)
        if one.evidence is None:
            left.append(one)
    return left


@query
def _plain_instance(module: Module, cls: Entity, type: Applied) -> InstanceUse | None:
    """For a type without arguments, which is by far the most usual."""
    chosen = choose_instance(module, cls, type)
    return InstanceUse(chosen[0].entity, ()) if chosen and not chosen[0].head.constraints else None


def solve(module: Module, cls: Entity, type: Type) -> Wanted:
    wanted = Wanted(cls, type)
    simplify(module, [wanted])
    return wanted


def _given(cls: Entity, variable: Variable) -> Evidence | None:
    for parameter in variable.givens:
        path = ancestry(parameter.cls).get(cls)
        if path is not None:
            evidence: Evidence = parameter
            for position in path:
                evidence = Superclass(evidence, position)
            return evidence
    return None


def make_foreign(type: Type) -> None:
    for leaf in leaves(type):
        if isinstance(leaf, Variable) and not leaf.rigid:
            leaf.foreign = True


def classes_by_variable(wanted: list[Wanted]) -> dict[Variable, list[Entity]]:
    """The fewest classes that imply all that is wanted of each undetermined variable."""
    classes: dict[Variable, dict[Entity, None]] = {}
    for one in wanted:
        type = shallow(one.type)
        if isinstance(type, Variable) and not type.rigid:
            classes.setdefault(type, {})[one.cls] = None
    return {
        variable: [
            cls for cls in own if not any(cls is not other and cls in ancestry(other) for other in own)
        ]
        for variable, own in classes.items()
    }


def apply_defaults(module: Module, wanted: list[Wanted], lowest_level: int) -> list[Wanted]:
    """Gives ambiguous numeric variables their default type, and returns what is still wanted."""
    for one in wanted:
        # An instance that we cannot see might have determined these.
        if not isinstance(shallow(one.type), Variable):
            make_foreign(one.type)
    for variable, classes in classes_by_variable(wanted).items():
        if (
            variable.level >= lowest_level
            and not variable.foreign
            and any(_NUM in ancestry(c) for c in classes)
            # GHC does not default under the user's classes, but one of their instances may fix the type.
            and all(c.in_library for c in classes)
        ):
            fitting = (
                t for t in _default_types(module) if all(choose_instance(module, c, t) for c in classes)
            )
            variable.link = next(fitting, None)
    return simplify(module, wanted)


@query
def _default_types(module: Module) -> tuple[Type, ...]:
    declarations = [entry.declaration for entry in module.entries("default")]
    if not declarations:
        return INTEGER, DOUBLE
    written = declarations[0].types if isinstance(declarations[0], tree.DefaultDeclaration) else []
    types = tuple(read_type(module, one, {}) for one in written)
    return () if any(leaves(type) for type in types) else types
