"""Judges a nest of evaluations that one run has shown: does it deepen with the input?"""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.heap.choices import FEW, MANY, ListEnd, Plan
from strictlens.analysis.heap.evaluator import Wait
from strictlens.analysis.heap.leaks import DeepStack, Doubt
from strictlens.analysis.heap.loops import ancestry, loop_between, trail
from strictlens.analysis.heap.objects import Cell, Key, settled
from strictlens.analysis.heap.runner import Runner
from strictlens.analysis.heap.suspects import is_main
from strictlens.analysis.modules.module import Entity


def judge_stack(runner: Runner, plan: Plan, key: Key) -> DeepStack | None:
    """Nearly every recursion over a list in memory is as deep as that list, and few are worth a word."""
    short = runner.run(plan).waits[key]
    loop = loop_between(short.frames[1], short.frames[2])
    if loop is None or (short.result is None and not short.is_action):
        return None
    is_program, is_written = is_main(runner.program), isinstance(loop.subject, core.Local)
    if not (is_program or _is_notable(short, is_written)):
        return None

    def deepened(longer: Plan) -> Wait | None:
        wait = runner.run(longer).waits.get(key)
        return wait if wait and len(wait.frames) >= len(short.frames) + (MANY - FEW) // 2 else None

    counted = deepened(plan._replace(counted_rounds=MANY))
    wait = counted or (_is_notable(short, is_written) and deepened(plan.longer))
    if not wait or (wait.is_action and not counted and _walks_a_list(runner, plan, key)):
        return None
    default = _default_method(wait)
    doubt = None if counted and is_program else Doubt.SHORT
    if default and wait.result is not None:
        doubt = doubt or Doubt.OPTIMISED
    return DeepStack(loop, key, wait.is_action, default, trail(wait.frames[0]), doubt)


def _is_notable(wait: Wait, is_written: bool) -> bool:
    """An action that waits for its own recursive call, or a right fold that gives a value of one size."""
    if wait.is_action:
        return is_written or wait.result is None
    result = wait.result and settled(wait.result)
    return not is_written and not (isinstance(result, Cell) and len(result.constructor.arities) > 1)


def _walks_a_list(runner: Runner, plan: Plan, key: Key) -> bool:
    tests = runner.run(plan).choices.tests
    ended = [test for test, tally in tests.items() if tally.count > FEW]
    return any(isinstance(test, ListEnd) for test in ended)


def _default_method(wait: Wait) -> Entity | None:
    """The default method of a library class by which each round comes to an instance of the user's."""
    makers = [
        frame.program.entity for frame in ancestry(wait.frames[1], lambda one: one.parent or one.caller)
    ]
    defaults = [one for one in makers if one.kind == "default" and one.in_library]
    is_own = any(one.kind == "method" and not one.in_library for one in makers)
    return defaults[-1] if defaults and is_own else None
