"""What holds in part of a definition only: given constraints, and the equalities that a GADT match shows.

Note: refinement. In `case e of Lit n -> body`, with `e :: Expr a` and `Lit :: Int -> Expr Int`, the
rigid `a` is linked to `Int` while the body is checked, and its constraints are solved before the link
goes. A variable from outside must not be unified there: it might be `Int`, or it might be `a`.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.types.constraints import implied, simplify
from strictlens.analysis.types.representation import (
    EQUALITY,
    Applied,
    Constraint,
    Givens,
    Parameter,
    Type,
    Variable,
    Wanted,
    make_foreign,
    shallow,
)
from strictlens.analysis.types.unify import Unifier

# Without one of these an equality is rare, and shows itself by a mismatch.
_WITH_EQUALITIES = ("GADTs", "TypeFamilies", "GHC2024")


class Mark(NamedTuple):
    """The state to go back to."""

    givens: Givens | None
    level: int
    touchable: int
    lenient: bool


class _Refinement(NamedTuple):
    """Its links hold for the constraints from `first_wanted` on, and not for those of earlier patterns."""

    level: int
    first_wanted: int
    links: list[Variable]


class Assumptions(Unifier):
    def __init__(self, module: Module) -> None:
        super().__init__()
        self.module = module
        self.has_equalities = not module.extensions().isdisjoint(_WITH_EQUALITIES)
        self.givens: Givens | None = None
        self.wanted: list[Wanted] = []
        self._refinements: list[_Refinement] = []

    def want(self, constraints: Sequence[Constraint]) -> list[Wanted]:
        wanted = [Wanted(cls, types, self.givens) for cls, types in constraints]
        for one in wanted:
            if one.cls is EQUALITY:
                self.doubtful = True
                self.unify(*one.types)
            else:
                self.wanted.append(one)
        return wanted

    @property
    def is_refined(self) -> bool:
        """Whether some variable stands for another type here than it does elsewhere."""
        return any(one.links for one in self._refinements)

    def mark(self) -> Mark:
        return Mark(self.givens, self.level, self.touchable, self.lenient)

    def restore(self, mark: Mark) -> None:
        while self._refinements and self._refinements[-1].level > mark.touchable:
            self.touchable, first, links = self._refinements.pop()
            left = simplify(self, self.module, self.wanted[first:])
            # Outside, a functional dependency would teach what only holds inside.
            make_foreign(*[type for one in left if len(one.types) > 1 for type in one.types])
            self.wanted[first:] = [one for one in left if len(one.types) == 1]
            for variable in links:
                variable.link = None
        self.givens, self.level, self.touchable, self.lenient = mark

    def assume(self, constraints: Sequence[Constraint], parameters: Sequence[Parameter] = ()) -> None:
        """Without parameters, their dictionaries are unknown."""
        if not constraints:
            return
        own = Givens(None, [*zip_longest(constraints, parameters)])
        for (left, right), _ in implied(own, EQUALITY):
            self.begin_refinement()
            self.refine(self.instantiate(left, ()), self.instantiate(right, ()))
        own.outer, self.givens = self.givens, own

    def begin_refinement(self) -> None:
        """Makes every variable so far untouchable."""
        self.doubtful = True
        self.level += 1
        self.touchable = self.level
        self._refinements.append(_Refinement(self.level, len(self.wanted), []))

    def allow_for_equalities(self) -> None:
        """Where a pattern or a constraint that we cannot read may make types equal."""
        if self.has_equalities:
            self.begin_refinement()
            self.lenient = True

    def refine(self, left: Type, right: Type) -> None:
        """Takes two types to be equal, after `begin_refinement`."""
        left, right = shallow(left), shallow(right)
        if left is right:
            return
        if (
            isinstance(left, Applied)
            and isinstance(right, Applied)
            and len(left.arguments) == len(right.arguments)
        ):
            if not (isinstance(left.head, Entity) or isinstance(right.head, Entity)):
                self.refine(left.head, right.head)
            elif left.head is not right.head:
                self._give_up(left, right)
                return
            for one, other in zip(left.arguments, right.arguments, strict=True):
                self.refine(one, other)
        elif any(
            isinstance(t, Variable) and not t.rigid and t.level >= self.touchable for t in (left, right)
        ):
            self.lenient |= any(isinstance(one, Variable) and one.foreign for one in (left, right))
            self.unify(left, right)
        elif not (self._link(left, right) or self._link(right, left)):
            self._give_up(left, right)

    def _link(self, variable: Type, type: Type) -> bool:
        if not (isinstance(variable, Variable) and variable.rigid):
            return False
        inside = self.variables(type)
        if any(one is variable or (not one.rigid and one.level < self.touchable) for one in inside):
            return False
        variable.link = type
        self._refinements[-1].links.append(variable)
        return True

    def _give_up(self, left: Type, right: Type) -> None:
        self.lenient = True
        make_foreign(
            *[one for type in (left, right) for one in self.variables(type) if one.level >= self.touchable]
        )
