"""Limits on work. They count steps, not seconds, so that answers are repeatable."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager


class OutOfBudget(Exception):
    """The solver that catches this answers with what is safe."""


class Budget:
    def __init__(self, steps: float = math.inf, poll: Callable[[], None] = lambda: None) -> None:
        """`poll` is called at every step, and may raise to cancel the work."""
        self.left = steps
        self.spent = 0.0
        self._poll = poll

    def spend(self, steps: float = 1) -> None:
        self._poll()
        if steps > self.left:
            raise OutOfBudget
        self.left -= steps
        self.spent += steps

    @contextmanager
    def share(self, part: float) -> Iterator[None]:
        """Meanwhile, all who spend from it have only this part of what is left."""
        kept = self.left * (1 - part) if self.left < math.inf else 0
        self.left -= kept
        try:
            yield
        finally:
            self.left += kept
