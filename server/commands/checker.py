"""Checks one file, and says what is to be printed and written. It may run in another process."""

from __future__ import annotations

import json
from functools import partial
from typing import NamedTuple

from strictlens.analysis.api import Analysis, File, run_deep
from strictlens.analysis.facts import DEFAULT_BUDGET, Gathered, Severity, Solver, Source
from strictlens.analysis.facts.codes import Severities
from strictlens.analysis.facts.lines import Lines
from strictlens.analysis.facts.report import entry
from strictlens.server.cache import DiskStore
from strictlens.server.commands import claims, text
from strictlens.server.commands.baseline import Sifted, sift
from strictlens.server.commands.inputs import STANDARD_INPUT, Input, logged_fault
from strictlens.server.commands.sharing import shared
from strictlens.server.commands.terminal import Style
from strictlens.server.files import FileError, Fixed
from strictlens.server.gaps import Coverage, is_gap
from strictlens.server.packages.project import Project


class Options(NamedTuple):
    format: str
    quiet: bool
    solver: Solver
    budget: int | None
    fix: bool
    diff: bool
    style: Style
    verbose: bool = False
    cache: bool = True

    @property
    def needs_fixes(self) -> bool:
        return self.format != "json" or self.fix or self.diff


class _Question(NamedTuple):
    severities: Severities
    solver: Solver
    whole_budget: int | None


class Outcome(NamedTuple):
    path: str
    output: str = ""
    severities: tuple[Severity, ...] = ()
    # The rows of the legend that the output needs.
    legend: frozenset[str] = frozenset()
    # How many diagnostics have a fix that is proved to keep the meaning.
    fixable: int = 0
    # Not yet written. The rest of the outcome is about its new text.
    fixed: Fixed | None = None
    # Why there is no result.
    trouble: str | None = None
    coverage: Coverage = Coverage()
    sifted: Sifted = Sifted()


class Checker:
    """Files share a workspace, so that a module which many of them import is analysed once."""

    def __init__(self, options: Options, cores: int = 1) -> None:
        self._options, self._cores = options, cores
        self._project = Project()
        self._store = DiskStore()
        self._analysis = self._new_analysis()

    def _new_analysis(self) -> Analysis:
        analysis = Analysis(self._project.find, editing=self._options.fix or self._options.diff)
        if not self._options.needs_fixes:
            analysis.leave_out_fixes()
        return analysis

    def check(self, given: Input) -> Outcome:
        try:
            return run_deep(lambda: self._check(given))
        except FileError as error:
            return Outcome(given.path, trouble=str(error))
        except Exception as fault:  # noqa: BLE001 - logged and reported; the other files still count
            self._analysis = self._new_analysis()
            return Outcome(given.path, trouble=logged_fault(given.path, fault))

    def _check(self, given: Input) -> Outcome:
        saved, source = given.read(self._project)
        options, settings = self._options, given.settings
        flagged = options.budget if options.solver == "demand" else None
        demand = flagged or settings.budget.demand or DEFAULT_BUDGET
        question = _Question(settings.severity, options.solver, options.budget or settings.budget.whole)
        self._analysis.set_budget(demand)
        fixed = None
        if options.fix or options.diff:
            from strictlens.server.fixing import fix

            document = self._open(source)
            fixed = fix(document, saved, settings.severity)
            gathered, source = document.gather_all(*question), source._replace(text=document.text)
        elif options.cache and settings.cache and given.path != STANDARD_INPUT:
            gathered = self._cached(source, question, demand)
        else:
            gathered = self._gather(source, question)
        found, sifted = gathered.diagnostics, Sifted()
        if given.known is not None:
            found, sifted = sift(given.known, source.text, found, settings.severity)
            gathered = gathered._replace(diagnostics=found)
        if options.format in ("text", "github") and not options.verbose:
            gathered = gathered._replace(
                diagnostics=[one for one in found if not is_gap(one, settings.severity)]
            )
        coverage = Coverage.of(gathered.functions, hidden=len(found) - len(gathered.diagnostics))
        output, legend = self._render(given, source, gathered)
        severities = tuple(diagnostic.severity for diagnostic in gathered.diagnostics)
        fixable = sum(any(each.keeps_meaning for each in one.fixes) for one in gathered.diagnostics)
        return Outcome(
            given.path, output, severities, legend, fixable, fixed, coverage=coverage, sifted=sifted
        )

    def _open(self, source: Source) -> File:
        document = self._analysis.open(source)
        if refusal := document.refusal():
            raise FileError(refusal)
        return document

    def _gather(self, source: Source, question: _Question) -> Gathered:
        return shared(partial(self._open(source).gather_all, *question), len(source.text), self._cores)

    def _cached(self, source: Source, question: _Question, demand: int) -> Gathered:
        key = f"{self._analysis.fingerprint(source, self._store)} {question} {demand}"
        gathered = self._store.get(key)
        if gathered is None and not self._options.needs_fixes:
            key += " without fixes"
            gathered = self._store.get(key)
        if not isinstance(gathered, Gathered):
            gathered = self._gather(source, question)
            # A fault is logged each time, and may have come of too little memory.
            if not any(one.code == "internal-fault" for one in gathered.diagnostics):
                self._store.put(key, gathered)
        return gathered

    def _render(self, given: Input, source: Source, gathered: Gathered) -> tuple[str, frozenset[str]]:
        options, path, lines = self._options, given.path, Lines(source.text)
        if options.format == "json":
            return json.dumps(entry(path, lines, gathered)), frozenset()
        if options.format == "sarif":
            from strictlens.server.commands import sarif

            return json.dumps(sarif.results(path, lines, gathered.diagnostics)), frozenset()
        if options.format == "github":
            from strictlens.server.commands import github

            return github.findings(path, lines, gathered.diagnostics), frozenset()
        functions = [] if options.quiet else gathered.functions
        page = text.Page(given.title, lines, options.style, options.verbose)
        output = page.functions(functions) + page.diagnostics(gathered.diagnostics)
        return output, claims.legend_keys(functions)
