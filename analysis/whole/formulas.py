"""An abstract function as formulas: what each part of the result needs of the arguments."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, reduce

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO
from strictlens.analysis.domains.points import Frontier, Point, leq, maximal, meet
from strictlens.analysis.solvers.budget import Budget, OutOfBudget
from strictlens.analysis.solvers.equation import Map
from strictlens.analysis.solvers.frontiers import Search
from strictlens.analysis.whole.layouts import Arrow, Part
from strictlens.analysis.wording import listed

RESULT = "the result"
NEVER = "never defined"

# Longer alternatives are not read, so they are left out. For a higher-order function, rules say more.
_MOST_MENTIONS = 6
_MOST_HIGHER_ORDER_MENTIONS = 2
_STEPS_PER_FORMULA = 200


class Formulas:
    """`function` maps points of the arguments' lattice to points of the result's."""

    def __init__(self, arrow: Arrow, names: Sequence[str], function: Map) -> None:
        self._view = arrow.arguments.view
        self._parts = [part for argument in arrow.arguments.parts(names) for part in argument]
        self._seen = cache(lambda seen: arrow.result.observe(function(arrow.arguments.embed(seen))))
        self._longest = _MOST_MENTIONS if arrow.is_first_order else _MOST_HIGHER_ORDER_MENTIONS

    def certain(self, wanted: Part) -> list[Part] | None:
        """The parts that it needs whatever the others are; None if it is never defined."""
        if not self._defined(wanted, self._view.top):
            return None
        return [part for part in self._parts if not self._defined(wanted, self._view.preds(part.point)[0])]

    def formula(self, wanted: Part) -> str:
        certain = self.certain(wanted)
        if certain is None:
            return NEVER
        terms, choices = innermost(certain), self._choices(wanted)
        if choices is None:
            return listed([*terms, "more that varies"]) if terms else "parts that vary"
        if len(choices) == 1 and not terms:
            return choices[0]
        return listed([*terms, *(f"({choice})" for choice in choices)]) or "nothing for certain"

    def _defined(self, wanted: Part, seen: Point) -> bool:
        return leq(wanted.point, self._seen(seen))

    def _choices(self, wanted: Part) -> list[str] | None:
        """The disjunctions that are needed too, in the shorter normal form; None if that is too long."""
        space = Functions(self._view, TWO)
        search = Search(space, lambda seen: (self._defined(wanted, seen),), Budget(_STEPS_PER_FORMULA))
        try:
            (frontier,) = Functions.frontiers(search.run())
        except OutOfBudget:
            return None
        clauses, options = self._clauses(frontier), self._options(frontier)
        if min(_mentions(clauses), _mentions(options)) > self._longest:
            return None
        if _mentions(clauses) <= _mentions(options):
            return [" or ".join(clause) for clause in clauses]
        return [" or ".join(option[0] if len(option) == 1 else f"({listed(option)})" for option in options)]

    def _clauses(self, frontier: Frontier) -> list[list[str]]:
        """To be clear of a zero, one of its succs must hold."""
        return [
            [part.phrase for part in self._parts if part.point in steps]
            for zero in frontier.zeros
            if len(steps := self._view.succs(zero)) > 1
        ]

    def _options(self, frontier: Frontier) -> list[list[str]]:
        """What each one has beyond what all share."""
        shared = reduce(meet, frontier.ones)
        return [
            innermost([part for part in self._parts if leq(part.point, one) and not leq(part.point, shared)])
            for one in reversed(frontier.ones)
        ]


def innermost(parts: Sequence[Part]) -> list[str]:
    """The phrases of those that no other implies."""
    kept = maximal(part.point for part in parts)
    return [part.phrase for part in parts if part.point in kept]


def _mentions(groups: list[list[str]]) -> int:
    return sum(map(len, groups))


def rows(arrow: Arrow, columns: Sequence[Formulas], limit: int) -> tuple[list[list[str]], bool]:
    """A row for each part of the result that needs more than one that holds it; and whether that is all."""
    found: list[tuple[Part, list[str]]] = []
    for wanted in arrow.result.parts(RESULT):
        cells = [column.formula(wanted) for column in columns]
        if not any(leq(outer.point, wanted.point) and cells == others for outer, others in found):
            found.append((wanted, cells))
        if len(found) > limit:
            break
    return [[wanted.phrase, *cells] for wanted, cells in found[:limit]], len(found) <= limit
