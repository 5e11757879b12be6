"""Builders of pattern synonyms. Their left sides are read as expressions."""

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.builders.patterns import to_pattern
from strictlens.analysis.syntax.builders.reduction import Reduction, builder, fault
from strictlens.analysis.syntax.tree import Declaration, Expression


@builder
def pattern_synonym(
    reduction: Reduction, head: Expression, right: Expression, where: list[Declaration] | None = None
) -> Declaration:
    parameters: list[Expression]
    match head:
        case tree.Constructor() as name:
            parameters = []
        case tree.Application(function=tree.Constructor() as name):
            parameters = head.arguments
        case tree.Chain(operators=[tree.Constructor() as name]):
            parameters = head.operands
        case tree.Record(subject=tree.Constructor() as name):
            parameters = [field.value or field.field for field in head.fields]
        case _:
            raise fault(head, "a pattern synonym is a constructor with variables, as in `P x y`")
    variables = [one for one in parameters if isinstance(one, tree.Variable)]
    if len(variables) < len(parameters):
        raise fault(head, "each parameter of a pattern synonym is a variable")
    return tree.PatternSynonym(
        reduction.start,
        reduction.end,
        name,
        variables,
        isinstance(head, tree.Record),
        to_pattern(reduction, right),
        [_equation(one) for one in where or ()],
    )


def _equation(written: Declaration) -> tree.Equation:
    """`P x y = ...` has been read as the binding of a pattern."""
    match written:
        case tree.PatternDeclaration(
            pattern=tree.ConstructorPattern(constructor=name, arguments=parameters)
            | tree.ChainPattern(operators=[name], operands=parameters)
        ):
            variable = tree.Variable(name.start, name.end, name.name, "")
            return tree.Equation(written.start, written.end, variable, parameters, written.right)
    raise fault(written, "an equation of a pattern synonym that is not understood", certain=False)


@builder
def pattern_signature(reduction: Reduction, name: Expression, type: tree.Type) -> Declaration:
    return shared_pattern_signature(reduction, name, [], type)


@builder
def shared_pattern_signature(
    reduction: Reduction, name: Expression, others: list[tree.Constructor], type: tree.Type
) -> Declaration:
    if not isinstance(name, tree.Constructor):
        raise fault(name, "the name of a pattern synonym must start with a capital letter")
    return tree.PatternSignature(reduction.start, reduction.end, [one.name for one in (name, *others)], type)
