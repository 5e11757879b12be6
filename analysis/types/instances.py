"""The instances of a class, and the choice of one for a type."""

from __future__ import annotations

from typing import NamedTuple

from strictlens.analysis.core.definitions import derived_type
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.members import (
    InstanceSource,
    class_declaration,
    constructors,
    instance_source,
    instance_sources,
    type_variables,
)
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.scope import user_imports
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.representation import (
    Applied,
    Bound,
    Foreign,
    Scheme,
    Type,
    Variable,
    applied,
    leaves,
    resolved,
    shallow,
    substitute,
)
from strictlens.analysis.types.written import field_types, method_scheme, quantified

# For a newtype, GHC derives these from its field's instance whatever the extensions.
_ALWAYS_INHERITED = ("Eq", "Ord", "Ix", "Bounded")
_NEVER_INHERITED = ("Show", "Read", "Traversable", "Foldable", "Functor")


class Instance(NamedTuple):
    entity: Entity
    cls: Entity
    # Its body is the type that has the instance, and its constraints are the context.
    head: Scheme
    # The type whose methods a derived instance of a newtype takes over.
    representation: Type | None = None


@query
def instance(entity: Entity) -> Instance | None:
    source = instance_source(entity)
    if source is None or source.cls is None:
        return None
    declaration = source.declaration
    if isinstance(declaration, tree.InstanceDeclaration):
        names = type_variables(*declaration.arguments, *declaration.context)
        head = quantified(entity.module, names, declaration.context, declaration.arguments[0], {})
    else:
        head = _derived_head(entity.module, declaration, source.cls)
    return Instance(entity, source.cls, head, _representation(entity.module, source, source.cls, head.body))


@query
def _arguments_taken(cls: Entity) -> int:
    """How many arguments the class variable takes: 0 for Eq, 1 for Functor."""
    declaration = class_declaration(cls)
    signatures = [one for one in declaration.body if isinstance(one, tree.Signature)] if declaration else []
    scheme = method_scheme(cls.module.entity("value", signatures[0].names[0].name)) if signatures else None
    stack = [scheme.body] if scheme else []
    for type in stack:
        if isinstance(type, Applied):
            if type.head == Bound(0):
                return len(type.arguments)
            stack += type.arguments
    return 0


def _derived_head(module: Module, data: tree.DataDeclaration, cls: Entity) -> Scheme:
    entity, dropped = module.entity("type", data.name), _arguments_taken(cls)
    kept = max(len(data.parameters) - dropped, 0)
    needed: set[int] = set()
    stack = [field for one in constructors(entity) if one.form != "opaque" for field in field_types(one)]
    for type in stack:
        if isinstance(type, Applied):
            stack += type.arguments
        variable, arguments = type if isinstance(type, Applied) else (type, ())
        if isinstance(variable, Bound) and variable.position < kept and len(arguments) == dropped:
            needed.add(variable.position)
    body = Applied(entity, tuple(Bound(i) for i in range(kept)))
    return Scheme(body, tuple(data.parameters[:kept]), tuple((cls, i) for i in sorted(needed)))


def _representation(module: Module, source: InstanceSource, cls: Entity, head: Type) -> Type | None:
    data = derived_type(module, source) if source.strategy is not None else None
    known = constructors(data) if data else ()
    if not known or known[0].form != "newtype" or not isinstance(head, Applied):
        return None
    if cls.in_library and cls.name in _ALWAYS_INHERITED:
        inherited = source.strategy in ("", "stock", "newtype")
    else:
        stock = cls.in_library and cls.name in _NEVER_INHERITED
        by_default = not stock and "DeriveAnyClass" not in module.extensions()
        inherited = source.strategy == "newtype" or (source.strategy == "" and by_default)
    field, dropped = field_types(known[0])[0], _arguments_taken(cls)
    if dropped and isinstance(field, Applied):
        field = applied(field.head, field.arguments[:-dropped])
    complete = all(leaf.position < len(head.arguments) for leaf in leaves(field) if isinstance(leaf, Bound))
    return substitute(field, head.arguments) if inherited and complete else None


@query
def _by_constructor(module: Module, class_name: str) -> dict[Entity | None, tuple[Instance, ...]]:
    """Under None are the instances whose head is a variable, or unknown."""
    found: dict[Entity | None, tuple[Instance, ...]] = {}
    for entity in instance_sources(module, class_name):
        if one := instance(entity):
            key = _constructor_of(one.head.body)
            found[key] = (*found.get(key, ()), one)
    return found


def _constructor_of(type: Type) -> Entity | None:
    return type.head if isinstance(type, Applied) and isinstance(type.head, Entity) else None


@query
def _candidates(module: Module, cls: Entity, constructor: Entity | None) -> tuple[Instance, ...]:
    homes = [module, *user_imports(module), cls.module, *([constructor.module] if constructor else [])]
    tables = [_by_constructor(home, cls.name) for home in dict.fromkeys(homes)]
    keys = dict.fromkeys((constructor, None))
    return tuple(one for table in tables for key in keys for one in table.get(key, ()) if one.cls is cls)


@query
def _may_be_overlapped(module: Module, class_name: str, has_variables: bool) -> bool:
    """By an instance that is left out, or that gives more parameters than the library's class takes."""
    entries = [
        entry for home in (module, *user_imports(module)) for entry in home.entries("instance", class_name)
    ]
    return any(
        (has_variables and isinstance(one, tree.UnknownDeclaration))
        or (isinstance(one, tree.InstanceDeclaration) and len(one.arguments) > 1)
        for _, one in entries
    )


def choose_instance(module: Module, cls: Entity, type: Type) -> tuple[Instance, list[Type]] | None:
    """The one instance that applies, with the types of its variables; None while that is in doubt."""
    constructor = _constructor_of(shallow(type))
    if constructor is None:
        return None
    matches = []
    candidates = _candidates(module, cls, constructor)
    for candidate in candidates:
        values: dict[int, Type] = {}
        verdict = _match(candidate.head.body, type, values)
        if verdict:
            matches.append((candidate, values))
        elif verdict is None and _constructor_of(candidate.head.body):
            return None
    best = [
        (candidate, values)
        for candidate, values in matches
        if all(other is candidate or _match(other.head.body, candidate.head.body, {}) for other, _ in matches)
    ]
    if len(best) != 1:
        return None
    chosen, values = best[0]
    if _may_be_overlapped(module, cls.name, bool(chosen.head.names)):
        return None
    if _constructor_of(chosen.head.body) is None and any(
        isinstance(c.head.body, Foreign) for c in candidates
    ):
        return None
    return chosen, [values.get(i) or Variable(0, foreign=True) for i in range(len(chosen.head.names))]


def _match(pattern: Type, type: Type, values: dict[int, Type]) -> bool | None:
    """None if it depends on a type that is not known."""
    type = shallow(type)
    if isinstance(pattern, Bound):
        earlier = values.setdefault(pattern.position, type)
        return True if earlier is type or resolved(earlier) == resolved(type) else None
    if not isinstance(pattern, Applied) or not isinstance(type, Applied):
        return None
    extra = len(type.arguments) - len(pattern.arguments)
    pairs = list(zip(pattern.arguments, type.arguments[max(extra, 0) :], strict=False))
    if isinstance(pattern.head, Entity):
        if not isinstance(type.head, Entity):
            return None
        if pattern.head is not type.head or extra:
            return False
    elif extra < 0:
        return False if isinstance(type.head, Entity) else None
    else:
        pairs.append((pattern.head, applied(type.head, type.arguments[:extra])))
    verdicts = [_match(inner, argument, values) for inner, argument in pairs]
    return False if False in verdicts else None if None in verdicts else True


def instance_method_scheme(owner: Instance, method: Scheme) -> Scheme:
    """The type of a method in an instance; the context's dictionaries come before the method's own."""
    head, shift = owner.head, len(owner.head.names) - 1
    own = [Bound(shift + i) for i in range(1, len(method.names))]
    return Scheme(
        substitute(method.body, [head.body, *own]),
        head.names + tuple(name + "'" * (name in head.names) for name in method.names[1:]),
        head.constraints + tuple((cls, shift + i) for cls, i in method.constraints[1:]),
        head.foreign | {shift + i for i in method.foreign if i},
    )
