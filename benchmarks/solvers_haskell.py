"""The frontiers solver at work on Haskell text."""

import time
from collections import Counter
from pathlib import Path

from strictlens.analysis.domains.lattices import TWO
from strictlens.analysis.explain.explanation import explain_name
from strictlens.analysis.facts import DEFAULT_WHOLE_BUDGET, Source
from strictlens.analysis.strictness.claims import Subject, strongest
from strictlens.analysis.strictness.document import Document
from strictlens.analysis.whole import targets
from strictlens.analysis.whole.conversion import arrow_of
from strictlens.analysis.whole.functional import Groups, binding_of
from strictlens.analysis.whole.functions import whole_functions
from strictlens.analysis.whole.recursion import references
from strictlens.analysis.workspace import Workspace
from strictlens.server import files
from strictlens.server.packages.project import SUFFIXES, Project

CAT = """
fold :: (String -> String -> String) -> [String] -> String -> String
fold _ [] b = b
fold f (a : as) b = f a (fold f as b)

append :: [a] -> [a] -> [a]
append [] ys = ys
append (x : xs) ys = x : append xs ys

cat :: [String] -> String
cat l = fold append l []
"""

_LIFTED = 10**9


def explained_rows() -> list[list[str]]:
    rows = []
    for name, budget in (("cat", DEFAULT_WHOLE_BUDGET), ("fold", DEFAULT_WHOLE_BUDGET), ("fold", _LIFTED)):
        document = Workspace().open(Source("Cat", CAT))
        for definition in document.definitions():
            document.functions(definition)
        start = time.process_time()
        explanation = explain_name(document, name, budget)
        assert explanation is not None
        explanation.sections()
        milliseconds, found = (time.process_time() - start) * 1000, explanation.as_json()
        figures = (
            f"{figure:,}" for figure in (found["iterations"], found["evaluations"], round(milliseconds))
        )
        rows.append(
            [f"`{name}`", "lifted" if budget == _LIFTED else "default", str(found["status"]), *figures]
        )
    return rows


def _suits_pending(subject: Subject) -> bool:
    """Whether it is recursive, with two points for each argument and for the result."""
    arrow, binding = arrow_of(subject), binding_of(subject.symbol)
    is_flat = arrow.arguments.members and {*arrow.arguments.lattice.parts, arrow.result.lattice} == {TWO}
    calls_itself = binding and references(binding, subject.symbol, binding)
    return bool(is_flat and (calls_itself or len(Groups().of(subject.symbol)) > 1))


def _measure(document: Document, totals: Counter[str]) -> None:
    undecided = 0
    for definition in document.definitions():
        evaluated, start = document.workspace.work["evaluated"], time.process_time()
        typing = document.functions(definition)
        evaluated, middle = document.workspace.work["evaluated"] - evaluated, time.process_time()
        saved, diagnostics = whole_functions(document, definition, "frontiers", DEFAULT_WHOLE_BUDGET)
        totals["milliseconds on demand, with lowering and types"] += (middle - start) * 1000
        totals["milliseconds more for frontiers"] += (time.process_time() - middle) * 1000
        totals["functions"] += sum(bool(function.arguments) for function in saved)
        totals["functions where frontiers prove more"] += sum(
            any(
                strongest(a.proved, b.proved) != a.proved
                for a, b in zip(x.arguments, y.arguments, strict=True)
            )
            for x, y in zip(typing, saved, strict=True)
        )
        totals["functions left undecided"] += len(diagnostics)
        undecided += len(diagnostics)
        totals["bodies evaluated on demand"] += evaluated
        defined = targets.defined_in(document, definition)
        flat = any(_suits_pending(one.subject(())) for one in defined if one.subject)
        totals["of those, for definitions that hold a flat recursive function"] += evaluated * flat
    totals["files"] += 1
    totals["files with an undecided function"] += bool(undecided)


def folder_rows(folder: Path) -> list[list[str]]:
    totals: Counter[str] = Counter()
    for path in sorted(str(path) for path in folder.rglob("*") if path.suffix in SUFFIXES and path.is_file()):
        project = Project()
        _measure(Workspace(project.find).open(project.source(path, files.read(path).text)), totals)
    return [[name, f"{round(total):,}"] for name, total in totals.items()]
