"""Builders that only collect values or pass them on."""

from typing import Any

from strictlens.analysis.syntax.builders.site import Site, builder


@builder
def first(site: Site, value: Any, *_: object) -> Any:
    return value


@builder
def none(site: Site) -> list[Any]:
    return []


@builder
def one(site: Site, item: object) -> list[Any]:
    return [item]


@builder
def more(site: Site, items: list[Any], item: object) -> list[Any]:
    items.append(item)
    return items


@builder
def flattened(site: Site, groups: list[list[Any]]) -> list[Any]:
    return [item for group in groups for item in group]


@builder
def together(site: Site, *values: object) -> tuple[Any, ...]:
    return values


@builder
def present(site: Site, *_: object) -> bool:
    return True


@builder
def spelling(site: Site) -> str:
    return site.text[site.start : site.end]
