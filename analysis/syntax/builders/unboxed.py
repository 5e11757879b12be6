"""Builders of unboxed tuples and sums, which become applications of built-in constructors."""

from typing import Generic, TypeVar

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.builders.reduction import Reduction, builder
from strictlens.analysis.syntax.builders.types import opaque_type

_Item = TypeVar("_Item", tree.Expression, tree.Type)


class _Slots(Generic[_Item]):
    def __init__(self, first: _Item | None) -> None:
        self.items: list[_Item | None] = [first]
        self.is_sum = False

    @property
    def filled(self) -> list[_Item]:
        return [item for item in self.items if item]

    @property
    def tuple_name(self) -> str:
        return tree.unboxed_name(len(self.items) if self.items != [None] else 0)


@builder
def first_slot(reduction: Reduction, item: _Item | None) -> _Slots[_Item]:
    return _Slots(item)


@builder
def comma_slot(reduction: Reduction, slots: _Slots[_Item], item: _Item | None) -> _Slots[_Item]:
    slots.items.append(item)
    return slots


@builder
def bar_slot(reduction: Reduction, slots: _Slots[_Item], item: _Item | None) -> _Slots[_Item]:
    slots.is_sum = True
    return comma_slot(reduction, slots, item)


@builder
def unboxed(reduction: Reduction, slots: _Slots[tree.Expression]) -> tree.Expression:
    start, end, items, filled = reduction.start, reduction.end, slots.items, slots.filled
    if len(filled) not in ((1,) if slots.is_sum else (0, len(items))):
        return reduction.unknown("a section of an unboxed tuple")
    name = tree.sum_name(len(items), items.index(filled[0])) if slots.is_sum else slots.tuple_name
    constructor = tree.Constructor(start, end, name, "")
    if not filled:
        return constructor
    return tree.Parenthesised(start, end, tree.Application(start, end, constructor, filled))


@builder
def unboxed_type(reduction: Reduction, slots: _Slots[tree.Type]) -> tree.Type:
    start, end, filled = reduction.start, reduction.end, slots.filled
    if len(filled) not in (0, len(slots.items)):
        return opaque_type(reduction)
    head = tree.TypeName(
        start, end, tree.sum_name(len(slots.items)) if slots.is_sum else slots.tuple_name, ""
    )
    return tree.TypeApplication(start, end, head, filled) if filled else head
