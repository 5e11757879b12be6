"""Typical slips. «These marks» surround the place that the error points at."""

import shutil
import subprocess
from pathlib import Path

import pytest

from strictlens.analysis.syntax.source import parse

_INDENTATION = "this line continues the one above; if it is meant to stand alone, check its indentation"
SLIPS = {
    # Something is missing
    "f x = if x then «1»": "the declaration stops after `1`; expected `else`",
    "f x = x «+»": "the declaration stops after `+`; expected an expression",
    "f :: Int «->»": "the declaration stops after `->`; expected a type",
    "f x = let y = «1»": "the declaration stops after `1`; expected `in`",
    "f x = case x\n  A «->» 1": "unexpected `->`; expected `of`",
    "«f x»": "this is not a declaration: expected `=` to define something, or `::` to give a type",
    "f x = do\n  «y <- x»": "a `do` block must end with an expression, not with a binding",
    "f x = «do»": "this `do` has no statements",
    "f x =\n  y «<-» x\n  y": "unexpected `<-`: it belongs in a `do` block, a comprehension or a guard",
    "f x = do\n  y «=» 1\n  x": "unexpected `=`: in a `do` block, a name is bound with `let` or `<-`",
    "instance Eq T\n  a == b «=» True": "unexpected `=`: the methods need a `where` before them",
    "import Data.List (sort «nub»)": "unexpected `nub`; expected `,` or `)`",
    "data T = A {x :: Int y «::» Int}": "unexpected `::`; expected `,` or `}`",
    # Brackets and quotes
    "f x = «(»x + (1)": "this `(` has no closing `)`",
    "f x = x + 1«)»": "this `)` has no opening `(`",
    "f x = [1, 2«)»": "unexpected `)`; expected `,` or `]`",
    "f x = [1, 2,«]»": "unexpected `]`; expected an expression",
    "f x«:»xs = 1": "a parameter with an operator in it needs parentheses",
    "data T = A deriving Eq«,» Ord": "unexpected `,`: several classes to derive go in parentheses",
    'f = «"abc»': 'this string has no closing `"`',
    "f = «{- a»": "this comment has no closing `-}`",
    "f = «'abc'»": "a character literal is one character; a string needs double quotes",
    "f = «“»a”": "`“` (U+201C) is a typographic quotation mark: write `\"` or `'`",
    "f = a«\u200b»": "unexpected character U+200B",
    "f x = x `div «2»": "unexpected `2`; expected a backtick",
    # The wrong symbol
    "f x = case x of\n  A «=» 1": "unexpected `=`; expected `->`",
    "f x | x «->» 1": "unexpected `->`; expected `=`",
    "f x = if x «=» 1 then 2 else 3": "unexpected `=`: to compare two values, write `==`",
    "f x =\n  «|» x = 1": "unexpected `|`: guards come before the `=`, and each has its own",
    "f : Int «->» Int": "unexpected `->`: a signature is written with `::`",
    "«<<<<<<<» HEAD": "unexpected `<<<<<<<`; expected a declaration",
    # Indentation
    "f x = 1\n g y «=» 2": f"unexpected `=`: {_INDENTATION}",
    "f x = case x of\n  A -> 1\n   B «->» 2": f"unexpected `->`: {_INDENTATION}",
    "f x = y\n«where» y = 1": "unexpected `where`: to continue the lines above, it must be indented further",
    "f x\n«|» x = 1": "to continue the line above, this line must be indented further",
    "f = a where\n  a = 1 +\n  «2»": "`2` is not indented enough to continue the line above;"
    " expected an expression",
    "f = do\n  «a\n   y» <- b\n  c": "`a` is not a constructor, so it cannot take arguments in a pattern;"
    " is the next line indented too far?",
    # Spaces
    "f = map («!1»)": "a `!` that touches what follows marks a pattern; the operator needs a space after it",
    "data T = A «!» Int": "the `!` of a strict field must touch its type, as in `!Int`",
    # Names and patterns
    "f «type» = 1": "unexpected `type`: it is a reserved word, so it cannot be a name",
    "data «t» = A": "the name of a type must start with a capital letter",
    "data T = A | «b»": "the name of a constructor must start with a capital letter",
    "«F» :: Int": "the name of a function must start with a small letter",
    "«f x» :: Int": "a signature has only a name before its `::`, and no parameters",
    "f (x «++» y) = 1": "`++` is not a constructor, so it cannot be in a pattern",
    "newtype «T» = A Int Int": "a newtype has exactly one constructor, with exactly one field",
    "infixl «10» +": "a precedence is a digit from 0 to 9",
}


def unmarked(marked):
    return marked.replace("«", "").replace("»", "")


@pytest.mark.parametrize(("marked", "message"), SLIPS.items())
def test_a_slip_is_named_and_placed(marked, message):
    (chunk,) = parse(unmarked(marked)).chunks
    start, end, said, certain = chunk.problem
    assert (f"{chunk.text[:start]}«{chunk.text[start:end]}»{chunk.text[end:]}", said) == (marked, message)
    assert certain


@pytest.mark.skipif(not shutil.which("ghc"), reason="needs GHC")
def test_ghc_rejects_every_slip_and_accepts_the_sampler(tmp_path):
    slips = [f"Slip{number}.hs" for number in range(len(SLIPS))]
    for name, marked in zip(slips, SLIPS, strict=True):
        text = f"module {name.removesuffix('.hs')} where\n{unmarked(marked)}\n"
        (tmp_path / name).write_text(text, encoding="utf-8")

    def check(*files):
        command = ["ghc", "-fno-code", "-fkeep-going", *files]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=300, check=False)

    assert check(Path(__file__).with_name("Syntax.hs")).returncode == 0
    # GHC reads the imports of all the modules first, and stops if it cannot.
    complaints = check(*slips).stderr
    unreported = [name for name in slips if f"{name}:".encode() not in complaints]
    complaints += check(*unreported).stderr
    assert [name for name in slips if f"{name}:".encode() not in complaints] == []
