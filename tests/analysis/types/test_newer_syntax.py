"""Extensions that the GHC of the other tests is too old to compile."""

import pytest

from tests.analysis.reports import claims, report_on

RECORDS = "data P = P {x :: Int, inner :: Q}\ndata Q = Q {flag :: Bool, x :: Int}\n"


@pytest.mark.parametrize(
    ("text", "claim"),
    [
        ("f :: P -> Int\nf p = p.x", "whnf.0"),
        ("f :: Q -> Int\nf q = q.x", "whnf.1"),
        ("f :: P -> Int\nf = (.inner.x)", "whnf.1"),
        ("f r = r.x", "-"),
        ("f p = p {x = 1, flag = True}", "whnf"),
    ],
)
def test_the_type_says_which_field_is_meant(text, claim):
    pragma = "{-# LANGUAGE OverloadedRecordDot, DuplicateRecordFields #-}\n"
    assert claims(report_on(pragma + RECORDS + text))["f"] == claim


@pytest.mark.parametrize(
    ("extension", "text", "claim"),
    [
        ("LambdaCase", "f :: Bool -> Int -> Int\nf = \\cases {True n -> n; _ _ -> 0}", "whnf -"),
        ("LambdaCase", "f b = \\cases | b -> 1 | otherwise -> 2", "whnf"),
        ("OverloadedLists", "f :: [Int] -> Int\nf [n] = n", "elements"),
        ("OverloadedLists", "import Other\nf :: Set -> Int\nf [n] = n", "-"),
        # Without its binder, `t` would be taken for a variable to default.
        ("TypeAbstractions", "f (Just @t _) n = (fromIntegral (n :: Int) :: t) `seq` ()", "whnf -"),
    ],
)
def test_claims(extension, text, claim):
    assert claims(report_on(f"{{-# LANGUAGE {extension} #-}}\n{text}"))["f"] == claim
