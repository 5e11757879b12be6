import json
import shutil
import subprocess

import pytest

from strictlens.analysis.api import Analysis
from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.facts import Edit, Fix, Source, Span
from strictlens.server import files, fixing

# `total` and `size` are strict in `acc`. A bang in `find` would make it stricter.
BEFORE = """\
module A where

import Data.List (foldl')

-- caf\u00e9
total :: Int -> [Int] -> Int
total acc [] = acc
total acc (x : xs) = total (acc + x) xs

size :: [a] -> Int
size items = foldl (\\acc _ -> acc + 1) 0 items

find :: Int -> [Bool] -> Maybe Int
find at [] = Nothing
find at (x : xs) = if x then Just at else find (at + 1) xs

count :: Int -> [a] -> Int
count acc [] = acc
count acc (_ : xs) = count (acc + 1) xs"""
AFTER = (
    ("{-# LANGUAGE BangPatterns #-}\n" + BEFORE)
    .replace("foldl (", "foldl' (")
    .replace("total acc", "total !acc")
    .replace("count acc", "count !acc")
)
SAVED = [
    ("utf-8", "\n"),
    ("utf-8", "\r\n"),
    ("utf-8", "\r"),
    ("utf-8-sig", "\r\n"),
    ("latin-1", "\n"),
    ("utf-16", "\r\n"),
    ("utf-16-be", "\n"),
]


def saved_as(text, encoding, end):
    return text.replace("\n", end).encode(encoding)


def test_fix_keeps_how_each_file_was_saved(strictlens, tree, tmp_path):
    tree({f"{number}.hs": saved_as(BEFORE, *form) for number, form in enumerate(SAVED)})
    done = strictlens("check", "--fix", ".")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.endswith("Made 21 changes in 7 files.\n")
    assert [path.read_bytes() for path in sorted(tmp_path.iterdir())] == [saved_as(AFTER, *f) for f in SAVED]


def test_fix_reports_what_is_left_at_its_new_place(strictlens, tree):
    tree({"A.hs": BEFORE})
    done = strictlens("check", "--fix", "--format", "json", "--fail-on", "warning", "A.hs")
    [left] = json.loads(done.stdout)["files"][0]["diagnostics"]
    assert (done.returncode, left["function"]) == (1, "find")
    assert left == strictlens.reports("A.hs")["A.hs"]["diagnostics"][0]


def test_a_file_with_nothing_to_fix_is_not_written(strictlens, tree, tmp_path):
    tree({"A.hs": AFTER})
    inode = (tmp_path / "A.hs").stat().st_ino
    assert "Nothing to change" in strictlens("check", "--fix", "A.hs").stdout
    assert (tmp_path / "A.hs").stat().st_ino == inode


def test_a_code_that_is_off_is_not_fixed(strictlens, tree):
    tree({"A.hs": BEFORE, "strictlens.toml": 'severity.lazy-accumulator = "off"'})
    assert strictlens("check", "--diff", "A.hs").stdout == ""


def test_fix_writes_through_a_link_once(strictlens, tree, tmp_path):
    padding = "\n-- padding" * 1000
    tree({"A.hs": BEFORE + padding})
    (tmp_path / "A.hs").chmod(0o640)
    (tmp_path / "Link.hs").symlink_to("A.hs")
    assert strictlens("check", "--fix", "Link.hs", "A.hs").returncode == 0
    assert (tmp_path / "Link.hs").is_symlink()
    assert (tmp_path / "A.hs").read_text(encoding="utf-8") == AFTER + padding
    assert (tmp_path / "A.hs").stat().st_mode & 0o777 == 0o640


def test_a_read_only_file_does_not_stop_the_others(strictlens, tree, tmp_path):
    tree({"A.hs": BEFORE, "B.hs": BEFORE})
    (tmp_path / "A.hs").chmod(0o444)
    done = strictlens("check", "--fix", ".")
    assert (done.returncode, done.stderr) == (2, "strictlens: A.hs: not fixed: read-only\n")
    assert [(tmp_path / name).read_text(encoding="utf-8") for name in ("A.hs", "B.hs")] == [BEFORE, AFTER]


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_diff_changes_nothing_and_its_patch_applies(strictlens, tree, tmp_path):
    names = ["A.hs", "a b/B.hs", "\u4e16.hs", 'new\nline".hs', "E.hs"]
    forms = dict(zip(names, SAVED, strict=False))
    tree({name: saved_as(BEFORE, *form) for name, form in forms.items()})
    done = strictlens("check", "--diff", "./A.hs", ".")
    assert done.stderr.splitlines() == [
        "Checked 5 files, as if fixed: 5 warnings.",
        "--fix would make 15 changes in 5 files.",
    ]
    assert all((tmp_path / name).read_bytes() == saved_as(BEFORE, *form) for name, form in forms.items())
    patch = done.stdout.encode(errors="surrogateescape")
    subprocess.run(["git", "apply", "-p0"], cwd=tmp_path, input=patch, check=True)
    assert all((tmp_path / name).read_bytes() == saved_as(AFTER, *form) for name, form in forms.items())


def test_diff_reads_standard_input(strictlens):
    assert "+total !acc [] = acc\n" in strictlens("check", "--diff", "-", stdin=BEFORE).stdout


def change(*edits):
    return Fix("", tuple(Edit(Span(start, end), text) for start, end, text in edits), True)


def test_of_two_fixes_that_overlap_the_first_is_taken():
    first, inside, across = change((0, 0, "p"), (2, 6, "a")), change((4, 4, "b")), change((5, 8, "c"))
    beside, around = change((0, 0, "p"), (6, 6, "d"), (10, 10, "e")), change((9, 11, "f"))
    assert fixing.compatible([first, inside, across, beside, around, first]) == [first, beside]


def test_fixes_that_break_the_code_are_refused(monkeypatch):
    saved = files.decode(b"f x = x\n")
    monkeypatch.setattr(fixing.File, "safe_fixes", lambda *_: [change((2, 2, "("))])
    with pytest.raises(files.FileError, match="would break the code"):
        run_deep(lambda: fixing.fix(Analysis().open(Source("-", saved.text)), saved, {}))


def test_the_fixes_in_sarif_are_those_of_fix(strictlens):
    text = "f :: Int -> Int -> Int\r\nf acc 0 = acc\r\nf acc n = f (acc + n) (n - 1)\r\n"
    [run] = json.loads(strictlens("check", "--format", "sarif", "-", stdin=text).stdout)["runs"]
    [change] = run["results"][0]["fixes"][0]["artifactChanges"]
    made = [
        (*one["deletedRegion"].values(), one["insertedContent"]["text"]) for one in change["replacements"]
    ]
    assert made == [(1, 1, 1, 1, "{-# LANGUAGE BangPatterns #-}\r\n"), (2, 3, 2, 3, "!"), (3, 3, 3, 3, "!")]
