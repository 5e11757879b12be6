import pytest

from tests.analysis.whole.opened import PAPERS, TREES, Opened

CASES = {
    "f :: Bool -> Int -> Int -> Int\nf c x y = if c then x else y": ["x or y"],
    "f :: Int -> a -> a -> a -> a\nf n x y z = if n == 0 then x else f (n - 1) y z x": ["x, y or z"],
    "f c x y z = if c then x `seq` y else z": ["x or z", "y or z"],
    "f :: Num a => Bool -> a -> a -> a\nf c x y = if c then x + 1 else -y": ["x or y, if Num a is strict"],
    "f :: (a -> b -> b) -> b -> [a] -> b\nf g z xs = foldr g z xs": [
        "z and the spine of xs, if g is strict in its second argument",
        "every element of xs, if g is strict in both arguments",
    ],
    "f g h x = g (h x)": ["x, if g and h are strict"],
    "f :: Maybe Int -> Int\nf m = maybe 0 (+ 1) m": ["the contents of m"],
    "f :: [[a]] -> Int\nf xss = sum (map length xss)": ["the spine of every element of xss"],
    "f :: [(Int, a)] -> Int\nf ps = sum (map fst ps)": ["the first field of every element of ps"],
    "data R = R {items :: ![Int], name :: String}\nf r = sum (items r)": ["every element of the items of r"],
    TREES + "f t u = total t + size u": ["every element of t and the spine of u"],
    TREES + "f g t = foldTree (\\a x b -> a + g x + b) (0 :: Int) t": [
        "the spine of t",
        "every element of t, if g is strict",
    ],
    TREES + 'f t = putStrLn "sum" >> print (total t)': ["every element of t, when run"],
    "data R = R {limit :: Maybe Int}\nf r = maybe 0 id (limit r)": [],
    # The hints or the declarations say it all.
    "f :: [Int] -> (Int, Int) -> Int\nf xs p = sum xs + fst p": [],
    "f Nothing = 0\nf (Just (n, _)) = n": [],
    "data M = None | Some !Int\nf None = 0\nf (Some _) = 1": [],
    "f c x y = if c then x else 0": [],
    "f :: (a -> b) -> [a] -> [b]\nf g xs = map g xs": [],
    # With a strict function no call returns.
    "f g x = g (f g x) `seq` [x]": [],
}


def insights(gathered):
    return {function.name: list(function.insights) for function in gathered.functions}


@pytest.mark.parametrize("text", CASES, ids=lambda text: text[-60:])
def test_saving_says_what_adds_to_the_hints(text):
    assert insights(Opened(text + "\n").save())["f"] == CASES[text]


def test_saving_names_the_claims_that_typing_had_no_budget_for():
    opened = Opened("f :: Bool -> Int -> Int -> Int\nf p y z = if p then y + z else f p z y\n")
    opened.workspace.budget = 1
    assert not opened.type().functions[0].arguments[2].proved.depth
    assert insights(opened.save())["f"] == ["y and z"]


def test_saving_solves_no_function_whole_that_typing_decided():
    opened = Opened(PAPERS)
    assert opened.work(opened.save)["solved"] == 0


@pytest.mark.parametrize("budget", [1, 2, 4])
def test_a_small_budget_gives_no_false_phrase(budget):
    text = "f :: (a -> b -> b) -> b -> [a] -> b\nf g z xs = foldr g z xs"
    assert set(insights(Opened(text + "\n").save(budget))["f"]) <= set(CASES[text])


def test_an_unchanged_function_costs_a_later_save_nothing():
    text = PAPERS + TREES.replace("total", "summed") + "last :: Int\nlast = 1\n"
    opened = Opened(text)
    opened.type()
    assert opened.work(opened.save)["evaluated"] > 100
    opened.edit(text.replace("last = 1", "last = 2"))
    opened.type()
    assert not opened.work(opened.save)
    assert opened.save() == Opened(opened.text).save()
