"""Lowers pattern synonyms to ordinary functions, as GHC does: one that matches, and one that builds.

    pattern P x y = (x, [y])

gives `P x y = (x, [y])` for expressions, and for patterns a function called `pattern P` that
returns `(# | (x, y) #)` or `(# () | #)`. The pattern `P a b` is then a view through that function.
"""

from __future__ import annotations

from strictlens.analysis.core import bindings, patterns
from strictlens.analysis.core.build import anything_else, construct, tupled
from strictlens.analysis.core.environment import Environment
from strictlens.analysis.core.terms import Clause, Lambda, Term
from strictlens.analysis.modules.members import MATCHED, UNMATCHED, type_variables
from strictlens.analysis.modules.module import matcher_name
from strictlens.analysis.syntax import tree


def lower_synonym(env: Environment, synonym: tree.PatternSynonym, name: str) -> Term:
    """Its builder, its matcher, or the selector of one of its fields."""
    if name == synonym.name.name:
        return _builder(env, synonym)
    if name == matcher_name(synonym.name.name):
        return _matcher(env, synonym)
    whole = tree.ConstructorPattern(synonym.start, synonym.end, synonym.name, _parameters(synonym))
    field = next(one for one in synonym.parameters if one.name == name)
    return env.lower(tree.Lambda(synonym.start, synonym.end, [whole], field))


def _parameters(synonym: tree.PatternSynonym) -> list[tree.Pattern]:
    return [tree.VariablePattern(one.start, one.end, one.name) for one in synonym.parameters]


def _matcher(env: Environment, synonym: tree.PatternSynonym) -> Term:
    site, binder = env.site(synonym), patterns.Binder(env)
    pattern = binder.pattern(synonym.pattern)
    fields = [binder.env().variable(one) for one in synonym.parameters]
    failed = anything_else(site, construct(site, UNMATCHED, construct(site, "()")))
    return Lambda(site, [Clause(site, [pattern], construct(site, MATCHED, tupled(site, fields))), failed])


def _builder(env: Environment, synonym: tree.PatternSynonym) -> Term:
    if synonym.equations:
        # Without a signature, its type is that of the pattern, which may be narrower than its own.
        if not env.notes.module.entries("signature", synonym.name.name):
            return env.unknown(synonym.name, f"`{synonym.name.name}` has no signature")
        return bindings.lower_equations([(env, one) for one in synonym.equations])
    binder = patterns.Binder(env)
    parameters = [binder.pattern(one) for one in _parameters(synonym)]
    body = binder.env().lower(_as_expression(synonym.pattern))
    return Lambda(env.site(synonym), [Clause(env.site(synonym), parameters, body)]) if parameters else body


def _as_expression(pattern: tree.Pattern) -> tree.Expression:
    start, end = pattern.start, pattern.end
    match pattern:
        case tree.VariablePattern():
            return tree.Variable(start, end, pattern.name, "")
        case tree.ConstantPattern(constant=constant) if constant.kind == "unboxed" or constant.text[0] != "-":
            return constant
        case tree.ConstantPattern():
            return tree.Chain(start, end, [tree.Negation(start, end, pattern.constant)], [])
        case tree.ConstructorPattern():
            return tree.Application(
                start, end, pattern.constructor, [*map(_as_expression, pattern.arguments)]
            )
        case tree.ChainPattern():
            return tree.Chain(start, end, [*map(_as_expression, pattern.operands)], [*pattern.operators])
        case tree.ListPattern():
            return tree.List(start, end, [*map(_as_expression, pattern.items)])
        case tree.RecordPattern():
            fields = [
                tree.FieldValue(
                    one.start, one.end, one.field, _as_expression(one.pattern) if one.pattern else None
                )
                for one in pattern.fields
            ]
            return tree.Record(start, end, pattern.constructor, fields, pattern.wildcard)
        case tree.ParenthesisedPattern():
            return tree.Parenthesised(start, end, _as_expression(pattern.inner))
        case tree.AnnotatedPattern():
            return tree.Annotated(start, end, _as_expression(pattern.inner), pattern.type)
    return tree.UnknownExpression(start, end, "a pattern that builds nothing")


def matcher_type(written: tree.Type, arity: int) -> tree.Type:
    """From `required => provided => a -> b -> T`. What only the match reveals is left unknown."""
    start, end = written.start, written.end
    unknown = tree.UnknownType(start, end, "the signature of a pattern synonym")

    def built_in(name: str, *arguments: tree.Type) -> tree.Type:
        return tree.TypeApplication(start, end, tree.TypeName(start, end, name, ""), [*arguments])

    outer = (
        written
        if isinstance(written, tree.QualifiedType)
        else tree.QualifiedType(start, end, None, [], written)
    )
    subject, fields, reveals = outer.body, [], False
    while isinstance(subject, tree.QualifiedType):
        subject, reveals = subject.body, True
    for _ in range(arity):
        if not (arrow := tree.function_parts(subject)):
            return unknown
        fields.append(arrow[0])
        subject = arrow[1]
    universal = {*(outer.variables or ()), *type_variables(*outer.context, subject)}
    if reveals or not universal.issuperset(type_variables(*fields)):
        found: tree.Type = unknown
    else:
        found = fields[0] if arity == 1 else built_in(tree.tuple_name(arity), *fields)
    result = built_in(tree.sum_name(2), built_in("()"), found)
    return tree.QualifiedType(start, end, outer.variables, outer.context, built_in("->", subject, result))
