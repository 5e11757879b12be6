"""The values of a symbolic run, which say what is still unevaluated and what it holds on to."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Pattern, Term
from strictlens.analysis.engine.graphs import reachable
from strictlens.analysis.engine.queries import query
from strictlens.analysis.findings.candidates import RecursiveGroup
from strictlens.analysis.modules.members import Constructor, base_constructor, constructors, owner_of
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.places import Place

_DEEPEST_FIELD = 3
_PAIR_SELECTORS = ("fst", "snd")


class Thunk:
    """A term with some arguments. Once evaluated, it is a function that waits for more."""

    __slots__ = ("arguments", "held", "mentioned", "scope", "term")

    def __init__(self, term: Term, scope: Bindings, arguments: tuple[Symbol, ...] = ()) -> None:
        self.term, self.scope, self.arguments = term, scope, arguments
        self.held: frozenset[Place] | None = None
        self.mentioned: list[Symbol] | None = None


class Built(NamedTuple):
    constructor: Constructor
    fields: tuple[Symbol, ...]


class Returned(NamedTuple):
    """An action that does nothing but give a value."""

    value: Symbol


class Again(NamedTuple):
    """The call that starts the next round."""

    arguments: tuple[Symbol, ...]


class Called(NamedTuple):
    """The result of a function that was not looked into."""

    callee: Term
    arguments: tuple[Symbol, ...]
    spent_before: frozenset[Place]


class Opaque:
    """A value that holds on to no parameter."""


# From outside the loop, or out of a list; the result of some evaluation; a guard that fell through.
GIVEN, COMPUTED, FELL = Opaque(), Opaque(), Opaque()
# Held by whatever refers to the loop itself.
LOOP = Place(-1)

# A `Place` stands for the value that it had at the start of the round.
Symbol = Place | Thunk | Built | Returned | Again | Called | Opaque
Symbols = tuple[Symbol, ...]
Bindings = dict[Local, Symbol]


class Path(NamedTuple):
    """What has happened on one way through a round. When in doubt, a value counts as evaluated."""

    forced: frozenset[Place] = frozenset()
    # Given to something that may evaluate all of it; `lost` if that is an unknown name.
    spent: frozenset[Place] = frozenset()
    lost: frozenset[Place] = frozenset()
    values: dict[Thunk, Symbol] = {}
    shapes: dict[Place, Constructor] = {}
    # Whether a place is equal to a number that it was matched against.
    numbers: dict[tuple[Place, str], bool] = {}
    # The variables and wildcards that places were matched against.
    binders: tuple[tuple[Place, Pattern], ...] = ()

    def has_forced(self, place: Place) -> bool:
        if place in self.forced or not self.spent.isdisjoint(place.lineage):
            return True
        if not place.steps:
            return False
        constructor, index = place.steps[-1]
        return constructor.strict[index] and self.has_forced(place.parent)

    def forcing(self, place: Place) -> Path:
        return self if place in self.forced else self._replace(forced=self.forced.union(place.lineage))

    def spending(self, places: frozenset[Place]) -> Path:
        if places <= self.spent:
            return self
        above = [one for place in places for one in place.lineage]
        return self._replace(forced=self.forced.union(above), spent=self.spent | places)

    def losing(self, places: frozenset[Place]) -> Path:
        return self.spending(places)._replace(lost=self.lost | places)

    def resolved(self, symbol: Symbol) -> Symbol:
        return self.values.get(symbol, symbol) if isinstance(symbol, Thunk) else symbol


Outcomes = list[tuple[Symbol, Path]]


def merged(start: Path, paths: list[Path]) -> Path:
    """One path on which all has happened that happens on any of these."""
    if len(paths) == 1:
        return paths[0]
    return start._replace(
        forced=start.forced.union(*[path.forced for path in paths]),
        spent=start.spent.union(*[path.spent for path in paths]),
        lost=start.lost.union(*[path.lost for path in paths]),
        values={thunk: start.values.get(thunk, COMPUTED) for path in paths for thunk in path.values},
    )


def field_of(symbol: Symbol, constructor: Constructor, index: int) -> Symbol:
    """What lists and trees hold is not followed: such an accumulator is meant to grow."""
    if isinstance(symbol, Built) and symbol.constructor == constructor:
        return symbol.fields[index]
    if isinstance(symbol, Place) and is_followed(constructor) and len(symbol.steps) < _DEEPEST_FIELD:
        return symbol.field(constructor, index)
    return GIVEN


def is_followed(constructor: Constructor) -> bool:
    return constructor.form == "data"


@query
def selected_by(entity: Entity) -> tuple[Constructor, int] | None:
    if entity.in_library and entity.name in _PAIR_SELECTORS:
        return base_constructor("(,)"), _PAIR_SELECTORS.index(entity.name)
    owner = owner_of(entity)
    found = constructors(owner) if owner else ()
    if len(found) == 1 and entity.name in found[0].labels and is_followed(found[0]):
        return found[0], found[0].labels.index(entity.name)
    return None


def place_named(term: Term, scope: Bindings) -> Place | None:
    """The place that a variable stands for, or a chain of selectors applied to one."""
    found: Symbol | None = None
    if isinstance(term, core.Use):
        found = scope.get(term.local)
    elif isinstance(term, core.Apply) and len(term.arguments) == 1 and isinstance(term.function, core.Global):
        whole = place_named(term.arguments[0], scope)
        selected = selected_by(term.function.entity) if whole else None
        found = field_of(whole, *selected) if whole and selected else None
    return found if isinstance(found, Place) else None


def held_by(symbol: Symbol, cycle: RecursiveGroup) -> frozenset[Place]:
    """The places that a value refers to, however indirectly."""
    if isinstance(symbol, Thunk) and symbol.held is not None:
        return symbol.held
    held = frozenset([one for one in reached_from(symbol, cycle) if isinstance(one, Place)])
    if isinstance(symbol, Thunk):
        symbol.held = held
    return held


def reached_from(start: Symbol, cycle: RecursiveGroup) -> list[Symbol]:
    def inside(symbol: Symbol) -> Sequence[Symbol]:
        if isinstance(symbol, Thunk):
            if symbol.mentioned is None:
                symbol.mentioned = [*symbol.arguments, *_mentioned(symbol.term, symbol.scope, cycle)]
            return symbol.mentioned
        if isinstance(symbol, Again):
            return (LOOP, *symbol.arguments)
        return (
            symbol.fields
            if isinstance(symbol, Built)
            else [symbol.value]
            if isinstance(symbol, Returned)
            else ()
        )

    return reachable([start], inside) if inside(start) else [start]


def _mentioned(term: Term, scope: Bindings, cycle: RecursiveGroup) -> list[Symbol]:
    found: list[Symbol] = []
    parts: list[core.Node] = [term]
    while parts:
        part = parts.pop()
        if isinstance(part, core.Use):
            found.append(LOOP if part.local in cycle else scope.get(part.local, GIVEN))
        elif isinstance(part, core.Global):
            found.append(LOOP if part.entity in cycle else GIVEN)
        elif isinstance(part, core.Apply) and (place := place_named(part, scope)):
            found.append(place)
        elif isinstance(part, core.Unknown) and not _is_name(part.site.text):
            found += scope.values()  # text that was left out may use any variable
        else:
            parts += core.children(part)
    return found


def _is_name(text: str) -> bool:
    return not any(character.isspace() or character in "[{" for character in text)
