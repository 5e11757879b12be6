"""The types that declarations give to constructors, fields and methods, and what classes imply."""

from __future__ import annotations

from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.members import (
    CONS,
    NIL,
    Constructor,
    class_declaration,
    class_of,
    constructor,
    default_signature,
    is_poly_kinded,
    signature_among,
    type_declaration,
    type_variables,
)
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.scope import is_built_in
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.reader import Reader, bound_variables, read_scheme
from strictlens.analysis.types.representation import (
    EQUALITY,
    FOREIGN,
    LIST,
    Applied,
    Bound,
    Constraint,
    Scheme,
    Type,
    constructor_of,
    function_type,
    replace,
    split_function,
    substitute,
)

# UndecidableSuperclasses allows infinitely many.
_MOST_ANCESTORS, _MOST_GENERATIONS = 200, 12

# The positions of the parameters that determine, and of those that are determined.
Dependency = tuple[list[int], list[int]]
# For each class, the ways to it: the positions of the superclasses that lead there, and its arguments.
Ancestry = dict[Entity, list[tuple[tuple[int, ...], tuple[Type, ...]]]]


def _bounds(count: int) -> tuple[Type, ...]:
    return tuple([Bound(i) for i in range(count)])


@query
def superclasses(cls: Entity) -> tuple[Constraint, ...]:
    """In terms of the parameters of the class, as `Bound` variables."""
    found = class_declaration(cls)
    return Reader().context(cls.module, found.context, bound_variables(found.parameters)) if found else ()


@query
def ancestry(cls: Entity) -> Ancestry:
    """The class itself, and all that it implies."""
    declaration = class_declaration(cls)
    itself = Constraint(cls, _bounds(len(declaration.parameters) if declaration else 2))
    paths: dict[Constraint, tuple[int, ...]] = {itself: ()}
    found: Ancestry = {}
    for one in (pending := [itself]):
        found.setdefault(one.cls, []).append((paths[one], one.types))
        for position, (parent, types) in enumerate(superclasses(one.cls)):
            implied = Constraint(parent, tuple([substitute(type, one.types) for type in types]))
            if implied not in paths and len(paths) < _MOST_ANCESTORS and len(paths[one]) < _MOST_GENERATIONS:
                paths[implied] = (*paths[one], position)
                pending.append(implied)
    return found


@query
def dependencies(cls: Entity) -> list[Dependency]:
    found = class_declaration(cls)
    if found is None:
        return []
    positions = {name: i for i, name in enumerate(found.parameters)}
    return [
        ([positions[name] for name in left], [positions[name] for name in right])
        for left, right in found.dependencies
        if {*left, *right} <= positions.keys()
    ]


@query
def method_scheme(method: Entity, of_default: bool = False) -> Scheme | None:
    """The parameters of the class and the class constraint come first."""
    cls = class_of(method)
    declaration = class_declaration(cls) if cls else None
    if not (cls and declaration):
        return None
    signature = default_signature(cls, method.name) if of_default else None
    signature = signature or signature_among(declaration.body, method.name)
    if signature is None:
        return None
    own = read_scheme(method.module, signature.type, {}, tuple(declaration.parameters))
    return own._replace(
        constraints=(Constraint(cls, _bounds(len(declaration.parameters))), *own.constraints),
        skipped=None if is_poly_kinded(cls) else own.skipped,
    )


@query
def constructor_scheme(entity: Entity) -> Scheme:
    """Its constraints are no parameters: a value keeps no dictionaries."""
    known = constructor(entity)
    assert known is not None
    if known is NIL or known is CONS:
        whole = Applied(LIST, (Bound(0),))
        return Scheme(function_type((Bound(0), whole)[: known.arity], whole), ("a",))
    if is_built_in(entity.name):
        count = len(known.arities)
        items = _bounds(known.arity if count == 1 else count)
        fields = items if count == 1 else [items[known.tag]]
        return Scheme(
            function_type(fields, Applied(known.type, items)), tuple(f"t{i}" for i, _ in enumerate(items))
        )
    data = type_declaration(known.type)
    assert isinstance(data, tree.DataDeclaration)
    return _declared_scheme(known.type, data, data.constructors[known.tag])


def _declared_scheme(
    owner: Entity, data: tree.DataDeclaration, written: tree.ConstructorDeclaration
) -> Scheme:
    quantifier, fields = written.quantifier, [field.type for field in written.fields]
    context, explicit = (quantifier.context, quantifier.variables or []) if quantifier else ([], [])
    module, reader = owner.module, Reader()
    if written.result:
        names = explicit or type_variables(*context, *fields, written.result)
        result = reader.read(module, written.result, bound_variables(names))
    else:
        names, result = data.parameters + explicit, Applied(owner, _bounds(len(data.parameters)))
    variables = bound_variables(names)
    body = function_type(
        [reader.read(module, field, variables) for field in fields],
        result if constructor_of(result) is owner else FOREIGN,
    )
    in_order = not (is_poly_kinded(owner) or (quantifier and quantifier.inferred))
    return reader.scheme(names, reader.context(module, context, variables), body, () if in_order else None)


@query
def constructor_parts(entity: Entity) -> tuple[list[Type], Type]:
    """The fields and the result in its scheme."""
    return split_function(constructor_scheme(entity).body)


@query
def is_plain(entity: Entity) -> bool:
    """Whether matching the constructor teaches nothing about types."""
    scheme, result = constructor_scheme(entity), constructor_parts(entity)[1]
    return not scheme.constraints and isinstance(result, Applied) and _are_distinct(result, len(scheme.names))


def _are_distinct(result: Applied, count: int) -> bool:
    return len({one for one in result.arguments if isinstance(one, Bound)}) == len(result.arguments) == count


@query
def refines(entity: Entity) -> bool:
    """Whether matching the constructor may show that two types are equal."""
    result = constructor_parts(entity)[1]
    if not (isinstance(result, Applied) and _are_distinct(result, len(result.arguments))):
        return True
    return any(EQUALITY in ancestry(one.cls) for one in constructor_scheme(entity).constraints)


def field_types(known: Constructor) -> tuple[Type, ...]:
    """In terms of the parameters of the type, as `Bound` variables. An existential type is unknown."""
    return _field_types(known.entity)


@query
def _field_types(entity: Entity) -> tuple[Type, ...]:
    fields, result = constructor_parts(entity)
    arguments = result.arguments if isinstance(result, Applied) else ()
    places: dict[Type, Type] = {argument: Bound(i) for i, argument in enumerate(arguments)}
    return tuple([replace(field, lambda leaf: places.get(leaf, FOREIGN)) for field in fields])


def selector_scheme(known: Constructor, label: str) -> Scheme:
    fields, record = constructor_parts(known.entity)
    whole = constructor_scheme(known.entity)
    own = Reader().scheme(whole.names, (), function_type([record], fields[known.labels.index(label)]))
    return own._replace(
        foreign=whole.foreign,
        skipped=own.skipped if is_plain(known.entity) and whole.skipped is not None else None,
    )
