"""Claims about callers of the library are tried on GHC's own libraries.

STRICTLENS_GHC_CALLEES is the percentage of the library's functions that are tried, in a sample that
STRICTLENS_GHC_SEED chooses. STRICTLENS_GHC_CALLERS is the number of callers of each kind for each of them.
"""

import os
import random

from strictlens.analysis import analyse
from tests.ghc import library
from tests.ghc.claims import combined, judge, top_level_claims

SHARE = int(os.environ.get("STRICTLENS_GHC_CALLEES", "100" if "STRICTLENS_MODULES" in os.environ else "20"))
SEED = os.environ.get("STRICTLENS_GHC_SEED", "0")
LIMIT = int(os.environ.get("STRICTLENS_GHC_CALLERS", "1"))
BATCH = 2000


def is_tried(name):
    return random.Random(SEED + name).randrange(100) < SHARE and library.is_sampled(name)


def test_no_claim_about_a_caller_of_the_library_is_false(ghc):
    callees = list(library.signatures(ghc, list(filter(is_tried, library.modelled().values()))))
    wrappers = [wrapper for callee in callees for wrapper in library.callers(callee, LIMIT)]

    def try_batch(start):
        batch = enumerate(wrappers[start : start + BATCH], start)
        code = {f"w{number}": one.define(f"w{number}") for number, one in batch}
        report = analyse(library.module_around("".join(code.values()), start))
        claims = top_level_claims(report)
        # GHC need not read the callers about which nothing is claimed, unless one of them has an error.
        if not any(one["severity"] == "error" for one in report["diagnostics"]):
            code = {claim.function: code.get(claim.function, "") for claim in claims}
        return judge(ghc, library.module_around("".join(code.values()), start), report, claims, "library")

    total = combined(try_batch, range(0, len(wrappers), BATCH))
    total.assert_sound()
    assert total.counts["held"] > len(wrappers) / 2
    assert total.counts["held"] > 20 * (total.counts["vacuous"] + total.counts["untried"])
