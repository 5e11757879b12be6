"""Between the interpreter's world and the solvers': types to layouts, and points to values and back."""

from __future__ import annotations

from functools import partial

from strictlens.analysis.domains.points import Point
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.frontiers import Search
from strictlens.analysis.strictness import runs
from strictlens.analysis.strictness.claims import Subject, fields_at, is_list, product_of, representation
from strictlens.analysis.strictness.data_types import regular_type
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.values import (
    BOTTOM,
    DEEPEST,
    FUNCTIONS,
    INFINITE,
    TOP,
    Callback,
    Data,
    Finite,
    Value,
    Values,
    falls_short,
    finite,
    flattened,
    undefined_within,
)
from strictlens.analysis.types.representation import Applied, Type, split_function
from strictlens.analysis.whole.layouts import FLAT, Arrow, Juxtaposed, Layout, Listed, Record, Tree

# Within this nesting the interpreter cuts no value short, so a point comes back as it went in.
_DEEPEST = DEEPEST - 1
# A type with more parts than this is laid out less deeply.
_MOST_PARTS = 24
# A recursive type with one constructor is laid out as a tree up to this many fields, and then as a record.
_MOST_TREE_FIELDS = 3


def arrow_of(subject: Subject) -> Arrow:
    return Arrow([_layout(type) for type in subject.parameters], _layout(subject.result))


def _layout(type: Type) -> Layout:
    """One level is always kept, as claims speak of it."""
    for depth in range(_DEEPEST, 1, -1):
        builder = _Builder()
        layout = builder.layout(type, depth)
        if builder.parts <= _MOST_PARTS:
            return layout
    return _Builder().layout(type, 1)


class _Builder:
    def __init__(self) -> None:
        self.parts = 0

    def layout(self, type: Type, depth: int, in_list: bool = False) -> Layout:
        self.parts += 1
        if depth == 0 or self.parts > _MOST_PARTS:
            return FLAT
        tree, type = regular_type(type), representation(type)
        if is_list(type) and isinstance(type, Applied) and type.arguments:
            return Listed(self.layout(type.arguments[0], depth - 1, True))
        constructor = product_of(type)
        if tree and tree.lazy_shapes and not (constructor and constructor.arity > _MOST_TREE_FIELDS):
            # The contents of each optional field or element would swell the lattice, and are seldom needed.
            is_wanted = self.parts == 1 or (in_list and "spine" in tree.shapes)
            if is_wanted and isinstance(type, Applied) and isinstance(type.head, Entity):
                return Tree(tree, type.head.name)
        if constructor and constructor.arity:
            inner = 0 if constructor.form == "recursive" else depth - 1
            return Record(
                constructor, [self.layout(one, inner, in_list) for one in fields_at(type, constructor)]
            )
        parameters, result = split_function(type)
        # Of a function in a list, the interpreter keeps only whether it is defined.
        if parameters and not in_list:
            return Arrow([self.layout(one, depth - 1) for one in parameters], self.layout(result, depth - 1))
        return FLAT


class Converter:
    """A value becomes the least point above it. Without a machine, a defined function becomes top."""

    def __init__(self, machine: Machine | None = None, budget: Budget | None = None) -> None:
        self._machine, self._budget = machine, budget or Budget()
        # Calls are memoised by the identity of their arguments, so a point must always give one value.
        self._callbacks: dict[tuple[str, Point, tuple[Point, ...]], Value] = {}
        self._origins: dict[tuple[str, Value], Point] = {}

    def values(self, row: Juxtaposed, point: Point) -> Values:
        return tuple(map(self.value, row.members, row.lattice.unpack(point)))

    def value(self, layout: Layout, point: Point) -> Value:
        if not point[0]:
            return BOTTOM
        if point == layout.lattice.top:
            return TOP
        if isinstance(layout, Listed):
            element = layout.lattice.element_of(point)
            return INFINITE if element is None else finite(self.value(layout.element, element))
        if isinstance(layout, Tree):
            return undefined_within(layout.type, layout.type.lazy_shapes[layout.lattice.level(point) - 1])
        if isinstance(layout, Record):
            return runs.build(layout.constructor, self.values(layout.fields, point[1:]))
        assert isinstance(layout, Arrow)
        callback = self._callback(layout, point[1:], ())
        self._origins[layout.lattice.name, callback] = point
        return callback

    def _callback(self, arrow: Arrow, function: Point, held: tuple[Point, ...]) -> Value:
        key = (arrow.lattice.name, function, held)
        if key not in self._callbacks:
            self._callbacks[key] = Callback(partial(self._apply, arrow, function, held))
        return self._callbacks[key]

    def _apply(self, arrow: Arrow, function: Point, held: tuple[Point, ...], arguments: Values) -> Value:
        assert self._machine is not None
        missing = arrow.arguments.members[len(held) :]
        held += tuple(map(self.point, missing, arguments))
        if len(arguments) < len(missing):
            return self._callback(arrow, function, held)
        result = self.value(arrow.result, arrow.space.apply(function, arrow.arguments.lattice.pack(held)))
        return self._machine.apply(result, arguments[len(missing) :])

    def points(self, row: Juxtaposed, values: Values) -> Point:
        return row.lattice.pack(map(self.point, row.members, values))

    def point(self, layout: Layout, value: Value) -> Point:
        if value is BOTTOM:
            return layout.lattice.bottom
        if isinstance(layout, Listed):
            value = flattened(value)
            if value is INFINITE:
                return layout.lattice.infinite
            if isinstance(value, Finite):
                return layout.lattice.finite(self.point(layout.element, value.element))
        elif isinstance(layout, Tree):
            for level, shape in enumerate(layout.type.lazy_shapes, 1):
                if falls_short(value, layout.type, shape):
                    return layout.lattice.point(level)
        elif isinstance(layout, Record) and isinstance(value, Data) and len(value.alternatives) == 1:
            fields = value.alternatives[0] or ()
            # Polymorphic code may pass a value of another type, whose lazy field is strict in this one.
            fits = len(fields) == len(layout.fields.members)
            if fits and runs.build(layout.constructor, fields) is not BOTTOM:
                return layout.lattice.up(self.points(layout.fields, fields))
        elif isinstance(layout, Arrow) and isinstance(value, FUNCTIONS) and self._machine:
            return self._origins.get((layout.lattice.name, value)) or self._tabulated(
                self._machine, layout, value
            )
        return layout.lattice.top

    def _tabulated(self, machine: Machine, arrow: Arrow, function: Value) -> Point:
        def evaluate(point: Point) -> Point:
            return self.point(arrow.result, machine.apply(function, self.values(arrow.arguments, point)))

        return arrow.lattice.up(Search(arrow.space, evaluate, self._budget).run())
