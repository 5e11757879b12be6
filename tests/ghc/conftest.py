import shutil

import pytest

from tests.ghc.compiler import ROOT, Ghc


@pytest.fixture(scope="session")
def ghc(tmp_path_factory):
    if not shutil.which("ghc"):
        pytest.skip("GHC is not installed")
    return Ghc(tmp_path_factory.mktemp("ghc"), [ROOT / "examples"])
