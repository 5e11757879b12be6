"""What a loop carries from round to round, and how much of it a step evaluates. `@` stands for a suffix."""

from typing import NamedTuple


class State(NamedTuple):
    """`step@ :: type -> Int -> type` and `total@ :: type -> Int`, which evaluates all of it."""

    type: str
    initial: str
    # The parameters and the body of the step.
    step: tuple[str, str]
    total: tuple[str, str]
    declarations: str = ""


def _update(rng, old):
    return rng.choice(
        [f"{old} + i", f"{old} + 1", f"max {old} i", f"({old} * 3 + i) `mod` 1001", f"i - {old}"]
    )


def _number(rng):
    body = rng.choice([_update(rng, "a"), _update(rng, "a"), "if even i then a + i else a", "i + 1"])
    return State("Int", "0", ("a i", body), ("a", "a"))


def _two_fields(rng, type_, build, declarations=""):
    """Each field is left alone, or evaluated before the step or after it."""
    ways = [rng.choice(["lazy", "before", "after"]) for _ in "ab"]
    ways[1] = ways[0] if rng.random() < 0.6 else ways[1]
    old = ["!" * (way == "before") + name for way, name in zip(ways, "ab", strict=True)]
    forced = "".join(f"{name}2 `seq` " for way, name in zip(ways, "ab", strict=True) if way == "after")
    second = rng.choice([_update(rng, "b"), _update(rng, "b"), "b", "a + b"])
    body = f"let {{ a2 = {_update(rng, 'a')}; b2 = {second} }} in {forced}{build.format('a2', 'b2')}"
    step = f"({build.format(*old)}) i", body
    return State(type_, build.format(0, 0), step, (f"({build.format('a', 'b')})", "a + b"), declarations)


def _pair(rng):
    return _two_fields(rng, "(Int, Int)", "({}, {})")


def _product(rng):
    first, second = rng.choice([("", ""), ("!", "!"), ("!", "")])
    return _two_fields(rng, "P@", "P@ ({}) ({})", f"data P@ = P@ {first}Int {second}Int")


def _nested(rng):
    outer, inner = rng.choice(["", "!"]), rng.choice(["", "!"])
    declarations = f"data Outer@ = Outer@ !Int {outer}Inner@\ndata Inner@ = Inner@ {inner}Int"
    return _two_fields(rng, "Outer@", "Outer@ ({}) (Inner@ ({}))", declarations)


def _record(rng):
    first, second = rng.choice([("", ""), ("!", "!"), ("!", "")])
    declarations = f"data R@ = R@ {{count@ :: {first}Int, most@ :: {second}Int}}"
    fields = ["count@ = count@ r + 1", f"most@ = {_update(rng, '(most@ r)')}"][: rng.choice([1, 2, 2])]
    return State(
        "R@", "R@ 0 0", ("r i", f"r {{{', '.join(fields)}}}"), ("r", "count@ r + most@ r"), declarations
    )


def _optional(rng):
    new = _update(rng, "a")
    body = rng.choice(
        [
            f"fmap (\\a -> {new}) m",
            f"case m of {{ Nothing -> Just i; Just a -> Just ({new}) }}",
            f"case m of {{ Nothing -> Just i; Just a -> Just $! {new} }}",
            f"case m of {{ Nothing -> Just i; Just !a -> Just ({new}) }}",
        ]
    )
    return State("(Maybe Int)", "Just 0", ("m i", body), ("m", "maybe 0 id m"))


def _wrapped(rng):
    keyword = rng.choice(["newtype", "data"])
    step = "(W@ a) i", f"W@ ({_update(rng, 'a')})"
    return State("W@", "W@ 0", step, ("(W@ a)", "a"), f"{keyword} W@ = W@ Int")


def _table(rng):
    kind = rng.choice(["Map", "Map", "IntMap"])
    module, key = rng.choice(["Lazy", "Strict"]) + kind, "(i `mod` 4)"
    body = rng.choice(
        [
            f"{module}.insertWith (+) {key} i m",
            f"{module}.adjust (+ i) 0 m",
            f"{module}.alter (Just . maybe 1 (+ 1)) {key} m",
            f"{module}.insert {key} ({module}.findWithDefault 0 {key} m + 1) m",
            f"{module}.insert {key} i m",
            f"{module}.unionWith (+) m ({module}.singleton {key} i)",
            f"{module}.map (+ 1) m",
        ]
    )
    type_ = f"({module}.Map Int Int)" if kind == "Map" else f"({module}.IntMap Int)"
    return State(type_, f"{module}.singleton 0 0", ("m i", body), ("m", f"sum ({module}.elems m)"))


def random_state(rng):
    return rng.choice(
        [_number, _number, _pair, _product, _nested, _record, _optional, _wrapped, _table, _table]
    )(rng)
