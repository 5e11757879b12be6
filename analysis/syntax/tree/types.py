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
    """`forall a. context => body`; `variables` is None without a written `forall`.

    The `inferred` among them stand in braces, and type applications skip them.
    """

    variables: list[str] | None
    context: list[Type]
    body: Type
    inferred: tuple[str, ...] = ()


@node
class TypeChain(Type):
    """One more operand than operators."""

    operands: list[Type]
    operators: list[TypeName | TypeVariable]


@node
class PolyKinded(Type):
    """A type annotated with a kind that has variables. These take type arguments too."""

    inner: Type


@node
class TypeLiteral(Type):
    """A number, a string, or a constructor with a tick."""

    text: str


@node
class UnknownType(Type):
    """A wildcard, a promoted list, an implicit parameter, a splice."""

    reason: str


def function_parts(type: Type) -> tuple[Type, Type] | None:
    """The two sides of an arrow."""
    match type:
        case TypeApplication(head=TypeName(name="->"), arguments=[argument, result]):
            return argument, result
    return None


def applied_parts(type: Type) -> tuple[Type, list[Type]]:
    """What is applied, and to what."""
    return (type.head, type.arguments) if isinstance(type, TypeApplication) else (type, [])
