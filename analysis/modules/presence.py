"""Declarations that only some builds have.

Note [Borrowed names]
    #if !MIN_VERSION_base(4,15,0)
    singleton x = [x]
    #endif
    f y = singleton y
`f` is compiled in builds that lack this `singleton`, and there an import must supply the name.
A name that is used only in the builds that declare it needs no such care.
"""

from __future__ import annotations

from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.module import Entity, Role
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.cpp.conditions import ALWAYS, Condition, covers
from strictlens.analysis.syntax.source import Chunk


def _conditions(entity: Entity) -> list[Condition]:
    roles: tuple[Role, ...] = ("type",) if entity.kind == "type" else ("binding", "member")
    return [entry.chunk.condition for role in roles for entry in entity.module.entries(role, entity.name)]


def is_in_every_build(entity: Entity) -> bool:
    return entity.in_library or "CPP" not in entity.module.extensions() or covers(_conditions(entity), ALWAYS)


def is_borrowed(entity: Entity) -> bool:
    """See Note [Borrowed names]."""
    return not is_in_every_build(entity) and _is_used_elsewhere(entity)


@query
def _is_used_elsewhere(entity: Entity) -> bool:
    declared = _conditions(entity)
    return any(
        _uses(chunk, entity.name) and not covers(declared, chunk.condition)
        for chunk in entity.module.mentioning(frozenset([entity.name]))
    )


def _uses(chunk: Chunk, name: str) -> bool:
    match chunk.declarations:
        case [tree.Header(exports=[*items])]:
            return any(item.name == name and item.certain for item in items)
    return not all(isinstance(one, tree.Import) for one in chunk.declarations)
