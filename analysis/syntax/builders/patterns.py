"""Patterns, which the grammar reads as expressions."""

import re

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.builders.reduction import Reduction, builder, fault
from strictlens.analysis.syntax.faults import SyntaxFault

_WORD = r"([^\W\d][\w']*)#*"
_TOUCHING = "a `{}` that touches what follows marks a pattern; the operator needs a space after it"


@tree.node
class _OnlyPattern(tree.Expression):
    pattern: tree.Pattern


def _only_pattern(reduction: Reduction, pattern: tree.Pattern, complaint: str) -> tree.Expression:
    stray = _OnlyPattern(reduction.start, reduction.end, pattern)
    reduction.strays[stray] = complaint
    return stray


def reject_stray_patterns(reduction: Reduction) -> None:
    for stray, complaint in reduction.strays.items():
        raise fault(stray, complaint)


@builder
def as_pattern(reduction: Reduction, name: tree.Variable, inner: tree.Expression) -> tree.Expression:
    pattern = tree.AsPattern(
        reduction.start, reduction.end, unqualified(name).name, to_pattern(reduction, inner)
    )
    return _only_pattern(reduction, pattern, "`@` can stand only in a pattern")


@builder
def bang_pattern(reduction: Reduction, inner: tree.Expression) -> tree.Expression:
    pattern = tree.BangPattern(reduction.start, reduction.end, to_pattern(reduction, inner))
    return _only_pattern(reduction, pattern, _TOUCHING.format("!"))


@builder
def lazy_pattern(reduction: Reduction, inner: tree.Expression) -> tree.Expression:
    pattern = tree.LazyPattern(reduction.start, reduction.end, to_pattern(reduction, inner))
    return _only_pattern(reduction, pattern, _TOUCHING.format("~"))


@builder
def view_pattern(reduction: Reduction, view: tree.Expression, inner: tree.Expression) -> tree.Expression:
    pattern = tree.ViewPattern(reduction.start, reduction.end, view, to_pattern(reduction, inner))
    return _only_pattern(reduction, pattern, "this `->` has no `\\` or `case` before it")


def spaced_at(place: tree.Node) -> SyntaxFault:
    """Haskell 2010 allows it, and so did GHC before version 9."""
    return fault(place, "a pattern with a space beside its `@`", certain=False)


def unqualified(name: tree.Variable) -> tree.Variable:
    if name.qualifier:
        raise fault(name, "a name cannot be qualified where it is defined")
    return name


def to_patterns(reduction: Reduction, written: list[tree.Expression]) -> list[tree.Pattern]:
    return [to_pattern(reduction, one) for one in written]


def to_pattern(reduction: Reduction, written: tree.Expression) -> tree.Pattern:
    start, end = written.start, written.end
    match written:
        case tree.Variable():
            return tree.VariablePattern(start, end, unqualified(written).name)
        case tree.Parenthesised():
            return tree.ParenthesisedPattern(start, end, to_pattern(reduction, written.inner))
        case tree.Constructor():
            return tree.ConstructorPattern(start, end, written, [])
        case tree.Application(function=tree.Constructor() as constructor):
            fields = [one for one in written.arguments if not isinstance(one, tree.TypeArgument)]
            pattern = tree.ConstructorPattern(start, end, constructor, to_patterns(reduction, fields))
            types = [one.type for one in written.arguments if isinstance(one, tree.TypeArgument)]
            # They may bind type variables, as they would in a signature that is not understood.
            unknown = tree.TypeApplication(start, end, tree.UnknownType(start, end, "type arguments"), types)
            return tree.AnnotatedPattern(start, end, pattern, unknown) if types else pattern
        case tree.Chain():
            return chain_pattern(reduction, written.operands, written.operators)
        case tree.List():
            return tree.ListPattern(start, end, to_patterns(reduction, written.items))
        case tree.Constant():
            return tree.ConstantPattern(start, end, written)
        case tree.UnknownExpression():
            return _unknown(reduction, written)
        case _OnlyPattern():
            del reduction.strays[written]
            return written.pattern
        case tree.Tuple() if all(written.items):
            name = tree.Constructor(start, end, tree.tuple_name(len(written.items)), "")
            return tree.ConstructorPattern(
                start, end, name, to_patterns(reduction, [*filter(None, written.items)])
            )
        case tree.Negation(operand=tree.Constant(kind="integer" | "fraction") as number):
            return tree.ConstantPattern(start, end, tree.Constant(start, end, number.kind, f"-{number.text}"))
        case tree.Negation(operand=tree.UnknownExpression() as literal):
            return _unknown(reduction, literal)
        case tree.Record(subject=tree.Constructor() as constructor):
            labelled = [_field_pattern(reduction, field) for field in written.fields]
            return tree.RecordPattern(start, end, constructor, labelled, written.wildcard)
        case tree.Annotated():
            return tree.AnnotatedPattern(start, end, to_pattern(reduction, written.inner), written.type)
        case tree.TypeArgument():
            raise fault(written, "a type parameter written with `@`", certain=False)
        case tree.Application(function=tree.Variable(), arguments=[tree.TypeArgument() as argument, *_]):
            raise spaced_at(argument)
        case tree.Application(function=tree.Variable() as function):
            raise fault(written, _applied_variable(reduction, function, written))
    raise fault(written, "this is an expression, but a pattern is needed here")


def _applied_variable(reduction: Reduction, function: tree.Variable, written: tree.Application) -> str:
    complaint = f"`{function.name}` is not a constructor, so it cannot take arguments in a pattern"
    if "\n" in reduction.text[function.end : written.end]:
        return f"{complaint}; is the next line indented too far?"
    return complaint


def chain_pattern(
    reduction: Reduction, operands: list[tree.Expression], operators: list[tree.Variable | tree.Constructor]
) -> tree.Pattern:
    start, end = operands[0].start, operands[-1].end
    match operands, operators:
        case [only], []:
            return to_pattern(reduction, only)
        case [tree.Variable() as bound, tree.Constant(kind="integer")], [tree.Variable(name="+")]:
            return tree.UnknownPattern(start, end, "an n+k pattern", [bound.name])
        case [tree.Variable() as bound, inner], [tree.Variable(name="@")] if not isinstance(
            inner, tree.Application
        ):
            return tree.AsPattern(start, end, unqualified(bound).name, to_pattern(reduction, inner))
    constructors = []
    for operator in operators:
        if isinstance(operator, tree.Variable):
            complaint = f"`{operator.name}` is not a constructor, so it cannot be in a pattern"
            raise spaced_at(operator) if operator.name == "@" else fault(operator, complaint)
        constructors.append(operator)
    return tree.ChainPattern(start, end, to_patterns(reduction, operands), constructors)


def _field_pattern(reduction: Reduction, field: tree.FieldValue) -> tree.FieldPattern:
    pattern = to_pattern(reduction, field.value) if field.value else None
    return tree.FieldPattern(field.start, field.end, field.field, pattern)


def _unknown(reduction: Reduction, written: tree.UnknownExpression) -> tree.Pattern:
    text = reduction.text[written.start : written.end]
    if text == "_":
        return tree.WildcardPattern(written.start, written.end)
    # Any word in it may be bound, and must then hide an outer one.
    words = [word for found in re.finditer(_WORD, text) for word in found.group(0, 1)]
    names = [word for word in dict.fromkeys(words) if word != "_" and not word[0].istitle()]
    return tree.UnknownPattern(written.start, written.end, written.reason, names)
