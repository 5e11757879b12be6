"""What a function evaluates beyond its hints, in short phrases.

Most functions have nothing to add, and a question or two shows it. So the search starts from the
most favourable case: every candidate undefined, or every function argument strict in all it is given.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import cache, cached_property, partial
from itertools import chain, islice
from typing import NamedTuple, cast

from strictlens.analysis.domains.functions import Functions
from strictlens.analysis.domains.lattices import TWO, Product
from strictlens.analysis.domains.points import Point
from strictlens.analysis.engine.budget import Budget, OutOfBudget
from strictlens.analysis.facts import Function
from strictlens.analysis.facts.wording import listed, nth
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.depth_first import OutOfSteps
from strictlens.analysis.solvers.frontiers import Search
from strictlens.analysis.strictness.claims import Subject
from strictlens.analysis.strictness.document import Host
from strictlens.analysis.strictness.outline import parameter_patterns
from strictlens.analysis.strictness.places import Place, evaluates, places_in
from strictlens.analysis.strictness.running import Running
from strictlens.analysis.strictness.subjects import Assumed
from strictlens.analysis.strictness.values import BOTTOM, TOP, Callback, Value, Values
from strictlens.analysis.types.representation import split_function
from strictlens.analysis.whole.conversion import arrow_of
from strictlens.analysis.whole.functional import binding_of
from strictlens.analysis.whole.parts import CONTENTS, Part, claimed, evaluated, innermost
from strictlens.analysis.whole.targets import Target
from strictlens.analysis.whole.verdicts import argument_names

_MOST_PHRASES = 3
_MOST_NAMED = 3
_MOST_ALTERNATIVES = 4

# Values for some arguments, by position. The others may be anything.
_Given = Mapping[int, Value]


class _Premise(NamedTuple):
    # The function arguments, each with the positions that it is taken to be strict in.
    strict: Mapping[int, tuple[int, ...]]
    words: str


class Insights:
    """The target has the claims that typing found; `function` has those that are known now."""

    def __init__(
        self,
        workspace: Host,
        target: Target,
        subject: Callable[[Assumed], Subject],
        function: Function,
        budget: int,
    ) -> None:
        self._workspace, self._budget = workspace, Budget(budget, workspace.poll)
        self._function = function
        self._subject = cast(Callable[[Assumed], Subject], cache(subject))
        self._assumable, self._running = target.assumable, target.running
        self._said = {
            part
            for position, one in enumerate(target.function.arguments)
            for part in claimed(position, one.conditional or one.proved, one.field_names)
        }
        self._said.update(_matched(self._subject(()).symbol))
        arities = [len(split_function(type)[0]) for type in self._subject(()).parameters]
        self._arities = {position: arity for position, arity in enumerate(arities) if arity}

    def phrases(self) -> tuple[str, ...]:
        machine = self._workspace.machine()
        machine.start_afresh()
        machine.deepened.start_afresh()
        phrases = chain(self._deeper(), self._choices(), self._provided(), self._when_run())
        found: list[str] = []
        with suppress(OutOfBudget, OutOfSteps):
            for phrase in islice(phrases, _MOST_PHRASES):
                found.append(phrase)  # noqa: PERF402 - what was found before the budget ended is kept
        return tuple(found)

    def _deeper(self) -> Iterator[str]:
        """Shapes, what lies within fields and elements, and claims that typing had no budget for."""
        arguments, assumed = list(enumerate(self._function.arguments)), tuple(self._assumable)
        proved = [part for i, one in arguments for part in claimed(i, one.proved, one.field_names)]
        if news := self._news(proved):
            yield news
        asked = [i for i, one in arguments if (one.conditional or one.proved).depth]
        most = [part for i in asked for part in self._within(i, {}, assumed)]
        if self._said.issuperset(most):
            return
        if news := self._news([part for i in asked if Part(i) in proved for part in self._within(i, {}, ())]):
            yield news
        if news := self._news(most):
            yield news + self._condition

    def _when_run(self) -> Iterator[str]:
        """What lies within the arguments that a run is proved to evaluate."""
        parts = []
        for position, one in enumerate(self._function.arguments if self._running else ()):
            if one.when_run and one.when_run.proved.depth:
                self._said.update(
                    claimed(position, one.when_run.conditional or one.when_run.proved, one.field_names)
                )
                parts += self._within(position, {}, (), self._running)
        if news := self._news(parts):
            yield f"{news}, when run"

    def _choices(self) -> Iterator[str]:
        """`x or y`: the frontier of the arguments that are not always evaluated."""
        open_ = [
            position
            for position, one in enumerate(self._function.arguments)
            if not (one.proved.depth or one.conditional or one.unused or position in self._arities)
        ]
        assumed = tuple(self._assumable)
        if len(open_) < 2 or not self._undefined(dict.fromkeys(open_, BOTTOM), assumed):
            return

        def lacking(point: Point) -> _Given:
            return {position: BOTTOM for position, defined in zip(open_, point, strict=True) if not defined}

        space = Functions(Product(*[TWO] * len(open_)), TWO)
        search = Search(space, lambda point: (not self._undefined(lacking(point), assumed),), self._budget)
        (frontier,) = Functions.frontiers(search.run())
        for given in sorted(map(lacking, frontier.zeros), key=len):
            if 1 < len(given) <= _MOST_ALTERNATIVES:
                condition = "" if self._undefined(given, ()) else self._condition
                yield listed([self._names[position] for position in given], "or") + condition

    def _provided(self) -> Iterator[str]:
        """What follows if function arguments are strict, under the weakest premise that gives it."""
        strongest = {position: tuple(range(arity)) for position, arity in self._arities.items()}
        most = self._assuming(strongest) if strongest else []
        for premise in self._premises(strongest) if not self._said.issuperset(most) else ():
            if news := self._news(self._assuming(premise.strict)):
                yield f"{news}, if {premise.words}"
            if self._said.issuperset(most):
                return

    def _premises(self, strongest: Mapping[int, tuple[int, ...]]) -> Iterator[_Premise]:
        for function, positions in strongest.items():
            words = f"{self._names[function]} is strict"
            for position in positions if len(positions) > 1 else ():
                its = nth("argument", position).replace("the ", "its ")
                yield _Premise({function: (position,)}, f"{words} in {its}")
            extent = {1: "", 2: " in both arguments"}.get(len(positions), " in every argument")
            yield _Premise({function: positions}, words + extent)
        if len(strongest) > 1:
            extent = " in every argument" if max(self._arities.values()) > 1 else ""
            yield _Premise(strongest, f"{listed([self._names[one] for one in strongest])} are strict{extent}")

    def _assuming(self, strict: Mapping[int, tuple[int, ...]]) -> list[Part]:
        given = {one: _strict_function(self._arities[one], positions) for one, positions in strict.items()}
        others = [
            i for i, one in enumerate(self._function.arguments) if not (one.unused or i in self._arities)
        ]
        needed = [position for position in others if self._undefined({**given, position: BOTTOM}, ())]
        # Where no call returns, every claim holds and none is of use.
        if not needed or self._undefined(given, ()):
            return []
        return [part for position in needed for part in self._within(position, given, ())]

    def _within(
        self, position: int, given: _Given, assumed: Assumed, running: Running | None = None
    ) -> list[Part]:
        """An argument that is evaluated, and the parts of it that are."""

        def undefined(value: Value, deep: bool) -> bool:
            return self._undefined({**given, position: value}, assumed, deep, running)

        whole = Part(position)
        return [whole, *evaluated(whole, self._subject(assumed).parameters[position], undefined)]

    def _undefined(
        self, given: _Given, assumed: Assumed, deep: bool = False, running: Running | None = None
    ) -> bool:
        self._budget.spend()
        subject, machine = self._subject(assumed), self._workspace.machine()
        arguments = subject.leading + tuple([given.get(i, TOP) for i in range(len(subject.parameters))])
        chosen = machine.deepened if deep else machine
        return chosen.call(subject.symbol, arguments, self._workspace.budget, running) is BOTTOM

    def _news(self, parts: list[Part]) -> str:
        """Those that have not been said yet, which they now are."""
        new = innermost([part for part in parts if part not in self._said])
        self._said.update(parts)
        phrases = [part.phrase(self._names[part.position]) for part in new]
        if len(phrases) > _MOST_NAMED:
            phrases[_MOST_NAMED - 1 :] = [f"{len(phrases) - _MOST_NAMED + 1} more"]
        return listed(phrases)

    @cached_property
    def _names(self) -> list[str]:
        return argument_names(self._function, arrow_of(self._subject(tuple(self._assumable))))

    @property
    def _condition(self) -> str:
        constraints = list(dict.fromkeys(self._assumable.values()))
        folds = [f"{one} is the list's" for one in constraints if one.startswith("Foldable ")]
        others = [one for one in constraints if not one.startswith("Foldable ")]
        strict = [f"{listed(others)} {'is' if len(others) == 1 else 'are'} strict"] if others else []
        return f", if {listed(folds + strict)}"


def _matched(symbol: Entity) -> Iterator[Part]:
    """The contents that the equations' own patterns plainly evaluate, as in `f (Just (Price p))`."""
    binding = binding_of(symbol)
    for position, column in enumerate(parameter_patterns(binding) if binding else ()):
        within = (one for pattern in column for one in places_in(pattern, Place(position)))
        if any(len(place.steps) == 1 and evaluates(pattern) for pattern, place in within):
            yield Part(position).then(CONTENTS)


@cache
def _strict_function(arity: int, positions: tuple[int, ...] | None) -> Value:
    """The most defined function that is strict there; with None, one that has had an undefined argument.

    Calls are memoised by the identity of their arguments, so it is made only once.
    """
    return Callback(partial(_strictly_applied, arity, positions))


def _strictly_applied(arity: int, positions: tuple[int, ...] | None, arguments: Values) -> Value:
    count = len(arguments)
    if positions is None or any(arguments[position] is BOTTOM for position in positions if position < count):
        return BOTTOM if count >= arity else _strict_function(arity - count, None)
    later = tuple([position - count for position in positions if position >= count])
    return _strict_function(arity - count, later) if later else TOP
