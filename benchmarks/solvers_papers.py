"""The papers' worked examples as equations over lattices, for the benchmark and the tests."""

from collections.abc import Callable
from functools import reduce

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Lattice, Lift, Lists, Product
from strictlens.analysis.domains.points import Point, join, meet
from strictlens.analysis.solvers.equation import Equation, Map

FOUR = Lists(TWO)
SIX = Lists(FOUR)
THREE = Lift(TWO)
APPENDS = Functions(Product(FOUR, FOUR), FOUR)


def equation(arguments: list[Lattice], result: Lattice, body: Callable[..., Point]) -> Equation:
    """`body` takes the function itself, then its arguments."""
    source = Product(*arguments)

    def functional(itself: Map) -> Map:
        return lambda point: body(lambda *parts: itself(source.pack(parts)), *source.unpack(point))

    return Equation(Functions(source, result), functional)


def cons(lists: Lists, head: Point, tail: Point) -> Point:
    return join(lists.infinite, meet(lists.finite(head), tail))


def split(lists: Lists, point: Point) -> list[tuple[Point, Point]]:
    """The greatest heads and tails that the list could have."""
    element = lists.element_of(point)
    if point == lists.bottom:
        return []
    if element is None or point == lists.top:
        return [(lists.element.top, point)]
    return [(element, lists.top), (lists.element.top, point)]


def case(
    lists: Lists, point: Point, result: Lattice, nil: Point, step: Callable[[Point, Point], Point]
) -> Point:
    is_nil = point == lists.top
    return reduce(join, (step(*parts) for parts in split(lists, point)), nil if is_nil else result.bottom)


def _append(append: Callable[..., Point], xs: Point, ys: Point) -> Point:
    return case(FOUR, xs, FOUR, ys, lambda x, rest: cons(FOUR, x, append(rest, ys)))


def appended(xs: Point, ys: Point) -> Point:
    """The fixpoint of `_append`."""
    return xs if FOUR.element_of(xs) is None else join(FOUR.infinite, meet(xs, ys))


def foldl(step: Point) -> Equation:
    apply = Functions(Product(TWO, TWO), TWO).apply
    return equation(
        [TWO, FOUR], TWO, lambda f, z, xs: case(FOUR, xs, TWO, z, lambda x, rest: f(apply(step, z + x), rest))
    )


def rotation(count: int) -> Equation:
    """`f n a b ... = if n <= 0 then a else f (n - 1) b ... a`."""
    return equation([TWO] * (count + 1), TWO, lambda f, n, *xs: meet(n, join(xs[0], f(n, *xs[1:], xs[0]))))


def _successor(point: Point) -> Point:
    return next(iter(THREE.succs(point)), THREE.top)


EXAMPLES = {
    "factorial": equation([TWO, TWO], TWO, lambda f, x, y: meet(x, join(y, f(x, meet(x, y))))),
    "length": equation([FOUR], TWO, lambda f, xs: case(FOUR, xs, TWO, TWO.top, lambda _, rest: f(rest))),
    "sum": equation(
        [FOUR], TWO, lambda f, xs: case(FOUR, xs, TWO, TWO.top, lambda x, rest: meet(x, f(rest)))
    ),
    "reverse": equation(
        [FOUR],
        FOUR,
        lambda f, xs: case(FOUR, xs, FOUR, FOUR.top, lambda x, rest: appended(f(rest), FOUR.finite(x))),
    ),
    "append": equation([FOUR, FOUR], FOUR, _append),
    "cat": equation(
        [SIX], FOUR, lambda f, xss: case(SIX, xss, FOUR, FOUR.top, lambda xs, rest: appended(xs, f(rest)))
    ),
    "nested call": equation([THREE], THREE, lambda f, x: _successor(f(f(x)))),
}

# At the type that `cat` uses.
FOLDR = equation(
    [APPENDS, SIX, FOUR],
    FOUR,
    lambda foldr, f, xs, z: case(SIX, xs, FOUR, z, lambda x, rest: APPENDS.apply(f, x + foldr(f, rest, z))),
)
