import re

import pytest

from strictlens.analysis.facts import Argument, Claim, RunClaim
from strictlens.server.labels import inlay_labels, label, unconfirmed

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
        (Claim("whnf", (0, 1)), None, LONG, "!{aLongFieldName,+1}"),
        (Claim("whnf", (0,)), Claim("whnf", (0, 1)), LONG, "!{aLongFieldName}"),
        (Claim("whnf", (2,)), None, tuple("abcdefghijkl"), "!{c}"),
        (Claim("whnf", (0, 5)), None, (None,) * 12, "!{#1,#6}"),
        (Claim("whnf"), Claim("whnf", (0, 5)), (None,) * 12, "!{?#1,?#6}"),
    ],
)
def test_label(proved, conditional, field_names, expected):
    assert label(Argument("x", None, "a", proved, conditional, (), field_names)) == expected


@pytest.mark.parametrize(
    ("proved", "conditional", "run", "expected"),
    [
        (Claim(), None, RunClaim(Claim("whnf")), "run"),
        (Claim(), None, RunClaim(Claim(), Claim("whnf")), "run?"),
        (Claim("whnf"), None, RunClaim(Claim("elements")), "! run:elems"),
        (Claim(), None, RunClaim(Claim("spine"), Claim("elements")), "run:spine run?elems"),
        (Claim(), Claim("whnf"), RunClaim(Claim(), Claim("whnf")), "?"),
        (Claim("whnf", (0,)), None, RunClaim(Claim("whnf", (0, 1))), "!{count} run{total}"),
    ],
)
def test_a_run_has_a_mark_of_its_own(proved, conditional, run, expected):
    argument = Argument("x", None, "a", proved, conditional, (), RECORD, run)
    assert inlay_labels(argument, obvious=False) == {0: f"‹{expected}›"}
    faded = unconfirmed(f"‹{expected}›")
    assert len(faded) == len(expected) + 2
    assert not re.search(r"[!?]|run", faded)


def test_a_shape_is_worded_as_a_lists_depth():
    assert label(Argument("t", None, "T", Claim("whnf"), None, (), (), shape="elements")) == "!elems"


def test_no_claim_has_no_label():
    assert label(Argument("x", None, "a", Claim(), None, (), ())) is None
