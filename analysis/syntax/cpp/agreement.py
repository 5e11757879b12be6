"""Makes one declaration of the variants of a header, import, signature, type or class: what all agree on.

Equations and instances keep their variants, which Core joins.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from copy import copy
from typing import Any, NamedTuple, TypeVar

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.cpp.conditions import Condition, any_of
from strictlens.analysis.syntax.cpp.variants import Variant

_Node = TypeVar("_Node", bound=tree.Node)

_DIFFERS = "a declaration that differs from build to build"


class Agreed(NamedTuple):
    """`declarations` are None where they are those of the variant's chunk."""

    variant: Variant
    declarations: list[tree.Declaration] | None


class _Member(NamedTuple):
    position: int
    condition: Condition
    declaration: Any


def shape(value: object, places: bool = False) -> Hashable:
    """Equal for equal trees."""
    if isinstance(value, tree.Node):
        fields: tuple[str, ...] = value.__match_args__
        return type(value), *[shape(getattr(value, name), places) for name in fields[0 if places else 2 :]]
    return tuple([shape(one, places) for one in value]) if isinstance(value, list | tuple) else value


def agree(variants: list[Variant], possible: Condition) -> list[Agreed]:
    groups: dict[Hashable, list[_Member]] = {}
    kept: dict[int, list[tree.Declaration]] = {}
    for position, (chunk, _, condition, _) in enumerate(variants):
        if condition is not possible:
            kept[position] = []
            for declaration in chunk.declarations:
                keyed = list(_keyed(declaration)) if not chunk.problem else []
                for key, one in keyed:
                    groups.setdefault(key, []).append(_Member(position, condition, one))
                kept[position] += [] if keyed else [declaration]
    merger, made = _Merger(variants, possible), dict[int, list[Agreed]]()
    for group in groups.values():
        for position, condition, declarations in merger.merged(group):
            made.setdefault(position, []).append(
                Agreed(variants[position]._replace(condition=condition), declarations)
            )
    found: list[Agreed] = []
    for position, variant in enumerate(variants):
        rest = kept.get(position)
        if rest is not None:
            rest = [merger.without_rivals(one) for one in rest]
        if rest is None or rest == variant.chunk.declarations:
            found.append(Agreed(variant, None))
        elif rest or position not in made:
            found.append(Agreed(variant, rest))
        found += made.get(position, ())
    return found


def _keyed(declaration: tree.Declaration) -> Iterator[tuple[Hashable, tree.Declaration]]:
    """Declarations with one key are variants of each other."""
    match declaration:
        case tree.Signature():
            for name in declaration.names:
                yield (tree.Signature, name.name), _with(declaration, names=[name])
        case tree.FixityDeclaration():
            for operator in declaration.names:
                yield (tree.FixityDeclaration, operator), _with(declaration, names=[operator])
        case tree.DataDeclaration() | tree.SynonymDeclaration() | tree.ClassDeclaration():
            yield (type(declaration).__name__, declaration.name), declaration
        case tree.Header() | tree.DefaultDeclaration():
            yield type(declaration).__name__, declaration
        case tree.Import():
            yield (shape(_with(declaration, items=None, hiding=False)), _lists(declaration)), declaration


def _lists(source: tree.Import) -> bool:
    """Whether it names what it brings, and not what it hides."""
    return source.items is not None and not source.hiding


def _with(original: _Node, **changes: object) -> _Node:
    changed = copy(original)
    for name, value in changes.items():
        setattr(changed, name, value)
    return changed


def _are_alike(nodes: Sequence[tree.Node], **ignored: object) -> bool:
    return len({shape(_with(one, **ignored)) for one in nodes}) == 1


def _unknown(
    place: tree.Node, values: Sequence[str] = (), types: Sequence[str] = (), instances: Sequence[str] = ()
) -> tree.Declaration:
    return tree.UnknownDeclaration(place.start, place.end, _DIFFERS, [*values], [*types], [*instances], False)


class _Merger:
    def __init__(self, variants: list[Variant], possible: Condition) -> None:
        self._variants, self._possible = variants, possible
        # Where each name is defined, by an equation or perhaps by a pattern.
        self._defined: dict[str, list[Condition]] = {}
        self._instances: list[tree.InstanceDeclaration] = []
        # The classes and types for which one build derives what another writes out.
        self._rivalled: set[tuple[str, str]] = set()
        for chunk, _, condition, _ in variants:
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
            return [(position, where, [_with(one, certain=False)]) for position, where, one in group]
        declarations: list[tree.Declaration]
        match first:
            case tree.Signature():
                needed = any_of(self._defined.get(first.names[0].name, ()))
                type = _common_type([one.type for one in forms])
                declarations = [_with(first, type=type if needed.implies(builds) else _any_type(type))]
            case tree.FixityDeclaration():
                needed = any_of(
                    one.condition for one in self._variants if first.names[0] in one.chunk.mentions
                )
                is_settled = _are_alike(forms) and needed.implies(builds)
                declarations = [first if is_settled else _unknown(first, values=first.names)]
            case tree.DefaultDeclaration():
                is_settled = _are_alike(forms) and builds is self._possible
                declarations = [first if is_settled else _with(first, types=[])]
            case tree.Header():
                declarations = [_common_header(group, builds)]
            case tree.Import():
                declarations = [_common_import(group, builds)]
            case tree.SynonymDeclaration():
                type = _common_type([one.type for one in forms])
                is_settled = _are_alike(forms, type=None)
                declarations = [
                    _with(first, type=type) if is_settled else _unknown(first, types=[first.name])
                ]
            case tree.DataDeclaration() if _are_alike(forms, constructors=None, deriving=None):
                declarations = self._common_data(forms)
            case tree.ClassDeclaration() if _are_alike(forms, context=None, body=None):
                declarations = [_common_class(forms)]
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
            if not _are_alike(own) or (cls, first.name) in self._strategies
        ]
        self._rivalled.update((cls, first.name) for cls in unsettled)
        common = {name: _common_constructor(own) for name, own in constructors.items()}
        varying = [name for name, own in common.items() if len(own) > 1]
        if first.newtype and (varying or len(common) > 1):
            return [*forms]
        data = _with(
            first,
            constructors=[one for own in common.values() for one in own],
            deriving=[own[0] for cls, own in deriving.items() if cls not in unsettled],
        )
        return [data, _unknown(first, varying, instances=unsettled)] if varying or unsettled else [data]

    def without_rivals(self, declaration: tree.Declaration) -> tree.Declaration:
        """An instance is unknown if it is derived in one build and made another way in another."""
        if isinstance(declaration, tree.InstanceDeclaration) and _instance_key(declaration) in self._rivalled:
            return _unknown(declaration, instances=[declaration.cls.name])
        return declaration


def _instance_key(instance: tree.InstanceDeclaration) -> tuple[str, str]:
    return instance.cls.name, "".join(map(_head_name, instance.arguments[-1:]))


def _head_name(type: tree.Type) -> str:
    head, _ = tree.applied_parts(type)
    return head.name if isinstance(head, tree.TypeName) else ""


def _any_type(place: tree.Node) -> tree.Type:
    return tree.UnknownType(place.start, place.end, "a type that differs from build to build")


def _common_type(forms: list[Any]) -> tree.Type:
    """Unknown where they differ. It has every constraint, since a dictionary too many does no harm."""
    first: tree.Type = forms[0]
    if _are_alike(forms):
        return first
    if qualified := [one for one in forms if isinstance(one, tree.QualifiedType)]:
        body = _common_type([one.body if one in qualified else one for one in forms])
        context = {shape(one): one for form in qualified for one in form.context}
        variables = [one.variables if one in qualified else None for one in forms]
        bound = variables[0] if variables.count(variables[0]) == len(forms) else None
        return _with(
            qualified[0],
            start=first.start,
            end=first.end,
            variables=bound,
            context=[*context.values()],
            body=body,
        )
    if all(isinstance(one, tree.TypeApplication) for one in forms):
        heads = {(shape(one.head), len(one.arguments)) for one in forms}
        if len(heads) == 1:
            columns = zip(*(one.arguments for one in forms), strict=True)
            return _with(first, arguments=[_common_type([*column]) for column in columns])
    return _any_type(first)


def _common_constructor(forms: list[tree.ConstructorDeclaration]) -> list[tree.ConstructorDeclaration]:
    """If more than the types of its fields differ, each form becomes a constructor that no code can name.

    Its selectors, updates and derived methods then do what they do in any build.
    """
    if _are_alike([_with(one, fields=[_with(field, type=None) for field in one.fields]) for one in forms]):
        columns = zip(*(one.fields for one in forms), strict=True)
        fields = [_with(own[0], type=_common_type([one.type for one in own])) for own in columns]
        return [_with(forms[0], fields=fields)]
    distinct = {shape(one): one for one in forms}.values()
    return [_with(one, name=f"{one.name} (variant {count})") for count, one in enumerate(distinct, 1)]


def _common_class(forms: list[tree.ClassDeclaration]) -> tree.Declaration:
    """It has the superclasses that all have. A method whose type or default differs is unknown."""
    first = forms[0]
    context = [one for one in first.context if all(shape(one) in map(shape, form.context) for form in forms)]
    bodies = [_by_name(form.body) for form in forms]
    body = [one for one in first.body if not _declared(one)]
    for name in dict.fromkeys(name for own in bodies for name in own):
        present = [own[name] for own in bodies if name in own]
        signatures = [[one for one in own if isinstance(one, tree.Signature)][:1] for own in present]
        others = [[one for one in own if not isinstance(one, tree.Signature)] for own in present]
        if name in bodies[0] and all(signatures):
            type = _common_type([own[0].type for own in signatures])
            body.append(_with(signatures[0][0], type=type))
            if len(set(map(shape, others))) == 1:
                body += [one for one in others[0] if one not in body]
                continue
        body.append(_unknown(first, values=[name]))
    return _with(first, context=context, body=body)


def _declared(member: tree.Declaration) -> list[str]:
    match member:
        case tree.Signature():
            return [name.name for name in member.names]
        case tree.DefaultSignature():
            return _declared(member.signature)
        case tree.Equation():
            return [member.name.name]
        case tree.FixityDeclaration():
            return member.names
        case tree.UnknownDeclaration():
            return member.values
    return []


def _by_name(body: list[tree.Declaration]) -> dict[str, list[tree.Declaration]]:
    found: dict[str, list[tree.Declaration]] = {}
    for member in body:
        for position, name in enumerate(_declared(member)):
            own = (
                _with(member, names=[member.names[position]])
                if isinstance(member, tree.Signature)
                else member
            )
            found.setdefault(name, []).append(own)
    return found


def _common_header(group: list[_Member], builds: Condition) -> tree.Declaration:
    first: tree.Header = group[0].declaration
    if all(member.declaration.exports is None for member in group):
        return first
    qualifier, _, name = first.name.rpartition(".")
    everything = [tree.Item(first.start, first.end, "module", name, qualifier, None, False)]
    lists = [(where, everything if one.exports is None else one.exports) for _, where, one in group]
    return _with(first, exports=_common_items(lists, builds))


def _common_import(group: list[_Member], builds: Condition) -> tree.Declaration:
    first: tree.Import = group[0].declaration
    lists = [(where, one.items or []) for _, where, one in group]
    if _lists(first):
        return _with(first, items=_common_items(lists, builds))
    # A build may have several of these imports, and a name is hidden only if each hides it.
    hidden = _common_items(lists, builds)
    for item in hidden:
        item.certain &= all(shape(item) in map(shape, items) for _, items in lists)
    return _with(first, hiding=bool(hidden), items=hidden or None)


def _common_items(lists: list[tuple[Condition, list[tree.Item]]], builds: Condition) -> list[tree.Item]:
    found: dict[Hashable, tuple[tree.Item, list[Condition]]] = {}
    for condition, items in lists:
        for item in items:
            found.setdefault(shape(item), (item, []))[1].append(condition)
    return [_with(item, certain=item.certain and any_of(where) is builds) for item, where in found.values()]
