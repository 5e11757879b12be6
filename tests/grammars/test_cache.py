"""The parser's tables and the library's trees are kept on disk, which only ever saves time."""

import os
import shutil
from pathlib import Path

import pytest

from strictlens.grammars import cache


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return tmp_path / "strictlens"


def test_a_result_is_built_once_for_each_key(folder):
    assert cache.cached("name", "a", lambda: 1) == 1
    assert cache.cached("name", "a", lambda: 2) == 1
    assert cache.cached("name", "b", lambda: 3) == 3


def test_a_damaged_entry_is_built_again(folder):
    cache.cached("name", "a", lambda: "first")
    (entry,) = folder.iterdir()
    entry.write_bytes(entry.read_bytes().replace(b"first", b"worst"))
    assert cache.cached("name", "a", lambda: "second") == "second"


def test_old_entries_are_dropped(folder):
    for key in "abcdefgh":
        cache.cached("name", key, list)
    assert len(list(folder.iterdir())) == 4


def test_a_folder_that_cannot_be_made_does_no_harm(folder):
    folder.touch()
    assert cache.cached("name", "a", lambda: 1) == 1


def test_a_folder_that_others_can_write_to_is_not_read(folder):
    cache.cached("name", "a", lambda: 1)
    folder.chmod(0o777)
    assert cache.cached("name", "a", lambda: 2) == 2


def test_every_source_file_of_the_front_end_is_in_the_fingerprint(tmp_path, monkeypatch):
    for part in ("grammars", "analysis/syntax"):
        shutil.copytree(Path(__file__).parents[2] / part, tmp_path / part)
    monkeypatch.setattr(cache, "_HERE", str(tmp_path / "grammars"))
    sources = [*tmp_path.rglob("*.py"), *tmp_path.rglob("*.lark")]
    fingerprints = set()
    for path in sources:
        os.utime(path, (0, 0))
        fingerprints.add(cache.front_end_fingerprint.__wrapped__())
    assert len(fingerprints) == len(sources) > 30
