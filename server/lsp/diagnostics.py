"""A buffer's diagnostics, in LSP's terms."""

from __future__ import annotations

from pathlib import Path

from lsprotocol import types

from strictlens.analysis.api import Definition
from strictlens.analysis.facts import Diagnostic, Span
from strictlens.analysis.facts.codes import with_severities
from strictlens.server.lsp.buffer import Buffer, Results
from strictlens.server.lsp.client import NAME, Client
from strictlens.server.lsp.faults import unless_faulty
from strictlens.server.lsp.session import Session

# The page is installed with the package, at the same place as in a checkout.
_CODES_PAGE = (Path(__file__).resolve().parents[2] / "docs" / "diagnostics.md").as_uri()
_FILE_FAULT = Diagnostic(
    "internal-fault",
    "information",
    Span(0, 0),
    "strictlens failed on this file, and its log says how. The fault is in strictlens, not in this code.",
)


def diagnostics(session: Session, buffer: Buffer, client: Client) -> list[types.Diagnostic]:
    if buffer.excluded:
        return []
    results = session.results(buffer)
    severities = buffer.settings.severity
    found = unless_faulty(lambda: results.document.file_diagnostics(severities))
    if found is None or buffer.unreadable:
        found = with_severities([_FILE_FAULT], severities)
    for definition in results.document.definitions():
        session.poll()
        found += diagnostics_of(buffer, results, definition)
    return [converted(diagnostic, buffer, client) for diagnostic in found]


def diagnostics_of(buffer: Buffer, results: Results, definition: Definition) -> list[Diagnostic]:
    if definition in results.whole:
        return results.whole[definition].diagnostics
    if definition not in results.diagnostics:
        results.diagnostics[definition] = results.document.gather(
            definition, buffer.settings.severity
        ).diagnostics
    return results.diagnostics[definition]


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
        if client.has_code_links
        else None,
        source=NAME,
        related_information=related or None,
    )
