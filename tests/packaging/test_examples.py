import shutil
import subprocess
from pathlib import Path

import pytest


@pytest.mark.skipif(not shutil.which("ghc"), reason="GHC is not installed")
def test_ghc_accepts_the_tour():
    sources = sorted((Path(__file__).parents[2] / "examples").glob("*.hs"))
    done = subprocess.run(["ghc", "-fno-code", "-Werror", *sources], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
