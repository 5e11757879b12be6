import pytest

from strictlens.analysis.facts import Argument, Claim
from strictlens.server.labels import label, unconfirmed

PAIR, RECORD = (None, None), ("count", "total")
LONG = ("aLongFieldName", "anotherLongFieldName")


@pytest.mark.parametrize(
    ("proved", "conditional", "field_names", "expected"),
    [
        (Claim("whnf"), None, (), "!"),
        (Claim("spine"), None, (), "!spine"),
        (Claim("elements"), None, (), "!elems"),
        (Claim(), Claim("whnf"), (), "?"),
        (Claim(), Claim("elements"), (), "?elems"),
        (Claim("whnf"), Claim("spine"), (), "! ?spine"),
        (Claim("spine"), Claim("elements"), (), "!spine ?elems"),
        (Claim("whnf", (0,)), None, PAIR, "!(!,_)"),
        (Claim("whnf", (1,)), Claim("whnf", (0, 1)), PAIR, "!(?,!)"),
        (Claim(), Claim("whnf", (1,)), PAIR, "?(_,?)"),
        (Claim("whnf", (0,)), Claim("whnf", (0, 1)), RECORD, "!{count,?total}"),
        (Claim("whnf", (0, 1)), None, LONG, "!(!,!)"),
        (Claim("whnf", (0, 5)), None, (None,) * 12, "!{2 of 12}"),
        (Claim("whnf"), Claim("whnf", (0, 5)), (None,) * 12, "!"),
    ],
)
def test_label(proved, conditional, field_names, expected):
    assert label(Argument("x", None, "a", proved, conditional, (), field_names)) == expected
    assert len(unconfirmed(expected)) == len(expected)
    assert not {"!", "?"} & set(unconfirmed(expected))


def test_no_claim_has_no_label():
    assert label(Argument("x", None, "a", Claim(), None, (), ())) is None
