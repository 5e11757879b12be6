"""A shortcut through the model of IO and ST: their statements run in the frame of the function around them.

It gives what `bindIO` and `thenIO` in the library give, without a closure and three calls for each statement.
"""

from __future__ import annotations

from strictlens.analysis.modules.library import BASE
from strictlens.analysis.strictness.runs import Frame, Run
from strictlens.analysis.strictness.values import BOTTOM, TOP, Data, Value, data
from strictlens.analysis.types.representation import Evidence, InstanceUse

_INSTANCES = {BASE.entity("instance", f"Monad {name}") for name in ("IO", "ST", "STM")}
_NEVER_RETURNS = data(((BOTTOM,),))


def is_primitive_monad(evidence: Evidence | None) -> bool:
    return isinstance(evidence, InstanceUse) and evidence.instance in _INSTANCES


def sequenced(first: Run, slot: int, rest: Run) -> Run:
    """`rest` finds the result of `first` in the slot."""

    def run(frame: Frame) -> Value:
        outcome = _unboxed(first(frame))
        if outcome is BOTTOM:
            return _NEVER_RETURNS
        frame[slot] = _unboxed(outcome)
        action = rest(frame)
        return _NEVER_RETURNS if action is BOTTOM else action

    return run


def _unboxed(box: Value) -> Value:
    if isinstance(box, Data):
        match box.alternatives:
            case [[content]]:
                return content
    return BOTTOM if box is BOTTOM else TOP
