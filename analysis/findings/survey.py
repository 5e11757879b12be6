"""One cheap look at a definition, which decides whether it is worth a closer one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Apply, Binding, Global, Local, Term, free_locals
from strictlens.analysis.graphs import reachable
from strictlens.analysis.modules.members import NIL
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.queries import query
from strictlens.analysis.strictness.claims import is_list
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.syntax.tree import node
from strictlens.analysis.types.terms import split_function
from strictlens.analysis.types.toplevel import scheme


class Fold(NamedTuple):
    """A library loop whose first argument is its step function."""

    # Among the arguments of the step: how many there are, and which is the accumulator.
    step_arity: int
    accumulator: int
    forces: bool
    monadic: bool = False
    # Which argument of the fold is the container.
    container: int = 2


FOLDS = {
    "foldl": Fold(2, 0, forces=False),
    "foldl'": Fold(2, 0, forces=True),
    "foldl1": Fold(2, 0, forces=False, container=1),
    "foldl1'": Fold(2, 0, forces=True, container=1),
    "foldlWithKey": Fold(3, 0, forces=False),
    "foldlWithKey'": Fold(3, 0, forces=True),
    "foldr'": Fold(2, 1, forces=True),
    "foldrWithKey'": Fold(3, 2, forces=True),
    "foldM": Fold(2, 0, forces=False, monadic=True),
    "foldM_": Fold(2, 0, forces=False, monadic=True),
    "foldlM": Fold(2, 0, forces=False, monadic=True),
    "foldrM": Fold(2, 1, forces=False, monadic=True),
}
_ENDLESS = frozenset(["repeat", "iterate", "iterate'", "cycle", "enumFrom", "enumFromThen", "unfoldr", "fix"])

# The variables and definitions through which one of them refers to itself.
Circle = frozenset[Local | Entity]


@node
class Survey:
    program: Program
    # Of each recursive variable; that of the definition itself stands under its `binding.local`.
    circles: dict[Local, Circle]
    folds: list[Apply]
    has_endless_list: bool

    def binding(self, local: Local) -> Binding | core.PatternBinding:
        return local.binding or self.program.definition.binding


@query
def survey(entity: Entity) -> Survey | None:
    program = program_of(entity)
    if program is None or not program.definition.extent or program.inferred.typing.mismatch:
        return None
    root = program.definition.binding
    seen = Survey(program, {}, [], False)
    if circle := _circle_of(entity):
        seen.circles[root.local] = circle
    for part in core.walk(root):
        if isinstance(part, Apply):
            if fold_of(part.function):
                seen.folds.append(part)
        elif isinstance(part, Global):
            seen.has_endless_list = seen.has_endless_list or may_be_endless(part.entity)
        elif isinstance(part, core.Let):
            _add_local_circles(part, seen.circles)
    return seen


def fold_of(term: Term) -> Fold | None:
    return FOLDS.get(term.entity.name) if isinstance(term, Global) and term.entity.in_library else None


def _add_local_circles(let: core.Let, circles: dict[Local, Circle]) -> None:
    block = {local: one for group in let.groups for one in group for local in core.binders(one) if local.name}
    uses = {local: [one for one in free_locals(binding) if one in block] for local, binding in block.items()}
    reached = {local: set(reachable(uses[local], uses.__getitem__)) for local in block}
    for local, others in reached.items():
        if local in others:
            circles[local] = frozenset(other for other in others if local in reached[other])


@query
def _neighbours(entity: Entity) -> tuple[Entity, ...]:
    definition = lowered(entity)
    return tuple([one for one in definition.references if one.module is entity.module]) if definition else ()


def _circle_of(entity: Entity) -> Circle:
    """Only circles of up to three definitions are looked for, so that an edit disturbs few others."""
    circle: set[Entity] = set()
    for second in _neighbours(entity):
        for third in _neighbours(second):
            if third is entity:
                circle |= {entity, second}
            elif entity in _neighbours(third):
                circle |= {entity, second, third}
    return frozenset(circle)


def results(term: Term) -> Iterator[Term]:
    """The terms that give the value of this one, or of a call of it."""
    match term:
        case core.Lambda() | core.Case():
            inner = [clause.body for clause in term.clauses]
        case core.If():
            inner = [term.then, *filter(None, [term.otherwise])]
        case core.Branches():
            inner = term.options
        case core.Let():
            inner = [term.body]
        case core.Annotated():
            inner = [term.inner]
        case _:
            yield term
            return
    for one in inner:
        yield from results(one)


def has_plain_exit(body: Term) -> bool:
    """Whether some branch gives a parameter, or a list that is written out."""
    return any(
        isinstance(one, core.ListOf | core.Text)
        or (isinstance(one, core.Construct) and one.constructor == NIL)
        or (isinstance(one, core.Use) and one.local.binding is None)
        for one in results(body)
    )


def may_be_endless(entity: Entity) -> bool:
    """Whether it may make an infinite list out of nothing that is infinite."""
    if entity.in_library:
        return entity.name in _ENDLESS
    return _gives_open_list(entity) and _leads_to_source(entity)


@query
def _gives_open_list(entity: Entity) -> bool:
    definition = lowered(entity)
    if definition is None or not is_list(split_function(scheme(entity).body)[1]):
        return False
    return not has_plain_exit(definition.binding.body)


@query
def _leads_to_source(entity: Entity) -> bool:
    def open_lists(one: Entity) -> list[Entity]:
        definition = lowered(one)
        used = definition.references if definition else ()
        return [other for other in used if not other.in_library and _gives_open_list(other)]

    return any(_is_source(one) for one in reachable([entity], open_lists))


@query
def _is_source(entity: Entity) -> bool:
    definition = lowered(entity)
    assert definition is not None
    return bool(_circle_of(entity)) or any(
        (isinstance(part, Global) and part.entity.in_library and part.entity.name in _ENDLESS)
        or (isinstance(part, Binding) and part.local in free_locals(part) and not has_plain_exit(part.body))
        for part in core.walk(definition.binding)
    )
