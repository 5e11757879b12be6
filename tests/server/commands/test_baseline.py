import json
import os

import pytest

from strictlens.analysis.facts import Diagnostic, Span
from strictlens.server import files
from strictlens.server.commands.baseline import Baseline, sift

OLD = "module A where\nf = misspelt\ng = () where\n  h = wrong\n"
CHECK = ("check", "--baseline", "base.json")


def marked(text, severity="warning"):
    """A diagnostic on each `bad`."""
    starts = [index for index in range(len(text)) if text.startswith("bad", index)]
    return [Diagnostic("lazy-accumulator", severity, Span(start, start + 3), "", "f") for start in starts]


def new_lines(before, after, severity="warning", severities=()):
    _, recorded = sift((), before, marked(before), {})
    found, _ = sift(recorded.new, after, marked(after, severity), dict(severities))
    return [after.count("\n", 0, one.span.start) + 1 for one in found]


@pytest.mark.parametrize(
    ("after", "expected"),
    [
        ("\n\nf 2 = bad\r\n\tf  1 =  bad\r\n", []),
        ("f 1 = bad + 1\nf 2 = bad", []),
        ("f 0 = bad\nf 1 = bad\nf 2 = bad", [1]),
        ("f 1 = bad\nf 2 = bad\nf 2 = bad", [3]),
    ],
)
def test_each_known_finding_excuses_one_wherever_it_has_moved(after, expected):
    assert new_lines("f 1 = bad\nf 2 = bad\n", after) == expected


def test_a_finding_that_has_grown_worse_is_new_unless_the_settings_made_it_so():
    assert new_lines("bad", "bad", "hint") == []
    assert new_lines("bad", "bad", "error") == [1]
    assert new_lines("bad", "bad", "error", {"lazy-accumulator": "error"}) == []


def test_only_new_findings_fail_wherever_the_project_and_the_command_are(strictlens, tree, tmp_path):
    tree({"old/src/A.hs": OLD})
    assert strictlens("check", "--write-baseline", "old/base.json", "old").returncode == 0
    (tmp_path / "old").rename(tmp_path / "new")
    tree({"new/src/A.hs": "\ufeff-- moved\r\n\r\n" + OLD.replace("\n", "\r\n")})
    strictlens.folder = tmp_path / "new/src"
    done = strictlens("check", "--baseline", "../base.json", str(tmp_path / "new"))
    assert (done.returncode, "The baseline excuses 2 findings." in done.stdout) == (0, True)

    tree({"new/src/A.hs": OLD.replace("f =", "k =")})
    strictlens.folder = tmp_path / "new"
    done = strictlens(*CHECK, "src")
    assert (done.returncode, done.stdout.count("[unknown-name]")) == (1, 1)
    assert "would drop 1 finding" in done.stdout
    [report] = strictlens.reports("--baseline", "base.json", "src").values()
    assert [one["function"] for one in report["diagnostics"]] == ["k"]


def recorded(path, **texts):
    baseline = Baseline(str(path))
    baseline.read_to_replace()
    baseline.write(
        (str(path.with_name(name)), sift((), text, marked(text), {})[1].new) for name, text in texts.items()
    )
    return [(row["path"], row["line"]) for row in json.loads(path.read_text())["findings"]]


def test_writing_keeps_the_files_that_were_not_checked_but_still_exist(tmp_path, tree):
    tree({"A": "", "B": "", "C": ""})
    path, odd = tmp_path / "base.json", 'bad "\\ \u00e9 \x1b'
    assert recorded(path, C="bad", A=odd, B="bad", Gone="bad")[:2] == [("A", odd), ("B", "bad")]
    assert recorded(path, B="good") == [("A", odd), ("C", "bad")]
    assert len(path.read_text().splitlines()) == 4


def test_a_failed_write_loses_nothing(tmp_path, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    recorded(path := tmp_path / "base.json", A="bad")
    before = path.read_text()
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(files.FileError, match="no space left"):
        recorded(path, A="good")
    assert (path.read_text(), os.listdir(tmp_path)) == (before, ["base.json"])


@pytest.mark.parametrize(
    ("text", "cause", "may_be_replaced"),
    [
        ("", "it is empty", True),
        ('{"version": 1, "findings": [\n<<<<<<< HEAD\n', "line 2 is not JSON", True),
        ('{"version": 1, "findings": [{"path": "A.hs"}]}', "finding 1 has no text for `function`", True),
        ("module A where", "line 1 is not JSON", False),
        ('{"findings": []}', "no `version`", False),
        ('{"version": 2, "findings": []}', "version 2, and this strictlens reads only 1", False),
        ('{"version": 1, "files": []}', "no list of `findings`", False),
    ],
    ids=range(7),
)
def test_a_bad_file_is_refused_and_only_a_damaged_baseline_is_overwritten(
    tmp_path, text, cause, may_be_replaced
):
    (path := tmp_path / "base.json").write_text(text)
    with pytest.raises(files.FileError, match=cause):
        Baseline(str(path)).read()
    if may_be_replaced:
        assert recorded(path, A="bad") == [("A", "bad")]
    else:
        with pytest.raises(files.FileError, match="not overwritten"):
            recorded(path, A="bad")
        assert path.read_text() == text


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--baseline", "absent.json"], "absent.json: no such file or directory"),
        (["--baseline", "deep.json"], "deep.json: not a baseline: it is nested too deeply"),
        (["--write-baseline", "absent/base.json"], "no such folder"),
        (["--write-baseline", "A.hs"], "A.hs: not overwritten"),
    ],
)
def test_trouble_with_the_file_stops_the_run_at_once(strictlens, tree, flags, message):
    tree({"A.hs": OLD, "deep.json": "[" * 100_000})
    done = strictlens("check", *flags, "A.hs")
    assert (done.returncode, done.stdout, message in done.stderr) == (2, "", True)
