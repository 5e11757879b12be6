"""Room for deep recursion: a `do` block of 2,000 statements is a term 2,000 levels deep. Private."""

import sys
import threading
from collections.abc import Callable
from typing import TypeVar

_Result = TypeVar("_Result")

_STACK_BYTES = 255 * 1024 * 1024  # Windows refuses 256 MiB; pages are only used when touched
_RECURSION_LIMIT = 400_000
_FRAME_SLOTS = 1 << 19


def _with_roomy_frames(target: Callable[[], None]) -> Callable[[], None]:
    """CPython maps and unmaps a 16 KiB block of frames whenever recursion crosses a block's edge.

    A first frame of just over 4 MiB makes it map 8 MiB once, and later frames use the rest.
    On two large package modules that saves 0.2 s of system time, 5% of the run.
    """

    def run() -> None:
        target()

    run.__code__ = run.__code__.replace(co_stacksize=_FRAME_SLOTS)
    return run


def deep_thread(target: Callable[[], None]) -> threading.Thread:
    """Start a daemon thread on which the analysis may recurse as deeply as it needs."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), _RECURSION_LIMIT))
    usual = threading.stack_size(_STACK_BYTES)
    try:
        thread = threading.Thread(target=_with_roomy_frames(target), daemon=True)
        thread.start()
    finally:
        threading.stack_size(usual)
    return thread


def run_deep(function: Callable[[], _Result]) -> _Result:
    """Call `function` on a deep thread, and return or raise what it does."""
    results: list[_Result] = []
    errors: list[BaseException] = []

    def run() -> None:
        try:
            results.append(function())
        except BaseException as error:  # noqa: BLE001 - raised again on the caller's thread
            errors.append(error)

    deep_thread(run).join()
    if errors:
        raise errors[0]
    return results[0]
