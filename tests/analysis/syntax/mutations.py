"""Seeded damage to the project's own Haskell."""

import re
from functools import cache
from pathlib import Path

_ROOT = Path(__file__).parents[3]
_FOLDERS = ("examples", "library", "tests/cases", "tests/analysis/syntax")
_TOKENS = r"""( ) [ ] { } , ; ` " ' \ {- -} -- --! = | :: -> <- => .. @ ! ~ - _ . # $ ? * % (# #) [| |] [q|
    let in where do of case if then else data newtype type class instance deriving import module
    forall family foreign pattern infixl default rec mdo proc as hiding qualified via
    x X M.x M. :+ 1 0x 1e 'a' '' é λ → 😀 /* */"""
_SPACES = [" ", "  ", "\t", "\f", "\r", "\n", "\n", "\n ", "\n  ", "\r\n", "\n\n"]
_ODDITIES = ['"""', "\ufeff", "\x01", " do\n", "\\\n", "{-# SCC a #-}", "\n> ", "module M where {"]
_LINES = ["#if A", "#else", "#endif", "#define x 1", '#include "a"', "\\begin{code}", "\\end{code}"]
_HEADS = ["module M where\n", "{-# LANGUAGE CPP #-}\n"]
_FRAGMENTS = [*_TOKENS.split(), *_SPACES, *_ODDITIES, *(f"\n{line}\n" for line in _LINES), *_HEADS]
_EXTENSIONS = """Arrows CPP ImplicitParams LambdaCase LexicalNegation LinearTypes MagicHash MultilineStrings
    NegativeLiterals OverloadedLabels OverloadedRecordDot PatternSynonyms QualifiedDo QuasiQuotes RecursiveDo
    TemplateHaskell UnboxedTuples UnicodeSyntax"""


@cache
def example_paths():
    return sorted(path for folder in _FOLDERS for path in (_ROOT / folder).rglob("*.hs"))


@cache
def _example_lines():
    return [path.read_text(encoding="utf-8").splitlines(keepends=True) for path in example_paths()]


def excerpt(random, size):
    lines = random.choices(_example_lines(), [len(lines) + 100 for lines in _example_lines()])[0]
    first = random.randrange(len(lines)) if random.random() < 0.85 else 0
    return "".join(lines[first : first + size])


def some_extensions(random):
    return tuple(random.sample(_EXTENSIONS.split(), random.choice((0, 0, 1, 4))))


def mutated(random, text):
    edges = [match.start() for match in re.finditer(r"\b|\W|$", text)]
    start = random.choice(edges) if random.random() < 0.8 else random.randint(0, len(text))
    end = start + random.choice((0, 0, 0, 1, 1, 2, 5, 30))
    source = random.randint(0, len(text))
    copy = text[source : source + random.choice((3, 10, 60))]
    inserted = random.choice(("", copy, random.choice(_FRAGMENTS), f" {random.choice(_FRAGMENTS)} "))
    return text[:start] + inserted + text[end:]
