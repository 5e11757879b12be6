"""The nodes of types."""

from strictlens.analysis.syntax.tree.base import Type, node


@node
class TypeVariable(Type):
    name: str


@node
class TypeName(Type):
    name: str
    qualifier: str


@node
class TypeApplication(Type):
    """Also functions, lists and tuples, whose head is `->`, `[]` or `(,)`."""

    head: Type
    arguments: list[Type]


@node
class QualifiedType(Type):
    """`forall a. context => body`; `variables` is None without a written `forall`."""

    variables: list[str] | None
    context: list[Type]
    body: Type


@node
class UnknownType(Type):
    """A wildcard, a type operator, a promoted or literal type, a splice."""

    reason: str
