"""Judges a chain of thunks that one run has shown, by running the definition in other ways."""

from __future__ import annotations

from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Site
from strictlens.analysis.heap.chains import (
    GROWTH,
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
from strictlens.analysis.heap.compiler import compiler_of
from strictlens.analysis.heap.leaks import Doubt, Link, link_of
from strictlens.analysis.heap.loops import Loop, ancestry, loop_between, maker, trail
from strictlens.analysis.heap.objects import Cell, Key, Origin, Thunk, Unknown
from strictlens.analysis.heap.run import Run
from strictlens.analysis.heap.runner import Runner
from strictlens.analysis.heap.suspects import is_fold, is_main
from strictlens.analysis.modules.members import constructors, holds_itself
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.types.representation import constructor_of, split_function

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
    # Further runs are dear, and a chain that is in doubt already stays a hint whatever they show.
    of_size = _doubt_of_size(runner, orders, short)
    most = _MOST_OTHER_WAYS if not of_size else 0 if runner.run(longer).is_cut_short else _FEW_OTHER_WAYS
    others = _other_ways(runner.run(longer), chain)[:most]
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
        return not _is_recursion(link)
    if centre is not loop.subject or is_main(runner.program):
        return True
    return isinstance(centre, core.Global) and is_fold(centre.entity)


def _is_recursion(link: Thunk) -> bool:
    return link.node in compiler_of(link.frame.program.entity).recursive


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
    if loop is None or (run.has_threads and chain[1].is_stored):
        return Doubt.SHARED
    if any(_is_interrupted(runner, other, key, loop) for other in others):
        return Doubt.INTERRUPTED
    if not _is_recursion(chain[1]) and _ignores_the_rest(runner, plan, key):
        return Doubt.UNUSED
    if not chain[1].is_stored:
        runs = [(runner.run(one), runner.chains(one).get(key)) for one in (plan, *others)]
        ends = [(one, links) for one, links in runs if links and not one.has_failed]
        is_hidden = (
            _calls_a_parameter(chain[1], loop)
            or _gives_its_next_round(chain[1], loop)
            or _is_returned_in_a_field(run, chain[-1], loop)
        )
        is_strict = not is_hidden and all(_is_needed(*end) for end in ends)
        if is_strict and not _is_lost_to_overloading(runner, plan, key):
            return Doubt.OPTIMISED
        given = [links[-1] in one.given_away for one, links in ends if not _is_needed(one, links)]
        if given and all(given):
            return Doubt.GIVEN_AWAY
        is_used = any(thunk.forced <= one.end for one, _ in runs for thunk in one.thunks if thunk.key == key)
        if not (is_used or any(links[-1].is_stored and links[-1].keeper for _, links in ends)):
            return Doubt.UNUSED
    return None


def _ignores_the_rest(runner: Runner, plan: Plan, key: Key) -> bool:
    """Whether the last link never looks at the one before. Once GHC has inlined its code, it holds none."""

    def ignores(one: Plan) -> bool:
        chain = runner.chains(one).get(key)
        return chain is not None and chain[-1].forced <= runner.run(one).end < chain[-2].forced

    start, tests = runner.chains(plan)[key][-1].forced, runner.run(plan).choices.tests
    later = [
        test for test, tally in tests.items() if tally.first_time > start and not isinstance(test, ListEnd)
    ]
    return ignores(plan) and all(ignores(plan.turning(test)) for test in later[:_MOST_OTHER_WAYS])


def _is_needed(run: Run, chain: Chain) -> bool:
    return all(link.was_needed and link.forced <= run.end for link in chain)


def _calls_a_parameter(link: Thunk, loop: Loop) -> bool:
    """GHC does not know that a function which the loop passes to itself is strict."""
    head, frame = link.node.function if isinstance(link.node, core.Apply) else None, link.frame
    is_in_loop = frame.function is not None and frame.function.name is loop.subject
    return (
        is_in_loop and isinstance(head, core.Use) and not head.local.binding and head.local in frame.variables
    )


def _is_returned_in_a_field(run: Run, last: Thunk, loop: Loop) -> bool:
    """What a caller needs of a result's fields reaches a loop only if that is a fold, which GHC inlines."""
    if last.holder is None or last.keeper or not isinstance(loop.subject, core.Local):
        return False
    rounds = (one for one in run.frames if one.function and one.function.name is loop.subject)
    return all(one.returned < last.forced for one in rounds)


def _gives_its_next_round(link: Thunk, loop: Loop) -> bool:
    """As an automaton does, whose type holds a function that returns that type. GHC sees no loop in it."""
    own = next((one for one in ancestry(link.frame, maker) if one.function and one.function.name), None)
    if not (own and own.function and own.function.name and own.function.name is loop.subject):
        return False
    result = constructor_of(split_function(type_in(own.program, own.function.name))[1])
    return isinstance(result, Entity) and len(constructors(result)) == 1 and holds_itself(result)


def _is_lost_to_overloading(runner: Runner, plan: Plan, key: Key) -> bool:
    """GHC does not know that the methods of a dictionary are strict."""
    program, general = runner.program, plan._replace(is_specialised=False)
    chain = runner.chains(general).get(key) if program.parts[program.entity].own else None
    return chain is not None and not _is_needed(runner.run(general), chain)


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
