"""A broken declaration leaves the others alone, and nothing is claimed of what it may define."""

import pytest

from tests.analysis.syntax.trees import claims, errors, left_out

BROKEN = [
    "f x = (x",
    "f x = [",
    'f x = "a',
    "f x = C {a =",
    "f x = do",
    "f x = case x of\n  A ->",
    "f x = let",
]
BROKEN += ["f x = {- a", "f x = x)", "f x |", "f", "f :: Int ->", "data T = A |", "instance", "class (", "\\"]


@pytest.mark.parametrize("broken", BROKEN)
def test_the_neighbours_keep_their_claims(broken):
    text = f"before x = x\n{broken}\nafter :: a -> a\nafter x = before x\n"
    found = claims(text)
    assert (found["before"], found["after"]) == (["whnf"], ["whnf"])
    (error,) = errors(text)
    assert 2 <= error["line"] <= 2 + broken.count("\n")


@pytest.mark.parametrize("head", ["module M (f,", "module M", "module", "import Data.List (", "import"])
def test_a_broken_head_leaves_the_declarations(head):
    text = f"{head}\nf x = x\n"
    assert claims(text) == {"f": ["whnf"]}
    assert [error["line"] for error in errors(text)] == [1]


def test_each_broken_declaration_has_its_own_error():
    found = errors("f = (\ng = 1\nh = )")
    assert [(error["line"], error["function"]) for error in found] == [(1, "f"), (3, "h")]


@pytest.mark.parametrize(
    ("broken", "values", "types", "instances"),
    [
        ("f x y = (", ["f"], [], []),
        ("(<+>) a b = (", ["<+>"], [], []),
        ("Just a <+> b = (", ["<+>"], [], []),
        ("(a, b) = (", ["a", "b"], [], []),
        ("f, g :: (", [], ["::f", "::g"], []),
        ("data T a = A | B {c :: Int} | deriving Eq", ["A", "B", "c"], ["T"], ["Eq"]),
        ("class Eq a => C a where\n  m, n :: (", ["m", "n"], ["C"], []),
        ("instance Eq a => Ord (T a where", [], [], ["Ord"]),
        ("f x = 1\n g y = 2", ["f", "g"], [], []),
    ],
)
def test_what_a_broken_declaration_may_define(broken, values, types, instances):
    (unknown,) = left_out(broken)
    assert (unknown.values, unknown.types, unknown.instances) == (values, types, instances)


@pytest.mark.parametrize("equation", ["f 0 _ = (", "f 0 _", "other = 1\n f 0 _ = 0", "0 `f` _ = )"])
def test_the_other_equations_do_not_pass_for_the_whole_function(equation):
    found = claims(f"{equation}\nf _ y = y\ncaller y = f 0 y")
    assert not any(found["f"] + found["caller"])


def test_a_broken_definition_still_hides_the_prelude_s():
    assert claims("id x = (\nf x = id x")["f"] == [None]


def test_the_users_of_a_broken_declaration_get_no_error():
    assert len(errors("data T = A Int | B (\nf = (\ng (A x) = f x")) == 2


@pytest.mark.parametrize("broken", ["first _ _ = (", "first _", "first _ _ = do"])
def test_a_broken_method_leaves_the_rest_of_its_instance(broken):
    text = (
        "class C a where\n  first, second :: a -> Int -> Int\n  first _ n = n\n"
        f"instance C Bool where\n  {broken}\n  second _ n = n\n"
        "useFirst n = first True n\nuseSecond n = second True n\n"
    )
    found = claims(text)
    assert (found["useFirst"], found["useSecond"]) == ([None], ["whnf"])
    assert len(errors(text)) == 1
