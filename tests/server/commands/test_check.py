import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from strictlens.analysis import analyse
from strictlens.analysis.facts.codes import CODES

CHOOSE = "choose :: Bool -> a -> a -> a\nchoose test yes no = if test then yes else no\n"
TOTAL = """\
total :: Num a => [a] -> a
total items = go 0 items
  where
    go acc [] = acc
    go acc (x : xs) = go (acc + x) xs
"""
MISSPELT = "f :: Int -> Int\nf x = x + misspelt\n"


def depths(report, name):
    [function] = [function for function in report["functions"] if function["name"] == name]
    return [argument["depth"] for argument in function["args"]]


def test_the_json_of_a_function(strictlens):
    done = strictlens("check", "--format", "json", "-", stdin=TOTAL)
    output = json.loads(done.stdout)
    assert (done.returncode, done.stderr, output["version"]) == (0, "", 1)
    assert output["files"][0]["functions"][0] == {
        "name": "total",
        "parent": None,
        "line": 2,
        "type": "Num a => [a] -> a",
        "status": "exact",
        "reason": None,
        "diverges": False,
        "args": [
            {
                "name": "items",
                "depth": "spine",
                "fields": [],
                "conditional": {"depth": "elements", "fields": [], "assumes": ["Num a"]},
                "when_run": None,
                "shape": None,
                "unused": False,
                "blocked_by": None,
            }
        ],
    }


def test_the_json_of_a_diagnostic_counts_code_points_from_one(strictlens):
    [diagnostic] = strictlens.reports("-", stdin='\r\nf = ("\U0001f600", misspelt)\r\n')["-"]["diagnostics"]
    assert "misspelt" in diagnostic.pop("message")
    assert diagnostic == {
        "code": "unknown-name",
        "severity": "error",
        "function": "f",
        "line": 2,
        "column": 11,
        "end_line": 2,
        "end_column": 19,
        "notes": [],
    }


def test_the_text_marks_arguments(strictlens):
    done = strictlens("check", "-", stdin=CHOOSE + "(<+>) :: [a] -> Int -> Int\n(<+>) xs = (+) (length xs)\n")
    assert done.stdout == (
        "<stdin>\n"
        "  2  choose  !test, yes, no\n"
        "  4  (<+>)   !spine xs, !Int\n"
        "\n"
        "!x         every call that returns has evaluated x\n"
        "!spine xs  ... and the whole spine of the list or tree\n"
        "x          not proved, which is different from lazy\n"
        "\n"
        "Checked 1 file: no problems found.\n"
    )


def test_the_text_marks_the_fields_of_an_unnamed_tuple(strictlens):
    text = (
        "f :: (Int, a) -> ([(b, c)], Int) -> (Int -> Int) -> Int\n"
        "f (one, other) ([], n) = const (one + n)\n"
        "f (one, _) (_, n) = const (one + n)\n"
    )
    assert (
        "  2  f  !(!one, other), !(![(b, c)], !Int), (Int -> Int)\n"
        in strictlens("check", "-", stdin=text).stdout
    )


def test_the_text_nests_methods_and_local_functions(strictlens):
    text = (
        "data T = T\n"
        "instance Eq T where\n"
        "  a == b = same a where same T = True\n"
        "  _ /= _ = False\n"
        "plain = ()\n"
        "answer = keep () where keep x = x\n"
    )
    assert strictlens("check", "-", stdin=text).stdout.split("\n\n")[0].splitlines()[1:] == [
        "     instance Eq T",
        "  3    (==)    !a, b",
        "  3      same  !T",
        "  4    (/=)    T, T",
        "  6  answer",
        "  6    keep    !x",
    ]


def test_the_text_gives_each_reason_once(strictlens):
    text = "import Absent (thing)\nf x = thing x\ng y = thing y\n"
    output = strictlens("check", "--verbose", "-", stdin=text).stdout
    assert (output.count("-- partial (1)"), output.count("(1) `thing`")) == (2, 1)


def test_what_was_left_out_is_one_line_until_it_is_asked_for(strictlens, tree):
    tree({"A.hs": "import Absent (thing)\nf x = thing x\ng y = y\n"})
    quiet = strictlens("check", "A.hs").stdout
    assert "Absent" not in quiet
    assert quiet.endswith(
        "Checked 1 file: no problems found.\n"
        "Understood 1 of 2 functions in full (50%); --verbose says what was left out.\n"
    )
    assert "[left-out]" in strictlens("check", "--verbose", "A.hs").stdout
    failing = strictlens("check", "--fail-on", "information", "A.hs")
    assert (failing.returncode, "[left-out]" in failing.stdout) == (1, True)
    assert [one["code"] for one in strictlens.reports("A.hs")["A.hs"]["diagnostics"]] == ["left-out"]
    assert '"ruleId": "left-out"' in strictlens("check", "--format", "sarif", "A.hs").stdout


def test_the_text_marks_what_a_run_evaluates(strictlens):
    output = strictlens(
        "check", "-", stdin="f :: Int -> String -> IO ()\nf n s = print n >> putStr s\n"
    ).stdout
    assert "  2  f  run n, run:elems s\n" in output
    assert "a bang could move an error ahead of an effect" in output


def test_a_file_that_is_too_large_is_not_called_wrong(strictlens):
    done = strictlens("check", "-", stdin=CHOOSE + " " * 10_000_000)
    assert (done.returncode, done.stdout) == (2, "")
    assert "the limit is 10,000,000" in done.stderr


def test_the_cache_only_saves_time(strictlens, tree, tmp_path):
    tree({"file": "", "locked/strictlens/other": ""})
    (tmp_path / "locked" / "strictlens").chmod(0o500)
    for cache in ("absent/folder", "file/folder", "locked"):
        reports = strictlens.reports("-", stdin=TOTAL, env={"XDG_CACHE_HOME": str(tmp_path / cache)})
        assert depths(reports["-"], "total") == ["spine"]


def test_quiet_prints_diagnostics_only(strictlens):
    output = strictlens("check", "--quiet", "-", stdin=CHOOSE + MISSPELT).stdout
    heading, message, *excerpt = output.splitlines()
    assert heading == "<stdin>:4:11: error: [unknown-name]"
    assert message.startswith("    `misspelt` ")
    assert excerpt == ["    4 | f x = x + misspelt", "      |           ^^^^^^^^", ""]


def test_the_python_api_gives_the_same_entry(strictlens):
    text = TOTAL + MISSPELT
    assert analyse("\ufeff" + text) == {"path": "-", **strictlens.reports("-", stdin=text)["-"]}


def test_the_python_api_takes_literate_text_and_extensions():
    assert depths(analyse("Prose.\n\n> f x = ()\n", literate=True, extensions=["Strict"]), "f") == ["whnf"]


@pytest.mark.parametrize(
    "arguments", [{"text": b""}, {"extensions": "Strict"}, {"solver": "guess"}, {"budget": 0}]
)
def test_the_python_api_names_a_bad_argument(arguments):
    with pytest.raises((TypeError, ValueError), match=f"^{next(iter(arguments))} must be"):
        analyse(**{"text": ""} | arguments)


@pytest.mark.parametrize(
    ("severity", "flags", "status"),
    [
        ("default", [], 1),
        ("warning", [], 0),
        ("warning", ["--fail-on", "warning"], 1),
        ("warning", ["--fail-on", "hint"], 1),
        ("off", ["--fail-on", "hint"], 0),
    ],
)
def test_the_exit_status_follows_severity(strictlens, tree, severity, flags, status):
    tree({"A.hs": MISSPELT, "strictlens.toml": f'severity.unknown-name = "{severity}"'})
    assert strictlens("check", "A.hs", *flags).returncode == status


def test_strict_arguments_is_a_setting(strictlens, tree):
    tree({"A.hs": CHOOSE, "on/A.hs": CHOOSE, "on/strictlens.toml": 'severity.strict-arguments = "hint"'})
    reports = strictlens.reports(".")
    assert reports["A.hs"]["diagnostics"] == []
    assert [found["message"] for found in reports["on/A.hs"]["diagnostics"]] == [
        "`choose` is strict in `test`."
    ]


def test_a_bad_setting_is_mentioned_once(strictlens, tree):
    tree({"a/A.hs": CHOOSE, "b/B.hs": CHOOSE, "strictlens.toml": "budget.demand = -1"})
    done = strictlens("check", ".")
    assert (done.returncode, done.stderr.count("`budget.demand` must be")) == (0, 1)


def test_the_budget_flag_beats_the_setting(strictlens, tree):
    tree({"A.hs": TOTAL, "strictlens.toml": "budget.demand = 1"})
    assert strictlens.reports("A.hs")["A.hs"]["functions"][0]["status"] == "bounded"
    assert strictlens.reports("A.hs", "--budget", "1000000")["A.hs"]["functions"][0]["status"] == "exact"


def test_unreadable_files_do_not_stop_the_others(strictlens, tree):
    tree({"A.hs": CHOOSE, "B.hs": b"\x7fELF\0\0\0"})
    done = strictlens("check", "Absent.hs", "B.hs", "--format", "json", "A.hs")
    assert done.returncode == 2
    assert done.stderr.splitlines() == [
        "strictlens: Absent.hs: no such file or directory",
        "strictlens: B.hs: binary, or UTF-16 with no byte-order mark: line 1 holds a NUL character",
    ]
    assert [entry["path"] for entry in json.loads(done.stdout)["files"]] == ["A.hs"]


def test_a_folder_is_searched_but_not_its_build_products(strictlens, tree, tmp_path):
    wanted = ["A.hs", "B.lhs", "src/Build/C.hs"]
    others = ["dist-newstyle/D.hs", ".stack-work/E.hs", "vendor/F.hs", "._A.hs", "src/G.gen.hs", "notes.txt"]
    tree(dict.fromkeys(wanted + others, "") | {"strictlens.toml": 'exclude = ["vendor/", "*.gen.hs"]'})
    (tmp_path / "loop").symlink_to(tmp_path)
    (tmp_path / "Broken.hs").symlink_to("nowhere")
    os.mkfifo(tmp_path / "Pipe.hs")
    assert list(strictlens.reports(".", "src")) == wanted
    assert list(strictlens.reports("vendor/F.hs")) == ["vendor/F.hs"]


def test_many_files_give_what_each_gives_alone_and_in_order(strictlens, tree):
    texts = {f"M{n}.hs": text + "-- padding\n" * 1000 for n, text in enumerate([TOTAL, MISSPELT, CHOOSE] * 2)}
    tree(texts)
    reports = strictlens.reports(".")
    assert list(reports) == list(texts)
    assert [{"path": "-", **report} for report in reports.values()] == list(map(analyse, texts.values()))


def test_a_package_gives_extensions_and_modules(strictlens, tree):
    tree(
        {
            "p.cabal": "name: p\nlibrary\n exposed-modules: Lib\n hs-source-dirs: src\n"
            " default-extensions: Strict\n"
            "executable e\n hs-source-dirs: e\n build-depends: base, p",
            "src/Lib.hs": "module Lib where\nignore x = ()\n",
            "e/Use.hs": "module Use where\nimport Lib\nuse x y = ignore x\n",
        }
    )
    assert depths(strictlens.reports("e")["e/Use.hs"], "use") == ["whnf", None]


def test_files_give_the_same_answers_however_they_are_saved(strictlens, tree):
    text = "-- caf\u00e9\n" + TOTAL + MISSPELT
    saved = {
        f"{encoding}.hs": text.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-32", "latin-1")
    }
    tree(
        saved
        | {"crlf.hs": text.replace("\n", "\r\n"), "cr.hs": text.replace("\n", "\r"), "cut.hs": text[:-1]}
    )
    assert [{"path": "-", **report} for report in strictlens.reports(".").values()] == [analyse(text)] * 7


def test_sarif_locates_results_and_tells_of_unread_files(strictlens, tree):
    tree({"a b/#.hs": MISSPELT})
    log = json.loads(strictlens("check", "--format", "sarif", "a b", "Absent.hs").stdout)
    [run] = log["runs"]
    [result] = run["results"]
    assert (log["version"], result["ruleId"], result["level"]) == ("2.1.0", "unknown-name", "error")
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "a%20b/%23.hs"},
        "region": {"startLine": 2, "startColumn": 11, "endLine": 2, "endColumn": 19},
    }
    assert "unknown-name" in [rule["id"] for rule in run["tool"]["driver"]["rules"]]
    assert run["invocations"][0]["executionSuccessful"] is False


def test_a_plain_check_imports_nothing_it_does_not_need(strictlens):
    done = strictlens("check", "-", stdin=CHOOSE, env={"PYTHONPROFILEIMPORTTIME": "1"})
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "strictlens.analysis.workspace" in imported
    needless = {"pygls", "lsprotocol", "multiprocessing", "yaml", "pathspec", "tomllib", "importlib.metadata"}
    assert imported & needless == set()


def test_importing_the_api_loads_no_analysis():
    program = (
        "import sys, strictlens.analysis; print(*[m for m in sys.modules if m.startswith('strictlens.')])"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "strictlens.analysis\n"


def test_the_tour_shows_every_mark_and_finding(strictlens):
    done = strictlens("check", "--verbose", Path(__file__).parents[3] / "examples")
    table = "\n".join(re.findall(r"(?m)^ +\d+  .*", done.stdout))
    assert done.returncode == 0
    marks = ("!test", "!spine ", "!elems ", "!(_, !", "!(_,!) ", "!{", "?x", "!spine ?elems", "!elems Tree")
    for mark in (*marks, "run count", "run:elems ", "run? ", "partial"):
        assert mark in table
    errors = {"syntax-error", "type-error", "unknown-name", "internal-fault"}
    expected = CODES.keys() - errors - {"bounded", "strict-arguments"}
    assert set(re.findall(r"\d: \w+: \[([\w-]+)\]", done.stdout)) == expected
