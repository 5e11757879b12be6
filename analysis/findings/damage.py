"""Which definitions an error may have cost their claims. An editor keeps their hints still. Private."""

from __future__ import annotations

from collections.abc import Iterable

from strictlens.analysis.core.definitions import definitions_in, lowered, written_signature
from strictlens.analysis.engine.graphs import components
from strictlens.analysis.facts import Span
from strictlens.analysis.findings.problems import definition_problems
from strictlens.analysis.modules.imports import user_imports
from strictlens.analysis.modules.members import class_of
from strictlens.analysis.modules.module import Entity, Entry, index_keys
from strictlens.analysis.modules.user import UserModule
from strictlens.analysis.strictness.document import Document
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.source import Chunk


def damaged(document: Document, offsets: Iterable[int]) -> set[int]:
    """Those offsets that lie in a definition with an error, or in one that uses such a definition."""
    modules = [
        one for one in (document.module, *user_imports(document.module)) if isinstance(one, UserModule)
    ]
    if any(chunk.problem and _harms_anything(chunk) for module in modules for chunk in module.parsed.chunks):
        return set(offsets)

    def instances(method: Entity) -> list[tuple[UserModule, Entry]]:
        cls = class_of(method)
        return (
            [(module, one) for module in modules for one in module.entries("instance", cls.name)]
            if cls
            else []
        )

    def is_at_fault(entity: Entity) -> bool:
        return _has_error(entity) or any(_is_unfinished(one.declaration) for _, one in instances(entity))

    def uses(entity: Entity) -> list[Entity]:
        if class_of(entity):
            found = [
                one for module, entry in instances(entity) for one in definitions_in(module, entry.chunk)
            ]
            return [one for one in found if one.name == entity.name]
        definition = None if entity.in_library else lowered(entity)
        return list(definition.references) if definition else []

    owners = {offset: document.definitions(Span(offset, offset)) for offset in offsets}
    harmed: set[Entity] = set()
    for group in components([entity for entities in owners.values() for entity in entities], uses):
        if any(is_at_fault(entity) or not harmed.isdisjoint(uses(entity)) for entity in group):
            harmed.update(group)
    return {offset for offset, entities in owners.items() if not harmed.isdisjoint(entities)}


def _is_broken(chunk: Chunk) -> bool:
    return chunk.problem is not None and chunk.problem.certain


def _harms_anything(chunk: Chunk) -> bool:
    """A broken import, type or instance is used without being named."""
    roles = {role for declaration in chunk.declarations for role, _ in index_keys(declaration)}
    return _is_broken(chunk) and not (roles and roles <= {"binding", "signature"})


def _is_unfinished(instance: tree.Declaration) -> bool:
    """`instance Num Bool wh` parses, but every class that is understood takes one type."""
    return isinstance(instance, tree.InstanceDeclaration) and len(instance.arguments) != 1


def _has_error(entity: Entity) -> bool:
    definition = None if entity.in_library else lowered(entity)
    if definition is None:
        return False
    signature = written_signature(entity) if entity.kind == "value" else None
    chunks = [site.chunk for site in definition.extent] + ([signature.chunk] if signature else [])
    return any(map(_is_broken, chunks)) or bool(definition_problems(entity, [], lambda _: Span(0, 0)))
