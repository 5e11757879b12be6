"""Unification, and the passage between schemes and types."""

from __future__ import annotations

from collections.abc import Sequence

from strictlens.analysis.modules.module import Entity
from strictlens.analysis.types.representation import (
    Applied,
    Bound,
    Foreign,
    Open,
    Parameter,
    Scheme,
    Type,
    Variable,
    applied,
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
        self._fuel = _FUEL

    def fresh(self) -> Variable:
        return Variable(self.level)

    def foreign(self) -> Variable:
        self.doubtful = True
        return Variable(self.level, foreign=True)

    def _spend(self) -> None:
        self._fuel -= 1
        if self._fuel < 0:
            raise TypesTooLarge

    def instantiate(self, type: Type, values: Sequence[Type]) -> Type:
        if isinstance(type, Bound):
            return values[type.position]
        if isinstance(type, Applied):
            if not type.arguments:
                return type
            self._spend()
            head, arguments = type.head, tuple([self.instantiate(one, values) for one in type.arguments])
            if isinstance(head, Entity):
                return Applied(head, arguments)
            return applied(self.instantiate(head, values), arguments)
        if isinstance(type, Open):
            return self.opens.setdefault(type, Variable(0))
        return self.foreign() if isinstance(type, Foreign) else type

    def fresh_for(self, scheme: Scheme) -> list[Type]:
        if not scheme.foreign:
            return [Variable(self.level) for _ in scheme.names]
        return [self.foreign() if i in scheme.foreign else self.fresh() for i in range(len(scheme.names))]

    def skolemise(self, scheme: Scheme) -> tuple[list[Variable], list[Parameter], Type]:
        """The scheme as its own definition sees it."""
        self.doubtful |= bool(scheme.foreign)
        variables = [Variable(self.level, name=name, rigid=True) for name in scheme.names]
        parameters = [give(cls, variables[position]) for cls, position in scheme.constraints]
        return variables, parameters, self.instantiate(scheme.body, variables)

    def unify(self, left: Type, right: Type) -> bool:
        self._fuel += _FUEL_PER_UNIFICATION
        return self._unify(left, right)

    def _unify(self, left: Type, right: Type) -> bool:
        left, right = shallow(left), shallow(right)
        if left is right:
            return True
        if isinstance(left, Variable) and not left.rigid:
            return self._bind(left, right)
        if isinstance(right, Variable) and not right.rigid:
            return self._bind(right, left)
        if not isinstance(left, Applied) or not isinstance(right, Applied):
            return False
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

    def _bind(self, variable: Variable, type: Type) -> bool:
        for inner in self.variables(type):
            if inner is variable:
                return False
            if not inner.rigid:
                inner.level = min(inner.level, variable.level)
                inner.foreign |= variable.foreign
        variable.link = type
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
        return found


def give(cls: Entity, variable: Variable) -> Parameter:
    parameter = Parameter(cls, variable)
    variable.givens += (parameter,)
    return parameter
