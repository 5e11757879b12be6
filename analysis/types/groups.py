"""The top-level definitions that must be inferred together: those without a signature that use each other."""

from __future__ import annotations

from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.engine.graphs import components
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.imports import in_sight
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.user import UserModule


class _Found:
    """The groups found so far. It is equal only to itself, so a new one makes every group be asked again."""

    def __init__(self) -> None:
        self.groups: dict[Entity, tuple[Entity, ...]] = {}


def _is_editable(module: Module) -> bool:
    return isinstance(module, UserModule) and module.editable


@query
def _found(module: Module) -> _Found:
    for one in in_sight(module, _is_editable):
        one.depend_on_text()
    return _Found()


@query
def _is_unsigned(entity: Entity) -> bool:
    module, name = entity.module, entity.name
    if entity.kind != "value" or module.entries("signature", name) or module.entries("member", name):
        return False
    return bool(module.entries("binding", name))


@query
def _unsigned_references(entity: Entity) -> tuple[Entity, ...]:
    definition = lowered(entity)
    references = definition.references if definition else ()
    return tuple([one for one in references if one.module is entity.module and _is_unsigned(one)])


@query
def binding_group(entity: Entity) -> tuple[Entity, ...]:
    """Only what the entity leads to is searched, so that an edit does not cost the whole module."""
    if not _is_unsigned(entity):
        return (entity,)
    groups = _found(entity.module).groups
    if entity not in groups:
        for group in components([entity], lambda e: [r for r in _unsigned_references(e) if r not in groups]):
            groups.update(dict.fromkeys(group, tuple(sorted(group, key=lambda member: member.name))))
    return groups[entity]
