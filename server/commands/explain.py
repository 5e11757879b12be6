"""`strictlens explain`: the hover, in a terminal."""

from __future__ import annotations

import difflib
import json
import sys

from strictlens.analysis.api import Analysis, File, run_deep
from strictlens.analysis.facts import DEFAULT_BUDGET, DEFAULT_WHOLE_BUDGET
from strictlens.server.commands.inputs import Finder, Input, logged_fault
from strictlens.server.commands.terminal import TROUBLE, Style, complain
from strictlens.server.files import FileError
from strictlens.server.packages.project import Project


class _Refusal(Exception):
    """Why there is nothing to print."""


def explain(path: str, name: str, format: str, budget: int | None) -> int:
    given = Finder().named(path)
    try:
        output = run_deep(lambda: _output(given, name, format, budget))
    except (FileError, _Refusal) as error:
        complain(f"{path}: {error}")
        return TROUBLE
    except Exception as fault:  # noqa: BLE001 - logged and reported
        complain(f"{path}: {logged_fault(path, fault)}")
        return TROUBLE
    sys.stdout.write(output)
    return 0


def _output(given: Input, name: str, format: str, budget: int | None) -> str:
    project, budgets = Project(), given.settings.budget
    _, source = given.read(project)
    analysis = Analysis(project.find)
    analysis.set_budget(budgets.demand or DEFAULT_BUDGET)
    document = analysis.open(source)
    explanation = document.explain(name, budget or budgets.whole or DEFAULT_WHOLE_BUDGET)
    if explanation is None:
        raise _Refusal(_not_found(document, name))
    if format == "json":
        return json.dumps({"version": 1, **explanation.data}) + "\n"
    if format == "text":
        return "\n".join(map(Style.of(sys.stdout).plain, explanation.text.split("\n")))
    svg = explanation.svg
    if svg is None:
        raise _Refusal(f"`{name}` cannot be drawn: {explanation.why_not_drawn}")
    # As character references, other letters survive any encoding of the output.
    return svg.encode("ascii", "xmlcharrefreplace").decode() + "\n"


def _not_found(document: File, name: str) -> str:
    if refusal := document.refusal():
        return refusal
    names = document.explainable()
    close = [one for one in names if one.endswith(f".{name}")] or difflib.get_close_matches(name, names)
    advice = f"; did you mean {' or '.join(f'`{one}`' for one in close[:3])}?" if close else ""
    return f"no function is named `{name}`{advice}"
