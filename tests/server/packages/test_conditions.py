import itertools
import random

import pytest

from strictlens.server.packages.conditions import Builds, parse_condition
from strictlens.server.packages.versions import contains, parse_range, version

# Each test, with what it is in a build.
TESTS = {
    "flag(a)": lambda build: build["a"],
    "flag(B)": lambda build: build["b"],
    "os(linux)": lambda build: build["os"] == "linux",
    "os(MinGW32)": lambda build: build["os"] == "windows",
    "os(windows)": lambda build: build["os"] == "windows",
    "impl(ghc >= 8)": lambda build: True,
    "impl(ghcjs)": lambda build: False,
    "impl(ghc<9.2)": lambda build: build["ghc"] < (9, 2),
    "impl(ghc == 9.2.* || (> 9.6))": lambda build: build["ghc"][:2] == (9, 2) or build["ghc"] > (9, 6),
}
BUILDS = [
    dict(zip(("a", "b", "os", "ghc"), values, strict=True))
    for values in itertools.product(
        (False, True), (False, True), ("linux", "windows", "osx"), ((8, 10, 7), (9, 2, 1), (9, 4), (9, 8))
    )
]


def generated(chance, depth):
    """A condition's text, and what it is in each build."""
    if depth == 0:
        text = chance.choice(list(TESTS))
        return text, [TESTS[text](build) for build in BUILDS]
    (left, lefts), (right, rights) = generated(chance, depth - 1), generated(chance, chance.randrange(depth))
    return chance.choice(
        [
            (f"!({left})", [not one for one in lefts]),
            (f"({left}) && ({right})", list(map(min, lefts, rights))),
            (f"{left} || {right}", list(map(max, lefts, rights))),
        ]
    )


def test_some_and_all_agree_with_trying_every_build():
    chance = random.Random(1)
    for _ in range(400):
        text, values = generated(chance, 4)
        condition = parse_condition(text, "p")
        assert (Builds().some(condition), Builds().all(condition)) == (any(values), all(values)), text


def test_a_question_that_is_too_hard_leaves_more_possible():
    pairs = [f"(flag(a{n}) || flag(b{n}))" for n in range(40)]
    condition = parse_condition(f"{' && '.join(pairs)} && flag(z) && !flag(z)", "p")
    assert Builds().some(condition)


@pytest.mark.parametrize(
    "text", ["", "flag(a", "flag(a) flag(b)", "os", "impl(ghc >=)", "a && b", "flag(a) & x"]
)
def test_a_malformed_condition_is_refused(text):
    with pytest.raises(ValueError, match="condition|range"):
        parse_condition(text, "p")


@pytest.mark.parametrize(
    ("text", "inside", "outside"),
    [
        ("", "0 9.9", ""),
        ("-none", "", "0 1"),
        ("== 1.2", "1.2", "1.2.0 1.1"),
        ("==1.2.*", "1.2 1.2.9", "1.3 1.1.9"),
        ("> 1.2 && <= 1.4", "1.2.0 1.4", "1.2 1.4.0"),
        ("^>= 1.2.3", "1.2.3 1.2.10", "1.2.2 1.3"),
        ("^>= 1", "1 1.0.5", "1.1"),
        ("^>= { 1.2, 2.0.1 }", "1.2.5 2.0.2", "1.3 2.0"),
        ("< 1 || >= 2 && < 3", "0.5 2.5", "1.5 3"),
        ("(< 1 || >= 2) && > 0.4 && < 4.10-rc1", "0.5 4.9", "0.4 1 4.10"),
    ],
)
def test_ranges(text, inside, outside):
    candidates = [*inside.split(), *outside.split()]
    assert [one for one in candidates if contains(parse_range(text), version(one))] == inside.split()
