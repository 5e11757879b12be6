"""Whether an instance that we cannot read, in a splice or a broken declaration, may overlap a known one.

GHC accepts an overlap only if one of the two instances has a pragma, or its module an extension.
So we look for those words in the text that we could not read.
"""

from __future__ import annotations

import re

from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.imports import imports, in_sight
from strictlens.analysis.modules.members import instance_source, instance_sources
from strictlens.analysis.modules.module import Entity, Module, Role
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.source import Chunk
from strictlens.analysis.types.heads import Instance

_PRAGMA = re.compile("OVERLAP|INCOHERENT", re.IGNORECASE)
_EXTENSIONS = ("OverlappingInstances", "IncoherentInstances")
# As pragmas in a quotation, and as constructors of Template Haskell.
_IN_GENERATORS = frozenset(("OVERLAPPING", "OVERLAPS", "INCOHERENT", "Overlapping", "Overlaps", "Incoherent"))


def may_be_overlapped(module: Module, chosen: Instance) -> bool:
    if _has_fuller_instances(module, chosen.cls):
        return True
    # One without variables is as specific as any can be.
    if not chosen.head.names or not (_splices(module) or _unread(module, chosen.cls.name)):
        return False
    source = instance_source(chosen.entity)
    return bool(source and _PRAGMA.search(source.chunk.text)) or _may_hide_overlap(module, chosen.cls.name)


@query
def declaring(module: Module, class_name: str) -> tuple[Module, ...]:
    """The modules in sight, outside the library, that have instances of a class of this name."""
    return in_sight(module, _has, "instance", class_name)


def _has(module: Module, role: Role, name: str) -> bool:
    return bool(module.entries(role, name))


@query
def _has_fuller_instances(module: Module, cls: Entity) -> bool:
    """Whether an instance gives more types than the library's model of the class takes."""
    homes = declaring(module, cls.name) if cls.in_library else ()
    return any(
        source.cls is None and len(source.arguments) > 1
        for home in homes
        for source in instance_sources(home, cls.name).values()
    )


@query
def _unread(module: Module, class_name: str) -> tuple[Chunk, ...]:
    entries = [
        entry for home in declaring(module, class_name) for entry in home.entries("instance", class_name)
    ]
    return tuple([chunk for chunk, one in entries if isinstance(one, tree.UnknownDeclaration)])


@query
def _splices(module: Module) -> tuple[Chunk, ...]:
    homes = in_sight(module, _has, "anything", "")
    return tuple([entry.chunk for home in homes for entry in home.entries("anything")])


@query
def _may_hide_overlap(module: Module, class_name: str) -> bool:
    splices = _splices(module)
    return (
        bool(in_sight(module, _allows_overlap))
        or any(_PRAGMA.search(chunk.text) for chunk in _unread(module, class_name))
        # A generator in a package that we cannot read knows the class only if it is told of it.
        or any(class_name in chunk.text for chunk in splices)
        or (bool(splices) and bool(in_sight(module, _generates_overlap)))
    )


def _allows_overlap(module: Module) -> bool:
    return not module.extensions().isdisjoint(_EXTENSIONS)


@query
def _generates_overlap(module: Module) -> bool:
    generates = "TemplateHaskellQuotes" in module.extensions() or any(
        one.module.startswith("Language.Haskell.TH") for one in imports(module)
    )
    return generates and bool(module.mentioning(_IN_GENERATORS))
