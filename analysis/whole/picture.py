"""A small argument lattice as an SVG diagram, with the result at each point and the frontier marked."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import fmean
from xml.etree.ElementTree import Element, SubElement, tostring

from strictlens.analysis.domains.points import Point, join, maximal
from strictlens.analysis.solvers.equation import Map
from strictlens.analysis.whole.layouts import Arrow

MOST_POINTS = 64

_CHARACTER, _BOX_HEIGHT, _ROW, _GAP, _MARGIN, _LINE = 7.3, 40, 74, 14, 20, 20
_INK, _EDGE, _FRONTIER, _UNDEFINED, _DEFINED = "#1f2328", "#9aa4af", "#b3261e", "#fde7e4", "#eef5fc"
_LEGEND = (
    "Each box gives the arguments, then the result. Higher is more defined.",
    "Red boxes never return. The heavy ones are the frontier: the highest of them.",
    "A dashed line marks where the result rises from bot.",
)


def picture(arrow: Arrow, title: str, function: Map) -> str:
    source, result = arrow.arguments.lattice, arrow.result.lattice
    points = list(source.points())
    labels = {
        point: (", ".join(source.show_each(point)), f"→ {result.show(function(point))}") for point in points
    }
    # In a distributive lattice, joining with a succ gives exactly the points just above.
    above = {point: [join(point, step) for step in source.succs(point)] for point in points}
    undefined = [point for point in points if function(point) == result.bottom]
    frontier = maximal(undefined)

    levels = _levels(points, above)
    box = max(len(line) for label in labels.values() for line in label) * _CHARACTER + _GAP
    text_width = max(map(len, (title, *_LEGEND))) * _CHARACTER
    width = max(max(map(len, levels)) * (box + _GAP), text_width) + 2 * _MARGIN
    top = _MARGIN + 2 * _LINE + _BOX_HEIGHT / 2
    places = {
        point: (width / 2 + (column - (len(level) - 1) / 2) * (box + _GAP), top + row * _ROW)
        for row, level in enumerate(reversed(levels))
        for column, point in enumerate(level)
    }
    legend = top + (len(levels) - 1) * _ROW + _BOX_HEIGHT + _LINE / 2
    height = legend + len(_LEGEND) * _LINE

    svg = Element(
        "svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {width:.0f} {height:.0f}", role="img"
    )
    _set(svg, width=round(width), height=round(height), font_family="monospace", font_size=12, fill=_INK)
    SubElement(svg, "title").text = title
    _add(svg, "rect", width="100%", height="100%", fill="white")
    _add(svg, "text", x=_MARGIN, y=_MARGIN + _LINE / 2, font_weight="bold").text = title
    for point, (x, y) in places.items():
        for higher in above[point]:
            x2, y2 = places[higher]
            edge = _add(
                svg, "line", x1=x, y1=y - _BOX_HEIGHT / 2, x2=x2, y2=y2 + _BOX_HEIGHT / 2, stroke=_EDGE
            )
            if point in undefined and higher not in undefined:
                _set(edge, stroke=_FRONTIER, stroke_dasharray="4 3")
    for point, (x, y) in places.items():
        group = SubElement(svg, "g", {"class": "point frontier" if point in frontier else "point"})
        shape = _add(group, "rect", x=x - box / 2, y=y - _BOX_HEIGHT / 2, width=box, height=_BOX_HEIGHT, rx=6)
        _set(shape, fill=_UNDEFINED if point in undefined else _DEFINED, stroke=_EDGE)
        if point in frontier:
            _set(shape, stroke=_FRONTIER, stroke_width=2.5)
        for line, offset in zip(labels[point], (-4, 12), strict=True):
            _add(group, "text", x=x, y=y + offset, text_anchor="middle").text = line
    for row, line in enumerate(_LEGEND):
        _add(svg, "text", x=_MARGIN, y=legend + row * _LINE).text = line
    return tostring(svg, encoding="unicode")


def _levels(points: Sequence[Point], above: dict[Point, list[Point]]) -> list[list[Point]]:
    """From the bottom up; each point near the middle of those below it, so that few lines cross."""
    levels = [[points[0]]]
    while True:
        columns: dict[Point, list[int]] = {}
        for column, point in enumerate(levels[-1]):
            for higher in above[point]:
                columns.setdefault(higher, []).append(column)
        if not columns:
            return levels
        levels.append([point for point, _ in sorted(columns.items(), key=lambda item: fmean(item[1]))])


def _add(parent: Element, tag: str, **attributes: str | float) -> Element:
    element = SubElement(parent, tag)
    _set(element, **attributes)
    return element


def _set(element: Element, **attributes: str | float) -> None:
    for name, value in attributes.items():
        element.set(name.replace("_", "-"), value if isinstance(value, str) else f"{value:g}")
