"""The public form of a file's results: one file's entry in the JSON."""

from __future__ import annotations

from typing import Any

from strictlens.analysis.facts import Argument, Claim, Diagnostic, Function, Gathered, RunClaim, Span
from strictlens.analysis.facts.lines import Lines

Json = dict[str, Any]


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
    return {
        "name": argument.name,
        **_claims(argument),
        "when_run": _claims(argument.when_run) if argument.when_run else None,
        "shape": argument.shape,
        "unused": argument.unused,
        "blocked_by": argument.blocked_by,
    }


def _claims(claims: Argument | RunClaim) -> Json:
    conditional = None
    if claims.conditional:
        conditional = {**_claim(claims.conditional), "assumes": list(claims.assumes)}
    return {**_claim(claims.proved), "conditional": conditional}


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
