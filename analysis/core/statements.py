"""Lowers `do` blocks and comprehensions."""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.core import bindings, patterns
from strictlens.analysis.core.build import anything_else, call, tuple_pattern, tupled
from strictlens.analysis.core.environment import Environment
from strictlens.analysis.core.terms import (
    Apply,
    Bind,
    Binding,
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


def lower_do(env: Environment, block: tree.Do, position: int = 0) -> Term:
    statement = block.statements[position]
    site = Site(env.chunk, statement.start, block.end)
    if isinstance(statement, tree.LetStatement):
        return bindings.lower_let(
            env, block, statement.declarations, lambda inner: lower_do(inner, block, position + 1)
        )
    if not isinstance(statement, tree.Generator):
        action = bindings.lower_condition(env, statement)
        if position + 1 == len(block.statements):
            return action
        return _sequenced(env, site, ">>", action, lower_do(env, block, position + 1))
    action, binder = env.lower(statement.source), patterns.Binder(env)
    pattern = binder.parameter(statement.pattern)
    clauses = [Clause(site, [pattern], lower_do(binder.env(), block, position + 1))]
    if patterns.can_fail(pattern):
        doubtful = any(isinstance(part, Opaque) for part in walk(pattern))
        failure = Unknown(site) if doubtful else _sequenced(env, site, "fail", Text(site, True))
        clauses.append(anything_else(pattern.site, failure))
    return _sequenced(env, site, ">>=", action, Lambda(site, clauses))


def _sequenced(env: Environment, site: Site, operation: str, *arguments: Term) -> Term:
    if env.enables("ApplicativeDo"):
        return Apply(site, Unknown(site), list(arguments))
    return call(site, operation, *arguments)


def lower_comprehension(env: Environment, whole: tree.Comprehension) -> Term:
    if not whole.parallel:
        return _comprehension(env, whole, whole.statements, lambda inner: inner.lower(whole.item))
    site, binder = env.site(whole), patterns.Binder(env)

    def branch(statements: list[tree.Statement]) -> tuple[Term, Pattern]:
        """A list of all that it binds, and a pattern that binds those names again."""
        binds: list[Pattern] = []

        def item(inner: Environment) -> Term:
            new = [local for name, local in inner.locals.items() if env.locals.get(name) is not local]
            binds.extend(binder.bind(local.site, local.name) for local in new)
            binder.obscures |= inner.obscured and not env.obscured
            return tupled(site, [Use(site, local) for local in new])

        return _comprehension(env, whole, statements, item), tuple_pattern(site, binds)

    *earlier, (source, pattern) = map(branch, [whole.statements, *whole.parallel])
    for items, binds in reversed(earlier):
        source, pattern = call(site, "zip", items, source), tuple_pattern(site, [binds, pattern])
    return call(site, "map", Lambda(site, [Clause(site, [pattern], binder.env().lower(whole.item))]), source)


def _comprehension(
    env: Environment, whole: tree.Node, statements: list[tree.Statement], item: Callable[[Environment], Term]
) -> Term:
    site = env.site(whole)

    def rest_of(env: Environment, position: int, tail: Callable[[], Term]) -> Term:
        """The items from this statement on, followed by `tail`."""
        if position == len(statements):
            return Apply(site, Construct(site, CONS), [item(env), tail()])
        statement = statements[position]
        if isinstance(statement, tree.LetStatement):
            return bindings.lower_let(
                env, whole, statement.declarations, lambda inner: rest_of(inner, position + 1, tail)
            )
        if not isinstance(statement, tree.Generator):
            return If(
                site, bindings.lower_condition(env, statement), rest_of(env, position + 1, tail), tail()
            )
        source, binder = env.lower(statement.source), patterns.Binder(env)
        pattern, loop = binder.pattern(statement.pattern), Local(site)

        def step(head: Pattern, body: Callable[[Callable[[], Term]], Term]) -> Clause:
            more = Local(site)
            cell = Deconstruct(site, CONS, [head, Bind(site, more)])
            return Clause(site, [cell], body(lambda: Apply(site, Use(site, loop), [Use(site, more)])))

        clauses = [
            Clause(site, [Deconstruct(site, NIL, [])], tail()),
            step(pattern, lambda again: rest_of(binder.env(), position + 1, again)),
        ]
        if patterns.can_fail(pattern):
            clauses.append(step(Wildcard(site), lambda again: again()))
        loop.binding = Binding(site, loop, Lambda(site, clauses))
        return Let(site, [[loop.binding]], Apply(site, Use(site, loop), [source]))

    return rest_of(env, 0, lambda: Construct(site, NIL))
