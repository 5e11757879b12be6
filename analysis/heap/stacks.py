"""Judges a nest of evaluations that one run has shown: does it deepen with the input?"""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.heap.choices import FEW, MANY, ListEnd, Plan
from strictlens.analysis.heap.forcing import Wait
from strictlens.analysis.heap.leaks import DeepStack, Doubt
from strictlens.analysis.heap.loops import Loop, ancestry, loop_between, trail
from strictlens.analysis.heap.objects import Cell, Key, Object, Origin, Unknown, settled
from strictlens.analysis.heap.runner import Runner
from strictlens.analysis.heap.suspects import carries_a_value, is_main
from strictlens.analysis.modules.module import Entity


def judge_stack(runner: Runner, plan: Plan, key: Key) -> DeepStack | None:
    """Nearly every recursion over a list in memory is as deep as that list, and few are worth a word."""
    short = runner.run(plan).waits[key]
    loop = loop_between(short.frames[1], short.frames[2])
    if loop is None or (short.result is None and not short.is_action):
        return None
    is_program, is_notable = is_main(runner.program), _is_notable(runner, plan, short, loop)
    if not (is_program or is_notable):
        return None

    def deepened(longer: Plan) -> Wait | None:
        wait = runner.run(longer).waits.get(key)
        return wait if wait and len(wait.frames) >= len(short.frames) + (MANY - FEW) // 2 else None

    counted = deepened(plan._replace(counted_rounds=MANY))
    wait = counted or (is_notable and deepened(plan.longer))
    if not wait or runner.run(plan).is_cut_short:
        return None
    default = _default_method(wait)
    doubt = None if counted and is_program else Doubt.SHORT
    if default and _may_end_in_a_call(wait):
        doubt = doubt or Doubt.OPTIMISED
    return DeepStack(loop, key, wait.is_action, default, trail(wait.frames[0]), doubt)


def _is_notable(runner: Runner, plan: Plan, wait: Wait, loop: Loop) -> bool:
    """An action that waits for its own next round, or a right fold of the library that builds no list."""
    run, subject = runner.run(plan), loop.subject
    if wait.is_action:
        ended = [test for test, tally in run.choices.tests.items() if tally.count > FEW]
        is_endless = wait.result is None and not run.is_cut_short
        return (is_endless or isinstance(subject, core.Local)) and not any(
            isinstance(one, ListEnd) for one in ended
        )
    is_fold = (
        isinstance(subject, core.Global) and subject.entity.in_library and carries_a_value(subject.entity)
    )
    result = wait.result and settled(wait.result)
    if isinstance(result, Cell):
        return is_fold and len(result.constructor.arities) == 1 and not any(map(_is_list, result.fields))
    return is_fold and isinstance(result, Unknown) and result.is_small and result.origin is Origin.COMPUTED


def _may_end_in_a_call(wait: Wait) -> bool:
    """GHC drops work that only rebuilds a result, unless an action has to look at its constructor."""
    result = wait.result and settled(wait.result)
    if not wait.is_action:
        return not isinstance(result, Unknown)
    return result is not None and not (isinstance(result, Cell) and len(result.constructor.arities) > 1)


def _is_list(field: Object) -> bool:
    value = settled(field)
    return isinstance(value, Cell) and value.constructor.form == "list"


def _default_method(wait: Wait) -> Entity | None:
    """The default method of a library class by which each round comes to an instance of the user's."""
    makers = [
        frame.program.entity for frame in ancestry(wait.frames[1], lambda one: one.parent or one.caller)
    ]
    defaults = [one for one in makers if one.kind == "default" and one.in_library]
    is_own = any(one.kind == "method" and not one.in_library for one in makers)
    return defaults[-1] if defaults and is_own else None
