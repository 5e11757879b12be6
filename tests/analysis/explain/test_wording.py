import pytest

from strictlens.analysis.facts import Argument, Claim, RunClaim, Written
from strictlens.analysis.facts.wording import sentence


def argument(proved, conditional=None, assumes=(), fields=(), name="x"):
    return Argument(name, None, "t", proved, conditional, assumes, fields)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (argument(Claim()), "x is not proved to be evaluated."),
        (argument(Claim("whnf"), name=None), "The second argument is always evaluated."),
        (argument(Claim("spine")), "x is always evaluated, with its whole spine."),
        (argument(Claim("whnf", (1,)), fields=(None, None)), "x is always evaluated, with its second field."),
        (argument(Claim("whnf", (0, 1)), fields=("a", "b")), "x is always evaluated, with both its fields."),
        (
            argument(Claim("whnf", (0, 2)), fields=("a", "b", "c")),
            "x is always evaluated, with its fields a and c.",
        ),
        (
            argument(Claim("whnf", (0, 11)), fields=(None,) * 12),
            "x is always evaluated, with its fields 1 and 12.",
        ),
        (
            argument(Claim(), Claim("whnf"), ("Num a", "Ord a")),
            "x is evaluated if Num a and Ord a are as strict as at Int or Double.",
        ),
        (
            argument(Claim("whnf"), Claim("spine"), ("Foldable t",)),
            "x is always evaluated. If Foldable t is the list's, so is its whole spine.",
        ),
        (
            argument(Claim("whnf", (0,)), Claim("whnf", (0, 1)), ("Eq a",), ("a", "b")),
            "x is always evaluated, with its field a. "
            "If Eq a is as strict as at Int or Double, so is its field b.",
        ),
    ],
)
def test_sentence(given, expected):
    assert sentence(given, 1) == expected


WHOLE = argument(Claim("whnf", tuple(range(7))), fields=tuple("abcdefgh"))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (WHOLE, "x is always evaluated, with its fields a, b, c, d and 3 more."),
        (
            WHOLE._replace(written=Written(strict_fields=tuple(range(6)))),
            "x is always evaluated, with its field g.",
        ),
        (argument(Claim("whnf"))._replace(shape="elements"), "x is always evaluated, down to every element."),
        (argument(Claim())._replace(unused=True), "x is never used."),
        (
            argument(Claim("whnf"))._replace(
                when_run=RunClaim(Claim("spine"), Claim("elements"), ("Show a",))
            ),
            "x is always evaluated. When the action is run, so is its whole spine. "
            "In a run, if Show a is as strict as at Int or Double, so is every element.",
        ),
    ],
)
def test_wide_records_shapes_and_runs(given, expected):
    assert sentence(given, 1) == expected
