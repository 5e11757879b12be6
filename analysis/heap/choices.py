"""Decides, for one run, each test of an unknown value.

A test comes out the same way round after round, until it has been made `rounds` times. Then it comes out the
other way, which ends the loop that waits for it.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from strictlens.analysis.heap.objects import Key, Unknown

# The rounds of a first look, and those of a run that shows whether something grows with them.
FEW, MANY = 6, 12
# The rounds in which a `detour` takes the other way.
DETOUR = range(4, 7)
_MOST_WEAR = 2


class Plan(NamedTuple):
    """All that sets one run of a definition apart from another."""

    # The tests that start with their less usual answer.
    turned: frozenset[Hashable] = frozenset()
    # For a loop over data that is there already, and for one that counts or reads.
    stored_rounds: int = FEW
    counted_rounds: int = FEW
    detour: Hashable = None
    # The code whose thunks are evaluated as soon as they are made.
    eager: frozenset[Key] = frozenset()
    # Whether the fields of a result are used from right to left.
    backwards: bool = False
    # Whether an action that updates a place is run again and again.
    repeats: bool = True
    # Whether the definition's own constraints get their usual instances, as when GHC specialises it.
    is_specialised: bool = True

    def turning(self, test: Hashable) -> Plan:
        return self._replace(turned=self.turned | {test})

    @property
    def longer(self) -> Plan:
        return self._replace(stored_rounds=MANY, counted_rounds=MANY)


class ListEnd(NamedTuple):
    """The test whether a list goes on. Turned, it gives lists of one element."""

    label: Hashable


class Tally:
    __slots__ = ("count", "first_time", "first_wear", "worn_out")

    def __init__(self, time: int, wear: int) -> None:
        self.count, self.first_time, self.first_wear = 0, time, wear
        self.worn_out = 0


class Choices:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        # In the order in which they were first made.
        self.tests: dict[Hashable, Tally] = {}
        # Those that come out the other way once at most, such as `i == n` for each `i` of a range.
        self.rare: set[Hashable] = set()
        self.detour_time: int | None = None

    def decide(self, test: Hashable, subject: Unknown, usual: bool, is_counted: bool, time: int) -> bool:
        plan = self._plan
        wear = subject.wear + subject.scalings
        tally = self.tests.get(test) or self.tests.setdefault(test, Tally(time, wear))
        count, answer = tally.count, usual != (test in plan.turned)
        tally.count += 1
        if subject.is_unique:
            self.rare.add(test)
        if wear - tally.first_wear >= _MOST_WEAR:
            tally.worn_out += 1
            return not answer
        if subject.is_constant:
            tally.count = min(tally.count, 1)
            return answer
        if test == plan.detour and count in DETOUR:
            self.detour_time = self.detour_time or time
            return not answer
        rounds = plan.counted_rounds if is_counted else plan.stored_rounds
        return answer if count < rounds else not answer

    def has_spare_cell(self, test: Hashable) -> bool:
        """Once one list has used up the rounds, others of its kind still get a cell for `++` to add."""
        tally = self.tests.get(test)
        if tally is None or tally.count > 6 * MANY:
            return False
        tally.count += 1
        return True
