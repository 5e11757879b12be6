"""Limits on work. They count steps, not seconds, so that answers are repeatable."""

from __future__ import annotations

import math
from collections.abc import Callable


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


class Share(Budget):
    """A part of what is left of another budget, which pays for it."""

    def __init__(self, whole: Budget, part: float) -> None:
        super().__init__(whole.left * part)
        self._whole = whole

    def spend(self, steps: float = 1) -> None:
        super().spend(steps)
        self._whole.spend(steps)
