"""Builders of expressions and statements."""

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.builders.patterns import to_pattern, to_patterns
from strictlens.analysis.syntax.builders.site import Site, builder, fault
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
def chain(site: Site, left: Expression, operator: _Name, right: Expression) -> Expression:
    if not isinstance(left, tree.Chain):
        return tree.Chain(site.start, site.end, [left, right], [operator])
    left.operators.append(operator)
    left.operands.append(right)
    left.end = site.end
    return left


@builder
def application(site: Site, left: Expression, argument: Expression) -> Expression:
    if not isinstance(left, tree.Application):
        return tree.Application(site.start, site.end, left, [argument])
    left.arguments.append(argument)
    left.end = site.end
    return left


@builder
def negation(site: Site, operand: Expression) -> Expression:
    return tree.Negation(site.start, site.end, operand)


@builder
def lone_negation(site: Site, negated: Expression) -> Expression:
    return tree.Chain(site.start, site.end, [negated], [])


@builder
def type_argument(site: Site, type: tree.Type) -> Expression:
    return tree.TypeArgument(site.start, site.end, type)


@builder
def annotated(site: Site, inner: Expression, type: tree.Type) -> Expression:
    return tree.Annotated(site.start, site.end, inner, type)


# Brackets


@builder
def enclosed_name(site: Site, name: _Name) -> Expression:
    return type(name)(site.start, site.end, name.name, name.qualifier)


@builder
def minus(site: Site) -> Expression:
    return tree.Variable(site.start, site.end, "-", "")


@builder
def unit(site: Site) -> Expression:
    return tree.Constructor(site.start, site.end, "()", "")


@builder
def parenthesised(site: Site, inner: Expression) -> Expression:
    return tree.Parenthesised(site.start, site.end, inner)


@builder
def left_section(site: Site, operand: Expression, operator: _Name) -> Expression:
    return tree.Section(site.start, site.end, operator, operand, True)


@builder
def right_section(site: Site, operator: _Name, operand: Expression) -> Expression:
    return tree.Section(site.start, site.end, operator, operand, False)


@builder
def tuple_(site: Site, slots: list[Expression | None], last: Expression | None) -> Expression:
    items = [*slots, last]
    if any(items):
        return tree.Tuple(site.start, site.end, items)
    return tree.Constructor(site.start, site.end, tree.tuple_name(len(items)), "")


@builder
def list_(site: Site, items: list[Expression] | None) -> Expression:
    return tree.List(site.start, site.end, items or [])


@builder
def range_(site: Site, items: list[Expression], last: Expression | None) -> Expression:
    if len(items) > 2:
        raise fault(items[2], "a range has at most two items before its `..`")
    return tree.Range(site.start, site.end, items[0], items[1] if items[1:] else None, last)


@builder
def comprehension(site: Site, item: Expression, branches: list[list[tree.Statement]]) -> Expression:
    if len(branches) > 1 or _has_opaque(branches[0]):
        return site.unknown("a parallel or transforming comprehension")
    return tree.Comprehension(site.start, site.end, item, branches[0])


@builder
def field(site: Site, name: tree.Variable, value: Expression | None) -> tree.FieldValue:
    return tree.FieldValue(site.start, site.end, name, value)


@builder
def other_fields(site: Site) -> None:
    """`..` is the one entry of a record that names no field."""


@builder
def record(site: Site, subject: Expression, entries: list[tree.FieldValue | None] | None) -> Expression:
    fields, wildcard = [*filter(None, entries or ())], None in (entries or ())
    if (wildcard or not fields) and not isinstance(subject, tree.Constructor):
        raise fault(site, "a record update must name each field that it changes")
    return tree.Record(site.start, site.end, subject, fields, wildcard)


# Keywords


@builder
def lambda_(site: Site, parameters: list[Expression], body: Expression) -> Expression:
    return tree.Lambda(site.start, site.end, to_patterns(site, parameters), body)


@builder
def let(site: Site, declarations: list[tree.Declaration], body: Expression) -> Expression:
    return tree.Let(site.start, site.end, declarations, body)


@builder
def if_(site: Site, test: Expression, then: Expression, otherwise: Expression) -> Expression:
    return tree.If(site.start, site.end, test, then, otherwise)


@builder
def multi_way_if(site: Site, branches: list[tree.Guarded]) -> Expression:
    return tree.MultiWayIf(site.start, site.end, branches)


@builder
def case(site: Site, scrutinee: Expression, alternatives: list[tree.Alternative]) -> Expression:
    return tree.Case(site.start, site.end, scrutinee, alternatives)


@builder
def lambda_case(site: Site, alternatives: list[tree.Alternative]) -> Expression:
    return tree.Case(site.start, site.end, None, alternatives)


@builder
def alternative(site: Site, pattern: Expression, right: tree.RightSide) -> tree.Alternative:
    return tree.Alternative(site.start, site.end, to_pattern(site, pattern), right)


@builder
def do(site: Site, statements: list[tree.Statement]) -> Expression:
    if _has_opaque(statements):
        return site.unknown("a `do` block with `rec`")
    if not statements:
        raise fault(site, "this `do` has no statements")
    if not isinstance(statements[-1], tree.Condition):
        raise fault(statements[-1], "a `do` block must end with an expression, not with a binding")
    return tree.Do(site.start, site.end, statements)


# Statements


@builder
def condition(site: Site, expression: Expression) -> tree.Statement:
    return tree.Condition(site.start, site.end, expression)


@builder
def generator(site: Site, pattern: Expression, source: Expression) -> tree.Statement:
    return tree.Generator(site.start, site.end, to_pattern(site, pattern), source)


@builder
def let_statement(site: Site, declarations: list[tree.Declaration]) -> tree.Statement:
    return tree.LetStatement(site.start, site.end, declarations)


@builder
def opaque_statement(site: Site, _: object) -> tree.Statement:
    return _OpaqueStatement(site.start, site.end)


@builder
def guarded(site: Site, guards: list[tree.Statement], body: Expression) -> tree.Guarded:
    if _has_opaque(guards):
        raise fault(site, "`rec` cannot be a guard")
    return tree.Guarded(site.start, site.end, guards, body)


# What is read but not understood


@builder
def wildcard(site: Site) -> Expression:
    return tree.UnknownExpression(site.start, site.end, "a typed hole")


@builder
def lambda_cases(site: Site, _: object) -> Expression:
    return site.unknown("`\\cases`")


@builder
def special_do(site: Site, _: object) -> Expression:
    return site.unknown("a recursive or qualified `do` block")


@builder
def static_pointer(site: Site, _: object) -> Expression:
    return site.unknown("a static pointer")


@builder
def arrow_notation(site: Site, *_: object) -> Expression:
    return site.unknown("arrow notation")


@builder
def unboxed(site: Site, _: object) -> Expression:
    return site.unknown("an unboxed tuple or sum")


@builder
def opaque_prefix(site: Site, reason: str, _: object) -> Expression:
    text = site.text[site.start : site.end]
    if text[0] == text[-1] == "'" and "TemplateHaskellQuotes" not in site.dialect.extensions:
        raise fault(site, "a character literal is one character; a string needs double quotes")
    return site.unknown(reason)


@builder
def opaque_suffix(site: Site, _: object, reason: str) -> Expression:
    return site.unknown(reason)
