"""Checks one file, and says what is to be printed and written. It may run in another process."""

from __future__ import annotations

import gc
import json
from typing import NamedTuple

from strictlens.analysis.deep import run_deep
from strictlens.analysis.document import Document
from strictlens.analysis.facts import Severity
from strictlens.analysis.gather import Gathered, Solver
from strictlens.analysis.lines import Lines
from strictlens.analysis.report import entry, gather_all
from strictlens.analysis.workspace import DEFAULT_BUDGET, Workspace
from strictlens.server.commands import text
from strictlens.server.commands.inputs import Input
from strictlens.server.commands.terminal import Style
from strictlens.server.files import FileError, Saved
from strictlens.server.project import Project


class Options(NamedTuple):
    format: str
    quiet: bool
    solver: Solver
    budget: int | None
    fix: bool
    diff: bool
    style: Style


class Fixed(NamedTuple):
    old: Saved
    new: Saved
    fixes: int


class Outcome(NamedTuple):
    path: str
    output: str = ""
    severities: tuple[Severity, ...] = ()
    # The keys of `text.LEGEND` that the output uses.
    marks: frozenset[str] = frozenset()
    fixed: Fixed | None = None
    # Why there is no result.
    trouble: str | None = None


class Checker:
    def __init__(self, options: Options) -> None:
        self._options = options
        self._project = Project()
        self._workspace = Workspace(self._project.find)
        self._previous: str | None = None

    def check(self, given: Input) -> Outcome:
        try:
            return run_deep(lambda: self._check(given))
        except FileError as error:
            return Outcome(given.path, trouble=str(error))
        except Exception as fault:  # noqa: BLE001 - logged and reported; the other files still count
            import logging

            logging.getLogger("strictlens").error("internal fault in %r", given.path, exc_info=fault)
            self._workspace, self._previous = Workspace(self._project.find), None
            return Outcome(given.path, trouble=f"strictlens failed on this file ({type(fault).__name__})")

    def _check(self, given: Input) -> Outcome:
        self._release_previous()
        saved, source = given.read(self._project)
        options, settings = self._options, given.settings
        flagged = options.budget if options.solver == "demand" else None
        self._workspace.budget = flagged or settings.budget.demand or DEFAULT_BUDGET
        document = self._workspace.open(source)
        self._previous = source.key
        gathered = gather_all(
            document, settings.severity, options.solver, options.budget or settings.budget.whole
        )
        output, marks = self._render(given.path, document, gathered)
        severities = tuple(diagnostic.severity for diagnostic in gathered.diagnostics)
        return Outcome(given.path, output, severities, marks)

    def _release_previous(self) -> None:
        """Automatic collection is off, so this is what bounds the memory of a long run."""
        if self._previous is not None:
            self._workspace.close(self._previous)
            self._previous = None
            gc.collect(1)

    def _render(self, path: str, document: Document, gathered: Gathered) -> tuple[str, frozenset[str]]:
        options, lines = self._options, Lines(document.source.text)
        if options.format == "json":
            return json.dumps(entry(path, lines, gathered)), frozenset()
        if options.format == "sarif":
            from strictlens.server.commands import sarif

            return json.dumps(sarif.results(path, lines, gathered.diagnostics)), frozenset()
        functions = [] if options.quiet else gathered.functions
        page = text.Page(path, lines, options.style)
        return page.functions(functions) + page.diagnostics(gathered.diagnostics), text.marks(functions)
