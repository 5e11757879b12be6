"""Keeps a fault in one function, message or job from costing the user the others."""

from __future__ import annotations

import logging
from collections.abc import Callable
from typing import TypeVar

from strictlens.analysis.api import Interrupted

log = logging.getLogger(__name__)

_Result = TypeVar("_Result")


def unless_faulty(work: Callable[[], _Result]) -> _Result | None:
    """A fault is logged and gives None. Gathering the diagnostics is what reports it to the user."""
    try:
        return work()
    except Interrupted:
        raise
    except Exception:
        log.exception("internal fault")
        return None
