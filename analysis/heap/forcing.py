"""Makes and forces the objects of a run, and records when, and what had to wait.

Note [Regions]
    print (total 0 xs + 1)      print (Just (total 0 xs))
A region is a stretch of evaluation that GHC can see to be certain: it ends where unknown code or the caller
takes over, and at input or output. A thunk that lies in a list or the like has a region of its own. If a
chain is forced in the region that built it, however the loop ends, then the optimiser need not build it.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar, cast

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Site, Term
from strictlens.analysis.heap.choices import Choices, Plan
from strictlens.analysis.heap.code import Code
from strictlens.analysis.heap.objects import (
    Cell,
    Compiled,
    Frame,
    Key,
    Object,
    Scope,
    Thunk,
    Value,
    settled,
)
from strictlens.analysis.modules.members import Constructor

_POLL_EVERY = 512
# Stands, among a frame's variables, for what a lazy pattern is matched against.
SUBJECT = Local(cast(Site, None))

_Given = TypeVar("_Given")
_Result = TypeVar("_Result", bound=Object | None)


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
        # Counts steps, and serves as the clock. Once it has passed `alarm`, `check` is due.
        self.time, self.deadline, self.alarm = 0, steps, 0
        self.region = self._regions = 0
        self.thunks: list[Thunk] = []
        self.frames: list[Frame] = []
        self.cells: list[Cell] = []
        # Those that were arguments of unknown functions, which may well be strict.
        self.given_away: set[Thunk] = set()
        # When each further level of the input's trees was first reached.
        self.descents: list[int] = []
        self.waits: dict[Key, Wait] = {}
        self._waiting: dict[Key, tuple[Frame, ...]] = {}

    def release(self) -> None:
        """Cuts the cycles among its objects, so that they go at once and need no collection."""
        for frame in self.frames:
            frame.variables.clear()
        for thunk in self.thunks:
            thunk.value = thunk.holder = thunk.captured = None
        for cell in self.cells:
            cell.holder = None
        vars(self).clear()

    def new_region(self) -> int:
        self._regions += 1
        return self._regions

    def tick(self) -> None:
        self.time += 1
        if self.time > self.alarm:
            self.check()

    def check(self) -> None:
        if self.time > self.deadline:
            raise Stopped
        self.code.poll()
        self.alarm = min(self.time + _POLL_EVERY, self.deadline)

    def new_frame(
        self,
        scope: Scope,
        centre: Term | None = None,
        parent: Frame | None = None,
        caller: Frame | None = None,
        call: core.Node | None = None,
    ) -> Frame:
        frame = Frame(scope, centre, parent, caller, call, self.time)
        self.frames.append(frame)
        return frame

    def force(self, one: Object) -> Value:
        if not isinstance(one, Thunk):
            return one
        value = one.value
        if value is None:
            if one.forced <= self.time:
                raise Stopped  # it needs its own value
            one.forced = self.time = self.time + 1
            one.was_needed = one.region == self.region
            frame = self._matching(one) if one.subject else one.frame
            if one.is_stored:
                outer, self.region = self.region, self.new_region()
                value = one.value = one.code.run(self, frame)
                self.region = outer
            else:
                value = one.value = one.code.run(self, frame)
            if value is None:
                raise Failed
        return value

    def _matching(self, thunk: Thunk) -> Frame:
        """The code of a lazy pattern finds its subject in a frame of its own."""
        assert thunk.subject
        home = thunk.frame
        frame = self.new_frame(home.scope, home.centre, home, home)
        frame.born, frame.variables[SUBJECT] = home.born, thunk.subject
        return frame

    def demand(self, one: Object, at: core.Node, frame: Frame) -> Value:
        """Forces it while something remains to be done."""
        if not isinstance(one, Thunk):
            return one
        return one.value or self.wait(at, frame, Heap.force, one)

    def wait(
        self,
        at: core.Node,
        frame: Frame,
        work: Callable[[Any, _Given], _Result],
        given: _Given,
        is_action: bool = False,
    ) -> _Result:
        key, waiting = (at, frame.centre), self._waiting
        outer = waiting.get(key, ())
        # Forcing a chain goes back to earlier calls. That is the chain's fault, and no recursion.
        if outer and frame.born > outer[-1].born:
            frames = waiting[key] = (*outer, frame)
            if len(frames) > 2 and (key not in self.waits or len(frames) > len(self.waits[key].frames)):
                self.waits[key] = Wait(frames, is_action)
        else:
            waiting[key] = (frame,)
        try:
            result = work(self, given)
        finally:
            waiting[key] = outer
        if not outer and key in self.waits and self.waits[key].frames[0] is frame:
            self.waits[key].result = result
        return result

    def suspend(self, code: Compiled, frame: Frame) -> Thunk:
        self.time += 1
        thunk = Thunk(code, frame, self.time, self.region)
        self.thunks.append(thunk)
        return thunk

    def hasten(self, thunk: Thunk) -> None:
        if thunk.key in self.plan.eager:
            self.force(thunk)

    def build(self, constructor: Constructor, fields: list[Object], at: core.Node, frame: Frame) -> Value:
        if constructor.form == "newtype":
            return self.force(fields[0])
        cell = Cell(constructor, fields, self.time)
        is_boxed = len(constructor.arities) > 1 or constructor.form == "recursive"
        self.cells.append(cell)
        for index, field in enumerate(fields):
            if constructor.strict[index]:
                self.demand(field, at, frame)
            field = settled(field)
            if type(field) is Thunk:
                field.holder, field.keeper = field.holder or (cell, index), field.keeper or frame.centre
                field.is_stored |= is_boxed
            elif type(field) is Cell:
                field.holder = field.holder or (cell, index)
                if is_boxed:
                    store(field, None)
        return cell


def store(one: Object, keeper: Term | None, depth: int = 3) -> None:
    """Marks the thunks that now lie where GHC's optimiser leaves them alone."""
    one = settled(one)
    if isinstance(one, Thunk):
        one.is_stored, one.keeper = True, one.keeper or keeper
    elif isinstance(one, Cell) and len(one.constructor.arities) == 1 and depth:
        for field in one.fields:
            store(field, None, depth - 1)
