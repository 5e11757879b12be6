"""What the declaration of an instance says: its types, its context, and where its methods come from."""

from __future__ import annotations

from typing import NamedTuple

from strictlens.analysis.core.deriving import derived_type, strategy_of
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.members import (
    InstanceSource,
    class_declaration,
    constructors,
    instance_source,
    parameter_count,
    type_variables,
)
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.reader import Reader, bound_variables, read_type
from strictlens.analysis.types.representation import (
    Applied,
    Bound,
    Constraint,
    Scheme,
    Type,
    applied,
    leaves,
    substitute,
)
from strictlens.analysis.types.written import ancestry, field_types, method_scheme


class Instance(NamedTuple):
    entity: Entity
    cls: Entity
    # Its body is the class applied to the instance's types, and its constraints are the context.
    head: Scheme
    # The instance whose methods one that is derived by `newtype` or `via` takes over.
    representation: Constraint | None = None

    @property
    def types(self) -> tuple[Type, ...]:
        assert isinstance(self.head.body, Applied)
        return self.head.body.arguments


@query
def stated_instance(entity: Entity) -> Instance | None:
    """The context of a `deriving` clause is not yet simplified."""
    source, module, reader = instance_source(entity), entity.module, Reader()
    if source is None or source.cls is None:
        return None
    declaration, cls = source.declaration, source.cls
    if isinstance(declaration, tree.InstanceDeclaration):
        names = type_variables(*source.arguments, *declaration.context)
        own: tuple[Type, ...] = ()
    else:
        kept = declaration.parameters[: max(len(declaration.parameters) - _arguments_taken(cls), 0)]
        names = list(dict.fromkeys([*kept, *type_variables(*source.arguments)]))
        own = (Applied(module.entity("type", declaration.name), tuple(bound_variables(kept).values())),)
    variables = bound_variables(names)
    types = (*[reader.read(module, one, variables) for one in source.arguments], *own)
    taken = (
        read_type(module, source.via, variables) if source.via else _wrapped(module, source, cls, types[-1])
    )
    representation = Constraint(cls, (*types[:-1], taken)) if taken else None
    if isinstance(declaration, tree.InstanceDeclaration):
        context = reader.context(module, declaration.context, variables)
    elif representation:
        context = (representation,)
    else:
        context = _stock_context(cls, own[0]) if len(types) == 1 else ()
    return Instance(entity, cls, reader.scheme(names, context, Applied(cls, types)), representation)


@query
def _arguments_taken(cls: Entity) -> int:
    """How many arguments the last parameter of the class takes: 0 for Eq, 1 for Functor."""
    last = Bound(parameter_count(cls) - 1)
    for ancestor, ways in ancestry(cls).items():
        if ways[0][1][-1] == last and (count := _arguments_in_methods(ancestor)) is not None:
            return count
    return 0


def _arguments_in_methods(cls: Entity) -> int | None:
    declaration, last = class_declaration(cls), Bound(parameter_count(cls) - 1)
    for one in declaration.body if declaration else ():
        method = cls.module.entity("value", one.names[0].name) if isinstance(one, tree.Signature) else None
        scheme = method_scheme(method) if method else None
        for type in (stack := [scheme.body] if scheme else []):
            head, arguments = type if isinstance(type, Applied) else (type, ())
            if head == last:
                return len(arguments)
            stack += arguments
    return None


def _stock_context(cls: Entity, own: Type) -> tuple[Constraint, ...]:
    assert isinstance(own, Applied) and isinstance(own.head, Entity)
    kept, dropped = len(own.arguments), _arguments_taken(cls)
    needed: set[int] = set()
    stack = [field for one in constructors(own.head) for field in field_types(one)] if kept else []
    for type in stack:
        variable, arguments = type if isinstance(type, Applied) else (type, ())
        stack += arguments
        if isinstance(variable, Bound) and variable.position < kept and len(arguments) == dropped:
            needed.add(variable.position)
    return tuple(Constraint(cls, (Bound(i),)) for i in sorted(needed))


def _wrapped(module: Module, source: InstanceSource, cls: Entity, own: Type) -> Type | None:
    """The type inside a newtype whose instance is taken over, less the arguments that the class adds."""
    data = derived_type(module, source) if strategy_of(module, source) == "newtype" else None
    known = constructors(data) if data else ()
    if not known or known[0].form != "newtype" or not isinstance(own, Applied):
        return None
    field, kept = field_types(known[0])[0], len(own.arguments)
    if dropped := tuple(Bound(kept + i) for i in range(_arguments_taken(cls))):
        if not isinstance(field, Applied) or field.arguments[-len(dropped) :] != dropped:
            return None
        field = applied(field.head, field.arguments[: -len(dropped)])
    complete = all(leaf.position < kept for leaf in leaves(field) if isinstance(leaf, Bound))
    return substitute(field, own.arguments) if complete else None


def instance_method_scheme(owner: Instance, method: Scheme) -> Scheme:
    """The type of a method in an instance; the context's dictionaries come before the method's own."""
    head, count = owner.head, len(owner.types)
    shift = len(head.names) - count
    values = [*owner.types, *[Bound(shift + i) for i in range(count, len(method.names))]]
    return Scheme(
        substitute(method.body, values),
        head.names + tuple(name + "'" * (name in head.names) for name in method.names[count:]),
        head.constraints + tuple(one.map(lambda t: substitute(t, values)) for one in method.constraints[1:]),
        head.foreign | {shift + i for i in method.foreign if i >= count},
    )
