"""Macros expand as they do in the preprocessor that GHC runs."""

import subprocess

from strictlens.analysis.syntax.source import parse

TEXT = r"""{-# LANGUAGE CPP #-}
#define PAIR(a, b) (a, b)
#define QUOTE(a) "a!"
#define GLUE(a, b) a/**/b
#define PRIMED(a) a' + a
#define WORDS  one  /* not
   this */ two
#define NOTHING
#define ALIAS PAIR
#define TWICE(a) PAIR(a, a)
#define UNIT() ()
#define LONG(a) a \
   + 1
# define onetwo glued
a = PAIR( x , y ) PAIR ( (1,2) , [3] ) (PAIR)
b = WORDS NOTHING "WORDS" x' WORDS
c = x' y' WORDS 'x' WORDS '"' WORDS "\"" WORDS
d = ALIAS(1, 2) TWICE(TWICE(3)) UNIT()
e = PAIR(p,
   q) after
f = PAIR("a,b", ')') PAIR(/* a, b */ c, d)
g = 1WORDS M.WORDS xWORDS WORDS_ $WORDS
h = one /* many
lines */ more/**/WORDS "/* kept */"
i = LONG(z) GLUE(one,two) GLUE(f, g) PRIMED(k)
j = QUOTE(word) QUOTE("word") __LINE__
k = PAIR
  (1, 2) -- PAIR(in, comment)
  + \x -> WORDS
#undef WORDS
l = WORDS
"""


def test_the_same_words_come_out(ghc, tmp_path):
    (tmp_path / "M.hs").write_text(TEXT)
    subprocess.run(["ghc", "-E", "-optP-P", "M.hs"], cwd=tmp_path, check=True, timeout=60)
    output = (tmp_path / "M.hspp").read_text()
    expected = output[output.index("\na = ") :].split()
    assert " ".join(chunk.text for chunk in parse(TEXT).chunks).split() == expected
