"""Everything there is to say about one definition, for the command line and the server alike."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from strictlens.analysis.core.definitions import definitions_in
from strictlens.analysis.core.terms import Site
from strictlens.analysis.engine.queries import Interrupted
from strictlens.analysis.facts import (
    ALL,
    DEFAULT_WHOLE_BUDGET,
    Diagnostic,
    Function,
    Gathered,
    Share,
    Solver,
    joined,
)
from strictlens.analysis.facts.codes import Severities, with_severities
from strictlens.analysis.facts.wording import listed
from strictlens.analysis.findings.problems import definition_problems, file_problems
from strictlens.analysis.findings.rules import file_findings, findings, silenced
from strictlens.analysis.strictness.absence import with_unused
from strictlens.analysis.strictness.blame import with_blame
from strictlens.analysis.strictness.document import Definition, Document
from strictlens.analysis.strictness.shapes import with_shapes

# Adds to what is known of a definition after each edit.
_Further = Callable[[Document, Definition, Gathered], Gathered]


def gather(
    document: Document,
    definition: Definition,
    severities: Severities,
    solver: Solver = "demand",
    whole_budget: int | None = None,
) -> Gathered:
    """For an editor's diagnostics: the hints, the unused arguments and the findings."""
    return _gathered(document, definition, severities, _solved(solver, whole_budget))


def gather_saved(document: Document, definition: Definition, severities: Severities, budget: int) -> Gathered:
    """Also the shapes and the insights. A function that typing left undecided is solved whole."""
    from strictlens.analysis.whole.definitions import on_saving

    return _gathered(document, definition, severities, partial(on_saving, budget=budget))


def gather_all(
    document: Document,
    severities: Severities,
    solver: Solver = "demand",
    whole_budget: int | None = None,
    share: Share = ALL,
) -> Gathered:
    """For a report: what `gather` gives of every definition, the shapes, and the gaps to blame."""
    further = partial(_for_report, _solved(solver, whole_budget))
    parts = [Gathered([], [] if share.number else gather_file_problems(document, severities))]
    definitions = document.definitions()
    for position in share.of(len(definitions)):
        if document.workspace.is_full():
            del definitions
            document.workspace.make_room()
            definitions = document.definitions()
        parts.append(_gathered(document, definitions[position], severities, further))
    return joined(parts)


def gather_file_problems(document: Document, severities: Severities) -> list[Diagnostic]:
    """The diagnostics that belong to no definition."""
    return _wanted(
        document, file_problems(document.module, document.span) + file_findings(document), severities
    )


def _gathered(
    document: Document, definition: Definition, severities: Severities, further: _Further | None
) -> Gathered:
    """A fault in the analysis is logged, and reported for this definition alone.

    `strict-arguments` is given only where `severities` names a severity for it.
    """
    try:
        found = _after_edit(document, definition)
        functions, diagnostics = further(document, definition, found) if further else found
        if severities.get("strict-arguments", "off") != "off":
            diagnostics = [*diagnostics, *filter(None, map(_strict_arguments, functions))]
    except Interrupted:
        raise
    except Exception as fault:  # noqa: BLE001 - logged and reported; the other definitions still count
        functions, diagnostics = _faulted(document, definition, fault)
    return Gathered(functions, _wanted(document, diagnostics, severities))


def _after_edit(document: Document, definition: Definition) -> Gathered:
    """Kept until the next edit of an open text, so that a save does not try each fix again."""
    kept = document.workspace.machine().database.scratch if document.module.editable else {}
    key = (_after_edit, definition, document.workspace.budget)
    if key not in kept:
        functions = document.functions(definition)
        problems = definition_problems(definition, functions, document.span)
        diagnostics = problems + findings(document, definition)
        kept[key] = Gathered(with_unused(document, definition, functions), diagnostics)
    found: Gathered = kept[key]
    return found


def _for_report(
    solved: _Further | None, document: Document, definition: Definition, found: Gathered
) -> Gathered:
    if solved:
        functions, diagnostics = solved(document, definition, found)
    else:
        functions, diagnostics = with_shapes(document, definition, found.functions), found.diagnostics
    return Gathered(with_blame(document, definition, functions), diagnostics)


def _solved(solver: Solver, budget: int | None) -> _Further | None:
    if solver == "demand":
        return None
    from strictlens.analysis.whole.definitions import solved_whole

    return partial(solved_whole, solver=solver, budget=budget or DEFAULT_WHOLE_BUDGET)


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
