"""Abstract values. Each stands for a set of run-time values that is closed downwards.

They describe themselves, so the interpreter needs no types: `TOP` is the top of every lattice,
and one result for a polymorphic function serves all its instances. A value of an unexpected
form is read as `TOP`. Equal values are the same object, and equal closures within one machine.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import TypeVar, cast
from weakref import WeakKeyDictionary, ref

from strictlens.analysis.facts import Shape
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.needs import Table
from strictlens.analysis.strictness.regular import Regular

# Limits on nesting keep every lattice finite, even under polymorphic recursion.
DEEPEST = 4
_MOST_OPTIONS = 16


class Value:
    """`plain` values are Wadler's: points, products, lists and trees."""

    __slots__ = ("__weakref__", "depth", "key", "plain")
    key: Hashable

    def __init__(self, parts: tuple[Value, ...] = (), plain: bool = False) -> None:
        depth = 0
        for part in parts:
            depth = max(depth, part.depth + 1)
            plain &= part.plain
        self.depth: int = depth
        self.plain: bool = plain


class Point(Value):
    __slots__ = ("name",)

    def __init__(self, name: str, plain: bool = True) -> None:
        super().__init__(plain=plain)
        self.name = name

    def __repr__(self) -> str:
        return self.name


BOTTOM, TOP = Point("bot"), Point("top")
INFINITE = Point("inf")  # a list that is infinite, or ends in an undefined tail
EMPTY = Point("[]", plain=False)

Values = tuple[Value, ...]
Alternatives = tuple[Values | None, ...]


class Finite(Value):
    """A list that is `INFINITE`, or whose elements meet at or below `element`."""

    __slots__ = ("element",)

    def __init__(self, element: Value) -> None:
        super().__init__((element,), plain=True)
        self.element = element


class Cell(Value):
    """A list that is not empty. Only the first cell is described apart: the tail is no `Cell`."""

    __slots__ = ("head", "tail")

    def __init__(self, head: Value, tail: Value) -> None:
        super().__init__((head, tail))
        self.head, self.tail = head, tail


class Data(Value):
    """The fields under each constructor of a type, or None where it cannot be that constructor."""

    __slots__ = ("alternatives",)

    def __init__(self, alternatives: Alternatives) -> None:
        super().__init__(tuple(f for fields in alternatives for f in fields or ()), len(alternatives) == 1)
        self.alternatives = alternatives


class Partial(Value):
    """A tree that is not defined as far as `shape`: what `INFINITE` and `Finite(BOTTOM)` are to lists.

    A `flaw` says where that starts: the tag of the first constructor, and the position of a field.
    """

    __slots__ = ("cases", "flaw", "shape", "type")

    def __init__(self, type: Regular, shape: Shape, flaw: tuple[int, int] | None) -> None:
        super().__init__(plain=flaw is None)
        self.type, self.shape, self.flaw = type, shape, flaw
        # Its constructors and their fields, once it has been taken apart.
        self.cases: list[tuple[int, Values]] | None = None


class Closure(Value):
    """A function that holds its first arguments. It is not `BOTTOM`, whatever its body."""

    __slots__ = ("held", "symbol")

    def __init__(self, symbol: Entity, held: Values) -> None:
        super().__init__(held)
        self.symbol, self.held = symbol, held


class Choice(Value):
    """One of several functions."""

    __slots__ = ("options",)

    def __init__(self, options: Values) -> None:
        super().__init__(options)
        self.depth, self.options = DEEPEST, options


class Tabulated(Value):
    __slots__ = ("table",)

    def __init__(self, table: Table[Values, Value]) -> None:
        super().__init__()
        self.table = table


class Callback(Value):
    """A function that is computed outside the interpreter. It is given any number of arguments."""

    __slots__ = ("function",)

    def __init__(self, function: Callable[[Values], Value]) -> None:
        super().__init__()
        self.function = function


class Dictionary(Value):
    __slots__ = ("context", "instance", "nesting")

    def __init__(self, instance: Entity, context: Values) -> None:
        super().__init__(context)
        self.instance, self.context, self.depth = instance, context, 0
        self.nesting: int = 1 + max(
            (one.nesting for one in context if isinstance(one, Dictionary)), default=0
        )


FUNCTIONS = (Closure, Choice, Tabulated, Callback)

_Made = TypeVar("_Made", bound=Value)
# Weak on both sides: a key names entities, whose code may hold the value, and a closed module would never go.
_known: WeakKeyDictionary[Hashable, ref[Value]] = WeakKeyDictionary()


def interned(make: Callable[..., _Made], *parts: Hashable) -> _Made:
    key = frozenset([(make, *parts)])  # a tuple cannot be referred to weakly
    found = _known.get(key)
    value = found() if found else None
    if value is None:
        value = make(*parts)
        value.key, _known[key] = key, ref(value)
    return cast(_Made, value)


def finite(element: Value) -> Value:
    element = truncated(flattened(element), DEEPEST - 1)
    return TOP if element is TOP else interned(Finite, element)


def data(alternatives: Alternatives) -> Value:
    if all(fields is not None and fields.count(TOP) == len(fields) for fields in alternatives):
        return TOP
    value = interned(Data, alternatives)
    return value if value.depth <= DEEPEST else truncated(value, DEEPEST)


def undefined_within(type: Regular | None, shape: Shape) -> Value:
    """All that is not defined as far as `shape`. None stands for a type outside the recursion."""
    if type is None or shape not in type.lazy_shapes:
        return BOTTOM
    if type.is_list:
        return finite(undefined_within(type.element, shape))
    return interned(Partial, type, shape, None)


def falls_short(value: Value, type: Regular | None, shape: Shape) -> bool:
    """Whether it is certainly at or below `undefined_within(type, shape)`."""
    if type is None:
        return value is BOTTOM and shape == "elements"
    if isinstance(value, Partial):
        return value.type == type and shape in (value.shape, "elements")
    if type.is_list and isinstance(value, Finite):
        return falls_short(value.element, type.element, shape)
    if type.is_list and isinstance(value, Cell):
        return falls_short(value.head, type.element, shape) or falls_short(value.tail, type, shape)
    if isinstance(value, Data) and len(value.alternatives) == len(type.constructors):
        numbered = enumerate(value.alternatives)
        return all(fields is None or any_falls_short(fields, type, tag, shape) for tag, fields in numbered)
    return value is BOTTOM or (value is INFINITE and type.is_list)


def any_falls_short(fields: Values, type: Regular, tag: int, shape: Shape) -> bool:
    return any(falls_short(one, its, shape) for one, its in zip(fields, type.fields(tag), strict=False))


def dictionary(instance: Entity, context: Values) -> Value:
    value = interned(Dictionary, instance, context)
    return value if value.nesting <= 2 * DEEPEST else TOP


def _map_fields(value: Data, change: Callable[[Value], Value]) -> Value:
    return data(tuple([fields and tuple([change(f) for f in fields]) for fields in value.alternatives]))


def truncated(value: Value, depth: int) -> Value:
    """A safe approximation that nests no deeper than `depth`."""
    if value.depth <= depth:
        return value
    if isinstance(value, Cell):
        return truncated(flattened(value), depth)
    if depth and isinstance(value, Finite):
        return finite(truncated(value.element, depth - 1))
    if depth and isinstance(value, Data):
        return _map_fields(value, lambda field: truncated(field, depth - 1))
    return TOP


def flattened(value: Value) -> Value:
    """The least `plain` value above it."""
    if value.plain:
        return value
    if isinstance(value, Cell):
        return _plain_cons(flattened(value.head), flattened(value.tail))
    if isinstance(value, Partial):
        return undefined_within(value.type, value.shape)
    return _map_fields(value, flattened) if isinstance(value, Data) and len(value.alternatives) == 1 else TOP


def _same_form(left: Data, right: Data) -> bool:
    return len(left.alternatives) == len(right.alternatives) and all(
        a is None or b is None or len(a) == len(b)
        for a, b in zip(left.alternatives, right.alternatives, strict=True)
    )


def _fieldwise(combine: Callable[[Value, Value], Value], left: Data, right: Data) -> Value:
    pairs = zip(left.alternatives, right.alternatives, strict=True)
    return data(tuple([b if a is None else a if b is None else tuple(map(combine, a, b)) for a, b in pairs]))


def join(left: Value, right: Value) -> Value:
    if left is BOTTOM or left is right:
        return right
    if right is BOTTOM:
        return left
    if left is TOP or right is TOP:
        return TOP
    if isinstance(left, Cell) or isinstance(right, Cell):
        return _join_cell(left, right)
    if isinstance(left, Finite) and isinstance(right, Finite):
        return finite(join(left.element, right.element))
    if INFINITE in (left, right):
        other = right if left is INFINITE else left
        return other if isinstance(other, Finite) else TOP
    if isinstance(left, Data) and isinstance(right, Data) and _same_form(left, right):
        return _fieldwise(join, left, right)
    if isinstance(left, FUNCTIONS) and isinstance(right, FUNCTIONS):
        return _either(left, right)
    tree = left if isinstance(left, Partial) else right
    return _join_trees(tree.type, left, right) if isinstance(tree, Partial) else TOP


def _join_trees(type: Regular, left: Value, right: Value) -> Value:
    for shape in type.lazy_shapes:
        if falls_short(left, type, shape) and falls_short(right, type, shape):
            return undefined_within(type, shape)
    return TOP


def _join_cell(left: Value, right: Value) -> Value:
    whole = join(flattened(left), flattened(right))
    if isinstance(left, Cell) and isinstance(right, Cell):
        cell = cons(join(left.head, right.head), join(left.tail, right.tail))
        # Of `undefined : xs` or `x : [undefined]`, the cell would forget the undefined element.
        return cell if flattened(cell) is whole else whole
    return whole


def _either(left: Value, right: Value) -> Value:
    before = left.options if isinstance(left, Choice) else (left,)
    options = list(before)
    for new in right.options if isinstance(right, Choice) else (right,):
        for position, old in enumerate(options):
            if merged := old if old is new else _merged_tables(old, new):
                options[position] = merged
                break
        else:
            options.append(new)
    if len(options) == 1:
        return options[0]
    return interned(Choice, tuple(options)) if len(options) <= _MOST_OPTIONS else TOP


def _merged_tables(left: Value, right: Value) -> Value | None:
    if not (
        isinstance(left, Tabulated) and isinstance(right, Tabulated) and left.table.site == right.table.site
    ):
        return None
    results = dict(right.table.rows)
    rows = tuple((need, join(result, results[need])) for need, result in left.table.rows if need in results)
    return interned(Tabulated, Table(left.table.site, rows))


def meet(left: Value, right: Value) -> Value:
    """Of plain values."""
    if left is TOP or right is BOTTOM:
        return right
    if isinstance(left, Finite) and isinstance(right, Finite):
        return finite(meet(left.element, right.element))
    if isinstance(left, Data) and isinstance(right, Data) and _same_form(left, right):
        return _fieldwise(meet, left, right)
    if isinstance(left, Partial) and falls_short(right, left.type, left.shape):
        return right
    return right if right is INFINITE and isinstance(left, Finite) else left


def cons(head: Value, tail: Value) -> Value:
    cell = interned(Cell, head, flattened(tail) if isinstance(tail, Cell) else tail)
    return cell if cell.depth <= DEEPEST else flattened(cell)


def _plain_cons(head: Value, tail: Value) -> Value:
    if tail is BOTTOM or tail is INFINITE:
        return INFINITE
    return finite(meet(head, tail.element) if isinstance(tail, Finite) else head)


def only_field(count: int, position: int, value: Value) -> Value:
    """A product of which just one field is constrained."""
    return data((placed(count, position, value),))


def placed(count: int, position: int, value: Value) -> Values:
    return (TOP,) * position + (value,) + (TOP,) * (count - position - 1)
