"""An instance is not chosen if one that cannot be read may overlap it."""

import pytest

from tests.analysis.reports import claims, report_on

MODULE = """{{-# LANGUAGE TemplateHaskell #-}}
import Generator
class Size a where size :: a -> Int
instance {pragma} Size [a] where size = length
instance Size Bool where size = fromEnum
{splice}
general xs = size (xs :: [Int])
concrete b = size (b :: Bool)
"""
QUOTING = "{-# LANGUAGE TemplateHaskell #-}\nmodule Generator where\nmake = [d| instance %s C [Int] |]"


@pytest.mark.parametrize(
    ("pragma", "splice", "generator", "claim"),
    [
        ("", "make", QUOTING % "", "spine"),
        ("", "", QUOTING % "{-# OVERLAPPING #-}", "spine"),
        ("", "make", QUOTING % "{-# OVERLAPPING #-}", "-"),
        ("", "make", "module Generator where\nimport Language.Haskell.TH\nmake = f (Just Overlapping)", "-"),
        ("", "make ''Size", "module Generator where", "-"),
        ("{-# OVERLAPPABLE #-}", "make", "module Generator where", "-"),
    ],
)
def test_a_splice_costs_only_the_instances_that_it_could_overlap(pragma, splice, generator, claim):
    found = claims(report_on(MODULE.format(pragma=pragma, splice=splice), Generator=generator))
    assert (found["general"], found["concrete"]) == (claim, "whnf")
