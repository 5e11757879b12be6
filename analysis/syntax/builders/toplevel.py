"""Builders of the declarations that stand only at the top level."""

from strictlens.analysis.syntax import recovery, tree
from strictlens.analysis.syntax.builders.reduction import Reduction, builder, fault
from strictlens.analysis.syntax.builders.types import RecordFields, as_field, has_variables, spread
from strictlens.analysis.syntax.faults import SyntaxFault
from strictlens.analysis.syntax.tree import Declaration, Type

_Constructors = list[tree.ConstructorDeclaration]
_Derivings = list[list[tree.Derived]]
_Dependencies = list[tuple[list[tree.Variable], list[tree.Variable]]]


def _without_context(type: Type) -> tuple[list[Type], Type]:
    context: list[Type] = []
    while isinstance(type, tree.QualifiedType):
        context, type = context + type.context, type.body
    return context, type


def _applied(type: Type, what: str) -> tuple[tree.TypeName, list[Type]]:
    """`T a b`, `a :+ b` or `(a :+ b) c`."""
    head, arguments = tree.applied_parts(type)
    if isinstance(head, tree.TypeChain):
        if len(head.operators) > 1:
            raise fault(head, "a declaration with several type operators", certain=False)
        arguments, head = head.operands + arguments, head.operators[0]
    if isinstance(head, tree.TypeName) and head.name not in ("[]", "->") and not head.name.startswith("("):
        return head, arguments
    if isinstance(head, tree.TypeVariable):
        raise fault(head, f"the name of {what} must start with a capital letter")
    raise _misplaced(head, f"expected the name of {what}")


def _misplaced(type: Type, complaint: str) -> SyntaxFault:
    if isinstance(type, tree.UnknownType | tree.PolyKinded | tree.TypeLiteral):
        return fault(type, "a declaration with a type that is not understood", certain=False)
    return fault(type, complaint)


def _declared(head: Type, what: str) -> tuple[str, list[str]]:
    name, parameters = _applied(head, what)
    names = []
    for written in parameters:
        parameter = written.inner if isinstance(written, tree.PolyKinded) else written
        if not isinstance(parameter, tree.TypeVariable):
            raise _misplaced(parameter, f"a parameter of {what} must be a type variable, such as `a`")
        names.append(parameter.name)
    return name.name, names


def _is_poly_kinded(head: Type) -> bool:
    return any(isinstance(parameter, tree.PolyKinded) for parameter in _applied(head, "a type")[1])


@builder
def synonym(reduction: Reduction, head: Type, type: Type) -> Declaration:
    return tree.SynonymDeclaration(reduction.start, reduction.end, *_declared(head, "a type"), type)


@builder
def data(
    reduction: Reduction, head: Type, kind: Type | None, constructors: _Constructors, derivings: _Derivings
) -> tree.DataDeclaration:
    head = _without_context(head)[1]
    name, parameters = _declared(head, "a type")
    poly_kinded = _is_poly_kinded(head) or bool(kind and has_variables(reduction, kind))
    derived = [one for clause in derivings for one in clause]
    return tree.DataDeclaration(
        reduction.start, reduction.end, name, parameters, constructors, derived, False, poly_kinded
    )


@builder
def newtype(
    reduction: Reduction, head: Type, kind: Type | None, constructors: _Constructors, derivings: _Derivings
) -> Declaration:
    if len(constructors) != 1 or len(constructors[0].fields) != 1:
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
    return tree.ConstructorDeclaration(
        reduction.start, reduction.end, name.name, fields, _quantifier(written)
    )


def _quantifier(written: Type) -> tree.QualifiedType | None:
    if not isinstance(written, tree.QualifiedType):
        return None
    context, body = _without_context(written)
    return tree.QualifiedType(written.start, written.end, written.variables, context, body, written.inferred)


@builder
def gadt_constructors(reduction: Reduction, names: list[tree.Constructor], written: Type) -> _Constructors:
    fields: list[tree.Field] = []
    result = _without_context(written)[1]
    while arrow := tree.function_parts(result):
        argument, result = arrow
        fields += (
            argument.fields
            if isinstance(argument, RecordFields)
            else [as_field(argument.start, None, argument)]
        )
    return [
        tree.ConstructorDeclaration(
            name.start, reduction.end, name.name, fields, _quantifier(written), result
        )
        for name in names
    ]


@builder
def deriving(
    reduction: Reduction, strategy: tree.Strategy | None, classes: Type, via: Type | None
) -> list[tree.Derived]:
    return [
        tree.Derived(cls.start, cls.end, cls, "via" if via else strategy or "", via)
        for cls in spread(classes)
    ]


@builder
def class_(
    reduction: Reduction, written: Type, dependencies: _Dependencies | None, body: list[Declaration]
) -> Declaration:
    context, head = _without_context(written)
    name, parameters = _declared(head, "a class")
    named = tuple(([v.name for v in left], [v.name for v in right]) for left, right in dependencies or ())
    return tree.ClassDeclaration(
        reduction.start, reduction.end, context, name, parameters, body, named, _is_poly_kinded(head)
    )


@builder
def default_signature(reduction: Reduction, names: list[tree.Variable], type: Type) -> Declaration:
    signature = tree.Signature(reduction.start, reduction.end, names, type)
    return tree.DefaultSignature(reduction.start, reduction.end, signature)


@builder
def instance(reduction: Reduction, written: Type, body: list[Declaration]) -> tree.InstanceDeclaration:
    context, head = _without_context(written)
    return tree.InstanceDeclaration(
        reduction.start, reduction.end, context, *_applied(head, "a class"), body, None
    )


@builder
def standalone_deriving(
    reduction: Reduction, strategy: tree.Strategy | Type | None, written: Type
) -> Declaration:
    declaration = instance(reduction, written, [])
    if isinstance(strategy, Type):
        declaration.strategy, declaration.via = "via", strategy
    else:
        declaration.strategy = strategy or ""
    return declaration


@builder
def default(reduction: Reduction, types: Type) -> Declaration:
    return tree.DefaultDeclaration(reduction.start, reduction.end, spread(types))


@builder
def kind_signature(reduction: Reduction, head: Type, kind: Type) -> Declaration:
    name = _applied(head, "a type")[0].name
    return tree.KindSignature(reduction.start, reduction.end, name, has_variables(reduction, kind))


@builder
def left_out(reduction: Reduction, _: object) -> Declaration:
    return recovery.left_out(reduction.own_tokens(), "a type or data family")


@builder
def inert(reduction: Reduction, *_: object) -> Declaration:
    return tree.InertDeclaration(reduction.start, reduction.end)


@builder
def foreign_export(reduction: Reduction, _: object) -> Declaration:
    tokens = reduction.own_tokens()
    if getattr(tokens[1][3], "name", "") == "export":
        return inert(reduction)
    return recovery.left_out(tokens, "`foreign` as a name, which only Haskell 98 allows")


@builder
def foreign_import(
    reduction: Reduction, words: list[tree.Variable | tree.Constant], type: Type
) -> Declaration:
    convention, name = words[0], words[-1]
    if convention is name or not (isinstance(convention, tree.Variable) and isinstance(name, tree.Variable)):
        raise fault(reduction, "a foreign import needs a calling convention and a name")
    entity = "".join(word.text.strip('" ') for word in words if isinstance(word, tree.Constant))
    return tree.ForeignImport(reduction.start, reduction.end, name, convention.name, entity, type)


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
