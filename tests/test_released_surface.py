"""What released versions offered. Programs rely on all of it, so these lists may only grow."""

import inspect
import json

import pytest

from strictlens.analysis import analyse
from strictlens.analysis.facts.codes import CODES
from strictlens.server.settings import KEYS
from tests.server.conftest import Command
from tests.server.lsp.editor import STRICTLENS, Editor

LOOP = """\
count :: Int -> [Int] -> Maybe Int
count n [] = Just n
count n (x : xs) = count (n + x) xs

double x = x + x
"""
PLACE = {"line", "column", "end_line", "end_column", "message"}
RELEASED_CODES = {
    *("syntax-error", "type-error", "unknown-name", "left-out", "bounded", "internal-fault"),
    *("lazy-accumulator", "never-returns", "lost-strictness", "strict-arguments"),
}
LATER_CODES = {"stack-growth", "retained-list", "forced-error"}
LATER_SETTINGS = {
    *("cache", "hints.run", "hints.obvious", "hints.unused", "hints.lens"),
    *("build.ghc", "build.flags", "build.macros", "build.sources"),
}
SETTINGS_1 = """\
exclude = ["vendor/"]
[hints]
proved = true
conditional = false
lists = false
fields = false
[budget]
demand = 4000
whole = 1000
[severity]
""" + "".join(f'{code} = "hint"\n' for code in sorted(RELEASED_CODES))


@pytest.fixture
def command(tmp_path):
    (tmp_path / "A.hs").write_text(LOOP)
    return Command(tmp_path)


def codes(text):
    return [one["code"] for one in analyse(text)["diagnostics"]]


def test_analyse_keeps_its_parameters():
    defaults = {name: one.default for name, one in inspect.signature(analyse).parameters.items()}
    assert next(iter(defaults)) == "text"
    assert (
        defaults.items() >= {"literate": False, "extensions": (), "solver": "demand", "budget": None}.items()
    )


def test_the_report_keeps_its_keys(command):
    whole = json.loads(command("check", "--format", "json", "-", stdin=LOOP).stdout)
    (report,) = whole["files"]
    assert whole["version"] == 1
    assert report == analyse(LOOP)
    count, double = report["functions"]
    assert count.keys() >= {"name", "parent", "line", "type", "status", "reason", "diverges", "args"}
    assert count["args"][1].items() >= {"depth": "spine", "fields": [], "conditional": None}.items()
    assert double["args"][0]["name"] == "x"
    assert double["args"][0]["conditional"] == {"depth": "whnf", "fields": [], "assumes": ["Num a"]}
    (leak,) = report["diagnostics"]
    assert leak.keys() >= PLACE | {"code", "severity", "function", "notes"}
    assert leak["notes"][0].keys() >= PLACE
    assert CODES.keys() >= RELEASED_CODES | LATER_CODES
    assert double["args"][0].keys() >= {"when_run", "shape", "unused", "blocked_by"}
    assert LATER_SETTINGS.issubset(KEYS)


@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("--version", 0),
        ("check --format text --quiet --fail-on error --solver demand --budget 900 A.hs", 0),
        ("check --format sarif --fail-on warning --solver frontiers A.hs", 1),
        ("check --fail-on information --solver kleene A.hs", 1),
        ("check --diff --fail-on hint A.hs", 1),
        ("check --fix A.hs", 0),
        ("check --format github --solver pending --no-cache --force-exclude --verbose A.hs", 0),
        ("explain --format svg --budget 900 A.hs count", 0),
        ("explain --format text A.hs count", 0),
        ("explain A.hs absent", 2),
    ],
)
def test_a_command_keeps_its_flags_and_status(command, line, status):
    assert command(*line.split()).returncode == status


def test_explain_keeps_its_keys(command):
    explained = json.loads(command("explain", "--format", "json", "A.hs", "count").stdout)
    assert explained.keys() >= {
        *("version", "name", "type", "status", "reason", "points", "iterations", "predicted_iterations"),
        *("evaluations", "frontiers", "table"),
    }


def test_a_settings_file_of_format_1_opens_whole(command):
    (command.folder / "strictlens.toml").write_text(SETTINGS_1)
    done = command("check", "--format", "json", "A.hs")
    found = json.loads(done.stdout)["files"][0]["diagnostics"]
    assert done.stderr == ""
    assert {(one["code"], one["severity"]) for one in found} == {
        ("lazy-accumulator", "hint"),
        ("strict-arguments", "hint"),
    }


def test_a_baseline_keeps_its_flags(command):
    assert command("check", "--write-baseline", "old.json", "A.hs").returncode == 0
    assert command("check", "--baseline", "old.json", "--fail-on", "warning", "A.hs").returncode == 0


def test_comments_keep_their_meaning():
    assert codes(LOOP) == ["lazy-accumulator"]
    assert codes("-- strictlens: ignore lazy-accumulator\n" + LOOP) == []
    assert codes("-- strictlens: strict in x\nf :: Int -> Int\nf x = x\n") == []
    assert codes("-- strictlens: strict in x\nf :: Int -> Int\nf x = 1\n") == ["lost-strictness"]
    assert codes("-- strictlens: strict in x (when run)\nf :: Int -> IO ()\nf x = print x\n") == []


def test_the_explain_request_keeps_its_answer(tmp_path):
    with Editor([STRICTLENS, "serve", "--stdio"]) as editor:
        editor.initialize()
        document = editor.open((tmp_path / "A.hs").as_uri(), LOOP)
        answer = editor.request("strictlens/explain", document.at("count n []"))
    assert answer["name"] == "count"
    assert answer["text"].startswith("count :: Int -> [Int] -> Maybe Int")
    assert answer["svg"].startswith("<svg")
