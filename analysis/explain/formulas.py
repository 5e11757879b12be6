"""An abstract function as formulas: what each part of the result needs of the arguments."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, reduce
from itertools import accumulate

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO
from strictlens.analysis.domains.points import Frontier, Point, leq, maximal, meet
from strictlens.analysis.engine.budget import Budget, OutOfBudget
from strictlens.analysis.facts.wording import listed
from strictlens.analysis.solvers.equation import Map
from strictlens.analysis.solvers.frontiers import Search
from strictlens.analysis.whole.layouts import Arrow, Aspect

RESULT = "the result"
NEVER = "(never succeeds)"
NOTHING = "nothing for certain"

# Longer formulas and deeper parts are not read, so they are left out. What remains is still true.
_MOST_CHARACTERS = 100
_DEEPEST_PART = 2
_STEPS_PER_FORMULA = 200
_MOST_RESULT_PARTS = 24


class Formulas:
    """`function` maps points of the arguments' lattice to points of the result's."""

    def __init__(self, arrow: Arrow, names: Sequence[str], function: Map) -> None:
        self._view = arrow.arguments.view
        self._parts = [part for argument in arrow.arguments.parts(names) for part in argument]
        self._seen = cache(lambda seen: arrow.result.observe(function(arrow.arguments.embed(seen))))
        self._is_first_order = arrow.is_first_order

    def certain(self, wanted: Aspect) -> list[Aspect] | None:
        """The parts that it needs whatever the others are; None if it is never defined."""
        if not self._defined(wanted, self._view.top):
            return None
        return [
            part
            for part in shallow(self._parts)
            if not self._defined(wanted, self._view.preds(part.point)[0])
        ]

    def formula(self, wanted: Aspect) -> str:
        certain = self.certain(wanted)
        if certain is None:
            return NEVER
        terms = innermost(certain)
        # For a higher-order function, rules say the same more plainly.
        choices = self._choices(wanted, certain) if self._is_first_order else []
        if choices is None:
            return f"at least {joined(terms)}" if terms else NOTHING
        if len(choices) == 1 and not terms:
            return choices[0]
        return joined([*terms, *(f"({choice})" for choice in choices)]) or NOTHING

    def _defined(self, wanted: Aspect, seen: Point) -> bool:
        return leq(wanted.point, self._seen(seen))

    def _choices(self, wanted: Aspect, certain: list[Aspect]) -> list[str] | None:
        """The disjunctions that are needed too, in the shorter normal form; None if that is too long."""
        space = Functions(self._view, TWO)
        search = Search(space, lambda seen: (self._defined(wanted, seen),), Budget(_STEPS_PER_FORMULA))
        try:
            (frontier,) = Functions.frontiers(search.run())
        except OutOfBudget:
            return None
        clauses, options = self._clauses(frontier), self._options(frontier)
        # Only a list's top point can be empty, so "ys or every element of xs" is how the lattice says
        # "ys unless xs is empty". That would mislead, and a rule says it better.
        emptiness = tuple(f"every element of {part.phrase}" for part in certain)
        plain = [clause for clause in clauses if not any(one.endswith(emptiness) for one in clause)]
        if plain != clauses or _length(clauses) <= _length(options):
            return [" or ".join(clause) for clause in plain] if _length(plain) <= _MOST_CHARACTERS else None
        if _length(options) > _MOST_CHARACTERS:
            return None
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


def innermost(parts: Sequence[Aspect]) -> list[str]:
    """The phrases of those that no other implies. Names come first, as `the size of x and y` is unclear."""
    kept = maximal(part.point for part in parts)
    return [part.phrase for part in sorted(parts, key=lambda part: part.depth > 0) if part.point in kept]


def shallow(parts: Sequence[Aspect]) -> list[Aspect]:
    return [part for part in parts if part.depth <= _DEEPEST_PART]


def joined(terms: list[str]) -> str:
    fitting = max(
        1, sum(length <= _MOST_CHARACTERS for length in accumulate(len(f"{term}, ") for term in terms))
    )
    return listed(terms if fitting >= len(terms) else [*terms[:fitting], f"{len(terms) - fitting} more"])


def _length(groups: list[list[str]]) -> int:
    return sum(len(phrase) for group in groups for phrase in group)


def rows(arrow: Arrow, formulas: Formulas, limit: int) -> tuple[list[tuple[str, str]], bool]:
    """A row for each part of the result that needs more than one that holds it; and whether that is all.

    The outer parts are kept, so that each field of a record has a row before any has two.
    """
    parts = shallow(arrow.result.parts(RESULT))
    found: dict[Aspect, str] = {}
    for wanted in sorted(parts, key=lambda part: part.depth)[:_MOST_RESULT_PARTS]:
        formula = formulas.formula(wanted)
        outer = {its for part, its in found.items() if leq(part.point, wanted.point)}
        if formula != NOTHING and formula not in outer:
            found[wanted] = formula
        if len(found) > limit:
            break
    kept = list(found)[:limit]
    complete = len(found) <= limit and len(parts) <= _MOST_RESULT_PARTS
    return [(part.phrase, found[part]) for part in parts if part in kept], complete
