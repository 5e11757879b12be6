"""What is not understood costs only the claims that depend on it."""

import pytest

from tests.analysis.reports import claims, errors, functions, report_on

SIGNATURE = "f :: Bool -> Int -> Int\n"


@pytest.mark.parametrize(
    ("preamble", "use", "reason"),
    [
        ("import Other", "other y", "Other"),
        ("import qualified Other as O", "O.other y", "Other"),
        ("{-# LANGUAGE TemplateHaskell #-}", "$(splice) y", "splice"),
        ("data instance D = D {other :: Int}", "other y", "family"),
        ("other 0 = 1\nother y = (", "other y", "syntax error"),
    ],
)
def test_an_unknown_expression_leaves_the_rest_of_its_function(preamble, use, reason):
    found = report_on(f"{preamble}\n{SIGNATURE}f x y = if x then {use} else y\n")
    assert claims(found)["f"] == "whnf -"
    assert functions(found)["f"]["status"] == "partial"
    assert reason in functions(found)["f"]["reason"]


def test_an_operator_of_unknown_fixity_makes_its_whole_chain_unknown():
    text = "import Other\nf, g :: Int -> Int -> Int\nf x y = x + y <?> y\ng x y = x + (y <?> y)"
    assert claims(report_on(text)) == {"f": "- -", "g": "whnf -"}


def test_an_unknown_constructor_may_be_a_newtype():
    assert claims(report_on("import Other\nf (Wrapped _) = 0")) == {"f": "-"}


def test_matching_a_gadt_constructor_evaluates_it():
    text = "{-# LANGUAGE GADTs #-}\ndata T a where { I :: Int -> T Int }\nf :: T a -> Int\nf (I n) = n"
    assert claims(report_on(text)) == {"f": "whnf.0"}


def test_a_type_that_only_an_unknown_name_settles_is_not_defaulted():
    report = report_on("import Other\nf x = (other `asTypeOf` 1 + if x then 1 else 2) `seq` ()")
    assert claims(report) == {"f": "-"}


def test_an_unknown_wildcard_may_hide_any_name():
    text = "{-# LANGUAGE RecordWildCards #-}\nimport Other\nf :: Int -> T -> Int\nf x = \\T {..} -> x"
    assert claims(report_on(text)) == {"f": "- -"}


def test_what_is_left_out_is_marked_once_for_each_reason():
    report = report_on("".join(f"type family F{n} a\n" for n in range(30)))
    assert [(one["code"], one["severity"]) for one in report["diagnostics"]] == [("left-out", "information")]
    assert "29 more" in report["diagnostics"][0]["message"]
    assert errors(report) == []


def test_a_local_function_keeps_its_general_type_if_a_use_may_be_hidden():
    text = "{-# LANGUAGE TransformListComp #-}\nf x = (go (x :: Int), %s) where go y = y + y"
    assert claims(report_on(text % "[]"))["f.go"] == "whnf"
    assert claims(report_on(text % "[go z | z <- [], then id]"))["f.go"] == "-/whnf"


def test_a_field_without_a_selector_does_not_stand_for_an_imported_function():
    text = "{-# LANGUAGE NoFieldSelectors #-}\ndata R = R {const :: Int}\nf x = const x `seq` ()"
    assert claims(report_on(text)) == {"f": "-"}


def test_an_included_macro_may_make_anything_valid():
    assert errors(report_on('#include "literals.h"\ndata V = V Int\nf (V LITERAL(3)) = 0')) == []
