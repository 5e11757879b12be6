"""When garbage is collected.

A full collection stops everything for tenths of a second, and Python would start one whenever the
analysis grows. So Python collects only young objects, and the old wait for a pause in typing.
"""

from __future__ import annotations

import gc
import sys

from strictlens.server.lsp.scheduler import Priority, Scheduler

# So many take a millisecond or two to examine.
_YOUNG_OBJECTS = 10_000
_NEVER = 2**31 - 1
_EDITS_BETWEEN_LOOKS = 100
_PAUSE = 2.0
# Growth since the last full collection: enough for one at a pause, and too much to wait for a pause.
_WORTHWHILE, _URGENT = 1.05, 1.25


class Collector:
    def __init__(self, scheduler: Scheduler) -> None:
        self._scheduler = scheduler
        self._edits = 0
        self._settled: int | None = None
        self._growth = 1.0
        # What was imported lives for ever, so no collection need look at it.
        gc.freeze()
        gc.set_threshold(_YOUNG_OBJECTS, _NEVER, _NEVER)
        gc.enable()

    def edited(self) -> None:
        self._edits += 1
        if self._edits % _EDITS_BETWEEN_LOOKS == 0:
            # There is no count of blocks if Python is told to use the system's allocator.
            blocks = sys.getallocatedblocks() or self._edits
            self._settled = self._settled or blocks
            self._growth = blocks / self._settled
        if self._growth > _URGENT:
            self._scheduler.schedule(self, Priority.REQUEST, self.collect)
        elif self._growth > _WORTHWHILE:
            self._scheduler.schedule(self, Priority.IDLE, self.collect, _PAUSE)

    def collect(self) -> None:
        self._scheduler.cancel(self)
        gc.collect()
        self._settled, self._growth = None, 1.0
