"""Builders of the declarations that stand only at the top level."""

from typing import Literal

from strictlens.analysis.syntax import recovery, tree
from strictlens.analysis.syntax.builders.reduction import Reduction, builder, fault
from strictlens.analysis.syntax.builders.types import Infix, RecordFields, as_field, spread
from strictlens.analysis.syntax.faults import SyntaxFault
from strictlens.analysis.syntax.tree import Declaration, Type

_Strategy = Literal["stock", "newtype", "anyclass", "via"]
_Constructors = list[tree.ConstructorDeclaration]
_Derivings = list[list[tree.Derived]]

_LEFT_OUT = {
    "foreign": "a foreign declaration",
    "pattern": "a pattern synonym",
    "default": "a default signature",
}


def _without_context(type: Type) -> tuple[list[Type], Type]:
    context: list[Type] = []
    while isinstance(type, tree.QualifiedType):
        context, type = context + type.context, type.body
    return context, type


def _applied(type: Type, what: str) -> tuple[tree.TypeName, list[Type]]:
    """`T a b`, `a :+ b` or `(a :+ b) c`."""
    head, arguments = (type.head, type.arguments) if isinstance(type, tree.TypeApplication) else (type, [])
    if isinstance(head, Infix):
        name = head.operator
        return tree.TypeName(name.start, name.end, name.name, name.qualifier), [
            head.left,
            head.right,
            *arguments,
        ]
    if isinstance(head, tree.TypeName) and head.name not in ("[]", "->") and not head.name.startswith("("):
        return head, arguments
    if isinstance(head, tree.TypeVariable):
        raise fault(head, f"the name of {what} must start with a capital letter")
    raise _misplaced(head, f"expected the name of {what}")


def _misplaced(type: Type, complaint: str) -> SyntaxFault:
    if isinstance(type, tree.UnknownType):
        return fault(type, f"a declaration with {type.reason}", certain=False)
    return fault(type, complaint)


def _declared(head: Type, what: str) -> tuple[str, list[str]]:
    name, parameters = _applied(head, what)
    names = []
    for parameter in parameters:
        if not isinstance(parameter, tree.TypeVariable):
            raise _misplaced(parameter, f"a parameter of {what} must be a type variable, such as `a`")
        names.append(parameter.name)
    return name.name, names


@builder
def synonym(reduction: Reduction, head: Type, type: Type) -> Declaration:
    return tree.SynonymDeclaration(reduction.start, reduction.end, *_declared(head, "a type"), type)


@builder
def data(
    reduction: Reduction, head: Type, _: Type | None, constructors: _Constructors, derivings: _Derivings
) -> tree.DataDeclaration:
    name, parameters = _declared(_without_context(head)[1], "a type")
    derived = [one for clause in derivings for one in clause]
    return tree.DataDeclaration(
        reduction.start, reduction.end, name, parameters, constructors, derived, False
    )


@builder
def newtype(
    reduction: Reduction, head: Type, kind: Type | None, constructors: _Constructors, derivings: _Derivings
) -> Declaration:
    if len(constructors) != 1 or (constructors[0].plain and len(constructors[0].fields) != 1):
        raise fault(head, "a newtype has exactly one constructor, with exactly one field")
    declaration = data(reduction, head, kind, constructors, derivings)
    declaration.newtype = True
    return declaration


@builder
def constructor_declaration(reduction: Reduction, written: Type) -> tree.ConstructorDeclaration:
    name, types = _applied(_without_context(written)[1], "a constructor")
    if name.name == "!":
        raise fault(name, "the `!` of a strict field must touch its type, as in `!Int`")
    if not (name.name[0].istitle() or name.name[0] == ":"):
        raise fault(name, f"`{name.name}` cannot be the name of a constructor")
    if len(types) == 1 and isinstance(types[0], RecordFields):
        fields = types[0].fields
    else:
        fields = [as_field(type.start, None, type) for type in types]
    plain = not isinstance(written, tree.QualifiedType)
    return tree.ConstructorDeclaration(reduction.start, reduction.end, name.name, fields, plain)


@builder
def gadt_constructors(reduction: Reduction, names: list[tree.Constructor], written: Type) -> _Constructors:
    fields: list[tree.Field] = []
    match _without_context(written)[1]:
        case tree.TypeApplication(arguments=[RecordFields() as record, _]):
            fields = record.fields
    return [
        tree.ConstructorDeclaration(name.start, reduction.end, name.name, fields, False) for name in names
    ]


@builder
def via(reduction: Reduction, _: Type) -> _Strategy:
    return "via"


@builder
def deriving(
    reduction: Reduction, strategy: _Strategy | None, classes: Type, way: _Strategy | None
) -> list[tree.Derived]:
    return [tree.Derived(cls.start, cls.end, cls, way or strategy or "") for cls in spread(classes)]


@builder
def class_(reduction: Reduction, written: Type, _: object, body: list[Declaration]) -> Declaration:
    context, head = _without_context(written)
    return tree.ClassDeclaration(reduction.start, reduction.end, context, *_declared(head, "a class"), body)


@builder
def instance(reduction: Reduction, written: Type, body: list[Declaration]) -> tree.InstanceDeclaration:
    context, head = _without_context(written)
    return tree.InstanceDeclaration(
        reduction.start, reduction.end, context, *_applied(head, "a class"), body, None
    )


@builder
def standalone_deriving(reduction: Reduction, strategy: _Strategy | None, written: Type) -> Declaration:
    declaration = instance(reduction, written, [])
    declaration.strategy = strategy or ""
    return declaration


@builder
def default(reduction: Reduction, types: Type) -> Declaration:
    return tree.DefaultDeclaration(reduction.start, reduction.end, spread(types))


@builder
def kind_signature(reduction: Reduction, *_: Type) -> Declaration:
    return tree.UnknownDeclaration(reduction.start, reduction.end, "a kind signature", [], [], [], False)


@builder
def left_out(reduction: Reduction, _: object) -> Declaration:
    tokens = reduction.own_tokens()
    about_types = "a role annotation" if tokens[1][0] == "role" else "a type or data family"
    return recovery.left_out(tokens, _LEFT_OUT.get(tokens[0][0], about_types))


@builder
def naked_expression(reduction: Reduction, _: tree.Expression) -> Declaration:
    rest = reduction.text[reduction.end :].lstrip()
    if rest.startswith(("|", "=", "::")):
        start = len(reduction.text) - len(rest)
        raise SyntaxFault(start, start + 1, "to continue the line above, this line must be indented further")
    if not reduction.dialect.has_splices:
        raise fault(
            reduction, "this is not a declaration: expected `=` to define something, or `::` to give a type"
        )
    splice = reduction.unknown("a splice or macro")
    return tree.UnknownDeclaration(reduction.start, reduction.end, splice.reason, [], [], [], True)
