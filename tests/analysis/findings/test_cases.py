"""Each file in cases/ lists all its findings in comments."""

import pytest

from tests.analysis.findings.texts import applied, case, deep, diagnostics, marked, opened

SEVERITIES = {"warns": "warning", "hints": "hint"}


@pytest.mark.parametrize("name", ["Leaks", "Hints", "LookAlikes", "Hangs"])
@deep
def test_the_findings_are_those_listed(name):
    text = case(name)
    wanted = {(*one, severity) for word, severity in SEVERITIES.items() for one in marked(text, word)}
    assert {(one.function, one.code, one.severity) for one in diagnostics(opened(text))} == wanted


@pytest.mark.parametrize("choice", [0, -1])
@pytest.mark.parametrize("name", ["Leaks", "Hints"])
@deep
def test_a_fix_leaves_no_finding(name, choice):
    found = diagnostics(opened(case(name)))
    # A field of `Just` can be evaluated only in a pattern, and these functions have none.
    unfixable = ["withDefault", "mapped"] if name == "Leaks" else []
    assert [one.function for one in found if not one.fixes] == unfixable
    fixed = applied(case(name), [one.fixes[choice] for one in found if one.fixes])
    assert [one.function for one in diagnostics(opened(fixed))] == unfixable


@deep
def test_no_leak_that_is_a_warning_has_a_safe_fix():
    document = opened(case("Leaks"))
    warnings = [one for one in diagnostics(document) if one.severity == "warning"]
    assert not any(fix.keeps_meaning for one in warnings for fix in one.fixes)
