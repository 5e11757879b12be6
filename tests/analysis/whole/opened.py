"""A text in a workspace, and the questions that these tests ask of it."""

from pathlib import Path
from textwrap import dedent

from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.explain.explanation import explain_at, explain_name
from strictlens.analysis.facts import DEFAULT_WHOLE_BUDGET, Source
from strictlens.analysis.findings.gather import gather_all
from strictlens.analysis.whole import targets
from strictlens.analysis.whole.solving import Solving
from strictlens.analysis.workspace import Workspace

PAPERS = (Path(__file__).parents[2] / "cases" / "Papers.hs").read_text(encoding="utf-8")
UNLIMITED = 10**9


class Opened:
    def __init__(self, text):
        self.workspace = Workspace()
        self.edit(text)

    def edit(self, text):
        self.text = dedent(text)
        self.document = run_deep(lambda: self.workspace.open(Source("Main", self.text)))

    def save(self, solver="frontiers", budget=None):
        return run_deep(lambda: gather_all(self.document, {}, solver, budget))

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

    def whole(self, name, solver="frontiers", budget=UNLIMITED):
        def work():
            subject = targets.named(self.document, name).subject(())
            return Solving(self.document, solver, budget).whole(subject, refined=True)

        return run_deep(work)
