"""Makes one declaration of the variants of a header, import, signature, type or class: what all agree on.

Equations and instances keep their variants, which Core joins.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import Any, NamedTuple

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.chunks import Chunk
from strictlens.analysis.syntax.cpp.common import (
    any_type,
    are_alike,
    changed,
    common_class,
    common_constructor,
    common_header,
    common_import,
    common_type,
    declared_names,
    has_list,
    left_out,
    shape,
)
from strictlens.analysis.syntax.cpp.conditions import Condition, any_of
from strictlens.analysis.syntax.cpp.variants import Variant


class Agreed(NamedTuple):
    """A chunk to be made from the variant at this position. `identity` is equal for equal `declarations`.

    These are None where they are those of the variant's own chunk.
    """

    position: int
    condition: Condition
    declarations: list[tree.Declaration] | None = None
    identity: Hashable = None


class Agreement(NamedTuple):
    agreed: list[Agreed]
    # All that it was made from.
    given: object


class _Member(NamedTuple):
    position: int
    condition: Condition
    declaration: Any


def agree(
    variants: list[Variant], others: list[Chunk], possible: Condition, previous: Agreement | None
) -> Agreement:
    """Every build has the `others`. `previous` saves work, and has no effect on the result."""
    given = [(variant.chunk, variant.condition) for variant in variants]
    declared = {
        name
        for chunk, _ in given
        for one in chunk.declarations
        if isinstance(one, tree.Signature | tree.FixityDeclaration)
        for name in declared_names(one)
    }
    users = [(chunk, possible) for chunk in others if not declared.isdisjoint(chunk.mentions)]
    if previous and previous.given == (given, users, possible):
        return previous
    return Agreement(_agreed(given, _Merger(given + users, possible)), (given, users, possible))


def _agreed(given: list[tuple[Chunk, Condition]], merger: _Merger) -> list[Agreed]:
    groups: dict[Hashable, list[_Member]] = {}
    rests: list[list[tree.Declaration]] = []
    for position, (chunk, condition) in enumerate(given):
        rests.append([])
        for declaration in chunk.declarations:
            keyed = [] if chunk.problem else list(_keyed(declaration))
            for key, one in keyed:
                groups.setdefault(key, []).append(_Member(position, condition, one))
            rests[-1] += [] if keyed else [declaration]
    made = [merged for group in groups.values() for merged in merger.merged(group)]
    replaced = {position for position, _, _ in made}
    for position, ((_, condition), rest) in enumerate(zip(given, rests, strict=True)):
        if rest or position not in replaced:
            made.append((position, condition, [merger.without_rivals(one) for one in rest]))
    found = []
    for position, condition, declarations in made:
        if declarations == given[position][0].declarations:
            found.append(Agreed(position, condition))
        else:
            found.append(Agreed(position, condition, declarations, shape(declarations, places=True)))
    return found


def _keyed(declaration: tree.Declaration) -> Iterator[tuple[Hashable, tree.Declaration]]:
    """Declarations with one key are variants of each other."""
    match declaration:
        case tree.Signature():
            for name in declaration.names:
                yield (tree.Signature, name.name), changed(declaration, names=[name])
        case tree.FixityDeclaration():
            for operator in declaration.names:
                yield (tree.FixityDeclaration, operator), changed(declaration, names=[operator])
        case tree.DataDeclaration() | tree.SynonymDeclaration() | tree.ClassDeclaration():
            yield (type(declaration).__name__, declaration.name), declaration
        case tree.Header() | tree.DefaultDeclaration():
            yield type(declaration).__name__, declaration
        case tree.Import():
            yield (shape(changed(declaration, items=None, hiding=False)), has_list(declaration)), declaration


class _Merger:
    def __init__(self, chunks: list[tuple[Chunk, Condition]], possible: Condition) -> None:
        self._chunks, self._possible = chunks, possible
        # Where each name is defined, by an equation or perhaps by a pattern.
        self._defined: dict[str, list[Condition]] = {}
        self._instances: list[tree.InstanceDeclaration] = []
        # The classes and types for which one build derives what another writes out.
        self._rivalled: set[tuple[str, str]] = set()
        for chunk, condition in chunks:
            for one in chunk.declarations:
                if isinstance(one, tree.Equation):
                    self._defined.setdefault(one.name.name, []).append(condition)
                elif isinstance(one, tree.PatternDeclaration):
                    for name in chunk.mentions:
                        self._defined.setdefault(name, []).append(condition)
                elif isinstance(one, tree.InstanceDeclaration) and condition is not possible:
                    self._instances.append(one)
        strategies: dict[tuple[str, str], set[Hashable]] = {}
        for instance in self._instances:
            strategies.setdefault(_instance_key(instance), set()).add(
                shape([instance.strategy, instance.via])
            )
        self._strategies = strategies
        self._rivalled = {key for key, own in strategies.items() if len(own) > 1}

    def merged(self, group: list[_Member]) -> list[tuple[int, Condition, list[tree.Declaration]]]:
        builds = any_of(member.condition for member in group)
        forms = [member.declaration for member in group]
        first = forms[0]
        if isinstance(first, tree.Import) and builds is not self._possible:
            return [(position, where, [changed(one, certain=False)]) for position, where, one in group]
        declarations: list[tree.Declaration]
        match first:
            case tree.Signature():
                needed = any_of(self._defined.get(first.names[0].name, ()))
                type = common_type([one.type for one in forms])
                declarations = [changed(first, type=type if needed.implies(builds) else any_type(type))]
            case tree.FixityDeclaration():
                needed = any_of(where for chunk, where in self._chunks if first.names[0] in chunk.mentions)
                is_settled = are_alike(forms) and needed.implies(builds)
                declarations = [first if is_settled else left_out(first, values=first.names)]
            case tree.DefaultDeclaration():
                is_settled = are_alike(forms) and builds is self._possible
                declarations = [first if is_settled else changed(first, types=[])]
            case tree.Header():
                declarations = [common_header([member[1:] for member in group], builds)]
            case tree.Import():
                declarations = [common_import([member[1:] for member in group], builds)]
            case tree.SynonymDeclaration():
                type = common_type([one.type for one in forms])
                is_settled = are_alike(forms, type=None)
                declarations = [
                    changed(first, type=type) if is_settled else left_out(first, types=[first.name])
                ]
            case tree.DataDeclaration() if are_alike(forms, constructors=None, deriving=None):
                declarations = self._common_data(forms)
            case tree.ClassDeclaration() if are_alike(forms, context=None, body=None):
                declarations = [common_class(forms)]
            case _:
                # A type that is declared twice is unknown, and so are its members.
                return [(position, where, [one]) for position, where, one in group]
        return [(group[0].position, builds, declarations)]

    def _common_data(self, forms: list[tree.DataDeclaration]) -> list[tree.Declaration]:
        """It has every constructor, and every derived instance, that some build has."""
        first = forms[0]
        constructors: dict[str, list[tree.ConstructorDeclaration]] = {}
        deriving: dict[str, list[tree.Derived]] = {}
        for form in forms:
            for constructor in form.constructors:
                constructors.setdefault(constructor.name, []).append(constructor)
            for derived in form.deriving:
                deriving.setdefault(_head_name(derived.cls), []).append(derived)
        unsettled = [
            cls
            for cls, own in deriving.items()
            if not are_alike(own) or (cls, first.name) in self._strategies
        ]
        self._rivalled.update((cls, first.name) for cls in unsettled)
        common = {name: common_constructor(own) for name, own in constructors.items()}
        varying = [name for name, own in common.items() if len(own) > 1]
        if first.newtype and (varying or len(common) > 1):
            return [*forms]
        data = changed(
            first,
            constructors=[one for own in common.values() for one in own],
            deriving=[own[0] for cls, own in deriving.items() if cls not in unsettled],
        )
        return [data, left_out(first, varying, instances=unsettled)] if varying or unsettled else [data]

    def without_rivals(self, declaration: tree.Declaration) -> tree.Declaration:
        """An instance is unknown if it is derived in one build and made another way in another."""
        if isinstance(declaration, tree.InstanceDeclaration) and _instance_key(declaration) in self._rivalled:
            return left_out(declaration, instances=[declaration.cls.name])
        return declaration


def _instance_key(instance: tree.InstanceDeclaration) -> tuple[str, str]:
    return instance.cls.name, "".join(map(_head_name, instance.arguments[-1:]))


def _head_name(type: tree.Type) -> str:
    head, _ = tree.applied_parts(type)
    return head.name if isinstance(head, tree.TypeName) else ""
