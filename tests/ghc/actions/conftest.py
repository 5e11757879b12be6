import shutil

import pytest

from tests.ghc.actions.runner import Runner


@pytest.fixture(scope="session")
def runner(tmp_path_factory):
    if not shutil.which("ghc"):
        pytest.skip("GHC is not installed")
    return Runner(tmp_path_factory.mktemp("runs"))
