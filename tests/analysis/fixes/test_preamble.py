"""Edits leave alone what other tools read: script headers, conditionals and macros."""

import pytest

from strictlens.analysis.facts import Edit, Fix, Span
from strictlens.analysis.fixes.edits import bang_pragma, import_of, insertion, permitted
from tests.analysis.findings.texts import applied, opened

PRAGMA, IMPORT = "{-# LANGUAGE BangPatterns #-}\n", "import Data.List (foldl')\n"
SHEBANG, BODY = "#!/usr/bin/env stack\n", "f x = x\n"
RESERVED = [
    SHEBANG + "-- stack script --resolver lts-19.33\n",
    SHEBANG + "{- stack script\n   --package containers\n-}\n",
    "-- stack script\n",
    "#!/usr/bin/env cabal\n{- cabal:\nbuild-depends: base\n-}\n{- project:\nwith-compiler: ghc\n-}\n",
    "#! /usr/bin/env nix-shell\n#! nix-shell -i runghc\n",
    "-- -*- mode: haskell -*-\n",
]


def edited(text, edits):
    return None if edits is None else applied(text, [Fix("", tuple(edits), False)])


def with_import(text, literate=False):
    return edited(text, import_of(opened(text, literate), "foldl'", ("Data.List",)))


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
@pytest.mark.parametrize("top", RESERVED)
def test_new_lines_go_below_those_of_other_tools(top, ending):
    text = (top + BODY).replace("\n", ending)
    assert edited(text, bang_pragma(opened(text))) == (top + PRAGMA + BODY).replace("\n", ending)
    assert with_import(text) == (top + IMPORT + "\n" + BODY).replace("\n", ending)


@pytest.mark.parametrize(
    ("before", "added", "after"),
    [
        (f"{SHEBANG}> -- stack script\n", f"> {PRAGMA}", f"> {BODY}"),
        ("Prose.\n\\begin{code}\n", PRAGMA, BODY + "\\end{code}\n"),
        ("", f"> {PRAGMA}\n", f"Prose.\n\n#if A\n> g = 1\n#endif\n> {BODY}"),
    ],
)
def test_a_pragma_in_a_literate_file(before, added, after):
    text = before + after
    assert edited(text, bang_pragma(opened(text, literate=True))) == before + added + after


def test_a_pragma_that_only_some_builds_have_is_added_once():
    text = f"#if A\n{PRAGMA}#endif\n{BODY}"
    assert edited(text, bang_pragma(opened(text))) == PRAGMA + text
    assert bang_pragma(opened(PRAGMA + text)) == []


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("module M where\n", "#if A\nimport Data.Char\n#endif\n"),
        ("module M where\n", "#if A\nimport Data.List (foldl)\n#else\nimport Data.List (foldl)\n#endif\n"),
        ("#if A\nmodule M (f) where\n#else\nmodule M where\n#endif\n", ""),
        ("#if A\n{-# LANGUAGE MagicHash #-}\n#endif\n", ""),
    ],
)
def test_an_import_goes_where_every_build_has_it(before, after):
    assert with_import(before + after + BODY) == before + IMPORT + after + BODY


@pytest.mark.parametrize(
    "text",
    [
        f"#if A\nmodule M where\n{BODY}#else\nmodule M where\n#endif\n",
        f"import Data.List (sort\n#if A\n  , foldl'\n#endif\n  )\n{BODY}",
    ],
)
def test_no_import_is_added_where_some_build_would_break(text):
    assert with_import(text) is None


def is_permitted(text, keeps_meaning=False):
    """Of a bang at the `^`."""
    offset, document = text.index("^"), opened(text.replace("^", ""))
    return permitted(document, Fix("", tuple(insertion(document, offset, "!")), keeps_meaning)) is not None


def test_no_fix_edits_an_expansion():
    macros = "#define N 1\n#define GO(a) go a\n"
    assert is_permitted(macros + "f ^x = x + N")
    assert not is_permitted(macros + "GO(^x) = x")
    assert not is_permitted(macros + "f ^x = N + case x of 1 -> 1\n                    _ -> 2")
    document = opened('#include "absent.h"\n' + BODY)
    assert permitted(document, Fix("", tuple(bang_pragma(document)), True))


@pytest.mark.parametrize(
    "text", ["f ^x =\n#if A\n  x\n#else\n  0\n#endif", "#if A\nf 0 = 0\n#endif\nf ^x = x"]
)
def test_no_fix_is_called_proved_in_text_that_variants_share(text):
    assert is_permitted(text)
    assert not is_permitted(text, keeps_meaning=True)


def test_a_block_that_a_conditional_cuts_keeps_its_column():
    text = "f x = case x of 1 -> 1\n#if A\n                2 -> 2\n#endif\n                _ -> 3\n"
    assert insertion(opened(text), 2, "!") == [Edit(Span(2, 2), "!"), Edit(Span(16, 16), "\n" + " " * 16)]
