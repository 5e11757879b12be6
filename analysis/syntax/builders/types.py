"""Builders of types.

The heads and constructors of declarations are read as types too. What only they may hold
is an unknown type anywhere else.
"""

import re

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.builders.reduction import Reduction, builder
from strictlens.analysis.syntax.tree import Type

_Name = tree.Variable | tree.Constructor
_VARIABLE = re.compile(r"(?<![\w'])[a-z_]")
# Only one spelling of each literal is understood, so that equal types have equal texts.
_PLAIN_LITERAL = re.compile(r'0|[1-9][0-9]*|"[^\\]*"')


class _InferredBinder(tree.Variable):
    __slots__ = ()


@tree.node
class Marked(tree.UnknownType):
    inner: Type
    strict: bool


@tree.node
class RecordFields(tree.UnknownType):
    fields: list[tree.Field]


def as_field(start: int, name: str | None, type: Type) -> tree.Field:
    if isinstance(type, Marked):
        return tree.Field(start, type.end, name, type.inner, "!" if type.strict else "~")
    return tree.Field(start, type.end, name, type, "")


def spread(type: Type) -> list[Type]:
    """The items of `()`, `a` or `(a, b)`."""
    match type:
        case tree.TypeName(name="()"):
            return []
        case tree.TypeApplication(head=tree.TypeName(name=name)) if name.startswith("(,"):
            return type.arguments
    return [type]


def _built_in(reduction: Reduction, name: str, *arguments: Type) -> Type:
    head = tree.TypeName(reduction.start, reduction.end, name, "")
    return tree.TypeApplication(reduction.start, reduction.end, head, list(arguments)) if arguments else head


@builder
def type_variable(reduction: Reduction, name: tree.Variable) -> Type:
    return tree.TypeVariable(reduction.start, reduction.end, name.name)


@builder
def type_name(reduction: Reduction, name: _Name) -> Type:
    return tree.TypeName(reduction.start, reduction.end, name.name, name.qualifier)


@builder
def type_application(reduction: Reduction, left: Type, argument: Type) -> Type:
    if isinstance(left, tree.TypeApplication):
        return tree.TypeApplication(reduction.start, reduction.end, left.head, [*left.arguments, argument])
    return tree.TypeApplication(reduction.start, reduction.end, left, [argument])


@builder
def kind_application(reduction: Reduction, left: Type, _: Type) -> Type:
    return left


@builder
def function_type(reduction: Reduction, argument: Type, result: Type) -> Type:
    return _built_in(reduction, "->", argument, result)


@builder
def arrow_type_name(reduction: Reduction) -> Type:
    return _built_in(reduction, "->")


@builder
def unit_type(reduction: Reduction) -> Type:
    return _built_in(reduction, "()")


@builder
def tuple_type(reduction: Reduction, item: Type, others: list[Type]) -> Type:
    return _built_in(reduction, tree.tuple_name(1 + len(others)), item, *others)


@builder
def tuple_type_name(reduction: Reduction, commas: list[object]) -> Type:
    return _built_in(reduction, tree.tuple_name(1 + len(commas)))


@builder
def list_type(reduction: Reduction, items: list[Type] | None) -> Type:
    return opaque_type(reduction) if items and items[1:] else _built_in(reduction, "[]", *items or ())


@builder
def constrained_type(reduction: Reduction, context: Type, body: Type) -> Type:
    constraints = [one for item in spread(context) for one in spread(item)]
    return tree.QualifiedType(reduction.start, reduction.end, None, constraints, body)


@builder
def forall_type(reduction: Reduction, binders: list[tree.Variable], body: Type) -> Type:
    names = [binder.name for binder in binders]
    inferred = tuple(binder.name for binder in binders if isinstance(binder, _InferredBinder))
    if isinstance(body, tree.QualifiedType) and body.variables is None:
        return tree.QualifiedType(reduction.start, reduction.end, names, body.context, body.body, inferred)
    return tree.QualifiedType(reduction.start, reduction.end, names, [], body, inferred)


@builder
def inferred_binder(reduction: Reduction, name: tree.Variable, _: Type | None) -> tree.Variable:
    return _InferredBinder(name.start, name.end, name.name, "")


def has_variables(reduction: Reduction, kind: Type) -> bool:
    return _VARIABLE.search(reduction.text[kind.start : kind.end]) is not None


@builder
def kinded_type(reduction: Reduction, inner: Type, kind: Type) -> Type:
    return tree.PolyKinded(inner.start, inner.end, inner) if has_variables(reduction, kind) else inner


@builder
def infix_type(reduction: Reduction, left: Type, operator: _Name, right: Type) -> Type:
    name: tree.TypeName | tree.TypeVariable
    if operator.name[0].islower() or operator.name[0] == "_":
        name = tree.TypeVariable(operator.start, operator.end, operator.name)
    else:
        name = tree.TypeName(operator.start, operator.end, operator.name, operator.qualifier)
    # A chain in parentheses ends before they do.
    if isinstance(right, tree.TypeChain) and right.end == reduction.end:
        return tree.TypeChain(reduction.start, right.end, [left, *right.operands], [name, *right.operators])
    return tree.TypeChain(reduction.start, reduction.end, [left, right], [name])


@builder
def literal_type(reduction: Reduction, constant: tree.Constant) -> Type:
    if _PLAIN_LITERAL.fullmatch(constant.text):
        return tree.TypeLiteral(reduction.start, reduction.end, constant.text)
    return opaque_type(reduction)


@builder
def prefixed_type(reduction: Reduction, _: str, inner: Type) -> Type:
    text = reduction.text[reduction.start : reduction.end]
    if isinstance(inner, tree.TypeName) and text == f"'{inner.name}" != "'()":
        return tree.TypeLiteral(reduction.start, reduction.end, text)
    return opaque_type(reduction)


@builder
def strict_type(reduction: Reduction, inner: Type) -> Type:
    return Marked(reduction.start, reduction.end, "a strictness mark", inner, True)


@builder
def lazy_type(reduction: Reduction, inner: Type) -> Type:
    return Marked(reduction.start, reduction.end, "a laziness mark", inner, False)


@builder
def field_group(reduction: Reduction, names: list[tree.Variable], type: Type) -> list[tree.Field]:
    return [as_field(name.start, name.name, type) for name in names]


@builder
def record_fields(reduction: Reduction, groups: list[list[tree.Field]] | None) -> Type:
    fields = [field for group in groups or () for field in group]
    return RecordFields(reduction.start, reduction.end, "the fields of a record", fields)


@builder
def opaque_type(reduction: Reduction, *_: object) -> Type:
    return tree.UnknownType(reduction.start, reduction.end, "a type that is not understood")
