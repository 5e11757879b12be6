"""What it is to run a result: to unwrap it, give it any arguments, and perform it."""

from __future__ import annotations

from typing import NamedTuple

from strictlens.analysis.modules.library import base_value
from strictlens.analysis.strictness.claims import IO, representation
from strictlens.analysis.strictness.runs import Caller
from strictlens.analysis.strictness.values import TOP, Value
from strictlens.analysis.types.representation import FOREIGN, Applied, Forall, Type, shallow, split_function

_OUTCOME = base_value("outcome")
_MOST_LAYERS = 12  # a newtype may wrap a function that returns the newtype


class Running(NamedTuple):
    """How a value of some type is run."""

    # Those of the functions that it wraps, such as an environment and a state.
    arguments: int
    # Whether an action of IO, ST or STM then comes out.
    performs: bool

    def outcome(self, machine: Caller, value: Value) -> Value:
        """Undefined if no run of the value returns."""
        for _ in range(self.arguments):
            value = machine.apply(value, (TOP,))
        return machine.value((_OUTCOME, (value,))) if self.performs else value


def way_to_run(type: Type) -> Running | None:
    """None for a type whose values cannot be run."""
    type = shallow(type)
    whole = _unwrapped(type)
    if whole and isinstance(type, Applied) and type.arguments and _unwrapped(type.arguments[-1]):
        # The function in `Reader r (a -> b)` is the action's own result, and no part of the run.
        return _unwrapped(Applied(type.head, (*type.arguments[:-1], FOREIGN))) or whole
    return whole


def _unwrapped(type: Type) -> Running | None:
    count = 0
    for _ in range(_MOST_LAYERS):
        parameters, type = split_function(_bare(type))
        if not parameters:
            break
        count += len(parameters)
    performs = isinstance(type, Applied) and type.head is IO
    return Running(count, performs) if count or performs else None


def _bare(type: Type) -> Type:
    """A parser that passes continuations is polymorphic in their result. That does not show at run time."""
    type = representation(type)
    return representation(type.body) if isinstance(type, Forall) and not type.constraints else type
