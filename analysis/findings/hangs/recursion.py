"""Cheap looks at what refers to itself, which decide whether a proof is worth trying."""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Binding, Local, Term, free_locals
from strictlens.analysis.engine.graphs import components, reachable
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.program import Program

# The variables and definitions through which one of them refers to itself.
RecursiveGroup = frozenset[Local | Entity]

# So that an edit disturbs few other definitions.
NEARBY = 24


def local_cycles(program: Program) -> dict[Local, RecursiveGroup]:
    """Of each recursive variable of `let` or `where`. Each comes before those within it."""
    uses: dict[Local, list[Local]] = {}
    for part in program.parts.values() if len(program.parts) > 1 else ():
        local = part.source.local if isinstance(part.source, Binding) else part.variable
        if local and local.name and local.binding:
            uses[local] = [one for one in free_locals(local.binding) if one.binding and one.name]
    groups = components(uses, uses.__getitem__) if any(uses.values()) else []
    cycles = {local: members for group in groups for members in [frozenset(group)] for local in group}
    return {
        local: cycles[local] for local, used in uses.items() if used and not cycles[local].isdisjoint(used)
    }


@query
def neighbours(entity: Entity) -> tuple[Entity, ...]:
    definition = lowered(entity)
    return tuple([one for one in definition.references if one.module is entity.module]) if definition else ()


def cycle_of(entity: Entity, most: int | None = NEARBY) -> RecursiveGroup:
    """As far as a search of the `most` nearest definitions shows it. Empty if it is not recursive."""
    callers: dict[Entity, list[Entity]] = {}
    visited = [entity]
    for caller in visited:
        for callee in neighbours(caller):
            if callee not in callers and callee is not entity and (most is None or len(visited) < most):
                visited.append(callee)
            callers.setdefault(callee, []).append(caller)
    return frozenset(reachable(callers.get(entity, ()), lambda one: callers.get(one, ())))


def branches(body: Term) -> list[Term]:
    """The terms that may give the value of this one."""
    found: list[Term] = []
    terms = [body]
    for term in terms:
        if isinstance(term, core.Case):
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


def results(body: Term) -> list[Term]:
    """The terms that may give the value of this one, or of a call of it."""
    return [
        result
        for branch in branches(body)
        for result in (
            [inner for clause in branch.clauses for inner in results(clause.body)]
            if isinstance(branch, core.Lambda)
            else [branch]
        )
    ]
