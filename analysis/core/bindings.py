"""Lowers equations, their guards, and the blocks of `let` and `where`."""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.core import patterns
from strictlens.analysis.core.environment import Environment
from strictlens.analysis.core.terms import (
    Bang,
    Bind,
    Binding,
    Branches,
    Case,
    Clause,
    If,
    Lambda,
    Let,
    Local,
    PatternBinding,
    Signature,
    Site,
    Term,
    Unknown,
    binders,
    free_locals,
)
from strictlens.analysis.engine.graphs import components
from strictlens.analysis.modules.fixities import fixity_among
from strictlens.analysis.syntax import tree

_Binding = Binding | PatternBinding


def lower_clause(
    env: Environment, whole: tree.Node, parameters: list[tree.Pattern], body: Callable[[Environment], Term]
) -> Clause:
    binder = patterns.Binder(env)
    lowered = [binder.parameter(parameter) for parameter in parameters]
    return Clause(env.site(whole), lowered, body(binder.env()))


def lower_alternative(
    env: Environment, whole: tree.Node, parameters: list[tree.Pattern], right: tree.RightSide
) -> Clause:
    return lower_clause(env, whole, parameters, lambda inner: lower_right_side(inner, right))


def lower_equations(equations: list[tuple[Environment, tree.Equation]]) -> Term:
    """Each equation comes with its scope, because at the top level each has its own chunk."""
    env, first = equations[0]
    for other_env, other in equations[1:]:
        if not first.parameters or len(other.parameters) != len(first.parameters):
            fault = (
                "has equations with different numbers of parameters"
                if first.parameters
                else "is defined twice"
            )
            return other_env.unknown(other.name, f"`{other.name.name}` {fault}", "syntax-error")
    if not first.parameters:
        return _value(env, first.right)
    clauses = [lower_alternative(own, one, one.parameters, one.right) for own, one in equations]
    return Lambda(env.site(first), clauses)


def _value(env: Environment, right: tree.RightSide) -> Term:
    term = lower_right_side(env, right)
    guarded = any(branch.guards for branch in right.branches)
    return Branches(term.site, [term], falls=False) if guarded else term


def lower_right_side(env: Environment, right: tree.RightSide) -> Term:
    """The result falls through if every guard fails."""
    return lower_let(
        env, right, right.where, lambda inner: lower_branches(inner, right, right.branches, falls=True)
    )


def lower_branches(env: Environment, whole: tree.Node, branches: list[tree.Guarded], falls: bool) -> Term:
    options = [_guarded(env, branch, 0) for branch in branches]
    return options[0] if falls and len(options) == 1 else Branches(env.site(whole), options, falls)


def _guarded(env: Environment, branch: tree.Guarded, position: int) -> Term:
    if position == len(branch.guards):
        return env.lower(branch.body)
    guard, site = branch.guards[position], env.site(branch)
    if isinstance(guard, tree.LetStatement):
        return lower_let(env, branch, guard.declarations, lambda s: _guarded(s, branch, position + 1))
    if isinstance(guard, tree.Generator):
        binder = patterns.Binder(env)
        pattern = binder.pattern(guard.pattern)
        clause = Clause(site, [pattern], _guarded(binder.env(), branch, position + 1))
        return Case(site, env.lower(guard.source), [clause], falls=True)
    return If(site, lower_condition(env, guard), _guarded(env, branch, position + 1), None)


def lower_condition(env: Environment, statement: tree.Statement) -> Term:
    assert isinstance(statement, tree.Condition)
    return env.lower(statement.expression)


def lower_let(
    env: Environment,
    whole: tree.Node,
    declarations: list[tree.Declaration],
    body: Callable[[Environment], Term],
) -> Term:
    if not declarations:
        return body(env)
    inner, bindings = lower_block(env, declarations, env.enables("Strict"))
    return Let(env.site(whole), _in_dependency_order(bindings), body(inner))


def lower_block(
    env: Environment, declarations: list[tree.Declaration], strict: bool
) -> tuple[Environment, list[_Binding]]:
    equations: dict[str, list[tree.Equation]] = {}
    signatures: dict[str, Signature] = {}
    left_out: dict[str, tree.UnknownDeclaration] = {}
    obscures = False
    for one in declarations:
        if isinstance(one, tree.Equation):
            equations.setdefault(one.name.name, []).append(one)
        elif isinstance(one, tree.Signature):
            signatures |= {name.name: Signature(env.chunk, one.type) for name in one.names}
        elif isinstance(one, tree.UnknownDeclaration):
            env.unknown(one, one.reason)
            left_out |= dict.fromkeys(one.values, one)
            obscures |= one.defines_anything
            for name in one.types:
                signatures[name.removeprefix("::")] = Signature(env.chunk, tree.UnknownType(0, 0, one.reason))
    named = {name: Local(env.site(own[0].name), name) for name, own in equations.items()}
    named |= {name: Local(env.site(one), name) for name, one in left_out.items()}

    binder = patterns.Binder(env.extended(named, obscures))
    destructured = [
        (one, binder.parameter(one.pattern) if strict else binder.pattern(one.pattern))
        for one in declarations
        if isinstance(one, tree.PatternDeclaration)
    ]
    inner = binder.env().extended(named)
    if any(isinstance(one, tree.FixityDeclaration | tree.UnknownDeclaration) for one in declarations):
        for name, local in (named | binder.bound).items():
            local.fixity = fixity_among(declarations, name)

    bindings: list[_Binding] = []
    for name, local in named.items():
        if name in left_out:
            bindings.append(Binding(local.site, local, Unknown(local.site), signatures.get(name)))
            continue
        own = equations[name]
        site, simple = Site(env.chunk, own[0].start, own[-1].end), not own[0].parameters
        body = lower_equations([(inner, one) for one in own])
        bindings.append(Binding(site, local, body, signatures.get(name), simple, strict and simple))
    for one, written in destructured:
        site, body, banged = env.site(one), _value(inner, one.right), isinstance(written, Bang)
        pattern = written.inner if isinstance(written, Bang) else written
        if isinstance(pattern, Bind) and pattern.inner is None:
            bindings.append(
                Binding(site, pattern.local, body, signatures.get(pattern.local.name), True, banged)
            )
        else:
            binding = PatternBinding(site, pattern, body, {}, banged)
            binding.signatures = {v: signatures[v.name] for v in binders(binding) if v.name in signatures}
            bindings.append(binding)
    for made in bindings:
        for local in binders(made):
            local.binding = made
            made.strict &= not _may_have_context(signatures.get(local.name))
    return inner, bindings


def _may_have_context(signature: Signature | None) -> bool:
    """Such a variable is a function of its dictionaries, so a bang on it evaluates nothing."""
    type = signature.type if signature else None
    return isinstance(type, tree.UnknownType) or (isinstance(type, tree.QualifiedType) and bool(type.context))


def _in_dependency_order(bindings: list[_Binding]) -> list[list[_Binding]]:
    if len(bindings) == 1:
        return [bindings]
    # A signature gives the type at once, so it cuts cycles.
    inferred = {one for one in bindings if not (isinstance(one, Binding) and one.signature)}

    def needed(binding: _Binding) -> list[_Binding]:
        return [
            local.binding for local in free_locals(binding) if local.binding and local.binding in inferred
        ]

    return components(bindings, needed)
