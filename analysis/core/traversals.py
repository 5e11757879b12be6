"""The methods that GHC derives for Functor, Foldable and Traversable."""

from __future__ import annotations

from collections.abc import Callable
from typing import Literal

from strictlens.analysis.core.build import apply, call, function, taken_apart
from strictlens.analysis.core.terms import (
    Anything,
    Bind,
    Case,
    Clause,
    Construct,
    Lambda,
    Local,
    Pattern,
    Site,
    Term,
    Use,
)
from strictlens.analysis.modules.members import (
    Constructor,
    base_constructor,
    constructors,
    type_declaration,
    type_parts,
)
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.syntax import tree

FUNCTOR_CLASSES = ("Functor", "Foldable", "Traversable")

# How many type constructors lie around the last parameter in a field: 0 for `a`, 2 for `[Maybe a]`.
_Nesting = int | Literal["absent", "unknown"]
_Fields = list[tuple[Term, _Nesting]]
# The result for one constructor. The other arguments are made anew for each place where they stand.
_Body = Callable[[Site, Constructor, _Fields, list[Callable[[], Term]]], Term]


def derived_traversal(site: Site, method: str, type: Entity) -> Term | None:
    """None for a method that is left to the default of its class."""
    if method != "fmap" and method not in _METHODS:
        return Anything(site) if method in ("<$", "null") else None
    data, known = type_declaration(type), constructors(type)
    if not known or not isinstance(data, tree.DataDeclaration):
        return Anything(site)
    if method == "fmap":
        return Lambda(
            site, [_mapping(site, data, *pair) for pair in zip(known, data.constructors, strict=True)]
        )
    nestings = [
        [_nesting(f.type, _last_parameter(data, one)) for f in one.fields] for one in data.constructors
    ]
    # GHC does not look at a value whose parameter is phantom, which any other type may hide.
    if not any(_holds_element(data, one) for one in data.constructors):
        return Anything(site)
    count, body = _METHODS[method]
    clauses = []
    for constructor, own in zip(known, nestings, strict=True):
        others = [Local(site) for _ in range(count)]
        pattern, fields = taken_apart(site, constructor)
        uses: _Fields = [(Use(site, field), nesting) for field, nesting in zip(fields, own, strict=True)]
        makers = [_maker(site, one) for one in others]
        result = Anything(site) if "unknown" in own else body(site, constructor, uses, makers)
        clauses.append(Clause(site, [*(Bind(site, one) for one in others), pattern], result))
    return Lambda(site, clauses)


def _maker(site: Site, local: Local) -> Callable[[], Term]:
    return lambda: Use(site, local)


def _last_parameter(data: tree.DataDeclaration, written: tree.ConstructorDeclaration) -> str | None:
    if written.result or written.quantifier or not data.parameters:
        return None
    return data.parameters[-1]


def _nesting(type: tree.Type, variable: str | None) -> _Nesting:
    if variable is None or any(isinstance(part, tree.UnknownType) for part in type_parts(type)):
        return "unknown"
    if isinstance(type, tree.TypeVariable) and type.name == variable:
        return 0
    if not any(isinstance(part, tree.TypeVariable) and part.name == variable for part in type_parts(type)):
        return "absent"
    head, arguments = tree.applied_parts(type)
    # GHC writes its own code for functions and tuples.
    special = isinstance(head, tree.TypeName) and (head.name == "->" or head.name[0] == "(")
    if (
        special
        or not arguments
        or any(_nesting(one, variable) != "absent" for one in (head, *arguments[:-1]))
    ):
        return "unknown"
    inner = _nesting(arguments[-1], variable)
    return inner + 1 if isinstance(inner, int) else "unknown"


def _holds_element(data: tree.DataDeclaration, written: tree.ConstructorDeclaration) -> bool:
    for field in written.fields:
        type = field.type
        while isinstance(type, tree.TypeApplication) and (
            isinstance(type.head, tree.TypeVariable) or getattr(type.head, "name", "") == "[]"
        ):
            type = type.arguments[-1]
        if _nesting(type, _last_parameter(data, written)) == 0:
            return True
    return False


def _nested(site: Site, method: str, inner: Term, nesting: int) -> Term:
    for _ in range(nesting):
        inner = call(site, method, inner)
    return inner


def _mapping(
    site: Site, data: tree.DataDeclaration, constructor: Constructor, written: tree.ConstructorDeclaration
) -> Clause:
    change, variable = Local(site), _last_parameter(data, written)

    def rebuilt(known: Constructor, types: list[tree.Type]) -> tuple[Pattern, Term]:
        pattern, fields = taken_apart(site, known)
        new = [mapped(type, Use(site, field)) for type, field in zip(types, fields, strict=True)]
        return pattern, apply(site, Construct(site, known), new)

    def mapped(type: tree.Type, value: Term) -> Term:
        nesting, (head, arguments) = _nesting(type, variable), tree.applied_parts(type)
        if nesting == "absent":
            return value
        if nesting == 0:
            return apply(site, Use(site, change), [value])
        name = head.name if isinstance(head, tree.TypeName) else ""
        if name.startswith("(,") and len(arguments) == len(name) - 1:
            pattern, result = rebuilt(base_constructor(name), arguments)
            return Case(site, value, [Clause(site, [pattern], result)], falls=False)
        if not arguments or any(_nesting(one, variable) != "absent" for one in (head, *arguments[:-1])):
            return apply(site, Anything(site), [value])
        if name == "->":
            return function(site, 1, lambda given: mapped(arguments[-1], apply(site, value, [given])))
        return call(site, "fmap", function(site, 1, lambda item: mapped(arguments[-1], item)), value)

    pattern, result = rebuilt(constructor, [field.type for field in written.fields])
    return Clause(site, [Bind(site, change), pattern], result)


def _folded(site: Site, _: Constructor, fields: _Fields, given: list[Callable[[], Term]]) -> Term:
    def step(nesting: int, item: Term, rest: Term) -> Term:
        if not nesting:
            return apply(site, given[0](), [item, rest])
        return call(site, "foldr", function(site, 2, lambda x, r: step(nesting - 1, x, r)), rest, item)

    result = given[1]()
    for field, nesting in reversed(fields):
        result = step(nesting, field, result) if isinstance(nesting, int) else result
    return result


def _visits(site: Site, method: str, fields: _Fields, visit: Callable[[], Term]) -> list[Term]:
    return [
        apply(site, _nested(site, method, visit(), nesting), [field])
        for field, nesting in fields
        if isinstance(nesting, int)
    ]


def _measured(site: Site, _: Constructor, fields: _Fields, given: list[Callable[[], Term]]) -> Term:
    *parts, result = _visits(site, "foldMap", fields, given[0]) or [call(site, "mempty")]
    for part in reversed(parts):
        result = call(site, "mappend", part, result)
    return result


def _traversed(
    site: Site, constructor: Constructor, fields: _Fields, given: list[Callable[[], Term]]
) -> Term:
    def rebuilt(*results: Term) -> Term:
        supply = iter(results)
        new = [next(supply) if isinstance(nesting, int) else field for field, nesting in fields]
        return apply(site, Construct(site, constructor), new)

    actions = _visits(site, "traverse", fields, given[0])
    if not actions:
        return call(site, "pure", rebuilt())
    result = call(
        site, "liftA2" if actions[1:] else "fmap", function(site, len(actions), rebuilt), *actions[:2]
    )
    for action in actions[2:]:
        result = call(site, "<*>", result, action)
    return result


# With the number of arguments before the structure.
_METHODS: dict[str, tuple[int, _Body]] = {
    "foldr": (2, _folded),
    "foldMap": (1, _measured),
    "traverse": (1, _traversed),
}
