"""A text in a workspace, and the questions that these tests ask of it."""

from pathlib import Path
from textwrap import dedent

from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.explain.explanation import explain_at, explain_name
from strictlens.analysis.facts import DEFAULT_WHOLE_BUDGET, Gathered, Source
from strictlens.analysis.findings.gather import gather, gather_all, gather_saved
from strictlens.analysis.whole import targets
from strictlens.analysis.whole.solving import Solving
from strictlens.analysis.workspace import Workspace

PAPERS = (Path(__file__).parents[2] / "cases" / "Papers.hs").read_text(encoding="utf-8")
UNLIMITED = 10**9
TREES = """
data Tree = Leaf | Node Tree Int Tree
size, total :: Tree -> Int
size Leaf = 0
size (Node l _ r) = size l + 1 + size r
total Leaf = 0
total (Node l x r) = total l + x + total r
mirror Leaf = Leaf
mirror (Node l x r) = Node (mirror r) x (mirror l)
flatten Leaf = []
flatten (Node l x r) = flatten l ++ x : flatten r
foldTree _ z Leaf = z
foldTree g z (Node l x r) = g (foldTree g z l) x (foldTree g z r)
"""


class Opened:
    def __init__(self, text):
        self.workspace = Workspace()
        self.edit(text)

    def edit(self, text):
        self.text = dedent(text)
        self.document = run_deep(lambda: self.workspace.open(Source("Main", self.text)))

    def check(self, solver="frontiers", budget=None):
        return run_deep(lambda: gather_all(self.document, {}, solver, budget))

    def type(self):
        return self._each(lambda definition: gather(self.document, definition, {}))

    def save(self, budget=DEFAULT_WHOLE_BUDGET):
        return self._each(lambda definition: gather_saved(self.document, definition, {}, budget))

    def _each(self, gathering):
        found = run_deep(lambda: [gathering(one) for one in self.document.definitions()])
        return Gathered(
            [function for one in found for function in one.functions],
            [diagnostic for one in found for diagnostic in one.diagnostics],
        )

    def work(self, action):
        """What the workspace counted meanwhile."""
        before = self.workspace.work.copy()
        action()
        return self.workspace.work - before

    def explained(self, name, form="text", budget=DEFAULT_WHOLE_BUDGET):
        return run_deep(lambda: getattr(explain_name(self.document, name, budget), form)())

    def hovered(self, fragment, form="text", budget=DEFAULT_WHOLE_BUDGET):
        """At the start of the fragment; None if there is nothing to explain."""

        def work():
            found = explain_at(self.document, self.text.index(fragment), budget)
            return found and getattr(found, form)()

        return run_deep(work)

    def whole(self, name, solver="frontiers", budget=UNLIMITED, refined=True):
        def work():
            subject = targets.named(self.document, name).subject(())
            return Solving(self.document, solver, budget).whole(subject, refined)

        return run_deep(work)
