"""One thread reads messages; another handles them and, between them, does the most urgent job.

Everything but `post`, `stop` and the inbox belongs to that second thread, so nothing needs a lock.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from enum import IntEnum
from queue import Empty, SimpleQueue
from time import monotonic

from strictlens.analysis.api import Interrupted
from strictlens.server.lsp.faults import unless_faulty

# For this long a request is not interrupted, so that quick ones are answered in the order they came.
_PATIENCE = 0.025


class Priority(IntEnum):
    HINTS = 0
    REQUEST = 1
    DIAGNOSTICS = 2
    IMPORTERS = 3
    WHOLE = 4
    IDLE = 5


class _Job:
    def __init__(self, work: Callable[[], None], priority: Priority, delay: float) -> None:
        self.work = work
        self.priority = priority
        self.due = monotonic() + delay
        self.patience = _PATIENCE if priority <= Priority.REQUEST else 0.0


class Scheduler:
    def __init__(self) -> None:
        self._inbox: SimpleQueue[Callable[[], None] | None] = SimpleQueue()
        self._jobs: dict[Hashable, _Job] = {}
        self._patient_until = 0.0

    def post(self, handle: Callable[[], None]) -> None:
        """From any thread. `handle` must be quick, and must not call the analysis."""
        self._inbox.put(handle)

    def stop(self) -> None:
        """From any thread: `run` returns once it has handled what was posted before."""
        self._inbox.put(None)

    def schedule(self, key: Hashable, priority: Priority, work: Callable[[], None], delay: float = 0) -> None:
        """Replaces the job of that key. Interrupted work is called again, and must keep its own progress."""
        self._jobs[key] = _Job(work, priority, delay)

    def cancel(self, key: Hashable) -> None:
        self._jobs.pop(key, None)

    def cancel_all(self) -> None:
        self._jobs.clear()

    def poll(self) -> None:
        """Called by work, as often as it can, to give way to a message."""
        if not self._inbox.empty() and monotonic() >= self._patient_until:
            raise Interrupted

    def run(self) -> None:
        while True:
            key, wait = self._next()
            if wait == 0 and (self._jobs[key].patience or self._inbox.empty()):
                self._attempt(key)
                continue
            try:
                handle = self._inbox.get(timeout=wait)
            except Empty:
                continue
            if handle is None:
                return
            unless_faulty(handle)

    def _next(self) -> tuple[Hashable, float | None]:
        """The job to do next, and the time until it is due. Less urgent jobs wait for it."""
        if not self._jobs:
            return None, None
        key, job = min(self._jobs.items(), key=lambda item: (item[1].priority, item[1].due))
        return key, max(job.due - monotonic(), 0)

    def _attempt(self, key: Hashable) -> None:
        job = self._jobs.pop(key)
        self._patient_until, job.patience = monotonic() + job.patience, 0.0
        try:
            unless_faulty(job.work)
        except Interrupted:
            self._jobs.setdefault(key, job)
