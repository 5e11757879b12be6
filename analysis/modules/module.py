"""Modules, and the entities they declare."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import Any, Literal, NamedTuple

from strictlens.analysis.engine.queries import Database
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.source import Chunk

Kind = Literal["value", "type", "instance", "method", "default", "superclass", "part", "field", "gate"]
Role = Literal[
    "binding",
    "member",
    "type",
    "kind",
    "signature",
    "fixity",
    "instance",
    "import",
    "header",
    "default",
    "anything",
]


class Entry(NamedTuple):
    chunk: Chunk
    declaration: tree.Declaration


class Entity:
    """Something declared, known by its name so that it stays the same object while its text changes.

    An instance is named by its head. A `method` or `superclass` is owned by an instance, a
    `default` method by its class, and a `part` (a lambda or local function) by its definition.
    A `field` is owned by its type, and serves as the instance for a selection with a dot.
    A `gate` is owned by a function, and stands for it in the calls from other modules.
    """

    __slots__ = ("cells", "database", "in_library", "kind", "module", "name", "owner")

    def __init__(self, module: Module, kind: Kind, name: str, owner: Entity | None) -> None:
        self.module, self.kind, self.name, self.owner = module, kind, name, owner
        self.database, self.in_library = module.database, module.database is None
        self.cells: dict[Hashable, Any] = {}

    def __repr__(self) -> str:
        return f"{self.owner}/{self.name}" if self.owner else self.name

    @property
    def parent(self) -> Entity:
        assert self.owner is not None
        return self.owner

    def child(self, kind: Kind, name: str) -> Entity:
        return self.module.entity(kind, name, self)


class Module:
    """Declarations that are looked up by role and name; the library's have no database."""

    def __init__(self, database: Database | None) -> None:
        self.database = database
        self.cells: dict[Hashable, Any] = {}
        self._entities: dict[tuple[Kind, str, Entity | None], Entity] = {}

    def entity(self, kind: Kind, name: str, owner: Entity | None = None) -> Entity:
        key = (kind, name, owner)
        return self._entities.get(key) or self._entities.setdefault(key, Entity(self, kind, name, owner))

    def entries(self, role: Role, name: str = "") -> tuple[Entry, ...]:
        """In source order."""
        raise NotImplementedError

    def extensions(self) -> frozenset[str]:
        raise NotImplementedError

    def locate(self, name: str) -> Module | None:
        """The module that an import of `name` refers to."""
        raise NotImplementedError

    def depend_on_text(self) -> None:
        """Has the current query run again after any edit of this module."""

    def unsigned_names(self) -> tuple[str, ...]:
        """The top-level bindings without a signature."""
        return ()

    def mentioning(self, names: frozenset[str]) -> tuple[Chunk, ...]:
        """The chunks in which any of the names occurs."""
        return ()


def matcher_name(synonym: str) -> str:
    """Of the function that matches a pattern synonym. No program can spell it."""
    return f"pattern {synonym}"


def index_keys(declaration: tree.Declaration) -> Iterator[tuple[Role, str]]:
    """The roles and names under which a top-level declaration is found."""
    match declaration:
        case tree.Equation():
            yield "binding", declaration.name.name
        case tree.Signature():
            yield from (("signature", name.name) for name in declaration.names)
        case tree.PatternDeclaration():
            yield from (("binding", name) for name in pattern_names(declaration.pattern))
            if any(isinstance(p, tree.RecordPattern) and p.wildcard for p in _nested(declaration.pattern)):
                yield "anything", ""
        case tree.ForeignImport():
            yield from (("binding", declaration.name.name), ("signature", declaration.name.name))
        case tree.PatternSynonym():
            yield from (("binding", declaration.name.name), ("binding", matcher_name(declaration.name.name)))
            yield from (("binding", field.name) for field in declaration.parameters if declaration.record)
        case tree.PatternSignature():
            yield from (
                ("signature", one) for name in declaration.names for one in (name, matcher_name(name))
            )
        case tree.FixityDeclaration():
            yield from (("fixity", name) for name in declaration.names)
        case tree.DataDeclaration():
            yield "type", declaration.name
            for constructor in declaration.constructors:
                yield "member", constructor.name
                yield from (("member", field.name) for field in constructor.fields if field.name)
            for derived in declaration.deriving:
                if isinstance(cls := tree.applied_parts(derived.cls)[0], tree.TypeName):
                    yield "instance", cls.name
        case tree.SynonymDeclaration():
            yield "type", declaration.name
        case tree.KindSignature():
            yield "kind", declaration.name
        case tree.ClassDeclaration():
            yield "type", declaration.name
            for inner in declaration.body:
                for role, name in index_keys(inner):
                    if role in ("signature", "fixity", "type"):
                        yield "member" if role == "signature" else role, name
                    elif role == "binding" and isinstance(inner, tree.UnknownDeclaration):
                        yield "member", name
        case tree.InstanceDeclaration():
            yield "instance", declaration.cls.name
        case tree.Import():
            yield "import", ""
        case tree.Header():
            yield "header", ""
        case tree.DefaultDeclaration():
            yield "default", ""
        case tree.UnknownDeclaration():
            yield from (("binding", name) for name in declaration.values)
            yield from (("instance", name) for name in declaration.instances)
            for name in declaration.types:
                yield ("signature", name[2:]) if name.startswith("::") else ("type", name)
            if declaration.defines_anything:
                yield "anything", ""


def pattern_names(pattern: tree.Pattern) -> Iterator[str]:
    for part in _nested(pattern):
        match part:
            case tree.VariablePattern() | tree.AsPattern():
                yield part.name
            case tree.UnknownPattern():
                yield from part.names
            case tree.RecordPattern():
                yield from (field.field.name for field in part.fields if field.pattern is None)


def _nested(pattern: tree.Pattern) -> list[tree.Pattern]:
    found = [pattern]
    for part in found:
        match part:
            case tree.ConstructorPattern():
                found += part.arguments
            case tree.ChainPattern():
                found += part.operands
            case tree.ListPattern():
                found += part.items
            case tree.RecordPattern():
                found += [field.pattern for field in part.fields if field.pattern]
            case (
                tree.AsPattern()
                | tree.BangPattern()
                | tree.LazyPattern()
                | tree.ParenthesisedPattern()
                | tree.AnnotatedPattern()
                | tree.ViewPattern()
            ):
                found.append(part.inner)
    return found
