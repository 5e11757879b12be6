"""The types that the program states: signatures, constructors, methods."""

from __future__ import annotations

from collections.abc import Mapping

from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.members import (
    CONS,
    NIL,
    Constructor,
    class_declaration,
    class_named,
    class_of,
    constructor,
    signature_among,
    type_declaration,
    type_variables,
)
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.scope import is_built_in, resolve
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.representation import (
    FOREIGN,
    LIST,
    Applied,
    Bound,
    Scheme,
    Type,
    applied,
    function_type,
)

_MOST_EXPANSIONS = 500  # a cyclic synonym is an error, but must not hang

Variables = Mapping[str, Type]


class _Reader:
    def __init__(self) -> None:
        self._expansions = 0

    def read(
        self, module: Module, written: tree.Type, variables: Variables, given: tuple[Type, ...] = ()
    ) -> Type:
        match written:
            case tree.TypeApplication():
                arguments = tuple([self.read(module, argument, variables) for argument in written.arguments])
                return self.read(module, written.head, variables, arguments + given)
            case tree.TypeVariable():
                return applied(variables.get(written.name, FOREIGN), given)
            case tree.TypeName():
                entity = resolve(module, "type", written.qualifier, written.name)
                return self._named(entity, given) if isinstance(entity, Entity) else FOREIGN
        return FOREIGN

    def _named(self, entity: Entity, arguments: tuple[Type, ...]) -> Type:
        if is_built_in(entity.name) or _is_data(entity):
            return Applied(entity, arguments)
        synonym = type_declaration(entity)
        self._expansions += 1
        if not isinstance(synonym, tree.SynonymDeclaration) or self._expansions > _MOST_EXPANSIONS:
            return FOREIGN
        count = len(synonym.parameters)
        if count > len(arguments):
            return FOREIGN
        variables = dict(zip(synonym.parameters, arguments, strict=False))
        return self.read(entity.module, synonym.type, variables, arguments[count:])


@query
def _is_data(entity: Entity) -> bool:
    return isinstance(type_declaration(entity), tree.DataDeclaration)


def read_type(module: Module, written: tree.Type, variables: Variables) -> Type:
    """With synonyms expanded."""
    return _Reader().read(module, written, variables)


def bound_variables(names: list[str]) -> dict[str, Type]:
    return {name: Bound(position) for position, name in enumerate(names)}


def read_scheme(module: Module, written: tree.Type, scoped: Variables, first: tuple[str, ...] = ()) -> Scheme:
    """Quantifies `first`, then the variables that are not `scoped`, in the order of type applications."""
    explicit: list[str] = []
    context: list[tree.Type] = []
    while isinstance(written, tree.QualifiedType):
        explicit += written.variables or ()
        context += written.context
        written = written.body
    implicit = [name for name in type_variables(*context, written) if name not in scoped]
    return quantified(module, list(dict.fromkeys([*first, *explicit, *implicit])), context, written, scoped)


def quantified(
    module: Module, names: list[str], context: list[tree.Type], body: tree.Type, scoped: Variables
) -> Scheme:
    constraints: list[tuple[Entity, int]] = []
    foreign: set[int] = set()
    for one in context:
        cls, variable = _simple_constraint(module, one)
        if cls and variable in names:
            constraints.append((cls, names.index(variable)))
        else:
            # Such a constraint gets no dictionary, and may determine its variables.
            mentioned = names if isinstance(one, tree.UnknownType) else type_variables(one)
            foreign.update(names.index(name) for name in mentioned if name in names)
    type = read_type(module, body, {**scoped, **bound_variables(names)})
    return Scheme(type, tuple(names), tuple(constraints), frozenset(foreign))


def _simple_constraint(module: Module, written: tree.Type) -> tuple[Entity | None, str]:
    if isinstance(written, tree.TypeApplication) and len(written.arguments) == 1:
        (argument,) = written.arguments
        if isinstance(argument, tree.TypeVariable):
            return class_named(module, written.head), argument.name
    return None, ""


@query
def superclasses(cls: Entity) -> tuple[Entity, ...]:
    declaration = class_declaration(cls)
    found = [_simple_constraint(cls.module, one)[0] for one in declaration.context] if declaration else []
    return tuple(one for one in found if one)


@query
def method_scheme(method: Entity) -> Scheme | None:
    """The class variable and the class constraint come first."""
    cls = class_of(method)
    declaration = class_declaration(cls) if cls else None
    signature = signature_among(declaration.body, method.name) if declaration else None
    if not (cls and declaration and signature):
        return None
    own = read_scheme(method.module, signature.type, {}, tuple(declaration.parameters))
    return own._replace(constraints=((cls, 0), *own.constraints))


@query
def _constructor_signature(entity: Entity) -> tuple[tuple[str, ...], tuple[Type, ...]]:
    known = constructor(entity)
    assert known is not None
    if known is NIL or known is CONS:
        return ("a",), (Bound(0), Applied(LIST, (Bound(0),)))[: known.arity]
    if is_built_in(entity.name):
        return tuple(f"t{i}" for i in range(known.arity)), tuple(Bound(i) for i in range(known.arity))
    data = type_declaration(known.type)
    assert isinstance(data, tree.DataDeclaration)
    variables = bound_variables(data.parameters)
    fields = data.constructors[known.tag].fields
    return tuple(data.parameters), tuple(read_type(entity.module, field.type, variables) for field in fields)


def field_types(known: Constructor) -> tuple[Type, ...]:
    """In terms of the parameters of the type, as `Bound` variables."""
    return _constructor_signature(known.entity)[1]


@query
def constructor_scheme(entity: Entity) -> Scheme:
    names, fields = _constructor_signature(entity)
    known = constructor(entity)
    assert known is not None
    return Scheme(
        function_type(fields, Applied(known.type, tuple(Bound(i) for i in range(len(names))))), names
    )
