"""Patterns, which the grammar reads as expressions."""

import re

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.builders.site import Site, builder, fault
from strictlens.analysis.syntax.faults import SyntaxFault

_WORD = r"([^\W\d][\w']*)#*"
_TOUCHING = "a `{}` that touches what follows marks a pattern; the operator needs a space after it"


@tree.node
class _OnlyPattern(tree.Expression):
    pattern: tree.Pattern


def _only_pattern(site: Site, pattern: tree.Pattern, complaint: str) -> tree.Expression:
    stray = _OnlyPattern(site.start, site.end, pattern)
    site.strays[stray] = complaint
    return stray


def reject_stray_patterns(site: Site) -> None:
    for stray, complaint in site.strays.items():
        raise fault(stray, complaint)


@builder
def as_pattern(site: Site, name: tree.Variable, inner: tree.Expression) -> tree.Expression:
    pattern = tree.AsPattern(site.start, site.end, unqualified(name).name, to_pattern(site, inner))
    return _only_pattern(site, pattern, "`@` can stand only in a pattern")


@builder
def bang_pattern(site: Site, inner: tree.Expression) -> tree.Expression:
    pattern = tree.BangPattern(site.start, site.end, to_pattern(site, inner))
    return _only_pattern(site, pattern, _TOUCHING.format("!"))


@builder
def lazy_pattern(site: Site, inner: tree.Expression) -> tree.Expression:
    pattern = tree.LazyPattern(site.start, site.end, to_pattern(site, inner))
    return _only_pattern(site, pattern, _TOUCHING.format("~"))


@builder
def view_pattern(site: Site, view: tree.Expression, inner: tree.Expression) -> tree.Expression:
    pattern = tree.ViewPattern(site.start, site.end, view, to_pattern(site, inner))
    return _only_pattern(site, pattern, "this `->` has no `\\` or `case` before it")


def spaced_at(place: tree.Node) -> SyntaxFault:
    """Haskell 2010 allows it, and so did GHC before version 9."""
    return fault(place, "a pattern with a space beside its `@`", certain=False)


def unqualified(name: tree.Variable) -> tree.Variable:
    if name.qualifier:
        raise fault(name, "a name cannot be qualified where it is defined")
    return name


def to_patterns(site: Site, written: list[tree.Expression]) -> list[tree.Pattern]:
    return [to_pattern(site, one) for one in written]


def to_pattern(site: Site, written: tree.Expression) -> tree.Pattern:
    start, end = written.start, written.end
    match written:
        case tree.Variable():
            return tree.VariablePattern(start, end, unqualified(written).name)
        case tree.Parenthesised():
            return tree.ParenthesisedPattern(start, end, to_pattern(site, written.inner))
        case tree.Constructor():
            return tree.ConstructorPattern(start, end, written, [])
        case tree.Application(function=tree.Constructor() as constructor):
            fields = [one for one in written.arguments if not isinstance(one, tree.TypeArgument)]
            return tree.ConstructorPattern(start, end, constructor, to_patterns(site, fields))
        case tree.Chain():
            return chain_pattern(site, written.operands, written.operators)
        case tree.List():
            return tree.ListPattern(start, end, to_patterns(site, written.items))
        case tree.Constant():
            return tree.ConstantPattern(start, end, written)
        case tree.UnknownExpression():
            return _unknown(site, written)
        case _OnlyPattern():
            del site.strays[written]
            return written.pattern
        case tree.Tuple() if all(written.items):
            name = tree.Constructor(start, end, tree.tuple_name(len(written.items)), "")
            return tree.ConstructorPattern(
                start, end, name, to_patterns(site, [*filter(None, written.items)])
            )
        case tree.Negation(operand=tree.Constant(kind="integer" | "fraction") as number):
            return tree.ConstantPattern(start, end, tree.Constant(start, end, number.kind, f"-{number.text}"))
        case tree.Negation(operand=tree.UnknownExpression() as literal):
            return _unknown(site, literal)
        case tree.Record(subject=tree.Constructor() as constructor):
            labelled = [_field_pattern(site, field) for field in written.fields]
            return tree.RecordPattern(start, end, constructor, labelled, written.wildcard)
        case tree.Annotated():
            return tree.AnnotatedPattern(start, end, to_pattern(site, written.inner), written.type)
        case tree.TypeArgument():
            raise fault(written, "a type parameter written with `@`", certain=False)
        case tree.Application(function=tree.Variable(), arguments=[tree.TypeArgument() as argument, *_]):
            raise spaced_at(argument)
        case tree.Application(function=tree.Variable() as function):
            raise fault(written, _applied_variable(site, function, written))
    raise fault(written, "this is an expression, but a pattern is needed here")


def _applied_variable(site: Site, function: tree.Variable, written: tree.Application) -> str:
    complaint = f"`{function.name}` is not a constructor, so it cannot take arguments in a pattern"
    if "\n" in site.text[function.end : written.end]:
        return f"{complaint}; is the next line indented too far?"
    return complaint


def chain_pattern(
    site: Site, operands: list[tree.Expression], operators: list[tree.Variable | tree.Constructor]
) -> tree.Pattern:
    start, end = operands[0].start, operands[-1].end
    match operands, operators:
        case [only], []:
            return to_pattern(site, only)
        case [tree.Variable() as bound, tree.Constant(kind="integer")], [tree.Variable(name="+")]:
            return tree.UnknownPattern(start, end, "an n+k pattern", [bound.name])
        case [tree.Variable() as bound, inner], [tree.Variable(name="@")] if not isinstance(
            inner, tree.Application
        ):
            return tree.AsPattern(start, end, unqualified(bound).name, to_pattern(site, inner))
    constructors = []
    for operator in operators:
        if isinstance(operator, tree.Variable):
            complaint = f"`{operator.name}` is not a constructor, so it cannot be in a pattern"
            raise spaced_at(operator) if operator.name == "@" else fault(operator, complaint)
        constructors.append(operator)
    return tree.ChainPattern(start, end, to_patterns(site, operands), constructors)


def _field_pattern(site: Site, field: tree.FieldValue) -> tree.FieldPattern:
    pattern = to_pattern(site, field.value) if field.value else None
    return tree.FieldPattern(field.start, field.end, field.field, pattern)


def _unknown(site: Site, written: tree.UnknownExpression) -> tree.Pattern:
    text = site.text[written.start : written.end]
    if text == "_":
        return tree.WildcardPattern(written.start, written.end)
    # Any word in it may be bound, and must then hide an outer one.
    words = [word for found in re.finditer(_WORD, text) for word in found.group(0, 1)]
    names = [word for word in dict.fromkeys(words) if word != "_" and not word[0].istitle()]
    return tree.UnknownPattern(written.start, written.end, written.reason, names)
