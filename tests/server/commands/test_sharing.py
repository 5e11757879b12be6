import os
import signal
import sys

import pytest

from strictlens.analysis.facts import Gathered
from strictlens.server.commands import checker, sharing
from strictlens.server.commands.inputs import Finder
from strictlens.server.commands.terminal import Style

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux shares a file among processes")

LONG = 10 * sharing._CHARACTERS_PER_SHARE
LOOP = "t@ :: Int -> [Int] -> Maybe Int\nt@ s [] = Just s\nt@ s (x : xs) = t@ (s + x) xs\n"


def processes(share):
    return Gathered([(share.number, os.getpid())], [])


@pytest.mark.parametrize(("size", "cores", "count"), [(LONG, 3, 3), (LONG, 1, 1), (LONG, 64, 4), (100, 8, 1)])
def test_each_share_has_a_process_and_they_come_back_in_order(size, cores, count):
    numbers, ids = zip(*sharing.shared(processes, size, cores).functions, strict=True)
    assert numbers == tuple(range(count)) and len(set(ids)) == count


@pytest.mark.parametrize("mishap", [lambda: 1 / 0, lambda: os.kill(os.getpid(), signal.SIGKILL)])
def test_the_share_of_a_helper_that_fails_is_done_by_the_first_process(mishap):
    parent = os.getpid()

    def gather(share):
        return processes(share) if os.getpid() == parent else mishap()

    assert sharing.shared(gather, LONG, 2).functions == [(0, parent), (1, parent)]


@pytest.mark.parametrize("format", ["json", "text"])
def test_the_report_is_the_same_on_any_number_of_cores(format, tree, tmp_path, monkeypatch):
    monkeypatch.setattr(sharing, "_CHARACTERS_PER_SHARE", 100)
    tree({"M.hs": "".join(LOOP.replace("@", str(n)) for n in range(7)) + "broken = (\n"})
    options = checker.Options(format, False, "demand", None, False, False, Style(), cache=False)
    (given,) = Finder().inputs([str(tmp_path)])
    alone = checker.Checker(options).check(given)
    assert sorted(alone.severities) == ["error"] + ["warning"] * 7
    assert checker.Checker(options, cores=3).check(given) == alone
