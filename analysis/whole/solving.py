"""Solves for whole abstract functions, and keeps them for as long as what they rest on is unchanged."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Literal

from strictlens.analysis.domains.lattices import TWO
from strictlens.analysis.domains.points import Point
from strictlens.analysis.engine.budget import Budget, OutOfBudget
from strictlens.analysis.facts import Claim
from strictlens.analysis.facts.wording import shortfall
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.bounds import Bounds, solve
from strictlens.analysis.solvers.depth_first import OutOfSteps
from strictlens.analysis.solvers.equation import Equation, Map
from strictlens.analysis.solvers.frontiers import FRONTIERS
from strictlens.analysis.solvers.kleene import KLEENE
from strictlens.analysis.solvers.prediction import Context, Shape, measured_length, predicted_iterations
from strictlens.analysis.strictness.claims import Subject, claim
from strictlens.analysis.strictness.linking import code_of
from strictlens.analysis.strictness.machine import Call
from strictlens.analysis.strictness.values import BOTTOM, TOP, Value, Values
from strictlens.analysis.whole.conversion import Converter, arrow_of
from strictlens.analysis.whole.functional import Functional, Groups, HiddenRecursion, binding_of
from strictlens.analysis.whole.layouts import Arrow
from strictlens.analysis.whole.recursion import shape_of

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

SolverName = Literal["frontiers", "kleene"]

_SOLVERS = {"frontiers": FRONTIERS, "kleene": KLEENE}
# Measuring the length of the calls takes an evaluation at every point.
_MOST_MEASURED_POINTS = 64
# Readers of JSON lose digits beyond this.
_MOST_COUNTED_POINTS = 2**53


class Whole:
    """A function's abstract function: exact, or between two bounds."""

    def __init__(self, subject: Subject, arrow: Arrow, bounds: Bounds, shape: Shape | None) -> None:
        self.subject, self.arrow, self.bounds, self.shape = subject, arrow, bounds, shape

    @property
    def points(self) -> int | None:
        """The size of the argument lattice; None if it is too large to count."""
        size = self.arrow.space.source.size
        return size if size is not None and size <= _MOST_COUNTED_POINTS else None

    @cached_property
    def proved(self) -> list[Claim]:
        return self._claims(self.bounds.at_most)

    @cached_property
    def provable(self) -> list[Claim]:
        """No refinement could prove more than these."""
        return self.proved if self.bounds.exact else self._claims(self.bounds.at_least)

    def undecided(self) -> list[Point]:
        """The points behind the next claims, where one bound says undefined and the other does not."""
        asked: list[Point] = []

        def at_most(point: Point) -> Point:
            asked.append(point)
            return self.bounds.at_most(point)

        self._claims(at_most)
        bottom = self.arrow.result.lattice.bottom
        return [
            point for point in asked if self.bounds.at_least(point) == bottom != self.bounds.at_most(point)
        ]

    def is_undefined(self, arguments: Values) -> bool:
        return self._gives_bottom(self.bounds.at_most, arguments)

    def _gives_bottom(self, function: Map, arguments: Values) -> bool:
        return (
            function(Converter().points(self.arrow.arguments, arguments)) == self.arrow.result.lattice.bottom
        )

    def _claims(self, function: Map) -> list[Claim]:
        return [
            claim(self.subject, position, lambda arguments: self._gives_bottom(function, arguments))
            for position in range(len(self.subject.parameters))
        ]


class _Finished:
    def __init__(
        self, bounds: Bounds, shape: Shape | None, functional: Functional, terms: object, refined: bool
    ) -> None:
        self.bounds, self.shape = bounds, shape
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
        arrow = arrow_of(subject)
        ceiling = self._known_bound(subject, arrow)
        key = (subject.symbol, subject.leading, arrow.space.name, self._solver)
        terms = (self.budget, self._workspace.budget, ceiling, self._store.groups.of(subject.symbol))
        found = self._store.finished.get(key)
        if not (
            found and found.terms == terms and (found.refined or not refined) and self._still_holds(found)
        ):
            found = self._store.finished[key] = self._solve(subject, arrow, ceiling, terms, refined)
            self._workspace.work["solved"] += 1
        whole = Whole(subject, arrow, found.bounds, found.shape)
        self._store.current.setdefault(subject.symbol, {})[subject.leading] = whole
        return whole

    def predicted(self, whole: Whole) -> int | None:
        """The bound from the shape or, for tail calls in a small lattice, a closer one from the calls."""
        equation, source = whole.bounds.equation, whole.arrow.space.source
        small = whole.points is not None and whole.points <= _MOST_MEASURED_POINTS
        if not (small and whole.shape and whole.shape.context is Context.TAIL and equation.predicted):
            return equation.predicted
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
            return min(measured_length(source, calls), equation.predicted)
        except OutOfBudget:
            return equation.predicted

    def is_undefined(self, subject: Subject, arguments: Values) -> bool:
        """By the demand-driven analysis, which takes values that are no point of the lattice too."""
        try:
            return self._on_demand((subject.symbol, subject.leading + arguments)) is BOTTOM
        except OutOfSteps:
            return False

    def _on_demand(self, call: Call) -> Value:
        return self.machine.call(*call, self._workspace.budget)

    def _outside(self, call: Call) -> Value:
        """A callee's finished frontier answers wherever it says undefined; elsewhere demand may know more."""
        symbol, given = call
        for leading, callee in self._store.current.get(symbol, {}).items():
            arguments = given[len(leading) :]
            fits = given[: len(leading)] == leading and len(arguments) == len(callee.subject.parameters)
            if fits and callee.is_undefined(arguments):
                self._workspace.work["reused"] += 1
                return BOTTOM
        return self._on_demand(call)

    def _known_bound(self, subject: Subject, arrow: Arrow) -> Point:
        """What the demand-driven analysis proves."""
        graph: list[tuple[Point, Point]] = []

        def undefined(arguments: Values) -> bool:
            if holds := self.is_undefined(subject, arguments):
                graph.append((Converter().points(arrow.arguments, arguments), arrow.result.lattice.bottom))
            return holds

        count = len(subject.parameters)
        claims = [claim(subject, position, undefined) for position in range(count)]
        if all(one.depth for one in claims):
            undefined((TOP,) * count)
        return arrow.space.greatest(graph)

    def _still_holds(self, found: _Finished) -> bool:
        functional = found.functional
        if functional.cut_short or any(
            code_of(symbol) is not code for symbol, code in functional.codes.items()
        ):
            return False
        try:
            return all(self._outside(call) is answer for call, answer in functional.answers.items())
        except OutOfSteps:
            return False

    def _functional(self, subject: Subject, arrow: Arrow, budget: Budget) -> Functional:
        group = self._store.groups.of(subject.symbol)
        return Functional(subject, arrow, group, self.machine, self._outside, self._workspace.budget, budget)

    def _solve(
        self, subject: Subject, arrow: Arrow, ceiling: Point, terms: object, refined: bool
    ) -> _Finished:
        def undecided(bounds: Bounds) -> list[Point]:
            return Whole(subject, arrow, bounds, None).undecided()

        def attempt(shape: Shape | None) -> _Finished:
            budget = Budget(self.budget, self.poll)
            functional = self._functional(subject, arrow, budget)
            predicted = predicted_iterations(arrow.space, shape) if shape else None
            functional.trusted = binding_of(subject.symbol) if predicted else None
            equation = Equation(arrow.space, functional, None, ceiling, predicted)
            bounds = solve(equation, _SOLVERS[self._solver], budget, undecided, refined)
            return _Finished(bounds, shape, functional, terms, refined or bounds.exact)

        try:
            return attempt(_shape(subject, arrow, ceiling))
        except HiddenRecursion:
            return attempt(None)


def _shape(subject: Subject, arrow: Arrow, ceiling: Point) -> Shape | None:
    binding = binding_of(subject.symbol)
    # A method calls itself through dictionaries, which its text does not show.
    if binding is None or subject.symbol.kind not in ("value", "part"):
        return None
    space, source = arrow.space, arrow.arguments.lattice
    forced = [
        part == TWO
        and space.apply(ceiling, source.replace(source.top, position, TWO.bottom)) == space.result.bottom
        for position, part in enumerate(source.parts)
    ]
    return shape_of(subject.symbol, binding, arrow, forced)
