"""`‸` marks the cursor."""

import re

import pytest

from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.facts import Span
from strictlens.analysis.findings.rules import fixes_at, safe_fixes
from tests.analysis.findings.programs import ghc, needs_ghc
from tests.analysis.findings.texts import applied, case, deep, diagnostics, haskell, opened

PRAGMA = "{-# LANGUAGE BangPatterns #-}\n"
KEEPS, STRICTER = " (proved to keep the meaning)", " (makes the function stricter)"


def at_cursor(marked_text, literate=False):
    text, cursor = marked_text.replace("‸", ""), marked_text.index("‸")
    return text, fixes_at(opened(text, literate), Span(cursor, cursor))


def after_fix(marked_text, literate=False):
    text, fixes = at_cursor(marked_text, literate)
    return applied(text, fixes[:1])


def all_safe_fixes(text):
    document = opened(text)
    return [fix for definition in document.definitions() for fix in safe_fixes(document, definition, {})]


@pytest.mark.parametrize(
    ("text", "titles"),
    [
        ("f :: Int -> Int\nf ‸x = x + 1", ["Add a bang to x" + KEEPS]),
        ("f :: Bool -> Int -> Int\nf c ‸x = if c then x else 0", ["Add a bang to x" + STRICTER]),
        ("f :: Num a => a -> a\nf ‸x = x + 1", ["Add a bang to x" + STRICTER]),
        # `f undefined` is a function, and with the bang it would be undefined.
        ("f :: Int -> Int -> Int\nf ‸x = \\y -> x + y", ["Add a bang to x" + STRICTER]),
        ("f :: Int -> Int -> Int\nf ‸x = (x +)", ["Add a bang to x" + STRICTER]),
        ("f :: Int -> Int -> Int\nf x = \\‸y -> x + y", ["Add a bang to y" + KEEPS]),
        ("f :: (Int, Int) -> Int\nf (‸a, b) = a", ["Add a bang to a" + KEEPS]),
        ("f :: (Int, Int) -> Int\nf (a, ‸b) = a", ["Add a bang to b" + STRICTER]),
        ("f :: [Int] -> [Int]\nf = map (\\‸x -> x + 1)", ["Add a bang to x" + KEEPS]),
        ("f :: [Int] -> Int\nf = ‸foldl (+) 0", ["Replace foldl with foldl'" + KEEPS]),
        ("f :: Num a => [a] -> a\nf = ‸foldl (+) 0", ["Replace foldl with foldl'" + STRICTER]),
        ("f :: Foldable t => t Int -> Int\nf = ‸foldl (+) 0", ["Replace foldl with foldl'" + STRICTER]),
        ("f :: [a] -> [a]\nf = ‸foldl (flip (:)) []", ["Replace foldl with foldl'" + STRICTER]),
        ("f p = case p of (‸a, _) -> a", ["Add a bang to a" + KEEPS]),
        ("f p = case p of {(‸a, b) | b -> a; _ -> 0}", ["Add a bang to a" + STRICTER]),
        ("f :: Maybe Int -> Int\nf m = ‸foldl1 (+) m", []),
        ("import Data.Map (foldl')\nf :: [Int] -> Int\nf = ‸foldl (+) 0", []),
        (PRAGMA + "f !‸x = x", []),
        (PRAGMA + "f !(‸x) = x", []),
        ("{-# LANGUAGE Strict #-}\nf ‸x = x", []),
        ("{-# LANGUAGE NoBangPatterns #-}\nf ‸x = x", []),
        ("f ~(‸a, b) = a", []),
        ("f ‸p@(a, b) = a", []),
        ("data T = T !Int\nf (T ‸a) = a", []),
        ("f x = ‸x", []),
        ("foldl' = ()\nf :: [Int] -> Int\nf = ‸foldl (+) 0", []),
        ("f :: [Int] -> Int\nf = ‸foldl (+) 0 where foldl' = ()", []),
        ("import qualified Prelude as P\nf xs = ‸P.foldl (P.&&) P.True xs", []),
    ],
)
@deep
def test_the_title_says_whether_the_meaning_is_kept(text, titles):
    fixes = at_cursor(text)[1]
    assert [fix.title for fix in fixes] == titles
    assert [fix.keeps_meaning for fix in fixes] == [title.endswith(KEEPS) for title in titles]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("f 0 ‸x = x\nf 1 _ = 1\nf _ 2 = 2", "f 0 !x = x\nf 1 !_ = 1\nf _ 2 = 2"),
        ("f = \\‸x -> x", "f = \\ !x -> x"),
        ("f (x:‸xs) = xs", "f (x: !xs) = xs"),
        ("f (a,‸b) = b", "f (a,!b) = b"),
        ("‸x <+> y = x", "!x <+> y = x"),
        ("data R = R {a :: Int}\nf R{‸a} = a", "data R = R {a :: Int}\nf R{a = !a} = a"),
        ("data R = R {a :: Int}\nf R{a=‸a} = a", "data R = R {a :: Int}\nf R{a= !a} = a"),
        ("data R = R {a :: Int}\nf (R ‸a) = a", "data R = R {a :: Int}\nf (R !a) = a"),
        ("f ‸x = do print x\n         print x\ng = 1", "f !x = do print x\n          print x\ng = 1"),
        ("f ‸x | x = 1\n    | otherwise = 2", "f !x | x = 1\n     | otherwise = 2"),
        ("f ‸x = do\n  print x\n  print x", "f !x = do\n  print x\n  print x"),
        (
            "f ‸x = do print x\n-- remark\n\n         print y\n  where y = x",
            "f !x = do print x\n-- remark\n\n          print y\n  where y = x",
        ),
        ("f ‸x = do print x\n\t print x", "f !x = do \n         print x\n\t print x"),
    ],
)
@deep
def test_a_bang(before, after):
    assert after_fix(PRAGMA + before) == PRAGMA + after


SUM = "f :: [Int] -> Int\nf = ‸foldl (+) 0\n"
STRICT_SUM = "f :: [Int] -> Int\nf = foldl' (+) 0\n"
IMPORT = "import Data.List (foldl')\n"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("", IMPORT + "\n"),
        ("-- | Adds.\n", IMPORT + "\n-- | Adds.\n"),
        (PRAGMA + "-- | Adds.\n", PRAGMA + IMPORT + "-- | Adds.\n"),
        ("module M where {- a\nb -}\n", "module M where {- a\nb -}\n" + IMPORT),
        ("import Data.List (sort) -- why\n\n", "import Data.List (sort) -- why\n" + IMPORT + "\n"),
        ("import Data.List hiding (foldl')\n", "import Data.List hiding (foldl')\n" + IMPORT),
        ("import qualified Data.List\n", "import qualified Data.List\n" + IMPORT),
        ("import Data.List\n", "import Data.List\n"),
        ("import Data.Foldable (foldl')\n", "import Data.Foldable (foldl')\n"),
    ],
)
@deep
def test_the_import(before, after):
    assert after_fix(before + SUM) == after + STRICT_SUM


@deep
def test_the_pragma_goes_first_in_any_kind_of_file():
    assert after_fix("#!/bin/runghc\nf ‸x = x\n") == "#!/bin/runghc\n" + PRAGMA + "f !x = x\n"
    assert after_fix("-- M\r\nf ‸x = x\r\n") == PRAGMA.replace("\n", "\r\n") + "-- M\r\nf !x = x\r\n"
    assert after_fix("{-# LANGUAGE GHC2021 #-}\nf ‸x = x") == "{-# LANGUAGE GHC2021 #-}\nf !x = x"
    assert after_fix("Prose\n\n> f ‸x = x\n", literate=True) == f"Prose\n\n> {PRAGMA}> f !x = x\n"
    code = "\\begin{code}\n%s\\end{code}\n"
    assert after_fix(code % "f ‸x = x\n", literate=True) == code % (PRAGMA + "f !x = x\n")


@deep
def test_fix_all_takes_only_what_is_proved_and_not_silenced():
    text = haskell("""
        total :: [Int] -> Int
        total = foldl (+) 0
        loop :: Int -> [Int] -> Int
        loop acc [] = acc
        loop acc (x : xs) = loop (acc + x) xs
        conditional :: Num a => [a] -> a
        conditional = foldl (+) 0
        -- strictlens: ignore lazy-accumulator
        quiet :: [Int] -> Int
        quiet = foldl (*) 1
        plain :: Int -> Int
        plain x = x + 1
    """)
    fixed = applied(text, all_safe_fixes(text))
    wanted = text.replace("total = foldl", "total = foldl'").replace("loop acc", "loop !acc")
    assert fixed == f"{PRAGMA}{IMPORT}\n{wanted}"
    assert all_safe_fixes(fixed) == []


@deep
def test_a_bang_in_a_function_that_others_may_call_is_not_safe():
    text = haskell("""
        step :: (Int, Int) -> Int -> (Int, Int)
        step (s, c) x = (s + x, c + 1)
        loop :: (Int, Int) -> [Int] -> Int
        loop acc [] = fst acc + snd acc
        loop acc (x : xs) = loop (step acc x) xs
    """)
    assert [fix.keeps_meaning for fix in at_cursor(text.replace("acc []", "‸acc []"))[1]] == [False, True]
    assert all_safe_fixes(text) == []


@deep
def test_a_field_is_made_strict_unless_a_record_is_built_without_it():
    text = haskell("""
        data R = R {low :: Maybe Int, high::Int}
        f :: R -> [Int] -> R
        f = ‸foldl (\\(R a b) x -> R (min (Just x) a) (max x b))
    """)
    bare, (_, declared, _) = at_cursor(text)
    assert "data R = R {low :: !(Maybe Int), high:: !Int}" in applied(bare, [declared])
    bare, fixes = at_cursor(text + "empty = R {high = 0}\n")
    assert fixes and all("low :: Maybe Int" in applied(bare, [one]) for one in fixes)


def with_every_fix(text, literate):
    """Every change that is offered anywhere. Of those for one finding, only the last."""
    document = opened(text, literate)
    offered = {one for word in re.finditer(r"\w+", text) for one in fixes_at(document, Span(*word.span()))}
    chosen = offered - {fix for one in diagnostics(document) for fix in one.fixes[:-1]}
    return len(chosen), applied(text, sorted(chosen))


@needs_ghc
@pytest.mark.parametrize("style", ["plain", "crlf", "tabs", "literate"])
def test_a_file_with_every_fix_applied_compiles(tmp_path, style):
    text = case("Layout")
    if style == "literate":
        text = "Prose.\n\n" + re.sub(r"(?m)^(?=.)", "> ", text)
    elif style != "plain":
        text = text.replace("\n", "\r\n") if style == "crlf" else re.sub(r"(?m)^ {8}", "\t", text)
    count, fixed = run_deep(lambda: with_every_fix(text, style == "literate"))
    assert count > 30
    name = "Layout.lhs" if style == "literate" else "Layout.hs"
    (tmp_path / name).write_bytes(fixed.encode())
    ghc(tmp_path, "-fno-code", name)
