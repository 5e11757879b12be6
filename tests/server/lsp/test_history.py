"""After any edits, broken states and interrupted work included, a server says what a fresh one would."""

import random
import re

import pytest

from tests.server.lsp.editor import MODERN, Editor

MODULES = {
    "Lib.hs": """\
module Lib where

data Pair = Pair {left :: Int, right :: Int}

class Sized a where
  size :: a -> Int

instance Sized Pair where
  size p = left p + 1

pick :: Int -> Int -> Int
pick x y = if x > 0 then y else 0

fold :: (a -> b -> b) -> b -> [a] -> b
fold _ z [] = z
fold f z (x : xs) = f x (fold f z xs)
""",
    "Main.hs": """\
import Lib

-- é😀
total xs = fold (+) 0 xs

mean :: [Int] -> Int
mean values = go 0 0 values
  where
    go s n [] = pick n s
    go s n (v : vs) = go (s + v) (n + 1 :: Int) vs

evens, odds :: [a] -> Int -> Int
evens [] k = k
evens (_ : r) k = odds r k
odds [] k = size (Pair k 0)
odds (_ : r) k = evens r k

hang :: Int -> Int
hang n = length (repeat n) + pick n n
""",
}
NOISE = ["", "(", "{-", "-- ", '"', "\n", "\r\n", "  ", "!", "~", "😀", "`seq` ", "undefined "]
# Each leaves the program well-typed, and changes what is true of it.
REWRITES = [
    ("else 0", "else y"),
    ("left p + 1", "right p"),
    ("f x (fold f z xs)", "fold f (f x z) xs"),
    ("pick n s", "pick s n"),
    ("[] k = k", "[] k = 0"),
    ("left :: Int", "left :: !Int"),
    ("repeat n", "[n]"),
    ("(+)", "const"),
]


def edit(rng, buffer, original):
    text, roll = buffer.text, rng.random()
    rewrites = [pair for each in REWRITES for pair in (each, each[::-1]) if pair[0] in text]
    if roll < 0.3 or not rewrites:
        buffer.replace(text, original)
    elif roll < 0.7:
        buffer.replace(*rng.choice(rewrites))
    else:
        pieces = re.findall(rng.choice([r"\S+\s*", r".*\n"]), text)
        buffer.replace(rng.choice(pieces), rng.choice([rng.choice(NOISE), rng.choice(pieces)]))


def distract(rng, buffer):
    """Starts work that the next edit is likely to interrupt."""
    method = rng.choice(["inlayHint", "diagnostic", "hover", "codeAction"])
    place = buffer.at(rng.choice(buffer.text.split()))
    buffer.editor.ask(f"textDocument/{method}", {**place, "range": buffer.range(), "context": {}})
    if rng.random() < 0.3:
        buffer.save()


def said(buffer, places):
    return {
        "hints": buffer.hints(),
        "diagnostics": buffer.editor.request("textDocument/diagnostic", buffer.id)["items"],
        "hovers": [buffer.hover(place) for place in places],
        "actions": [
            (action["title"], action["edit"]["documentChanges"][0]["edits"])
            for action in buffer.actions(buffer.range())
        ],
    }


def assert_same(rng, buffers, other):
    twins = [other.open(buffer.uri, buffer.text) for buffer in buffers]
    places = [rng.choices(buffer.text.split(), k=4) for buffer in buffers]
    answers, truths = list(map(said, buffers, places)), list(map(said, twins, places))
    broken = any(each["severity"] == 1 for truth in truths for each in truth["diagnostics"])
    for answer, truth in zip(answers, truths, strict=True):
        if broken:
            # Only then may a hint that claims nothing hold a place.
            held = [hint["position"] for hint in answer["hints"] if hint["label"].startswith("‹·")]
            for side in (answer, truth):
                side["hints"] = [hint for hint in side["hints"] if hint["position"] not in held]
        assert answer == truth, "\n".join(buffer.text for buffer in buffers)
    other.reset()


@pytest.mark.parametrize(("seed", "encoding"), [(1, "utf-8"), (2, "utf-16"), (3, "utf-32")])
def test_results_do_not_depend_on_history(uninitialized, tmp_path, seed, encoding):
    rng, fresh = random.Random(seed), uninitialized
    capabilities = {**MODERN, "general": {"positionEncodings": [encoding]}}
    fresh.initialize(capabilities)
    fresh.notify("test/pause", [0])
    for name, text in MODULES.items():
        (tmp_path / name).write_text(text)
    originals = {fresh.open((tmp_path / name).as_uri(), text): text for name, text in MODULES.items()}
    buffers = list(originals)

    def type_for_a_while():
        for buffer in rng.choices(buffers, k=rng.randint(1, 4)):
            distract(rng, buffer)
            edit(rng, buffer, originals[buffer])

    # Closing drops all results, so one server can stand for many fresh ones. The last is truly new.
    for rounds in (15, 1):
        with Editor() as other:
            other.initialize(capabilities)
            for _ in range(rounds):
                type_for_a_while()
                assert_same(rng, buffers, other)
    assert fresh.log() == ""
