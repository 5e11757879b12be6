"""The open buffers, kept in step with the analysis.

Messages only note what has changed. The analysis hears of it when a job asks for `results`.
"""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial
from urllib.parse import quote

from strictlens.analysis.api import Analysis, File
from strictlens.analysis.facts import DEFAULT_BUDGET, Source
from strictlens.server import files, settings
from strictlens.server.cache import DiskStore
from strictlens.server.lsp.buffer import Buffer, Results
from strictlens.server.lsp.faults import unless_faulty
from strictlens.server.packages.pins import Pins
from strictlens.server.packages.project import Project


class Session:
    def __init__(
        self,
        poll: Callable[[], None],
        outdated: Callable[[Buffer], None],
        collect: Callable[[], None],
        pins: Callable[[str], Pins] = lambda _: Pins(),
    ) -> None:
        """`outdated` is told of a buffer whose results changed through no edit of its own."""
        self.buffers: dict[str, Buffer] = {}
        self.poll = poll
        self._outdated = outdated
        self._collect = collect
        self._project = Project(pins, self._texts)
        self._analysis = Analysis(self._project.find, poll)
        self._store = DiskStore()
        self._generation = self._analysis.generation
        self._documents: dict[str, File] = {}
        self._unsent: set[Buffer] = set()
        self._closed: set[str] = set()
        self._disk_changed = False

    def open(self, buffer: Buffer) -> None:
        self.buffers[buffer.uri] = buffer
        buffer.source = self._source(buffer)
        self.edited(buffer)

    def edited(self, buffer: Buffer) -> None:
        self._unsent.add(buffer)
        self._tell_others(buffer)

    def close(self, buffer: Buffer) -> None:
        del self.buffers[buffer.uri]
        self._unsent.discard(buffer)
        self._closed.add(buffer.source.key)
        self._tell_others(buffer)

    def reread(self) -> None:
        """Any file on disk may have changed."""
        self._project.refresh()
        self._disk_changed = True
        for buffer in self.buffers.values():
            buffer.changed_modules.add(None)
            source = self._source(buffer)._replace(key=buffer.source.key)
            if source != buffer.source:
                buffer.source = source
                self.edited(buffer)
                self.discard(buffer)
            if buffer.path:
                for folder in files.ancestors(os.path.dirname(source.key)):
                    self._project.disk.watch(os.path.join(folder, settings.FILE_NAME))

    def disk_differs(self) -> bool:
        """Whether an imported module or a settings file has come, gone or changed."""
        return self._project.disk.differs()

    def discard(self, buffer: Buffer) -> None:
        buffer.results = None
        self._outdated(buffer)

    def results(self, buffer: Buffer) -> Results:
        """For the present text, and ready for questions."""
        self.catch_up()
        self._analysis.set_budget(buffer.settings.budget.demand or DEFAULT_BUDGET)
        document = self._documents[buffer.source.key]
        store = self._store_for(buffer)
        if buffer.changed_modules:
            used = document.imports(store) | buffer.imports
            changed = used if None in buffer.changed_modules else used & buffer.changed_modules
            buffer.changed_modules = set()
            if changed and buffer.results:
                self.discard(buffer)
        if buffer.results is None:
            buffer.imports = document.imports(store)
            if store:
                document.recall(store)
            buffer.results = Results(document)
        return buffer.results

    def keep(self, buffer: Buffer) -> None:
        """Stores what is known so far of a text that is likely to be opened again."""
        if store := self._store_for(buffer):
            self.results(buffer).document.keep(store)

    def _store_for(self, buffer: Buffer) -> DiskStore | None:
        """Only for a file as it was opened or saved: no other text comes back."""
        is_wanted = buffer.settings.cache and buffer.path and buffer.typing is None and not buffer.unreadable
        return self._store if is_wanted else None

    def catch_up(self) -> None:
        """Each change is struck off only once the analysis has it, since any step may be interrupted."""
        for key in list(self._closed):
            self._analysis.close(key)
            self._documents.pop(key, None)
            self._closed.remove(key)
        for buffer in list(self._unsent):
            # Its `#include` lines, or its header as a script, may have been edited.
            compiled = self._source(buffer)._replace(key=buffer.source.key)
            self._disk_changed |= compiled != buffer.source
            buffer.source = compiled
            source = buffer.source._replace(text=buffer.text.string)
            document = unless_faulty(partial(self._analysis.open, source, self._store_for(buffer)))
            # A text that cannot be read must not stop the other buffers, nor leave its older self behind.
            buffer.unreadable = document is None
            self._documents[source.key] = document or self._analysis.open(source._replace(text=""))
            self._unsent.remove(buffer)
        if self._disk_changed:
            self._analysis.refresh()
            self._disk_changed = False
        if self._generation != self._analysis.generation:
            # Now, so that the results that were dropped make room for those that replace them.
            self._generation = self._analysis.generation
            self._collect()

    def _tell_others(self, buffer: Buffer) -> None:
        for other in self.buffers.values():
            if other is not buffer:
                other.changed_modules.add(buffer.source.key)

    def _source(self, buffer: Buffer) -> Source:
        if buffer.path is None:
            return buffer.source
        source = self._project.source(buffer.path, buffer.text.string)._replace(text="")
        key = source.key
        # One file can be open under two names, with two texts.
        if any(other.source.key == key for other in self.buffers.values() if other is not buffer):
            key += quote(buffer.uri, safe="")
        return source._replace(key=key, literate=source.literate or buffer.source.literate)

    def _texts(self) -> dict[str, str]:
        """A module may be open and never saved."""
        return {one.source.key: one.text.string for one in self.buffers.values()}
