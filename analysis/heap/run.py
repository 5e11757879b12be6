"""One run of a definition: the library's primitives, actions, and the unknown code around it."""

from __future__ import annotations

from collections.abc import Callable, Hashable

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Term
from strictlens.analysis.heap.choices import Plan
from strictlens.analysis.heap.code import Code, gives_a_number
from strictlens.analysis.heap.dictionaries import usual_dictionaries
from strictlens.analysis.heap.forcing import Failed, Stopped, store
from strictlens.analysis.heap.matching import Matcher
from strictlens.analysis.heap.objects import (
    NEVER,
    Action,
    Cell,
    Closure,
    Frame,
    Object,
    Origin,
    Primitive,
    Reference,
    Unknown,
    Value,
    settled,
)
from strictlens.analysis.modules.library import BASE
from strictlens.analysis.modules.members import CONS, base_constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.types.representation import split_function

_Rule = Callable[["Run", list[Object], core.Node, Frame], Value]
_PRIMITIVES: dict[str, tuple[int, _Rule]] = {}
_SUMMARIES = frozenset(["strict1", "strict2", "dividing", "remaining", "matching", "opaque"])
# How far unknown code is taken to look into a value, and into the results of the functions in it.
_DEEPEST_FIELD, _DEEPEST_CALL = 40, 6


class Run(Matcher):
    def __init__(self, code: Code, plan: Plan, steps: int) -> None:
        super().__init__(code, plan, steps)
        self.has_failed = self.is_cut_short = self.has_threads = self.has_handler = self._is_repeating = False
        # When the oldest reference that has lately been written was made.
        self.oldest_written = NEVER
        # When it ended. What is evaluated later, to look at it, is no part of the run.
        self.end = 0
        self._escaping: set[Object] = set()

    def start(self, program: Program, focus: Term | None) -> None:
        """Hands the definition, or a part of it, to an unknown caller."""
        try:
            if focus:
                frame = self._surroundings(program, focus)
                self._use_fully(self.suspend(focus, frame), frame)
            else:
                name = core.Global(program.definition.binding.local.site, program.entity)
                parts = [program.parts[program.entity]] if self.plan.is_specialised else []
                frame, given = Frame(program, None, {}), tuple(usual_dictionaries(program, parts).values())
                self._use_fully(self.definition(program.entity, given, name, frame), frame)
        except Stopped as stop:
            self.has_failed = isinstance(stop, Failed)
        self.end, self.is_cut_short = self.time, self.time > self.deadline

    def _surroundings(self, program: Program, focus: Term) -> Frame:
        """Local functions are what they are, and any other variable is unknown."""
        frame = Frame(program, None, usual_dictionaries(program, [*program.parts.values()]))
        for local in core.reached_locals(focus):
            binding = local.binding
            if not isinstance(binding, core.Binding):
                frame.variables[local] = _given(local)
            elif isinstance(binding.body, core.Lambda):
                frame.variables[local] = Closure(binding.body, frame, local)
            elif local is core.referent(focus) or split_function(type_in(program, local))[0]:
                frame.variables[local] = self.suspend(binding.body, frame)
            else:
                frame.variables[local] = _given(local)
        return frame

    def primitive(self, entity: Entity, term: Term, frame: Frame) -> Value | None:
        if entity.module is not BASE or entity.name not in _PRIMITIVES:
            return None
        arity, rule = _PRIMITIVES[entity.name]
        is_small = entity.name in _SUMMARIES and gives_a_number(frame.program.entity)

        def run(given: list[Object], at: core.Node, caller: Frame) -> Value:
            result = rule(self, given, at, caller)
            if is_small and isinstance(result, Unknown):
                result.is_small = True
            return result

        return Primitive(arity, run)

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
            return self.waiting(at, frame, lambda: self.perform(action), is_action=True)
        finally:
            self.performing = outer

    def escape(self, objects: list[Object], frame: Frame) -> None:
        region = self.region
        for one in objects:
            if type(one) is not Unknown or one.decided:
                self._use_fully(one, frame)
        self.region = region

    def _use_fully(self, one: Object, frame: Frame, depth: int = 0, calls: int = 0) -> None:
        """Evaluates all of it, calls its functions and runs its actions."""
        self.tick()
        self.region = self.new_region()
        value = settled(self.force(one))
        if value in self._escaping or depth > _DEEPEST_FIELD or calls > _DEEPEST_CALL:
            return
        self._escaping.add(value)
        try:
            if isinstance(value, Cell):
                is_reversed = self.plan.backwards and value.constructor is not CONS
                for field in value.fields[::-1] if is_reversed else value.fields:
                    self._use_fully(field, frame, depth + 1, calls)
            elif isinstance(value, Reference):
                self._use_fully(value.content, frame, depth + 1, calls)
            elif isinstance(value, Action):
                self._use_fully(self._perform_repeatedly(value), frame, depth, calls + 1)
            elif isinstance(value, Closure) and (value.frame.centre is None or not depth):
                given: list[Object] = [
                    _given((value.code, position)) for position in range(len(value.held), value.code.arity)
                ]
                self._use_fully(self.apply(value, given, value.code, frame), frame, depth, calls + 1)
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

    def computed(self, given: list[Object], at: core.Node, frame: Frame) -> Unknown:
        """The result of a function that evaluates its arguments. See Note [Bounded values] in objects.py."""
        values = [self.demand(one, at, frame) for one in given]
        self.escape([*values], frame)
        known = [one for one in values if isinstance(one, Unknown)]
        unbounded = [one.wear for one in known if not one.bounded]
        is_bounded = len(known) == len(values) and not unbounded
        wear = max(one.wear for one in known) + 1 if is_bounded else max(unbounded, default=0)
        result = Unknown((at, frame.centre), Origin.COMPUTED, is_bounded, wear)
        result.is_constant = is_bounded and all(one.is_constant for one in known)
        return result


def _given(label: Hashable) -> Unknown:
    argument = Unknown(label, Origin.GIVEN)
    argument.is_small = True
    return argument


def _primitive(name: str, arity: int) -> Callable[[_Rule], _Rule]:
    """The rule takes the place of that function of library/base/Base."""

    def register(rule: _Rule) -> _Rule:
        _PRIMITIVES[name] = arity, rule
        return rule

    return register


_primitive("strict1", 1)(Run.computed)
_primitive("strict2", 2)(Run.computed)


@_primitive("dividing", 2)
def _dividing(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    result = run.computed(given, at, frame)
    result.wear += not result.bounded
    return result


@_primitive("remaining", 2)
def _remaining(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    result, divisor = run.computed(given, at, frame), run.force(given[1])
    if isinstance(divisor, Unknown):
        result.bounded, result.wear = divisor.bounded, divisor.wear + 1
    result.is_constant = False  # as of a counter that starts at a literal
    return result


@_primitive("matching", 2)
def _matching(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    result = run.computed(given, at, frame)
    result.is_unique = any(isinstance(one, Unknown) and one.is_unique for one in map(run.force, given))
    return result


@_primitive("counting", 2)
def _counting(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    result = run.computed(given, at, frame)
    result.origin = Origin.STREAMED
    return result


@_primitive("opaque", 1)
def _opaque(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return Unknown((at, frame.centre), Origin.COMPUTED)


@_primitive("asStore", 1)
@_primitive("asReference", 1)
def _same(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return run.force(given[0])


@_primitive("like", 2)
def _like(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return run.force(given[1])


@_primitive("returnIO", 1)
def _return(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return Action(given, lambda: given[0])


@_primitive("bindIO", 2)
def _bind(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        result = run.perform_first(given[0], at, frame)
        return run.perform(run.apply(run.force(given[1]), [result], at, frame))

    return Action(given, perform)


@_primitive("thenIO", 2)
def _then(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        run.perform_first(given[0], at, frame)
        return run.perform(given[1])

    return Action(given, perform)


@_primitive("whenRun", 1)
def _when_run(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        run.region = run.new_region()
        return run.perform(given[0])

    return Action(given, perform)


@_primitive("orIO", 2)
def _or(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        try:
            return run.perform_first(given[0], at, frame)
        except Failed:
            return run.perform(given[1])

    return Action(given, perform)


@_primitive("spawn", 1)
def _spawn(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        run.has_threads = True
        return run.perform(given[0])

    return Action(given, perform)


@_primitive("perform", 1)
def _perform(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return run.force(run.perform(given[0]))


@_primitive("newReference", 1)
def _new_reference(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return Action(given, lambda: Reference(given[0], run.time))


@_primitive("readReference", 1)
def _read_reference(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return Action(given, lambda: run.reference(given[0]).content)


@_primitive("writeReference", 2)
def _write_reference(run: Run, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        reference = run.reference(given[0])
        reference.content, run.oldest_written = given[1], min(run.oldest_written, reference.born)
        store(given[1], frame.centre)
        return Cell(base_constructor("()"), [])

    return Action(given, perform)
