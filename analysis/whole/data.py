"""A whole abstract function as JSON."""

from __future__ import annotations

from strictlens.analysis.domains.abstraction import concretise
from strictlens.analysis.domains.lattices import Lattice
from strictlens.analysis.domains.points import Point
from strictlens.analysis.solvers.bounds import Bound
from strictlens.analysis.whole.layouts import Arrow
from strictlens.analysis.whole.solving import Whole

_MOST_TABLE_POINTS = 256
_MOST_RESULTS = 64


def whole_as_json(whole: Whole | None) -> dict[str, object]:
    if whole is None:
        return {"points": None, "iterations": 0, "evaluations": 0, "frontiers": []}
    arrow, bounds = whole.arrow, whole.bounds
    source, size = arrow.arguments.lattice, whole.points
    data: dict[str, object] = {
        "points": size,
        "iterations": bounds.iterations,
        "evaluations": bounds.evaluations,
        "frontiers": _at_most(arrow, bounds.upper),
    }
    if not bounds.exact:
        data["lower"] = {"points": bounds.lower.space.source.size, "at_least": _at_least(arrow, bounds.lower)}
        data["upper"] = {"points": bounds.upper.space.source.size, "at_most": data["frontiers"]}
    elif size is not None and size <= _MOST_TABLE_POINTS and arrow.is_first_order:
        data["table"] = [
            {"args": source.show_each(point), "result": arrow.result.lattice.show(bounds.at_most(point))}
            for point in source.points()
        ]
    return data


def _at_most(arrow: Arrow, bound: Bound) -> list[dict[str, object]]:
    """For each result below top, the greatest arguments that give at most that."""
    return [
        _entry(arrow, bound, result, bound.space.at_most(bound.function, result))
        for result in _results(bound.space.result)
    ]


def _at_least(arrow: Arrow, bound: Bound) -> list[dict[str, object]]:
    """Arguments from which on the result is at least this."""
    arguments: dict[Point, list[Point]] = {}
    for argument, result in bound.space.rises(bound.function):
        arguments.setdefault(result, []).append(argument)
    return [_entry(arrow, bound, result, points) for result, points in arguments.items()]


def _results(lattice: Lattice) -> list[Point]:
    """All but top; of a large lattice, bottom alone."""
    size = lattice.size
    return list(lattice.points())[:-1] if size is not None and size <= _MOST_RESULTS else [lattice.bottom]


def _entry(arrow: Arrow, bound: Bound, result: Point, arguments: list[Point]) -> dict[str, object]:
    side, small, _ = bound
    source, results = arrow.arguments.lattice, arrow.result.lattice
    return {
        "result": results.show(concretise(side, small.result, results, result)),
        "args": [source.show_each(concretise(side, small.source, source, point)) for point in arguments],
    }
