"""The shape of the first argument of `f`."""

import pytest

from strictlens.analysis import analyse
from tests.analysis.reports import errors, functions
from tests.analysis.whole.opened import TREES, Opened

ROSE = "data Rose = Rose Int [Rose]\n"
SYNTAX = "data E = Lit Int | Block [S] E\ndata S = Say E | Skip\n"
CASES = [
    ("spine", TREES + "f = size"),
    ("elements", TREES + "f = total"),
    ("elements", TREES + "f = total . mirror"),
    ("spine", TREES + "f = length . flatten"),
    ("elements", TREES + "f = foldTree (\\a x b -> a `max` x `max` b) 0"),
    ("spine", TREES + "f = foldTree (\\a _ b -> a + b) (1 :: Int)"),
    (None, TREES + "f = mirror"),
    (None, TREES + "f Leaf = 0 :: Int\nf (Node l _ _) = 1 + f l"),
    (None, TREES + "f Leaf = False\nf (Node l x r) = x == 0 || f l || f r"),
    # The root's element, and no other.
    ("spine", TREES + "f Leaf = 0\nf t@(Node _ x _) = x + size t"),
    (
        "spine",
        TREES + "l (Node a _ _) = a\nr (Node _ _ a) = a\nleaf Leaf = True\nleaf _ = False\n"
        "f t = if leaf t then 0 :: Int else f (l t) + f (r t)",
    ),
    ("elements", ROSE + "f (Rose w below) = w + sum (map f below)"),
    ("spine", ROSE + "f :: Rose -> Int\nf (Rose _ below) = 1 + sum (map f below)"),
    (None, ROSE + "f (Rose w below) = w + length below"),
    ("elements", ROSE + "f = w . m\nw (Rose x xs) = x + sum (map w xs)\nm (Rose x s) = Rose x (map m s)"),
    ("elements", "import Data.Tree\nf :: Tree Int -> Int\nf = sum . flatten"),
    ("elements", SYNTAX + "f (Lit n) = n\nf (Block b e) = sum (map s b) + f e\ns (Say e) = f e\ns Skip = 0"),
    (None, SYNTAX + "f (Lit n) = n\nf (Block b e) = foldr seq (f e) b"),
    ("spine", "data N = Z | S N\nf :: N -> Int\nf Z = 0\nf (S n) = 1 + f n"),
    ("spine", "newtype N = N (Maybe N)\nf :: N -> Int\nf (N n) = maybe 0 f n"),
    ("spine", "data T = T [(Int, T)]\nf :: T -> Int\nf (T below) = sum [f t | (_, t) <- below]"),
    ("elements", "data T = T [(Int, T)]\nf (T below) = sum [k + f t | (k, t) <- below]"),
    ("spine", "data T = L | N !T Int !T\nf L = True\nf _ = False"),
    ("elements", "{-# LANGUAGE GADTs #-}\ndata E a where { I :: Int -> E Int; P :: E a -> E b -> E a }\n"
     "f :: E a -> Int\nf (I n) = n\nf (P a b) = f a + f b"),
    ("elements", "f :: Maybe Int -> Int\nf = maybe 0 (+ 1)"),
    ("elements", "newtype M = M (Maybe Int)\nf (M m) = maybe 0 id m"),
    (None, "f :: Either Int Int -> Int\nf = either id (const 0)"),
    (None, "data S = A Int Int | B\nf (A x _) = x\nf B = 0"),
    ("elements", "data S = A Int Int | B\nf s = g s + h s\ng (A x _) = x\ng B = 0\nh (A _ y) = y\nh B = 0"),
    # Lists, plain products and enumerations have none.
    (None, "f :: [Int] -> Int\nf = sum"),
    (None, "data P = P Int Int\nf (P a b) = a + b"),
    (None, "f = not"),
    # The spine goes where it cannot be followed.
    (None, "data T = L | N (Int -> T)\nf L = 0\nf (N g) = g `seq` 1"),
    (None, "import Data.Map\ndata T = L | N (Map Int T)\nf L = 0\nf (N m) = m `seq` 1"),
    (None, "import Unknown\ntype Below = Vec T\ndata T = L | N Below\nf L = 0\nf (N m) = m `seq` 1"),
    (None, "data T a = L | N (T (T a))\nf :: T a -> Int\nf L = 0\nf (N t) = f t"),
]  # fmt: skip


@pytest.mark.parametrize("solver", ["demand", "frontiers", "pending"])
@pytest.mark.parametrize(("shape", "text"), CASES, ids=[text[-60:] for _, text in CASES])
def test_shapes(shape, text, solver):
    report = analyse(text + "\n", solver=solver)
    argument = functions(report)["f"]["args"][0]
    assert errors(report) == [] and argument["depth"]
    assert argument["shape"] == shape


def test_typing_asks_nothing_about_shapes():
    opened = Opened(TREES)
    assert not any(one.shape for function in opened.type().functions for one in function.arguments)
    assert opened.workspace.machine().deepened.size == 0


@pytest.mark.parametrize("solver", ["demand", "frontiers"])
def test_a_change_to_another_type_of_the_group_is_seen(solver):
    text = "data A = A Int | C B\ndata B = B Int\nf :: A -> Int\nf (A n) = n\nf (C b) = b `seq` 0\n"
    opened = Opened(text)
    assert opened.check(solver).functions[0].arguments[0].shape == "elements"
    opened.edit(text.replace("B Int", "B A"))
    assert opened.check(solver).functions[0].arguments[0].shape is None
