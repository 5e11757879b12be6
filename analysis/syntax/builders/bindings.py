"""Builders of equations, signatures and fixities."""

from typing import Literal

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.builders.patterns import (
    chain_pattern,
    spaced_at,
    to_pattern,
    to_patterns,
    unqualified,
)
from strictlens.analysis.syntax.builders.reduction import Reduction, builder, fault
from strictlens.analysis.syntax.tree import Declaration, Expression

_Associativity = Literal["infixl", "infixr", "infix"]
_Operators = list[tree.Variable | tree.Constructor]
_DEFAULT_PRECEDENCE = 9


@builder
def plain_right_side(
    reduction: Reduction, body: Expression, where: list[Declaration] | None
) -> tree.RightSide:
    return tree.RightSide(
        reduction.start, reduction.end, [tree.Guarded(body.start, body.end, [], body)], where or []
    )


@builder
def guarded_right_side(
    reduction: Reduction, branches: list[tree.Guarded], where: list[Declaration] | None
) -> tree.RightSide:
    return tree.RightSide(reduction.start, reduction.end, branches, where or [])


@builder
def binding(reduction: Reduction, left: Expression, right: tree.RightSide) -> Declaration:
    if isinstance(left, tree.Variable):
        return tree.Equation(reduction.start, reduction.end, unqualified(left), [], right)
    if head := _function_head(reduction, left):
        name, parameters = head
        return tree.Equation(reduction.start, reduction.end, unqualified(name), parameters, right)
    return tree.PatternDeclaration(reduction.start, reduction.end, to_pattern(reduction, left), right)


def _function_head(reduction: Reduction, left: Expression) -> tuple[tree.Variable, list[tree.Pattern]] | None:
    """`f x y`, `x <> y` or `(f . g) x`; None for a pattern."""
    match left:
        case tree.Application(function=tree.Variable() as name):
            return name, to_patterns(reduction, left.arguments)
        case tree.Application(function=tree.Parenthesised(inner=inner)):
            while isinstance(inner, tree.Parenthesised):
                inner = inner.inner
            head = (inner, []) if isinstance(inner, tree.Variable) else _function_head(reduction, inner)
            return head and (head[0], head[1] + to_patterns(reduction, left.arguments))
        case tree.Chain(operands=[tree.Application(function=tree.Variable()), *_], operators=[operator, *_]):
            advice = "a parameter with an operator in it needs parentheses"
            raise spaced_at(operator) if operator.name == "@" else fault(operator, advice)
        case tree.Chain(operands=operands, operators=operators):
            for at, operator in enumerate(operators):
                if isinstance(operator, tree.Variable):
                    before = chain_pattern(reduction, operands[: at + 1], operators[:at])
                    return operator, [
                        before,
                        chain_pattern(reduction, operands[at + 1 :], operators[at + 1 :]),
                    ]
    return None


@builder
def annotated_binding(
    reduction: Reduction, left: Expression, type: tree.Type, right: tree.RightSide
) -> Declaration:
    pattern = tree.AnnotatedPattern(left.start, type.end, to_pattern(reduction, left), type)
    return tree.PatternDeclaration(reduction.start, reduction.end, pattern, right)


@builder
def signature(reduction: Reduction, name: Expression, type: tree.Type) -> Declaration:
    return shared_signature(reduction, name, [], type)


@builder
def shared_signature(
    reduction: Reduction, name: Expression, others: list[tree.Variable], type: tree.Type
) -> Declaration:
    if not isinstance(name, tree.Variable):
        if isinstance(name, tree.Constructor):
            raise fault(name, "the name of a function must start with a small letter")
        raise fault(name, "a signature has only a name before its `::`, and no parameters")
    return tree.Signature(reduction.start, reduction.end, [unqualified(one) for one in (name, *others)], type)


@builder
def fixity(
    reduction: Reduction, associativity: _Associativity, level: tree.Constant | None, operators: _Operators
) -> Declaration:
    if level and level.kind == "integer" and not level.text.isdigit():
        raise fault(level, "a precedence that is not written in decimal", certain=False)
    if level and (level.kind != "integer" or len(level.text.lstrip("0")) > 1):
        raise fault(level, "a precedence is a digit from 0 to 9")
    precedence = int(level.text[-1]) if level else _DEFAULT_PRECEDENCE
    names = [operator.name for operator in operators]
    return tree.FixityDeclaration(reduction.start, reduction.end, associativity, precedence, names)


@builder
def type_fixity(reduction: Reduction, *_: object) -> Declaration:
    return tree.InertDeclaration(reduction.start, reduction.end)
