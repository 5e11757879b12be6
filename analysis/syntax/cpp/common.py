"""What several forms of one piece of syntax have in common."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from copy import copy
from typing import Any, TypeVar

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.cpp.conditions import Condition, any_of

_Node = TypeVar("_Node", bound=tree.Node)

_DIFFERS = "a declaration that differs from build to build"


def shape(value: object, places: bool = False) -> Hashable:
    """Equal for equal trees."""
    if isinstance(value, tree.Node):
        fields: tuple[str, ...] = value.__match_args__
        return type(value), *[shape(getattr(value, name), places) for name in fields[0 if places else 2 :]]
    return tuple([shape(one, places) for one in value]) if isinstance(value, list | tuple) else value


def has_list(source: tree.Import) -> bool:
    """Whether it names what it brings, and not what it hides."""
    return source.items is not None and not source.hiding


def changed(original: _Node, **changes: object) -> _Node:
    if all(getattr(original, name) == value for name, value in changes.items()):
        return original
    made = copy(original)
    for name, value in changes.items():
        setattr(made, name, value)
    return made


def are_alike(nodes: Sequence[tree.Node], **ignored: object) -> bool:
    return len(nodes) == 1 or len({shape(changed(one, **ignored)) for one in nodes}) == 1


def left_out(
    place: tree.Node, values: Sequence[str] = (), types: Sequence[str] = (), instances: Sequence[str] = ()
) -> tree.Declaration:
    return tree.UnknownDeclaration(place.start, place.end, _DIFFERS, [*values], [*types], [*instances], False)


def any_type(place: tree.Node) -> tree.Type:
    return tree.UnknownType(place.start, place.end, "a type that differs from build to build")


def common_type(forms: list[Any]) -> tree.Type:
    """Unknown where they differ. It has every constraint, since a dictionary too many does no harm."""
    first: tree.Type = forms[0]
    if are_alike(forms):
        return first
    if qualified := [one for one in forms if isinstance(one, tree.QualifiedType)]:
        body = common_type([one.body if one in qualified else one for one in forms])
        context = {shape(one): one for form in qualified for one in form.context}
        variables = [one.variables if one in qualified else None for one in forms]
        bound = variables[0] if variables.count(variables[0]) == len(forms) else None
        return changed(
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
            return changed(first, arguments=[common_type([*column]) for column in columns])
    return any_type(first)


def common_constructor(forms: list[tree.ConstructorDeclaration]) -> list[tree.ConstructorDeclaration]:
    """If more than the types of its fields differ, each form becomes a constructor that no code can name.

    Its selectors, updates and derived methods then do what they do in any build.
    """
    if are_alike([changed(one, fields=[changed(field, type=None) for field in one.fields]) for one in forms]):
        columns = zip(*(one.fields for one in forms), strict=True)
        fields = [changed(own[0], type=common_type([one.type for one in own])) for own in columns]
        return [changed(forms[0], fields=fields)]
    distinct = {shape(one): one for one in forms}.values()
    return [changed(one, name=f"{one.name} (variant {count})") for count, one in enumerate(distinct, 1)]


def common_class(forms: list[tree.ClassDeclaration]) -> tree.Declaration:
    """It has the superclasses that all have. A method whose type or default differs is unknown."""
    first = forms[0]
    context = [one for one in first.context if all(shape(one) in map(shape, form.context) for form in forms)]
    bodies = [_by_name(form.body) for form in forms]
    body = [one for one in first.body if not declared_names(one)]
    for name in dict.fromkeys(name for own in bodies for name in own):
        present = [own[name] for own in bodies if name in own]
        signatures = [[one for one in own if isinstance(one, tree.Signature)][:1] for own in present]
        others = [[one for one in own if not isinstance(one, tree.Signature)] for own in present]
        if name in bodies[0] and all(signatures):
            type = common_type([own[0].type for own in signatures])
            body.append(changed(signatures[0][0], type=type))
            if len(set(map(shape, others))) == 1:
                body += [one for one in others[0] if one not in body]
                continue
        body.append(left_out(first, values=[name]))
    return changed(first, context=context, body=body)


def declared_names(member: tree.Declaration) -> list[str]:
    match member:
        case tree.Signature():
            return [name.name for name in member.names]
        case tree.DefaultSignature():
            return declared_names(member.signature)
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
        for position, name in enumerate(declared_names(member)):
            own = (
                changed(member, names=[member.names[position]])
                if isinstance(member, tree.Signature)
                else member
            )
            found.setdefault(name, []).append(own)
    return found


def common_header(group: list[tuple[Condition, Any]], builds: Condition) -> tree.Declaration:
    first: tree.Header = group[0][1]
    if all(one.exports is None for _, one in group):
        return first
    qualifier, _, name = first.name.rpartition(".")
    everything = [tree.Item(first.start, first.end, "module", name, qualifier, None, False)]
    lists = [(where, everything if one.exports is None else one.exports) for where, one in group]
    return changed(first, exports=common_items(lists, builds))


def common_import(group: list[tuple[Condition, Any]], builds: Condition) -> tree.Declaration:
    first: tree.Import = group[0][1]
    lists = [(where, one.items or []) for where, one in group]
    if has_list(first):
        return changed(first, items=common_items(lists, builds))
    # A build may have several of these imports, and a name is hidden only if each hides it.
    everywhere = set.intersection(*({shape(item) for item in items} for _, items in lists))
    hidden = [changed(item, certain=shape(item) in everywhere) for item in common_items(lists, builds)]
    return changed(first, hiding=bool(hidden), items=hidden or None)


def common_items(lists: list[tuple[Condition, list[tree.Item]]], builds: Condition) -> list[tree.Item]:
    found: dict[Hashable, tuple[tree.Item, list[Condition]]] = {}
    for condition, items in lists:
        for item in items:
            found.setdefault(shape(item), (item, []))[1].append(condition)
    return [changed(item, certain=item.certain and any_of(where) is builds) for item, where in found.values()]
