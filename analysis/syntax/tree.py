"""The syntax tree.

`start` and `end` count code points from the start of the enclosing chunk, so a declaration
that merely moves keeps its tree. Names carry no parentheses or backticks. The built-in
constructors are spelled `()`, `[]`, `:`, `(,)`, `(,,)` and, in types, `->`.
Operator chains stay flat, because fixities depend on other declarations.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeVar, dataclass_transform

_Class = TypeVar("_Class")


@dataclass_transform(eq_default=False)
def node(cls: type[_Class]) -> type[_Class]:
    """A record compared by identity; generating only `__init__` keeps start-up short."""
    return dataclass(slots=True, eq=False, repr=False)(cls)


def tuple_name(size: int) -> str:
    return f"({',' * (size - 1)})"


@node
class Node:
    start: int
    end: int


# Types


class Type(Node):
    __slots__ = ()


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


# Expressions


class Expression(Node):
    __slots__ = ()


@node
class Variable(Expression):
    name: str
    qualifier: str


@node
class Constructor(Expression):
    name: str
    qualifier: str


@node
class Constant(Expression):
    kind: Literal["integer", "fraction", "character", "string"]
    text: str


@node
class Application(Expression):
    function: Expression
    arguments: list[Expression]


@node
class TypeArgument(Expression):
    """`@Int`, only among the arguments of an application."""

    type: Type


@node
class Negation(Expression):
    """A prefix minus. It is always an operand of a chain, which decides how far it reaches."""

    operand: Expression


@node
class Chain(Expression):
    """One more operand than operators; a lone negation is a chain without operators."""

    operands: list[Expression]
    operators: list[Variable | Constructor]


@node
class Section(Expression):
    operator: Variable | Constructor
    operand: Expression
    operand_is_left: bool


@node
class Parenthesised(Expression):
    inner: Expression


@node
class Lambda(Expression):
    parameters: list[Pattern]
    body: Expression


@node
class Let(Expression):
    declarations: list[Declaration]
    body: Expression


@node
class If(Expression):
    condition: Expression
    then: Expression
    otherwise: Expression


@node
class MultiWayIf(Expression):
    branches: list[Guarded]


@node
class Case(Expression):
    """Without a scrutinee, `\\case`."""

    scrutinee: Expression | None
    alternatives: list[Alternative]


@node
class Do(Expression):
    """The last statement is a `Condition`."""

    statements: list[Statement]


@node
class Tuple(Expression):
    """Two or more items; a missing one makes it a section."""

    items: list[Expression | None]


@node
class List(Expression):
    items: list[Expression]


@node
class Range(Expression):
    first: Expression
    second: Expression | None
    last: Expression | None


@node
class Comprehension(Expression):
    item: Expression
    statements: list[Statement]


@node
class FieldValue(Node):
    """A pun has no value."""

    field: Variable
    value: Expression | None


@node
class Record(Expression):
    """Construction when the subject is a `Constructor`, else an update."""

    subject: Expression
    fields: list[FieldValue]
    wildcard: bool


@node
class Annotated(Expression):
    inner: Expression
    type: Type


@node
class UnknownExpression(Expression):
    """A splice, a hole, or syntax of an extension that is not understood."""

    reason: str


# Statements of `do`, comprehensions and guards


class Statement(Node):
    __slots__ = ()


@node
class Generator(Statement):
    pattern: Pattern
    source: Expression


@node
class LetStatement(Statement):
    declarations: list[Declaration]


@node
class Condition(Statement):
    """A bare expression: a test, or in `do` an action."""

    expression: Expression


@node
class Guarded(Node):
    """An unguarded right-hand side has no guards."""

    guards: list[Statement]
    body: Expression


@node
class RightSide(Node):
    branches: list[Guarded]
    where: list[Declaration]


@node
class Alternative(Node):
    pattern: Pattern
    right: RightSide


# Patterns


class Pattern(Node):
    __slots__ = ()


@node
class VariablePattern(Pattern):
    name: str


@node
class WildcardPattern(Pattern):
    pass


@node
class ConstantPattern(Pattern):
    """The text of a negative number starts with its minus."""

    constant: Constant


@node
class ConstructorPattern(Pattern):
    """Also tuples and `()`."""

    constructor: Constructor
    arguments: list[Pattern]


@node
class ChainPattern(Pattern):
    operands: list[Pattern]
    operators: list[Constructor]


@node
class ListPattern(Pattern):
    items: list[Pattern]


@node
class FieldPattern(Node):
    """A pun has no pattern."""

    field: Variable
    pattern: Pattern | None


@node
class RecordPattern(Pattern):
    constructor: Constructor
    fields: list[FieldPattern]
    wildcard: bool


@node
class AsPattern(Pattern):
    name: str
    inner: Pattern


@node
class BangPattern(Pattern):
    inner: Pattern


@node
class LazyPattern(Pattern):
    inner: Pattern


@node
class ParenthesisedPattern(Pattern):
    inner: Pattern


@node
class AnnotatedPattern(Pattern):
    inner: Pattern
    type: Type


@node
class ViewPattern(Pattern):
    view: Expression
    inner: Pattern


@node
class UnknownPattern(Pattern):
    """`n+k`, an unboxed tuple, a quasi-quote; `names` are the variables it binds."""

    reason: str
    names: list[str]


# Declarations


class Declaration(Node):
    __slots__ = ()


@node
class Equation(Declaration):
    """One equation of a function or operator, or `x = ...` with no parameters."""

    name: Variable
    parameters: list[Pattern]
    right: RightSide
    infix: bool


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
    """`plain` is False for existential and GADT constructors, of which only the names count."""

    name: str
    fields: list[Field]
    plain: bool


@node
class Derived(Node):
    cls: Type
    strategy: Literal["", "stock", "newtype", "anyclass", "via"]


@node
class DataDeclaration(Declaration):
    name: str
    parameters: list[str]
    constructors: list[ConstructorDeclaration]
    deriving: list[Derived]
    newtype: bool


@node
class SynonymDeclaration(Declaration):
    name: str
    parameters: list[str]
    type: Type


@node
class ClassDeclaration(Declaration):
    context: list[Type]
    name: str
    parameters: list[str]
    body: list[Declaration]


@node
class InstanceDeclaration(Declaration):
    """A standalone `deriving instance` has a strategy and no body."""

    context: list[Type]
    cls: TypeName
    arguments: list[Type]
    body: list[Declaration]
    strategy: Literal["", "stock", "newtype", "anyclass", "via"] | None


@node
class DefaultDeclaration(Declaration):
    types: list[Type]


@node
class UnknownDeclaration(Declaration):
    """Something left out: a family, a foreign import, a splice, code under a CPP conditional.

    It lists what it may define, so that those names are unknown instead of misread: values
    (variables and constructors), types and classes, and the classes it may give an instance of.
    `defines_anything` is for splices and macros.
    """

    reason: str
    values: list[str]
    types: list[str]
    instances: list[str]
    defines_anything: bool


@node
class Item(Node):
    """An entry of an import or export list. `members` is None without parentheses."""

    kind: Literal["value", "type", "module"]
    name: str
    qualifier: str
    members: list[str] | None
    all_members: bool


@node
class Import(Declaration):
    """`certain` is False under a CPP conditional, and for what is left of a broken import."""

    module: str
    qualified: bool
    alias: str | None
    hiding: bool
    items: list[Item] | None
    certain: bool


@node
class Header(Declaration):
    """`exports` is None without an export list; `certain` is False if the list is unreadable."""

    name: str
    exports: list[Item] | None
    certain: bool
