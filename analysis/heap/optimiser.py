"""Whether GHC's optimiser is likely to spare a chain. See Note [Regions] in forcing.py."""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.heap.chains import Chain
from strictlens.analysis.heap.choices import ListEnd, Plan
from strictlens.analysis.heap.code import is_kept_whole
from strictlens.analysis.heap.compiler import compiler_of
from strictlens.analysis.heap.leaks import Doubt
from strictlens.analysis.heap.loops import Loop, ancestry, maker
from strictlens.analysis.heap.objects import Key, Thunk
from strictlens.analysis.heap.run import Run
from strictlens.analysis.heap.runner import Runner
from strictlens.analysis.modules.members import constructors, holds_itself
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.types.representation import constructor_of, split_function

_MOST_TURNS = 8


def optimiser_doubt(runner: Runner, plan: Plan, chain: Chain, loop: Loop, others: list[Plan]) -> Doubt | None:
    """`others` are further ways through the same loop."""
    link, key = chain[1], chain[1].key
    if not is_recursion(link) and _ignores_the_rest(runner, plan, key):
        return Doubt.UNUSED
    if link.is_stored:
        return None
    runs = [(runner.run(one), runner.chains(one).get(key)) for one in (plan, *others)]
    ends = [(one, links) for one, links in runs if links and not one.has_failed]
    is_hidden = (
        _calls_a_parameter(link, loop)
        or _gives_its_next_round(link, loop)
        or _is_returned_in_a_field(runner.run(plan), chain[-1], loop)
    )
    is_strict = not is_hidden and all(_is_needed(*end) for end in ends)
    if is_strict and not _is_lost_to_overloading(runner, plan, key):
        return Doubt.OPTIMISED
    given = [links[-1] in one.given_away for one, links in ends if not _is_needed(one, links)]
    if given and all(given):
        return Doubt.GIVEN_AWAY
    is_used = any(thunk.forced <= one.end for one, _ in runs for thunk in one.thunks if thunk.key == key)
    is_kept = any(links[-1].is_stored and links[-1].keeper for _, links in ends)
    return None if is_used or is_kept else Doubt.UNUSED


def is_recursion(link: Thunk) -> bool:
    return link.node in compiler_of(link.frame.program.entity).recursive


def _ignores_the_rest(runner: Runner, plan: Plan, key: Key) -> bool:
    """Whether the last link never looks at the one before. Once GHC has inlined its code, it holds none."""

    def ignores(one: Plan) -> bool:
        chain = runner.chains(one).get(key)
        return chain is not None and chain[-1].forced <= runner.run(one).end < chain[-2].forced

    start, tests = runner.chains(plan)[key][-1].forced, runner.run(plan).choices.tests
    later = [
        test for test, tally in tests.items() if tally.first_time > start and not isinstance(test, ListEnd)
    ]
    return ignores(plan) and all(ignores(plan.turning(test)) for test in later[:_MOST_TURNS])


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
    """What is needed of a result's fields reaches no loop at the top level, to which closed ones float."""
    subject, home = loop.subject, last.frame.program
    if last.holder is None:
        return False
    if is_kept_whole(home.entity) and not any(one.contains(loop.site) for one in home.definition.extent):
        return True  # nor does it reach a step that may not be inlined
    if last.keeper or not isinstance(subject, core.Local):
        return False
    if subject.binding and any(one.binding is None for one in core.reached_locals(subject.binding)):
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
    if program.entity.module.entries("binding", "main") and not is_kept_whole(program.entity):
        return False  # all its calls are in this module, and GHC specialises it for each
    chain = runner.chains(general).get(key) if program.parts[program.entity].own else None
    return chain is not None and not _is_needed(runner.run(general), chain)
