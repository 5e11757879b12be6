"""A whole file's results, and their public form: one file's entry in the JSON."""

from __future__ import annotations

import threading
from typing import Any, get_args

from strictlens.analysis.codes import Severities
from strictlens.analysis.deep import run_deep
from strictlens.analysis.document import Document
from strictlens.analysis.facts import Argument, Claim, Diagnostic, Function, Span
from strictlens.analysis.gather import Gathered, Solver, gather, gather_file_problems
from strictlens.analysis.lines import Lines
from strictlens.analysis.workspace import Source, Workspace

Json = dict[str, Any]

# Workspaces share the parser and the library, and neither is thread-safe.
_ONE_AT_A_TIME = threading.Lock()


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


def analyse_alone(
    text: str, literate: bool, extensions: tuple[str, ...], solver: Solver, budget: int | None
) -> Json:
    if solver not in get_args(Solver):
        raise ValueError(f"solver must be one of {', '.join(get_args(Solver))}, not {solver!r}")
    if budget is not None and (type(budget) is not int or budget < 1):
        raise ValueError(f"budget must be a whole number of steps, 1 or more, not {budget!r}")

    def work() -> Gathered:
        workspace = Workspace()
        if budget and solver == "demand":
            workspace.budget = budget
        return gather_all(workspace.open(Source("-", text, literate, extensions)), {}, solver, budget)

    with _ONE_AT_A_TIME:
        return entry("-", Lines(text), run_deep(work))


def entry(path: str, lines: Lines, gathered: Gathered) -> Json:
    return {
        "path": path,
        "functions": [_function(lines, function) for function in gathered.functions],
        "diagnostics": [_diagnostic(lines, diagnostic) for diagnostic in gathered.diagnostics],
    }


def _function(lines: Lines, function: Function) -> Json:
    return {
        "name": function.name,
        "parent": function.parent,
        "line": lines.locate(function.span.start)[0],
        "type": function.type,
        "status": function.status,
        "reason": function.reason,
        "diverges": function.diverges,
        "args": [_argument(argument) for argument in function.arguments],
    }


def _located(lines: Lines, span: Span, message: str) -> Json:
    line, column = lines.locate(span.start)
    end_line, end_column = lines.locate(span.end)
    return {
        "line": line,
        "column": column,
        "end_line": end_line,
        "end_column": end_column,
        "message": message,
    }


def _argument(argument: Argument) -> Json:
    conditional = None
    if argument.conditional:
        conditional = {**_claim(argument.conditional), "assumes": list(argument.assumes)}
    return {"name": argument.name, **_claim(argument.proved), "conditional": conditional}


def _claim(claim: Claim) -> Json:
    return {"depth": claim.depth, "fields": list(claim.fields)}


def _diagnostic(lines: Lines, diagnostic: Diagnostic) -> Json:
    return {
        "code": diagnostic.code,
        "severity": diagnostic.severity,
        "function": diagnostic.function,
        **_located(lines, diagnostic.span, diagnostic.message),
        "notes": [_located(lines, *note) for note in diagnostic.notes],
    }
