"""The work that no request asks for, and the telling of its results."""

from __future__ import annotations

from functools import partial

from strictlens.server.lsp.buffer import Buffer
from strictlens.server.lsp.client import Client
from strictlens.server.lsp.configuration import Configuration
from strictlens.server.lsp.diagnostics import Wait, diagnostics
from strictlens.server.lsp.memory import Collector
from strictlens.server.lsp.saving import Progress, analyse_whole
from strictlens.server.lsp.scheduler import Priority, Scheduler
from strictlens.server.lsp.session import Session

# The open files that import an edited one need not follow each keystroke of a burst.
_IMPORTERS_PAUSE = 0.06
# Many clients watch no files, and none watches outside its workspace.
_DISK_INTERVAL = 1.0


class Background:
    def __init__(self, scheduler: Scheduler, client: Client, configuration: Configuration) -> None:
        self._collector = Collector(scheduler)
        self.session = Session(
            scheduler.poll,
            self._outdated,
            self._collector.collect,
            lambda folder: configuration.for_folder(folder).build,
        )
        self._scheduler = scheduler
        self._client = client
        self._configuration = configuration
        # The buffers that were saved and have not been edited since.
        self._saved: dict[Buffer, Progress] = {}

    def opened(self, buffer: Buffer) -> None:
        self.session.open(buffer)
        self.reread()
        self._push(buffer)

    def edited(self, buffer: Buffer) -> None:
        self.session.edited(buffer)
        self._stop_whole(buffer)
        self._push(buffer)
        self._check_importers()
        self._collector.edited()

    def saved(self, buffer: Buffer) -> None:
        buffer.typing = None
        self._stop_whole(buffer)
        self.reread()
        self._push(buffer)
        if not buffer.excluded:
            self._saved[buffer] = Progress(self._client)
            self._start_whole(buffer)

    def closed(self, buffer: Buffer) -> None:
        self.session.close(buffer)
        self._stop_whole(buffer)
        self._scheduler.cancel(("push", buffer))
        if not self._client.pulls_diagnostics:
            self._client.publish(buffer.uri, None, [])
        self.reread()
        self._scheduler.schedule("release", Priority.IDLE, self.session.catch_up)

    def cancel(self, token: int | str) -> None:
        for buffer, progress in list(self._saved.items()):
            if progress.token == token:
                self._stop_whole(buffer)

    def reread(self) -> None:
        self.session.reread()
        self.reconfigure()
        self._check_importers()
        self._watch_disk()

    def reconfigure(self) -> None:
        for buffer in self._configuration.apply(self.session.buffers.values()):
            buffer.labels.clear()
            self.session.discard(buffer)

    def _outdated(self, buffer: Buffer) -> None:
        self._refresh(buffer)
        if buffer in self._saved:
            self._start_whole(buffer)

    def _refresh(self, buffer: Buffer) -> None:
        self._scheduler.schedule("refresh", Priority.REQUEST, self._client.refresh)
        self._push(buffer)

    def _push(self, buffer: Buffer) -> None:
        def publish() -> None:
            found = diagnostics(self.session, buffer, self._client)
            if isinstance(found, Wait):
                self._scheduler.schedule(("push", buffer), Priority.DIAGNOSTICS, publish, found.seconds)
            else:
                self._client.publish(buffer.uri, buffer.version, found)

        if not self._client.pulls_diagnostics:
            self._scheduler.schedule(("push", buffer), Priority.DIAGNOSTICS, publish)

    def _check_importers(self) -> None:
        def check() -> None:
            for buffer in self.session.buffers.values():
                if buffer.changed_modules and not buffer.excluded:
                    self.session.results(buffer)

        self._scheduler.schedule("importers", Priority.IMPORTERS, check, _IMPORTERS_PAUSE)

    def _start_whole(self, buffer: Buffer) -> None:
        self._scheduler.schedule(("whole", buffer), Priority.WHOLE, partial(self._analyse_whole, buffer))

    def _analyse_whole(self, buffer: Buffer) -> None:
        analyse_whole(self.session, buffer, self._saved[buffer])
        self._saved[buffer].end("done")
        self._refresh(buffer)

    def _stop_whole(self, buffer: Buffer) -> None:
        self._scheduler.cancel(("whole", buffer))
        if progress := self._saved.pop(buffer, None):
            progress.end("cancelled")

    def _watch_disk(self) -> None:
        def look() -> None:
            if self.session.disk_differs():
                self.reread()
            self._watch_disk()

        if self.session.buffers:
            self._scheduler.schedule("disk", Priority.IDLE, look, _DISK_INTERVAL)
