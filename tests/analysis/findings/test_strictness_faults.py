"""Class defaults that call each other, and errors that strictness evaluates."""

import shutil
import subprocess

import pytest

from tests.analysis.findings.texts import deep, diagnostics, opened, text_at

T = "newtype T = T Int\n"
NUM = "instance Num T where { T a + T b = T (a + b); fromInteger = T . fromInteger"
OWN = "class C a where\n  f, g, h :: a -> Int\n  f x = g x + 1\n  g x = f x - 1\n  h x = f x\n"
STRICT, STRICT_DATA = "{-# LANGUAGE Strict #-}\n", "{-# LANGUAGE StrictData #-}\n"
RECORD = "data R = R {size :: Int, name :: String, note :: ~String}\n"
MAKE = RECORD + 'make :: Maybe String -> R\nmake given = R 1 (maybe (error "unset") id given) ""\n'


@deep
def found(text):
    document = opened(text)
    return [(one.code, text_at(document, one.span), one.message) for one in diagnostics(document)]


@pytest.mark.parametrize(
    ("text", "cls", "methods"),
    [
        (T + NUM + "}", "Num", "`-` and `negate`"),
        (T + "instance Eq T", "Eq", "`/=` and `==`"),
        ("data T = T Int deriving Eq\ninstance Ord T where T a < T b = a < b", "Ord", "`<=` and `compare`"),
        (T + OWN + "instance C T where h _ = 0", "C", "`f` and `g`"),
        (T + OWN + "instance C a => C [a]", "C", "`f` and `g`"),
    ],
)
def test_defaults_that_call_each_other(text, cls, methods):
    ((code, place, message),) = found(text)
    assert (code, place) == ("never-returns", cls)
    assert f"No call of {methods} returns" in message


@pytest.mark.parametrize(
    "text",
    [
        T + NUM + "; negate (T a) = T (negate a) }",
        T + OWN + "instance C T where g _ = 0",
        T + "instance Eq T where _ == _ = True\ninstance Ord T",
        T + "class Eq a => D a where\n  zero :: a\n  less, down :: a -> a\n"
        "  down x | x == zero = x | otherwise = down (less x)\n"
        "instance Eq T where T a == T b = a == b\ninstance D T where { zero = T 0; less (T a) = T (a - 1) }",
        T + OWN + "instance C T where\n#if A\n  g _ = 0\n#endif\n",
        T + "class C a where\n  f, g :: a -> [Int]\n  f x = 1 : g x\n  g x = 2 : f x\ninstance C T",
    ],
)
def test_defaults_that_may_return(text):
    assert found(text) == []


def test_a_method_that_calls_a_default_that_calls_it():
    assert [one[:2] for one in found(T + OWN + "instance C T where g x = h x")] == [("never-returns", "g")]


CRASHES = [
    (STRICT_DATA + RECORD + 'it = size R {size = 1, name = undefined, note = ""}', "undefined"),
    ('data P = P !Int Int\nit = case P (error "later") 1 of P _ n -> n', 'error "later"'),
    (STRICT + 'it = f 1\nf n = if n > 0 then n else bad where bad = error "negative"', 'error "negative"'),
    (STRICT + 'orElse d m = maybe d id m\nit = orElse (error "none") (Just 1)', 'error "none"'),
    (STRICT + 'todo :: String -> a\ntodo = error\nit = let x = todo "x" in 1', 'todo "x"'),
    ("data P = P !Int Int\nit = let later = undefined in case P later 1 of P _ n -> n", "later"),
    (STRICT_DATA + MAKE + "it = size (make Nothing)", "make Nothing"),
]
LOOK_ALIKES = [
    STRICT_DATA + RECORD + 'it = size R {size = 1, name = "", note = undefined}',
    STRICT_DATA + MAKE + 'it = size (make (Just "a"))',
    STRICT_DATA + "newtype N = N Int\nit = case N undefined of N _ -> 1",
    STRICT + 'it = f 1\nf n = if n > 0 then n else bad where ~bad = error "negative"',
    STRICT + "it = f 1\nf n = if n > 0 then n else bad n where bad k = error (show k)",
    STRICT + 'it = maybe (error "none") id (Just 1)',
    STRICT + 'orElse ~d m = maybe d id m\nit = orElse (error "none") (Just 1)',
    'data P = P Int Int\nit = case P (error "later") 1 of P _ n -> n',
]


@pytest.mark.parametrize(("text", "place"), CRASHES)
def test_a_forced_error(text, place):
    assert [one[:2] for one in found(text)] == [("forced-error", place)]


@pytest.mark.parametrize("text", LOOK_ALIKES)
def test_an_error_that_is_left_alone(text):
    assert found(text) == []


@pytest.mark.skipif(not shutil.which("ghc"), reason="GHC is not installed")
def test_ghc_agrees(tmp_path):
    texts = [text for text, _ in CRASHES] + LOOK_ALIKES
    commands = []
    for number, text in enumerate(texts):
        pragma, _, body = text.rpartition("#-}\n")
        (tmp_path / f"M{number}.hs").write_text(
            f"{pragma and pragma + '#-}'}\nmodule M{number} where\n{body}\n"
        )
        outcome = (
            f'try (evaluate M{number}.it) >>= putStrLn . either (\\(ErrorCall _) -> "crash") (const "fine")'
        )
        commands += ["-e", outcome]
    files = [f"M{number}.hs" for number in range(len(texts))]
    command = ["ghc", "-w", "-e", "import Control.Exception", *commands, *files]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert done.stdout.split() == ["crash"] * len(CRASHES) + ["fine"] * len(LOOK_ALIKES), done.stderr


def test_a_circle_of_defaults_is_reported_though_one_of_them_returns():
    text = "class C a where\n  size :: a -> Int\n  size x = sum (parts x)\n"
    text += "  parts :: a -> [Int]\n  parts x = [size x]\n"
    ((code, marked, message),) = found(text + "instance C Int\n")
    assert (code, marked) == ("never-returns", "C")
    assert message.startswith(
        "No call of `size` returns in this instance: the defaults of `parts` and `size`"
    )
