"""The settings in force for each buffer: the editor's, under the nearest `strictlens.toml`."""

from __future__ import annotations

import os
from collections.abc import Iterable

from strictlens.server import settings
from strictlens.server.lsp.buffer import Buffer, path_of
from strictlens.server.lsp.client import NAME, Client


class Configuration:
    def __init__(self, client: Client, options: object) -> None:
        self._client = client
        self._folders: list[str] = []
        self._initial = options.get(NAME, options) if isinstance(options, dict) else options
        self._section = self._initial
        self._complaints: set[str] = set()

    def change(self, section: object) -> None:
        """An empty section gives way to the initialization options."""
        self._section = section or self._initial

    def change_folders(self, added: Iterable[str], removed: Iterable[str] = ()) -> None:
        gone = set(map(path_of, removed))
        self._folders = [
            folder for folder in (*self._folders, *map(path_of, added)) if folder and folder not in gone
        ]

    def apply(self, buffers: Iterable[Buffer]) -> list[Buffer]:
        """Returns the buffers whose settings changed. A mistake is shown once, for as long as it stays."""
        complaints = self._load(None).complaints
        changed = []
        for buffer in buffers:
            loaded = self._load(buffer.path)
            complaints += loaded.complaints
            chosen = loaded.settings
            if not self._client.has_hints:
                chosen = chosen._replace(severity={"strict-arguments": "hint", **chosen.severity})
            if chosen != buffer.settings:
                buffer.settings = chosen
                buffer.excluded = buffer.path is not None and chosen.excludes(buffer.path)
                changed.append(buffer)
        for complaint in dict.fromkeys(complaints):
            if complaint not in self._complaints:
                self._client.warn(complaint)
        self._complaints = set(complaints)
        return changed

    def for_folder(self, folder: str) -> settings.Settings:
        return self._load(os.path.join(folder, "")).settings

    def _load(self, path: str | None) -> settings.Loaded:
        holders = [folder for folder in self._folders if path and path.startswith(os.path.join(folder, ""))]
        root = max(holders, key=len, default=None)
        editor = settings.layered(settings.DEFAULTS, self._section, "editor settings", root)
        if path is None:
            return editor
        return settings.for_folder(os.path.dirname(path), editor.settings)
