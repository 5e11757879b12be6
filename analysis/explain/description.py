"""An abstract function for a reader: a formula or a small table, and then rules."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from strictlens.analysis.domains.points import Point
from strictlens.analysis.explain import formulas
from strictlens.analysis.explain.formulas import Formulas, joined
from strictlens.analysis.explain.rules import rules
from strictlens.analysis.facts.sections import Section, prose
from strictlens.analysis.strictness.values import BOTTOM, TOP, cons
from strictlens.analysis.whole.layouts import Listed
from strictlens.analysis.whole.results import Whole
from strictlens.analysis.whole.solving import Solving

_MOST_ROWS = 5
_MOST_RULES = 4
_MOST_EMPTINESS_RULES = 2


def description(solving: Solving, whole: Whole, names: list[str]) -> list[Section]:
    """Where the function is bounded, this describes the upper bound, and so is still true."""

    def function(point: Point) -> Point:
        solving.poll()
        return whole.bounds.at_most(point)

    lines = list(islice(_unless_empty(solving, whole, names), _MOST_EMPTINESS_RULES))
    lines += rules(whole.arrow, names, function, _MOST_RULES - len(lines))
    rows, complete = formulas.rows(whole.arrow, Formulas(whole.arrow, names, function), _MOST_ROWS)
    if len(rows) > 1:
        table = Section("table", rows=(("Evaluating", "needs"), *rows, *(() if complete else [("…", "")])))
        return [table, prose(*lines)] if lines else [table]
    lines[:0] = [_sentence(*row) for row in rows]
    return [prose(*lines)] if lines else []


def _sentence(part: str, formula: str) -> str:
    return f"Evaluating {part} {'never succeeds' if formula == formulas.NEVER else f'needs {formula}'}."


def _unless_empty(solving: Solving, whole: Whole, names: list[str]) -> Iterator[str]:
    """Wadler's points cannot say that a list has a first cell, so this is asked on demand."""
    unproved = [position for position, claim in enumerate(whole.proved) if not claim.depth]
    for position, layout in enumerate(whole.arrow.arguments.members):
        if not isinstance(layout, Listed):
            continue

        def is_undefined(other: int | None, position: int = position) -> bool:
            given = {position: cons(TOP, TOP), other: BOTTOM}
            return solving.is_undefined(whole.subject, tuple(given.get(i, TOP) for i in range(len(names))))

        needed = [names[other] for other in unproved if other != position and is_undefined(other)]
        if needed and not is_undefined(None):
            verb = "is" if len(needed) == 1 else "are"
            yield f"If {names[position]} is not empty, {joined(needed)} {verb} evaluated."
