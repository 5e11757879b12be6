"""Solves for whole abstract functions, and keeps them for as long as what they rest on is unchanged."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Literal

from strictlens.analysis.core.terms import Binding
from strictlens.analysis.domains.lattices import TWO
from strictlens.analysis.domains.points import Point
from strictlens.analysis.engine.budget import Budget, OutOfBudget
from strictlens.analysis.facts.wording import shortfall
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.bounds import Bounds, solve
from strictlens.analysis.solvers.depth_first import OutOfSteps
from strictlens.analysis.solvers.equation import Equation
from strictlens.analysis.solvers.frontiers import FRONTIERS
from strictlens.analysis.solvers.kleene import KLEENE
from strictlens.analysis.solvers.prediction import (
    Context,
    Recursion,
    height_bound,
    measured_length,
    predicted_iterations,
)
from strictlens.analysis.strictness.claims import Subject, claim
from strictlens.analysis.strictness.linking import code_of
from strictlens.analysis.strictness.machine import Call, Machine
from strictlens.analysis.strictness.values import BOTTOM, TOP, Value, Values, placed, undefined_within
from strictlens.analysis.whole.conversion import Converter, arrow_of
from strictlens.analysis.whole.functional import Functional, Groups, HiddenRecursion, binding_of
from strictlens.analysis.whole.layouts import Arrow, Tree
from strictlens.analysis.whole.recursion import cycle_of, recursion_of
from strictlens.analysis.whole.results import Whole

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

SolverName = Literal["frontiers", "kleene", "pending"]

_SOLVERS = {"frontiers": FRONTIERS, "kleene": KLEENE, "pending": FRONTIERS}
# Measuring the length of the calls takes an evaluation at every point.
_MOST_MEASURED_POINTS = 64


class _Finished:
    def __init__(
        self,
        bounds: Bounds,
        recursion: Recursion | None,
        functional: Functional,
        terms: object,
        refined: bool,
    ) -> None:
        self.bounds, self.recursion = bounds, recursion
        self.functional = functional
        # The budgets, the known bound and the recursive group that it was found with.
        self.terms = terms
        # Whether refinement went on after the claims were decided.
        self.refined = refined


class _Store:
    """Lives with the module's other results, and is dropped with them."""

    def __init__(self) -> None:
        self.finished: dict[tuple[Entity, Values, str, SolverName], _Finished] = {}
        self.revision = -1
        # Those that are known to hold in this revision, for their callers.
        self.current: dict[Entity, dict[Values, Whole]] = {}
        self.groups = Groups()

    def move_to(self, revision: int) -> None:
        if revision != self.revision:
            self.revision, self.current, self.groups = revision, {}, Groups()


class Solving:
    def __init__(self, document: Document, solver: SolverName, budget: int) -> None:
        self._workspace, self._solver, self.budget = document.workspace, solver, budget
        self.document = document
        self.shortfall = shortfall(budget)
        self.machine, self.poll = self._workspace.machine(), self._workspace.poll
        self._store: _Store = document.module.cells.setdefault(_Store, _Store())
        self._store.move_to(self.machine.database.revision)

    def whole(self, subject: Subject, refined: bool = False) -> Whole:
        """Unless `refined`, bounds are refined no further than the claims need."""
        self.machine.start_afresh()
        self.machine.deepened.start_afresh()
        arrow = arrow_of(subject)
        ceiling = self._known_bound(subject, arrow)
        key = (subject.symbol, subject.leading, arrow.space.name, self._solver)
        terms = (self.budget, self._workspace.budget, ceiling, self._store.groups.of(subject.symbol))
        found = self._store.finished.get(key)
        is_alike = found and found.terms == terms and (found.refined or not refined)
        if not (found and is_alike and self._still_holds(found, arrow.is_deep)):
            found = self._store.finished[key] = self._solve(subject, arrow, ceiling, terms, refined)
            self._workspace.work["solved"] += 1
        whole = Whole(subject, arrow, found.bounds, found.recursion)
        self._store.current.setdefault(subject.symbol, {})[subject.leading] = whole
        return whole

    def predicted(self, whole: Whole) -> int | None:
        """The closest bound on the iterations: by the lattice, the text, or the tail calls that are made."""
        space, recursion = whole.arrow.space, whole.recursion
        by_text = predicted_iterations(space, recursion) if recursion else None
        is_small = whole.points is not None and whole.points <= _MOST_MEASURED_POINTS
        is_tail = recursion is not None and recursion.context is Context.TAIL
        measured = self._measured(whole) if by_text and is_small and is_tail else None
        return min(filter(None, (height_bound(space), by_text, measured)), default=None)

    def _measured(self, whole: Whole) -> int | None:
        equation = whole.bounds.equation
        functional = self._functional(whole.subject, whole.arrow, Budget(self.budget, self.poll))
        bottom = whole.arrow.result.lattice.bottom

        def may_return(point: Point) -> bool:
            return equation.space.apply(equation.ceiling or equation.space.top, point) != bottom

        def calls(point: Point) -> list[Point]:
            made: list[Point] = []

            def record(call: Point) -> Point:
                made.append(call)
                return bottom

            if may_return(point):
                functional(record)(point)
            return list(filter(may_return, made))

        try:
            return measured_length(equation.space.source, calls)
        except OutOfBudget:
            return None

    def is_undefined(self, subject: Subject, arguments: Values, deep: bool = False) -> bool:
        """By the demand-driven analysis, which takes values that are no point of the lattice too."""
        try:
            return self._on_demand(deep, (subject.symbol, subject.leading + arguments)) is BOTTOM
        except OutOfSteps:
            return False

    def _machine(self, deep: bool) -> Machine:
        return self.machine.deepened if deep else self.machine

    def _on_demand(self, deep: bool, call: Call) -> Value:
        return self._machine(deep).call(*call, self._workspace.budget)

    def _outside(self, deep: bool, call: Call) -> Value:
        """A callee's finished frontier answers wherever it says undefined; elsewhere demand may know more."""
        symbol, given = call
        for leading, callee in self._store.current.get(symbol, {}).items():
            arguments = given[len(leading) :]
            fits = given[: len(leading)] == leading and len(arguments) == len(callee.subject.parameters)
            if fits and callee.is_undefined(arguments):
                self._workspace.work["reused"] += 1
                return BOTTOM
        return self._on_demand(deep, call)

    def _known_bound(self, subject: Subject, arrow: Arrow) -> Point:
        """What the demand-driven analysis proves."""
        graph: list[tuple[Point, Point]] = []
        converter = Converter()

        def undefined(arguments: Values, deep: bool = False) -> bool:
            if holds := self.is_undefined(subject, arguments, deep):
                point = converter.points(arrow.arguments, arguments)
                # A point above the arguments, as for one field of a tree, stands for more than was proved.
                if converter.values(arrow.arguments, point) == arguments:
                    graph.append((point, arrow.result.lattice.bottom))
            return holds

        count = len(subject.parameters)
        claims = [claim(subject, position, undefined) for position in range(count)]
        for position, layout in enumerate(arrow.arguments.members):
            if isinstance(layout, Tree) and claims[position].depth:
                for shape in layout.type.lazy_shapes:
                    flawed = undefined_within(layout.type, shape)
                    if not undefined(placed(count, position, flawed), layout.is_deep):
                        break
        if all(one.depth for one in claims):
            undefined((TOP,) * count)
        return arrow.space.greatest(graph)

    def _still_holds(self, found: _Finished, deep: bool) -> bool:
        functional = found.functional
        if functional.cut_short or any(
            code_of(symbol) is not code for symbol, code in functional.codes.items()
        ):
            return False
        try:
            return all(self._outside(deep, call) is answer for call, answer in functional.answers.items())
        except OutOfSteps:
            return False

    def _functional(self, subject: Subject, arrow: Arrow, budget: Budget) -> Functional:
        group, outside = self._store.groups.of(subject.symbol), partial(self._outside, arrow.is_deep)
        machine = self._machine(arrow.is_deep)
        return Functional(subject, arrow, group, machine, outside, self._workspace.budget, budget)

    def _solve(
        self, subject: Subject, arrow: Arrow, ceiling: Point, terms: object, refined: bool
    ) -> _Finished:
        symbol, binding = subject.symbol, binding_of(subject.symbol)
        pointwise = self._solver == "pending" and arrow.result.lattice == TWO

        def undecided(bounds: Bounds) -> list[Point]:
            return Whole(subject, arrow, bounds, None).undecided()

        def attempt(recursion: Recursion | None, members: list[Binding]) -> _Finished:
            budget = Budget(self.budget, self.poll)
            functional = self._functional(subject, arrow, budget)
            predicted = predicted_iterations(arrow.space, recursion) if recursion else None
            functional.trusted = members if predicted else []
            # What the other functions return is no point of this lattice, so a last iteration must confirm.
            relied_on = None if recursion and recursion.is_mutual else predicted
            equation = Equation(arrow.space, functional, None, ceiling, relied_on)
            bounds = solve(equation, _SOLVERS[self._solver], budget, undecided, refined, pointwise)
            return _Finished(bounds, recursion, functional, terms, refined or bounds.exact)

        # A method calls itself through dictionaries, which its text does not show.
        if binding and symbol.kind in ("value", "part"):
            cycle = cycle_of(symbol, binding, self._store.groups.of(symbol))
            with suppress(HiddenRecursion):
                return attempt(
                    recursion_of(binding, cycle, arrow, _forced(arrow, ceiling)), [*cycle.values()]
                )
        return attempt(None, [])


def _forced(arrow: Arrow, ceiling: Point) -> list[bool]:
    space, source = arrow.space, arrow.arguments.lattice
    return [
        part == TWO
        and space.apply(ceiling, source.replace(source.top, position, TWO.bottom)) == space.result.bottom
        for position, part in enumerate(source.parts)
    ]
