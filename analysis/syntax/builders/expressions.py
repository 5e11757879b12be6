"""Builders of expressions and statements."""

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.builders.patterns import to_pattern, to_patterns
from strictlens.analysis.syntax.builders.reduction import Reduction, builder, fault
from strictlens.analysis.syntax.tree import Expression

_Name = tree.Variable | tree.Constructor


class _OpaqueStatement(tree.Statement):
    """`rec` or `then`: it changes what the names around it mean, so its whole block is unknown."""

    __slots__ = ()


def _has_opaque(statements: list[tree.Statement]) -> bool:
    return any(isinstance(statement, _OpaqueStatement) for statement in statements)


# Operators and application. Parentheses leave a node, so a chain or an application on the
# left is always the one still being read.


@builder
def chain(reduction: Reduction, left: Expression, operator: _Name, right: Expression) -> Expression:
    if not isinstance(left, tree.Chain):
        return tree.Chain(reduction.start, reduction.end, [left, right], [operator])
    left.operators.append(operator)
    left.operands.append(right)
    left.end = reduction.end
    return left


@builder
def application(reduction: Reduction, left: Expression, argument: Expression) -> Expression:
    if not isinstance(left, tree.Application):
        return tree.Application(reduction.start, reduction.end, left, [argument])
    left.arguments.append(argument)
    left.end = reduction.end
    return left


@builder
def negation(reduction: Reduction, operand: Expression) -> Expression:
    return tree.Negation(reduction.start, reduction.end, operand)


@builder
def lone_negation(reduction: Reduction, negated: Expression) -> Expression:
    return tree.Chain(reduction.start, reduction.end, [negated], [])


@builder
def type_argument(reduction: Reduction, type: tree.Type) -> Expression:
    return tree.TypeArgument(reduction.start, reduction.end, type)


@builder
def annotated(reduction: Reduction, inner: Expression, type: tree.Type) -> Expression:
    return tree.Annotated(reduction.start, reduction.end, inner, type)


# Brackets


@builder
def enclosed_name(reduction: Reduction, name: _Name) -> Expression:
    return type(name)(reduction.start, reduction.end, name.name, name.qualifier)


@builder
def minus(reduction: Reduction) -> Expression:
    return tree.Variable(reduction.start, reduction.end, "-", "")


@builder
def unit(reduction: Reduction) -> Expression:
    return tree.Constructor(reduction.start, reduction.end, "()", "")


@builder
def parenthesised(reduction: Reduction, inner: Expression) -> Expression:
    return tree.Parenthesised(reduction.start, reduction.end, inner)


@builder
def left_section(reduction: Reduction, operand: Expression, operator: _Name) -> Expression:
    return tree.Section(reduction.start, reduction.end, operator, operand, True)


@builder
def right_section(reduction: Reduction, operator: _Name, operand: Expression) -> Expression:
    return tree.Section(reduction.start, reduction.end, operator, operand, False)


@builder
def tuple_(reduction: Reduction, slots: list[Expression | None], last: Expression | None) -> Expression:
    items = [*slots, last]
    if any(items):
        return tree.Tuple(reduction.start, reduction.end, items)
    return tree.Constructor(reduction.start, reduction.end, tree.tuple_name(len(items)), "")


@builder
def list_(reduction: Reduction, items: list[Expression] | None) -> Expression:
    return tree.List(reduction.start, reduction.end, items or [])


@builder
def range_(reduction: Reduction, items: list[Expression], last: Expression | None) -> Expression:
    if len(items) > 2:
        raise fault(items[2], "a range has at most two items before its `..`")
    return tree.Range(reduction.start, reduction.end, items[0], items[1] if items[1:] else None, last)


@builder
def comprehension(reduction: Reduction, item: Expression, branches: list[list[tree.Statement]]) -> Expression:
    if any(map(_has_opaque, branches)):
        return reduction.unknown("a transforming comprehension")
    return tree.Comprehension(reduction.start, reduction.end, item, branches[0], branches[1:])


@builder
def field(reduction: Reduction, name: tree.Variable, value: Expression | None) -> tree.FieldValue:
    return tree.FieldValue(reduction.start, reduction.end, name, value)


@builder
def other_fields(reduction: Reduction) -> None:
    """`..` is the one entry of a record that names no field."""


@builder
def record(
    reduction: Reduction, subject: Expression, entries: list[tree.FieldValue | None] | None
) -> Expression:
    fields, wildcard = [*filter(None, entries or ())], None in (entries or ())
    if (wildcard or not fields) and not isinstance(subject, tree.Constructor):
        raise fault(reduction, "a record update must name each field that it changes")
    return tree.Record(reduction.start, reduction.end, subject, fields, wildcard)


@builder
def selection(reduction: Reduction, subject: Expression, field: tree.Variable) -> Expression:
    return tree.Selection(reduction.start, reduction.end, subject, [field])


@builder
def projection(reduction: Reduction, field: tree.Variable, others: list[tree.Variable]) -> Expression:
    return tree.Selection(reduction.start, reduction.end, None, [field, *others])


# Keywords


@builder
def lambda_(reduction: Reduction, parameters: list[Expression], body: Expression) -> Expression:
    return tree.Lambda(reduction.start, reduction.end, to_patterns(reduction, parameters), body)


@builder
def let(reduction: Reduction, declarations: list[tree.Declaration], body: Expression) -> Expression:
    return tree.Let(reduction.start, reduction.end, declarations, body)


@builder
def if_(reduction: Reduction, test: Expression, then: Expression, otherwise: Expression) -> Expression:
    return tree.If(reduction.start, reduction.end, test, then, otherwise)


@builder
def multi_way_if(reduction: Reduction, branches: list[tree.Guarded]) -> Expression:
    return tree.MultiWayIf(reduction.start, reduction.end, branches)


@builder
def case(reduction: Reduction, scrutinee: Expression, alternatives: list[tree.Alternative]) -> Expression:
    return tree.Case(reduction.start, reduction.end, scrutinee, alternatives)


@builder
def lambda_case(reduction: Reduction, alternatives: list[tree.Alternative]) -> Expression:
    return tree.Case(reduction.start, reduction.end, None, alternatives)


@builder
def alternative(reduction: Reduction, pattern: Expression, right: tree.RightSide) -> tree.Alternative:
    return tree.Alternative(reduction.start, reduction.end, to_pattern(reduction, pattern), right)


@builder
def lambda_cases(reduction: Reduction, alternatives: list[tree.CasesAlternative]) -> Expression:
    if len({len(one.patterns) for one in alternatives}) != 1:
        raise fault(reduction, "`\\cases` needs alternatives, each with as many patterns as the others")
    return tree.Cases(reduction.start, reduction.end, alternatives)


@builder
def cases_alternative(
    reduction: Reduction, patterns: list[Expression] | None, right: tree.RightSide
) -> tree.CasesAlternative:
    return tree.CasesAlternative(
        reduction.start, reduction.end, to_patterns(reduction, patterns or []), right
    )


@builder
def do(reduction: Reduction, statements: list[tree.Statement]) -> Expression:
    if _has_opaque(statements):
        return reduction.unknown("a `do` block with `rec`")
    if not statements:
        raise fault(reduction, "this `do` has no statements")
    if not isinstance(statements[-1], tree.Condition):
        raise fault(statements[-1], "a `do` block must end with an expression, not with a binding")
    return tree.Do(reduction.start, reduction.end, statements)


# Statements


@builder
def condition(reduction: Reduction, expression: Expression) -> tree.Statement:
    return tree.Condition(reduction.start, reduction.end, expression)


@builder
def generator(reduction: Reduction, pattern: Expression, source: Expression) -> tree.Statement:
    return tree.Generator(reduction.start, reduction.end, to_pattern(reduction, pattern), source)


@builder
def let_statement(reduction: Reduction, declarations: list[tree.Declaration]) -> tree.Statement:
    return tree.LetStatement(reduction.start, reduction.end, declarations)


@builder
def opaque_statement(reduction: Reduction, _: object) -> tree.Statement:
    return _OpaqueStatement(reduction.start, reduction.end)


@builder
def guarded(reduction: Reduction, guards: list[tree.Statement], body: Expression) -> tree.Guarded:
    if _has_opaque(guards):
        raise fault(reduction, "`rec` cannot be a guard")
    return tree.Guarded(reduction.start, reduction.end, guards, body)


# What is read but not understood


@builder
def wildcard(reduction: Reduction) -> Expression:
    return tree.UnknownExpression(reduction.start, reduction.end, "a typed hole")


@builder
def special_do(reduction: Reduction, _: object) -> Expression:
    return reduction.unknown("a recursive or qualified `do` block")


@builder
def static_pointer(reduction: Reduction, _: object) -> Expression:
    return reduction.unknown("a static pointer")


@builder
def arrow_notation(reduction: Reduction, *_: object) -> Expression:
    return reduction.unknown("arrow notation")


@builder
def opaque_prefix(reduction: Reduction, reason: str, operand: Expression) -> Expression:
    text = reduction.text[reduction.start : reduction.end]
    if text[0] == "-":
        return parenthesised(reduction, lone_negation(reduction, negation(reduction, operand)))
    if text[0] == text[-1] == "'" and "TemplateHaskellQuotes" not in reduction.dialect.extensions:
        raise fault(reduction, "a character literal is one character; a string needs double quotes")
    return reduction.unknown(reason)
