"""The nodes of expressions, and of the statements and right-hand sides in them."""

from __future__ import annotations

from typing import Literal

from strictlens.analysis.syntax.tree.base import Declaration, Expression, Node, Pattern, Statement, Type, node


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
    kind: Literal["integer", "fraction", "character", "string", "unboxed"]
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
class Cases(Expression):
    """`\\cases`."""

    alternatives: list[CasesAlternative]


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
    parallel: list[list[Statement]]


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
class Selection(Expression):
    """`record.field`, or without a subject `(.field.inner)`."""

    subject: Expression | None
    fields: list[Variable]


@node
class Annotated(Expression):
    inner: Expression
    type: Type


@node
class UnknownExpression(Expression):
    """A splice, a hole, or syntax of an extension that is not understood."""

    reason: str


# Statements of `do`, comprehensions and guards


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


@node
class CasesAlternative(Node):
    patterns: list[Pattern]
    right: RightSide


def spelled(name: Variable | Constructor) -> str:
    """With its qualifier. A module's name is read as a constructor."""
    return f"{name.qualifier}.{name.name}" if name.qualifier else name.name
