"""Large and deep inputs go through the whole of `strictlens check`; past the limits, the cause is named."""

import json

import pytest

from strictlens.analysis.syntax.faults import MAX_CHARACTERS, MAX_NESTING
from strictlens.analysis.syntax.source import parse
from tests.analysis.syntax.trees import errors
from tests.server.conftest import Command

DEPTH = 500
# Each is the rest of a function `f` that is strict in its first argument.
WITHIN = {
    "parentheses": "x = " + "(" * DEPTH + "x" + " + 1)" * DEPTH + " :: Int",
    "lists": "x = x `seq` " + "[" * DEPTH + "]" * DEPTH,
    "let": "x = " + "let y = " * DEPTH + "x" + " in y" * DEPTH,
    "if": "x = " + "if x then 1 else " * DEPTH + "0",
    "case": "x = " + "case x of {True -> 1; _ | x -> (" * DEPTH + "0" + ")}" * DEPTH,
    "lambdas": "x = " + "(\\x -> " * DEPTH + "x" + ") x" * DEPTH,
    "do": "x = " + "do " * DEPTH + "x",
    "where": "x = f x" + "".join(f"\n{' ' * 7 * n} where f x = f x" for n in range(DEPTH))[:-3] + "x",
    "patterns": "(Just " * DEPTH + "x" + ")" * DEPTH + " = x",
    "types": "x = x :: " + "[" * DEPTH + "Int" + "]" * DEPTH,
    "comments": "x = x " + "{-" * DEPTH + "-}" * DEPTH,
    "10,000 elements": "x = x `seq` [" + ", ".join(map(str, range(10_000))) + "]",
    "10,000 operators": "x = x `seq` " + " : ".join(map(str, range(10_000))) + " : []",
    "2,000 statements": "!x = do\n" + "".join(f"  y{n} <- getLine\n  putStr y{n}\n" for n in range(1_000)),
}
BEYOND = {
    "brackets": "(" * (MAX_NESTING + 1) + "x" + ")" * (MAX_NESTING + 1),
    "unclosed brackets": "[" * 50_000,
    "blocks": "do " * (MAX_NESTING + 1) + "x",
    "lambdas": "\\x -> " * 20_000 + "x",
}


@pytest.fixture
def check(tmp_path):
    def run(content):
        (tmp_path / "M.hs").write_bytes(content.encode())
        return Command(tmp_path)("check", "--format", "json", "M.hs")

    return run


def report(done):
    assert done.returncode == 0, done.stdout[-500:] + done.stderr
    return json.loads(done.stdout)["files"][0]


@pytest.mark.parametrize("rest", WITHIN.values(), ids=WITHIN)
def test_deep_and_long_code_is_analysed(check, rest):
    found = report(check(f"f {rest}\n"))
    function = found["functions"][0]
    assert (function["status"], function["args"][0]["depth"]) == ("exact", "whnf")
    assert found["diagnostics"] == []


def test_five_megabytes_are_analysed(check):
    text = "".join(f'-- {"c" * 2500}\nf{n} x = x `seq` "{"s" * 2500}"\n' for n in range(1_100))
    assert len(text) > 5 * 2**20
    assert [one["args"][0]["depth"] for one in report(check(text))["functions"]] == ["whnf"] * 1_100


@pytest.mark.parametrize("expression", BEYOND.values(), ids=BEYOND)
def test_a_declaration_that_is_too_deep_is_left_out_alone(check, expression):
    found = report(check(f"f x = {expression}\ng x = x\n"))
    assert [one["status"] for one in found["functions"]] == ["skipped", "exact"]
    (note,) = found["diagnostics"]
    assert "nested beyond the limit of 1,000 levels" in note["message"]


@pytest.mark.parametrize(
    ("unit", "count", "cause"),
    [("f x = x\n", MAX_CHARACTERS // 8 + 1, "too large"), ("f = 1\n\0", 9, "binary")],
)
def test_a_file_is_refused_before_any_of_it_is_parsed(check, unit, count, cause):
    text = unit * count
    done = check(text)
    assert (done.returncode, cause in done.stderr) == (2, True)
    (error,) = errors(text)
    assert cause in error["message"]
    assert parse(text).parsed == 0
