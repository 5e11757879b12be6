"""Generated programs are analysed, then run to refute the claims.

STRICTLENS_GHC_FUNCTIONS sets how many functions to generate, and STRICTLENS_GHC_SEED the first seed.
"""

import os
from functools import partial

import pytest

from strictlens.analysis import analyse
from tests.ghc.claims import combined
from tests.ghc.programs.mutants import MUTANTS, analyse_unsoundly
from tests.ghc.programs.trial import try_program

MODULE_SIZE = 100
FIRST_SEED = int(os.environ.get("STRICTLENS_GHC_SEED", "0"))
MODULES = -(-int(os.environ.get("STRICTLENS_GHC_FUNCTIONS", "600")) // MODULE_SIZE)


@pytest.mark.parametrize(("solver", "modules"), [("demand", MODULES), ("frontiers", max(1, MODULES // 5))])
def test_no_claim_about_a_generated_program_is_false(ghc, solver, modules):
    trial = partial(try_program, ghc, partial(analyse, solver=solver), MODULE_SIZE)
    total = combined(trial, range(FIRST_SEED, FIRST_SEED + modules))
    total.assert_sound()
    # The test says nothing unless many claims are made, about functions that can return.
    assert total.counts["held"] > total.counts["functions"] / 2
    assert total.counts["held"] > 5 * (total.counts["vacuous"] + total.counts["untried"])


@pytest.mark.parametrize("mutant", MUTANTS)
def test_an_unsound_rule_is_caught(ghc, mutant):
    outcome = try_program(ghc, partial(analyse_unsoundly, mutant), MODULE_SIZE, 0)
    with pytest.raises(AssertionError, match="is refuted"):
        outcome.assert_sound()
