"""Each method of the protocol, and what it sets in motion.

What the first hints do not need is imported when it is first used.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcContentModified

from strictlens.server.lsp.background import Background
from strictlens.server.lsp.buffer import Buffer
from strictlens.server.lsp.client import FIX_ALL, NAME, QUICK_FIX, Client
from strictlens.server.lsp.configuration import Configuration
from strictlens.server.lsp.connection import Connection, Deferred
from strictlens.server.lsp.diagnostics import Wait, diagnostics
from strictlens.server.lsp.hints import inlay_hints
from strictlens.server.lsp.lenses import code_lenses
from strictlens.server.lsp.scheduler import Priority, Scheduler
from strictlens.server.settings import Settings

# Asking importlib.metadata would add a tenth to the time that a start takes.
VERSION = "0.1.0"
_EXPLAIN = f"{NAME}/explain"
# An edit or a save may end the wait for a pause sooner.
_LOOK_AGAIN = 0.05


class Server:
    """Until `initialize`, which the connection lets nothing precede, it knows no other method."""

    def __init__(self) -> None:
        self._scheduler = Scheduler()
        self.connection = Connection(self._scheduler)
        self.connection.on_request(types.INITIALIZE, self._initialize)

    def _initialize(self, params: dict[str, Any]) -> dict[str, object]:
        self._client = Client(self.connection.protocol, params.get("capabilities"), params.get("clientInfo"))
        self._configuration = Configuration(self._client, params.get("initializationOptions"))
        self._configuration.change_folders(_folders(params))
        self._background = Background(self._scheduler, self._client, self._configuration)
        self._session = self._background.session
        self._register()
        return {"capabilities": _capabilities(self._client), "serverInfo": {"name": NAME, "version": VERSION}}

    def _register(self) -> None:
        request, notification = self.connection.on_request, self.connection.on_notification
        request(types.TEXT_DOCUMENT_INLAY_HINT, self._hints, types.InlayHintParams)
        request(types.TEXT_DOCUMENT_DIAGNOSTIC, self._diagnostics, types.DocumentDiagnosticParams)
        request(types.TEXT_DOCUMENT_HOVER, self._hover, types.HoverParams)
        request(types.TEXT_DOCUMENT_CODE_ACTION, self._actions, types.CodeActionParams)
        request(types.TEXT_DOCUMENT_CODE_LENS, self._lenses, types.CodeLensParams)
        request(_EXPLAIN, self._explain, types.TextDocumentPositionParams)
        notification(types.INITIALIZED, self._initialized)
        notification(types.TEXT_DOCUMENT_DID_OPEN, self._open, types.DidOpenTextDocumentParams)
        notification(types.TEXT_DOCUMENT_DID_CHANGE, self._change, types.DidChangeTextDocumentParams)
        notification(types.TEXT_DOCUMENT_DID_SAVE, self._save, types.DidSaveTextDocumentParams)
        notification(types.TEXT_DOCUMENT_DID_CLOSE, self._close, types.DidCloseTextDocumentParams)
        notification(types.WORKSPACE_DID_CHANGE_CONFIGURATION, self._settings_changed)
        notification(types.WORKSPACE_DID_CHANGE_WATCHED_FILES, lambda _: self._background.reread())
        notification(
            types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS,
            self._folders_changed,
            types.DidChangeWorkspaceFoldersParams,
        )
        notification(
            types.WINDOW_WORK_DONE_PROGRESS_CANCEL,
            lambda params: self._background.cancel(params.token),
            types.WorkDoneProgressCancelParams,
        )

    def _initialized(self, _: object) -> None:
        self._client.register()
        self._background.reconfigure()
        self._client.ask_settings(self._configure)

    def _open(self, params: types.DidOpenTextDocumentParams) -> None:
        if earlier := self._session.buffers.get(params.text_document.uri):
            self._background.closed(earlier)
        self._background.opened(Buffer(params.text_document, self._client.encoding))

    def _change(self, params: types.DidChangeTextDocumentParams) -> None:
        if buffer := self._session.buffers.get(params.text_document.uri):
            buffer.edit(params.text_document.version, params.content_changes)
            self._background.edited(buffer)

    def _save(self, params: types.DidSaveTextDocumentParams) -> None:
        if buffer := self._session.buffers.get(params.text_document.uri):
            self._background.saved(buffer)

    def _close(self, params: types.DidCloseTextDocumentParams) -> None:
        if buffer := self._session.buffers.get(params.text_document.uri):
            self._background.closed(buffer)

    def _settings_changed(self, params: object) -> None:
        sent = params.get("settings") if isinstance(params, dict) else None
        if isinstance(sent, dict) and NAME in sent:
            self._configure(sent[NAME])
        elif isinstance(sent, dict) and sent.keys() & Settings._fields:
            self._configure(sent)
        else:
            self._client.ask_settings(self._configure)

    def _configure(self, section: object) -> None:
        self._configuration.change(section)
        self._background.reread()

    def _folders_changed(self, params: types.DidChangeWorkspaceFoldersParams) -> None:
        added, removed = params.event.added, params.event.removed
        self._configuration.change_folders((each.uri for each in added), (each.uri for each in removed))
        self._background.reread()

    def _hints(self, params: types.InlayHintParams) -> Deferred | None:
        return self._about(
            params.text_document,
            lambda buffer: inlay_hints(self._session, buffer, buffer.text.span(params.range)),
            Priority.HINTS,
        )

    def _lenses(self, params: types.CodeLensParams) -> Deferred | None:
        return self._about(params.text_document, lambda buffer: code_lenses(self._session, buffer))

    def _hover(self, params: types.HoverParams) -> Deferred | None:
        from strictlens.server.lsp.hover import hover

        return self._about(
            params.text_document,
            lambda buffer: hover(self._session, buffer, self._client, buffer.text.offset(params.position)),
        )

    def _explain(self, params: types.TextDocumentPositionParams) -> Deferred | None:
        from strictlens.server.lsp.hover import explain

        return self._about(
            params.text_document,
            lambda buffer: explain(self._session, buffer, buffer.text.offset(params.position)),
        )

    def _actions(self, params: types.CodeActionParams) -> Deferred | None:
        from strictlens.server.lsp.actions import code_actions

        return self._about(
            params.text_document, lambda buffer: code_actions(self._session, buffer, self._client, params)
        )

    def _diagnostics(self, params: types.DocumentDiagnosticParams) -> Deferred:
        """No position is asked about, so after an edit the answer is for the newer text."""

        def report() -> types.RelatedFullDocumentDiagnosticReport | Deferred:
            buffer = self._session.buffers.get(params.text_document.uri)
            found = diagnostics(self._session, buffer, self._client) if buffer else []
            if isinstance(found, Wait):
                return Deferred(Priority.DIAGNOSTICS, report, min(found.seconds, _LOOK_AGAIN))
            return types.RelatedFullDocumentDiagnosticReport(found)

        return Deferred(Priority.DIAGNOSTICS, report)

    def _about(
        self,
        document: types.TextDocumentIdentifier,
        answer: Callable[[Buffer], object],
        priority: Priority = Priority.REQUEST,
    ) -> Deferred | None:
        """Answers for the text as it is now, or not at all."""
        buffer = self._session.buffers.get(document.uri)
        if buffer is None or buffer.excluded:
            return None
        asked_of = buffer.text.string

        def work() -> object:
            if self._session.buffers.get(document.uri) is not buffer or buffer.text.string != asked_of:
                raise JsonRpcContentModified
            return answer(buffer)

        return Deferred(priority, work)


def _folders(params: dict[str, Any]) -> list[str]:
    listed = params.get("workspaceFolders")
    folders = (
        [each.get("uri") for each in listed if isinstance(each, dict)] if isinstance(listed, list) else []
    )
    return [uri for uri in folders or [params.get("rootUri")] if isinstance(uri, str)]


def _capabilities(client: Client) -> dict[str, object]:
    """As JSON: lsprotocol's class would first prepare that of every option that a server could have."""
    offered: dict[str, object] = {
        "positionEncoding": client.encoding,
        "textDocumentSync": {
            "openClose": True,
            "change": types.TextDocumentSyncKind.Incremental,
            "save": True,
        },
        "inlayHintProvider": True,
        "hoverProvider": True,
        "codeLensProvider": {"resolveProvider": False},
        "workspace": {"workspaceFolders": {"supported": True, "changeNotifications": True}},
    }
    if client.has_actions:
        offered["codeActionProvider"] = {"codeActionKinds": [QUICK_FIX, FIX_ALL]}
    if client.pulls_diagnostics:
        pulled = {"identifier": NAME, "interFileDependencies": True, "workspaceDiagnostics": False}
        offered["diagnosticProvider"] = pulled
    return offered
