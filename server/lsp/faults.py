"""Keeps a fault in the analysis of one function from costing the user the others."""

from __future__ import annotations

import logging
from collections.abc import Callable
from typing import TypeVar

from strictlens.analysis.workspace import Interrupted

log = logging.getLogger(__name__)

_Item = TypeVar("_Item")


def unless_faulty(work: Callable[[], list[_Item]]) -> list[_Item]:
    """A fault is logged and gives nothing. Gathering the diagnostics is what reports it to the user."""
    try:
        return work()
    except Interrupted:
        raise
    except Exception:
        log.exception("internal fault")
        return []
