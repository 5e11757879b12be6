"""What whole functions add to the claims about a definition and its local functions."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from strictlens.analysis.facts import Diagnostic, Function, Gathered
from strictlens.analysis.strictness.shapes import with_shapes
from strictlens.analysis.whole import targets
from strictlens.analysis.whole.insights import Insights
from strictlens.analysis.whole.solving import SolverName, Solving
from strictlens.analysis.whole.verdicts import Verdicts

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document


def solved_whole(
    document: Document, definition: Definition, known: Gathered, solver: SolverName, budget: int
) -> Gathered:
    """The claims, read off whole abstract functions. What they leave undecided is `bounded`."""
    found = targets.defined_in(document, definition)
    return _solved(Solving(document, solver, budget), definition, found, known, lambda _: True)


def on_saving(document: Document, definition: Definition, known: Gathered, budget: int) -> Gathered:
    """The insights. Solving a function whole adds to its claims only if typing ran out of budget."""
    found = targets.outlined(document, definition, known.functions)
    solving = Solving(document, "frontiers", budget)
    solved = _solved(solving, definition, found, known, lambda function: function.status == "bounded")

    def with_insights(target: targets.Target, function: Function) -> Function:
        if target.subject is None or function.diverges or not function.arguments:
            return function
        insights = Insights(document.workspace, target, target.subject, function, budget)
        return function._replace(insights=insights.phrases())

    shaped = with_shapes(document, definition, solved.functions)
    return solved._replace(functions=list(map(with_insights, found, shaped)))


def _solved(
    solving: Solving,
    definition: Definition,
    found: list[targets.Target],
    known: Gathered,
    wanted: Callable[[Function], bool],
) -> Gathered:
    functions, diagnostics = [], [one for one in known.diagnostics if one.code != "bounded"]
    for target in found:
        if target.subject is None or not target.function.arguments or not wanted(target.function):
            functions.append(target.function)
            continue
        verdicts = Verdicts(solving, target, target.subject, refined=False)
        function = verdicts.function
        functions.append(function)
        if verdicts.undecided:
            message = verdicts.message()
            diagnostics.append(Diagnostic("bounded", "information", function.span, message, definition.name))
    return Gathered(functions, diagnostics)
