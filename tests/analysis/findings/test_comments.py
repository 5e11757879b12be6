"""The comments that silence a code, and those that pin strictness."""

import pytest

from strictlens.analysis.facts import Source
from strictlens.analysis.workspace import Workspace
from tests.analysis.findings.texts import applied, deep, diagnostics, haskell, opened, text_at

IGNORE = "-- strictlens: ignore lazy-accumulator"
TWO_LOOPS = haskell("""
    <above>
    -- | Documentation.
    first :: [Int] -> (Maybe Int, Maybe Int) <signature>
    <between>
    first xs = (go 0 xs, run 0 xs) <equation>
      where
        <local>
        go :: Int -> [Int] -> Maybe Int
        go a [] = Just a
        go a (y : ys) = go (a + y) ys
        run b [] = Just b
        run b (y : ys) = run (b + y) ys <trailing>
    <next>
    second :: Int -> [Int] -> Maybe Int
    second c [] = Just c
    <last>
    second c (y : ys) = second (c + y) ys
""")
SLOTS = ("above", "signature", "between", "equation", "local", "trailing", "next", "last")


def summary(text, literate=False):
    document = opened(text, literate)
    return [(one.code, text_at(document, one.span)) for one in diagnostics(document)]


@pytest.mark.parametrize(
    ("slot", "left"), [*zip(SLOTS, ["c", "c", "c", "c", "bc", "ac", "ab", "ab"], strict=True)]
)
@deep
def test_a_comment_silences_one_declaration(slot, left):
    text = TWO_LOOPS.replace(f"<{slot}>", IGNORE)
    for other in SLOTS:
        text = text.replace(f"<{other}>", "")
    assert summary(text) == [("lazy-accumulator", name) for name in left]


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("syntax-error", "f x = (x"),
        ("type-error", "f :: Int\nf = 'c'"),
        ("unknown-name", "f = missing"),
        ("left-out", "import Mystery"),
        ("never-returns", "f :: Int\nf = let x = x + 1 in x"),
        ("lost-strictness", "-- strictlens: strict in x\nf x = ()"),
    ],
)
@deep
def test_any_code_can_be_silenced_but_only_by_its_name(code, text):
    assert [found for found, _ in summary(f"-- strictlens: ignore bounded\n{text}\n")] == [code]
    assert summary(f"-- strictlens: ignore bounded, {code} -- and why\n{text}\n") == []


@deep
def test_one_method_is_silenced_or_the_whole_instance():
    text = "data T = T\n%s\ninstance Eq T where\n  %s\n  _ == _ = one\n  _ /= _ = two\n"
    comment = "-- strictlens: ignore unknown-name"
    assert summary(text % ("", comment)) == [("unknown-name", "two")]
    assert summary(text % (comment, "")) == []


@deep
def test_only_a_line_comment_counts():
    for lookalike in ['s = "-- strictlens: ignore unknown-name"', "{- -- strictlens: ignore unknown-name -}"]:
        assert summary(f"{lookalike}\nf = missing\n") == [("unknown-name", "missing")]
    assert summary("> -- strictlens: ignore unknown-name\n\nProse.\n\n> f = missing\n", literate=True) == []


@pytest.mark.parametrize(
    ("comment", "problem"),
    [
        ("ignore", "write `ignore CODE` or `strict in NAME`"),
        ("silence left-out", "write `ignore CODE` or `strict in NAME`"),
        ("ignore lazy-acumulator", "`lazy-acumulator` is not a code"),
        ("strict in x y", "`x y` is not a parameter's name or position"),
        ("strict in x ()", "`x ()` is not a parameter's name or position"),
        ("strict in x (spinewhen run)", "`x (spinewhen run)` is not a parameter's name or position"),
        ("strict in 0", "`0` is not a parameter's name or position"),
        ("strict in x\ndata T = T", "it belongs to no function"),
    ],
)
@deep
def test_a_comment_without_effect_is_pointed_out(comment, problem):
    (found,) = diagnostics(opened(f"-- strictlens: {comment}\nf x = x\n"))
    assert (found.code, found.severity) == ("left-out", "information")
    assert found.message.endswith(problem)


@pytest.mark.parametrize(
    ("pin", "function", "complaint"),
    [
        ("x, y", "f x y = x + y :: Int", None),
        ("2", "f :: Int -> Int -> Int\nf = (+)", None),
        ("a", "f (a, b) = a", None),
        ("xs (spine), 1 (elements)", "f :: [Int] -> Int\nf xs = sum xs", None),
        ("x, y", "f x y = x", "`f` is pinned strict in `y`, but that is not proved."),
        ("b", "f (a, b) = a", "`f` is pinned strict in `b`, but that is not proved."),
        (
            "xs (spine)",
            "f :: [a] -> Bool\nf xs = null xs",
            "the whole spine of `xs`, but that is not proved.",
        ),
        (
            "1 (elements)",
            "f :: [a] -> Int\nf = length",
            "each element of the first argument, but that is not proved.",
        ),
        ("x", "f :: Num a => a -> a\nf x = x + 1", "it holds only at types such as Int."),
        (
            "x (when run), xs (spine, when run)",
            "f :: Int -> [a] -> IO ()\nf x xs = print (x + length xs)",
            None,
        ),
        ("x (when run)", "f :: Int -> Int\nf x = x", None),
        ("x", "f :: Int -> IO ()\nf x = print x", "it holds only when its result is run."),
        ("x (when run)", "f :: Int -> IO Int\nf x = return x", "in `x` when run, but that is not proved."),
        ("x (when run)", "f :: Monad m => m a -> m a\nf x = x >> x", "it holds only in monads such as IO."),
        ("acc", "f total = total", "has no parameter of that name."),
        ("3", "f x = x", "in argument 3, but takes 1 argument."),
        ("x (spine)", "f :: Int -> Int\nf x = x", "but that is not a list."),
    ],
)
@deep
def test_a_pin(pin, function, complaint):
    found = diagnostics(opened(f"-- strictlens: strict in {pin}\n{function}\n"))
    assert [(one.code, one.severity) for one in found] == [("lost-strictness", "error")] * bool(complaint)
    assert all(one.message.endswith(complaint) for one in found)


@deep
def test_an_edit_elsewhere_loses_a_pin_and_its_fix_restores_it():
    text = haskell("""
        finish :: Int -> Int
        finish n = n
        total :: [Int] -> Int
        total = go 0
          where
            -- strictlens: strict in acc
            go acc [] = finish acc
            go acc (_ : xs) = go acc xs
    """)
    workspace = Workspace()
    assert diagnostics(workspace.open(Source("A", text))) == []
    text = text.replace("finish n = n", "finish n = 0")
    document = workspace.open(Source("A", text))
    (lost,) = diagnostics(document)
    assert (text_at(document, lost.span), lost.function) == ("go", "total")
    assert [text_at(document, note.span) for note in lost.notes] == [
        "finish acc",
        "-- strictlens: strict in acc",
    ]
    assert diagnostics(workspace.open(Source("A", applied(text, lost.fixes)))) == []


@deep
def test_half_typed_code_does_not_lose_its_pin():
    assert [code for code, _ in summary("-- strictlens: strict in x\nf x = (x +\n")] == ["syntax-error"]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@deep
def test_a_local_signature_does_not_take_the_pin_of_its_parent(ending):
    lines = [
        "-- strictlens: strict in n",
        "f n = n + go 1",
        "  where",
        "    go :: Int -> Int",
        "    go k = k",
    ]
    assert summary(ending.join(lines)) == []
