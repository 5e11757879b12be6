"""Solves constraints: from the dictionaries in scope, from instances, and by functional dependencies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.library import base_type
from strictlens.analysis.modules.members import having_field, parameter_count
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.types.heads import Instance
from strictlens.analysis.types.instances import Matched, candidates, choose_instance, instance, match
from strictlens.analysis.types.representation import (
    EQUALITY,
    Applied,
    Evidence,
    Givens,
    InstanceUse,
    Superclass,
    Type,
    Variable,
    Wanted,
    constructor_of,
    function_type,
    make_foreign,
    resolved,
    shallow,
    substitute,
)
from strictlens.analysis.types.unify import Unifier
from strictlens.analysis.types.written import ancestry, dependencies, selector_scheme

_RECORD_WITH = base_type("RecordWith")
_DEEPEST_INSTANCE = 40
_MOST_PASSES = 20
_DEEPEST_RECALLED = 6
# Contexts may branch, and their types grow without end. This bounds their sizes together, for one constraint.
_MOST_GROWTH = 10_000


def simplify(unifier: Unifier, module: Module, wanted: list[Wanted]) -> list[Wanted]:
    """Fills in the evidence that can be found, and returns what is still wanted."""
    known = None
    for _ in range(_MOST_PASSES):
        before = unifier.bindings
        wanted = _Pass(unifier, module).over(wanted)
        if unifier.bindings == before:
            break
        earlier, known = known, [resolved(type) for one in wanted for type in one.types]
        if known == earlier:
            break
    return wanted


def solve(module: Module, cls: Entity, *types: Type, givens: Givens | None = None) -> Wanted:
    """FOREIGN stands for a type that a dependency is to find."""
    unifier = Unifier()
    wanted = Wanted(cls, tuple([unifier.instantiate(type, ()) for type in types]), givens)
    if len(types) == parameter_count(cls):
        simplify(unifier, module, [wanted])
    return wanted


def implied(givens: Givens | None, cls: Entity) -> Iterator[tuple[list[Type], Evidence | None]]:
    """The types at which the class is given, directly or as a superclass."""
    while givens:
        for given, parameter in givens.own:
            for path, types in ancestry(given.cls).get(cls, ()):
                evidence: Evidence | None = parameter
                for position in path:
                    evidence = evidence and Superclass(evidence, position)
                yield [substitute(type, given.types) for type in types], evidence
        givens = givens.outer


class _Pass:
    """One look at each constraint."""

    def __init__(self, unifier: Unifier, module: Module, recalls: bool = True) -> None:
        """One that `recalls` takes the evidence for types without variables from earlier passes."""
        self._unifier, self._module, self._recalls = unifier, module, recalls
        self._left: list[Wanted] = []
        # For each functional dependency and the types that determine, the first constraint with them.
        self._determined: dict[tuple[Entity, int, tuple[Type, ...]], tuple[Type, ...]] = {}
        self._fuel = 0

    def over(self, wanted: list[Wanted]) -> list[Wanted]:
        for one in wanted:
            self._fuel = _MOST_GROWTH
            self._solve(one, 0)
        return self._left

    def _solve(self, wanted: Wanted, depth: int) -> None:
        types, cls = wanted.types, wanted.cls
        self._fuel -= sum([_size(type) for type in types]) if depth else 0
        if self._fuel < 0 or depth > _DEEPEST_INSTANCE:
            make_foreign(*types)
            return
        if cls is EQUALITY:
            self._unifier.unify(*types)
            return
        if cls is _RECORD_WITH:
            self._select(wanted)
        elif (
            self._recalls
            and (ground := _ground(types))
            and (known := _ground_evidence(self._module, cls, ground))
        ):
            wanted.evidence, doubtful = known
            self._unifier.doubtful |= doubtful
        elif len(types) > 1:
            self._unifier.doubtful = True
            self._improve(wanted)
        if wanted.evidence or self._is_given(wanted):
            return
        chosen = choose_instance(self._module, cls, types) if any(map(_is_settled, types)) else None
        complete = instance(chosen[0].entity) if chosen else None
        if chosen is None or complete is None:
            self._left.append(wanted)
            return
        values = self._values(complete, chosen[1])
        context = [Wanted(*one, wanted.givens) for one in self._unifier.constraints(complete.head, values)]
        unsure = [i for i in range(len(values)) if i in complete.head.foreign or i not in chosen[1]]
        make_foreign(*[values[i] for i in unsure])
        wanted.evidence = InstanceUse(complete.entity, tuple(context))
        for one in context:
            self._solve(one, depth + 1)

    def _select(self, wanted: Wanted) -> None:
        """For `record.label`, once the type of the record is known."""
        unifier, (label, record, value) = self._unifier, wanted.types
        name, owner = constructor_of(label), constructor_of(record)
        unifier.doubtful = True
        if name and owner and (having := having_field(owner, field := name.name.strip('"'))):
            scheme = selector_scheme(having[0], field)
            unifier.unify(
                unifier.instantiate(scheme.body, unifier.fresh_for(scheme)), function_type([record], value)
            )
            wanted.evidence = InstanceUse(owner.child("field", field), ())

    def _is_given(self, wanted: Wanted) -> bool:
        for types, evidence in implied(wanted.givens, wanted.cls):
            if _are_same(types, wanted.types):
                wanted.evidence = evidence
                return True
        return False

    def _values(self, chosen: Instance, matched: Matched) -> list[Type]:
        level = self._unifier.level + 1
        return [matched.get(i) or Variable(level) for i in range(len(chosen.head.names))]

    def _improve(self, wanted: Wanted) -> None:
        """Where the types that determine agree, so do those that are determined."""
        cls, unifier = wanted.cls, self._unifier
        for number, (known, determined) in enumerate(dependencies(cls)):
            ours = [wanted.types[i] for i in known]
            key = (cls, number, tuple([resolved(type) for type in ours]))
            agreeing: list[Sequence[Type]] = [self._determined.setdefault(key, wanted.types)]
            agreeing += [t for t, _ in implied(wanted.givens, cls) if _are_same([t[i] for i in known], ours)]
            instances = candidates(self._module, cls, wanted.types) if any(map(constructor_of, ours)) else ()
            for candidate in instances:
                matched: Matched = {}
                if match([candidate.types[i] for i in known], ours, matched):
                    values = self._values(candidate, matched)
                    agreeing.append([substitute(type, values) for type in candidate.types])
            for other in agreeing:
                for i in determined:
                    unifier.unify(unifier.instantiate(other[i], ()), wanted.types[i])


def _are_same(left: Sequence[Type], right: Sequence[Type]) -> bool:
    return all(resolved(one) == resolved(other) for one, other in zip(left, right, strict=True))


def _size(type: Type) -> int:
    type = shallow(type)
    return 1 + sum([_size(one) for one in type.arguments]) if isinstance(type, Applied) else 1


def _is_settled(type: Type) -> bool:
    type = shallow(type)
    return not isinstance(type, Variable) or type.rigid


def _ground(types: tuple[Type, ...], depth: int = 0) -> tuple[Type, ...] | None:
    """The types in a form that can be compared, unless they hold a variable or are large."""
    found: list[Type] = []
    for type in types:
        type = shallow(type)
        if not isinstance(type, Applied) or not isinstance(type.head, Entity) or depth > _DEEPEST_RECALLED:
            return None
        if type.arguments:
            arguments = _ground(type.arguments, depth + 1)
            if arguments is None:
                return None
            type = Applied(type.head, arguments)
        found.append(type)
    return tuple(found)


@query
def _ground_evidence(module: Module, cls: Entity, types: tuple[Type, ...]) -> tuple[Evidence, bool] | None:
    """With whether anything doubtful was met. None unless instances alone solve all of it.

    Most constraints are of this kind, and a monad stack needs a tower of instances at each use.
    """
    unifier, wanted = Unifier(), Wanted(cls, types, None)
    left = _Pass(unifier, module, recalls=False).over([wanted])
    return None if left or wanted.evidence is None else (wanted.evidence, unifier.doubtful)
