"""The cache on disk only ever saves time."""

import os
import signal
import subprocess
import sys

import pytest

from strictlens.server.cache import DiskStore
from strictlens.server.commands.checker import Checker, Options
from strictlens.server.commands.inputs import Finder
from strictlens.server.commands.terminal import Style

PROJECT = {
    "demo.cabal": "name: demo\nversion: 0\nlibrary\n  hs-source-dirs: src\n  include-dirs: include\n"
    "  exposed-modules: Top, Middle, Deep\n  build-depends: base\n  default-extensions: CPP\n",
    "include/pick.h": "#define PICK(a, b) a\n",
    "src/Top.hs": 'module Top where\nimport Middle\n#include "pick.h"\n'
    "f :: Bool -> Bool\nf x = g x\nh :: Int -> Int -> Int\nh x y = PICK(x, y)\n",
    "src/Middle.hs": "module Middle (g) where\nimport Deep\n",
    "src/Deep.hs": "module Deep where\ng :: Bool -> Bool\ng x = not x\n",
    "strictlens.toml": "# Nothing yet.\n",
}


@pytest.fixture
def shelves(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return tmp_path / "cache" / "strictlens" / "results"


def entries(shelves):
    return sorted(shelves.glob("*/*"))


def checked(folder, cache=True):
    """The output, and whether anything was analysed for it."""
    checker = Checker(Options("json", False, "demand", None, False, False, Style.of(sys.stdout), cache=cache))
    outcome = checker.check(Finder().named(str(folder / "src" / "Top.hs")))
    assert outcome.trouble is None
    return outcome.output, checker._analysis.work.total() > 0


@pytest.mark.parametrize(
    ("path", "old", "new"),
    [
        ("src/Top.hs", "g x", "True"),
        ("src/Deep.hs", "not x", "True"),
        ("src/Middle.hs", "import Deep", "g _ = True"),
        ("include/pick.h", ") a", ") b"),
        ("demo.cabal", "CPP", "CPP, Strict"),
        ("strictlens.toml", "# Nothing yet.", '[severity]\nstrict-arguments = "hint"'),
        ("strictlens.toml", "# Nothing yet.", "[budget]\ndemand = 1"),
    ],
)
def test_cached_and_fresh_answers_are_equal_after_a_change(tree, tmp_path, shelves, path, old, new):
    tree(PROJECT)
    before, _ = checked(tmp_path)
    assert checked(tmp_path) == (before, False)
    tree({path: PROJECT[path].replace(old, new)})
    assert checked(tmp_path) == checked(tmp_path, cache=False) != (before, True)


def test_the_switch_stores_nothing(tree, tmp_path, shelves):
    tree(PROJECT)
    checked(tmp_path, cache=False)
    assert entries(shelves) == []


@pytest.mark.parametrize("damage", [lambda data: data[:-9], lambda data: b"", lambda data: data[::-1]])
def test_a_damaged_entry_is_a_miss(tree, tmp_path, shelves, damage):
    tree(PROJECT)
    first = checked(tmp_path)
    for entry in entries(shelves):
        entry.write_bytes(damage(entry.read_bytes()))
    assert checked(tmp_path) == first


def test_a_kill_in_mid_write_leaves_the_old_entry(shelves):
    DiskStore().put("key", "old")
    script = (
        "import os, signal\nfrom strictlens.server.cache import DiskStore\n"
        "os.replace = lambda draft, _: (os.truncate(draft, 20), os.kill(os.getpid(), signal.SIGKILL))\n"
        "DiskStore().put('key', 'new' * 1000)"
    )
    assert subprocess.run([sys.executable, "-P", "-c", script]).returncode == -signal.SIGKILL
    assert (len(entries(shelves)), DiskStore().get("key")) == (2, "old")


def test_the_size_is_bounded_and_what_is_in_use_stays(shelves):
    store = DiskStore(most_bytes=160_000)
    store.put("kept", "value")
    for number in range(600):
        for entry in entries(shelves) if number % 20 == 0 else ():
            os.utime(entry, (0, entry.stat().st_mtime - 1))
        store.put(str(number), "x" * 1000)
        assert store.get("kept") == "value"
    assert 80_000 < sum(entry.stat().st_size for entry in entries(shelves)) <= 160_000
