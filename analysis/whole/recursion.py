"""Reads off its Core how a definition recurs, for Nielson and Nielson's bounds."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Binding, Clause, Local, Pattern, Term
from strictlens.analysis.modules.library import base_value
from strictlens.analysis.modules.members import CONS
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.prediction import Context, Flow, Recursion
from strictlens.analysis.whole.layouts import Arrow, Listed

_SEQ = base_value("seq")

# A parameter's position, and whether this is the parameter or a tail of it.
_Origin = tuple[int, Flow]
_FREE = (-1, Flow.FREE)
_Name = Local | Entity | None
_Bodies = Mapping[Binding, core.Lambda]
# A function and those that it is mutually recursive with, by the names that refer to them.
Cycle = dict[_Name, Binding]


def references(part: core.Node, symbol: Entity, binding: Binding) -> list[core.Node]:
    """The mentions of the function that `binding` defines and `symbol` names."""
    return [one for one in core.walk(part) if core.referent(one) in (symbol, binding.local)]


def cycle_of(symbol: Entity, binding: Binding, group: Collection[Entity]) -> Cycle:
    """`group` has the definitions that are mutually recursive with the one that holds the function."""
    cycle: Cycle = {symbol: binding, binding.local: binding}
    if symbol.kind != "part":
        return cycle | {one: found.binding for one in group if (found := lowered(one))}
    for local in core.reached_locals(binding):
        other = local.binding
        if isinstance(other, Binding) and binding.local in core.reached_locals(other):
            cycle[local] = other
    return cycle


def recursion_of(binding: Binding, cycle: Cycle, arrow: Arrow, forced: Sequence[bool]) -> Recursion | None:
    """None unless each mention of a function of the cycle is a call with all its arguments.

    `forced` tells which parameters are known to be at their top in every call that returns.
    """
    layouts = arrow.arguments.members
    members = list(dict.fromkeys(cycle.values()))
    mentions = {one: [part for part in core.walk(one) if core.referent(part) in cycle] for one in members}
    if not mentions[binding]:
        return Recursion(Context.NO_CALLS, (Flow.KEPT,) * len(layouts))
    bodies = {one: one.body for one in members if isinstance(one.body, core.Lambda)}
    # Joins of many functions are widened, and so are not the joins that the bounds speak of.
    first_order_result = arrow.result.lattice == arrow.result.view
    if len(bodies) < len(members) or bodies[binding].arity != len(layouts) or not first_order_result:
        return None
    contexts = _Contexts({mention for found in mentions.values() for mention in found})
    calls = {one: list(_calls(one, cycle, bodies)) for one in members}
    if any(len(calls[one]) != len(mentions[one]) for one in members):
        return None

    def flow(position: int, origin: _Origin) -> Flow:
        layout = layouts[position]
        if forced[position] or origin == (position, Flow.KEPT):
            return Flow.KEPT
        # Where the elements have independent parts, a tail may rise in one part at a time.
        one_rise = isinstance(layout, Listed) and layout.lattice.size == layout.lattice.height + 1
        return Flow.TAIL if origin[0] == position and one_rise else Flow.FREE

    passed = _passed_back(binding, bodies, calls)
    flows = [max((flow(i, call[i]) for call in passed), default=Flow.KEPT) for i in range(len(layouts))]
    context = max(contexts.of_clauses(body.clauses) for body in bodies.values())
    # An operand that calls another function holds all of that one's branches, and may need two at once.
    if context is Context.LINEAR and any(len(calls[one]) > 1 for one in members if one is not binding):
        context = Context.ANY
    return Recursion(context, tuple(flows), len(members) > 1)


def _calls(caller: Binding, cycle: Cycle, bodies: _Bodies) -> Iterator[tuple[Binding, list[Term]]]:
    """Those that give a function of the cycle all its arguments."""
    for part in core.walk(caller):
        if isinstance(part, core.Apply):
            callee = cycle.get(core.referent(part.function))
            if callee and len(part.arguments) == bodies[callee].arity:
                yield callee, part.arguments


def _passed_back(
    function: Binding, bodies: _Bodies, calls: Mapping[Binding, list[tuple[Binding, list[Term]]]]
) -> list[list[_Origin]]:
    """The arguments of each call of the function, in terms of its own parameters."""
    given = {function: [(position, Flow.KEPT) for position in range(bodies[function].arity)]}
    waiting, found = [function], []
    while waiting:
        caller = waiting.pop()
        origins = _origins(bodies[caller], given[caller])
        for callee, arguments in calls[caller]:
            passed = [origins.get(core.referent(one), _FREE) for one in arguments]
            if callee is function:
                found.append(passed)
            elif (joined := list(map(_either, given.get(callee, passed), passed))) != given.get(callee):
                given[callee] = joined
                waiting.append(callee)
    return found


def _either(one: _Origin, other: _Origin) -> _Origin:
    return max(one, other) if one[0] == other[0] else _FREE


def _origins(function: core.Lambda, parameters: Sequence[_Origin]) -> dict[_Name, _Origin]:
    found: dict[_Name, _Origin] = {}

    def bind(pattern: Pattern | None, origin: _Origin) -> None:
        if isinstance(pattern, core.Bind):
            found[pattern.local] = origin
        if isinstance(pattern, core.Bind | core.Bang | core.Typed):
            bind(pattern.inner, origin)
        elif isinstance(pattern, core.Deconstruct) and pattern.constructor is CONS:
            bind(pattern.fields[1], (origin[0], max(origin[1], Flow.TAIL)))

    for clause in function.clauses:
        for pattern, origin in zip(clause.patterns, parameters, strict=True):
            bind(pattern, origin)
    for case in core.walk(function):
        if isinstance(case, core.Case) and isinstance(case.subject, core.Use) and case.subject.local in found:
            for clause in case.clauses:
                bind(clause.patterns[0], found[case.subject.local])
    return found


class _Contexts:
    def __init__(self, mentions: set[core.Node]) -> None:
        self._mentions = mentions

    def _count(self, parts: Sequence[core.Node]) -> int:
        return sum(one in self._mentions for part in parts for one in core.walk(part))

    def of_clauses(self, clauses: Sequence[Clause]) -> Context:
        return max(self._guarded(clause.patterns, [clause.body]) for clause in clauses)

    def _guarded(self, guards: Sequence[core.Node], results: Sequence[Term | None]) -> Context:
        if self._count(guards):
            return Context.ANY
        return max((self._of(result) for result in results if result), default=Context.NO_CALLS)

    def _of(self, term: Term) -> Context:
        """For a term whose value is the function's result."""
        match term:
            case core.If():
                return self._guarded([term.condition], [term.then, term.otherwise])
            case core.Branches():
                return self._guarded([], term.options)
            case core.Case():
                return Context.ANY if self._count([term.subject]) else self.of_clauses(term.clauses)
            case core.Let():
                return self._guarded(term.bindings, [term.body])
            case core.Annotated():
                return self._of(term.inner)
            case core.Apply(function=core.Global(entity=entity), arguments=[first, rest]) if entity is _SEQ:
                return self._guarded([first], [rest])
            case core.Apply() if term.function in self._mentions:
                return Context.ANY if self._count(term.arguments) else Context.TAIL
        count = self._count([term])
        if count == 0:
            return Context.NO_CALLS
        return Context.LINEAR if count == 1 and self._is_operand(term) else Context.ANY

    def _is_operand(self, term: Term) -> bool:
        """Whether a call is reached through arguments alone, and so is evaluated just once."""
        if isinstance(term, core.Apply):
            return term.function in self._mentions or any(map(self._is_operand, term.arguments))
        return isinstance(term, core.ListOf) and any(map(self._is_operand, term.items))
