"""Each text is written as the editor shows it, with the hints in ‹›. An extra hint fails the test."""

import re

import pytest

from tests.server.lsp.editor import HINTS

MODULE = """\
pick :: Int -> Int -> Int
pick ‹!›x y = if x > 0 then y else 0

caller :: Int -> [Int] -> Int
caller ‹!›a ‹!spine›bs = pick a 1 + length bs

outer :: Int -> Int
outer ‹!›n = caller n []

apart :: (Int, Int) -> Int
apart ‹!(!,_)›p = fst p
"""


def bare(shown):
    return re.sub("‹.*?›", "", shown)


@pytest.mark.parametrize(
    "shown",
    [
        MODULE,
        "total :: ‹!elems›[Int] -> Int\ntotal = sum\n",
        "plus ‹?›x ‹?›y = x + y\n",
        "size :: [a] -> Int\nsize ‹!spine›xs = go 0 xs\n"
        "  where\n    go ‹!›n ‹!spine›[] = n\n    go n (_ : r) = go (n + (1 :: Int)) r\n",
        "data P = P {count :: Int, total :: Int}\nf ‹!{count}›p = count p\n",
        "data P = P {count :: !Int, total :: Int}\nf ‹!›p = count p\ng ‹!{total}›p = total p\n",
        "f !x (y : _) 0 = x + y :: Int\n",
        "f (‹!›a, b, !c, Just d) = a\n",
        "f ‹!›~(‹!›a, b) = a\n",
        "newtype N = N Int\nf ‹!›(N n) = n\n",
        "{-# LANGUAGE RecordWildCards #-}\ndata P = P {one :: Int, two :: Int}\n"
        "f ‹!{two}›P {..} = two\ng P {two = ‹!›t} = t\n",
        "{-# LANGUAGE Strict #-}\nf ‹!›x (_ : _) = ()\n",
        "panic message = error message\n",
        "",
    ],
)
def test_hints(editor, uri, shown):
    assert editor.open(uri, bare(shown)).shown() == shown


def test_only_the_range_is_answered_and_each_hint_has_words(editor, uri):
    hints = editor.open(uri, bare(MODULE)).hints("caller a bs")
    assert [hint["tooltip"] for hint in hints] == [
        "a is always evaluated.",
        "bs is always evaluated, with its whole spine.",
    ]


def test_a_setting_brings_back_the_obvious_hints(editor, uri):
    shown = "data P = P {n :: !Int}\nf ‹!›!x ‹!›(_ : _) ‹!›(‹!›!a, b) ‹!{n}›p = p `seq` (p :: P)\n"
    editor.configure({"hints": {"obvious": True}})
    assert editor.open(uri, bare(shown)).shown() == shown


def test_an_edit_reaches_the_callers(editor, uri):
    buffer = editor.open(uri, bare(MODULE))
    assert buffer.shown() == MODULE
    buffer.replace("if x > 0 then y else 0", "y")
    assert "pick x ‹!›y" in buffer.shown()
    assert "caller a ‹!spine›bs" in buffer.shown()
    assert "outer n" in buffer.shown()


@pytest.mark.parametrize("half_typed", ["if x > 0 then y el", "if x > 0 then (y", "pic x y", 'x "', ""])
def test_hints_stay_still_but_unconfirmed_while_a_declaration_is_half_typed(editor, uri, half_typed):
    buffer = editor.open(uri, bare(MODULE))
    assert buffer.shown() == MODULE
    buffer.replace("if x > 0 then y else 0\n", half_typed + "\n")
    buffer.replace("pick ::", "\n\npick ::")
    shown = buffer.shown()
    assert "pick ‹·›x y" in shown
    assert "caller ‹·›a ‹!spine›bs" in shown
    assert "outer ‹·›n" in shown
    assert "apart ‹!(!,_)›p" in shown
    buffer.replace(f"y = {half_typed}\n", "y = y\n")
    assert "·" not in buffer.shown()
    assert "caller a ‹!spine›bs" in buffer.shown()


def test_a_real_loss_shows_although_something_else_is_broken(editor, uri):
    buffer = editor.open(uri, bare(MODULE) + "broken = (\n")
    assert buffer.shown().startswith(MODULE)
    buffer.replace("if x > 0 then y else 0", "0")
    assert buffer.shown().startswith(re.sub("‹!›", "", MODULE).replace("if x > 0 then y else 0", "0"))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("V a + _ = V a", "V a + _ = V (a"),
        ("V a + _ = V a", "a + _ = b"),
        ("V Int", "V Int |"),
    ],
)
def test_hints_stay_still_whatever_kind_of_declaration_breaks(editor, uri, old, new):
    text = "data V = V Int\ninstance Num V where\n  V a + _ = V a\ntwice :: V -> V\ntwice v = v + v\n"
    buffer = editor.open(uri, text)
    assert "twice ‹!›v" in buffer.shown()
    buffer.replace(old, new)
    assert "twice ‹·›v" in buffer.shown()


def test_a_function_that_is_commented_out_leaves_no_hint_behind(editor, uri):
    buffer = editor.open(uri, "f x = x\ng y = f y\n")
    assert buffer.shown() == "f ‹!›x = x\ng ‹!›y = f y\n"
    buffer.replace("f x", "-- f x")
    assert buffer.shown() == "-- f x = x\ng ‹·›y = f y\n"


@pytest.mark.parametrize(
    "typed",
    [
        'helper :: (Int, a) -> Int\nhelper (a, _) = case a of\n  0 -> let z = a in length "{-" {- z -}',
        "import Data.List (foldl')",
        "{-# LANGUAGE BangPatterns #-}",
        "data T a = L | N {v :: a} deriving (Eq)",
        "instance Num Bool where\n  a + b = a",
        "pickle = do\n  print 1",
    ],
)
def test_no_keystroke_of_a_new_declaration_moves_the_hints_of_the_others(editor, uri, typed):
    buffer = editor.open(uri, "\n" + bare(MODULE))
    assert buffer.shown() == "\n" + MODULE
    for length in range(len(typed)):
        buffer.replace(typed[:length], typed[: length + 1])
        assert buffer.shown().replace("·", "!").endswith("\n" + MODULE), typed[: length + 1]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-32"])
def test_position_encodings(fresh, uri, encoding):
    fresh.initialize({**HINTS, "general": {"positionEncodings": [encoding, "utf-16"]}})
    assert fresh.encoding == encoding
    buffer = fresh.open(uri, "-- \f\x85\u2028\r\nπ {- 😀é -} x y = x\r\n")
    assert buffer.shown() == "-- \f\x85\u2028\r\nπ {- 😀é -} ‹!›x y = x\r\n"
    buffer.replace("= x", "= y")
    assert buffer.shown() == "-- \f\x85\u2028\r\nπ {- 😀é -} x ‹!›y = y\r\n"
    assert buffer.covered(buffer.hover("y =")["range"]) == "y"


def test_several_changes_at_once_apply_in_order(editor, uri):
    buffer = editor.open(uri, "nothing = ()")
    last = {"line": 0, "character": 8}
    buffer.change(
        {"text": "f x y = x"}, {"range": {"start": last, "end": {"line": 0, "character": 99}}, "text": "y"}
    )
    buffer.text = "f x y = y"
    assert buffer.shown() == "f x ‹!›y = y"


@pytest.mark.parametrize(
    ("uri", "language", "shown"),
    [
        ("untitled:Untitled-1", "haskell", "f ‹!›x = x"),
        ("untitled:Untitled-2", "literate haskell", "Prose.\n\n> f ‹!›x = x\n"),
        ("git:/repo/A.lhs?%7B%22ref%22%7D", "haskell", "Prose.\n\n> f ‹!›x = x\n"),
        ("file:///no/such%20place/%23%3F%25%C3%A9%FF/A.hs", "haskell", "\ufefff ‹!›x = x"),
        ("file:///nul%00/A.hs", "haskell", "import B\nf ‹!›x = x"),
        ("file://[/A.hs", "haskell", "f ‹!›x = x"),
        ("file://", "haskell", "f ‹!›x = x"),
    ],
)
def test_odd_buffers(editor, uri, language, shown):
    assert editor.open(uri, bare(shown), language).shown() == shown


def test_one_file_open_under_two_names(editor, tmp_path):
    (tmp_path / "Link.hs").symlink_to(tmp_path / "Real.hs")
    real = editor.open((tmp_path / "Real.hs").as_uri(), "f x y = x")
    link = editor.open((tmp_path / "Link.hs").as_uri(), "f x y = y")
    assert (real.shown(), link.shown()) == ("f ‹!›x y = x", "f x ‹!›y = y")
    real.close()
    assert (real.hints(), link.shown()) == (None, "f x ‹!›y = y")
