"""Claims about callers of the standard library are tried on GHC's own libraries.

STRICTLENS_GHC_CALLERS sets how many callers of each kind are sampled for each function.
"""

import os

from strictlens.analysis import analyse
from tests.ghc import library
from tests.ghc.claims import combined, judge, top_level_claims

LIMIT = int(os.environ.get("STRICTLENS_GHC_CALLERS", "1"))
BATCH = 1000


def test_no_claim_about_a_caller_of_the_library_is_false(ghc):
    callees = list(library.signatures(ghc, library.MODULES))
    wrappers = [wrapper for callee in callees for wrapper in library.callers(callee, LIMIT)]

    def try_batch(start):
        batch = enumerate(wrappers[start : start + BATCH], start)
        source = library.header(library.MODULES, start) + "".join(
            one.define(f"w{number}") for number, one in batch
        )
        report = analyse(source)
        return judge(ghc, source, report, top_level_claims(report), "library")

    total = combined(try_batch, range(0, len(wrappers), BATCH))
    total.assert_sound()
    assert total.counts["held"] > len(wrappers) / 2
    assert total.counts["held"] > 20 * (total.counts["vacuous"] + total.counts["untried"])
