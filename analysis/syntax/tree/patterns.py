"""The nodes of patterns."""

from strictlens.analysis.syntax.tree.base import Expression, Node, Pattern, Type, node
from strictlens.analysis.syntax.tree.expressions import Constant, Constructor, Variable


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
    """`n+k`, a splice, a quasi-quote; `names` are the variables it binds."""

    reason: str
    names: list[str]
