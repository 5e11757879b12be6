"""Looks for leaks in a definition: tries each way through its rounds once, and judges what piles up."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable

from strictlens.analysis.core import terms as core
from strictlens.analysis.engine.queries import query
from strictlens.analysis.heap.choices import FEW, ListEnd, Plan
from strictlens.analysis.heap.leaks import DeepStack, Doubt, Leak, RetainedList, Search, ThunkChain
from strictlens.analysis.heap.objects import Key
from strictlens.analysis.heap.retention import judge_retention, retained
from strictlens.analysis.heap.run import Run
from strictlens.analysis.heap.runner import Runner
from strictlens.analysis.heap.stacks import judge_stack
from strictlens.analysis.heap.suspects import is_main, suspects
from strictlens.analysis.heap.thunks import Judged, judge_chain
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.linking import program_of

# In whole runs: the budget for trying new ways, and that for the search with all its judging.
_TO_EXPLORE, _IN_ALL = 2, 14
_MOST_CHAINS = 24


@query
def search(entity: Entity) -> Search:
    program = program_of(entity)
    if program is None or program.inferred.typing.mismatch:
        return Search(is_complete=False)
    alone = _preview(entity)
    if alone and alone.is_piecewise:
        return alone
    with Runner(program) as runner:
        return _Explorer(runner).explore()


def is_worth_a_search(entity: Entity) -> bool:
    return _preview(entity) is not None


def is_innocent(entity: Entity, focus: core.Term) -> bool:
    """Whether one suspect, run by itself, shows nothing."""
    program = program_of(entity)
    assert program is not None
    with Runner(program, focus) as runner:
        return not _Explorer(runner).finds_any()


@query
def _preview(entity: Entity) -> Search | None:
    """A loop by itself is far quicker to run than all that surrounds it, and nearly always innocent.

    None if all are. A search without leaks leaves the last word to that of the whole definition.
    """
    program, leaks = program_of(entity), list[Leak]()
    for focus in suspects(entity):
        assert program is not None
        if focus is None:
            return Search()
        with Runner(program, focus) as runner:
            if not _Explorer(runner).finds_any():
                continue
            if not (found := _strict_loop(runner)):
                return Search()
        leaks += found
    return Search(tuple(leaks), is_complete=False, is_piecewise=True) if leaks else None


def _strict_loop(runner: Runner) -> tuple[Leak, ...]:
    """A local loop that needs its accumulator leaks only without `-O`, whatever surrounds it."""
    # Under an unknown dictionary, GHC cannot tell that the loop needs it.
    if not isinstance(runner.focus, core.Use) or runner.program.parts[runner.program.entity].own:
        return ()
    runner.is_preview = False
    found = _Explorer(runner).explore().leaks
    return found if all(isinstance(one, ThunkChain) and one.doubt is Doubt.OPTIMISED for one in found) else ()


class _Explorer:
    def __init__(self, runner: Runner) -> None:
        self._runner = runner
        self._chains: dict[Key, Judged | None] = {}
        self._stacks: dict[Key, DeepStack | None] = {}
        self._lists: dict[Key, RetainedList | None] = {}

    def finds_any(self) -> bool:
        found = self.explore(until_first=True)
        return bool(found.leaks) or found.is_overwhelmed

    def explore(self, until_first: bool = False) -> Search:
        runner, queue = self._runner, deque([Plan()])
        tried: set[Hashable] = set()
        suspended: set[Key] = set()
        explored, is_whole, is_clear = 0, True, True
        while queue and explored < _TO_EXPLORE * runner.steps and self._has_steps():
            # With the chains so far evaluated, those that lie within their values come to light.
            plan = queue.popleft()._replace(eager=frozenset(key for key, one in self._chains.items() if one))
            run = runner.run(plan)
            is_whole &= not run.is_cut_short
            is_clear &= not run.waits and all(tally.worn_out < 2 for tally in run.choices.tests.values())
            is_clear = is_clear and (until_first or not retained(run))
            suspended.update(thunk.key for thunk in run.thunks)
            fresh = [one for one in _worth_turning(run) if one not in tried]
            tried.update(fresh)
            queue.extend(plan.turning(test) for test in fresh)
            is_new = self._judge(plan)
            if until_first and self._leaks():
                break
            if is_new:
                queue.appendleft(plan)
            else:
                explored += run.end
        entered = frozenset(runner.code.entered) - {runner.program.entity}
        return Search(
            self._leaks(), entered, frozenset(suspended), is_whole and not queue, is_clear, len(queue)
        )

    def _has_steps(self) -> bool:
        return self._runner.spent < _IN_ALL * self._runner.steps and len(self._chains) < _MOST_CHAINS

    def _judge(self, plan: Plan) -> bool:
        """Whether a new chain was found, behind which others may hide."""
        runner = self._runner
        run, chains = runner.run(plan), runner.chains(plan)
        for key in [] if plan.eager else [key for key in run.waits if key not in self._stacks]:
            self._stacks[key] = judge_stack(runner, plan, key)
        # Only in a whole program is it known that a list is long, and that nothing else keeps it.
        lists = retained(run) if is_main(runner.program) and not plan.eager else {}
        for key, (length, _) in lists.items():
            if key not in self._lists:
                self._lists[key] = judge_retention(runner, plan, key, length)
        found = {
            key: judge_chain(runner, plan, key)
            for key in chains
            if key not in self._chains and self._has_steps()
        }
        if any(tally.worn_out for tally in run.choices.tests.values()):
            # A test on a bounded number may only have cut this way short, and may lead into it on another.
            found = {key: one for key, one in found.items() if one}
        # What the optimiser evaluates early may, in turn, evaluate the others.
        early = {key: one for key, one in found.items() if one and one.link.doubt is Doubt.OPTIMISED}
        self._chains |= early or found
        new = [one for one in found.values() if one]
        return len(new) > 1 or any(not one.is_atomic for one in new) or (bool(new) and len(chains) > 1)

    def _leaks(self) -> tuple[Leak, ...]:
        stacks = {stack.loop.subject: stack for stack in reversed(self._stacks.values()) if stack}
        loops: dict[Hashable, list[Judged]] = {}
        for one in filter(None, self._chains.values()):
            loops.setdefault(one.loop and one.loop.group, []).append(one)
        leaks: list[Leak] = []
        for judged in loops.values():
            chain = _combined(judged)
            stack = stacks.get(chain.loop.subject) if chain and chain.loop else None
            if chain and stack:
                # The chain is built as the stack unwinds, and goes with it.
                stacks[stack.loop.subject] = stack._replace(doubt=chain.doubt and stack.doubt)
            elif chain:
                leaks.append(chain)
        return (*leaks, *stacks.values(), *list(filter(None, self._lists.values()))[:1])


def _worth_turning(run: Run) -> list[Hashable]:
    """A short list has no rounds, so it is tried only where a long one was refused."""
    tests = run.choices.tests.items()
    return [
        one for one, tally in tests if not isinstance(one, ListEnd) or (run.has_failed and tally.count <= FEW)
    ]


def _combined(judged: list[Judged]) -> ThunkChain | None:
    """All the chains of one loop are one leak, as certain as the most certain of them."""
    leaking = [one for one in judged if not one.builds]
    if not leaking:
        return None
    worst = next((one for one in leaking if one.link.doubt is None), leaking[-1])
    doubt = worst.link.doubt or (Doubt.MINOR if len(leaking) < len(judged) else None)
    if doubt is None and any(one.link.doubt is Doubt.KEYED for one in leaking):
        doubt = Doubt.KEYED  # the other chains lie in that one's values
    last = judged.index(leaking[-1])
    return ThunkChain(worst.loop, tuple(one.link for one in judged[: last + 1]), worst.trail, doubt)
