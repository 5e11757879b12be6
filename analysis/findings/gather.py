"""Everything there is to say about one definition, for the command line and the server alike."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.core.definitions import definitions_in
from strictlens.analysis.core.terms import Site
from strictlens.analysis.engine.queries import Interrupted
from strictlens.analysis.facts import DEFAULT_WHOLE_BUDGET, Diagnostic, Function, Gathered, Solver
from strictlens.analysis.facts.codes import Severities, with_severities
from strictlens.analysis.facts.wording import listed
from strictlens.analysis.findings.problems import definition_problems, file_problems
from strictlens.analysis.findings.rules import file_findings, findings, silenced

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document


def gather(
    document: Document,
    definition: Definition,
    severities: Severities,
    solver: Solver = "demand",
    whole_budget: int | None = None,
) -> Gathered:
    """A fault in the analysis is logged, and reported for this definition alone.

    `strict-arguments` is given only where `severities` names a severity for it.
    """
    try:
        functions, diagnostics = _analysed(document, definition, solver, whole_budget)
        if severities.get("strict-arguments", "off") != "off":
            diagnostics += filter(None, map(_strict_arguments, functions))
    except Interrupted:
        raise
    except Exception as fault:  # noqa: BLE001 - logged and reported; the other definitions still count
        functions, diagnostics = _faulted(document, definition, fault)
    return Gathered(functions, _wanted(document, diagnostics, severities))


def gather_all(
    document: Document, severities: Severities, solver: Solver = "demand", whole_budget: int | None = None
) -> Gathered:
    functions = []
    diagnostics = gather_file_problems(document, severities)
    for definition in document.definitions():
        gathered = gather(document, definition, severities, solver, whole_budget)
        functions += gathered.functions
        diagnostics += gathered.diagnostics
    return Gathered(functions, sorted(diagnostics, key=lambda diagnostic: diagnostic.span))


def gather_file_problems(document: Document, severities: Severities) -> list[Diagnostic]:
    """The diagnostics that belong to no definition."""
    return _wanted(
        document, file_problems(document.module, document.span) + file_findings(document), severities
    )


def _analysed(
    document: Document, definition: Definition, solver: Solver, whole_budget: int | None
) -> Gathered:
    functions = document.functions(definition)
    diagnostics = definition_problems(definition, functions, document.span) + findings(document, definition)
    if solver != "demand":
        from strictlens.analysis.whole.functions import whole_functions

        functions, undecided = whole_functions(
            document, definition, solver, whole_budget or DEFAULT_WHOLE_BUDGET
        )
        diagnostics = [one for one in diagnostics if one.code != "bounded"] + undecided
    return Gathered(functions, diagnostics)


def _wanted(document: Document, diagnostics: list[Diagnostic], severities: Severities) -> list[Diagnostic]:
    return with_severities([one for one in diagnostics if not silenced(document, one)], severities)


def _strict_arguments(function: Function) -> Diagnostic | None:
    names = [
        f"`{argument.name}`" if argument.name else f"argument {position}"
        for position, argument in enumerate(function.arguments, 1)
        if argument.proved.depth
    ]
    if not names or function.diverges:
        return None
    message = f"`{function.name}` is strict in {listed(names)}."
    return Diagnostic("strict-arguments", "hint", function.span, message, function.parent or function.name)


def _faulted(document: Document, definition: Definition, fault: Exception) -> Gathered:
    import logging

    name = definition.name
    logging.getLogger("strictlens").error(
        "internal fault in %r of %r", name, document.source.key, exc_info=fault
    )
    # Found from the syntax alone, since any later step may be the one that failed.
    chunk = next(
        one for one in document.module.parsed.chunks if definition in definitions_in(document.module, one)
    )
    start = max(chunk.text.find(name), 0)
    span = document.span(Site(chunk, start, start + len(name)))
    reason = f"strictlens failed on it ({type(fault).__name__})"
    message = f"Nothing is claimed about `{name}`: {reason}. The fault is in strictlens, not in this code."
    return Gathered(
        [Function(name, None, span, "", "skipped", reason, ())],
        [Diagnostic("internal-fault", "information", span, message, name)],
    )
