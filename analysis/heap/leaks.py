"""What the search finds. It speaks of the text alone, and keeps no run alive."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Pattern, Site, Term
from strictlens.analysis.heap.loops import Loop
from strictlens.analysis.heap.objects import Cell, Key, Thunk
from strictlens.analysis.modules.members import Constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.program import Program

_DEEPEST_FIELD = 4
_MANY_WAYS = 100


class Doubt(Enum):
    """Why memory may stay flat after all. A leak without one is a warning."""

    OPTIMISED = auto()  # GHC's optimiser sees that the value is needed
    GIVEN_AWAY = auto()  # it ends in a function that we cannot see, and GHC may
    INTERRUPTED = auto()  # some rounds evaluate or replace the value
    SHARED = auto()  # other code may evaluate the place between rounds
    KEYED = auto()  # it lies in a container, where each key may be met only once
    UNSEEN = auto()  # the value itself may grow as much as the chain
    UNUSED = auto()  # nothing ever needs the value
    MINOR = auto()  # the loop builds a structure or a stack of that size anyway
    NESTED = auto()  # each round goes one level down a tree
    SHORT = auto()  # the input may be short, or in memory already


class Binder(NamedTuple):
    """A pattern of the user's that matched a value, and the function among whose clauses it stands."""

    pattern: Pattern
    name: Local | None
    program: Program


class Field(NamedTuple):
    constructor: Constructor
    position: int
    # Those of the value that has this field.
    binders: tuple[Binder, ...]


class Link(NamedTuple):
    """The code that adds a thunk to a chain in each round."""

    key: Key
    program: Program
    binders: tuple[Binder, ...]
    # The fields in which the thunk lies, innermost first.
    fields: tuple[Field, ...]
    call: core.Apply | None
    keeper: Term | None
    # A variable in the suspended code that holds the link before.
    previous: Site | None
    doubt: Doubt | None

    @property
    def site(self) -> Site:
        node, centre = self.key
        return (centre or node).site


class ThunkChain(NamedTuple):
    # None where the caller of a handler is the loop.
    loop: Loop | None
    # Each lies in, or beside, the values of those before it.
    links: tuple[Link, ...]
    trail: tuple[Site, ...]
    doubt: Doubt | None

    @property
    def keys(self) -> frozenset[Key]:
        return frozenset(link.key for link in self.links)


class DeepStack(NamedTuple):
    loop: Loop
    # The code that waits for the next round.
    key: Key
    is_action: bool
    # A library class's default method on the way, which the user's instance could define.
    default: Entity | None
    trail: tuple[Site, ...]
    doubt: Doubt | None

    @property
    def keys(self) -> frozenset[Key]:
        return frozenset([self.key])


class RetainedList(NamedTuple):
    # The code of the second pass.
    key: Key
    first_pass: Site
    second_pass: Site
    trail: tuple[Site, ...]
    doubt: Doubt | None

    @property
    def keys(self) -> frozenset[Key]:
        return frozenset([self.key])


Leak = ThunkChain | DeepStack | RetainedList


class Search(NamedTuple):
    leaks: tuple[Leak, ...] = ()
    # The other definitions that the runs went through.
    entered: frozenset[Entity] = frozenset()
    # The code that made thunks in them.
    suspended: frozenset[Key] = frozenset()
    # Each way through a round was tried.
    is_complete: bool = True
    # The runs saw no deep recursion, no list kept, and no round that hangs on a guess about a counter.
    is_clear: bool = True
    # The ways that were left for want of steps.
    untried: int = 0
    # Each leak is that of a local loop, which was run by itself.
    is_piecewise: bool = False

    @property
    def is_overwhelmed(self) -> bool:
        """It found nothing, but saw so little that its silence would mislead."""
        return not self.leaks and self.untried > _MANY_WAYS


def link_of(thunk: Thunk, previous: Site | None, doubt: Doubt | None) -> Link:
    fields: list[Field] = []
    holder = thunk.holder
    while holder and len(fields) < _DEEPEST_FIELD:
        cell, position = holder
        fields.append(Field(cell.constructor, position, _binders(cell)))
        holder = cell.holder
    program = thunk.frame.program
    return Link(thunk.key, program, _binders(thunk), tuple(fields), thunk.call, thunk.keeper, previous, doubt)


def _binders(one: Thunk | Cell) -> tuple[Binder, ...]:
    found = [
        Binder(pattern, frame.function.name if frame.function else None, frame.program)
        for pattern, frame in one.binders
    ]
    return tuple(dict.fromkeys(found))
