"""Finds instances that leave out methods whose defaults are defined by each other."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Site
from strictlens.analysis.engine.graphs import components
from strictlens.analysis.engine.queries import query
from strictlens.analysis.facts.wording import listed
from strictlens.analysis.findings.hangs.proofs import Hang, Patient
from strictlens.analysis.modules.members import class_declaration, class_of, instance_entity, instance_source
from strictlens.analysis.modules.module import Entity, index_keys
from strictlens.analysis.solvers.depth_first import OutOfSteps
from strictlens.analysis.strictness.values import BOTTOM, TOP
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.representation import split_function
from strictlens.analysis.types.toplevel import stated_scheme

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document


def circular_defaults(document: Document) -> list[Hang]:
    module, found = document.module, []
    for chunk in module.parsed.chunks:
        for written in chunk.declarations if "instance" in chunk.mentions else ():
            if not isinstance(written, tree.InstanceDeclaration):
                continue
            instance = instance_entity(module, chunk, written)
            for group in _left_to_each_other(instance):
                if all(_hangs(document, instance.child("method", name)) for name in group):
                    found.append(Hang(Site(chunk, written.cls.start, written.cls.end), _message(group)))
    return found


def _message(group: tuple[str, ...]) -> str:
    cause = "their defaults call each other. Define one" if len(group) > 1 else "its default calls itself"
    return f"No call of {listed([f'`{name}`' for name in group])} returns in this instance: {cause}."


@query
def _left_to_each_other(instance: Entity) -> tuple[tuple[str, ...], ...]:
    source = instance_source(instance)
    if source is None or source.cls is None or source.strategy is not None:
        return ()
    assert isinstance(source.declaration, tree.InstanceDeclaration)
    defined = frozenset(
        name for one in source.declaration.body for role, name in index_keys(one) if role == "binding"
    )
    return _circles(source.cls, defined)


@query
def _circles(cls: Entity, defined: frozenset[str]) -> tuple[tuple[str, ...], ...]:
    """The groups of methods that are not defined, and whose defaults mention each other."""
    declaration = class_declaration(cls)
    body = declaration.body if declaration else []
    left = dict.fromkeys(
        one.name.name for one in body if isinstance(one, tree.Equation) and one.name.name not in defined
    )

    def mentioned(name: str) -> list[str]:
        default = lowered(cls.child("default", name))
        used = default.references if default else ()
        return [one.name for one in used if one.name in left and class_of(one) is cls]

    groups = components(left, mentioned)
    return tuple(
        tuple(sorted(group)) for group in groups if len(group) > 1 or group[0] in mentioned(group[0])
    )


def _hangs(document: Document, method: Entity) -> bool:
    scheme, workspace = stated_scheme(method), document.workspace
    arguments = (TOP,) * (len(scheme.constraints) + len(split_function(scheme.body)[0])) if scheme else ()
    try:
        return Patient(workspace.machine().database, {}).call(method, arguments, workspace.budget) is BOTTOM
    except OutOfSteps:
        return False
