"""Reads the shape of a recursive definition off its Core, for Nielson and Nielson's bounds."""

from __future__ import annotations

from collections.abc import Sequence

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding, Clause, Local, Pattern, Term
from strictlens.analysis.modules.library import base_value
from strictlens.analysis.modules.members import CONS
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.prediction import Context, Flow, Shape
from strictlens.analysis.whole.layouts import Arrow, Listed

_SEQ = base_value("seq")

# A parameter's position, and whether this is the parameter or a tail of it.
_Origin = tuple[int, Flow]


def references(part: core.Node, symbol: Entity, binding: Binding) -> list[core.Node]:
    """The mentions of the function that `binding` defines and `symbol` names."""
    return [one for one in core.walk(part) if core.referent(one) in (symbol, binding.local)]


def shape_of(symbol: Entity, binding: Binding, arrow: Arrow, forced: Sequence[bool]) -> Shape | None:
    """None unless each mention of the function is a call with all its arguments.

    `forced` tells which parameters are known to be at their top in every call that returns.
    """
    layouts = arrow.arguments.members
    mentions = set(references(binding, symbol, binding))
    if not mentions:
        return Shape(Context.NO_CALLS, (Flow.KEPT,) * len(layouts))
    body = binding.body
    calls = [one for one in core.walk(body) if isinstance(one, core.Apply) and one.function in mentions]
    saturated = len(calls) == len(mentions) and all(len(call.arguments) == len(layouts) for call in calls)
    # Joins of many functions are widened, and so are not the joins that the bounds speak of.
    first_order_result = arrow.result.lattice == arrow.result.view
    if not (
        isinstance(body, core.Lambda) and body.arity == len(layouts) and saturated and first_order_result
    ):
        return None
    origins = _origins(body)

    def flow(position: int, argument: Term) -> Flow:
        source, kind = (
            origins.get(argument.local, (None, Flow.FREE))
            if isinstance(argument, core.Use)
            else (None, Flow.FREE)
        )
        layout = layouts[position]
        if forced[position] or (source, kind) == (position, Flow.KEPT):
            return Flow.KEPT
        # Where the elements have independent parts, a tail may rise in one part at a time.
        one_rise = isinstance(layout, Listed) and layout.lattice.size == layout.lattice.height + 1
        return Flow.TAIL if source == position and one_rise else Flow.FREE

    flows = tuple(max(flow(i, call.arguments[i]) for call in calls) for i in range(len(layouts)))
    return Shape(_Contexts(mentions).of_clauses(body.clauses), flows)


def _origins(function: core.Lambda) -> dict[Local, _Origin]:
    found: dict[Local, _Origin] = {}

    def bind(pattern: Pattern | None, origin: _Origin) -> None:
        if isinstance(pattern, core.Bind):
            found[pattern.local] = origin
        if isinstance(pattern, core.Bind | core.Bang | core.Typed):
            bind(pattern.inner, origin)
        elif isinstance(pattern, core.Deconstruct) and pattern.constructor is CONS:
            bind(pattern.fields[1], (origin[0], Flow.TAIL))

    for clause in function.clauses:
        for position, pattern in enumerate(clause.patterns):
            bind(pattern, (position, Flow.KEPT))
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
