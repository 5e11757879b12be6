"""Brackets a flat chain of operators by their fixities."""

from collections.abc import Callable, Sequence
from typing import Generic, NamedTuple, TypeVar

from strictlens.analysis.modules.fixities import Fixity

_Operand = TypeVar("_Operand")

_NEGATION = Fixity("infixl", 6)
_LOOSEST = Fixity("infix", -1)


class FixityClash(Exception):
    """Neighbouring operators of one precedence do not associate the same way."""


class Chain(NamedTuple, Generic[_Operand]):
    """`combine` and `negate` are told the position of their operator or operand."""

    operands: Sequence[_Operand]
    fixities: Sequence[Fixity]
    combine: Callable[[int, _Operand, _Operand], _Operand]
    negated: frozenset[int] = frozenset()
    negate: Callable[[int, _Operand], _Operand] = lambda _, operand: operand


def bracket(chain: Chain[_Operand]) -> _Operand:
    def read(position: int, outer: Fixity) -> tuple[_Operand, int]:
        result = chain.operands[position]
        if position in chain.negated:
            operand, after = extend(result, position, _NEGATION)
            result, position = chain.negate(position, operand), after
        return extend(result, position, outer)

    def extend(left: _Operand, position: int, outer: Fixity) -> tuple[_Operand, int]:
        while position < len(chain.fixities) and _binds_tighter(chain.fixities[position], outer):
            right, after = read(position + 1, chain.fixities[position])
            left, position = chain.combine(position, left, right), after
        return left, position

    return read(0, _LOOSEST)[0]


def _binds_tighter(right: Fixity, left: Fixity) -> bool:
    if right.precedence != left.precedence:
        return right.precedence > left.precedence
    if right.associativity != left.associativity or right.associativity == "infix":
        raise FixityClash
    return right.associativity == "infixr"
