"""Judges a chain of thunks that one run has shown, by running the definition in other ways."""

from __future__ import annotations

from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Site
from strictlens.analysis.heap.chains import Chain, computed_by, evaluated_growth, is_collected, leads_to
from strictlens.analysis.heap.choices import DETOUR, ListEnd, Plan
from strictlens.analysis.heap.leaks import Doubt, Link, link_of
from strictlens.analysis.heap.loops import Loop, loop_between, trail
from strictlens.analysis.heap.objects import Key, Origin
from strictlens.analysis.heap.run import Run
from strictlens.analysis.heap.runner import Runner

_MOST_OTHER_WAYS = 10
# With twice the rounds, a chain to which only every third round adds is this much longer.
_MORE_LINKS = 2
# A value that grows by less than this over a run's rounds, as from `Nothing` to `Just x`, is of one size.
_GROWTH = 3


class Judged(NamedTuple):
    loop: Loop | None
    link: Link
    trail: tuple[Site, ...]
    # It is no leak in itself, since its value grows as much, or may. It can hide one in that value.
    builds: bool


def judge_chain(runner: Runner, plan: Plan, key: Key) -> Judged | None:
    """None unless the chain grows with the input, whichever part of the result is used first."""
    short = runner.chains(plan)[key]
    loop = loop_between(short[1].frame, short[2].frame)
    longer = plan.longer._replace(repeats=loop is None)
    chain, least = runner.chains(longer).get(key, []), len(short) + _MORE_LINKS
    if len(chain) < least:
        return None
    run = runner.run(longer)
    if (loop is None and not run.has_handler) or is_collected(chain):
        return None
    growth = evaluated_growth(run, chain)
    builds = growth is None or growth >= _GROWTH or computed_by(chain) is Origin.GIVEN
    doubt = None
    if not builds:
        if len(runner.chains(longer._replace(backwards=True)).get(key, ())) < least:
            return None
        others = _other_ways(run, chain)
        builds = any(_builds(runner, other, key) for other in others)
        doubt = _doubt(runner, longer, chain, loop, others)
    return Judged(loop, link_of(chain[2], _previous(chain), doubt), trail(chain[2].frame), builds)


def _other_ways(run: Run, chain: Chain) -> list[Plan]:
    """With a detour at each test of a round, and with the other answer at each test after the last round."""
    plan, tests = run.plan, run.choices.tests
    centre = chain[0].frame.centre
    # Which cells a function on lists takes apart differs from call to call. That the others pile up does not.
    own = [test for test in tests if not (centre and isinstance(test, tuple) and _centre_of(test) is centre)]
    detours = [plan._replace(detour=test) for test in own if tests[test].count > DETOUR.start]
    exits = [
        plan.turning(test)
        for test, tally in tests.items()
        if chain[-1].born < tally.first_time < min(chain[-1].forced, run.end) and tally.count <= DETOUR.start
    ]
    return [*detours[: _MOST_OTHER_WAYS - len(exits[:3])], *exits[:3]]


def _centre_of(test: tuple[object, ...]) -> object:
    return test[-1] if isinstance(test[0], core.Term) else None


def _builds(runner: Runner, plan: Plan, key: Key) -> bool:
    chain = runner.chains(plan).get(key)
    return bool(chain and (evaluated_growth(runner.run(plan), chain) or 0) >= _GROWTH)


def _doubt(runner: Runner, plan: Plan, chain: Chain, loop: Loop | None, others: list[Plan]) -> Doubt | None:
    key, run = chain[0].key, runner.run(plan)
    if loop is None or (run.has_threads and chain[1].is_stored):
        return Doubt.SHARED
    if any(_is_interrupted(runner, other, key, loop) for other in others):
        return Doubt.INTERRUPTED
    if not chain[1].is_stored:
        runs = [(runner.run(one), runner.chains(one).get(key)) for one in (plan, *others)]
        ends = [(one, links) for one, links in runs if links and not one.has_failed]
        if all(_is_needed(*end) for end in ends) and not _is_lost_to_overloading(runner, plan, key):
            return Doubt.OPTIMISED
        if not any(thunk.forced <= one.end for one, _ in runs for thunk in one.thunks if thunk.key == key):
            return Doubt.UNUSED
    return Doubt.UNSEEN if computed_by(chain) is Origin.FOREIGN else None


def _is_needed(run: Run, chain: Chain) -> bool:
    return all(link.was_needed and link.forced <= run.end for link in chain)


def _is_lost_to_overloading(runner: Runner, plan: Plan, key: Key) -> bool:
    """GHC does not know that the methods of a dictionary are strict."""
    program, general = runner.program, plan._replace(is_specialised=False)
    chain = runner.chains(general).get(key) if program.parts[program.entity].own else None
    return chain is not None and not _is_needed(runner.run(general), chain)


def _is_interrupted(runner: Runner, plan: Plan, key: Key, loop: Loop) -> bool:
    """Whether the same loop goes on after the detour, but with a new chain."""
    run = runner.run(plan)
    time = run.choices.detour_time
    if time is None or isinstance(plan.detour, ListEnd) or plan.detour in run.choices.rare:
        return False
    links = [thunk for thunk in run.thunks if thunk.key == key and thunk.born <= run.end]
    before, after = [one for one in links if one.born < time], [one for one in links if one.born > time]
    if len(before) < 2 or len(after) < 2:
        return False
    across = loop_between(before[-1].frame, after[-1].frame)
    chain = runner.chains(plan).get(key, [])
    return (
        across is not None
        and across.subject is loop.subject
        and not (chain and chain[0].born < time < chain[-1].born)
    )


def _previous(chain: Chain) -> Site | None:
    link = chain[2]
    if link.frame.centre or not isinstance(link.node, core.Term):
        return None
    uses = [part for part in core.walk(link.node) if isinstance(part, core.Use) and part.local.name]
    holding = (
        use for use in uses if (held := link.frame.lookup(use.local)) and leads_to(held, chain[1], link.born)
    )
    return next((use.site for use in holding), None)
