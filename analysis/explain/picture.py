"""A small argument lattice as an SVG diagram, with the result at each point and the frontier marked."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress
from statistics import fmean
from xml.etree.ElementTree import Element, SubElement, tostring

from strictlens.analysis.domains.points import Point, join, maximal
from strictlens.analysis.facts.wording import listed
from strictlens.analysis.solvers.equation import Map
from strictlens.analysis.whole.layouts import FLAT, Arrow, Layout

MOST_POINTS = 64
_MOST_SIDE_BY_SIDE = 2
# A function of more arguments has too many points to be drawn.
_VARIABLES = "xyz"

_CHARACTER, _BOX_LINE, _BETWEEN_ROWS, _GAP, _MARGIN, _LINE = 7.3, 16, 38, 14, 20, 20
_INK, _EDGE, _FRONTIER, _UNDEFINED, _DEFINED = "#1f2328", "#9aa4af", "#b3261e", "#fde7e4", "#eef5fc"
_LEGEND = (
    "Red boxes never return. The heavy ones are the frontier: the highest of them.",
    "A dashed line marks where the result rises from bot.",
)
_GLOSSARY = {
    "bot": "undefined",
    "top": "any value",
    "inf": "a list that is infinite or ends in an undefined tail",
    "fin(P)": "a finite list whose least defined element is P",
    "x & y": "defined only if both are",
    "x | y": "defined if either is",
    "{}": "a function; it lists the least arguments for each result above bot",
}


def picture(arrow: Arrow, title: str, names: Sequence[str], function: Map) -> str:
    source, result = arrow.arguments.lattice, arrow.result.lattice
    points = list(source.points())
    labels = {
        point: [*_arguments(arrow, names, point), f"→ {result.show(function(point))}"] for point in points
    }
    tall = len(labels[source.top]) * _BOX_LINE + _GAP / 2
    # In a distributive lattice, joining with a succ gives exactly the points just above.
    above = {point: [join(point, step) for step in source.succs(point)] for point in points}
    undefined = [point for point in points if function(point) == result.bottom]
    frontier = maximal(undefined)

    notes = [f"Each box gives {listed(names)}, then the result. Higher is more defined.", *_LEGEND]
    shown = "".join(line for label in labels.values() for line in label)
    notes += [f"{word}: {meaning}" for word, meaning in _GLOSSARY.items() if word.rstrip("P)}") in shown]

    levels = _levels(points, above)
    box = max(len(line) for label in labels.values() for line in label) * _CHARACTER + _GAP
    text_width = max(map(len, (title, *notes))) * _CHARACTER
    width = max(max(map(len, levels)) * (box + _GAP), text_width) + 2 * _MARGIN
    top = _MARGIN + 2 * _LINE + tall / 2
    places = {
        point: (
            width / 2 + (column - (len(level) - 1) / 2) * (box + _GAP),
            top + row * (tall + _BETWEEN_ROWS),
        )
        for row, level in enumerate(reversed(levels))
        for column, point in enumerate(level)
    }
    legend = places[source.bottom][1] + tall / 2 + 2 * _LINE
    height = legend + len(notes) * _LINE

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
            edge = _add(svg, "line", x1=x, y1=y - tall / 2, x2=x2, y2=y2 + tall / 2, stroke=_EDGE)
            if point in undefined and higher not in undefined:
                _set(edge, stroke=_FRONTIER, stroke_dasharray="4 3")
    for point, (x, y) in places.items():
        group = SubElement(svg, "g", {"class": "point frontier" if point in frontier else "point"})
        shape = _add(group, "rect", x=x - box / 2, y=y - tall / 2, width=box, height=tall, rx=6)
        _set(shape, fill=_UNDEFINED if point in undefined else _DEFINED, stroke=_EDGE)
        if point in frontier:
            _set(shape, stroke=_FRONTIER, stroke_width=2.5)
        for row, line in enumerate(labels[point], 1):
            _add(group, "text", x=x, y=y - tall / 2 + row * _BOX_LINE, text_anchor="middle").text = line
    for row, line in enumerate(notes):
        _add(svg, "text", x=_MARGIN, y=legend + row * _LINE).text = line
    return tostring(svg, encoding="unicode")


def _arguments(arrow: Arrow, names: Sequence[str], point: Point) -> list[str]:
    """Side by side where they are short, else a line for each."""
    row = arrow.arguments
    shown = list(map(_shown, row.members, row.lattice.unpack(point)))
    if arrow.is_first_order and len(shown) <= _MOST_SIDE_BY_SIDE:
        return [", ".join(shown)]
    return [f"{name.removeprefix('the ')} = {one}" for name, one in zip(names, shown, strict=True)]


def _shown(layout: Layout, point: Point) -> str:
    """A function between flat types is written as a lambda."""
    if not (isinstance(layout, Arrow) and point[0] and {*layout.arguments.members, layout.result} == {FLAT}):
        return layout.lattice.show(point)
    variables = _VARIABLES[: len(layout.arguments.members)]
    options = [" & ".join(compress(variables, one)) or "top" for one, _ in layout.space.rises(point[1:])]
    return f"\\{' '.join(variables)} -> {' | '.join(sorted(options)) or 'bot'}"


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
