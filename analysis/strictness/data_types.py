"""Finds the regular outline of a data type, if it has one, from its declaration and those it recurs with."""

from __future__ import annotations

from strictlens.analysis.engine.graphs import components, reachable
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.members import Constructor, constructors, type_declaration, type_parts
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.scope import is_built_in, resolve
from strictlens.analysis.strictness.regular import Field, Regular, Sort, regular
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.representation import (
    FOREIGN,
    LIST,
    Applied,
    Bound,
    Forall,
    Type,
    constructor_of,
    leaves,
    shallow,
    substitute,
)
from strictlens.analysis.types.written import field_types

# The constructors of the library's other types may be the model's own.
_TRUE_TO_LIFE = frozenset(("Maybe", "Either", "NonEmpty", "Tree"))
# A nested type has no end of sorts, and a newtype may wrap itself.
_MOST_SORTS = 200
_MOST_NEWTYPES = 20
# Stands for every type that does not lead back.
_ELEMENT = Bound(0)


class _Irregular(Exception):
    """The recursion passes through a function, an abstract type or something unknown."""


def regular_type(type: Type) -> Regular | None:
    """None for a list, a plain product, a type without fields, and any type that is not understood."""
    for _ in range(_MOST_NEWTYPES):
        type = shallow(type)
        if not (isinstance(type, Applied) and isinstance(type.head, Entity)):
            break
        found = _constructors(type.head)
        if not _is_newtype(found) or _group(type.head):
            return regular_declaration(type.head)
        (type,) = _field_types(type, found[0])
    return None


@query
def regular_declaration(entity: Entity) -> Regular | None:
    """Whatever its parameters stand for is an element."""
    found = _constructors(entity)
    if entity is LIST or not any(one.arity for one in found) or (len(found) == 1 and not _group(entity)):
        return None
    try:
        outline = _Outliner(_group(entity) or frozenset([entity])).outline(entity)
    except _Irregular:
        return None
    return None if outline.is_list or (len(found) == 1 and "spine" not in outline.shapes) else outline


def _constructors(entity: Entity) -> tuple[Constructor, ...]:
    if entity.in_library and not (is_built_in(entity.name) or entity.name in _TRUE_TO_LIFE):
        return ()
    return constructors(entity)


def _is_newtype(found: tuple[Constructor, ...]) -> bool:
    return bool(found) and found[0].form == "newtype"


def _field_types(type: Applied, constructor: Constructor) -> list[Type]:
    """A data type may be given fewer arguments than it has parameters, in a program that is ill-kinded."""
    fields = field_types(constructor)
    count = max(
        (leaf.position + 1 for one in fields for leaf in leaves(one) if isinstance(leaf, Bound)), default=0
    )
    arguments = type.arguments + (_ELEMENT,) * (count - len(type.arguments))
    return [substitute(one, arguments) for one in fields]


def _hides(type: Type) -> bool:
    return isinstance(type, Forall) or FOREIGN in leaves(type)


def _written_fields(entity: Entity) -> list[tree.Type]:
    """Of all its constructors, in order. A synonym has its right-hand side."""
    declaration = type_declaration(entity)
    if isinstance(declaration, tree.DataDeclaration):
        return [field.type for one in declaration.constructors for field in one.fields]
    return [declaration.type] if isinstance(declaration, tree.SynonymDeclaration) else []


def _named_in(entity: Entity, written: tree.Type) -> list[Entity]:
    """The types of the entity's own module. No other is looked up, as it could not lead back."""
    module = entity.module
    names = [one for one in type_parts(written) if isinstance(one, tree.TypeName)]
    found = [
        resolve(module, "type", one.qualifier, one.name) for one in names if module.entries("type", one.name)
    ]
    return [one for one in found if isinstance(one, Entity) and one.module is module]


@query
def _mentioned(entity: Entity) -> tuple[Entity, ...]:
    return tuple(dict.fromkeys(one for field in _written_fields(entity) for one in _named_in(entity, field)))


@query
def _group(entity: Entity) -> frozenset[Entity]:
    """The types and synonyms that are mutually recursive with it; empty if it is not recursive."""
    is_recursive = entity in reachable(_mentioned(entity), _mentioned)
    return frozenset(components([entity], _mentioned)[-1] if is_recursive else ())


class _Outliner:
    def __init__(self, group: frozenset[Entity]) -> None:
        self._group = group
        self._types: list[Applied] = []
        self._numbers: dict[Applied, int] = {}

    def outline(self, entity: Entity) -> Regular:
        # In one order for the whole group, so that its members agree on what their sorts are.
        for member in sorted(self._group, key=lambda one: one.name):
            if not isinstance(type_declaration(member), tree.SynonymDeclaration):
                self._check_written(member)
                self._number(Applied(member))
        own = self._number(Applied(entity))
        if own is None:
            raise _Irregular
        # The list grows as its members are looked into.
        return regular(tuple([self._sort(type) for type in self._types]), own)

    def _check_written(self, member: Entity) -> None:
        """A field whose type is not all known may hold the recursion in the part that was lost."""
        types = [type for one in _constructors(member) for type in _field_types(Applied(member), one)]
        written = _written_fields(member)
        if len(types) != len(written):
            raise _Irregular
        for type, text in zip(types, written, strict=True):
            is_unread = any(isinstance(part, tree.UnknownType) for part in type_parts(text))
            recurs = not self._group.isdisjoint(_named_in(member, text))
            is_plain = constructor_of(type) in self._group or not _hides(type)
            if is_unread or (recurs and not (is_plain and self._erased(type) != _ELEMENT)):
                raise _Irregular

    def _erased(self, type: Type) -> Type:
        """With nothing left but the way to the group's types."""
        if not isinstance(type, Applied):
            return _ELEMENT
        arguments = tuple([self._erased(one) for one in type.arguments])
        leads_back = any(one != _ELEMENT for one in arguments)
        if type.head in self._group:
            if leads_back:
                raise _Irregular
            return Applied(type.head)
        return Applied(type.head, arguments) if leads_back else _ELEMENT

    def _opened(self, type: Applied) -> list[tuple[Constructor, list[Type]]]:
        found = _constructors(type.head) if isinstance(type.head, Entity) else ()
        opened = [(one, _field_types(type, one)) for one in found]
        hidden = any(_hides(field) for _, fields in opened for field in fields)
        if not found or (hidden and type.head not in self._group):
            raise _Irregular
        return opened

    def _number(self, type: Type) -> int | None:
        """That of its sort. A newtype has its field's."""
        for _ in range(_MOST_NEWTYPES):
            type = self._erased(type)
            if not isinstance(type, Applied):
                return None
            if type in self._numbers:
                return self._numbers[type]
            constructor, fields = self._opened(type)[0]
            if constructor.form != "newtype":
                if len(self._types) == _MOST_SORTS:
                    break
                self._types.append(type)
                return self._numbers.setdefault(type, len(self._numbers))
            (type,) = fields
        raise _Irregular

    def _sort(self, type: Applied) -> Sort:
        alternatives = [
            tuple(map(Field, map(self._number, fields), constructor.strict))
            for constructor, fields in self._opened(type)
        ]
        return Sort(tuple(alternatives), type.head is LIST)
