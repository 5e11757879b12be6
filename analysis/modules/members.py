"""The constructors of data types, the methods of classes, and where instances are declared."""

from __future__ import annotations

from typing import Literal, NamedTuple

from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.exports import family
from strictlens.analysis.modules.library import base_type, base_value
from strictlens.analysis.modules.module import Entity, Module, matcher_name
from strictlens.analysis.modules.scope import is_built_in, resolve
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.source import Chunk


class Constructor(NamedTuple):
    entity: Entity
    type: Entity
    tag: int
    # The number of fields of each constructor of the type.
    arities: tuple[int, ...]
    strict: tuple[bool, ...]
    labels: tuple[str | None, ...]
    form: Literal["list", "newtype", "data", "recursive"]

    @property
    def arity(self) -> int:
        return len(self.strict)


NIL = Constructor(base_value("[]"), base_type("[]"), 0, (0, 2), (), (), "list")
CONS = Constructor(base_value(":"), base_type("[]"), 1, (0, 2), (False, False), (None, None), "list")
UNMATCHED, MATCHED = tree.sum_name(2, 0), tree.sum_name(2, 1)
_UNBOXED = ("Int", "Word", "Double", "Float", "Char", "Addr", "ByteArray", "Array", "SmallArray")


@query
def type_declaration(entity: Entity) -> tree.Declaration | None:
    """None unless there is exactly one."""
    entries = entity.module.entries("type", entity.name)
    found = entries[0].declaration if len(entries) == 1 else None
    # An associated type is indexed by its class.
    return None if isinstance(found, tree.ClassDeclaration) and found.name != entity.name else found


def owner_of(member: Entity) -> Entity | None:
    """The type or class of a constructor, field or method, unless the name is declared twice."""
    name, module = family(member), member.module
    if (
        name is None
        or len(module.entries("member", member.name) + module.entries("binding", member.name)) > 1
    ):
        return None
    return module.entity("type", name)


@query
def constructors(entity: Entity) -> tuple[Constructor, ...]:
    if entity.name == "[]":
        return NIL, CONS
    if entity.name.startswith("("):
        return _of_tuple_or_sum(entity)
    data = type_declaration(entity)
    if not isinstance(data, tree.DataDeclaration):
        return ()
    named = {entity.module.entity("value", one.name) for one in data.constructors}
    if len(named) < len(data.constructors) or any(owner_of(one) is not entity for one in named):
        return ()  # a constructor is declared twice
    arities = tuple(len(one.fields) for one in data.constructors)
    recursive = holds_itself(entity)
    strict_marks = ("!", "") if "StrictData" in entity.module.extensions() else ("!",)
    return tuple(
        Constructor(
            entity.module.entity("value", one.name),
            entity,
            tag,
            arities,
            tuple(field.mark in strict_marks or _is_unboxed(field.type) for field in one.fields),
            tuple(field.name for field in one.fields),
            "newtype" if data.newtype else "recursive" if recursive else "data",
        )
        for tag, one in enumerate(data.constructors)
    )


def holds_itself(entity: Entity) -> bool:
    """Whether a field of the type mentions it."""
    data = type_declaration(entity)
    return isinstance(data, tree.DataDeclaration) and any(
        data.name in type_names(field.type) for one in data.constructors for field in one.fields
    )


def _of_tuple_or_sum(type: Entity) -> tuple[Constructor, ...]:
    if bars := type.name.count("|"):
        names, size = [tree.sum_name(bars + 1, tag) for tag in range(bars + 1)], 1
    else:
        names, size = [type.name], 0 if type.name in ("()", "(##)") else type.name.count(",") + 1
    return tuple(
        Constructor(
            base_value(name), type, tag, (size,) * len(names), (False,) * size, (None,) * size, "data"
        )
        for tag, name in enumerate(names)
    )


def _is_unboxed(written: tree.Type) -> bool:
    head = tree.applied_parts(written)[0]
    return isinstance(head, tree.TypeName) and head.name.endswith("#") and head.name[:-1] in _UNBOXED


class Synonym(NamedTuple):
    """A pattern synonym. Its `entity` builds, and its `matcher` returns MATCHED or UNMATCHED."""

    entity: Entity
    matcher: Entity
    labels: tuple[str | None, ...]

    @property
    def arity(self) -> int:
        return len(self.labels)


@query
def synonym(entity: Entity) -> Synonym | None:
    match [entry.declaration for entry in entity.module.entries("binding", entity.name)]:
        case [tree.PatternSynonym(parameters=parameters, record=record)]:
            matcher = entity.module.entity("value", matcher_name(entity.name))
            return Synonym(entity, matcher, tuple(one.name if record else None for one in parameters))
    return None


@query
def constructor(entity: Entity) -> Constructor | None:
    if is_built_in(entity.name):
        name = entity.name.replace("_", "") if "|" in entity.name else entity.name
        owner: Entity | None = base_type("[]" if name == ":" else name)
    else:
        owner = owner_of(entity)
    return _by_entity(owner).get(entity) if owner else None


@query
def _by_entity(type: Entity) -> dict[Entity, Constructor]:
    return {one.entity: one for one in constructors(type)}


def having_field(type: Entity, label: str) -> list[Constructor]:
    return [one for one in constructors(type) if label in one.labels]


def base_constructor(name: str) -> Constructor:
    found = constructor(base_value(name))
    assert found is not None
    return found


def type_parts(written: tree.Type) -> list[tree.Type]:
    """The names and variables in a type, from left to right."""
    match written:
        case tree.TypeApplication():
            return [part for inner in (written.head, *written.arguments) for part in type_parts(inner)]
        case tree.TypeChain():
            inside = sorted([*written.operands, *written.operators], key=lambda one: one.start)
            return [part for inner in inside for part in type_parts(inner)]
        case tree.PolyKinded():
            return [written, *type_parts(written.inner)]
        case tree.QualifiedType():
            parts = [part for inner in (*written.context, written.body) for part in type_parts(inner)]
            bound = written.variables or ()
            return [p for p in parts if not (isinstance(p, tree.TypeVariable) and p.name in bound)]
    return [written]


def type_names(written: tree.Type) -> list[str]:
    return [part.name for part in type_parts(written) if isinstance(part, tree.TypeName)]


def type_variables(*written: tree.Type) -> list[str]:
    parts = [part for one in written for part in type_parts(one)]
    return list(dict.fromkeys(part.name for part in parts if isinstance(part, tree.TypeVariable)))


def class_declaration(entity: Entity) -> tree.ClassDeclaration | None:
    """A class without parameters chooses nothing by type, and counts as unknown."""
    found = type_declaration(entity)
    return found if isinstance(found, tree.ClassDeclaration) and found.parameters else None


@query
def parameter_count(cls: Entity) -> int:
    """0 for anything but a class."""
    declaration = class_declaration(cls)
    return len(declaration.parameters) if declaration else 0


def is_class(entity: Entity) -> bool:
    return parameter_count(entity) > 0


def class_named(module: Module, written: tree.Type) -> Entity | None:
    if not isinstance(written, tree.TypeName):
        return None
    found = resolve(module, "type", written.qualifier, written.name)
    return found if isinstance(found, Entity) and is_class(found) else None


@query
def class_of(method: Entity) -> Entity | None:
    owner = owner_of(method)
    return owner if owner and is_class(owner) else None


def signature_among(declarations: list[tree.Declaration], name: str) -> tree.Signature | None:
    for one in declarations:
        if isinstance(one, tree.Signature) and any(variable.name == name for variable in one.names):
            return one
    return None


def default_signature(cls: Entity, method: str) -> tree.Signature | None:
    declaration = class_declaration(cls)
    body = declaration.body if declaration else []
    return signature_among([one.signature for one in body if isinstance(one, tree.DefaultSignature)], method)


def is_poly_kinded(entity: Entity) -> bool:
    """Whether a type or class has variables in its kind, which come first in a type application."""
    stated = [entry.declaration for entry in entity.module.entries("kind", entity.name)]
    return any(
        isinstance(one, tree.KindSignature | tree.DataDeclaration | tree.ClassDeclaration) and one.poly_kinded
        for one in (type_declaration(entity), *stated)
    )


class InstanceSource(NamedTuple):
    """An instance as written: a declaration, or one class of a `deriving` clause."""

    chunk: Chunk
    declaration: tree.InstanceDeclaration | tree.DataDeclaration
    cls: Entity | None
    # None for an instance with a body.
    strategy: tree.Strategy | None
    # The arguments of the class; in a `deriving` clause, all but the last.
    arguments: list[tree.Type]
    via: tree.Type | None


def instance_entity(module: Module, chunk: Chunk, declaration: tree.InstanceDeclaration) -> Entity:
    words = [declaration.cls.name, *_spelled_arguments(chunk, declaration.arguments)]
    return module.entity("instance", " ".join(words))


def _spelled_arguments(chunk: Chunk, arguments: list[tree.Type]) -> list[str]:
    written = [" ".join(chunk.text[part.start : part.end].split()) for part in arguments]
    return [f"({text})" if " " in text and text[0] not in "([" else text for text in written]


@query
def instance_sources(module: Module, class_name: str) -> dict[Entity, InstanceSource]:
    found: dict[Entity, InstanceSource] = {}
    for chunk, declaration in module.entries("instance", class_name):
        if isinstance(declaration, tree.InstanceDeclaration):
            cls = _class_taking(module, declaration.cls, len(declaration.arguments))
            source = InstanceSource(
                chunk, declaration, cls, declaration.strategy, declaration.arguments, declaration.via
            )
            found.setdefault(instance_entity(module, chunk, declaration), source)
        elif isinstance(declaration, tree.DataDeclaration):
            for derived in declaration.deriving:
                name, arguments = tree.applied_parts(derived.cls)
                if isinstance(name, tree.TypeName) and name.name == class_name:
                    cls = _class_taking(module, name, len(arguments) + 1)
                    source = InstanceSource(chunk, declaration, cls, derived.strategy, arguments, derived.via)
                    words = [class_name, *_spelled_arguments(chunk, arguments), declaration.name]
                    found.setdefault(module.entity("instance", " ".join(words)), source)
    return found


def _class_taking(module: Module, name: tree.Type, count: int) -> Entity | None:
    cls = class_named(module, name)
    return cls if cls and parameter_count(cls) == count else None


@query
def instance_source(instance: Entity) -> InstanceSource | None:
    return instance_sources(instance.module, instance.name.partition(" ")[0]).get(instance)
