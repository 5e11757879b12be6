"""Chooses a type for each numeric variable that nothing else determines."""

from __future__ import annotations

from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.library import base_type
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.constraints import simplify
from strictlens.analysis.types.instances import choose_instance
from strictlens.analysis.types.reader import read_type
from strictlens.analysis.types.representation import (
    DOUBLE,
    INTEGER,
    Type,
    Variable,
    Wanted,
    leaves,
    make_foreign,
    shallow,
)
from strictlens.analysis.types.unify import Unifier
from strictlens.analysis.types.written import ancestry

_NUM = base_type("Num")


def classes_by_variable(wanted: list[Wanted]) -> dict[Variable, list[Entity]]:
    """What is wanted of each undetermined variable. Those in any other constraint become foreign."""
    classes: dict[Variable, dict[Entity, None]] = {}
    for one in wanted:
        type = shallow(one.types[0])
        if len(one.types) > 1 or not isinstance(type, Variable):
            # An instance that we cannot see might have determined them.
            make_foreign(*one.types)
        elif not type.rigid:
            classes.setdefault(type, {})[one.cls] = None
    return {variable: [*own] for variable, own in classes.items()}


def apply_defaults(unifier: Unifier, module: Module, wanted: list[Wanted], lowest_level: int) -> list[Wanted]:
    """Returns what is still wanted."""
    for variable, classes in classes_by_variable(wanted).items():
        if (
            variable.level >= lowest_level
            and not variable.foreign
            and any(_NUM in ancestry(c) for c in classes)
            # GHC does not default under the user's classes, but one of their instances may fix the type.
            and all(c.in_library for c in classes)
        ):
            fitting = (
                t for t in _default_types(module) if all(choose_instance(module, c, (t,)) for c in classes)
            )
            variable.link = next(fitting, None)
    return simplify(unifier, module, wanted)


@query
def _default_types(module: Module) -> tuple[Type, ...]:
    declarations = [entry.declaration for entry in module.entries("default")]
    if not declarations:
        return INTEGER, DOUBLE
    written = declarations[0].types if isinstance(declarations[0], tree.DefaultDeclaration) else []
    types = tuple(read_type(module, one, {}) for one in written)
    return () if any(leaves(type) for type in types) else types
