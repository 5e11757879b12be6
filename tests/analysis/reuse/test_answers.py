"""Answers that are carried over an edit, or over a restart, are those of a fresh analysis."""

import os
from pathlib import Path
from random import Random

import pytest

from strictlens.analysis.api import Analysis, run_deep
from strictlens.analysis.facts import Source, Span
from strictlens.analysis.findings import gather
from tests.analysis.reports import CASES
from tests.analysis.test_edits import history

TEXTS = [*CASES, *sorted((Path(__file__).parents[3] / "examples").glob("*.hs"))]
SEQUENCES = int(os.environ.get("STRICTLENS_EDITS", len(TEXTS)))
MODULE = """\
module Main (leaf, caller, other) where
leaf :: Int -> Int
leaf x = x + 1
caller :: Int -> Int
caller y = leaf y
other :: Int -> Int
other z = z * 2
"""


class Memory(dict):
    put = dict.__setitem__


def answers(file):
    return run_deep(lambda: [(file.functions(one), file.gather(one, {})) for one in file.definitions()])


def fresh(text, find=None):
    return answers(Analysis(find).open(Source("Main", text)))


@pytest.fixture
def gathered(monkeypatch):
    """The names of the definitions that are analysed."""
    names, real = [], gather.gather
    monkeypatch.setattr(
        gather, "gather", lambda file, one, *rest: names.append(one.name) or real(file, one, *rest)
    )
    return names


@pytest.mark.parametrize("seed", range(SEQUENCES))
def test_any_edits(seed):
    analysis = Analysis()
    for text in history(Random(seed + 100), TEXTS[seed % len(TEXTS)].read_text(encoding="utf-8")):
        assert answers(analysis.open(Source("Main", text))) == fresh(text), text


def test_an_edit_redoes_only_its_definition_and_those_that_use_it(gathered):
    analysis, edited = Analysis(), MODULE.replace("x + 1", "100 + 1")
    expected = fresh(edited)
    answers(analysis.open(Source("Main", MODULE)))
    gathered.clear()
    assert answers(analysis.open(Source("Main", edited))) == expected
    assert gathered == ["leaf", "caller"]


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        ("plus = (+)\nf x = plus x x\ng = 1\nh = 2\nuse = plus (1 :: Int) 1\n", "Int", "Double"),
        (
            "f x = x + True\ninstance Num Bool where a + _ = h a\ng = 1\nh a = a\nk = 1\n",
            "h a = a",
            "h a = True",
        ),
        ("a = 1\nf x = not x\ng = 1\nh = 2\nk y = y\n", "k y = y", "not y = True"),
        ("a = 1\nb = 2\n-- strictlens: strict in x\nf x y = y\n", "in x", "in y"),
    ],
)
def test_an_edit_reaches_what_does_not_mention_it(text, old, new):
    analysis = Analysis()
    before = answers(analysis.open(Source("Main", text)))
    after = answers(analysis.open(Source("Main", text.replace(old, new))))
    assert before != after == fresh(text.replace(old, new))


def test_kept_answers_serve_a_new_process_until_an_import_changes(gathered):
    modules = {"Middle": "module Middle (g) where\nimport Deep\n", "Deep": "module Deep where\ng x = not x\n"}
    text, store = "import Middle\nf x = g x\n", Memory()

    def find(_importer, _name, name):
        return Source(name, modules[name]) if name in modules else None

    def restarted():
        gathered.clear()
        file = Analysis(find).open(Source("Main", text))
        file.recall(store)
        found = answers(file)
        file.keep(store)
        return found

    first = restarted()
    assert (restarted(), gathered) == (first, [])
    modules["Deep"] = modules["Deep"].replace("not x", "True")
    assert first != restarted() == fresh(text, find)


def test_recalled_answers_follow_an_import_that_was_never_parsed():
    modules, store = {"Other": "module Other where\ng x = not x\n"}, Memory()
    source = Source("Main", "import Other\nf x = g x\n")

    def find(_importer, _name, name):
        return Source(name, modules[name]) if name in modules else None

    first = Analysis(find).open(source)
    first.recall(store)
    before = answers(first)
    first.keep(store)
    analysis = Analysis(find)
    file = analysis.open(source)
    file.recall(store)
    modules["Other"] = "module Other where\ng x = True\n"
    analysis.refresh()
    assert before != answers(file) == fresh(source.text, find)


def test_a_text_with_kept_answers_is_first_parsed_when_it_is_edited():
    source, store, edited = Source("Main", MODULE), Memory(), MODULE.replace("x + 1", "100 + 1")
    first = Analysis().open(source, store)
    before = answers(first)
    first.keep(store)
    analysis = Analysis()
    file = analysis.open(source, store)
    assert (answers(file), analysis.work["parsed"]) == (before, 0)
    assert [one.name for one in file.definitions(Span(len(MODULE) - 3, len(MODULE)))] == ["other"]
    assert answers(analysis.open(Source("Main", edited))) == fresh(edited)
