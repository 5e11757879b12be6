"""Findings while the text changes, and on texts of awkward size."""

import random

import pytest

from strictlens.analysis.api import Analysis, Definition
from strictlens.analysis.explain.why import why
from strictlens.analysis.facts import Source, Span
from strictlens.analysis.findings.rules import findings, fixes_at
from strictlens.analysis.heap.runner import Runner
from strictlens.analysis.heap.search import search
from strictlens.analysis.workspace import Workspace
from tests.analysis.findings.texts import case, deep, diagnostics, opened


@pytest.mark.parametrize("name", ["Leaks", "Hangs"])
@deep
def test_the_history_of_edits_and_questions_makes_no_difference(name):
    chance, workspace, lines = random.Random(6), Workspace(), case(name).splitlines(keepends=True)
    for _ in range(3):
        del lines[chance.randrange(12, len(lines))]
        text = "".join(lines)
        document = workspace.open(Source("Test.hs", text))
        for offset in chance.sample(range(len(text)), 15):
            why(document, offset)
            fixes_at(document, Span(offset, offset))
        found = diagnostics(document)
        assert found == diagnostics(opened(text))
        assert "internal-fault" not in [one.code for one in found]


@deep
def test_an_edit_runs_only_the_loop_that_changed(monkeypatch):
    workspace, text, searched = Workspace(), case("Hints"), set()
    for definition in workspace.open(Source("Test.hs", text)).definitions():
        search(definition)
    start = Runner.__init__

    def counting(self, program, *focus):
        searched.add(program.entity.name)
        start(self, program, *focus)

    document = workspace.open(Source("Test.hs", text.replace("(acc + i * x)", "(acc + i * x + 1)")))
    monkeypatch.setattr(Runner, "__init__", counting)
    for definition in document.definitions():
        search(definition)
    assert searched == {"weighted"}


@deep
def test_ordinary_recursion_asks_the_machine_nothing():
    document = opened("size :: [a] -> Int\nsize [] = 0\nsize (_ : xs) = 1 + size xs\n")
    (definition,) = document.definitions()
    document.functions(definition)
    before = dict(document.workspace.work)
    assert findings(document, definition) == []
    assert document.workspace.work == before


@deep
def test_a_long_round_is_still_followed():
    statements = "  print n\n" * 40
    text = (
        f"f :: Int -> Int -> IO Int\nf acc 0 = return acc\nf acc n = do\n{statements}  f (acc + n) (n - 1)\n"
    )
    assert [one.code for one in diagnostics(opened(text))] == ["lazy-accumulator"]


@deep
def test_a_round_with_too_many_ways_through_is_given_up():
    names = [f"b{i}" for i in range(40)]
    tests = "".join(f"(if {name} then x else acc) `seq` " for name in names)
    text = f"f acc {' '.join(names)} (x : xs) = {tests}f (acc + x) {' '.join(names)} xs\n"
    assert diagnostics(opened(text)) == []


@deep
def test_a_loop_is_silent_where_an_unknown_name_may_evaluate_its_accumulator():
    loop = "import M (g)\nf :: Int -> [Int] -> Maybe Int\nf a [] = %s\nf a (x : xs) | %s = f (%s) xs\n"

    def severities(*parts):
        return [one.severity for one in diagnostics(opened(loop % parts)) if one.code == "lazy-accumulator"]

    assert severities("Just a", "g x", "a + x") == ["warning"]
    assert severities("Just a", "g a", "a + x") == []
    assert severities("Just a", "True", "g a x") == ["hint"]
    assert severities("g a", "True", "a + x") == ["hint"]


@deep
def test_a_step_function_of_another_module_is_followed_but_not_edited():
    step = Source(
        "Step.hs", "module Step where\nstep :: (Int, Int) -> Int -> (Int, Int)\nstep (s, c) x = (s + x, c)\n"
    )
    text = "import Data.List\nimport Step\nf :: [Int] -> (Int, Int)\nf = foldl' step (0, 0)\n"
    (found,) = diagnostics(
        Workspace(lambda _, __, name: step if name == "Step" else None).open(Source("A", text))
    )
    assert (found.code, found.fixes) == ("lazy-accumulator", ())
    assert [text[slice(*note.span)] for note in found.notes] == ["step", "foldl'"]


@deep
def test_a_strict_local_loop_is_judged_without_running_what_it_calls():
    def runs(count):
        loop = "  where\n    go n [] = n\n    go n (y : ys) = go (n + y) ys\n"
        stages = [
            f"f{n} :: [Int] -> Int\nf{n} xs = go 0 xs + f{n - 1} xs\n{loop}" for n in range(1, count + 1)
        ]
        document = opened("module M where\nf0 = length\n" + "".join(stages))
        assert [one.severity for one in diagnostics(document)] == ["hint"] * count
        return document.workspace.work["runs"]

    assert runs(8) == 8 * runs(1)


@deep
def test_an_edit_to_a_noinline_pragma_is_seen():
    text = "a = 1\n{-# %s total #-}\nb = 2\ntotal :: Num a => a -> [a] -> a\ntotal s [] = s\n"
    text += "total s (x : xs) = total (s + x) xs\nmain = getLine >>= print . total 0 . map fromEnum\n"
    analysis, total = Analysis(), Definition("value", "total", None)
    for pragma, severity in [("INLINE", "hint"), ("NOINLINE", "warning"), ("INLINE", "hint")]:
        file = analysis.open(Source("Test.hs", text % pragma))
        assert [one.severity for one in file.gather(total, {}).diagnostics] == [severity]
