"""The editor: what it can do, and what the server may say to it unasked."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from lsprotocol import types
from pygls.protocol import JsonRPCProtocol

from strictlens.server.lsp.text import ENCODINGS

NAME = "strictlens"
QUICK_FIX, FIX_ALL = "quickfix", f"source.fixAll.{NAME}"
_WAYS = ("publishDiagnostics", "diagnostic")
_WATCHED = "**/{*.hs,*.lhs,*.cabal,package.yaml,cabal.project,stack.yaml,strictlens.toml}"
# The hovers of these cannot lead to a line, and Neovim makes room even for a link that it conceals.
_WITHOUT_LINKS = ("Neovim", "helix", "Eglot")


class Client:
    def __init__(self, protocol: JsonRPCProtocol, capabilities: object, info: object) -> None:
        self._protocol = protocol
        # Read as JSON: one value that lsprotocol does not know must not fail the handshake.
        self._capabilities = capabilities
        self.encoding = self._first_of(list(ENCODINGS), "general.positionEncodings") or "utf-16"
        self.has_hints = self._lookup("textDocument.inlayHint") is not None
        self.has_markdown = (
            self._first_of(["markdown", "plaintext"], "textDocument.hover.contentFormat") == "markdown"
        )
        self.follows_links = not (isinstance(info, dict) and info.get("name") in _WITHOUT_LINKS)
        self.has_versioned_edits = self._can("workspace.workspaceEdit.documentChanges")
        self.has_actions = self._lookup("textDocument.codeAction.codeActionLiteralSupport") is not None
        self.has_preferred_actions = self._can("textDocument.codeAction.isPreferredSupport")
        # Saves and other files change diagnostics too, so a client may pull only if it can be asked to.
        # One that cannot be pushed to is left to pull when it likes.
        self.pulls_diagnostics = self._lookup("textDocument.diagnostic") is not None and (
            self._can("workspace.diagnostics.refreshSupport")
            or self._lookup("textDocument.publishDiagnostics") is None
        )
        self.has_related_information = self._can_in_diagnostics("relatedInformation")
        self.has_code_links = self._can_in_diagnostics("codeDescriptionSupport")
        self.fades = any(
            isinstance(tags := self._lookup(f"textDocument.{way}.tagSupport.valueSet"), list)
            and types.DiagnosticTag.Unnecessary in tags
            for way in _WAYS
        )
        self._refreshes: dict[str, Future[Any]] = {}

    def warn(self, message: str) -> None:
        params = types.ShowMessageParams(types.MessageType.Warning, f"{NAME}: {message}")
        self._protocol.notify(types.WINDOW_SHOW_MESSAGE, params)

    def publish(self, uri: str, version: int | None, diagnostics: list[types.Diagnostic]) -> None:
        params = types.PublishDiagnosticsParams(uri=uri, diagnostics=diagnostics, version=version)
        self._protocol.notify(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS, params)

    def refresh(self) -> None:
        if self._can("workspace.inlayHint.refreshSupport"):
            self._refresh(types.WORKSPACE_INLAY_HINT_REFRESH)
        if self._can("workspace.codeLens.refreshSupport"):
            self._refresh(types.WORKSPACE_CODE_LENS_REFRESH)
        if self.pulls_diagnostics and self._can("workspace.diagnostics.refreshSupport"):
            self._refresh(types.WORKSPACE_DIAGNOSTIC_REFRESH)

    def register(self) -> None:
        """Asks to be told of changes to files and settings."""
        watchers = types.DidChangeWatchedFilesRegistrationOptions([types.FileSystemWatcher(_WATCHED)])
        wanted = {
            types.WORKSPACE_DID_CHANGE_WATCHED_FILES: watchers,
            types.WORKSPACE_DID_CHANGE_CONFIGURATION: types.DidChangeConfigurationRegistrationOptions(NAME),
        }
        registrations = [
            types.Registration(id=method, method=method, register_options=options)
            for method, options in wanted.items()
            if self._can(method.replace("/", ".") + ".dynamicRegistration")
        ]
        if registrations:
            self._protocol.send_request(
                types.CLIENT_REGISTER_CAPABILITY, types.RegistrationParams(registrations)
            )

    def ask_settings(self, then: Callable[[object], None]) -> None:
        if not self._can("workspace.configuration"):
            return
        params = types.ConfigurationParams([types.ConfigurationItem(section=NAME)])
        self._ask(
            types.WORKSPACE_CONFIGURATION,
            params,
            lambda sections: then(sections[0] if isinstance(sections, list) and sections else None),
        )

    def create_progress(self, token: str, then: Callable[[], None]) -> None:
        """`then` is called if the client agrees to show progress under this token."""
        if self._can("window.workDoneProgress"):
            params = types.WorkDoneProgressCreateParams(token)
            self._ask(types.WINDOW_WORK_DONE_PROGRESS_CREATE, params, lambda _: then())

    def progress(self, token: str, value: object) -> None:
        self._protocol.notify(types.PROGRESS, types.ProgressParams(token, value))

    def _ask(self, method: str, params: object, then: Callable[[object], None]) -> None:
        def answered(response: Future[Any]) -> None:
            if not response.cancelled() and response.exception() is None:
                then(response.result())

        self._protocol.send_request(method, params).add_done_callback(answered)

    def _refresh(self, method: str) -> None:
        # Forget the last one, lest requests that a client never answers pile up.
        if method in self._refreshes:
            self._refreshes[method].cancel()
        self._refreshes[method] = self._protocol.send_request(method)

    def _lookup(self, path: str) -> object:
        value = self._capabilities
        for key in path.split("."):
            value = value.get(key) if isinstance(value, dict) else None
        return value

    def _can(self, path: str) -> bool:
        return self._lookup(path) is True

    def _can_in_diagnostics(self, name: str) -> bool:
        return any(self._can(f"textDocument.{way}.{name}") for way in _WAYS)

    def _first_of(self, known: list[str], path: str) -> str | None:
        offered = self._lookup(path)
        return next((name for name in offered if name in known), None) if isinstance(offered, list) else None
