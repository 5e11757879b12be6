"""Code actions. Each is worked out from the present text, never from a diagnostic that the client holds."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from lsprotocol import types

from strictlens.analysis.facts import Edit, Fix, Span
from strictlens.analysis.facts.wording import counted
from strictlens.server.fixing import compatible
from strictlens.server.lsp.buffer import Buffer
from strictlens.server.lsp.client import FIX_ALL, QUICK_FIX, Client
from strictlens.server.lsp.diagnostics import converted, gathered_for
from strictlens.server.lsp.faults import unless_faulty
from strictlens.server.lsp.session import Session


def code_actions(
    session: Session, buffer: Buffer, client: Client, params: types.CodeActionParams
) -> list[types.CodeAction]:
    only = params.context.only
    if only is None:
        # "Fix all" reads the whole file, which is too much for each move of the cursor.
        automatic = params.context.trigger_kind == types.CodeActionTriggerKind.Automatic
        only = [QUICK_FIX] if automatic else [QUICK_FIX, FIX_ALL]
    actions = []
    if _is_wanted(QUICK_FIX, only):
        actions += _quick_fixes(session, buffer, client, buffer.text.span(params.range))
    if _is_wanted(FIX_ALL, only) and (fixes := _safe_fixes(session, buffer)):
        title = f"Fix all that is proved to keep the meaning ({counted(len(fixes), 'change')})"
        edit = _workspace_edit(buffer, client, (edit for fix in fixes for edit in fix.edits))
        actions.append(types.CodeAction(title, FIX_ALL, edit=edit))
    return actions


def _is_wanted(kind: str, only: Iterable[str]) -> bool:
    return any(not prefix or f"{kind}.".startswith(f"{prefix}.") for prefix in only)


def _quick_fixes(session: Session, buffer: Buffer, client: Client, span: Span) -> list[types.CodeAction]:
    results = session.results(buffer)
    cured_by: dict[Fix, list[types.Diagnostic]] = {}
    for definition in results.document.definitions(span):
        session.poll()
        for diagnostic in gathered_for(buffer, results, definition).diagnostics:
            for fix in diagnostic.fixes:
                cured_by.setdefault(fix, []).append(converted(diagnostic, buffer, client))
    # An editor applies a preferred fix without showing its title.
    preferred = [fix for fix in cured_by if fix.keeps_meaning and client.has_preferred_actions]
    return [
        types.CodeAction(
            fix.title,
            QUICK_FIX,
            diagnostics=cured_by.get(fix),
            is_preferred=fix in preferred or None,
            edit=_workspace_edit(buffer, client, fix.edits),
        )
        for fix in unless_faulty(lambda: results.document.fixes_at(span)) or []
    ]


def _safe_fixes(session: Session, buffer: Buffer) -> list[Fix]:
    results = session.results(buffer)
    document, fixes = results.document, []
    for definition in document.definitions():
        session.poll()
        if definition not in results.safe_fixes:
            wanted = partial(document.safe_fixes, definition, buffer.settings.severity)
            results.safe_fixes[definition] = unless_faulty(wanted) or []
        fixes += results.safe_fixes[definition]
    return compatible(fixes)


def _workspace_edit(buffer: Buffer, client: Client, edits: Iterable[Edit]) -> types.WorkspaceEdit:
    changes = [types.TextEdit(buffer.text.range(span), text) for span, text in dict.fromkeys(edits)]
    if not client.has_versioned_edits:
        return types.WorkspaceEdit(changes={buffer.uri: changes})
    document = types.OptionalVersionedTextDocumentIdentifier(buffer.uri, buffer.version)
    return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(document, changes)])
