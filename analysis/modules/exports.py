"""A module's own names, and an index of its export list."""

from __future__ import annotations

from typing import Literal, NamedTuple

from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.imports import header, module_name
from strictlens.analysis.modules.library import LibraryModule
from strictlens.analysis.modules.module import Entity, Module, index_keys
from strictlens.analysis.modules.unseen import Odds, Unseen
from strictlens.analysis.modules.user import UserModule
from strictlens.analysis.syntax import tree

Namespace = Literal["value", "type"]


class ItemIndex(NamedTuple):
    """An import or export list, by what its items mention."""

    named: dict[tuple[str, str], list[tree.Item]]
    # The items `T(..)`.
    families: list[tree.Item]
    modules: list[tree.Item]


def index_items(items: list[tree.Item], hiding: bool = False) -> ItemIndex:
    index = ItemIndex({}, [item for item in items if item.all_members], [])
    for item in items:
        if item.kind == "module":
            index.modules.append(item)
            continue
        keys = [(item.kind, item.name)]
        # A member of a class may be an associated type.
        keys += [(namespace, name) for name in item.members or () for namespace in ("value", "type")]
        if hiding and item.kind == "type" and item.members is None:
            keys.append(("value", item.name))
        for key in keys:
            index.named.setdefault(key, []).append(item)
    return index


@query
def export_list(module: Module) -> ItemIndex | None:
    head = header(module)
    return index_items(head.exports) if head and head.exports is not None else None


def spelled_module(item: tree.Item) -> str:
    return f"{item.qualifier}.{item.name}" if item.qualifier else item.name


def declared(module: Module, namespace: Namespace, name: str) -> Entity | None:
    if namespace == "type":
        found = module.entries("type", name)
    else:
        found = module.entries("binding", name) or module.entries("member", name)
        if not found and module.database is None:
            found = module.entries("signature", name)
    return module.entity(namespace, name) if found else None


@query
def own_names(module: Module) -> frozenset[str]:
    """Of both namespaces."""
    assert isinstance(module, UserModule | LibraryModule)
    return module.names()


@query
def generated(module: Module) -> Unseen | None:
    """The suspicion that falls on any name if the module has a splice."""
    if not module.entries("anything"):
        return None
    return Unseen(f"a splice or macro in `{module_name(module)}` may define it", Odds.SPLICE)


@query
def family(entity: Entity) -> str | None:
    """The type or class that a constructor, field, method or associated type belongs to."""
    role: Literal["member", "type"] = "member" if entity.kind == "value" else "type"
    for _, declaration in entity.module.entries(role, entity.name) if entity.owner is None else ():
        if isinstance(declaration, tree.DataDeclaration | tree.ClassDeclaration):
            return declaration.name if role == "member" or declaration.name != entity.name else None
    return None


@query
def members(owner: Entity) -> frozenset[str] | None:
    """What `T(..)` stands for. None where others may add to it, as for a data family."""
    found = [declaration for _, declaration in owner.module.entries("type", owner.name)]
    if any(isinstance(one, tree.UnknownDeclaration) or family(owner) for one in found):
        return None
    keys = (key for one in found for key in index_keys(one))
    return frozenset(key[1] for key in keys if key[0] in ("member", "type") and key != ("type", owner.name))


def is_left_out(entity: Entity) -> bool:
    entries = entity.module.entries("binding", entity.name)
    return any(isinstance(entry.declaration, tree.UnknownDeclaration) for entry in entries)
