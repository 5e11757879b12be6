"""Claims about the library's actions are tried on GHC's own libraries.

STRICTLENS_GHC_CALLERS sets in how many monads besides IO each function is tried. Unset, it is one, and
only every fourth of the wrappers is tried.
"""

import os

from strictlens.analysis import analyse
from tests.ghc.actions import wrappers


def test_no_claim_about_an_action_of_the_library_is_false(runner):
    monads = int(os.environ.get("STRICTLENS_GHC_CALLERS", "0"))
    subjects = wrappers.subjects(monads) if monads else wrappers.subjects(1)[::4]
    source = wrappers.HEADER + "".join(f"\n{one.definition}" for one in subjects)
    outcome = runner.judge(source, subjects, analyse(source))
    outcome.assert_sound()
    assert outcome.counts["when run"] > len(subjects) / 2
    assert outcome.counts["held"] > 10 * outcome.counts["vacuous"]
