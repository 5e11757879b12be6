"""Lowers the three uses of statements: guards, `do` blocks and comprehensions."""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.core import bindings, expressions, patterns
from strictlens.analysis.core.build import anything_else, call
from strictlens.analysis.core.scope import Scope
from strictlens.analysis.core.terms import (
    Apply,
    Bind,
    Binding,
    Branches,
    Case,
    Clause,
    Construct,
    Deconstruct,
    If,
    Lambda,
    Let,
    Local,
    Opaque,
    Pattern,
    Site,
    Term,
    Text,
    Unknown,
    Use,
    Wildcard,
    walk,
)
from strictlens.analysis.modules.members import CONS, NIL
from strictlens.analysis.syntax import tree


def lower_right_side(scope: Scope, right: tree.RightSide) -> Term:
    """The result falls through if every guard fails."""
    return bindings.lower_let(
        scope, right, right.where, lambda inner: lower_branches(inner, right, right.branches, falls=True)
    )


def lower_branches(scope: Scope, whole: tree.Node, branches: list[tree.Guarded], falls: bool) -> Term:
    options = [_guarded(scope, branch, 0) for branch in branches]
    return options[0] if falls and len(options) == 1 else Branches(scope.site(whole), options, falls)


def _guarded(scope: Scope, branch: tree.Guarded, position: int) -> Term:
    if position == len(branch.guards):
        return expressions.lower(scope, branch.body)
    guard, site = branch.guards[position], scope.site(branch)
    if isinstance(guard, tree.LetStatement):
        return bindings.lower_let(
            scope, branch, guard.declarations, lambda s: _guarded(s, branch, position + 1)
        )
    if isinstance(guard, tree.Generator):
        binder = patterns.Binder(scope)
        pattern = binder.pattern(guard.pattern)
        clause = Clause(site, [pattern], _guarded(binder.scope(), branch, position + 1))
        return Case(site, expressions.lower(scope, guard.source), [clause], falls=True)
    return If(site, _condition(scope, guard), _guarded(scope, branch, position + 1), None)


def _condition(scope: Scope, statement: tree.Statement) -> Term:
    assert isinstance(statement, tree.Condition)
    return expressions.lower(scope, statement.expression)


def lower_do(scope: Scope, block: tree.Do, position: int = 0) -> Term:
    statement = block.statements[position]
    site = Site(scope.chunk, statement.start, block.end)
    if isinstance(statement, tree.LetStatement):
        return bindings.lower_let(
            scope, block, statement.declarations, lambda inner: lower_do(inner, block, position + 1)
        )
    if not isinstance(statement, tree.Generator):
        action = _condition(scope, statement)
        if position + 1 == len(block.statements):
            return action
        return _sequenced(scope, site, ">>", action, lower_do(scope, block, position + 1))
    action, binder = expressions.lower(scope, statement.source), patterns.Binder(scope)
    pattern = binder.parameter(statement.pattern)
    clauses = [Clause(site, [pattern], lower_do(binder.scope(), block, position + 1))]
    if patterns.can_fail(pattern):
        doubtful = any(isinstance(part, Opaque) for part in walk(pattern))
        failure = Unknown(site) if doubtful else _sequenced(scope, site, "fail", Text(site, True))
        clauses.append(anything_else(pattern.site, failure))
    return _sequenced(scope, site, ">>=", action, Lambda(site, clauses))


def _sequenced(scope: Scope, site: Site, operation: str, *arguments: Term) -> Term:
    if scope.enables("ApplicativeDo"):
        return Apply(site, Unknown(site), list(arguments))
    return call(site, operation, *arguments)


def lower_comprehension(scope: Scope, whole: tree.Comprehension) -> Term:
    site = scope.site(whole)

    def rest_of(scope: Scope, position: int, tail: Callable[[], Term]) -> Term:
        """The items from this statement on, followed by `tail`."""
        if position == len(whole.statements):
            return Apply(site, Construct(site, CONS), [expressions.lower(scope, whole.item), tail()])
        statement = whole.statements[position]
        if isinstance(statement, tree.LetStatement):
            return bindings.lower_let(
                scope, whole, statement.declarations, lambda inner: rest_of(inner, position + 1, tail)
            )
        if not isinstance(statement, tree.Generator):
            return If(site, _condition(scope, statement), rest_of(scope, position + 1, tail), tail())
        source, binder = expressions.lower(scope, statement.source), patterns.Binder(scope)
        pattern, loop = binder.pattern(statement.pattern), Local(site)

        def step(item: Pattern, body: Callable[[Callable[[], Term]], Term]) -> Clause:
            more = Local(site)
            cell = Deconstruct(site, CONS, [item, Bind(site, more)])
            return Clause(site, [cell], body(lambda: Apply(site, Use(site, loop), [Use(site, more)])))

        clauses = [
            Clause(site, [Deconstruct(site, NIL, [])], tail()),
            step(pattern, lambda again: rest_of(binder.scope(), position + 1, again)),
        ]
        if patterns.can_fail(pattern):
            clauses.append(step(Wildcard(site), lambda again: again()))
        loop.binding = Binding(site, loop, Lambda(site, clauses))
        return Let(site, [[loop.binding]], Apply(site, Use(site, loop), [source]))

    return rest_of(scope, 0, lambda: Construct(site, NIL))
