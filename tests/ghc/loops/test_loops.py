"""The verdicts on generated loops are held against the memory that they take when GHC compiles them.

STRICTLENS_GHC_LOOPS sets how many loops to generate, and STRICTLENS_GHC_SEED the first seed.
"""

import os
import shutil
from collections import Counter
from typing import NamedTuple

import pytest

from strictlens.analysis.heap.blame import verdict
from tests.analysis.findings.texts import deep, diagnostics, opened
from tests.ghc.loops.generator import Loop, generate, module
from tests.ghc.loops.measuring import growing

pytestmark = pytest.mark.skipif(not shutil.which("ghc"), reason="GHC is not installed")

FIRST_SEED = int(os.environ.get("STRICTLENS_GHC_SEED", "0"))
COUNT = int(os.environ.get("STRICTLENS_GHC_LOOPS", "30"))
LEVELS = ("-O", "-O0")


class Trial(NamedTuple):
    loop: Loop
    verdict: str
    warnings: list[str]
    grows_at: tuple[str, ...]

    def __str__(self):
        return f"-- {self.verdict}; grows at {self.grows_at}; {self.warnings}\n{self.loop.text}"


@deep
def judged(loop):
    document = opened(module([loop]))
    found = diagnostics(document)
    assert not [one for one in found if one.severity == "error" or one.code == "internal-fault"], loop.text
    warnings = [one.message for one in found if one.severity == "warning"]
    return verdict(document.module.entity("value", loop.name)), warnings


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    loops, folder = [generate(FIRST_SEED + n) for n in range(COUNT)], tmp_path_factory.mktemp("loops")
    grown = {level: growing(folder / level, loops, level) for level in LEVELS}
    found = [
        Trial(loop, *judged(loop), tuple(level for level in LEVELS if loop.name in grown[level]))
        for loop in loops
    ]
    counts = Counter((one.grows_at, one.verdict, "warned" if one.warnings else "quiet") for one in found)
    print(*sorted(counts.items()), sep="\n")
    return found


def assert_none(trials):
    assert not trials, "\n".join(map(str, trials))


def test_a_loop_that_is_flat_at_both_levels_is_not_said_to_leak(trials):
    flat = [one for one in trials if not one.grows_at]
    assert len(flat) > COUNT / 5
    assert_none([one for one in flat if one.warnings or one.verdict == "leaks"])


def test_a_loop_that_grows_at_both_levels_is_not_said_to_be_flat(trials):
    assert sum(one.verdict == "flat" for one in trials) > COUNT / 10
    assert_none([one for one in trials if one.grows_at == LEVELS and one.verdict == "flat"])


def test_most_loops_that_grow_when_optimised_get_a_warning(trials):
    leaking = [one for one in trials if "-O" in one.grows_at]
    assert len(leaking) > COUNT / 10
    missed = [one for one in leaking if not one.warnings]
    assert len(missed) < len(leaking) / 2, "\n".join(map(str, missed))
