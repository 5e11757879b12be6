import os
import sys
import weakref
from itertools import count

import pytest

from strictlens.analysis import workspace
from strictlens.analysis.engine.memory import Limit
from strictlens.server.commands import checker, pool
from strictlens.server.commands.inputs import Finder
from strictlens.server.commands.terminal import Style

SHARED = "module Shared where\n" + "".join(f"f{n} x = x + {n}\n" for n in range(50))
OPTIONS = checker.Options("json", False, "demand", None, False, False, Style(), cache=False)


@pytest.fixture
def inputs(tree, tmp_path):
    tree({"Shared.hs": SHARED} | {f"M{n}.hs": f"import Shared\ng y = f{n} y\n" for n in range(40)})
    return Finder().inputs([str(tmp_path)])


def test_a_module_that_many_import_is_parsed_once(inputs):
    one = checker.Checker(OPTIONS)
    assert not any(one.check(given).trouble for given in inputs)
    assert one._analysis.work["parsed"] == 51 + 2 * 40


def test_dropping_results_to_bound_memory_changes_no_answer(inputs, monkeypatch):
    alone = [checker.Checker(OPTIONS).check(given) for given in inputs[:4]]
    monkeypatch.setattr(workspace, "FULL", Limit(0, 0))
    monkeypatch.setattr(workspace, "_WORK_BETWEEN_LOOKS", 0)
    sizes = count(1)
    monkeypatch.setattr(sys, "getallocatedblocks", lambda: 2 ** next(sizes))
    one = checker.Checker(OPTIONS)
    assert list(map(one.check, inputs[:4])) == alone
    assert one._analysis.work["parsed"] >= 4 * (51 + 2)


def test_making_room_within_a_file_frees_the_file_s_own_results(inputs, monkeypatch):
    make_room, is_freed = workspace.Workspace.make_room, []

    def watched(self):
        results = weakref.ref(self._database)
        make_room(self)
        is_freed.append(results() is None)

    monkeypatch.setattr(workspace.Workspace, "is_full", lambda _: len(is_freed) < 2)
    monkeypatch.setattr(workspace.Workspace, "make_room", watched)
    assert not checker.Checker(OPTIONS).check(inputs[-1]).trouble
    assert is_freed == [True, True]


@pytest.mark.skipif(sys.platform != "linux", reason="a worker sees the patches only if it is forked")
@pytest.mark.parametrize(
    ("limit", "workers"), [(Limit(0, 10**6), 1), (Limit(10**12, 1), 1), (Limit(1, 1), 3)]
)
def test_a_worker_that_is_nearly_full_makes_way_for_a_fresh_one(inputs, monkeypatch, limit, workers):
    monkeypatch.setattr(pool, "NEARLY_FULL", limit)
    monkeypatch.setattr(checker.Checker, "check", lambda _, given: checker.Outcome(given.path, os.getpid()))
    outcomes = list(pool.outcomes(inputs[:3], OPTIONS, 1))
    assert [one.path for one in outcomes] == [one.path for one in inputs[:3]]
    assert len({one.output for one in outcomes}) == workers


def test_a_fault_costs_one_file_only(inputs, monkeypatch, caplog):
    one = checker.Checker(OPTIONS)
    with monkeypatch.context() as patch:
        patch.setattr(checker.File, "gather_all", lambda *_: 1 / 0)
        assert one.check(inputs[0]).trouble == "strictlens failed on this file (ZeroDivisionError)"
    assert "ZeroDivisionError" in caplog.text
    assert one.check(inputs[1]) == checker.Checker(OPTIONS).check(inputs[1])


def test_json_tries_no_fix_that_its_messages_do_not_need(tree, tmp_path):
    tree({"M.hs": "go :: Int -> [Int] -> Int\ngo s [] = s\ngo s (x : xs) = go (s + x) xs\n"})
    (given,) = Finder().inputs([str(tmp_path)])
    checkers = [checker.Checker(OPTIONS._replace(format=one, cache=True)) for one in ("json", "text")]
    plain, shown = [one.check(given) for one in checkers]
    assert plain.severities == shown.severities == ("hint",) and "fix: Add a bang" in shown.output
    assert [one._analysis.work["typed"] for one in checkers] == [1, 2]
