"""Calls functions, performs actions, and plays the unknown code around a definition."""

from __future__ import annotations

from collections.abc import Hashable

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Term
from strictlens.analysis.heap.choices import Plan
from strictlens.analysis.heap.code import Code
from strictlens.analysis.heap.forcing import Failed, Stopped
from strictlens.analysis.heap.objects import (
    NEVER,
    Action,
    Cell,
    Closure,
    Frame,
    Function,
    Object,
    Origin,
    Primitive,
    Reference,
    Scope,
    Thunk,
    Unknown,
    Value,
    settled,
)
from strictlens.analysis.heap.shaping import Shaper
from strictlens.analysis.modules.members import CONS
from strictlens.analysis.modules.module import Entity

_STEPS_PER_CALL = 60
# How far unknown code is taken to look into a value, and into the results of the functions in it.
_DEEPEST_FIELD, _DEEPEST_CALL = 40, 6


class Evaluator(Shaper):
    def __init__(self, code: Code, plan: Plan, steps: int) -> None:
        super().__init__(code, plan, steps)
        self.performing: tuple[Frame, ...] = ()
        self.constants: dict[Entity, Thunk] = {}
        self.has_threads = self.has_handler = self._is_repeating = False
        # Whether it matters in which order the fields of a value are used.
        self.has_order = False
        # Whether a list that is the result is walked to its end before any element is used, as by `last`.
        self.skips_elements = False
        # When each name in the user's text has read a reference.
        self.reads: dict[Term | None, list[int]] = {}
        # When the oldest reference that has lately been written was made.
        self.oldest_written = NEVER
        self._rounds = max(plan.stored_rounds, plan.counted_rounds)
        self._earned: dict[core.Apply, int] = {}
        self._escaping: set[Object] = set()

    def earn(self, call: core.Apply, recurs: bool) -> None:
        """A long round is followed as far as a short one. Steps are short only for what it calls."""
        count = self._earned[call] = self._earned.get(call, 0) + 1
        if count <= self._rounds and (count > 1 or recurs):
            self.deadline += _STEPS_PER_CALL

    def apply(self, callee: Value, arguments: list[Object], at: core.Node, frame: Frame) -> Value:
        while arguments:
            if type(callee) is Closure:
                function, home = callee.function, callee.frame
                given, arity = [*callee.held, *arguments] if callee.held else arguments, function.arity
                if len(given) < arity:
                    return Closure(function, home, tuple(given))
                callee = self.enter(function, home.scope, home.centre, home, given[:arity], at, frame)
            elif type(callee) is Primitive:
                given, arity = [*callee.held, *arguments] if callee.held else arguments, callee.arity
                if len(given) < arity:
                    return Primitive(arity, callee.run, tuple(given))
                callee = callee.run(self, given[:arity], at, frame)
            else:
                return self._call_unknown(callee, arguments, at, frame)
            arguments = given[arity:]
        return callee

    def _call_unknown(self, function: Value, arguments: list[Object], at: core.Node, frame: Frame) -> Value:
        self.escape(arguments, frame)
        origin = function.origin if isinstance(function, Unknown) else Origin.FOREIGN
        if origin is Origin.FOREIGN:
            self.given_away.update(one for one in arguments if isinstance(one, Thunk))
        return Unknown((at, frame.centre), origin)

    def enter(
        self,
        function: Function,
        scope: Scope,
        centre: Term | None,
        home: Frame | None,
        arguments: list[Object],
        at: core.Node,
        caller: Frame,
    ) -> Value:
        frame = Frame(scope, centre, home, caller, at, self.time)
        self.frames.append(frame)
        frame.function, frame.performing = function, self.performing
        if function.name:
            outer: Frame | None = caller
            while outer and outer.function is not function:
                outer = outer.parent
            if outer:
                frame.round = outer.round + 1
                if frame.round > 3 * self._rounds:
                    raise Stopped  # a loop that no test ends, such as `forever`
        if self.time > self.alarm:
            self.check()
        value = function.select(self, arguments, frame)
        if value is None:
            raise Failed
        frame.returned = self.time
        return value

    def perform(self, action: Object) -> Object:
        self.tick()
        value = self.force(action)
        if isinstance(value, Action):
            return value.perform()
        if isinstance(value, Unknown):
            return Unknown(value.label, Origin.COMPUTED)
        raise Stopped

    def perform_first(self, action: Object, at: core.Node, frame: Frame) -> Object:
        outer, self.performing = self.performing, (*self.performing, frame)
        try:
            return self.wait(at, frame, Evaluator.perform, action, is_action=True)
        finally:
            self.performing = outer

    def escape(self, objects: list[Object], frame: Frame) -> None:
        """Hands them to code that may do anything with them."""
        region = self.region
        for one in objects:
            if type(one) is not Unknown or one.decided:
                self.use_fully(one, frame)
        self.region = region

    def use_fully(self, one: Object, frame: Frame, depth: int = 0, calls: int = 0) -> None:
        """Evaluates all of it, calls its functions and runs its actions."""
        self.tick()
        self.region = self.new_region()
        value = settled(self.force(one))
        if (
            type(value) is Unknown
            or value in self._escaping
            or depth > _DEEPEST_FIELD
            or calls > _DEEPEST_CALL
        ):
            return
        self._escaping.add(value)
        try:
            if isinstance(value, Cell):
                has_order = value.constructor is not CONS and len(value.fields) > 1
                self.has_order |= has_order
                is_result = value.constructor is CONS and calls == 1 and self.skips_elements
                is_reversed = is_result or (has_order and self.plan.backwards)
                for field in value.fields[::-1] if is_reversed else value.fields:
                    self.use_fully(field, frame, depth + 1, calls)
            elif isinstance(value, Reference):
                self.use_fully(value.content, frame, depth + 1, calls)
            elif isinstance(value, Action):
                self.use_fully(self._perform_repeatedly(value), frame, depth, calls + 1)
            elif isinstance(value, Closure) and (value.frame.centre is None or not depth):
                code, positions = value.function.code, range(len(value.held), value.function.arity)
                given: list[Object] = [given_value((code, position)) for position in positions]
                self.use_fully(self.apply(value, given, code, frame), frame, depth, calls + 1)
            elif isinstance(value, Primitive):
                self.escape([*value.held], frame)
        finally:
            self._escaping.discard(value)

    def _perform_repeatedly(self, action: Action) -> Object:
        """An action that updates an older place may be a handler, which is run again and again."""
        start, outer, self.oldest_written = self.time, self.oldest_written, NEVER
        result = self.perform(action)
        if self.oldest_written <= start and self.plan.repeats and not self._is_repeating:
            self._is_repeating = self.has_handler = True
            for _ in range(self.plan.stored_rounds - 1):
                result = self.perform(action)
            self._is_repeating = False
        self.oldest_written = min(outer, self.oldest_written)
        return result

    def reference(self, one: Object) -> Reference:
        value = self.force(one)
        if isinstance(value, Unknown) and value.decided is None:
            value.decided = Reference(Unknown((value.label, "content"), Origin.GIVEN), 0)
        found = settled(value)
        if not isinstance(found, Reference):
            raise Stopped
        return found


def given_value(label: Hashable) -> Unknown:
    argument = Unknown(label, Origin.GIVEN)
    argument.is_small = True
    return argument
