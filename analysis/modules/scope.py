"""What a name stands for, through every form of import and export.

Each module has the set of names that it may export, so a name is sought only where it may be.

Note [Names that only some builds have]
    #if OLD
    import Compat (trim)
    #endif
    import Unknown
`trim` is perhaps that of `Compat`, and in the other builds it may be that of `Unknown`. So a `_Perhaps`
stands only if no other source could supply the name. One that every build has settles it, because two
different meanings at once would be an error.
"""

from __future__ import annotations

from typing import NamedTuple

from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.exports import (
    ItemIndex,
    Namespace,
    declared,
    export_list,
    family,
    generated,
    index_items,
    is_left_out,
    members,
    own_names,
    spelled_module,
)
from strictlens.analysis.modules.imports import (
    boot_imports,
    has_implicit_prelude,
    header,
    imported,
    imports,
    module_name,
)
from strictlens.analysis.modules.library import BASE, LibraryModule
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.presence import is_borrowed, is_in_every_build
from strictlens.analysis.modules.unseen import Odds, Unseen, likeliest
from strictlens.analysis.syntax import tree


class _Perhaps(NamedTuple):
    entity: Entity


Resolved = Entity | Unseen | None
_Found = Resolved | _Perhaps


class _Offer(NamedTuple):
    """All the names that something may supply, and the gap through which it may supply any other."""

    names: frozenset[str]
    gap: Unseen | None


class _Supplier(NamedTuple):
    source: tree.Import
    items: ItemIndex | None
    offer: _Offer


def is_built_in(name: str) -> bool:
    return name in ("[]", ":", "->") or name.startswith("(")


@query
def resolve(module: Module, namespace: Namespace, qualifier: str, name: str) -> Resolved:
    """None only if the name is certainly not in scope."""
    if is_built_in(name):
        return BASE.entity(namespace, name)
    return _settled(_in_scope(module, namespace, qualifier, name))


def exported(module: Module, namespace: Namespace, name: str) -> Resolved:
    return _settled(_exported(module, namespace, name))


def _settled(found: _Found) -> Resolved:
    return found.entity if isinstance(found, _Perhaps) else found


def _doubted(found: _Found, certain: bool) -> _Found:
    return _Perhaps(found) if isinstance(found, Entity) and not certain else found


def _combined(found: list[_Found]) -> _Found:
    """See Note [Names that only some builds have]."""
    for one in found:
        if isinstance(one, Entity):
            return one
    gap = likeliest(one for one in found if isinstance(one, Unseen))
    possible = {one for one in found if isinstance(one, _Perhaps)}
    if len(possible) > 1:
        return Unseen("its meaning depends on the build")
    for one in possible:
        # What a model lacks is no other function of the same name than the one that another model has.
        if gap is None or (gap.odds == Odds.SLIGHT and one.entity.in_library):
            return one
    return gap


def _in_scope(module: Module, namespace: Namespace, qualifier: str, name: str) -> _Found:
    is_own = not qualifier or qualifier == module_name(module)
    own = declared(module, namespace, name) if is_own else None
    if own and not is_borrowed(own):
        return own
    found = _among(module, _suppliers(module, qualifier), namespace, name)
    if own:
        return own if found is None else Unseen("in some builds it is defined here, and in others imported")
    return found if isinstance(found, Entity) or not is_own else _combined([found, generated(module)])


def _among(module: Module, suppliers: tuple[_Supplier, ...], namespace: Namespace, name: str) -> _Found:
    found: list[_Found] = []
    for supplier in suppliers:
        if name in supplier.offer.names:
            one = _supplied(module, supplier, namespace, name)
            if isinstance(one, Entity):
                return one
            found.append(one)
    if found and (always := _in_every_prelude(module, suppliers, namespace, name)):
        return always
    for _, items, (names, gap) in suppliers:
        if gap and name not in names and not (items and (namespace, name) in items.named):
            found.append(gap)
    return _combined(found)


def _in_every_prelude(
    module: Module, suppliers: tuple[_Supplier, ...], namespace: Namespace, name: str
) -> Entity | None:
    """Each build has one of the conditional imports of the Prelude, or else the implicit one."""
    preludes = [one for one in suppliers if one.source.module == "Prelude"]
    if not has_implicit_prelude(module) or len(preludes) != sum(
        one.module == "Prelude" for one in imports(module)
    ):
        return None
    found = {_admitted(module, one, namespace, name) for one in preludes}
    only = found.pop() if len(found) == 1 else None
    return only if isinstance(only, Entity) else None


def _supplied(module: Module, supplier: _Supplier, namespace: Namespace, name: str) -> _Found:
    return _doubted(_admitted(module, supplier, namespace, name), supplier.source.certain)


def _admitted(module: Module, supplier: _Supplier, namespace: Namespace, name: str) -> _Found:
    """What the import gives in the builds that have it."""
    source, items, offer = supplier
    if _is_broken(module, source):
        return offer.gap
    naming = items.named.get((namespace, name), []) if items else []
    always_named = any(item.certain for item in naming)
    if always_named if source.hiding else items and not naming and not items.families:
        return None
    other = imported(module, source)
    if isinstance(other, Unseen):
        found: _Found = other
    elif source in boot_imports(module):
        found = _booted(other, namespace, name)
    else:
        found = _exported(other, namespace, name)
    if naming and not source.hiding:
        if isinstance(found, Unseen):
            return found._replace(odds=Odds.NAMED)
        if always_named:
            return _settled(found)
    entity = _settled(found)
    if items is None or not isinstance(entity, Entity):
        return (
            found.at_most(Odds.SLIGHT) if isinstance(found, Unseen) and items and not source.hiding else found
        )
    assert isinstance(other, Module)
    if items.families and family(entity) is None and is_left_out(entity):
        return Unseen(f"`{name}` is left out")
    parents = _parents(other, entity, source in boot_imports(module))
    covering = naming + [item for item in items.families if item.name in parents]
    if not covering:
        return found if source.hiding else None
    if any(item.certain for item in covering):
        return None if source.hiding else found
    return _Perhaps(entity)


def _parents(exporter: Module, entity: Entity, through_boot: bool) -> list[str | None]:
    """An export list may bundle a pattern synonym with a type."""
    index = None if through_boot else export_list(exporter)
    bundling = index.named.get((entity.kind, entity.name), ()) if index else ()
    return [family(entity), *(item.name for item in bundling if entity.name in (item.members or ()))]


def _is_broken(module: Module, source: tree.Import) -> bool:
    return not source.certain and any(
        one is source and chunk.problem for chunk, one in module.entries("import")
    )


def _booted(module: Module, namespace: Namespace, name: str) -> _Found:
    """An hs-boot file declares some of the module's own names. Types may not be inferred round the cycle."""
    own = declared(module, namespace, name)
    if own is None:
        return _boot_gap(module)
    if namespace == "value" and module.entries("binding", name) and not module.entries("signature", name):
        return Unseen(f"it has no signature in `{module_name(module)}`, which is part of an import cycle")
    return _Perhaps(own)


def _boot_gap(module: Module) -> Unseen:
    return Unseen(f"the hs-boot file of `{module_name(module)}` may export it", Odds.SLIGHT)


@query
def _suppliers(module: Module, qualifier: str) -> tuple[_Supplier, ...]:
    return tuple([_supplier(module, source) for source in imports(module) if source.serves(qualifier)])


@query
def _supplier(module: Module, source: tree.Import) -> _Supplier:
    if _is_broken(module, source):
        gap = Unseen(f"the import of `{source.module}` cannot be read", Odds.MODULE)
        return _Supplier(source, None, _Offer(frozenset(), gap))
    items = None if source.items is None else index_items(source.items, source.hiding)
    if items is None or source.hiding:
        return _Supplier(source, items, _offer_through(module, source))
    names, gaps = {name for _, name in items.named}, []
    other = imported(module, source) if items.families else None
    for item in items.families:
        if isinstance(other, Module):
            booted = source in boot_imports(module)
            offer = _family_offer((_booted if booted else _exported)(other, "type", item.name), item)
            names |= offer.names | _bundled(other, item.name)
            gaps.append(offer.gap)
        elif other:
            gaps.append(other.at_most(Odds.SLIGHT))
    return _Supplier(source, items, _Offer(frozenset(names), likeliest(gaps)))


def _bundled(exporter: Module, owner: str) -> set[str]:
    index = export_list(exporter)
    return {
        name
        for item in (index.named.get(("type", owner), ()) if index else ())
        for name in item.members or ()
    }


def _offer_through(module: Module, source: tree.Import) -> _Offer:
    other = imported(module, source)
    if isinstance(other, Unseen):
        return _Offer(frozenset(), other)
    return _Offer(own_names(other), _boot_gap(other)) if source in boot_imports(module) else _offer(other)


def _family_offer(owner: _Found, item: tree.Item) -> _Offer:
    """Of an item `T(..)`."""
    entity = _settled(owner)
    if not isinstance(entity, Entity):
        return _Offer(frozenset(), entity and entity.at_most(Odds.SLIGHT))
    names = members(entity)
    if names is None:
        return _Offer(frozenset(), Unseen(f"the declaration of `{item.name}` is left out", Odds.SLIGHT))
    return _Offer(names, _model_gap(entity.module))


def _model_gap(module: Module) -> Unseen | None:
    if not isinstance(module, LibraryModule) or module is BASE or module.name == "Prelude":
        return None
    return Unseen("no library model that is imported here has it", Odds.SLIGHT)


@query
def _offer(module: Module) -> _Offer:
    head, index = header(module), export_list(module)
    if head and not head.certain:
        return _Offer(frozenset(), Unseen(f"the export list of `{head.name}` cannot be read", Odds.MODULE))
    own = _Offer(own_names(module), generated(module)) if index is None else None
    parts = [own] if own else []
    if index:
        parts.append(_Offer(frozenset(name for _, name in index.named), None))
        parts += [
            _family_offer(resolve(module, "type", one.qualifier, one.name), one) for one in index.families
        ]
        for prefix in map(spelled_module, index.modules):
            parts += [supplier.offer for supplier in _suppliers(module, prefix)]
            if prefix == module_name(module):
                parts.append(_Offer(own_names(module), generated(module)))
    gap = likeliest([*(part.gap for part in parts), _model_gap(module)])
    return _Offer(frozenset().union(*(part.names for part in parts)), gap)


@query
def _exported(module: Module, namespace: Namespace, name: str) -> _Found:
    head, index = header(module), export_list(module)
    if head and not head.certain:
        return _offer(module).gap
    if index is None:
        own = declared(module, namespace, name)
        return _doubted(own, is_in_every_build(own)) if own else generated(module) or _model_gap(module)
    found: list[_Found] = []
    for item in index.named.get((namespace, name), ()):
        one = resolve(module, namespace, item.qualifier, name)
        if namespace == "value" or item.name == name:
            one = one or Unseen(f"`{module_name(module)}` lacks it")
        if isinstance(one, Entity) and item.certain:
            return one
        found.append(_doubted(one, item.certain))
    offer = _offer(module)
    if name not in offer.names:
        return offer.gap
    for item in _families_by_member(module).get(name, ()):
        one = resolve(module, namespace, item.qualifier, name)
        found.append(
            _doubted(one, item.certain) if not isinstance(one, Entity) or family(one) == item.name else None
        )
    for item in index.modules:
        if any(isinstance(one, Entity) for one in found):
            break
        found.append(_doubted(_re_exported(module, spelled_module(item), namespace, name), item.certain))
    return _combined(found) or offer.gap


@query
def _families_by_member(module: Module) -> dict[str, list[tree.Item]]:
    index, found = export_list(module), dict[str, list[tree.Item]]()
    for item in index.families if index else ():
        for name in _family_offer(resolve(module, "type", item.qualifier, item.name), item).names:
            found.setdefault(name, []).append(item)
    return found


def _re_exported(module: Module, prefix: str, namespace: Namespace, name: str) -> _Found:
    """`module M` exports what is in scope both as `x` and as `M.x`."""
    qualified = _in_scope(module, namespace, prefix, name)
    entity = _settled(qualified)
    if not isinstance(entity, Entity) or not any(one.source.qualified for one in _suppliers(module, prefix)):
        return qualified
    plain = _in_scope(module, namespace, "", name)
    if _settled(plain) is entity:
        return plain if isinstance(qualified, Entity) else qualified
    return plain if isinstance(plain, Unseen) else None
