"""Opens Haskell texts, and applies fixes to them."""

import re
from functools import wraps
from pathlib import Path
from textwrap import dedent

from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.facts import Source
from strictlens.analysis.findings.gather import gather, gather_file_problems
from strictlens.analysis.workspace import Workspace

CASES = Path(__file__).parent / "cases"


def deep(test):
    return wraps(test)(lambda *given, **named: run_deep(lambda: test(*given, **named)))


def case(name):
    return (CASES / f"{name}.hs").read_text(encoding="utf-8")


def marked(text, word):
    """The `-- WORD name: value` lines."""
    return re.findall(rf"^-- {word} (\S+): (.*)", text, re.M)


def opened(text, literate=False):
    return Workspace().open(Source("Test.hs", text, literate))


def haskell(text):
    return dedent(text).lstrip("\n")


def diagnostics(document):
    own = [one for each in document.definitions() for one in gather(document, each, {}).diagnostics]
    return own + gather_file_problems(document, {})


def text_at(document, span):
    return document.source.text[span.start : span.end]


def applied(text, fixes):
    edits = sorted(dict.fromkeys(edit for fix in fixes for edit in fix.edits), key=lambda edit: edit.span)
    pieces, position = [], 0
    for (start, end), new in edits:
        assert position <= start, "the edits overlap"
        pieces += [text[position:start], new]
        position = end
    return "".join([*pieces, text[position:]])
