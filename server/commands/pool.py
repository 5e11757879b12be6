"""Checks many files on all cores."""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Generator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from functools import cache

from strictlens.server.commands.checker import Checker, Options, Outcome
from strictlens.server.commands.inputs import Input

_DIED = "not checked: a worker process died, perhaps for want of memory"


def outcomes(inputs: list[Input], options: Options, processes: int) -> Generator[Outcome, None, None]:
    """In the order of the inputs. Closing the generator ends the workers."""
    pool = ProcessPoolExecutor(processes, initializer=_start_worker)
    try:
        futures = [pool.submit(_check, options, given) for given in inputs]
        for given, future in zip(inputs, futures, strict=True):
            try:
                yield future.result()
            except BrokenExecutor:
                yield Outcome(given.path, trouble=_DIED)
    finally:
        # A worker only reads, so nothing is lost, and it may be deep in a file that is no longer wanted.
        for worker in multiprocessing.active_children():
            worker.kill()
        # This frees the pool's semaphores, but would wait for ever on a result that was half sent.
        shutdown = threading.Thread(target=pool.shutdown, daemon=True)
        shutdown.start()
        shutdown.join(timeout=2)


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


def _check(options: Options, given: Input) -> Outcome:
    return _checker(options).check(given)
