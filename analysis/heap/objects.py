"""What lies on the heap of a run. Each object keeps its history, so that leaks are found afterwards."""

from __future__ import annotations

import sys
from collections.abc import Callable, Hashable
from enum import IntEnum
from typing import Any

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Term
from strictlens.analysis.modules.members import Constructor
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.values import Value as Dictionary
from strictlens.analysis.types.representation import Parameter

NEVER = sys.maxsize

# A piece of code, with the name in the user's text through which it was reached if it is not the user's own.
Key = tuple[core.Node, Term | None]


class Scope:
    """A definition at certain instances. What each name in it stands for is looked up once."""

    __slots__ = ("dictionaries", "links", "program")

    def __init__(self, program: Program, dictionaries: dict[Parameter, Dictionary]) -> None:
        self.program, self.dictionaries = program, dictionaries
        self.links: dict[Hashable, Any] = {}


class Compiled:
    """A term or a pattern. `run` takes the heap and a frame, and compiles it when it is first called."""

    __slots__ = ("free", "node", "run")
    run: Step

    def __init__(self, node: Term | core.Pattern, compile: Callable[[], Step]) -> None:
        def first(heap: Any, frame: Frame) -> Value | None:
            self.run = compile()
            return self.run(heap, frame)

        self.node = node
        self.run = first
        self.free: tuple[Local, ...] | None = None


class Function:
    """A lambda, or the equations of a name. `select` takes the heap, the arguments and the new frame."""

    __slots__ = ("arity", "code", "name", "select")
    select: Select

    def __init__(self, code: core.Lambda, name: Local | None, compile: Callable[[], Select]) -> None:
        def first(heap: Any, arguments: list[Object], frame: Frame) -> Value | None:
            self.select = compile()
            return self.select(heap, arguments, frame)

        self.code, self.name, self.arity = code, name, code.arity
        self.select = first


class Frame:
    """One call of a function."""

    __slots__ = (
        "born",
        "call",
        "caller",
        "centre",
        "function",
        "parent",
        "performing",
        "returned",
        "round",
        "scope",
        "variables",
    )

    def __init__(
        self,
        scope: Scope,
        centre: Term | None,
        parent: Frame | None,
        caller: Frame | None,
        call: core.Node | None,
        born: int,
    ) -> None:
        self.scope = scope
        # None in the user's own code. Elsewhere the name, in that code, on whose behalf this runs.
        self.centre = centre
        self.parent, self.caller, self.call = parent, caller, call
        self.born, self.returned = born, NEVER
        self.variables: dict[Local, Object] = {}
        self.function: Function | None = None
        # How many calls of its function, one within the other, have led to this one.
        self.round = 0
        # The calls whose actions were waiting for the one in which this call was made, outermost first.
        self.performing: tuple[Frame, ...] = ()

    @property
    def program(self) -> Program:
        return self.scope.program

    def lookup(self, local: Local) -> Object | None:
        frame: Frame | None = self
        while frame:
            if local in frame.variables:
                return frame.variables[local]
            frame = frame.parent
        return None


class Thunk:
    """A suspended term or, with a `subject`, the match of a lazy pattern or one of its variables."""

    __slots__ = (
        "binders",
        "born",
        "call",
        "captured",
        "code",
        "forced",
        "frame",
        "holder",
        "is_stored",
        "keeper",
        "region",
        "subject",
        "value",
        "was_needed",
    )

    def __init__(self, code: Compiled, frame: Frame, born: int, region: int) -> None:
        self.code, self.frame = code, frame
        self.born, self.region = born, region
        self.value: Value | None = None
        self.subject: Object | None = None
        self.captured: list[Object] | None = None
        self.forced = NEVER
        # It was forced in the region in which it was made. See Note [Regions] in forcing.py.
        self.was_needed = False
        # It was put in a reference, or in a sum or a recursive type, where GHC leaves it lazy.
        self.is_stored = False
        # For a fix: the user's patterns that matched it, the call of which it is the last argument, the field
        # that first held it, and the library function that stored it.
        self.binders: tuple[tuple[core.Pattern, Frame], ...] = ()
        self.call: core.Apply | None = None
        self.holder: tuple[Cell, int] | None = None
        self.keeper: Term | None = None

    @property
    def node(self) -> Term | core.Pattern:
        return self.code.node

    @property
    def key(self) -> Key:
        return self.code.node, self.frame.centre


class Cell:
    """A constructor with its fields."""

    __slots__ = ("binders", "born", "constructor", "fields", "first_read", "holder", "last_read")

    def __init__(self, constructor: Constructor, fields: list[Object], born: int = 0) -> None:
        """One that no code has built, such as a part of the input, was always there."""
        self.constructor, self.fields, self.born = constructor, fields, born
        self.binders: tuple[tuple[core.Pattern, Frame], ...] = ()
        self.holder: tuple[Cell, int] | None = None
        # Of a list's cell: when it was taken apart, and by what.
        self.first_read: tuple[int, Frame] | None = None
        self.last_read: tuple[int, Frame] | None = None


class Closure:
    __slots__ = ("frame", "function", "held")

    def __init__(self, function: Function, frame: Frame, held: tuple[Object, ...] = ()) -> None:
        self.function, self.frame, self.held = function, frame, held


class Primitive:
    """A function that the evaluator itself carries out, once it has `arity` arguments."""

    __slots__ = ("arity", "held", "run")

    def __init__(self, arity: int, run: Native, held: tuple[Object, ...] = ()) -> None:
        self.arity, self.run, self.held = arity, run, held


class Action:
    """`perform` gives the result, unevaluated."""

    __slots__ = ("held", "perform")

    def __init__(self, held: list[Object], perform: Callable[[], Object]) -> None:
        self.held, self.perform = held, perform


class Reference:
    __slots__ = ("born", "content")

    def __init__(self, content: Object, born: int) -> None:
        self.content, self.born = content, born


class Origin(IntEnum):
    """Where an unknown value comes from."""

    # The library made it from the values that it was given.
    COMPUTED = 0
    # It is made as it is used, like a range or what an action reads.
    STREAMED = 1
    # It comes from code that we cannot see.
    FOREIGN = 2
    # It is the caller's choice.
    GIVEN = 3


class Unknown:
    """An evaluated value of which the run knows only what it has decided so far.

    Note [Bounded values]
        go 10 where go n = if n == 0 then .. else go (n - 1)
    A value is `bounded` if the text limits it, as a small literal does. Its `wear` counts the steps that
    lead towards that limit: each operation on a bounded value, and each division of any other. A test that
    sees ever more wear must soon come out the other way, so a loop that waits for it is short. So must
    one that sees ever more `scalings`, since a number that is multiplied in each round soon passes any limit.
    """

    __slots__ = (
        "bounded",
        "decided",
        "depth",
        "excluded",
        "is_constant",
        "is_small",
        "is_unique",
        "label",
        "level",
        "literal",
        "origin",
        "position",
        "scalings",
        "wear",
    )

    def __init__(self, label: Hashable, origin: Origin, bounded: bool = False, wear: int = 0) -> None:
        # Values with the same label are decided in the same way.
        self.label, self.origin = label, origin
        self.bounded, self.wear, self.scalings = bounded, wear, 0
        self.decided: Cell | Reference | None = None
        self.excluded: tuple[int, ...] = ()
        self.literal: str | None = None
        # It is an element of a range, or says whether such a one equals some value.
        self.is_unique = False
        # It is made from literals alone, and so is the same in each round.
        self.is_constant = False
        # It is a number or the like, or a part of the input: not a new structure of unknown size.
        self.is_small = False
        # How many fields down it lies in a value with another label, how far along a list, and down a tree.
        self.depth = self.position = self.level = 0


Value = Cell | Closure | Primitive | Action | Reference | Unknown
Object = Thunk | Value
# The first argument of each is the heap of the run. None is for guards that all fail.
Step = Callable[[Any, Frame], Value | None]
Select = Callable[[Any, list[Object], Frame], Value | None]
Native = Callable[[Any, list[Object], core.Node, Frame], Value]


def settled(one: Object) -> Object:
    """The value of a thunk that has one, and the shape that an unknown value has been given."""
    if type(one) is Thunk and one.value is not None:
        one = one.value
    return one.decided if type(one) is Unknown and one.decided else one


def held_by(one: Object, time: int = NEVER - 1) -> list[Object]:
    """What the object kept alive at that time. A reference is a place of its own, and is not looked into."""
    if type(one) is Thunk:
        if one.forced <= time:
            return [one.value] if one.value else []
        if one.captured is None:
            one.captured = [one.subject] if one.subject else _captured(_free(one.code), one.frame)
        return one.captured
    if type(one) is Cell:
        return one.fields
    if type(one) is Closure:
        return [*one.held, *_captured(core.free_locals(one.function.code), one.frame)]
    return [*one.held] if isinstance(one, Primitive | Action) else []


def _free(code: Compiled) -> tuple[Local, ...]:
    if code.free is None:
        code.free = core.free_locals(code.node) if isinstance(code.node, Term) else ()
    return code.free


def _captured(free: tuple[Local, ...], frame: Frame) -> list[Object]:
    return [found for local in free if (found := frame.lookup(local))]
