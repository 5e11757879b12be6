"""In each section of the page, examples that give its code alternate with their fixes."""

import re
from pathlib import Path

import pytest

from strictlens.analysis.facts.codes import CODES
from strictlens.analysis.findings.gather import gather
from strictlens.analysis.strictness.document import Document
from tests.analysis.findings.programs import ghc, needs_ghc
from tests.analysis.findings.texts import applied, deep, diagnostics, opened

PAGE = (Path(__file__).parents[3] / "docs" / "diagnostics.md").read_text(encoding="utf-8")
SECTIONS = dict(re.findall(r"(?ms)^## (.+?)\n(.*?)(?=^## |\Z)", PAGE))
NEED_A_SETTING = ("bounded", "internal-fault", "strict-arguments")
ERRORS = ("syntax-error", "type-error", "unknown-name")


def blocks(section, language="haskell"):
    return re.findall(rf"(?s)```{language}\n(.*?)```", SECTIONS[section])


def gathered(document, severities):
    return [one for each in document.definitions() for one in gather(document, each, severities).diagnostics]


def test_each_code_is_a_heading_and_each_link_has_one():
    assert SECTIONS.keys() == {*CODES, "Comments"}
    assert set(re.findall(r"\]\(#(.+?)\)", PAGE)) == {heading.lower() for heading in SECTIONS}


@pytest.mark.parametrize("code", [code for code in CODES if code not in NEED_A_SETTING])
@deep
def test_an_example_gives_its_code_and_its_fix_gives_none(code):
    examples = blocks(code)
    assert examples
    for wrong, right in zip(examples[::2], examples[1::2], strict=True):
        (found,) = diagnostics(opened(wrong))
        assert found.code == code
        assert diagnostics(opened(right)) == []
        assert not found.fixes or applied(wrong, found.fixes[:1]) == right


@deep
def test_the_examples_that_need_a_setting():
    document = opened(*blocks("bounded"))
    document.workspace.budget = 1
    assert [one.code for one in gathered(document, {})] == ["bounded"]
    assert diagnostics(opened(*blocks("bounded"))) == []
    (found,) = gathered(opened(*blocks("strict-arguments")), {"strict-arguments": "hint"})
    assert (found.code, found.message) == ("strict-arguments", "`pick` is strict in `first`.")
    assert diagnostics(opened(*blocks("Comments"))) == []


@deep
def test_the_example_of_a_fault(monkeypatch):
    monkeypatch.setattr(Document, "functions", lambda *_: {}["missing"])
    (found,) = diagnostics(opened(*blocks("bounded")))
    assert (found.code, [f"{found.message}\n"]) == ("internal-fault", blocks("internal-fault", "text"))


@needs_ghc
def test_the_examples_compile(tmp_path):
    valid = [one for code in SECTIONS if code != "left-out" for one in blocks(code)[code in ERRORS :]]
    for number, text in enumerate(valid):
        pragma, body = re.fullmatch(r"(?s)(\{-#.*?#-\}\n|)(.*)", text).groups()
        (tmp_path / f"E{number}.hs").write_text(f"{pragma}module E{number} where\n{body}", encoding="utf-8")
    ghc(tmp_path, "-fno-code", *(f"E{number}.hs" for number in range(len(valid))))
