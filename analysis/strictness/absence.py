"""Proves that nothing, in a call or in its result, ever evaluates an argument.

    passedAlong n spare = if n == 0 then 0 else passedAlong (n - 1) (spare + 1)

`spare` is used if `spare + 1` is, which is if the second argument is, which is if `spare` is. The
least solution is "no". With few questions and two answers, this is work for pending analysis.

Elsewhere it is safe to overlook an evaluation; here it is not. So a library model, which may
evaluate less than the real function, is not looked into, and whatever is unknown uses all it can reach.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding, Local, Pattern, Term
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.facts import Argument, Function
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.pending import Pending
from strictlens.analysis.strictness.mentions import IGNORED, Mentions, Operand, is_lifted, mentions_in
from strictlens.analysis.strictness.outline import outlines

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document


class _Variable(NamedTuple):
    within: Mentions
    local: Local


class _Argument(NamedTuple):
    within: Mentions
    function: Term
    position: int


# Whether it may be evaluated.
_Question = _Variable | _Argument | Operand
_Ask = Callable[[_Question], bool]


def with_unused(document: Document, definition: Definition, functions: list[Function]) -> list[Function]:
    """`functions` are those of the definition."""
    if all(_is_evaluated(function, one) for function in functions for one in function.arguments):
        return functions
    within = mentions_in(definition)
    if within is None:
        return functions
    database = document.workspace.machine().database
    if Pending not in database.scratch:
        database.scratch[Pending] = Pending(_answer, Budget(poll=lambda: database.poll()))
    ask: _Ask = database.scratch[Pending]

    def marked(function: Function, binding: Binding) -> Function:
        arguments = [
            one
            if _is_evaluated(function, one) or ask(_Argument(within, binding.body, position))
            else one._replace(unused=True)
            for position, one in enumerate(function.arguments)
        ]
        return function._replace(arguments=tuple(arguments))

    return [marked(one, its.binding) for one, its in zip(functions, outlines(definition), strict=True)]


def _is_evaluated(function: Function, argument: Argument) -> bool:
    return not function.diverges and bool(argument.proved.depth or argument.conditional or argument.when_run)


def _answer(ask: _Ask, question: _Question) -> bool:
    if isinstance(question, _Argument):
        return _takes(ask, *question)
    if isinstance(question, Operand):
        return _is_demanded(ask, question)
    within, local = question
    return within.incomplete or any(all(map(ask, around)) for around in within.of(local))


def _takes(ask: _Ask, within: Mentions, function: Term, position: int) -> bool:
    def any_of(terms: list[Term], shift: int = 0) -> bool:
        return any(ask(_Argument(within, term, position + shift)) for term in terms)

    match function:
        case core.Lambda() if position < function.arity:
            return any(_looks(ask, within, clause.patterns[position]) for clause in function.clauses)
        case core.Lambda():
            return any_of([clause.body for clause in function.clauses], -function.arity)
        case core.Global():
            return _definition_takes(ask, function.entity, position)
        case core.Use(local=Local(binding=Binding() as binding)):
            return any_of([binding.body])
        case core.Apply():
            return any_of([function.function], len(function.arguments))
        case core.Case():
            return any_of([clause.body for clause in function.clauses])
        case core.If():
            return any_of([function.then, *filter(None, [function.otherwise])])
        case core.Branches():
            return any_of(function.options)
        case core.Let():
            return any_of([function.body])
        case core.Annotated() | core.Instantiated():
            return any_of([function.inner])
    return True


def _definition_takes(ask: _Ask, entity: Entity, position: int) -> bool:
    if entity.in_library:
        return IGNORED.get(entity) != position
    within = mentions_in(entity)
    return within is None or ask(_Argument(within, within.binding.body, position))


def _looks(ask: _Ask, within: Mentions, pattern: Pattern) -> bool:
    """Whether matching it, or a use of its variables, may evaluate the value."""
    match pattern:
        case core.Wildcard():
            return False
        case core.Bind():
            inner = pattern.inner is not None and _looks(ask, within, pattern.inner)
            return inner or ask(_Variable(within, pattern.local))
        case core.Lazy():
            return any(ask(_Variable(within, local)) for local in core.pattern_locals(pattern))
        case core.Typed():
            return _looks(ask, within, pattern.inner)
        case core.Deconstruct(constructor=constructor) if constructor.form == "newtype":
            return constructor.entity.in_library or _looks(ask, within, pattern.fields[0])
    return True


def _is_demanded(ask: _Ask, operand: Operand) -> bool:
    """An operand of an unlifted type is evaluated whether or not anything needs it."""
    within, holder = operand.within, operand.holder
    if isinstance(holder, Binding):
        return ask(_Variable(within, holder.local)) or not is_lifted(within, holder.local)
    if isinstance(holder, core.Case):
        looked_at = any(_looks(ask, within, clause.patterns[0]) for clause in holder.clauses)
        return looked_at or not isinstance(holder.subject, core.Use)
    if ask(_Argument(within, holder.function, operand.position)):
        return True
    is_variable = isinstance(holder.arguments[operand.position], core.Use)
    return not (is_variable or is_lifted(within, holder.function, operand.position))
