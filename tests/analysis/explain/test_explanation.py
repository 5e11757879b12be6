"""What the hover says, as a reader sees it."""

from xml.etree import ElementTree

import pytest

from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.whole.targets import explainable
from tests.analysis.reports import CASES
from tests.analysis.whole.opened import PAPERS, Opened

MORE = """
data Person = Person { age :: Int, height :: Int }

mapped :: (a -> b) -> [a] -> [b]
mapped _ [] = []
mapped f (x : xs) = f x : mapped f xs

zipped :: [a] -> [b] -> [(a, b)]
zipped (x : xs) (y : ys) = (x, y) : zipped xs ys
zipped _ _ = []

compose :: (b -> c) -> (a -> b) -> a -> c
compose f g x = f (g x)

older :: Person -> Int -> Person
older p n = p { age = age p + n }

added :: Num a => [a] -> a
added = go 0
  where
    go acc [] = acc
    go acc (y : ys) = go (acc + y) ys

scaledSum :: Num a => (a -> a) -> a -> [a] -> a
scaledSum _ _ [] = 0
scaledSum f k (x : xs) = k * f x

atInt :: [Int] -> Int
atInt ns = added ns

(<+>) :: Int -> Int -> Int
a <+> b = a <+> b

ones :: [Int]
ones = 1 : ones
"""
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="module")
def opened():
    return Opened(PAPERS + MORE)


def said(opened, name):
    return [line for one in opened.explained(name, "sections") for line in one.lines + one.rows]


def test_the_places_call_an_argument_what_the_sentences_do(opened):
    assert "The first list is evaluated by matching this pattern." in opened.explained("append")


def test_sentences_then_a_table_then_the_standing(opened):
    line = PAPERS[: PAPERS.index("append [] ys")].count("\n") + 1
    assert opened.explained("append").partition("\nWhy?")[0] == (
        "append :: [a] -> [a] -> [a]\n"
        "\n"
        "The first list is always evaluated.\n"
        f"ys is evaluated only on the path through line {line}; elsewhere it is only stored in the result.\n"
        "\n"
        "  Evaluating                   needs\n"
        "  ---------------------------  -------------------------------------------------------\n"
        "  the result                   the first list\n"
        "  the spine of the result      the spine of the first list and the spine of ys\n"
        "  every element of the result  every element of the first list and every element of ys\n"
        "\n"
        "Exact over 16 points: 2 iterations (at most 6 predicted), 21 evaluations.\n"
    )


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("choose", "Evaluating the result needs p and (a or b)."),
        ("foldRight", "If f is strict in both arguments, b and every element of the list are evaluated."),
        ("foldRight", "If the list is not empty, f is evaluated."),
        ("foldLeft", "If f is strict in its first argument, z is evaluated."),
        ("mapped", "If f is strict, every element of the result needs every element of the list."),
        ("zipped", "If the first list is not empty, the second list is evaluated."),
        ("zipped", ("the result", "the first list")),
        ("compose", "If f and g are strict, x and a call of g are evaluated."),
        ("older", ("the age of the result", "n and the age of p")),
        (
            "added.go",
            "If Num a is as strict as at Int or Double, "
            "evaluating the result needs acc and every element of the list.",
        ),
        ("scaledSum", "If also the list is not empty, f and k are evaluated."),
        ("(<+>)", "No call of it returns, whatever the arguments."),
        ("<+>", "(<+>) :: Int -> Int -> Int"),
        ("ones", "Evaluating the spine of the result never succeeds."),
    ],
)
def test_it_says(opened, name, line):
    assert line in said(opened, name)


def test_mutual_recursion_has_a_prediction(opened):
    found = opened.explained("isEven", "as_json")
    assert found["iterations"] <= found["predicted_iterations"]
    assert f"(at most {found['predicted_iterations']} predicted)" in said(opened, "isEven")[-1]


def test_out_of_budget_an_argument_is_undecided(opened):
    text = " ".join(opened.explained("choose", budget=1).split())
    assert "p is always evaluated." in text
    assert "Undecided. Of a the upper bound proves nothing; the lower bound leaves open that it is" in text
    assert "Bounded over 8 points" in text


def test_each_sentence_of_a_hover_carries_its_own_condition(opened):
    lines = [line for one in opened.explained("scaledSum", "hover") for line in one.lines]
    assert (
        "If Num a is as strict as at Int or Double, and the list is not empty, f and k are evaluated."
        in lines
    )


def test_a_use_is_explained_at_its_own_type(opened):
    assert opened.hovered("added ns").startswith(
        "added :: [Int] -> Int\n\nThe list is always evaluated, with its whole spine and every element.\n"
    )
    assert "If Num a" in opened.hovered("added ::")


def test_each_equation_and_the_signature_give_the_same(opened):
    texts = {opened.hovered(place) for place in ("mapped ::", "mapped _ []", "mapped f (x")}
    assert texts == {opened.explained("mapped")}


@pytest.mark.parametrize("place", ["Person {", "n = p {", "0\n  where"])
def test_other_places_have_nothing(opened, place):
    assert opened.hovered(place) is None


def test_why_gives_places():
    why = (
        Opened("f :: Bool -> Int -> Int\nf c x =\n  if c then x else 0\n")
        .explained("f")
        .partition("Why?\n")[2]
    )
    first, second, third = why.splitlines()
    assert first.startswith("  line 3:6 ") and "`c`" in first
    assert second.startswith("  line 3:20 ") and "without `x`" in second
    assert third.startswith("  line 3:13 ") and "`x` is evaluated" in third


def test_what_is_unknown_is_named():
    opened = Opened("import Mystery (blend)\nf :: Int -> Int\nf x = blend x\n")
    assert said(opened, "f")[-1].startswith("Partly unknown: `blend`")
    assert opened.explained("f", "as_json")["status"] == "partial"


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.name)
def test_every_explanation_fits_a_screen(path):
    opened = Opened(path.read_text(encoding="utf-8"))
    for name in run_deep(lambda: explainable(opened.document)):
        lines = opened.explained(name).splitlines()
        assert len(lines) <= 36 and max(map(len, lines)) <= 100, name


def test_so_does_that_of_a_wide_function():
    names = [f"x{i}" for i in range(40)]
    opened = Opened(f"f {' '.join(names)} = {' `seq` '.join(names[:20])} `seq` ({', '.join(names[20:27])})\n")
    assert len(opened.explained("f").splitlines()) <= 44


def boxes(svg, kind):
    groups = ElementTree.fromstring(svg).iter(f"{SVG}g")
    return [[text.text for text in one.iter(f"{SVG}text")] for one in groups if kind in one.get("class")]


def test_the_picture_has_every_point_and_marks_the_frontier(opened):
    svg = opened.explained("choose", "svg")
    assert len(boxes(svg, "point")) == 8
    assert sorted(boxes(svg, "frontier")) == [
        ["p = bot", "a = top", "b = top", "→ bot"],
        ["p = top", "a = bot", "b = bot", "→ bot"],
    ]


def test_the_picture_writes_functions_as_lambdas(opened):
    assert ["f = \\x y -> x & y", "z = top", "list = fin(bot)", "→ bot"] in boxes(
        opened.explained("foldLeft", "svg"), "frontier"
    )


def test_a_name_stays_text_in_the_picture(opened):
    assert ElementTree.fromstring(opened.explained("<+>", "svg")).find(f"{SVG}title").text.startswith("(<+>)")


def test_a_large_lattice_is_not_drawn(opened):
    assert opened.hovered("foldRight append", "svg") is None
