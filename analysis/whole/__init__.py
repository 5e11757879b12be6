"""Whole abstract functions of Haskell definitions, for saving, hovering and `explain`. Private."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.facts import Diagnostic, Function
from strictlens.analysis.whole import targets
from strictlens.analysis.whole.explanation import Explanation
from strictlens.analysis.whole.sections import Section
from strictlens.analysis.whole.solving import SolverName, Solving
from strictlens.analysis.whole.targets import explainable
from strictlens.analysis.whole.verdicts import Verdicts

if TYPE_CHECKING:
    from strictlens.analysis.document import Definition, Document

__all__ = [
    "DEFAULT_WHOLE_BUDGET",
    "Explanation",
    "Section",
    "explain_at",
    "explain_name",
    "explainable",
    "whole_functions",
]

# Steps for each function.
DEFAULT_WHOLE_BUDGET = 1_500


def whole_functions(
    document: Document, definition: Definition, solver: SolverName, budget: int
) -> tuple[list[Function], list[Diagnostic]]:
    """The definition and its local functions, and a `bounded` diagnostic for each that is undecided.

    These diagnostics take the place of the `bounded` ones among the document's problems.
    """
    solving = Solving(document, solver, budget)
    functions, diagnostics = [], []
    for target in targets.defined_in(document, definition):
        if target.subject is None or not target.function.arguments:
            functions.append(target.function)
            continue
        verdicts = Verdicts(solving, target, target.subject, refined=False)
        function = verdicts.function
        functions.append(function)
        if verdicts.undecided:
            message = verdicts.message()
            diagnostics.append(Diagnostic("bounded", "information", function.span, message, definition.name))
    return functions, diagnostics


def explain_at(document: Document, offset: int, budget: int) -> Explanation | None:
    """For a function's name at its definition, or at a use and that use's type."""
    found = targets.at(document, offset)
    return Explanation(Solving(document, "frontiers", budget), *found) if found else None


def explain_name(document: Document, name: str, budget: int) -> Explanation | None:
    """`f`, or `f.go` for a local function."""
    target = targets.named(document, name)
    return (
        Explanation(Solving(document, "frontiers", budget), target, target.function.span) if target else None
    )
