"""The frontiers solver at work on Haskell text."""

import time

from strictlens.analysis.explain.explanation import explain_name
from strictlens.analysis.facts import DEFAULT_WHOLE_BUDGET, Source
from strictlens.analysis.workspace import Workspace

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


def explained_rows() -> list[list[str]]:
    rows = []
    for name in ("cat", "fold"):
        document = Workspace().open(Source("Cat", CAT))
        for definition in document.definitions():
            document.functions(definition)
        start = time.process_time()
        explanation = explain_name(document, name, DEFAULT_WHOLE_BUDGET)
        assert explanation is not None
        explanation.text()
        milliseconds, found = (time.process_time() - start) * 1000, explanation.as_json()
        figures = (found["iterations"], found["evaluations"], round(milliseconds))
        rows.append([f"`{name}`", str(found["status"]), *(f"{figure:,}" for figure in figures)])
    return rows
