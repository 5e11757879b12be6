"""Real GHC shows that the findings are right and that the fixes work."""

import subprocess

import pytest

from strictlens.analysis.engine.thread import run_deep
from tests.analysis.findings.programs import Program, needs_ghc
from tests.analysis.findings.texts import applied, case, diagnostics, opened

pytestmark = needs_ghc

SMALL, LARGE = 10_000, 150_000
# In bytes for each further element. A thunk takes at least 16, and a collection may miss half a chain.
GROWS, FLAT = 6, 0.5


def measured(program):
    """For each call: what it prints, and how fast its heap grows."""
    found = {}
    for name in program.names:
        (_, small), (printed, large) = program.run(name, SMALL), program.run(name, LARGE)
        found[name] = printed, (large - small) / (LARGE - SMALL)
    return found


def fixed(text, choice):
    found = run_deep(lambda: diagnostics(opened(text)))
    return applied(text, [one.fixes[choice] for one in found if one.fixes])


def growing(measures, above):
    return {name for name, (_, growth) in measures.items() if growth > above}


@pytest.mark.parametrize(("module", "optimisation"), [("Leaks", "-O"), ("Hints", "-O0")])
def test_the_heap_grows_before_each_fix_and_is_flat_after_it(tmp_path, module, optimisation):
    text = case(module)
    before = measured(Program(tmp_path / "before", module, text, optimisation))
    assert growing(before, GROWS) == before.keys()
    for number, changed in enumerate(dict.fromkeys([fixed(text, 0), fixed(text, -1)])):
        after = measured(Program(tmp_path / f"after{number}", module, changed, "-O0"))
        assert growing(after, FLAT) == set()
        assert {name: one[0] for name, one in after.items()} == {name: one[0] for name, one in before.items()}


@pytest.mark.parametrize(("module", "optimisation"), [("Hints", "-O"), ("LookAlikes", "-O0")])
def test_what_gets_no_warning_does_not_leak(tmp_path, module, optimisation):
    measures = measured(Program(tmp_path / "program", module, case(module), optimisation))
    assert measures and growing(measures, FLAT) == set()


def test_what_never_returns_does_not(tmp_path):
    control = "\n-- run returns: size (take 1000 (from 1))\n"
    program = Program(tmp_path / "program", "Hangs", case("Hangs") + control, "-O0")

    def is_stopped(name, seconds):
        try:
            printed, _ = program.run(name, 1, allowance=20_000_000, seconds=seconds)
        except subprocess.TimeoutExpired:
            return True  # a loop that allocates nothing
        return printed in (["allocation limit exceeded"], ["<<loop>>"])

    assert not is_stopped("returns", seconds=120)
    assert [name for name in program.names[:-1] if not is_stopped(name, seconds=2)] == []
