"""Generated actions are analysed, then run to refute the claims.

STRICTLENS_GHC_ACTIONS sets how many functions to generate, and STRICTLENS_GHC_SEED the first seed.
"""

import os
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from unittest.mock import patch

import pytest

from strictlens.analysis import analyse
from strictlens.analysis.modules import library
from tests.ghc.actions.programs import INSTANCES, generate, generate_around, module_of
from tests.ghc.claims import combined

MODULE_SIZE = 100
FIRST_SEED = int(os.environ.get("STRICTLENS_GHC_SEED", "0"))
MODULES = -(-int(os.environ.get("STRICTLENS_GHC_ACTIONS", "100")) // MODULE_SIZE)

# A line of a model, and an unsound one to put in its place.
MUTANTS = {
    "catch": ("catch action handler = action `orIO` handler anything", "catch action _ = whenRun action"),
    "forkIO": ("forkIO action = spawn action `thenIO`", "forkIO action = action `thenIO`"),
}


def try_program(runner, seed):
    subjects = generate(seed, MODULE_SIZE)
    source = module_of(subjects)
    return runner.judge(source, subjects, analyse(source), INSTANCES)


def test_no_claim_about_a_generated_action_is_false(runner):
    total = combined(lambda seed: try_program(runner, seed), range(FIRST_SEED, FIRST_SEED + MODULES))
    total.assert_sound()
    # The test says nothing unless many claims are made, about actions that can return.
    assert total.counts["when run"] > total.counts["functions"] / 5
    assert total.counts["held"] > 5 * total.counts["vacuous"]


def analyse_unsoundly(mutant, source):
    sound = library.library_files
    with patch.object(
        library, "library_files", lambda name: [one.replace(*MUTANTS[mutant]) for one in sound(name)]
    ):
        return analyse(source)


@pytest.mark.parametrize("mutant", MUTANTS)
def test_an_unsound_model_is_caught(runner, mutant):
    subjects = generate_around(mutant, 12)
    source = module_of(subjects)
    # In a process of its own, because the library's compiled code outlives an analysis.
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        report = pool.submit(analyse_unsoundly, mutant, source).result()
    with pytest.raises(AssertionError, match="is refuted"):
        runner.judge(source, subjects, report, INSTANCES).assert_sound()
