"""Builders of the module's header, its imports, and their lists of names."""

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.builders.reduction import Reduction, builder
from strictlens.analysis.syntax.tree import Item

_Name = tree.Variable | tree.Constructor
# `qualified`, the alias, `hiding`, and the list.
_Tail = tuple[bool | None, tree.Constructor | None, bool | None, list[Item] | None]


@builder
def header(reduction: Reduction, name: tree.Constructor, exports: list[Item] | None) -> tree.Declaration:
    return tree.Header(reduction.start, reduction.end, tree.spelled(name), exports, True)


@builder
def import_(
    reduction: Reduction,
    _safe: object,
    qualified: bool | None,
    _package: object,
    name: tree.Constructor,
    tail: _Tail,
) -> tree.Declaration:
    qualified_after, alias, hiding, items = tail
    is_qualified, prefix = bool(qualified or qualified_after), tree.spelled(alias) if alias else None
    return tree.Import(
        reduction.start, reduction.end, tree.spelled(name), is_qualified, prefix, bool(hiding), items, True
    )


@builder
def entity(reduction: Reduction, name: _Name) -> Item:
    return (
        value_entity(reduction, name)
        if isinstance(name, tree.Variable)
        else type_entity(reduction, name, None)
    )


@builder
def value_entity(reduction: Reduction, name: _Name) -> Item:
    return Item(reduction.start, reduction.end, "value", name.name, name.qualifier, None, False)


@builder
def type_entity(reduction: Reduction, name: _Name, members: list[Item] | None) -> Item:
    names = None if members is None else [member.name for member in members if member.name != ".."]
    everything = any(member.name == ".." for member in members or ())
    return Item(reduction.start, reduction.end, "type", name.name, name.qualifier, names, everything)


@builder
def module_entity(reduction: Reduction, name: tree.Constructor) -> Item:
    return Item(reduction.start, reduction.end, "module", name.name, name.qualifier, None, False)


@builder
def all_members(reduction: Reduction) -> Item:
    return Item(reduction.start, reduction.end, "value", "..", "", None, False)
