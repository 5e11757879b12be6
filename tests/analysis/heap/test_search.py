"""Each kind of leak, beside its cure or a look-alike. `n` is the program's input."""

import gc

import pytest

from strictlens.analysis.heap.blame import verdict
from strictlens.analysis.heap.objects import Thunk
from strictlens.analysis.heap.run import Run
from strictlens.analysis.heap.suspects import is_suspect
from tests.analysis.findings.texts import applied, deep, diagnostics, opened, text_at

IMPORTS = """\
{-# LANGUAGE BangPatterns #-}
import Control.Concurrent
import Control.Concurrent.STM
import Control.Monad
import Control.Monad.State.Strict
import qualified Control.Monad.Writer as W
import Data.Array (accumArray)
import Data.Array.IO
import Data.Function (fix)
import Data.IORef
import Data.List
import qualified Data.Map as Lazy
import qualified Data.Map.Strict as Strict
import Data.Monoid (Sum (..))
import qualified Data.Vector.Mutable as V
import Text.Printf (printf)
"""
CHAIN, STACK, LIST = "lazy-accumulator", "stack-growth", "retained-list"


def program(body):
    return f"{IMPORTS}main :: IO ()\nmain = readLn >>= \\n -> const id (n :: Int) $ {body}\n"


def with_reference(loop):
    return f"newIORef (0 :: Int) >>= \\r -> {loop} >> readIORef r >>= print"


def with_array(kind):
    loop = "forM_ [1 .. n] (\\i -> readArray a 0 >>= \\x -> writeArray a 0 (x + i))"
    return f"(newArray (0, 1) 0 :: IO ({kind} Int Int)) >>= \\a -> {loop} >> readArray a 0 >>= print"


def counts(module):
    return f"print (foldl' (\\m x -> {module}.insertWith (+) (even x) x m) {module}.empty [1 .. n])"


@pytest.mark.parametrize(
    ("body", "action"),
    [
        (with_reference("replicateM_ n (modifyIORef r (+ 1))"), "Replace modifyIORef with modifyIORef'"),
        (with_reference("forever (modifyIORef r (+ 1))"), "Replace modifyIORef with modifyIORef'"),
        (with_reference("forM_ [1 .. n] (\\i -> readIORef r >>= \\x -> writeIORef r (x + i))"), "Use $!"),
        (
            "newTVarIO 0 >>= \\v -> forM_ [1 .. n] (\\i -> atomically (modifyTVar v (+ i)))",
            "Replace modifyTVar",
        ),
        (
            "newMVar 0 >>= \\v -> forM_ [1 .. n] (\\i -> modifyMVar_ v (\\x -> return (x + i)))",
            "Add a bang to x",
        ),
        (with_array("IOArray"), "Use $!"),
        ("execStateT (forM_ [1 .. n] (\\i -> modify (+ i))) 0 >>= print", "Replace modify with modify'"),
        ("print (iterate (* 3) n !! n)", "Replace iterate with iterate'"),
        (counts("Lazy"), "Import Data.Map.Strict in place of Data.Map"),
        ("fix (\\go s i -> if i > n then print s else go (s + i) (i + 1)) 0 0", "Add a bang to s"),
    ],
)
@deep
def test_a_chain_is_found_wherever_it_sits_and_its_fix_ends_it(body, action):
    (found,) = diagnostics(opened(program(body)))
    assert (found.code, found.severity) == (CHAIN, "warning")
    assert found.fixes[0].title.startswith(action)
    assert diagnostics(opened(applied(program(body), found.fixes[:1]))) == []


@pytest.mark.parametrize(
    ("body", "code", "cure"),
    [
        ("print (foldl' (\\xs x -> map (+ x) xs) [0, 0] [1 .. n])", CHAIN, "in full"),
        ("print (foldr (+) 0 [1 .. n])", STACK, "fold from the left"),
        ("mapM (return . succ) [1 .. n] >>= print . sum", STACK, "carry the result along"),
        ("W.execWriterT (forM_ [1 .. n] (W.tell . Sum)) >>= print", STACK, "carry the result along"),
        ("let xs = [1 .. n] in print (sum xs + length xs)", LIST, "one strict fold"),
        ("let xs = [1 :: Int ..] in print (sum (take n xs)) >> print (xs !! 3)", LIST, "one strict fold"),
    ],
)
@deep
def test_where_no_edit_cures_a_leak_the_message_says_what_would(body, code, cure):
    (found,) = diagnostics(opened(program(body)))
    assert (found.code, found.severity, found.fixes) == (code, "warning", ())
    assert cure in found.message


@pytest.mark.parametrize(
    "body",
    [
        with_reference("replicateM_ 50 (modifyIORef r (+ 1))"),
        with_reference("forM_ [1 .. n `mod` 10] (\\i -> modifyIORef r (+ i))"),
        with_reference("replicateM_ n (modifyIORef r (+ 1) >> readIORef r >>= print)"),
        with_reference(
            "forM_ [1 .. n] (\\i -> modifyIORef r (+ i) >> when (i `mod` 9 == 0) (writeIORef r 0))"
        ),
        with_reference("forkIO (forever (readIORef r >>= print)) >> replicateM_ n (modifyIORef r (+ 1))"),
        with_array("IOUArray"),
        counts("Strict"),
        "print (Lazy.fromList [(even x, x) | x <- [1 .. n]])",
        "print (foldl' (\\m x -> Lazy.union (Lazy.singleton (even x) x) m) Lazy.empty [1 .. n])",
        "mapM_ print (take n (iterate (* 3) n))",
        "print (foldl (+) 0 [1 .. n])",
        "print (sum [1 .. n] + length [1 .. n])",
        "let go d w = if w > n then Just d else go (d + 1) (w * 2) in print (go 0 1)",
        "let go d w = if w > n then Just d else go (d + 1) (w + w) in print (go 0 1)",
        "let go d x = if x < 1 then Just d else go (d + 1) (x / 2) in print (go 0 (toEnum n :: Double))",
        "let xs = [1 .. min 100 n] in print (sum xs + length xs)",
        "let go p@(i, s) = if i > n then p else go (i + 1, s + i) in print (snd (go (0, 0)))",
        "print (foldr (\\x more -> x < 0 || more) False [1 .. n])",
    ],
)
@deep
def test_what_runs_flat_gets_no_warning(body):
    assert [one.message for one in diagnostics(opened(program(body))) if one.severity != "hint"] == []


PAIRS = "foldl' (\\(a, b) x -> (a + x, max b x)) (0, 0) [1 .. n]"
AUTOMATON = """\
newtype Auto = Auto {feed :: Int -> (Int, Auto)}
summer s = Auto (\\x -> (s, summer (s + x)))
drive a [] = fst (feed a 0)
drive a (x : xs) = case feed a x of (_, next) -> drive next xs
"""
STEP = "step (a, b) x = (a + x, b + 1 :: Int)\n{-# NOINLINE step #-}\n"
BOXED = """\
data Box = Box Int
go :: Int -> Box -> Box
go 0 box = box
go k (Box a) = go (k - 1) (Box (a + k))
"""


# Each grows when GHC 9.0.2 compiles it with -O, although the value is needed in the end, or never.
@pytest.mark.parametrize(
    ("body", "declarations"),
    [
        (f"let (a, b) = {PAIRS} in print (b, a)", ""),
        (f'let (a, b) = {PAIRS} in printf "%d %d" a b', ""),
        ("print (fst (mapAccumL (\\s x -> (s + x, x)) 0 [1 .. n]))", ""),
        ("print (foldl' (\\window x -> take 3 (x : window)) [] [1 .. n])", ""),
        ("print (accumArray (\\(a, b) x -> (a + x, b)) (0, 0) (0, n) [(0, i) | i <- [1 .. n]])", ""),
        ("print (drive (summer 0) [1 .. n])", AUTOMATON),
        ("case foldl' step (0, 0) [1 .. n] of (a, b) -> print $! a + b", STEP),
        (
            "newMVar n >>= \\v -> void (forkIO (replicateM_ n (modifyMVar_ v (pure . succ))))",
            "",
        ),
        ("case go n (Box 0) of Box a -> print a", BOXED),
        (
            "newEmptyMVar >>= \\inbox -> newEmptyMVar >>= \\done -> work inbox done n",
            "work i done s = takeMVar i >>= maybe (putMVar done s) (\\x -> work i done (s + x))\n",
        ),
    ],
)
@deep
def test_a_chain_that_the_optimiser_leaves_gets_a_warning(body, declarations):
    found = diagnostics(opened(program(body) + declarations))
    assert [(one.code, one.severity) for one in found] == [(CHAIN, "warning")]


@pytest.mark.parametrize(("pragma", "severity"), [("", "hint"), ("{-# NOINLINE total #-}\n", "warning")])
@deep
def test_a_program_s_overloaded_loop_is_specialised_unless_a_pragma_forbids_it(pragma, severity):
    loop = "total :: Num a => a -> [a] -> a\ntotal s [] = s\ntotal s (x : xs) = total (s + x) xs\n"
    found = diagnostics(opened(program("print (total 0 [1 .. n])") + loop + pragma))
    assert [one.severity for one in found] == [severity]


@deep
def test_a_test_on_a_small_number_that_ends_no_loop_hides_no_chain():
    step = "step (a, b) x = if a >= x then (a - x + 1, b) else (a + 1, b + 1)\n"
    text = program("print (foldl' step (10, 0) (map (`mod` 7) [1 .. n]))") + step
    assert [one.code for one in diagnostics(opened(text))] == [CHAIN]


@deep
def test_local_functions_that_call_each_other_have_one_finding_and_one_fix():
    text = """\
f :: [Int] -> Maybe (Int, Int)
f = plain 0 0 where
  plain a b [] = Just (a, b)
  plain a b (x : xs) = if x > 0 then plain (a + 1) b xs else quoted a b xs
  quoted a b [] = Just (a, b)
  quoted a b (x : xs) = if x < 0 then quoted a (b + 1) xs else plain a b xs
"""
    (found,) = diagnostics(opened(IMPORTS + text))
    assert diagnostics(opened(applied(IMPORTS + text, found.fixes[:1]))) == []


@deep
def test_a_boxed_vector_holds_what_it_is_given():
    text = program("V.replicate 1 n >>= \\v -> replicateM_ n (V.modify v succ 0)")
    assert [one.code for one in diagnostics(opened(text))] == [CHAIN]


HANDLER = (
    "import Data.IORef\nhit :: IORef Int -> IO ()\nhit r = readIORef r >>= \\old -> writeIORef r (old + 1)\n"
)
LOOP = "serve :: IORef Int -> [a] -> IO ()\nserve r = mapM_ (\\_ -> hit r)\n"


@deep
def test_a_handler_gets_a_hint_until_a_loop_is_seen_to_repeat_it():
    assert [(one.function, one.severity) for one in diagnostics(opened(HANDLER))] == [("hit", "hint")]
    document = opened(HANDLER + LOOP)
    (found,) = diagnostics(document)
    assert (found.function, found.severity) == ("serve", "warning")
    assert [text_at(document, note.span) for note in found.notes] == ["old + 1", "old", "writeIORef", "mapM_"]


@pytest.mark.parametrize(("exports", "severity"), [("three", "hint"), ("three, total", "warning")])
@deep
def test_the_callers_of_a_private_loop_bound_its_rounds(exports, severity):
    loop = "total :: Int -> [Int] -> Maybe Int\ntotal s [] = Just s\ntotal s (x : xs) = total (s + x) xs\n"
    text = f"module M ({exports}) where\n{loop}three :: Maybe Int\nthree = total 0 [1, 2, 3]\n"
    assert [one.severity for one in diagnostics(opened(text))] == [severity]


COUNTED = "data Seen = Seen {count :: Int, items :: [Int]}\nf :: [Int] -> Seen\nf = foldl' step (Seen 0 [])\n"
GROUPED = "f :: [(Int, Int)] -> Lazy.Map Int {}\nf = Lazy.fromListWith {}\n"
DEPTH = "f :: Int -> T -> Maybe Int\nf n E = Just n\nf n (N t{}) = f (n + 1) t\ndata T = E | N {}\n"
VISITED = "f :: Int -> [a] -> IO {}\nf n [] = return {}\nf n (_ : xs) = f (n + 1) xs{}\n"
NUMBERED = (
    "f :: [a] -> {}\nf = {} . go 0\n  where go _ [] = []\n        go i (_ : xs) = i * 2 : go (i + 1) xs\n"
)


@pytest.mark.parametrize(
    ("text", "severity", "ending"),
    [
        (COUNTED + "  where step (Seen n _) x = Seen (n + 1) [x]\n", "warning", "lazy fields under it"),
        (COUNTED + "  where step (Seen n xs) x = Seen (n + 1) (x : xs)\n", "hint", "grows as well"),
        (NUMBERED.format("Int", "last"), "warning", "no round evaluates"),
        (NUMBERED.format("[Int]", "reverse"), "hint", "grows as well"),
        (DEPTH.format("", "T"), "warning", "no round evaluates"),
        (DEPTH.format(" _", "T T"), "hint", "as the tree is deep"),
        (VISITED.format("Int", "n", ""), "warning", "no round evaluates"),
        (VISITED.format("Int", "n", " >>= \\m -> print 0 >> return m"), "hint", "grows as well"),
        (GROUPED.format("Int", "(\\_ old -> old)"), "hint", "the same key"),
        (GROUPED.format("Int", "(+)"), "warning", "no round evaluates"),
        (
            GROUPED.format("(Int, Int)", "(\\(a, b) (c, d) -> (a + c, b + d)) . map (fmap (\\x -> (x, 1)))"),
            "hint",
            "the same key",
        ),
    ],
)
@deep
def test_outside_a_program_a_warning_needs_a_chain_that_is_all_that_grows(text, severity, ending):
    (found,) = diagnostics(opened(IMPORTS + text))
    assert found.severity == severity and ending in found.message


@deep
def test_a_fold_that_only_rearranges_is_not_run():
    text = """\
data T = Tip | Fork T Int T
grow :: Int -> T -> T
grow x Tip = Fork Tip x Tip
grow x (Fork l y r) | x < y + 1 = Fork (grow x l) y r | otherwise = Fork l STORED (grow x r)
fold :: (a -> b -> b) -> b -> [a] -> b
fold _ z [] = z
fold f z (x : xs) = f x (fold f z xs)
build :: [Int] -> T
build = fold grow Tip
"""
    documents = [opened(text.replace("STORED", stored)) for stored in ("y", "(x + y)")]
    assert [is_suspect(one.definitions()[-1]) for one in documents] == [False, True]


@pytest.mark.parametrize(
    ("body", "is_run"),
    [
        ("f s", False),
        ("foldl (\\t _ -> f t) s [1 .. n]", True),
        ("if n > 0 then use (n - 1) f (f s) else s", True),
    ],
)
@deep
def test_a_call_of_a_function_that_applies_its_step_only_once_is_not_run(body, is_run):
    text = (
        f"use :: Int -> (s -> s) -> s -> s\nuse n f s = {body}\nnext :: Int -> Int\nnext n = use n (+ 1) 0\n"
    )
    assert is_suspect(opened(text).definitions()[-1]) == is_run


@deep
def test_a_search_leaves_no_runs_for_the_collector():
    document = opened(program(with_reference("replicateM_ n (modifyIORef r (+ 1))")))
    gc.collect()
    gc.disable()
    try:
        assert diagnostics(document)
        assert not [one for one in gc.get_objects() if isinstance(one, Thunk | Run)]
    finally:
        gc.enable()


@pytest.mark.parametrize(("fold", "answer"), [("foldl'", "flat"), ("foldl", "unknown"), ("foldr", "leaks")])
@deep
def test_the_verdict(fold, answer):
    (definition,) = opened(program(f"print ({fold} (+) 0 [1 .. n])")).definitions()
    assert verdict(definition) == answer


@deep
def test_a_list_that_is_kept_outside_a_program_is_not_called_flat():
    text = "f :: Int -> Int\nf n = let xs = [1 .. n] in last xs + length xs\n"
    assert verdict(*opened(text).definitions()) == "unknown"


@deep
def test_a_writer_of_one_s_own_that_adds_on_the_way_back_gets_a_warning():
    text = program("let Log (_, c) = mapM_ (\\i -> Log ((), i)) [1 .. n] in print c") + (
        "newtype Log a = Log (a, Int)\ninstance Functor Log where fmap = liftM\n"
        "instance Applicative Log where { pure a = Log (a, 0); (<*>) = ap }\n"
        "instance Monad Log where Log (a, w) >>= k = let Log (b, v) = k a in Log (b, w + v)\n"
    )
    assert [(one.code, one.severity) for one in diagnostics(opened(text))] == [(STACK, "warning")]


@deep
def test_a_warning_survives_a_case_of_two_thousand_branches():
    branches = "".join(f"  {i} -> go (acc + {i}) xs\n" for i in range(2000))
    text = f"go :: Int -> [Int] -> Maybe Int\ngo acc [] = Just acc\ngo acc (x : xs) = case x of\n{branches}"
    found = diagnostics(opened(text))
    assert [(one.code, one.severity) for one in found if one.code == CHAIN] == [(CHAIN, "warning")]


@deep
def test_a_search_that_leaves_most_branches_untried_says_so():
    branches = "".join(f"  {i} -> acc `seq` go (acc + 1) xs\n" for i in range(300))
    text = f"go :: Int -> [Int] -> Maybe Int\ngo acc [] = Just acc\ngo acc (x : xs) = case x of\n{branches}"
    (found,) = diagnostics(opened(text))
    assert found.code == "bounded" and "a leak in one may be missed" in found.message
