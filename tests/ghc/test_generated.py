"""Generated programs are analysed, then run to refute the claims.

STRICTLENS_GHC_FUNCTIONS sets how many functions to generate, and STRICTLENS_GHC_SEED the first seed.
"""

import os

import pytest

from strictlens.analysis import analyse
from tests.ghc.claims import Outcome
from tests.ghc.programs.trial import try_program

MODULE_SIZE = 100
FIRST_SEED = int(os.environ.get("STRICTLENS_GHC_SEED", "0"))
MODULES = -(-int(os.environ.get("STRICTLENS_GHC_FUNCTIONS", "600")) // MODULE_SIZE)


@pytest.mark.parametrize(("solver", "modules"), [("demand", MODULES), ("frontiers", max(1, MODULES // 6))])
def test_no_claim_about_a_generated_program_is_false(ghc, solver, modules):
    total = Outcome()
    for seed in range(FIRST_SEED, FIRST_SEED + modules):
        total.add(try_program(ghc, seed, MODULE_SIZE, lambda source: analyse(source, solver=solver)))
    total.assert_sound()
    # The test says nothing unless many claims are made, about functions that can return.
    assert total.counts["held"] > total.counts["functions"] / 2
    assert total.counts["held"] > 5 * (total.counts["vacuous"] + total.counts["untried"])
