"""Builders of types.

The heads and constructors of declarations are read as types too. What only they may hold
is an unknown type anywhere else.
"""

from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.builders.site import Site, builder
from strictlens.analysis.syntax.tree import Type

_Name = tree.Variable | tree.Constructor


@tree.node
class Infix(tree.UnknownType):
    left: Type
    operator: _Name
    right: Type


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


def _built_in(site: Site, name: str, *arguments: Type) -> Type:
    head = tree.TypeName(site.start, site.end, name, "")
    return tree.TypeApplication(site.start, site.end, head, list(arguments)) if arguments else head


@builder
def type_variable(site: Site, name: tree.Variable) -> Type:
    return tree.TypeVariable(site.start, site.end, name.name)


@builder
def type_name(site: Site, name: _Name) -> Type:
    return tree.TypeName(site.start, site.end, name.name, name.qualifier)


@builder
def type_application(site: Site, left: Type, argument: Type) -> Type:
    if isinstance(left, tree.TypeApplication):
        return tree.TypeApplication(site.start, site.end, left.head, [*left.arguments, argument])
    return tree.TypeApplication(site.start, site.end, left, [argument])


@builder
def kind_application(site: Site, left: Type, _: Type) -> Type:
    return left


@builder
def function_type(site: Site, argument: Type, result: Type) -> Type:
    return _built_in(site, "->", argument, result)


@builder
def arrow_type_name(site: Site) -> Type:
    return _built_in(site, "->")


@builder
def unit_type(site: Site) -> Type:
    return _built_in(site, "()")


@builder
def tuple_type(site: Site, item: Type, others: list[Type]) -> Type:
    return _built_in(site, tree.tuple_name(1 + len(others)), item, *others)


@builder
def tuple_type_name(site: Site, commas: list[object]) -> Type:
    return _built_in(site, tree.tuple_name(1 + len(commas)))


@builder
def list_type(site: Site, items: list[Type] | None) -> Type:
    return opaque_type(site) if items and items[1:] else _built_in(site, "[]", *items or ())


@builder
def constrained_type(site: Site, context: Type, body: Type) -> Type:
    constraints = [one for item in spread(context) for one in spread(item)]
    return tree.QualifiedType(site.start, site.end, None, constraints, body)


@builder
def forall_type(site: Site, binders: list[tree.Variable], body: Type) -> Type:
    names = [binder.name for binder in binders]
    if isinstance(body, tree.QualifiedType) and body.variables is None:
        return tree.QualifiedType(site.start, site.end, names, body.context, body.body)
    return tree.QualifiedType(site.start, site.end, names, [], body)


@builder
def infix_type(site: Site, left: Type, operator: _Name, right: Type) -> Type:
    return Infix(site.start, site.end, "a type operator", left, operator, right)


@builder
def strict_type(site: Site, inner: Type) -> Type:
    return Marked(site.start, site.end, "a strictness mark", inner, True)


@builder
def lazy_type(site: Site, inner: Type) -> Type:
    return Marked(site.start, site.end, "a laziness mark", inner, False)


@builder
def field_group(site: Site, names: list[tree.Variable], type: Type) -> list[tree.Field]:
    return [as_field(name.start, name.name, type) for name in names]


@builder
def record_fields(site: Site, groups: list[list[tree.Field]] | None) -> Type:
    fields = [field for group in groups or () for field in group]
    return RecordFields(site.start, site.end, "the fields of a record", fields)


@builder
def opaque_type(site: Site, *_: object) -> Type:
    return tree.UnknownType(site.start, site.end, "a type that is not understood")
