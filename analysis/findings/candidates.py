"""One cheap look at a definition, which decides whether it is worth a search for hangs."""

from __future__ import annotations

import re

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Binding, Global, Local, Term, free_locals
from strictlens.analysis.engine.graphs import components, reachable
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.members import NIL
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.claims import is_list
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.syntax.tree import node
from strictlens.analysis.types.representation import split_function
from strictlens.analysis.types.toplevel import scheme, stated_scheme

_ENDLESS = frozenset(["repeat", "iterate", "iterate'", "cycle", "enumFrom", "enumFromThen", "unfoldr", "fix"])
_OPEN_RANGE = re.compile(r"\.\.\s*\]")

# The variables and definitions through which one of them refers to itself.
RecursiveGroup = frozenset[Local | Entity]


@node
class Candidates:
    program: Program
    # Of each recursive variable; that of the definition itself stands under its `binding.local`.
    cycles: dict[Local, RecursiveGroup]
    has_endless_list: bool

    def binding(self, local: Local) -> Binding | core.PatternBinding:
        return local.binding or self.program.definition.binding

    def is_value(self, local: Local) -> bool:
        return not isinstance(self.binding(local).body, core.Lambda)

    def may_be_endless(self, local: Local) -> bool:
        """Of a variable of `let` or `where`."""
        if local.binding is None or local not in self.cycles or has_plain_exit(local.binding.body):
            return False
        return is_list(split_function(type_in(self.program, local))[1])


@query
def candidates(entity: Entity) -> Candidates | None:
    program = program_of(entity)
    if program is None or not program.definition.extent or program.inferred.typing.mismatch:
        return None
    definition, root = program.definition, program.definition.binding
    # A range is no reference, so it is told by its text.
    has_range = any(_OPEN_RANGE.search(site.chunk.text, site.start, site.end) for site in definition.extent)
    seen = Candidates(program, {}, has_range or any(map(may_be_endless, definition.references)))
    # A method reaches itself, if at all, through its class.
    own_name = (one for one in definition.references if one.name == entity.name)
    if cycle := _cycle_of(entity) if entity.owner is None else frozenset(own_name):
        seen.cycles[root.local] = cycle
    if len(program.parts) > 1:
        seen.cycles |= _local_cycles(program)
    for local in seen.cycles:
        seen.has_endless_list = seen.has_endless_list or seen.may_be_endless(local)
    return seen


def _local_cycles(program: Program) -> dict[Local, RecursiveGroup]:
    """Each comes before those within it."""
    uses: dict[Local, list[Local]] = {}
    for part in program.parts.values():
        local = part.source.local if isinstance(part.source, Binding) else part.variable
        if local and local.name and local.binding:
            uses[local] = [one for one in free_locals(local.binding) if one.binding and one.name]
    groups = components(uses, uses.__getitem__) if any(uses.values()) else []
    cycles = {local: frozenset(group) for group in groups for local in group}
    return {
        local: cycles[local] for local, used in uses.items() if used and not cycles[local].isdisjoint(used)
    }


@query
def _neighbours(entity: Entity) -> tuple[Entity, ...]:
    definition = lowered(entity)
    return tuple([one for one in definition.references if one.module is entity.module]) if definition else ()


def _cycle_of(entity: Entity) -> RecursiveGroup:
    """Only cycles of up to three definitions are looked for, so that an edit disturbs few others."""
    cycle: set[Entity] = set()
    for second in _neighbours(entity):
        if second is entity:
            cycle.add(entity)
            continue
        for third in _neighbours(second):
            if third is entity:
                cycle |= {entity, second}
            elif third is not second and entity in _neighbours(third):
                cycle |= {entity, second, third}
    return frozenset(cycle)


def results(body: Term) -> list[Term]:
    """The terms that give the value of this one, or of a call of it."""
    found: list[Term] = []
    terms = [body]
    for term in terms:
        if isinstance(term, core.Lambda | core.Case):
            terms += [clause.body for clause in term.clauses]
        elif isinstance(term, core.If):
            terms += [term.then, term.otherwise] if term.otherwise else [term.then]
        elif isinstance(term, core.Branches):
            terms += term.options
        elif isinstance(term, core.Let | core.Annotated):
            terms.append(term.body if isinstance(term, core.Let) else term.inner)
        else:
            found.append(term)
    return found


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
    type = (stated_scheme(entity) or scheme(entity)).body
    definition = lowered(entity) if is_list(split_function(type)[1]) else None
    return definition is not None and not has_plain_exit(definition.binding.body)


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
    return bool(_cycle_of(entity)) or any(
        (isinstance(part, Global) and part.entity.in_library and part.entity.name in _ENDLESS)
        or (isinstance(part, Binding) and part.local in free_locals(part) and not has_plain_exit(part.body))
        for part in core.walk(definition.binding)
    )
