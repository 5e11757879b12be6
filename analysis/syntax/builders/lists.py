"""Builders that only collect values or pass them on."""

from typing import Any

from strictlens.analysis.syntax.builders.reduction import Reduction, builder


@builder
def first(reduction: Reduction, value: Any, *_: object) -> Any:
    return value


@builder
def none(reduction: Reduction) -> list[Any]:
    return []


@builder
def one(reduction: Reduction, item: object) -> list[Any]:
    return [item]


@builder
def more(reduction: Reduction, items: list[Any], item: object) -> list[Any]:
    items.append(item)
    return items


@builder
def flattened(reduction: Reduction, groups: list[list[Any]]) -> list[Any]:
    return [item for group in groups for item in group]


@builder
def together(reduction: Reduction, *values: object) -> tuple[Any, ...]:
    return values


@builder
def present(reduction: Reduction, *_: object) -> bool:
    return True


@builder
def spelling(reduction: Reduction) -> str:
    return reduction.text[reduction.start : reduction.end]
