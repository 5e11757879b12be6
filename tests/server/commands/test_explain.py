import json
from xml.etree import ElementTree

import pytest

from strictlens.analysis.api import File
from strictlens.server.commands.explain import explain
from tests.analysis.whole.opened import PAPERS, Opened

LOOP = """\
total :: [Int] -> Int
total = go 0
  where
    go acc [] = acc
    go acc (x : xs) = go (acc + x) xs
"""


@pytest.fixture(autouse=True)
def files(tree):
    tree({"Papers.hs": PAPERS, "Loop.hs": LOOP})


def as_json(strictlens, *arguments):
    done = strictlens("explain", "--format", "json", *arguments)
    assert (done.returncode, done.stderr) == (0, "")
    return json.loads(done.stdout)


def test_the_text_is_what_the_server_is_given(strictlens):
    done = strictlens("explain", "Loop.hs", "total.go")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout == Opened(LOOP).hovered("go acc []")
    assert "acc is always evaluated." in done.stdout and "Why?\n  line " in done.stdout


def test_json_of_an_exact_function(strictlens):
    found = as_json(strictlens, "Papers.hs", "append")
    assert (found["version"], found["status"], found["points"], found["iterations"]) == (1, "exact", 16, 2)
    assert found["evaluations"] > 0 and found["predicted_iterations"] >= 2
    assert {"args": ["inf", "fin(top)"], "result": "inf"} in found["table"]
    assert found["frontiers"][0] == {"result": "bot", "args": [["bot", "fin(top)"]]}
    assert not {"lower", "upper"} & found.keys()


def test_json_of_a_bounded_function(strictlens):
    found = as_json(strictlens, "Papers.hs", "append", "--budget", "6")
    assert (found["status"], found["reason"]) == ("bounded", "the budget of 6 steps ran out")
    assert (
        found["upper"]["at_most"] == found["frontiers"] == [{"result": "bot", "args": [["bot", "fin(top)"]]}]
    )
    assert found["lower"]["at_least"] and "table" not in found


def test_the_flag_overrides_the_settings(strictlens, tree):
    tree({"strictlens.toml": "[budget]\nwhole = 1\n"})
    assert as_json(strictlens, "Papers.hs", "rev")["status"] == "bounded"
    assert as_json(strictlens, "Papers.hs", "rev", "--budget", "500")["status"] == "exact"


def test_standard_input(strictlens):
    assert strictlens("explain", "-", "total", stdin=LOOP).stdout.startswith("total :: [Int] -> Int\n")


def test_imports_are_followed(strictlens, tree):
    tree({"Main.hs": "import Papers\nsize :: [a] -> Int\nsize xs = len xs\n"})
    assert "xs is always evaluated, with its whole spine." in strictlens("explain", "Main.hs", "size").stdout


def test_a_broken_function_says_why(strictlens, tree):
    tree({"Broken.hs": "f :: Int -> Int\nf x = (x +\n"})
    assert "Not analysed: " in strictlens("explain", "Broken.hs", "f").stdout
    assert as_json(strictlens, "Broken.hs", "f")["status"] == "skipped"


def test_svg_survives_an_ascii_terminal(strictlens):
    done = strictlens("explain", "Papers.hs", "len", "--format", "svg", env={"PYTHONIOENCODING": "ascii"})
    assert "→ bot" in ElementTree.fromstring(done.stdout).itertext()


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["Papers.hs", "apend"], "Papers.hs: no function is named `apend`; did you mean `append`"),
        (["Loop.hs", "go"], "did you mean `total.go`?"),
        (["Loop.hs", "\x1b[2J"], "no function is named `\\x1b[2J`"),
        (["Missing.hs", "f"], "Missing.hs: "),
        (["-", "f", "--format", "svg"], "`f` cannot be drawn: its arguments have more than 64 points"),
    ],
)
def test_trouble_is_one_line(strictlens, arguments, complaint):
    done = strictlens("explain", *arguments, stdin="f a b c d e g h = a\n")
    assert (done.returncode, done.stdout) == (2, "")
    assert complaint in done.stderr and done.stderr.count("\n") == 1


def test_a_fault_is_trouble_too(tmp_path, monkeypatch, capsys, caplog):
    monkeypatch.setattr(File, "explain", lambda *_: 1 / 0)
    assert explain(str(tmp_path / "Loop.hs"), "total", "text", None) == 2
    assert capsys.readouterr().err.endswith("Loop.hs: strictlens failed on this file (ZeroDivisionError)\n")
    assert "Traceback" in caplog.text
