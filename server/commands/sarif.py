"""Diagnostics as SARIF 2.1.0."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from importlib.metadata import version
from pathlib import Path
from urllib.parse import quote

from strictlens.analysis.facts import Diagnostic, Fix, Span
from strictlens.analysis.facts.codes import CODES
from strictlens.analysis.facts.lines import Lines
from strictlens.analysis.facts.report import Json
from strictlens.server.commands.manual import help_for

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"error": "error", "warning": "warning", "information": "note", "hint": "note"}


def log(results: list[Json], troubles: Mapping[str, str]) -> Json:
    """`troubles` says, by path, why a file has no results."""
    rules = list(map(_rule, CODES))
    notifications = [
        {
            "level": "error",
            "message": _message(trouble),
            "locations": [{"physicalLocation": {"artifactLocation": _artifact(path)}}],
        }
        for path, trouble in troubles.items()
    ]
    run = {
        "tool": {"driver": {"name": "strictlens", "version": version("strictlens"), "rules": rules}},
        "invocations": [{"executionSuccessful": not troubles, "toolExecutionNotifications": notifications}],
        "columnKind": "unicodeCodePoints",
        "newlineSequences": ["\r\n", "\n", "\r"],
        "results": results,
    }
    return {"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}


def results(path: str, lines: Lines, diagnostics: Iterable[Diagnostic]) -> list[Json]:
    artifact = _artifact(path)

    def region(span: Span) -> Json:
        numbers = (*lines.locate(span.start), *lines.locate(span.end))
        return dict(zip(("startLine", "startColumn", "endLine", "endColumn"), numbers, strict=True))

    def location(span: Span) -> Json:
        return {"physicalLocation": {"artifactLocation": artifact, "region": region(span)}}

    def proposal(fix: Fix) -> Json:
        replacements = [
            {"deletedRegion": region(edit.span), "insertedContent": {"text": lines.adapted(edit.text)}}
            for edit in fix.edits
        ]
        change = {"artifactLocation": artifact, "replacements": replacements}
        return {"description": _message(fix.title), "artifactChanges": [change]}

    return [
        {
            "ruleId": diagnostic.code,
            "level": _LEVELS[diagnostic.severity],
            "message": _message(diagnostic.message),
            "locations": [location(diagnostic.span)],
            "relatedLocations": [
                {"id": index, **location(note.span), "message": _message(note.message)}
                for index, note in enumerate(diagnostic.notes)
            ],
            "fixes": [proposal(fix) for fix in diagnostic.fixes],
        }
        for diagnostic in diagnostics
    ]


def _rule(code: str) -> Json:
    manual = help_for(code)
    return {
        "id": code,
        "name": code.title().replace("-", ""),
        "shortDescription": {"text": CODES[code]},
        "fullDescription": {"text": manual.description},
        "help": {"text": manual.text, "markdown": manual.markdown},
    }


def _message(text: str) -> Json:
    """In a message, `{0}` would be a placeholder and `[a](b)` a link."""
    return {"text": text.replace("{", "{{").replace("}", "}}").replace("](", "] (")}


def _artifact(path: str) -> Json:
    parsed = Path(path)
    return {"uri": parsed.as_uri() if parsed.is_absolute() else quote(os.fsencode(parsed.as_posix()))}
