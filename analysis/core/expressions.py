"""Lowers expressions."""

from __future__ import annotations

import re

from strictlens.analysis.core import bindings, records, statements
from strictlens.analysis.core.build import apply, call, construct, function
from strictlens.analysis.core.environment import Environment
from strictlens.analysis.core.operators import Chain, FixityClash, bracket
from strictlens.analysis.core.terms import (
    Annotated,
    Anything,
    Apply,
    Bang,
    Branches,
    Case,
    Clause,
    Failure,
    If,
    Instantiated,
    Lambda,
    ListOf,
    Number,
    Site,
    Term,
    Text,
    Unknown,
    Wildcard,
)
from strictlens.analysis.modules.fixities import DEFAULT_FIXITY
from strictlens.analysis.modules.library import base_value
from strictlens.analysis.syntax import tree

# `\&` and a gap stand for no character.
_FIRST_CHARACTER = re.compile(r'"(?:[^"\\]|\\[^&\s])')
_CONVERSIONS = {"integer": "fromInteger", "fraction": "fromRational", "string": "fromString"}

# Extensions under which some syntax calls functions of the user's choosing.
_REBOUND: dict[str, tuple[type, ...]] = {
    "RebindableSyntax": (tree.Constant, tree.If, tree.Do, tree.Range, tree.Selection),
    "MonadComprehensions": (tree.Comprehension,),
}


def lower(env: Environment, written: tree.Expression) -> Term:
    if isinstance(written, tree.Variable):
        return env.variable(written)
    if not env.notes.extensions.isdisjoint(_REBOUND) and (extension := _rebinding(env, written)):
        return env.unknown(written, f"{extension} is not understood")
    site = env.site(written)
    match written:
        case tree.Application():
            return _application(env, site, written)
        case tree.Parenthesised():
            return lower(env, written.inner)
        case tree.Chain():
            return _chain(env, site, written)
        case tree.Constructor():
            constructor = env.constructor(written)
            return env.builder(site, constructor) if constructor else Unknown(site)
        case tree.Constant(kind="unboxed"):
            return Anything(site)
        case tree.Constant():
            if written.kind == "character" or (
                written.kind == "string" and not env.enables("OverloadedStrings")
            ):
                return Text(site, written.kind == "string", bool(_FIRST_CHARACTER.match(written.text)))
            return Number(site, base_value(_CONVERSIONS[written.kind]))
        case tree.If():
            return If(
                site, *(lower(env, part) for part in (written.condition, written.then, written.otherwise))
            )
        case tree.List():
            return _listed(env, written, ListOf(site, [lower(env, item) for item in written.items]))
        case tree.Tuple():
            return _tuple(env, site, written)
        case tree.Case():
            return _case(env, site, written)
        case tree.Cases():
            clauses = [
                bindings.lower_alternative(env, one, one.patterns, one.right) for one in written.alternatives
            ]
            if clauses[0].patterns:
                return Lambda(site, clauses)
            return Branches(site, [clause.body for clause in clauses], falls=False)
        case tree.Lambda():
            clause = bindings.lower_clause(env, written, written.parameters, lambda s: lower(s, written.body))
            return Lambda(site, [clause])
        case tree.Let():
            return bindings.lower_let(env, written, written.declarations, lambda s: lower(s, written.body))
        case tree.Section():
            return _section(env, site, written)
        case tree.Do():
            return statements.lower_do(env, written)
        case tree.Comprehension():
            return statements.lower_comprehension(env, written)
        case tree.MultiWayIf():
            return bindings.lower_branches(env, written, written.branches, falls=False)
        case tree.Range():
            name = "enumFrom" + ("Then" if written.second else "") + ("To" if written.last else "")
            bounds = [lower(env, bound) for bound in (written.first, written.second, written.last) if bound]
            return _listed(env, written, call(site, name, *bounds))
        case tree.Record():
            return records.lower_record(env, written)
        case tree.Selection():
            return records.lower_selection(env, written)
        case tree.Annotated():
            return Annotated(site, lower(env, written.inner), written.type)
        case tree.UnknownExpression():
            return env.unknown(written, written.reason)
    return env.unknown(written, "this expression is not understood")


def _rebinding(env: Environment, written: tree.Expression) -> str | None:
    return next(
        (name for name, forms in _REBOUND.items() if env.enables(name) and isinstance(written, forms)), None
    )


def _listed(env: Environment, written: tree.Expression, items: Term) -> Term:
    if not env.enables("OverloadedLists"):
        return items
    if env.enables("RebindableSyntax"):
        return env.unknown(written, "RebindableSyntax is not understood")
    return call(items.site, "fromListSyntax", items)


def _application(env: Environment, site: Site, written: tree.Application) -> Term:
    callee = lower(env, written.function)
    types = [one.type for one in written.arguments if isinstance(one, tree.TypeArgument)]
    values = [lower(env, one) for one in written.arguments if not isinstance(one, tree.TypeArgument)]
    if types and all(isinstance(one, tree.TypeArgument) for one in written.arguments[: len(types)]):
        callee = Instantiated(callee.site, callee, types)
    elif types:
        callee = env.unknown(written, "a type argument after a value argument is not understood")
    return apply(site, callee, values)


def _chain(env: Environment, site: Site, written: tree.Chain) -> Term:
    negated = frozenset(i for i, one in enumerate(written.operands) if isinstance(one, tree.Negation))
    terms = [lower(env, one.operand if isinstance(one, tree.Negation) else one) for one in written.operands]
    operators = [lower(env, operator) for operator in written.operators]
    if len(operators) == 1 and not negated:
        return apply(site, operators[0], terms)
    fixities = [env.fixity(operator) for operator in written.operators]

    # Operands carry their extent as written, which includes the parentheses that terms drop.
    def combine(position: int, left: tuple[Site, Term], right: tuple[Site, Term]) -> tuple[Site, Term]:
        whole = Site(site.chunk, left[0].start, right[0].end)
        return whole, apply(whole, operators[position], [left[1], right[1]])

    def negate(_: int, operand: tuple[Site, Term]) -> tuple[Site, Term]:
        return operand[0], call(operand[0], "negate", operand[1])

    if None in fixities:
        culprit = written.operators[fixities.index(None)]
        unknown = env.unknown(written, f"the fixity of `{tree.spelled(culprit)}` is not known")
    elif negated and env.enables("RebindableSyntax"):
        unknown = env.unknown(written, "RebindableSyntax is not understood")
    else:
        operands = [(env.site(one), term) for one, term in zip(written.operands, terms, strict=True)]
        try:
            return bracket(
                Chain(operands, [one or DEFAULT_FIXITY for one in fixities], combine, negated, negate)
            )[1]
        except FixityClash:
            reason = "these operators have the same precedence and cannot be mixed: add parentheses"
            unknown = env.unknown(written, reason, "syntax-error")
    return Apply(site, unknown, terms + operators)


def _section(env: Environment, site: Site, written: tree.Section) -> Term:
    operator, operand = lower(env, written.operator), lower(env, written.operand)
    if not written.operand_is_left:
        return function(site, 1, lambda left: apply(site, operator, [left, operand]))
    if not env.enables("PostfixOperators"):
        return function(site, 1, lambda right: apply(site, operator, [operand, right]))
    return apply(site, operator, [operand])


def _tuple(env: Environment, site: Site, written: tree.Tuple) -> Term:
    def filled(*missing: Term) -> Term:
        supply = iter(missing)
        items = [lower(env, item) if item else next(supply) for item in written.items]
        return construct(site, tree.tuple_name(len(items)), *items)

    gaps = written.items.count(None)
    return function(site, gaps, filled) if gaps else filled()


def _case(env: Environment, site: Site, written: tree.Case) -> Term:
    clauses = [bindings.lower_alternative(env, one, [one.pattern], one.right) for one in written.alternatives]
    clauses = clauses or [Clause(site, [Bang(site, Wildcard(site), implicit=True)], Failure(site))]
    if written.scrutinee is None:
        return Lambda(site, clauses)
    return Case(site, lower(env, written.scrutinee), clauses, falls=False)
