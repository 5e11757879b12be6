"""The codes of diagnostics, and the one place where a user's choice of severity is applied."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Literal

from strictlens.analysis.facts import Diagnostic, Severity

# The most severe first.
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "information", "hint")

Severities = Mapping[str, Severity | Literal["off"]]

CODES = {
    "syntax-error": "The text is not valid Haskell.",
    "type-error": "An expression does not have the type that its place requires.",
    "unknown-name": "A name is neither defined nor imported.",
    "left-out": "Something was not understood, so nothing is claimed about it.",
    "bounded": "The budget ran out, so more may be true than is claimed.",
    "internal-fault": "strictlens itself failed on one definition.",
    "lazy-accumulator": "Unevaluated computations pile up in a place that outlives each round of a loop.",
    "stack-growth": "Each round of a loop waits for the next, so the stack grows with their number.",
    "retained-list": "A long list stays in memory between two passes over it.",
    "never-returns": "An expression is proved never to give a value.",
    "forced-error": "Strictness evaluates an `error` that stands in for a value.",
    "lost-strictness": "A function is no longer as strict as its comment pins it to be.",
    "strict-arguments": "Names the arguments that a function is certain to evaluate.",
}


def with_severities(diagnostics: Iterable[Diagnostic], severities: Severities) -> list[Diagnostic]:
    """Drops the codes that are off; a code that `severities` leaves out keeps its own severity."""
    return [
        diagnostic._replace(severity=severity)
        for diagnostic in diagnostics
        if (severity := severities.get(diagnostic.code, diagnostic.severity)) != "off"
    ]
