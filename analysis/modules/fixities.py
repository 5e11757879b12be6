"""The fixity of an operator."""

from __future__ import annotations

from typing import NamedTuple

from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.syntax import tree


class Fixity(NamedTuple):
    associativity: str
    precedence: int


DEFAULT_FIXITY = Fixity("infixl", 9)


def fixity_among(declarations: list[tree.Declaration], name: str) -> Fixity | None:
    """None if a declaration that is left out may give the name a fixity."""
    left_out = False
    for declaration in declarations:
        if isinstance(declaration, tree.FixityDeclaration) and name in declaration.names:
            return Fixity(declaration.associativity, declaration.precedence)
        left_out |= isinstance(declaration, tree.UnknownDeclaration) and name in declaration.values
    return None if left_out else DEFAULT_FIXITY


@query
def fixity(entity: Entity) -> Fixity | None:
    if entity.name == ":":
        return Fixity("infixr", 5)
    declarations: list[tree.Declaration] = []
    for _, one in entity.module.entries("fixity", entity.name) + entity.module.entries(
        "binding", entity.name
    ):
        declarations += one.body if isinstance(one, tree.ClassDeclaration) else [one]
    return fixity_among(declarations, entity.name)
