"""A definition that differs from build to build is a choice between its variants.

The interpreter joins the sides of a choice, so a claim about it is one that holds in every build.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable

from strictlens.analysis.core.terms import Anything, If, Local, Signature, Site, Term
from strictlens.analysis.modules.members import InstanceSource, instance_entity
from strictlens.analysis.modules.module import Entity, Entry, index_keys
from strictlens.analysis.modules.scope import resolve
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.cpp.conditions import ALWAYS, MOST_VARIANTS, TOO_MANY, cells, covers
from strictlens.analysis.syntax.source import Chunk

# The entries that define something in one build.
Variant = tuple[Entry, ...]


class Either(If):
    """`then` in some builds, and `otherwise` in the rest. Their types need not agree."""

    __slots__ = ()


def either(terms: list[Term]) -> Term:
    first, *rest = terms
    return Either(first.site, Anything(first.site), first, either(rest)) if rest else first


def first_variant(term: Term) -> Term:
    return term.then if isinstance(term, Either) else term


def binding_variants(entity: Entity, entries: tuple[Entry, ...]) -> list[Variant]:
    """Of a top-level binding, in the builds that have it."""
    conditions = [entry.chunk.condition for entry in entries]
    if all(condition is ALWAYS for condition in conditions):
        return [entries]
    if entity.module.entries("member", entity.name):
        return [_unknown(entries, "in some builds it is a field or a method")]
    found = cells(conditions, MOST_VARIANTS + 1)
    if found is None:
        return [_unknown(entries, TOO_MANY)]
    variants = [tuple(one for one in entries if cell.implies(one.chunk.condition)) for cell in found]
    return [variant for variant in variants if variant]


def implied_signature(entity: Entity) -> Signature | None:
    """For a binding without one. Its variants may have different types, so none is inferred."""
    entries = entity.module.entries("binding", entity.name) if "CPP" in entity.module.extensions() else ()
    if len(entries) < 2 or len(binding_variants(entity, entries)) < 2:
        return None
    return Signature(entries[0].chunk, tree.UnknownType(0, 0, "its type may differ from build to build"))


def shared_between_variants(definition: Term, locals: list[Local]) -> set[Local]:
    """Those that were written once, and that several variants have."""
    if not isinstance(definition, Either):
        return set()
    places = Counter(_place(local) for local in locals)
    return {local for local in locals if places[_place(local)] > 1}


def _place(local: Local) -> Hashable:
    chunk, start, end = local.site
    return local.name, local.site if chunk.overlap is None else chunk.overlap + chunk.written(start, end)[0]


def method_variants(method: Entity, source: InstanceSource) -> list[Variant]:
    """Of a method of a written instance. One is empty if its builds take the class's default."""
    instance = source.declaration
    assert isinstance(instance, tree.InstanceDeclaration)
    if source.chunk.condition is ALWAYS:
        return [member_entries(method, source.chunk, instance.body)]
    own, rivals = [], []
    for chunk, other in method.module.entries("instance", instance.cls.name):
        if isinstance(other, tree.InstanceDeclaration):
            if instance_entity(method.module, chunk, other) is method.parent:
                own.append((chunk.condition, member_entries(method, chunk, other.body)))
            else:
                rivals.append(other)
    variants = list({_spelling(variant): variant for _, variant in reversed(own)}.values())[::-1]
    if covers([condition for condition, _ in own], ALWAYS) or _is_only_source(method, source, rivals):
        return variants
    entries = max(variants, key=len) or (Entry(source.chunk, instance),)
    return [_unknown(entries, "in some builds its instance comes from elsewhere")]


def member_entries(member: Entity, chunk: Chunk, body: list[tree.Declaration]) -> Variant:
    """What may define it in the body of a class or an instance."""
    wanted = {("binding", member.name), ("anything", "")}
    return tuple([Entry(chunk, one) for one in body if not wanted.isdisjoint(index_keys(one))])


def _spelling(variant: Variant) -> Hashable:
    """Equal for a method that lies outside the conditionals of its instance."""
    return tuple((one.start, Site(chunk, one.start, one.end).text) for chunk, one in variant)


def _is_only_source(method: Entity, source: InstanceSource, rivals: list[tree.InstanceDeclaration]) -> bool:
    """Whether builds without the instance have none for its type: it is no orphan, and overlaps no other."""
    module, instance = method.module, source.declaration
    assert isinstance(instance, tree.InstanceDeclaration)
    head = _head(instance)
    homes = [source.cls, resolve(module, "type", head.qualifier, head.name) if head else None]
    if source.cls and source.cls.module is not module and not source.cls.in_library:
        entries = source.cls.module.entries("instance", source.cls.name)
        rivals += [one for _, one in entries if isinstance(one, tree.InstanceDeclaration)]
    overlaps = any(not other or not head or other.name == head.name for other in map(_head, rivals))
    return not overlaps and any(isinstance(one, Entity) and one.module is module for one in homes)


def _head(instance: tree.InstanceDeclaration) -> tree.TypeName | None:
    type = tree.applied_parts(instance.arguments[-1])[0] if instance.arguments else None
    return type if isinstance(type, tree.TypeName) else None


def _unknown(entries: tuple[Entry, ...], reason: str) -> Variant:
    chunk, last = entries[-1]
    return *entries, Entry(chunk, tree.UnknownDeclaration(last.start, last.end, reason, [], [], [], False))
