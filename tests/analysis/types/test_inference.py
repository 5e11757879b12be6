"""Inferred types, and the errors that GHC would give too."""

import pytest

from tests.analysis.reports import claims, errors, functions, report_on


@pytest.mark.parametrize(
    ("text", "type"),
    [
        ("f x = x", "a -> a"),
        ("f g x = g (g x)", "(a -> a) -> a -> a"),
        ("f x = (x, [x])", "a -> (a, [a])"),
        ("f x = x + 1", "Num a => a -> a"),
        ("f x y = x == y || x < y", "Ord a => a -> a -> Bool"),
        ("f x = [x] == []", "Eq a => a -> Bool"),
        ("f x = let same y = y in (same x, same True)", "a -> (a, Bool)"),
        ("f x = g x\ng x = if x then f x else 'a'", "Bool -> Char"),
        ("f = (+ 1)", "Integer -> Integer"),
        ("f = (+ 1)\nuse = f (2 :: Double)", "Double -> Double"),
        ("default (Int)\nf = (+ 1)", "Int -> Int"),
        ("{-# LANGUAGE NoMonomorphismRestriction #-}\nf = (+ 1)", "Num a => a -> a"),
        ("class C s m | m -> s where {c :: m s}\nf x = x >> c", "(Monad a, C c a) => a b -> a c"),
        ("class C a b | a -> b where {c :: a -> b}\ninstance C Int Bool\nf x = c (x :: Int)", "Int -> Bool"),
        ("f g x = show (fmap g x)", "(Show (c b), Functor c) => (a -> b) -> c a -> String"),
        ("newtype P = P (forall a. Eq a => a -> a)\nf = P", "(forall a. Eq a => a -> a) -> P"),
        ("data a + b = a :+ b\nf x = x :+ True", "a -> a + Bool"),
        ("type Name = String\nf :: Name -> Name\nf x = x", "Name -> Name"),
    ],
)
def test_a_type_is_inferred(text, type):
    assert functions(report_on(text))["f"]["type"] == type


@pytest.mark.parametrize(
    ("broken", "code"),
    [
        ("bad x = not 'a'", "type-error"),
        ("bad x = x x", "type-error"),
        ("bad (Just a b) = a", "type-error"),
        ("bad x = missing x", "unknown-name"),
        ("bad x = Missing x", "unknown-name"),
        ("bad x = (x +", "syntax-error"),
        ("bad x = x == x == x", "syntax-error"),
    ],
)
def test_an_error_is_located_and_leaves_the_other_functions_alone(broken, code):
    report = report_on(f"good :: [Int] -> Int\ngood = sum\n{broken}\ncaller xs = good xs + bad xs\n")
    assert errors(report) == [(3, code)]
    assert claims(report)["good"] == claims(report)["caller"] == "elements"


def test_a_signature_that_is_too_general_is_an_error():
    report = report_on("f :: a -> b\nf x = x")
    assert errors(report) == [(2, "type-error")]
    assert claims(report) == {"f": "-"}


@pytest.mark.parametrize("others", ["\ndata U = A Bool", " | A", "\ndata T = B"])
def test_nothing_is_claimed_through_a_type_with_a_name_declared_twice(others):
    report = report_on(f"f :: T -> Bool\nf t@(A _) = t == t\ndata T = A Int{others} deriving Eq")
    assert (claims(report), functions(report)["f"]["status"]) == ({"f": "-"}, "partial")


def test_two_types_of_one_name_are_told_apart():
    report = report_on("import Prelude hiding (Bool)\ndata Bool = No\nf = not No")
    assert "another type of the same name" in report["diagnostics"][0]["message"]


@pytest.mark.parametrize(
    "text",
    [
        "{-# LANGUAGE RankNTypes #-}\nf :: (forall a. a -> a) -> (Int, Bool)\nf g = (g 1, g True)",
        "import Other (Name)\nf :: Name -> Int\nf name = length name",
        "import Other\nf x = other x + other 'a'",
        "{-# LANGUAGE GADTs #-}\ndata T a where { I :: T Int }\nf :: T a -> a\nf I = 1 :: Int",
        "{-# LANGUAGE TypeFamilies #-}\ntype family F a\ntype instance F () = Bool\nf :: F ()\nf = True",
    ],
)
def test_code_that_may_be_valid_gets_no_error(text):
    assert errors(report_on(text)) == []


@pytest.mark.parametrize(
    "text",
    [
        "data T a where {I :: T Int}\nf :: T a -> a\nf t = id (case t of I -> 1 :: Int)",
        "data T a where {I :: T Int}\nf :: a -> T a -> a\nf x = (\\g t -> g t) (\\I -> x + (1 :: Int))",
        "data E a b where {R :: E a a}\nf :: E a b -> E b c -> a -> c\nf R R x = x",
        "type family F a\ndata T a where {I :: T (F ())}\nf :: T a -> a\nf I = True",
        "import Other\nf :: T a -> a\nf I = True",
        "f :: (forall a. a -> a) -> (Int, Bool)\nf g = (g 1, g True)",
        "newtype P = P {p :: forall a. a -> a}\nf x = (p x 1, let P g = x in (g 'a', g True))",
        "import Other\npattern P :: () => a ~ Int => T a\npattern P = I\nf :: T a -> a\nf P = 1 :: Int",
        "f :: Int -> forall a. a -> a\nf _ x = x",
        "class (a ~ Int) => C a\nf :: C a => a -> Int\nf x = x",
    ],
)
def test_valid_code_with_advanced_types_is_typed_without_a_mismatch(text):
    reason = functions(report_on(f"{{-# LANGUAGE GADTs, PatternSynonyms, RankNTypes #-}}\n{text}"))["f"][
        "reason"
    ]
    assert "types are not understood" not in (reason or "")


@pytest.mark.parametrize(
    "text",
    [
        "class C [a] => C a where {c :: a -> ()}\nf :: C a => a -> ()\nf x = c [x]",
        "class C a where {c :: a -> ()}\ninstance (C [[a]], C [(a, a)]) => C [a]\nf x = c [not x]",
        "class C a b | a -> b where {c :: a -> b}\ninstance C [a] [b] => C a b\nf x = c (not x)",
        "newtype N a = N [N [a]] deriving Eq\nf x = x == N []",
    ],
)
def test_constraints_that_never_end_are_given_up(text):
    report = report_on(f"{{-# LANGUAGE UndecidableInstances #-}}\n{text}\nother x = not x")
    assert (errors(report), claims(report)["other"]) == ([], "whnf")


def test_what_an_unknown_constructor_reveals_stays_in_its_branch():
    text = """{-# LANGUAGE GADTs #-}
import Other
f :: Num a => T a -> a -> Int -> ((), a)
f t x n = (fromIntegral n `asTypeOf` r) `seq` ((), r) where r = case t of {I -> 1 :: Int; _ -> x}"""
    assert claims(report_on(text))["f"].split()[-1].split("/")[0] == "-"


def test_types_that_double_at_each_step_are_given_up():
    steps = "".join(f"f{n + 1} x = f{n} (f{n} x)\n" for n in range(12))
    found = functions(report_on(f"f0 x = (x, x)\n{steps}other x = not x\n"))
    assert "its types grow too large" in {one["reason"] for one in found.values()}
    assert found["other"]["status"] == "exact"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_a_signature_is_shown_without_its_comments(ending):
    text = ending.join(["f :: Int -- ^ one", "  -> Int {- two -}", "  -> Int", "f a b = a"])
    assert functions(report_on(text))["f"]["type"] == "Int -> Int -> Int"


@pytest.mark.parametrize("operator", ["-->", "<--"])
def test_an_operator_with_two_dashes_is_no_comment(operator):
    written = f"(Int {operator} Int) -> Int"
    text = f"{{-# LANGUAGE TypeOperators #-}}\nimport Other\nf :: {written}\nf _ = 1"
    assert functions(report_on(text))["f"]["type"] == written


@pytest.mark.parametrize(("pragma", "codes"), [("", ["type-error"]), (", NoScopedTypeVariables", [])])
def test_scoped_type_variables_can_be_taken_out_of_ghc2021(pragma, codes):
    body = "f :: forall a. a -> Bool\nf _ = g True where {g :: a -> a; g y = y}"
    text = f"{{-# LANGUAGE GHC2021{pragma} #-}}\n{body}"
    assert [one["code"] for one in report_on(text)["diagnostics"]] == codes


@pytest.mark.parametrize(("pragma", "claim"), [("", "whnf"), (", NoPostfixOperators", "-")])
def test_postfix_operators_can_be_taken_out_of_ghc2021(pragma, claim):
    text = f"{{-# LANGUAGE GHC2021{pragma} #-}}\nop x = x `seq` not\nf x = (x `op`) `seq` ()"
    assert claims(report_on(text))["f"] == claim
