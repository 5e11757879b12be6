"""Finished frontiers are kept by content. Counts show what was solved again."""

import itertools

import pytest

from strictlens.analysis.engine.queries import Interrupted
from strictlens.analysis.whole import functional
from tests.analysis.whole.opened import PAPERS, Opened

TEXT = """
step :: Int -> Int -> Int
step a b = a + b

total :: Int -> [Int] -> Int
total acc [] = acc
total acc (x : xs) = total (step acc x) xs

size :: [a] -> Int
size [] = 0
size (_ : xs) = 1 + size xs
"""


@pytest.fixture
def saved():
    opened = Opened(TEXT)
    assert opened.work(opened.check)["solved"] == 3
    return opened


@pytest.mark.parametrize(
    ("old", "new", "solved"),
    [
        ("", "", 0),
        ("\nstep ::", "\n-- Moves everything down.\n\nstep ::", 0),
        ("size [] = 0", "size [] = 1", 1),
        # The meaning of `step` is the same, so its caller stands.
        ("a + b", "b * a", 1),
        ("a + b", "a", 2),
    ],
)
def test_an_edit_solves_only_what_it_changes(saved, old, new, solved):
    saved.edit(TEXT.replace(old, new))
    assert saved.work(saved.check)["solved"] == solved
    fresh = Opened(saved.text)
    assert saved.check() == fresh.check()
    assert saved.explained("total", "as_json") == fresh.explained("total", "as_json")


def test_a_hover_uses_what_saving_found(saved):
    assert saved.work(lambda: saved.hovered("total ::"))["solved"] == 0


def test_a_hover_reads_only_what_its_function_reaches(monkeypatch):
    read, lowered = set(), functional.lowered
    monkeypatch.setattr(functional, "lowered", lambda entity: read.add(entity.name) or lowered(entity))
    Opened(TEXT).hovered("total ::")
    assert read == {"total", "step"}


def test_callers_use_a_finished_frontier():
    text = TEXT + "pick :: Bool -> Int -> Int -> Int\npick c x y = if c then step x y else x\n"
    alone, after = Opened(text), Opened(text)
    after.explained("step")
    assert alone.work(lambda: alone.explained("pick"))["reused"] == 0
    assert after.work(lambda: after.explained("pick"))["reused"] > 0
    assert alone.explained("pick") == after.explained("pick")


def test_a_larger_budget_is_not_answered_from_a_smaller(saved):
    assert saved.explained("size", "as_json", budget=1)["status"] == "bounded"
    assert saved.explained("size", "as_json")["status"] == "exact"


def test_an_edit_that_closes_a_cycle_is_seen():
    text = "f, g :: Int -> Int -> Int\nf x y = if x > 0 then g x y else y\ng x y = x\n"
    opened = Opened(text)
    opened.check()
    opened.edit(text.replace("g x y = x", "g x y = f (x - 1) y"))
    assert opened.check() == Opened(opened.text).check()
    assert [row["result"] for row in opened.explained("f", "as_json")["table"]] == [
        "bot",
        "bot",
        "bot",
        "top",
    ]


def test_cancelling_anywhere_leaves_the_caches_right():
    opened, cancelled = Opened(PAPERS), 0
    for fuse in itertools.count(10, 7):
        polls = itertools.count()

        def poll(fuse=fuse, polls=polls):
            if next(polls) == fuse:
                raise Interrupted

        opened.workspace.poll = poll
        try:
            gathered = opened.check()
            break
        except Interrupted:
            cancelled += 1
    assert cancelled > 20
    assert gathered == Opened(PAPERS).check()
