import pytest

from tests.server.lsp.editor import INSTRUMENTED, Editor


@pytest.fixture
def fresh():
    """A server of the test's own, not yet initialized."""
    with Editor() as editor:
        yield editor


@pytest.fixture
def uninitialized():
    with Editor(INSTRUMENTED) as editor:
        yield editor


@pytest.fixture
def instrumented(uninitialized):
    uninitialized.initialize()
    return uninitialized


@pytest.fixture
def stalling(instrumented):
    """For tests that use its stalls and not its faults, so it must log nothing."""
    yield instrumented
    assert instrumented.log() == ""


@pytest.fixture(scope="session")
def _shared():
    with Editor() as editor:
        editor.initialize()
        yield editor


@pytest.fixture
def editor(_shared):
    """One server for all the tests that need no other, since starting it takes longer than they do."""
    logged = len(_shared.log())
    yield _shared
    _shared.reset()
    assert _shared.log()[logged:] == ""


@pytest.fixture
def uri(tmp_path):
    return (tmp_path / "Main.hs").as_uri()


@pytest.fixture(scope="session")
def long_module():
    return "".join(
        f"f{n} :: Int -> [Int] -> Int\nf{n} k xs = case xs of [] -> k; x : r -> x * f{n} {n} r\n"
        for n in range(600)
    )
