"""Claims about the examples and the cases."""

import pytest

from strictlens.analysis import analyse
from tests.ghc.claims import judge, top_level_claims
from tests.ghc.compiler import ROOT

FILES = [
    path
    for folder in ("examples", "tests/cases", "tests/ghc/traps")
    for path in (ROOT / folder).rglob("*.hs")
]


@pytest.mark.parametrize("path", sorted(FILES), ids=lambda path: str(path.relative_to(ROOT)))
def test_no_claim_about_a_file_is_false(ghc, path):
    source = path.read_text(encoding="utf-8")
    report = analyse(source)
    outcome = judge(ghc, source, report, top_level_claims(report), path.name)
    outcome.assert_sound()
    assert outcome.counts["held"]
