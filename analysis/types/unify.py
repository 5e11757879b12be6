"""Unification, and the passage between schemes and types."""

from __future__ import annotations

from collections.abc import Sequence

from strictlens.analysis.modules.module import Entity
from strictlens.analysis.types.representation import (
    Applied,
    Bound,
    Constraint,
    Forall,
    Foreign,
    Open,
    Scheme,
    Type,
    Variable,
    applied,
    inside,
    make_foreign,
    replace,
    shallow,
)

# Types can double in size with each `let`, so the work on one definition is limited.
_FUEL = 1_000_000
_FUEL_PER_UNIFICATION = 200


class TypesTooLarge(Exception):
    pass


class Unifier:
    """Levels count enclosing bindings. Level 0 belongs to the module, and is never generalised."""

    def __init__(self) -> None:
        self.level = 0
        self.opens: dict[Open, Variable] = {}
        # Once anything unknown has been met, a mismatch may be our fault.
        self.doubtful = False
        # Variables below this level belong outside a match that refines types, and must not learn from it.
        self.touchable = 0
        # Whether a rigid variable may equal another type, by an equality that we cannot see.
        self.lenient = False
        self.bindings = 0
        self._fuel = _FUEL

    def fresh(self) -> Variable:
        return Variable(self.level)

    def foreign(self, vague: bool = True) -> Variable:
        self.doubtful = True
        variable = Variable(self.level, foreign=True)
        variable.vague = vague
        return variable

    def _spend(self) -> None:
        self._fuel -= 1
        if self._fuel < 0:
            raise TypesTooLarge

    def instantiate(self, type: Type, values: Sequence[Type]) -> Type:
        if isinstance(type, Applied):
            head, given = type
            if not given:
                return type
            self._spend()
            arguments = []
            for one in given:
                arguments.append(values[one[0]] if isinstance(one, Bound) else self.instantiate(one, values))
            if isinstance(head, Entity):
                return Applied(head, tuple(arguments))
            return applied(self.instantiate(head, values), tuple(arguments))
        if isinstance(type, Bound):
            return values[type.position]
        if isinstance(type, Open):
            return self.opens.setdefault(type, Variable(0))
        if isinstance(type, Forall):
            self.doubtful = True
            return inside(type, lambda part: self.instantiate(part, values))
        return self.foreign() if isinstance(type, Foreign) else type

    def constraints(self, scheme: Scheme, values: Sequence[Type]) -> list[Constraint]:
        instantiate = self.instantiate
        return [
            Constraint(cls, tuple([instantiate(type, values) for type in types]))
            for cls, types in scheme.constraints
        ]

    def opened(self, type: Forall, rigid: bool = False) -> tuple[list[Constraint], Type]:
        """Its constraints and its body, with new variables."""
        new: dict[Type, Type] = {
            one: Variable(self.level, not rigid, one.name * rigid, rigid) for one in type.variables
        }
        opened = inside(type, lambda part: replace(part, lambda leaf: new.get(leaf, leaf)))
        return [*opened.constraints], opened.body

    def fresh_for(self, scheme: Scheme) -> list[Type]:
        if not scheme.foreign:
            return [Variable(self.level) for _ in scheme.names]
        return [
            self.foreign(i in scheme.vague) if i in scheme.foreign else self.fresh()
            for i in range(len(scheme.names))
        ]

    def skolemise(self, scheme: Scheme) -> tuple[list[Variable], list[Constraint], Type]:
        """The scheme as its own definition sees it."""
        self.doubtful |= bool(scheme.foreign)
        variables = [Variable(self.level, name=name, rigid=True) for name in scheme.names]
        return variables, self.constraints(scheme, variables), self.instantiate(scheme.body, variables)

    def unify(self, left: Type, right: Type) -> bool:
        self._fuel += _FUEL_PER_UNIFICATION
        return self._unify(left, right)

    def _unify(self, left: Type, right: Type) -> bool:
        left, right = shallow(left), shallow(right)
        if left is right:
            return True
        if isinstance(left, Variable) and not left.rigid and left.level >= self.touchable:
            return self._bind(left, right)
        if isinstance(right, Variable) and not right.rigid and right.level >= self.touchable:
            return self._bind(right, left)
        if not isinstance(left, Applied) or not isinstance(right, Applied):
            return self._reconcile(left, right)
        self._spend()
        if len(left.arguments) > len(right.arguments):
            left, right = right, left
        extra = len(right.arguments) - len(left.arguments)
        if left.head is not right.head or extra:
            if isinstance(left.head, Entity):
                if extra or isinstance(right.head, Entity):
                    return False
                left, right = right, left
            assert not isinstance(left.head, Entity)
            if not self._unify(left.head, applied(right.head, right.arguments[:extra])):
                return False
        for one, other in zip(left.arguments, right.arguments[extra:], strict=True):  # noqa: SIM110 - `all` uses the C stack
            if not self._unify(one, other):
                return False
        return True

    def _reconcile(self, left: Type, right: Type) -> bool:
        """Of two types that cannot simply be made equal."""
        if isinstance(left, Forall):
            return self._unify(self.opened(left)[1], right)
        if isinstance(right, Forall):
            return self._unify(left, self.opened(right)[1])
        if any(isinstance(one, Variable) and (self.lenient or not one.rigid) for one in (left, right)):
            make_foreign(left, right)
            return True
        return False

    def _bind(self, variable: Variable, type: Type) -> bool:
        for inner in self.variables(type):
            if inner is variable:
                return False
            if not inner.rigid:
                inner.level = min(inner.level, variable.level)
                inner.foreign |= variable.foreign
                inner.vague |= variable.vague
        variable.link = type
        self.bindings += 1
        return True

    def variables(self, type: Type) -> list[Variable]:
        found, stack = [], [type]
        while stack:
            type = stack.pop()
            if isinstance(type, Variable):
                if type.link is None:
                    found.append(type)
                else:
                    stack.append(type.link)
            elif isinstance(type, Applied) and type.arguments:
                self._spend()
                stack += reversed(type.arguments)
                if not isinstance(type.head, Entity):
                    stack.append(type.head)
            elif isinstance(type, Forall):
                stack += [type.body, *(one for _, types in type.constraints for one in types)]
        return found
