"""An edit reparses only the declarations that it touches."""

import pytest

from strictlens.analysis.syntax import source
from strictlens.analysis.syntax.lexer import Lexer
from tests.analysis.syntax.trees import snapshot

COUNT = 200
TEXT = "module M where\n\n" + "".join(f"f{n} x =\n  x + {n}\n\n" for n in range(COUNT))


def edited(old, new, text=TEXT, **options):
    before = source.parse(text, **options)
    after = source.parse(text.replace(old, new, 1), previous=before, **options)
    assert after.text != text
    assert snapshot(after) == snapshot(source.parse(after.text, **options))
    assert len(set(after.chunks) - set(before.chunks)) == after.parsed
    return after


@pytest.mark.parametrize(
    ("old", "new", "parsed"),
    [
        pytest.param("x + 100", "x * 100 + 1", 1, id="change a body"),
        pytest.param("x + 100", "x + (100", 1, id="open a bracket"),
        pytest.param("x + 100", "x {a = 100", 1, id="open a brace"),
        pytest.param("x + 100", 'x + "100', 1, id="open a string"),
        pytest.param("x + 100", "do", 1, id="start a block"),
        pytest.param("f100 x", "new = 1\nf100 x", 1, id="add a declaration"),
        pytest.param("f100 x", " f100 x", 1, id="join two"),
        pytest.param("  x + 100", "x + 100", 2, id="split one"),
        pytest.param("module M", "module N", 1, id="change the header"),
        pytest.param("module M", "-- Title\n\nmodule M", 0, id="move everything down"),
        pytest.param("x + 100", "x + 100 -- why", 0, id="add a comment"),
        pytest.param("f100 x =\n  x + 100\n", "", 0, id="delete a declaration"),
        pytest.param("f100 x =\n  x + 100", "{- f100 x =\n  x + 100 -}", 0, id="comment one out"),
        pytest.param("module M", "{-# LANGUAGE MagicHash #-}\nmodule M", COUNT + 1, id="add an extension"),
    ],
)
def test_declarations_parsed(old, new, parsed):
    assert edited(old, new).parsed == parsed


def test_prose_costs_nothing():
    text = "Prose.\n\n> " + TEXT.replace("\n", "\n> ")
    assert edited("Prose", "Longer\nprose", text, literate=True).parsed == 0


WITH_CPP = "#define N 1\n" + TEXT.replace("f50 x", "#if A\nf50 x").replace("f99 x", "#endif\nf99 x")


@pytest.mark.parametrize(
    ("old", "new", "parsed"),
    [
        pytest.param("x + 20", "x * 20", 1, id="before a conditional"),
        pytest.param("x + 70", "x * N", 1, id="under it"),
        pytest.param("x + 98", "x * 98", 1, id="at its end"),
        pytest.param("#if A", "#if B", 0, id="change the condition"),
        pytest.param("f120 x", "#ifdef B\nf120 x", 0, id="open another"),
        pytest.param("f99 x =", "", 2, id="continue what is before it"),
    ],
)
def test_declarations_parsed_under_cpp(old, new, parsed):
    after = source.parse(WITH_CPP.replace(old, new, 1), previous=source.parse(WITH_CPP))
    assert snapshot(after) == snapshot(source.parse(after.text))
    assert after.parsed == parsed


@pytest.mark.parametrize("text", [TEXT, WITH_CPP], ids=["plain", "CPP"])
def test_the_rest_of_the_file_is_not_even_lexed(monkeypatch, text):
    before = source.parse(text)
    lines, read_line = [], Lexer.line
    monkeypatch.setattr(Lexer, "line", lambda *arguments: lines.append(arguments) or read_line(*arguments))
    source.parse(text.replace("x + 150", "x - 150"), previous=before)
    assert 2 <= len(lines) <= 6
