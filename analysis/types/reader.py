"""Reads written types, with their synonyms expanded."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from strictlens.analysis.core.operators import Chain, FixityClash, bracket
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.fixities import DEFAULT_FIXITY, Fixity, fixity
from strictlens.analysis.modules.library import base_type
from strictlens.analysis.modules.members import parameter_count, type_declaration, type_parts
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.scope import is_built_in, resolve
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.representation import (
    ARROW,
    EQUALITY,
    FOREIGN,
    Applied,
    Bound,
    Constraint,
    Forall,
    Nested,
    Scheme,
    Type,
    applied,
    function_type,
    inside,
    leaves,
    replace,
)

_MOST_EXPANSIONS = 500  # a cyclic synonym is an error, but must not hang
_EQUALITY_FIXITY = Fixity("infix", 4)

Variables = Mapping[str, Type]


class Reader:
    """Reads the parts of one scheme."""

    def __init__(self) -> None:
        self._expansions = self._nested = 0
        # The variables that something unknown may determine. FOREIGN among them stands for all.
        self._hidden: set[Type] = set()

    def read(
        self, module: Module, written: tree.Type, variables: Variables, given: tuple[Type, ...] = ()
    ) -> Type:
        match written:
            case tree.TypeApplication():
                arguments = tuple([self.read(module, argument, variables) for argument in written.arguments])
                return self.read(module, written.head, variables, arguments + given)
            case tree.TypeVariable() if variables.get(written.name, FOREIGN) is not FOREIGN:
                return applied(variables[written.name], given)
            case tree.TypeName():
                entity = _type_named(module, written)
                return self._named(entity, given) if entity else self._unknown(given)
            case tree.QualifiedType():
                return self._qualified(module, written, variables)
            case tree.TypeChain():
                return self._chain(module, written, variables, given)
            case tree.PolyKinded():
                return self.read(module, written.inner, variables, given)
            case tree.TypeLiteral():
                return Applied(base_type(written.text), given)
            case tree.UnknownType():
                self._hidden.add(FOREIGN)
        return self._unknown(given)

    def _unknown(self, arguments: Iterable[Type]) -> Type:
        self._hidden.update(leaf for one in arguments for leaf in leaves(one) if leaf is not FOREIGN)
        return FOREIGN

    def _named(self, entity: Entity, arguments: tuple[Type, ...]) -> Type:
        if entity is ARROW and len(arguments) == 2:
            return function_type(arguments[:1], arguments[1])
        if entity is EQUALITY or is_built_in(entity.name) or _is_generative(entity):
            return Applied(entity, arguments)
        synonym = type_declaration(entity)
        self._expansions += 1
        if not isinstance(synonym, tree.SynonymDeclaration) or self._expansions > _MOST_EXPANSIONS:
            return self._unknown(arguments)
        count = len(synonym.parameters)
        if count > len(arguments):
            return self._unknown(arguments)
        variables = dict(zip(synonym.parameters, arguments, strict=False))
        return self.read(entity.module, synonym.type, variables, arguments[count:])

    def _qualified(self, module: Module, written: tree.QualifiedType, variables: Variables) -> Type:
        self._nested += 1
        own = {name: Nested(name, self._nested, name in written.inferred) for name in written.variables or ()}
        variables = {**variables, **own}
        constraints = self.context(module, written.context, variables)
        body = self.read(module, written.body, variables)
        if isinstance(body, Forall):
            return Forall((*own.values(), *body.variables), constraints + body.constraints, body.body)
        return Forall(tuple(own.values()), constraints, body)

    def _chain(
        self, module: Module, written: tree.TypeChain, variables: Variables, given: tuple[Type, ...]
    ) -> Type:
        operators, operands = (
            written.operators,
            [self.read(module, one, variables) for one in written.operands],
        )
        if len(operators) == 1:
            return self.read(module, operators[0], variables, (*operands, *given))
        fixities = [found for one in operators if (found := _fixity(module, one))]
        if len(fixities) < len(operators) or given:
            return self._unknown([*operands, *given])
        try:
            return bracket(
                Chain(
                    operands, fixities, lambda at, a, b: self.read(module, operators[at], variables, (a, b))
                )
            )
        except FixityClash:
            return self._unknown(operands)

    def context(
        self, module: Module, written: list[tree.Type], variables: Variables
    ) -> tuple[Constraint, ...]:
        """A constraint that is not understood gets no dictionary, and may determine its variables."""
        return tuple(
            [one for part in written for one in self._constraints(self.read(module, part, variables))]
        )

    def _constraints(self, type: Type) -> list[Constraint]:
        if isinstance(type, Applied) and isinstance(cls := type.head, Entity):
            if cls.name.startswith("("):
                return [one for part in type.arguments for one in self._constraints(part)]
            if len(type.arguments) == (2 if cls is EQUALITY else parameter_count(cls)) > 0:
                return [Constraint(cls, type.arguments)]
        self._unknown([type])
        return []

    def scheme(
        self,
        names: Sequence[str],
        constraints: tuple[Constraint, ...],
        body: Type,
        skipped: Iterable[int] | None = (),
    ) -> Scheme:
        """Quantifies over the `Bound` variables that are named, and then over those of a leading `Forall`."""
        names, hidden = [*names], self._hidden
        skipped = None if skipped is None else frozenset(skipped)
        if isinstance(body, Forall):
            positions = {one: len(names) + i for i, one in enumerate(body.variables)}
            bound: dict[Type, Type] = {one: Bound(position) for one, position in positions.items()}
            for one in body.variables:
                names.append(one.name + "'" * (one.name in names))
            body = inside(body, lambda part: replace(part, lambda leaf: bound.get(leaf, leaf)))
            constraints, body = constraints + body.constraints, body.body
            hidden = {bound.get(one, one) for one in hidden}
            if skipped is not None:
                skipped |= {position for one, position in positions.items() if one.inferred}
        foreign = frozenset(i for i in range(len(names)) if FOREIGN in hidden or Bound(i) in hidden)
        return Scheme(body, tuple(names), constraints, foreign, skipped=skipped)


def _type_named(module: Module, written: tree.TypeName) -> Entity | None:
    found = resolve(module, "type", written.qualifier, written.name)
    entity = found if isinstance(found, Entity) else None
    return EQUALITY if written.name in ("~", "~~") and (entity is None or entity.in_library) else entity


def _fixity(module: Module, operator: tree.TypeName | tree.TypeVariable) -> Fixity | None:
    if isinstance(operator, tree.TypeVariable):
        return DEFAULT_FIXITY
    entity = _type_named(module, operator)
    return _EQUALITY_FIXITY if entity is EQUALITY else fixity(entity) if entity else None


@query
def _is_generative(entity: Entity) -> bool:
    return isinstance(type_declaration(entity), tree.DataDeclaration | tree.ClassDeclaration)


def read_type(module: Module, written: tree.Type, variables: Variables) -> Type:
    return Reader().read(module, written, variables)


def bound_variables(names: Sequence[str]) -> dict[str, Type]:
    return {name: Bound(position) for position, name in enumerate(names)}


def read_scheme(module: Module, written: tree.Type, scoped: Variables, first: tuple[str, ...] = ()) -> Scheme:
    """Quantifies `first`, then the variables that are not `scoped`, in the order of type applications."""
    parts = type_parts(written)
    free = [part.name for part in parts if isinstance(part, tree.TypeVariable) and part.name not in scoped]
    names, reader = list(dict.fromkeys([*first, *free])), Reader()
    body = reader.read(module, written, {**scoped, **bound_variables(names)})
    explicit = isinstance(written, tree.QualifiedType) and written.variables is not None
    in_order = explicit or not any(isinstance(part, tree.PolyKinded | tree.UnknownType) for part in parts)
    return reader.scheme(names, (), body, () if in_order else None)
