"""Reports in the notation of the cases.

A claim is `-`, `whnf`, `spine` or `elements`; `whnf.0.1` adds fields; `A/B` is A proved and B conditional.
"""

import re
from pathlib import Path
from textwrap import dedent

from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.facts import Source
from strictlens.analysis.facts.lines import Lines
from strictlens.analysis.facts.report import entry
from strictlens.analysis.findings.gather import gather_all
from strictlens.analysis.workspace import Workspace

CASES = sorted((Path(__file__).parents[1] / "cases").glob("*.hs"))
_DEPTHS = ["-", "whnf", "spine", "elements"]


class Project:
    """One workspace over modules that are given by name."""

    def __init__(self, **modules):
        self.modules = {name: dedent(text) for name, text in modules.items()}
        self.workspace = Workspace(self._find)

    def _find(self, importer, importer_name, name):
        return Source(name, self.modules[name]) if name in self.modules else None

    def report(self, text, key="Main"):
        def work():
            return gather_all(self.workspace.open(Source(key, text)), {})

        return entry(key, Lines(text), run_deep(work))


def report_on(text, **modules):
    return Project(**modules).report(dedent(text))


def functions(report):
    return {".".join(filter(None, (one["parent"], one["name"]))): one for one in report["functions"]}


def _word(claim):
    return ".".join([claim["depth"] or "-", *map(str, claim["fields"])])


def words(function):
    return [
        _word(one) + (f"/{_word(one['conditional'])}" if one["conditional"] else "")
        for one in function["args"]
    ]


def run_words(function):
    """For all that a call and a run of its result evaluate."""
    return words({"args": [one["when_run"] or one for one in function["args"]]})


def claims(report):
    return {name: " ".join(words(one)) for name, one in functions(report).items()}


def errors(report):
    return [(one["line"], one["code"]) for one in report["diagnostics"] if one["severity"] == "error"]


def expectations(text, kind="expect"):
    return {name: line.split() for name, line in re.findall(rf"^-- {kind} (\S+): (.*)", text, re.M)}


def _labels(word):
    depth, *fields = word.split(".")
    return {*_DEPTHS[: _DEPTHS.index(depth) + 1], *fields}


def is_within(word, limit):
    """Whether a claim says no more than `limit`, both as proved and as conditional."""
    ours, theirs = word.split("/"), limit.removeprefix("<=").split("/")
    return all(_labels(ours[part]) <= _labels(theirs[part]) for part in (0, -1))
