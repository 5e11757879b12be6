"""The methods of derived instances, as far as their strictness goes."""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.core.build import call, construct, taken_apart
from strictlens.analysis.core.terms import (
    Anything,
    Bang,
    Bind,
    Case,
    Clause,
    Deconstruct,
    If,
    Lambda,
    Local,
    Site,
    Term,
    Use,
    Wildcard,
)
from strictlens.analysis.modules.members import Constructor, base_constructor

_Pairs = list[tuple[Term, Term]]

# The methods that a derived instance leaves to the defaults of its class.
LEFT_TO_DEFAULTS = frozenset(("/=", "max", "min", "show", "showList", "enumFromTo", "enumFromThenTo"))
_ENUM_ARITIES = {"succ": 1, "pred": 1, "toEnum": 1, "fromEnum": 1, "enumFrom": 1, "enumFromThen": 2}


def derived_method(site: Site, method: str, constructors: tuple[Constructor, ...]) -> Term:
    if not constructors or any(one.form == "opaque" for one in constructors):
        return Anything(site)
    if method == "==":
        return _pairwise(site, constructors, lambda pairs: _all_equal(site, pairs))
    if method == "compare":
        return _pairwise(site, constructors, lambda pairs: _compared(site, pairs))
    if method in ("<", "<=", ">", ">="):
        return _pairwise(site, constructors, lambda pairs: _ordered(site, pairs))
    if method == "showsPrec" and constructors[0].form != "newtype":
        return Lambda(site, [Clause(site, [Wildcard(site), _forced(site), Wildcard(site)], Anything(site))])
    if method in _ENUM_ARITIES:
        result: Term = Anything(site)
        if method.startswith("enumFrom"):
            result = construct(site, ":", result, Anything(site))
        return Lambda(site, [Clause(site, [_forced(site) for _ in range(_ENUM_ARITIES[method])], result)])
    return Anything(site)


def _forced(site: Site) -> Bang:
    return Bang(site, Wildcard(site), implicit=True)


def _pairwise(site: Site, constructors: tuple[Constructor, ...], same: Callable[[_Pairs], Term]) -> Term:
    clauses = []
    for constructor in constructors:
        if constructor.arity:
            (left, lefts), (right, rights) = taken_apart(site, constructor), taken_apart(site, constructor)
            pairs: _Pairs = [(Use(site, a), Use(site, b)) for a, b in zip(lefts, rights, strict=True)]
            clauses.append(Clause(site, [left, right], same(pairs)))
    return Lambda(site, [*clauses, Clause(site, [_forced(site), _forced(site)], Anything(site))])


def _all_equal(site: Site, pairs: _Pairs) -> Term:
    first = call(site, "==", *pairs[0])
    return If(site, first, _all_equal(site, pairs[1:]), construct(site, "False")) if pairs[1:] else first


def _then(site: Site, ordering: Term, if_equal: Term, otherwise: Callable[[Term], Term]) -> Term:
    other = Local(site)
    equal = Clause(site, [Deconstruct(site, base_constructor("EQ"), [])], if_equal)
    return Case(
        site, ordering, [equal, Clause(site, [Bind(site, other)], otherwise(Use(site, other)))], False
    )


def _compared(site: Site, pairs: _Pairs) -> Term:
    first = call(site, "compare", *pairs[0])
    return _then(site, first, _compared(site, pairs[1:]), lambda other: other) if pairs[1:] else first


def _ordered(site: Site, pairs: _Pairs) -> Term:
    """GHC chooses the method and the direction by the size of the type, so allow for each."""

    def either_way(method: str) -> Term:
        return If(site, Anything(site), call(site, method, *pairs[0]), call(site, method, *pairs[0][::-1]))

    def decided(test: Term) -> Term:
        return Case(site, test, [Clause(site, [_forced(site)], Anything(site))], False)

    if pairs[1:]:
        return _then(site, either_way("compare"), _ordered(site, pairs[1:]), lambda _: Anything(site))
    return If(site, Anything(site), decided(either_way("compare")), decided(either_way("<")))
