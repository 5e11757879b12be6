"""In each text, exactly the parameters whose names start with `spare` are unused."""

import pytest

from strictlens.analysis import analyse
from tests.analysis.reports import errors, report_on

UNUSED = [
    "f 0 spare = 0\nf n spare = f (n - 1) (spare + 1)",
    "f n spare = if n > 0 then g spare n else 0\ng spare n = f (n - 1) (not spare)",
    "f x spare = g x $ spare + 1\ng x spare = [x]",
    "f x spare = const [x] (length spare + 1)",
    "f x spare = [x] where dead = not spare",
    "f x spare = case spare of _ -> [x]",
    "f x spare = go 1 spare where go n spare' = if n > x then 0 else go (n + 1) spare'",
    "f c spare = (if c then g else \\_ -> 1) spare\ng spare = 0",
    "newtype N = N Int\nf spare@(N _) = 0",
    "f spare@(~(_, b)) = 0",
    "f x y = [g x y]\ng a b = (a, b)",
    "import Unknown\nf x spare = unknown x",
    "{-# LANGUAGE Strict #-}\nf x ~spare = x",
    "{-# LANGUAGE CPP #-}\nf x spare =\n#ifdef A\n  [x]\n#else\n  []\n#endif",
]
USED = [
    "f c x = if c then x `seq` 0 else 1",
    "f c x = if c then g x else 1\ng !_ = 0",
    "f c x = if c then let !y = x in 0 else 1",
    "f c x = if c then case x of !_ -> 0 else 1",
    "f c x = if c then case x of (_, _) -> 0 else 1",
    "data Box = Box !Int\nf c x = if c then Box x `seq` 0 else 1",
    "f x = \\() -> Just x",
    "f g x = g x",
    "class C a where { m :: a -> Int -> Int; m a b = [a] `seq` b }\nf x y = [m x y]",
    # The model of a library function may evaluate less than the function does.
    "import Data.Bits\nf x = [bitSizeMaybe (x :: Int)]",
    "f x = 0 + x where dead c y = if c then y else 0",
    "{-# LANGUAGE ViewPatterns #-}\nf g c (g -> True) = c\nf _ _ _ = 0",
    "{-# LANGUAGE Strict #-}\nf c ~x = if c then g x else 1\ng y = 0",
    "{-# LANGUAGE Strict #-}\nf c ~x = if c then let y = x in 0 else 1",
    "import Unknown\nf x = unknown x",
    "{-# LANGUAGE RecordWildCards #-}\nimport Unknown\nf x = Unknown {..}",
    "{-# LANGUAGE RecordWildCards #-}\ndata R = R {x :: Int}\nf x = R {..}",
    "{-# LANGUAGE QuasiQuotes #-}\nimport Unknown\nf x = [text|$x|]",
    "{-# LANGUAGE TemplateHaskell #-}\nf x = [| x |]",
    "{-# LANGUAGE ImplicitParams #-}\nf x = let ?y = x in g\ng = ?y",
    "{-# LANGUAGE CPP #-}\nf x =\n#ifdef A\n  [x]\n#else\n  []\n#endif",
    "{-# LANGUAGE CPP #-}\n#ifdef A\nf x = []\n#else\nf x = [x]\n#endif",
    '{-# LANGUAGE CPP #-}\n#include "unread.h"\nf x = MACRO',
    "{-# LANGUAGE CPP #-}\n#ifdef A\n{-# LANGUAGE Strict #-}\n#endif\nf x = 0",
    "{-# LANGUAGE CPP #-}\nf x = [go 1] where\n  go y =\n#ifdef A\n    [x]\n#else\n    [x, y]\n#endif",
    "foreign import ccall sin :: Double -> Double\nf x = [Main.sin x]",
    "{-# LANGUAGE PatternSynonyms #-}\npattern P <- !_\nf c x = if c then case x of P -> 0 else 1",
]
# `ignore` may well have an unused argument, but an unlifted one is evaluated before the call.
UNLIFTED = [
    "f c x = if c then ignore (unbox x) else 1",
    "f c x = if c then let y = unbox x in 0 else 1",
    "f c x = if c then case unbox x of _ -> 0 else 1",
    "f c x = if c then case unbox x of y -> 0 else 1",
    "f c x = if c then let I# y = x in 0 else 1",
    "f c x = if c then (\\_ -> 0) (unbox x) else 1",
]
UNBOXING = """{-# LANGUAGE MagicHash #-}
import GHC.Exts
ignore :: Int# -> Int
ignore _ = 0
unbox :: Int -> Int#
unbox (I# n) = n
"""


def named(report):
    assert errors(report) == []
    return [(one["name"], one["unused"]) for f in report["functions"] for one in f["args"] if one["name"]]


@pytest.mark.parametrize("text", UNUSED + USED)
def test_just_the_spare_parameters_are_unused(text):
    found = named(analyse(text + "\n", extensions=["BangPatterns"]))
    assert found and found == [(name, name.startswith("spare")) for name, _ in found]


@pytest.mark.parametrize("text", UNLIFTED)
def test_an_unlifted_operand_is_evaluated_though_nothing_needs_it(text):
    assert ("x", False) in named(analyse(UNBOXING + text + "\n"))


def test_wildcards_and_arguments_without_a_parameter_are_reported():
    text = "f :: Int -> Int -> Int -> [Int]\nf _ = g\ng x _ = [x]\n"
    assert [one["unused"] for one in analyse(text)["functions"][0]["args"]] == [True, False, True]


@pytest.mark.parametrize(("body", "unused"), [("0", True), ("if c then x else 0", False)])
def test_a_helper_may_be_in_another_module(body, unused):
    report = report_on("import Other\nf x = g True x\n", Other=f"module Other where\ng c x = {body}\n")
    assert named(report) == [("x", unused)]
