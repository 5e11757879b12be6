"""What the primitives of the library's models do in a run."""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.core import terms as core
from strictlens.analysis.engine.queries import query
from strictlens.analysis.heap.evaluator import Evaluator
from strictlens.analysis.heap.forcing import Failed, Stopped, store
from strictlens.analysis.heap.objects import (
    Action,
    Cell,
    Frame,
    Native,
    Object,
    Origin,
    Primitive,
    Reference,
    Thunk,
    Unknown,
    Value,
)
from strictlens.analysis.modules.library import BASE, base_type
from strictlens.analysis.modules.members import base_constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.types.constraints import solve
from strictlens.analysis.types.representation import Applied, split_function

_PRIMITIVES: dict[str, tuple[int, Native]] = {}
_SUMMARIES = frozenset(
    ["strict1", "strict2", "dividing", "scaling", "limiting", "remaining", "matching", "opaque"]
)


def primitive(entity: Entity, user: Entity) -> Primitive | None:
    """What the name stands for in the definition of `user`, if it is a primitive."""
    if entity.module is not BASE or entity.name not in _PRIMITIVES:
        return None
    arity, rule = _PRIMITIVES[entity.name]

    def small(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
        result = rule(run, given, at, frame)
        if type(result) is Unknown:
            result.is_small = True
        return result

    return Primitive(arity, small if entity.name in _SUMMARIES and _gives_a_number(user) else rule)


@query
def _gives_a_number(function: Entity) -> bool:
    """Or a character, a truth value or the like."""
    program = program_of(function)
    result = split_function(type_in(program, program.definition.binding.local))[1] if program else None
    return isinstance(result, Applied) and solve(BASE, base_type("Enum"), result).evidence is not None


def _primitive(name: str, arity: int) -> Callable[[Native], Native]:
    """The rule takes the place of that function of library/base/Base."""

    def register(rule: Native) -> Native:
        _PRIMITIVES[name] = arity, rule
        return rule

    return register


def _computed(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Unknown:
    """The result of a function that evaluates its arguments. See Note [Bounded values] in objects.py."""
    values: list[Object] = []
    is_bounded = is_constant = True
    is_opened = False
    bounded_wear = wear = scalings = 0
    for value in given:
        if type(value) is Thunk:
            value = value.value or run.wait(at, frame, Evaluator.force, value)
        values.append(value)
        if type(value) is not Unknown:
            is_bounded, is_opened = False, True
            continue
        if value.decided:
            is_opened = True
        if value.scalings > scalings:
            scalings = value.scalings
        if not value.bounded:
            is_bounded = False
            wear = value.wear if value.wear > wear else wear
        else:
            is_constant &= value.is_constant
            bounded_wear = value.wear if value.wear > bounded_wear else bounded_wear
    if is_opened:
        run.escape(values, frame)
    result = Unknown(
        (at, frame.centre), Origin.COMPUTED, is_bounded, bounded_wear + 1 if is_bounded else wear
    )
    result.is_constant = is_bounded and is_constant
    # A number that meets itself, as in `w + w`, is scaled too.
    result.scalings = scalings + (len(values) == 2 and values[0] is values[1])
    return result


_PRIMITIVES.update(strict1=(1, _computed), strict2=(2, _computed))


@_primitive("dividing", 2)
def _dividing(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    result = _computed(run, given, at, frame)
    result.wear += not result.bounded
    return result


@_primitive("scaling", 2)
def _scaling(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    result = _computed(run, given, at, frame)
    result.scalings += 1
    return result


@_primitive("limiting", 2)
def _limiting(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    result = _computed(run, given, at, frame)
    for one in map(run.force, given):
        if isinstance(one, Unknown) and one.is_constant and not result.bounded:
            result.bounded, result.wear = True, one.wear + 1
    return result


@_primitive("remaining", 2)
def _remaining(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    result, divisor = _computed(run, given, at, frame), run.force(given[1])
    if isinstance(divisor, Unknown):
        result.bounded, result.wear = divisor.bounded, divisor.wear + 1
    result.scalings = 0
    result.is_constant = False  # as of a counter that starts at a literal
    return result


@_primitive("matching", 2)
def _matching(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    result = _computed(run, given, at, frame)
    result.is_unique = any(isinstance(one, Unknown) and one.is_unique for one in map(run.force, given))
    return result


@_primitive("counting", 2)
def _counting(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    result = _computed(run, given, at, frame)
    result.origin = Origin.STREAMED
    return result


@_primitive("opaque", 1)
def _opaque(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return Unknown((at, frame.centre), Origin.COMPUTED)


@_primitive("asStore", 1)
@_primitive("asReference", 1)
def _same(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return run.force(given[0])


@_primitive("like", 2)
def _like(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return run.force(given[1])


@_primitive("returnIO", 1)
def _return(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return Action(given, lambda: given[0])


@_primitive("bindIO", 2)
def _bind(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        result = run.perform_first(given[0], at, frame)
        return run.perform(run.apply(run.force(given[1]), [result], at, frame))

    return Action(given, perform)


@_primitive("thenIO", 2)
def _then(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        run.perform_first(given[0], at, frame)
        return run.perform(given[1])

    return Action(given, perform)


@_primitive("whenRun", 1)
def _when_run(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        run.region = run.new_region()
        return run.perform(given[0])

    return Action(given, perform)


@_primitive("orIO", 2)
def _or(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        try:
            return run.perform_first(given[0], at, frame)
        except Failed:
            return run.perform(given[1])

    return Action(given, perform)


@_primitive("spawn", 1)
def _spawn(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        run.has_threads = True
        try:
            return run.perform(given[0])
        except Stopped:
            run.check()  # while steps are left, the others outlive a thread that fails or never ends
            return Cell(base_constructor("()"), [])

    return Action(given, perform)


@_primitive("perform", 1)
def _perform(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return run.force(run.perform(given[0]))


@_primitive("newReference", 1)
def _new_reference(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    return Action(given, lambda: Reference(given[0], run.time))


@_primitive("readReference", 1)
def _read_reference(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        run.reads.setdefault(frame.centre, []).append(run.time)
        return run.reference(given[0]).content

    return Action(given, perform)


@_primitive("writeReference", 2)
def _write_reference(run: Evaluator, given: list[Object], at: core.Node, frame: Frame) -> Value:
    def perform() -> Object:
        reference = run.reference(given[0])
        reference.content, run.oldest_written = given[1], min(run.oldest_written, reference.born)
        store(given[1], frame.centre)
        return Cell(base_constructor("()"), [])

    return Action(given, perform)
