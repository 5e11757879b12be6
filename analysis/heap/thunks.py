"""Judges a chain of thunks that one run has shown, by running the definition in other ways."""

from __future__ import annotations

from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Site
from strictlens.analysis.heap.chains import (
    GROWTH,
    SHORTEST,
    Chain,
    computed_by,
    evaluated_growth,
    follows_a_tree,
    grows_besides,
    is_collected,
    is_small,
    leads_to,
    needs_a_repeated_key,
)
from strictlens.analysis.heap.choices import DETOUR, ListEnd, Plan
from strictlens.analysis.heap.leaks import Doubt, Link, link_of
from strictlens.analysis.heap.loops import Loop, loop_between, trail
from strictlens.analysis.heap.objects import Cell, Key, Origin, Thunk, Unknown
from strictlens.analysis.heap.optimiser import is_recursion, optimiser_doubt
from strictlens.analysis.heap.run import Run
from strictlens.analysis.heap.runner import Runner
from strictlens.analysis.heap.suspects import is_fold, is_main

_MOST_OTHER_WAYS, _FEW_OTHER_WAYS = 8, 4
# With twice the rounds, a chain to which only every third round adds is this much longer.
_MORE_LINKS = 2


class Judged(NamedTuple):
    loop: Loop | None
    link: Link
    trail: tuple[Site, ...]
    # It is no leak in itself, since its value grows as much, or may. It can hide one in that value.
    builds: bool
    # Its value has no fields in which another chain could lie.
    is_atomic: bool


def judge_chain(runner: Runner, plan: Plan, key: Key) -> Judged | None:
    """None unless the chain grows with the input, whichever part of the result is used first.

    The tests that need no further run come first, as most chains fail one of them.
    """
    run, short = runner.run(plan), runner.chains(plan)[key]
    loop, link = loop_between(short[1].frame, short[2].frame), short[2]
    if not (_is_to_blame(runner, loop, link) if loop else run.has_handler) or is_collected(short):
        return None

    def judged(doubt: Doubt | None, builds: bool) -> Judged:
        is_atomic = isinstance(link.value, Unknown) and link.value.is_small
        return Judged(loop, link_of(link, _previous(short), doubt), trail(link.frame), builds, is_atomic)

    growth = evaluated_growth(run, short)
    if growth is None or growth >= GROWTH or computed_by(short) is Origin.GIVEN:
        # Only the fields of a record can hide a value of one size.
        is_record = isinstance(link.value, Cell) and link.value.constructor.form == "data"
        return judged(None, builds=True) if is_record else None
    if runner.is_preview:
        return judged(None, builds=False)  # the search of the whole definition has the last word
    plan = plan._replace(repeats=False) if loop and run.has_handler else plan
    longer, least = plan.longer, len(runner.chains(plan).get(key, short)) + _MORE_LINKS
    chain = runner.chains(longer).get(key, [])
    if len(chain) < least:
        return None
    orders = [longer, longer._replace(backwards=True)] if runner.run(longer).has_order else [longer]
    if len(runner.chains(orders[-1]).get(key, ())) < least:
        return None
    of_size, others = _doubt_of_size(runner, orders, short), _other_ways(runner.run(longer), chain)
    if of_size:
        # Further runs are dear, and it stays a hint whatever they show.
        others = [] if runner.run(longer).is_cut_short else others[:_FEW_OTHER_WAYS]
    if any(_builds(runner, other, key) for other in (longer, *others)):
        return judged(None, builds=True)
    return judged(_doubt(runner, longer, chain, loop, others) or of_size, builds=False)


def _doubt_of_size(runner: Runner, orders: list[Plan], short: Chain) -> Doubt | None:
    """Outside a whole program, a warning needs a chain that is all that grows."""
    link, is_program = short[2], is_main(runner.program)
    if not is_small(link) and (computed_by(short) is Origin.FOREIGN or not is_program):
        return Doubt.UNSEEN
    if is_program:
        return None
    if follows_a_tree(runner.run(orders[0]), runner.chains(orders[0])[link.key]):
        return Doubt.NESTED
    if all(grows_besides(runner.run(plan), runner.chains(plan), link.key) for plan in orders):
        return Doubt.MINOR
    return Doubt.KEYED if needs_a_repeated_key(link) else None


def _is_to_blame(runner: Runner, loop: Loop, link: Thunk) -> bool:
    """Not for a fold over a tree, which is as deep as the tree, nor for the insides of a library function."""
    centre = link.frame.centre
    if centre is None:
        return not is_recursion(link)
    if centre is not loop.subject or is_main(runner.program):
        return True
    return isinstance(centre, core.Global) and is_fold(centre.entity)


def _other_ways(run: Run, chain: Chain) -> list[Plan]:
    """With a detour at each test of a round, and with the other answer at each test after the last round."""
    plan, tests = run.plan, run.choices.tests
    centre = chain[0].frame.centre
    # Which cells a function on lists takes apart differs from call to call. That the others pile up does not.
    own = [test for test in tests if not (centre and isinstance(test, tuple) and _centre_of(test) is centre)]
    detours = [
        plan._replace(detour=one)
        for one in own
        if tests[one].count > DETOUR.start and not isinstance(one, ListEnd)
    ]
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
    return bool(chain and (evaluated_growth(runner.run(plan), chain) or 0) >= GROWTH)


def _doubt(runner: Runner, plan: Plan, chain: Chain, loop: Loop | None, others: list[Plan]) -> Doubt | None:
    key, run = chain[0].key, runner.run(plan)
    if loop is None or (chain[1].is_stored and _may_be_shared(runner, run, chain)):
        return Doubt.SHARED
    if any(_is_interrupted(runner, other, key, loop) for other in others):
        return Doubt.INTERRUPTED
    return optimiser_doubt(runner, plan, chain, loop, others)


def _may_be_shared(runner: Runner, run: Run, chain: Chain) -> bool:
    """Threads are run one after another. A whole program shows whether another keeps reading a place."""
    if not (run.has_threads and is_main(runner.program)) or run.is_cut_short:
        return run.has_threads
    return any(
        len(times) >= SHORTEST and not any(chain[0].born < time < chain[-1].born for time in times)
        for times in run.reads.values()
    )


def _is_interrupted(runner: Runner, plan: Plan, key: Key, loop: Loop) -> bool:
    """Whether the same loop goes on after the detour, but with a new chain."""
    run = runner.run(plan)
    time = run.choices.detour_time
    if time is None or plan.detour in run.choices.rare:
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
