"""Finds, after a run, the chains of thunks: each was made by the same code, and held the one before it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from strictlens.analysis.heap.forcing import Stopped
from strictlens.analysis.heap.objects import (
    NEVER,
    Cell,
    Key,
    Object,
    Origin,
    Thunk,
    Unknown,
    held_by,
    settled,
)
from strictlens.analysis.heap.run import Run
from strictlens.analysis.modules.library import base_type

# Oldest first. All of them were unevaluated at once.
Chain = list[Thunk]

SHORTEST = 3
# A value that grows by less than this over a run's rounds, as from `Nothing` to `Just x`, is of one size.
GROWTH = 3
_STORE = base_type("Store")
_MOST_OBJECTS = 240
_STEPS_TO_EVALUATE = 2_000


def chains_of(run: Run) -> dict[Key, Chain]:
    made: dict[Key, list[Thunk]] = {}
    for thunk in run.thunks:
        # The thunks of a lazy pattern hold nothing but its subject.
        if thunk.forced > thunk.born + 2 and thunk.subject is None:
            made.setdefault((thunk.code.node, thunk.frame.centre), []).append(thunk)
    found = {key: _longest(thunks) for key, thunks in made.items() if _pile_up(thunks)}
    return {key: chain for key, chain in found.items() if len(chain) >= SHORTEST}


def _pile_up(thunks: list[Thunk]) -> bool:
    return any(one.forced > later.born for one, later in zip(thunks, thunks[SHORTEST - 1 :], strict=False))


def _longest(thunks: list[Thunk]) -> Chain:
    among = set(thunks)
    chains: dict[Object, Chain] = {}
    longest: Chain = []
    for thunk in thunks:
        chain: Chain = []
        for one in _reached(thunk, thunk.born, among) if longest else ():
            if one in chains:
                chain = max(chain, [link for link in chains[one] if link.forced > thunk.born], key=len)
                if len(chain) == len(longest):
                    break
        chains[thunk] = [*chain, thunk]
        longest = max(longest, chains[thunk], key=len)
    return longest


def _reached(start: Object, time: int, ends: set[Thunk]) -> Iterator[Object]:
    """What it kept alive at that time, without looking into the unevaluated ones among `ends`."""
    seen, queue = {start}, [start]
    for one in queue:
        for held in held_by(one, time):
            if held not in seen and len(seen) < _MOST_OBJECTS:
                seen.add(held)
                yield held
                if type(held) is not Unknown and not (held in ends and held.forced > time):
                    queue.append(held)


def is_collected(chain: Chain) -> bool:
    """Whether each link is also kept in a structure that grows, so that evaluating it would free little."""
    newer, older = _outermost_cell(chain[-2]), _outermost_cell(chain[-3])
    return bool(newer and older and any(settled(field) is older for field in newer.fields))


def _outermost_cell(link: Thunk) -> Cell | None:
    """The first cell of a recursive type that holds it."""
    holder = link.holder
    for _ in range(SHORTEST):
        if holder is None or holder[0].constructor.form in ("list", "recursive"):
            break
        holder = holder[0].holder
    return holder[0] if holder else None


def evaluated_growth(run: Run, chain: Sequence[Object]) -> int | None:
    """By how many objects the evaluated value grows along the chain. None if it cannot be evaluated."""
    run.deadline = run.time + _STEPS_TO_EVALUATE
    try:
        for link in chain:
            _normalise(run, link)
    except Stopped:
        return None
    sizes = [sum(not isinstance(one, Thunk) for one in _reached(link, NEVER - 1, set())) for link in chain]
    return sizes[-1] - sizes[1] if sizes[-1] < _MOST_OBJECTS // 3 else _MOST_OBJECTS


def _normalise(run: Run, one: Object) -> None:
    run.tick()
    value = run.force(one)
    if isinstance(value, Cell):
        for field in value.fields:
            _normalise(run, field)


def grows_besides(run: Run, chains: dict[Key, Chain], key: Key) -> bool:
    """Whether each round also leaves something else behind, so that curing the chain would not be enough."""
    chain = chains[key]
    start, peak, many = chain[0].born, chain[-1].born, _about_as_many(chain)
    if any(sum(start <= one.born <= peak for one in wait.frames) >= many for wait in run.waits.values()):
        return True
    # What was made on the way, and was still needed afterwards, was alive at the peak.
    alive: dict[Object, Key | None] = {
        one: one.key for one in run.thunks if start < one.born < peak < one.forced <= run.end
    }
    for cell in run.cells:
        if cell.last_read and start < cell.born < peak < cell.last_read[0] <= run.end:
            alive[cell] = None
    for links in chains.values():
        ends = set(links)
        for one in ends.union(*(_reached(link, link.born, ends) for link in links)):
            alive.pop(one, None)
    if max(Counter(alive.values()).values(), default=0) >= many:
        return True
    records = [holders[-1] for link in chain if (holders := _records_around(link))]
    return len(records) >= SHORTEST and (evaluated_growth(run, records) or 0) >= GROWTH


def follows_a_tree(run: Run, chain: Chain) -> bool:
    """Whether its rounds lead down the input's branches. Such input is in memory, and seldom deep."""
    return sum(chain[1].born < time < chain[-1].born for time in run.descents) >= _about_as_many(chain)


def _about_as_many(chain: Chain) -> int:
    return max(len(chain) // 2, SHORTEST)


def _records_around(link: Thunk) -> list[Cell]:
    """Innermost first."""
    found: list[Cell] = []
    holder = link.holder
    while holder and holder[0].constructor.form == "data" and len(found) <= SHORTEST:
        found.append(holder[0])
        holder = holder[0].holder
    return found


def needs_a_repeated_key(link: Thunk) -> bool:
    """Not for a container of plain numbers: that is a tally, whose keys are meant to repeat."""
    kinds = [one.constructor.type for one in _records_around(link)]
    is_number = isinstance(link.value, Unknown) and link.value.origin is Origin.COMPUTED
    return _STORE in kinds and not (kinds[0] is _STORE and is_number)


def is_small(one: Object, depth: int = 0) -> bool:
    """Whether an evaluated value is of one size, so that the chain is all that grows."""
    value = one.value if isinstance(one, Thunk) else one
    if isinstance(value, Cell):
        is_plain = value.constructor.form == "data" and value.constructor.type is not _STORE
        return is_plain and depth < SHORTEST and all(is_small(field, depth + 1) for field in value.fields)
    return isinstance(value, Unknown) and value.is_small and value.origin is not Origin.FOREIGN


def computed_by(chain: Chain) -> Origin:
    """Whether the value comes from a function that we cannot see."""
    newer, older = chain[-1].value, chain[-2].value
    if isinstance(newer, Unknown) and isinstance(older, Unknown) and not newer.is_small:
        return newer.origin if newer.label == older.label and not newer.position else Origin.COMPUTED
    return Origin.COMPUTED


def leads_to(start: Object, link: Thunk, time: int) -> bool:
    return start is link or link in _reached(start, time, {link})
