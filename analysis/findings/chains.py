"""Finds the parameters and fields in which each round of a loop adds a link to a chain of thunks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Apply, Binding, Global, Pattern, Site, Term
from strictlens.analysis.engine.graphs import reachable
from strictlens.analysis.engine.queries import query
from strictlens.analysis.findings.candidates import Candidates, candidates, fold_of
from strictlens.analysis.findings.symbolic import SymbolicRun, TooLong
from strictlens.analysis.findings.symbols import (
    GIVEN,
    LOOP,
    Again,
    Built,
    Called,
    Outcomes,
    Path,
    Symbol,
    Symbols,
    Thunk,
    field_of,
    is_followed,
    merged,
    place_named,
    reached_from,
)
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.scope import imports
from strictlens.analysis.strictness.claims import is_list, product_of, representation
from strictlens.analysis.strictness.outline import parameter_patterns
from strictlens.analysis.strictness.places import Place
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.types.representation import ARROW, FOREIGN, Applied, Type, Variable, split_function

_HALVINGS = ("div", "quot", "shiftR")
# How many arguments each one's function takes. The old value is the last.
_TABLE_UPDATES = {"insertWith": 2, "insertWithKey": 3, "adjust": 1}
# Like lists, these are built up piece by piece, by functions in place of constructors.
_SEQUENCES = ("NonEmpty", "Seq", "Text")
_NUMBERS = ("Int", "Integer", "Word", "Double", "Float", "Natural", "Int64", "Word64")


class Link(NamedTuple):
    """On one way through a round, `place` is left unevaluated and is given a computation on itself."""

    place: Place
    computation: Site
    # What it and the places above it were matched against, where those are unevaluated too.
    binders: tuple[tuple[Place, Pattern], ...]
    unforced_above: tuple[Place, ...]
    # The other parameters that are given the old value, each with the term that it is wrapped in.
    heirs: tuple[tuple[Place, Term | None], ...]


class Chains(NamedTuple):
    """Those of one loop: a recursive function, or the application of a fold."""

    loop: Binding | Apply
    links: list[Link]
    # The places that some other way through a round does evaluate.
    forced_elsewhere: frozenset[Place]
    # The places that an unknown name is given, and may be strict in.
    lost: frozenset[Place]
    # The functions that give a number in a map a computation on itself.
    table_updates: list[Global]


class _Round(NamedTuple):
    arguments: Symbols
    path: Path


@query
def chains(entity: Entity) -> list[Chains]:
    seen = candidates(entity)
    assert seen is not None
    found = []
    loops: list[Binding | Apply] = [*seen.loops, *seen.folds]
    for loop in loops:
        try:
            found.append(_of_function(seen, loop) if isinstance(loop, Binding) else _of_fold(seen, loop))
        except TooLong:
            continue
    return [one for one in found if one and (one.links or one.table_updates)]


def _of_function(seen: Candidates, binding: Binding) -> Chains | None:
    program, arity = seen.program, len(parameter_patterns(binding))
    head = binding.local if binding.local.binding else program.entity
    if not arity:
        return None
    run = SymbolicRun(program, head, arity, seen.cycles[binding.local])
    outcomes = run.run(binding.body, {}, tuple(map(Place, range(arity))), Path(), tail=True)
    # A call that is not the last thing done makes a stream, or a recursion whose stack grows anyway.
    for value, path in outcomes:
        if LOOP in run.spend(value.arguments if isinstance(value, Again) else [value], path).spent:
            return None
    rounds = [_Round(value.arguments, path) for value, path in outcomes if isinstance(value, Again)]
    if not any(isinstance(value, Thunk | Built) for round in rounds for value in round.arguments):
        return None
    types = split_function(type_in(program, binding.local))[0]
    extent = None if len(run.cycle) == 1 else program.extent_of(binding)
    search = _Search(seen.program.entity.module, run, [*types, *[FOREIGN] * arity], extent)
    lost = frozenset[Place]().union(*[path.lost for _, path in outcomes])
    return search.chains(binding, [one for one in rounds if not _halves(one)], lost)


def _of_fold(seen: Candidates, call: Apply) -> Chains | None:
    fold = fold_of(call.function)
    assert fold is not None
    if any(isinstance(one, core.ListOf | core.Text) for one in call.arguments[fold.container :]):
        return None
    functions = call.arguments[: 1 + fold.tests]
    # A step that the caller chooses may as well be a constructor.
    if len(functions) <= fold.tests or (
        isinstance(functions[-1], core.Use) and not functions[-1].local.binding
    ):
        return None
    run, whole = SymbolicRun(seen.program), Place(0)
    given = tuple([whole if i == fold.accumulator else GIVEN for i in range(fold.step_arity)])
    step = Thunk(functions[-1], {}, given)
    if fold.monadic:
        rounds = [_Round((value,), path) for value, path in run.results(step, Path())]
    elif fold.tests:
        tested = merged(Path(), [path for _, path in run.force(Thunk(functions[0], {}, given), Path())])
        rounds = [_Round((step,), tested)] if tested.has_forced(whole) else []
    else:
        rounds = [_Round((step,), Path().forcing(whole) if fold.forces else Path())]
    step_type = next(iter(split_function(type_in(seen.program, call.function))[0]), FOREIGN)
    types = [*split_function(step_type)[0][fold.accumulator :], FOREIGN]
    return _Search(seen.program.entity.module, run, types, None).chains(call, rounds, frozenset())


def _halves(round: _Round) -> bool:
    """A loop that divides its counter in each round ends before a chain can matter."""
    for position, value in enumerate(round.arguments):
        match value:
            case Thunk(term=Apply(function=core.Global(entity=operation), arguments=[number, _])) if (
                operation.in_library and operation.name in _HALVINGS
            ):
                place = Place(position)
                if place_named(number, value.scope) == place and round.path.has_forced(place):
                    return True
    return False


def _new_value(place: Place, round: _Round) -> Symbol:
    value = round.arguments[place.position]
    for step in place.steps:
        value = field_of(round.path.resolved(value), *step)
    return value


def _may_follow(first: _Round, second: _Round) -> bool:
    for place, constructor in second.path.shapes.items():
        value = first.path.resolved(_new_value(place, first))
        known = first.path.shapes.get(value) if isinstance(value, Place) else None
        if (value.constructor if isinstance(value, Built) else known or constructor) != constructor:
            return False
    for (place, number), is_equal in second.path.numbers.items():
        value = _new_value(place, first)
        given = value.term if isinstance(value, Thunk) else None
        if isinstance(given, core.Number) and (given.site.text == number) != is_equal:
            return False
    return True


class _Search:
    """`extent` is the loop's own text: among several functions, a link is blamed on its maker."""

    def __init__(
        self, module: Module, run: SymbolicRun, types: list[Type], extent: list[Site] | None
    ) -> None:
        self._run, self._types, self._extent = run, types, extent
        self._has_tables = any("Map" in one.module for one in imports(module))

    def chains(self, loop: Binding | Apply, rounds: list[_Round], lost: frozenset[Place]) -> Chains:
        rounds = [settled for round in rounds for settled in self._settled(round, frozenset())]
        links = [
            link
            for index, round in enumerate(rounds)
            for position, value in enumerate(round.arguments)
            if isinstance(value, Thunk | Built) and self._is_own(value)
            for link in self._links_at(Place(position), value, round, ())
            if self._repeats(index, link.place, rounds)
        ]
        forced = [link.place for link in links if any(one.path.has_forced(link.place) for one in rounds)]
        updates = [
            update
            for round in (rounds if self._has_tables else ())
            for position, value in enumerate(round.arguments)
            for update in self._table_updates(Place(position), value, round.path)
        ]
        return Chains(loop, links, frozenset(forced), lost, list(dict.fromkeys(updates)))

    def _table_updates(self, place: Place, value: Symbol, path: Path) -> Iterator[Global]:
        type = place.type_within(self._types[place.position])
        is_table = _is_table_of_numbers(type)
        if not is_table and not product_of(type):
            return
        for result, after in self._run.force(value, path):
            match result:
                case Built(constructor, fields):
                    for index, field in enumerate(fields):
                        if isinstance(inner := field_of(place, constructor, index), Place):
                            yield from self._table_updates(inner, field, after)
                case Called(Global() as update, (combine, *_, table), spent) if is_table and table == place:
                    # A round that reads the map may well evaluate the value that it then changes.
                    count = _TABLE_UPDATES.get(update.entity.name) if update.entity.in_library else None
                    if count and spent.isdisjoint(place.lineage):
                        old = Place(0)
                        uses = self._run.apply(combine, (*[GIVEN] * (count - 1), old), Path())
                        yield from [update] if any(one.has_forced(old) for _, one in uses) else []

    def _is_own(self, value: Symbol) -> bool:
        if self._extent is None:
            return True
        thunks = [one for one in reached_from(value, self._run.cycle) if isinstance(one, Thunk)]
        return any(site.contains(one.term.site) for one in thunks for site in self._extent)

    def _settled(self, round: _Round, done: frozenset[Place]) -> Iterator[_Round]:
        """Goes on to evaluate what the next round will, if it takes the same way as this one."""
        # Nothing comes of evaluating what holds no parameter, such as the tail of a list.
        waiting = [one for one in round.path.forced - done if round.arguments[one.position] is not GIVEN]
        if not waiting:
            yield round
            return
        place = min(waiting, key=lambda one: (len(one.steps), one.order))
        value, paths = _new_value(place, round), [round.path]
        if place in round.path.spent:
            paths = [self._run.spend([value], round.path)]
        if isinstance(value, Place | Thunk):
            paths = [after for _, after in self._run.force(value, paths[0])]
        for path in paths:
            yield from self._settled(_Round(round.arguments, path), done | {place})

    def _repeats(self, start: int, place: Place, rounds: list[_Round]) -> bool:
        """Whether the round can come again with the place still unevaluated."""
        lazy = [index for index, round in enumerate(rounds) if not round.path.has_forced(place)]

        def following(index: int) -> list[int]:
            return [other for other in lazy if _may_follow(rounds[index], rounds[other])]

        return start in following(start) or start in reachable(following(start), following)

    def _links_at(
        self, place: Place, value: Symbol, round: _Round, unforced_above: tuple[Place, ...]
    ) -> Iterator[Link]:
        path = round.path
        if not path.spent.isdisjoint(place.lineage):
            return
        value = path.resolved(value)
        above = unforced_above if path.has_forced(place) else (*unforced_above, place)
        if isinstance(value, Built) and is_followed(value.constructor):
            for index, field in enumerate(value.fields):
                inner = field_of(place, value.constructor, index)
                if isinstance(inner, Place):
                    yield from self._links_at(inner, field, round, above)
        elif isinstance(value, Thunk) and not path.has_forced(place) and self._holds(value, place):
            outcomes = self._run.force(value, path)
            # Evaluating the place may only move the chain into its fields.
            inside = [
                link
                for result, after in outcomes
                if isinstance(result, Built)
                for link in self._links_at(place, result, _Round(round.arguments, after), above)
            ]
            yield from inside
            if not inside and self._is_chained(place, outcomes, path) and not self._is_stored(place, round):
                binders = next((after.binders for _, after in outcomes), ()) if value.arguments else ()
                yield Link(
                    place,
                    value.term.site,
                    tuple(one for one in path.binders or binders if one[0] in place.lineage),
                    tuple(dict.fromkeys(one for one in unforced_above if one != place)),
                    self._heirs(place, round),
                )

    def _holds(self, value: Symbol, place: Place) -> bool:
        return any(one in place.lineage or place in one.lineage for one in self._run.held(value))

    def _is_chained(self, place: Place, outcomes: Outcomes, before: Path) -> bool:
        """Whether evaluating the new value needs the old one, and leaves something smaller than the chain."""
        type = place.type_within(self._types[place.position])
        if isinstance(type, Applied) and type.head is ARROW:
            return False
        if any(after.lost != before.lost for _, after in outcomes):
            return False
        if all(value == place for value, _ in outcomes):
            return False
        if (is_list(type) or _name_of(type) in _SEQUENCES) and not all(
            _is_chosen(value) for value, _ in outcomes
        ):
            return False
        if any(
            isinstance(value, Built) and not is_followed(value.constructor) and self._holds(value, place)
            for value, _ in outcomes
        ):
            return False
        return any(after.has_forced(place) for _, after in outcomes)

    def _is_stored(self, place: Place, round: _Round) -> bool:
        """A chain whose every link is kept in a list or a tree adds little to what is there anyway."""
        values = [round.path.resolved(value) for value in round.arguments]
        for value in values:
            if isinstance(value, Built) and is_followed(value.constructor):
                values += [round.path.resolved(field) for field in value.fields]
            elif isinstance(value, Built) and place in self._run.held(value):
                return True
        return False

    def _heirs(self, place: Place, round: _Round) -> tuple[tuple[Place, Term | None], ...]:
        return tuple(
            (Place(position), value.term if isinstance(value, Thunk) else None)
            for position, value in enumerate(round.arguments)
            if position != place.position and isinstance(value, Place | Thunk)
            if place in self._run.held(value)
        )


def _name_of(type: Type) -> str | None:
    """Of a type of the library."""
    head = type.head if isinstance(type, Applied) else None
    return head.name if isinstance(head, Entity) and head.in_library else None


def _is_table_of_numbers(type: Type) -> bool:
    """Lists and sets in a map grow whether or not they are evaluated."""
    if not (isinstance(type, Applied) and type.arguments and _name_of(type) in ("Map", "IntMap")):
        return False
    value = representation(type.arguments[-1])
    if isinstance(value, Variable):
        return any(given.cls.name in ("Num", "Integral", "Fractional") for given in value.givens)
    return _name_of(value) in _NUMBERS


def _is_chosen(value: Symbol) -> bool:
    """A list that is picked among others is complete once it is evaluated; one that is computed is not."""
    if isinstance(value, Called):
        return isinstance(value.callee, core.Use) or value.callee.site.text in ("max", "min")
    return value is GIVEN or isinstance(value, Place)
