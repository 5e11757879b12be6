"""A buffer's diagnostics, in LSP's terms."""

from __future__ import annotations

from pathlib import Path
from time import monotonic
from typing import NamedTuple

from lsprotocol import types

from strictlens.analysis.api import Definition, File
from strictlens.analysis.facts import Diagnostic, Function, Gathered, Span, touches
from strictlens.analysis.facts.codes import with_severities
from strictlens.server.gaps import folded
from strictlens.server.lsp.buffer import Buffer, Results
from strictlens.server.lsp.client import NAME, Client
from strictlens.server.lsp.faults import unless_faulty
from strictlens.server.lsp.session import Session

# The page is installed with the package, at the same place as in a checkout.
_CODES_PAGE = (Path(__file__).resolve().parents[2] / "docs" / "diagnostics.md").as_uri()
# In seconds.
_TYPING_PAUSE = 1.0
# Only editors get this code: it is a way to fade text, and no finding.
_UNUSED = "unused-argument"
_FILE_FAULT = Diagnostic(
    "internal-fault",
    "information",
    Span(0, 0),
    "strictlens failed on this file, and its log says how. The fault is in strictlens, not in this code.",
)


class Wait(NamedTuple):
    """The user is still typing what is wrong, so the diagnostics that the editor has should stay."""

    seconds: float


def diagnostics(session: Session, buffer: Buffer, client: Client) -> list[types.Diagnostic] | Wait:
    if buffer.excluded:
        return []
    results = session.results(buffer)
    document, settings = results.document, buffer.settings
    found = unless_faulty(lambda: document.file_diagnostics(settings.severity))
    if found is None or buffer.unreadable:
        found = with_severities([_FILE_FAULT], settings.severity)
    if wait := _wait(buffer, results, found):
        return wait
    own: list[Diagnostic] = []
    faded: list[Diagnostic] = []
    for definition in document.definitions():
        session.poll()
        gathered = gathered_for(buffer, results, definition)
        own += gathered.diagnostics
        if client.fades and settings.hints.unused:
            faded += _unused(document, definition, gathered.functions)
    # A fault is logged each time, and may have come of too little memory.
    if not any(one.code == "internal-fault" for one in own):
        session.keep(buffer)
    return [converted(one, buffer, client) for one in folded(found + own, settings.severity) + faded]


def gathered_for(buffer: Buffer, results: Results, definition: Definition) -> Gathered:
    if definition in results.whole:
        return results.whole[definition]
    if definition not in results.gathered:
        results.gathered[definition] = results.document.gather(definition, buffer.settings.severity)
    return results.gathered[definition]


def _wait(buffer: Buffer, results: Results, of_file: list[Diagnostic]) -> Wait | None:
    """For a syntax error in the declaration being typed, or an unknown name that ends at the cursor."""
    if buffer.typing is None or (left := buffer.typing[1] + _TYPING_PAUSE - monotonic()) <= 0:
        return None
    cursor = Span(buffer.typing[0], buffer.typing[0])
    typed = results.document.declarations_at(cursor.start)
    if any(one.code == "syntax-error" and touches(one.span, typed) for one in of_file):
        return Wait(left)
    for definition in results.document.definitions(cursor):
        for one in gathered_for(buffer, results, definition).diagnostics:
            if one.code == "unknown-name" and one.span.end == cursor.end:
                return Wait(left)
    return None


def _unused(document: File, definition: Definition, functions: list[Function]) -> list[Diagnostic]:
    """A name that begins with `_` says so already."""
    return [
        Diagnostic(_UNUSED, "hint", span, f"`{name}` is never evaluated, by the call or through its result.")
        for number, function in enumerate(functions)
        for position, argument in enumerate(function.arguments)
        if argument.unused and argument.name and not function.diverges
        for span, name in document.variables(definition, number, position)
        if not name.startswith("_")
    ]


def converted(diagnostic: Diagnostic, buffer: Buffer, client: Client) -> types.Diagnostic:
    related = [
        types.DiagnosticRelatedInformation(types.Location(buffer.uri, buffer.text.range(span)), message)
        for span, message in diagnostic.notes
        if client.has_related_information
    ]
    return types.Diagnostic(
        range=buffer.text.range(diagnostic.span),
        message=diagnostic.message,
        severity=types.DiagnosticSeverity[diagnostic.severity.title()],
        code=diagnostic.code,
        code_description=types.CodeDescription(f"{_CODES_PAGE}#{diagnostic.code}")
        if client.has_code_links and diagnostic.code != _UNUSED
        else None,
        source=NAME,
        tags=[types.DiagnosticTag.Unnecessary] if diagnostic.code == _UNUSED else None,
        related_information=related or None,
    )
