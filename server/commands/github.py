"""Diagnostics as the workflow commands that GitHub Actions turns into annotations."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from strictlens.analysis.facts import Diagnostic
from strictlens.analysis.facts.lines import Lines
from strictlens.server.commands.terminal import harmless

_COMMANDS = {"error": "error", "warning": "warning", "information": "notice", "hint": "notice"}
_IN_MESSAGE = {ord(character): f"%{ord(character):02X}" for character in "%\r\n"}
_IN_PROPERTY = {ord(character): f"%{ord(character):02X}" for character in "%\r\n:,"}


def findings(path: str, lines: Lines, diagnostics: Iterable[Diagnostic]) -> str:
    return "".join(_annotation(path, lines, diagnostic) for diagnostic in diagnostics)


def trouble(path: str, why: str) -> str:
    return _command("error", {"file": _from_workspace(path), "title": "strictlens"}, [why])


def _annotation(path: str, lines: Lines, diagnostic: Diagnostic) -> str:
    (line, column), (end_line, end_column) = map(lines.locate, diagnostic.span)
    properties: dict[str, object] = {"file": _from_workspace(path), "line": line, "endLine": end_line}
    # GitHub takes columns only within one line.
    if line == end_line:
        properties |= {"col": column, "endColumn": end_column}
    rows = diagnostic.message.split("\n")
    rows += [f"Line {lines.locate(note.span.start)[0]}: {note.message}" for note in diagnostic.notes]
    rows += [f"Fix: {fix.title}" for fix in diagnostic.fixes]
    return _command(
        _COMMANDS[diagnostic.severity], properties | {"title": f"strictlens ({diagnostic.code})"}, rows
    )


def _command(name: str, properties: dict[str, object], rows: list[str]) -> str:
    listed = ",".join(
        f"{key}={harmless(str(value).translate(_IN_PROPERTY))}" for key, value in properties.items()
    )
    message = "\n".join(map(harmless, rows)).translate(_IN_MESSAGE)
    return f"::{name} {listed}::{message}\n"


def _from_workspace(path: str) -> str:
    """An annotation finds its file from the root of the checkout, wherever the step runs."""
    root = os.path.realpath(os.environ.get("GITHUB_WORKSPACE") or os.curdir)
    folder, name = os.path.split(path)
    located = Path(os.path.realpath(folder), name)
    return (located.relative_to(root) if located.is_relative_to(root) else Path(path)).as_posix()
