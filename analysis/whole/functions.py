"""The claims about each function of a definition, read off its whole abstract function."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.facts import Diagnostic, Function
from strictlens.analysis.whole import targets
from strictlens.analysis.whole.solving import SolverName, Solving
from strictlens.analysis.whole.verdicts import Verdicts

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document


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
