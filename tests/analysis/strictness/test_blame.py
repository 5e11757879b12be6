"""A function that is understood names the gap in a callee that costs it a claim."""

import pytest

from tests.analysis.reports import functions, report_on

CALLEES = """
import Foo (bar)
inner :: Show a => a -> Int -> Int
inner label x = bar x
middle :: Int -> Int
middle = inner () . (+ 1)
"""
GAP = "it reaches `inner`, where `bar` is unknown: module `Foo` is not known"


@pytest.mark.parametrize(
    ("body", "blamed"),
    [
        ("middle a + const 1 b", [GAP, None]),
        ("let c = a * 2 in inner b c", [GAP, None]),
        ("if b > 0 then middle a else 0", [None, None]),
        ("a + middle a", [None, None]),
    ],
)
def test_a_gap_is_blamed_only_if_it_alone_costs_the_claim(body, blamed):
    outer = functions(report_on(f"{CALLEES}outer :: Int -> Int -> Int\nouter a b = {body}\n"))["outer"]
    assert (outer["status"], [one["blocked_by"] for one in outer["args"]]) == ("exact", blamed)
