"""Shorthands for making terms."""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.core.terms import (
    Apply,
    Bind,
    Clause,
    Construct,
    Deconstruct,
    Global,
    Lambda,
    Local,
    Pattern,
    Site,
    Term,
    Use,
    Wildcard,
    whole_number,
)
from strictlens.analysis.modules.library import base_value
from strictlens.analysis.modules.members import Constructor, base_constructor
from strictlens.analysis.syntax.tree import tuple_name

_DOLLAR, _DOT, _POWER = base_value("$"), base_value("."), base_value("^")


class Composition(Lambda):
    """`f . g . h`, as the single lambda `\\x -> f (g (h x))`."""

    __slots__ = ("functions",)

    def __init__(self, site: Site, functions: list[Term]) -> None:
        self.functions = functions
        super().__init__(site, function(site, 1, lambda x: self.applied(site, x)).clauses)

    def applied(self, site: Site, argument: Term) -> Term:
        for outer in reversed(self.functions):
            argument = apply(site, outer, [argument])
        return argument


def apply(site: Site, callee: Term, arguments: list[Term]) -> Term:
    """An application, with `$` and `.` dissolved so that calls show all their arguments."""
    if not arguments:
        return callee
    if isinstance(callee, Apply):
        arguments, callee = callee.arguments + arguments, callee.function
    if isinstance(callee, Composition):
        return apply(site, callee.applied(site, arguments[0]), arguments[1:])
    if isinstance(callee, Global) and len(arguments) >= 2:
        left, right, *rest = arguments
        if callee.entity is _DOLLAR:
            return apply(site, left, [right, *rest])
        if callee.entity is _DOT:
            inner = right.functions if isinstance(right, Composition) else [right]
            return apply(site, Composition(site, [left, *inner]), rest)
        if callee.entity is _POWER and (whole_number(right, most_digits=2) or 0) >= 2:
            # `x ^ 2` evaluates `x`, though `x ^ n` does not.
            return call(site, "literalPower", *arguments)
    return Apply(site, callee, arguments)


def call(site: Site, name: str, *arguments: Term) -> Term:
    """A call of a library function, whatever its name means in the user's module."""
    return apply(site, Global(site, base_value(name)), list(arguments))


def construct(site: Site, name: str, *fields: Term) -> Term:
    return apply(site, Construct(site, base_constructor(name)), list(fields))


def tupled(site: Site, items: list[Term]) -> Term:
    """One item stands for itself."""
    return items[0] if len(items) == 1 else construct(site, tuple_name(len(items)), *items)


def tuple_pattern(site: Site, items: list[Pattern]) -> Pattern:
    return items[0] if len(items) == 1 else Deconstruct(site, base_constructor(tuple_name(len(items))), items)


def function(site: Site, arity: int, body: Callable[..., Term]) -> Lambda:
    """A lambda whose body is made from uses of its parameters."""
    parameters = [Local(site) for _ in range(arity)]
    patterns: list[Pattern] = [Bind(site, local) for local in parameters]
    return Lambda(site, [Clause(site, patterns, body(*[Use(site, local) for local in parameters]))])


def taken_apart(site: Site, constructor: Constructor) -> tuple[Deconstruct, list[Local]]:
    """A pattern that binds every field, and its variables."""
    fields = [Local(site) for _ in constructor.strict]
    return Deconstruct(site, constructor, [Bind(site, local) for local in fields]), fields


def anything_else(site: Site, body: Term, arity: int = 1) -> Clause:
    return Clause(site, [Wildcard(site) for _ in range(arity)], body)
