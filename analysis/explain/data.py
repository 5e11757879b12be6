"""A whole abstract function as JSON."""

from __future__ import annotations

from strictlens.analysis.domains.abstraction import concretise
from strictlens.analysis.domains.lattices import Lattice
from strictlens.analysis.domains.points import Point, leq, maximal, minimal
from strictlens.analysis.solvers.bounds import Bounds
from strictlens.analysis.whole.layouts import Arrow
from strictlens.analysis.whole.results import Whole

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
        "frontiers": _at_most(arrow, bounds),
    }
    if not bounds.exact:
        data["lower"] = {"points": bounds.lower.space.source.size, "at_least": _at_least(arrow, bounds)}
        data["upper"] = {"points": bounds.upper.space.source.size, "at_most": data["frontiers"]}
    elif size is not None and size <= _MOST_TABLE_POINTS and arrow.is_first_order:
        data["table"] = [
            {"args": source.show_each(point), "result": arrow.result.lattice.show(bounds.at_most(point))}
            for point in source.points()
        ]
    return data


def _at_most(arrow: Arrow, bounds: Bounds) -> list[dict[str, object]]:
    """For each result below top, the greatest arguments that are proved to give at most that."""
    space, (side, small, function) = arrow.space, bounds.upper
    entries = []
    for result in _results(small.result):
        larger = concretise(side, small.result, space.result, result)
        arguments = [
            *(concretise(side, small.source, space.source, one) for one in small.at_most(function, result)),
            *space.at_most(bounds.equation.ceiling or space.top, larger),
            *(argument for argument, its in bounds.settled.items() if leq(its, larger)),
        ]
        entries.append(_entry(arrow, larger, maximal(arguments)))
    return entries


def _at_least(arrow: Arrow, bounds: Bounds) -> list[dict[str, object]]:
    """Arguments from which on the result is at least this."""
    space, (side, small, function) = arrow.space, bounds.lower
    rises = [concretise(side, small.source, space.source, argument) for argument, _ in small.rises(function)]
    arguments: dict[Point, list[Point]] = {}
    for argument in [*rises, *bounds.settled]:
        arguments.setdefault(bounds.at_least(argument), []).append(argument)
    arguments.pop(space.result.bottom, None)
    return [_entry(arrow, result, minimal(points)) for result, points in arguments.items()]


def _results(lattice: Lattice) -> list[Point]:
    """All but top; of a large lattice, bottom alone."""
    size = lattice.size
    return list(lattice.points())[:-1] if size is not None and size <= _MOST_RESULTS else [lattice.bottom]


def _entry(arrow: Arrow, result: Point, arguments: list[Point]) -> dict[str, object]:
    return {
        "result": arrow.result.lattice.show(result),
        "args": list(map(arrow.arguments.lattice.show_each, arguments)),
    }
