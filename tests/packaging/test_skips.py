import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("ci", "tally"), [("", "2 skipped, 1 xfailed"), ("true", "1 failed, 1 xfailed, 1 error")]
)
def test_a_skip_fails_only_in_ci(tmp_path, ci, tally):
    shutil.copy(Path(__file__).parents[1] / "conftest.py", tmp_path)
    (tmp_path / "test_module.py").write_text("import pytest\npytest.importorskip('absent_tool')\n")
    (tmp_path / "test_functions.py").write_text(
        "import pytest\ndef test_a(): pytest.skip('no ghc')\n@pytest.mark.xfail\ndef test_b(): assert False\n"
    )
    command = [sys.executable, "-m", "pytest", "--continue-on-collection-errors"]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | {"CI": ci}, capture_output=True, text=True)
    assert tally in done.stdout.splitlines()[-1]
