"""However a file is saved, it means the same."""

import pytest

from strictlens.analysis import analyse
from tests.analysis.syntax.trees import claims, errors, shown

CLEAN = """\
{-# LANGUAGE Strict #-}
module Main where

-- A comment.
pick :: Bool -> a -> a
pick ~flag x = case flag of
        True -> x
        _ -> y
        where y = x
"""
SAVED = {
    "byte-order mark": "\ufeff" + CLEAN,
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "mixed line ends": CLEAN.replace("\n", "\r\n", 6),
    "a stray CR, which GHC takes for a space": CLEAN.replace("x = case", "x =\rcase").replace("A c", "A\rc"),
    "tabs": CLEAN.replace(" " * 8, "\t", 2),
    "form feeds": CLEAN.replace("\n\n", "\n\f\n").replace("pick ~", "\fpick ~"),
    "shebang": "#!/usr/bin/env runghc\n" + CLEAN,
    "byte-order mark and shebang": "\ufeff#!/usr/bin/env runghc\n" + CLEAN,
    "no final newline": CLEAN.rstrip(),
    "trailing spaces": CLEAN.replace("\n", " \t\n"),
    "no-break spaces": CLEAN.replace(" -> ", "\u00a0->\u00a0"),
    "other line breaks in a comment": CLEAN.replace("A comment", "A\u2028com\x85ment\x0b 😀"),
}
BIRD = "Prose, with a ' and a {-.\n\n" + "".join(f"> {line}\n" for line in CLEAN.splitlines()) + "\nf = (\n"
LITERATE = {
    "bird tracks": BIRD,
    "bird tracks, CRLF and a byte-order mark": "\ufeff" + BIRD.replace("\n", "\r\n"),
    "prose inside a declaration": BIRD.replace(">         _", "\nOr else:\n\n>         _"),
    "LaTeX": f"\\section{{f = (}}\n\\begin{{code}}\n{CLEAN}\\end{{code}}\ng = (\n",
    "LaTeX in two parts": "\\begin{code}\n"
    + CLEAN.replace("pick ~", "\\end{code}\nprose\n\\begin{code}\npick ~")
    + "\\end{code}",
}


@pytest.mark.parametrize("text", SAVED.values(), ids=SAVED)
def test_a_file_as_it_is_really_saved(text):
    assert shown(text) == shown(CLEAN)
    assert claims(text) == claims(CLEAN) == {"pick": ["whnf", "whnf"]}


@pytest.mark.parametrize("text", LITERATE.values(), ids=LITERATE)
def test_literate_files(text):
    assert shown(text, literate=True) == shown(CLEAN)
    assert claims(text, literate=True) == claims(CLEAN)


def test_an_operator_may_start_a_line_of_a_code_environment():
    text = "\\begin{code}\nf = C {a = 1\n> 2}\n\\end{code}"
    assert shown(text, literate=True) == shown("f = C {a = 1 > 2}")


def test_places_in_a_literate_file_count_the_prose():
    (error,) = errors("Prose.\n\n> f = 1)\n", literate=True)
    assert (error["line"], error["column"]) == (3, 8)


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_places_count_code_points_and_any_line_end(end):
    (error,) = errors(f'a = 1{end}b = "😀é" ){end}')
    assert (error["line"], error["column"]) == (2, 10)


def test_names_in_any_script():
    text = "data Größe = Über Int\nλ (Über α₁) = α₁\n長さ x = x\nx ⊕ y = y\ne\u0301 x = x\n"
    assert errors(text) == []
    assert claims(text) == {"λ": ["whnf"], "長さ": ["whnf"], "⊕": [None, "whnf"], "e\u0301": ["whnf"]}


@pytest.mark.parametrize("text", ["", "\n", "\ufeff", "-- nothing", "{- -}", "#!/bin/sh", "module M where"])
def test_a_file_without_declarations(text):
    report = analyse(text)
    assert report["functions"] == report["diagnostics"] == []
