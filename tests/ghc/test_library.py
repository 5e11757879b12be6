"""Claims about callers of the standard library are tried on GHC's own libraries.

STRICTLENS_GHC_CALLERS sets how many callers of each kind are sampled for each function.
"""

import os

from strictlens.analysis import analyse
from tests.ghc import library
from tests.ghc.claims import Outcome, judge, top_level_claims

LIMIT = int(os.environ.get("STRICTLENS_GHC_CALLERS", "1"))
BATCH = 800


def test_no_claim_about_a_caller_of_the_library_is_false(ghc):
    modules = library.modules()
    functions = list(library.signatures(ghc, modules))
    wrappers = [wrapper for callee, types in functions for wrapper in library.callers(callee, types, LIMIT)]
    total = Outcome()
    for start in range(0, len(wrappers), BATCH):
        batch = enumerate(wrappers[start : start + BATCH], start)
        source = library.header(modules, start) + "".join(
            wrapper.define(f"w{number}") for number, wrapper in batch
        )
        report = analyse(source)
        total.add(judge(ghc, source, report, top_level_claims(report), "library"))
    total.assert_sound()
    assert total.counts["held"] > len(wrappers) / 2
