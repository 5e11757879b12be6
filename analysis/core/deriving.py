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
from strictlens.analysis.modules.members import Constructor, InstanceSource, base_constructor, constructors
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.scope import resolve
from strictlens.analysis.syntax import tree

_Pairs = list[tuple[Term, Term]]

# For a newtype, GHC's own code for these does just what the field's instance does.
_AS_FOR_THE_FIELD = ("Eq", "Ord", "Ix", "Bounded", "Functor")
_STOCK = (
    *_AS_FOR_THE_FIELD,
    *("Enum", "Show", "Read", "Foldable", "Traversable", "Data", "Generic", "Generic1", "Lift", "Typeable"),
)
# The methods that a derived instance leaves to the defaults of its class.
LEFT_TO_DEFAULTS = frozenset(("/=", "max", "min", "show", "showList", "enumFromTo", "enumFromThenTo"))
_ENUM_ARITIES = {"succ": 1, "pred": 1, "toEnum": 1, "fromEnum": 1, "enumFrom": 1, "enumFromThen": 2}


def derived_type(module: Module, source: InstanceSource) -> Entity | None:
    """The data type for which an instance is derived."""
    if isinstance(source.declaration, tree.DataDeclaration):
        return module.entity("type", source.declaration.name)
    head = tree.applied_parts(source.arguments[-1])[0]
    found = resolve(module, "type", head.qualifier, head.name) if isinstance(head, tree.TypeName) else None
    return found if isinstance(found, Entity) else None


def strategy_of(module: Module, source: InstanceSource) -> tree.Strategy | None:
    """How GHC derives the instance. It is empty where that is not known, and None for one with a body."""
    if source.strategy not in ("", "stock") or source.cls is None:
        return source.strategy
    data, name, extensions = derived_type(module, source), source.cls.name, module.extensions()
    known = constructors(data) if data else ()
    is_newtype = bool(known) and known[0].form == "newtype"
    if name not in _STOCK:
        if "DeriveAnyClass" in extensions:
            return "anyclass"
        return "newtype" if is_newtype else ""
    if not source.cls.in_library:
        return ""
    generalised = (
        not source.strategy
        and "GeneralizedNewtypeDeriving" in extensions
        and "DeriveAnyClass" not in extensions
    )
    inherits = (
        name in _AS_FOR_THE_FIELD
        or (name == "Enum" and not source.strategy)
        or (name == "Foldable" and generalised)
    )
    return "newtype" if is_newtype and inherits else "stock"


def derived_method(site: Site, method: str, constructors: tuple[Constructor, ...]) -> Term:
    if not constructors:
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
