"""Makes and forces the objects of a run, and records when, and what had to wait.

Note [Regions]
    print (total 0 xs + 1)      print (Just (total 0 xs))
A region is a stretch of evaluation that GHC can see to be certain: it ends where unknown code or the caller
takes over, and at input or output. If a chain of thunks is forced in the region that built it, however the
loop ends, then the optimiser need not build it.
"""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Term
from strictlens.analysis.heap.choices import Choices, Plan
from strictlens.analysis.heap.code import Code
from strictlens.analysis.heap.objects import (
    Cell,
    Frame,
    Key,
    Object,
    Thunk,
    Value,
    settled,
)
from strictlens.analysis.modules.members import CONS, Constructor

_POLL_EVERY = 512


class Stopped(Exception):
    """The run cannot go on: it has failed, or used up its steps or its rounds."""


class Failed(Stopped):
    """The program gives an error."""


class Wait:
    """The deepest nest of evaluations that one piece of code has waited for, each in a later call."""

    __slots__ = ("frames", "is_action", "result")

    def __init__(self, frames: tuple[Frame, ...], is_action: bool) -> None:
        self.frames, self.is_action = frames, is_action
        self.result: Object | None = None


class Heap:
    def __init__(self, code: Code, plan: Plan, steps: int) -> None:
        self.code, self.plan, self.choices = code, plan, Choices(plan)
        # Counts steps, and serves as the clock.
        self.time, self.deadline = 0, steps
        self.region = self._regions = 0
        self.thunks: list[Thunk] = []
        # Those that were arguments of unknown functions, which may well be strict.
        self.given_away: set[Thunk] = set()
        self.list_cells: list[Cell] = []
        self.waits: dict[Key, Wait] = {}
        self._waiting: dict[Key, tuple[Frame, ...]] = {}

    def evaluate(self, term: Term, frame: Frame) -> Value:
        raise NotImplementedError

    def resume_match(self, thunk: Thunk) -> Value:
        raise NotImplementedError

    def new_region(self) -> int:
        self._regions += 1
        return self._regions

    def tick(self) -> None:
        self.time += 1
        if self.time > self.deadline:
            raise Stopped
        if not self.time % _POLL_EVERY:
            self.code.poll()

    def force(self, one: Object) -> Value:
        if not isinstance(one, Thunk):
            return one
        if one.value is None:
            if one.forced <= self.time:
                raise Stopped  # it needs its own value
            self.time += 1
            one.forced, one.was_needed = self.time, one.region == self.region
            node = one.node
            one.value = self.evaluate(node, one.frame) if isinstance(node, Term) else self.resume_match(one)
        return one.value

    def demand(self, one: Object, at: core.Node, frame: Frame) -> Value:
        """Forces it while something remains to be done."""
        if not isinstance(one, Thunk):
            return one
        return one.value or self.force_waiting(one, at, frame)

    def force_waiting(self, thunk: Thunk, at: core.Node, frame: Frame) -> Value:
        self.waiting(at, frame, lambda: self.force(thunk), is_action=False)
        assert thunk.value
        return thunk.value

    def waiting(self, at: core.Node, frame: Frame, work: Callable[[], Object], is_action: bool) -> Object:
        key = (at, frame.centre)
        outer = self._waiting.get(key, ())
        # Forcing a chain goes back to earlier calls. That is the chain's fault, and no recursion.
        frames = self._waiting[key] = (*outer, frame) if outer and frame.born > outer[-1].born else (frame,)
        if len(frames) > 2 and (key not in self.waits or len(frames) > len(self.waits[key].frames)):
            self.waits[key] = Wait(frames, is_action)
        try:
            result = work()
        finally:
            self._waiting[key] = outer
        if not outer and key in self.waits and self.waits[key].frames[0] is frame:
            self.waits[key].result = result
        return result

    def suspend(self, node: Term | core.Pattern, frame: Frame) -> Thunk:
        self.time += 1
        thunk = Thunk(node, frame, self.time, self.region)
        self.thunks.append(thunk)
        return thunk

    def hasten(self, thunk: Thunk) -> None:
        if self.plan.eager and thunk.key in self.plan.eager:
            self.force(thunk)

    def build(self, constructor: Constructor, fields: list[Object], at: core.Node, frame: Frame) -> Value:
        if constructor.form == "newtype":
            return self.force(fields[0])
        cell = Cell(constructor, fields)
        for index, field in enumerate(fields):
            if constructor.strict[index]:
                self.demand(field, at, frame)
            field = settled(field)
            if isinstance(field, Thunk | Cell) and field.holder is None:
                field.holder = cell, index
            if len(constructor.arities) > 1:
                store(field, frame.centre)
            elif isinstance(field, Thunk):
                field.keeper = field.keeper or frame.centre
        if constructor is CONS:
            self.list_cells.append(cell)
        return cell


def store(one: Object, keeper: Term | None, depth: int = 3) -> None:
    """Marks the thunks that now lie where GHC's optimiser leaves them alone."""
    one = settled(one)
    if isinstance(one, Thunk):
        one.is_stored, one.keeper = True, one.keeper or keeper
    elif isinstance(one, Cell) and len(one.constructor.arities) == 1 and depth:
        for field in one.fields:
            store(field, None, depth - 1)
