"""Young and Hudak's pending analysis, memoised and pessimising, for results of two points.

A call that is met again while it is being evaluated is answered with False, the lower point.

Note [Results under a pending call]
    f x y = f y x or x
Asked for `f 1 0`, we evaluate `f 0 1`, which finds `f 1 0` pending and gives False. Then `f 1 0`
turns out True, and so `f 0 1` is True as well. Hence a False is kept only until a call that was
pending when it was found turns out True. A True rests on no assumption and is kept for good.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

from strictlens.analysis.engine.budget import Budget, OutOfBudget

Key = TypeVar("Key", bound=Hashable)


class Pending(Generic[Key]):
    """The least solution of `f(key) = body(f, key)`, called as a function."""

    def __init__(self, body: Callable[[Callable[[Key], bool], Key], bool], budget: Budget) -> None:
        self._body = body
        self._budget = budget
        self._true: set[Key] = set()
        # In the order of their calls, so that those made under a call follow it.
        self._false: dict[Key, None] = {}
        self.evaluations = 0
        # Some call was answered True unevaluated: a False is still right, a True may be too high.
        self.cut_short = False

    def __call__(self, key: Key) -> bool:
        if key in self._true:
            return True
        if key in self._false:
            return False
        try:
            self._budget.spend()
        except OutOfBudget:
            self.cut_short = True
            self._true.add(key)
            return True
        earlier = len(self._false)
        self._false[key] = None
        self.evaluations += 1
        confirmed = False
        try:
            if self._body(self, key):
                self._true.add(key)
            else:
                confirmed = True
        finally:
            # See Note [Results under a pending call]. A cancelled call confirms nothing either.
            while not confirmed and len(self._false) > earlier:
                self._false.popitem()
        return not confirmed
