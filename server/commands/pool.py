"""Checks many files on all cores."""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Generator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from functools import cache

from strictlens.analysis.api import NEARLY_FULL
from strictlens.server.commands.checker import Checker, Options, Outcome
from strictlens.server.commands.inputs import Input

_DIED = "not checked: a worker process died, perhaps for want of memory"

# With whether the worker is to make way for a fresh one.
_Report = tuple[Outcome, bool]


class _Lanes:
    """Neighbouring files import the same modules, so each worker gets a run of them.

    One that finishes its run takes over the far half of the longest that is left.
    """

    def __init__(self, count: int, lanes: int) -> None:
        self._runs = [range(count * lane // lanes, count * (lane + 1) // lanes) for lane in range(lanes)]

    def take(self, lane: int) -> int | None:
        runs = self._runs
        if not runs[lane]:
            longest = max(range(len(runs)), key=lambda other: len(runs[other]))
            half = len(runs[longest]) // 2
            runs[longest], runs[lane] = runs[longest][:half], runs[longest][half:]
        taken, runs[lane] = runs[lane][:1], runs[lane][1:]
        return taken[0] if taken else None


def outcomes(inputs: list[Input], options: Options, processes: int) -> Generator[Outcome, None, None]:
    """In the order of the inputs. Closing the generator ends the workers."""
    pools = [_new_worker() for _ in range(processes)]
    lanes = _Lanes(len(inputs), processes)
    running: dict[Future[_Report], tuple[int, int]] = {}
    finished: dict[int, Outcome] = {}

    def feed(lane: int, is_spent: bool = False) -> None:
        if (index := lanes.take(lane)) is None:
            return
        if is_spent:
            pools[lane].shutdown()
            pools[lane] = _new_worker()
        try:
            running[pools[lane].submit(_check, options, inputs[index])] = lane, index
        except BrokenExecutor:
            pools[lane] = _new_worker()
            running[pools[lane].submit(_check, options, inputs[index])] = lane, index

    try:
        for lane in range(processes):
            feed(lane)
        for wanted in range(len(inputs)):
            while wanted not in finished:
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    lane, index = running.pop(future)
                    try:
                        finished[index], is_spent = future.result()
                    except BrokenExecutor:
                        finished[index], is_spent = Outcome(inputs[index].path, trouble=_DIED), True
                    feed(lane, is_spent)
            yield finished.pop(wanted)
    finally:
        # A worker only reads, so nothing is lost, and it may be deep in a file that is no longer wanted.
        for worker in multiprocessing.active_children():
            worker.kill()
        # This frees the pools' semaphores, but would wait for ever on a result that was half sent.
        shutdown = threading.Thread(target=_shut_down, args=(pools,), daemon=True)
        shutdown.start()
        shutdown.join(timeout=2)


def _new_worker() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(1, initializer=_start_worker)


def _shut_down(pools: list[ProcessPoolExecutor]) -> None:
    for pool in pools:
        pool.shutdown()


def _start_worker() -> None:
    gc.disable()
    # Ctrl-C reaches every process of the job, and only the parent is to act on it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


_checker = cache(Checker)


def _check(options: Options, given: Input) -> _Report:
    return _checker(options).check(given), NEARLY_FULL.is_passed()
