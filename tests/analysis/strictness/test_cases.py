"""Each `-- expect NAME: CLAIM...` or `-- run` line in tests/cases. After `<=`, a weaker claim will do."""

import pytest

from strictlens.analysis import analyse
from tests.analysis.reports import CASES, errors, expectations, functions, is_within, run_words, words

each_case = pytest.mark.parametrize("path", CASES, ids=lambda path: path.name)


def verdicts(path, **options):
    text = path.read_text(encoding="utf-8")
    report = analyse(text, **options)
    assert errors(report) == []
    found = functions(report)
    assert expectations(text)
    return [
        (name, word, limit)
        for kind, read in (("expect", words), ("run", run_words))
        for name, limits in expectations(text, kind).items()
        for word, limit in zip(read(found[name]), limits, strict=True)
    ]


def unsound(found):
    return [(name, word, limit) for name, word, limit in found if not is_within(word, limit)]


@each_case
def test_claims_are_as_expected(path):
    found = verdicts(path)
    assert unsound(found) == []
    imprecise = [one for one in found if not one[2].startswith("<=") and not is_within(one[2], one[1])]
    assert imprecise == []


@each_case
@pytest.mark.parametrize("budget", [1, 2, 3, 5, 8, 20])
def test_no_budget_gives_a_false_claim(path, budget):
    assert unsound(verdicts(path, budget=budget)) == []


def test_a_function_that_is_cut_short_says_so():
    text = "total :: [Int] -> Int\ntotal xs = sum (map (+ 1) (reverse xs))\n"
    (function,) = analyse(text, budget=1)["functions"]
    assert (function["status"], function["reason"]) == ("bounded", "the budget of 1 step ran out")
    assert [one["code"] for one in analyse(text, budget=1)["diagnostics"]] == ["bounded"]
    assert words(analyse(text)["functions"][0]) == ["elements"]


def test_the_notation_tells_a_stronger_claim_from_a_weaker():
    assert is_within("whnf", "<=spine")
    assert not is_within("whnf.0", "whnf.1")
    assert not is_within("whnf", "-/whnf")
    assert not is_within("spine/elements", "spine")
