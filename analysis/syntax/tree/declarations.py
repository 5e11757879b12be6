"""The nodes of declarations, imports and the module's header."""

from __future__ import annotations

from typing import Literal

from strictlens.analysis.syntax.tree.base import Declaration, Node, Pattern, Type, node
from strictlens.analysis.syntax.tree.expressions import Constructor, RightSide, Variable
from strictlens.analysis.syntax.tree.types import QualifiedType, TypeName

Strategy = Literal["", "stock", "newtype", "anyclass", "via"]


@node
class Equation(Declaration):
    """One equation of a function or operator, or `x = ...` with no parameters."""

    name: Variable
    parameters: list[Pattern]
    right: RightSide


@node
class PatternDeclaration(Declaration):
    pattern: Pattern
    right: RightSide


@node
class Signature(Declaration):
    names: list[Variable]
    type: Type


@node
class FixityDeclaration(Declaration):
    associativity: Literal["infixl", "infixr", "infix"]
    precedence: int
    names: list[str]


@node
class Field(Node):
    name: str | None
    type: Type
    mark: Literal["", "!", "~"]


@node
class ConstructorDeclaration(Node):
    """`quantifier` has the `forall` and the context. Only GADT syntax gives a `result`."""

    name: str
    fields: list[Field]
    quantifier: QualifiedType | None = None
    result: Type | None = None


@node
class Derived(Node):
    cls: Type
    strategy: Strategy
    via: Type | None = None


@node
class DataDeclaration(Declaration):
    name: str
    parameters: list[str]
    constructors: list[ConstructorDeclaration]
    deriving: list[Derived]
    newtype: bool
    poly_kinded: bool = False


@node
class SynonymDeclaration(Declaration):
    name: str
    parameters: list[str]
    type: Type


@node
class KindSignature(Declaration):
    name: str
    poly_kinded: bool


@node
class DefaultSignature(Declaration):
    """The type of a method's default, where it needs more than the method's own type gives."""

    signature: Signature


@node
class ClassDeclaration(Declaration):
    """In each of the functional `dependencies`, the first parameters determine the second."""

    context: list[Type]
    name: str
    parameters: list[str]
    body: list[Declaration]
    dependencies: tuple[tuple[list[str], list[str]], ...] = ()
    poly_kinded: bool = False


@node
class InstanceDeclaration(Declaration):
    """A standalone `deriving instance` has a strategy and no body."""

    context: list[Type]
    cls: TypeName
    arguments: list[Type]
    body: list[Declaration]
    strategy: Strategy | None
    via: Type | None = None


@node
class PatternSynonym(Declaration):
    """The `equations` are those after its `where`. The parameters of a `record` are its fields."""

    name: Constructor
    parameters: list[Variable]
    record: bool
    pattern: Pattern
    equations: list[Equation]


@node
class PatternSignature(Declaration):
    names: list[str]
    type: Type


@node
class ForeignImport(Declaration):
    """`entity` is the string that says what is imported."""

    name: Variable
    convention: str
    entity: str
    type: Type


class InertDeclaration(Declaration):
    """It changes nothing that the analysis sees: a foreign export, or a role annotation."""

    __slots__ = ()


@node
class DefaultDeclaration(Declaration):
    types: list[Type]


@node
class UnknownDeclaration(Declaration):
    """Something left out: a family, a splice, code under a CPP conditional.

    It lists what it may define, so that those names are unknown instead of misread: values
    (variables and constructors), types and classes, and the classes it may give an instance of.
    Among the `types`, `::f` stands for a signature of `f`. `defines_anything` is for splices and macros.
    """

    reason: str
    values: list[str]
    types: list[str]
    instances: list[str]
    defines_anything: bool


@node
class Item(Node):
    """An entry of an import or export list. `members` is None without parentheses.

    `certain` is False for one that only some builds have.
    """

    kind: Literal["value", "type", "module"]
    name: str
    qualifier: str
    members: list[str] | None
    all_members: bool
    certain: bool = True


@node
class Import(Declaration):
    """`certain` is False under a CPP conditional, and for what is left of a broken import."""

    module: str
    qualified: bool
    alias: str | None
    hiding: bool
    items: list[Item] | None
    certain: bool

    def serves(self, qualifier: str) -> bool:
        """Whether its names may be written with this qualifier, which may be empty."""
        return qualifier == (self.alias or self.module) if qualifier else not self.qualified

    def admits(self, function: str) -> bool:
        """Whether its list lets a function through, going by the name alone."""
        return self.items is None or any(item.name == function for item in self.items) != self.hiding


@node
class Header(Declaration):
    """`exports` is None without an export list; `certain` is False if the list is unreadable."""

    name: str
    exports: list[Item] | None
    certain: bool
