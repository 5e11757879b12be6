"""Claims about the depth to which a tree, or a type such as Maybe, is evaluated."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from strictlens.analysis.facts import Function, Shape
from strictlens.analysis.solvers.depth_first import OutOfSteps
from strictlens.analysis.strictness.claims import Subject
from strictlens.analysis.strictness.data_types import regular_type
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.outline import Outline, outlines
from strictlens.analysis.strictness.regular import Regular
from strictlens.analysis.strictness.subjects import subject_of, type_in
from strictlens.analysis.strictness.unfolding import narrowed
from strictlens.analysis.strictness.values import BOTTOM, Partial, Value, placed, undefined_within
from strictlens.analysis.types.representation import split_function

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document

# A shape is proved in few steps or not at all: on a nested type, such as a finger tree, no call repeats.
_BUDGET_PARTS = 10


def with_shapes(document: Document, definition: Definition, functions: list[Function]) -> list[Function]:
    """`functions` are those of the definition. Only an argument that is evaluated is asked about."""
    program = program_of(definition)
    if program is None:
        return functions
    machine, budget = document.workspace.machine(), max(document.workspace.budget // _BUDGET_PARTS, 1)

    def deepened(function: Function, outline: Outline) -> Function:
        if function.diverges or not any(one.proved.depth == "whnf" for one in function.arguments):
            return function
        arguments = list(function.arguments)
        for position, parameter in enumerate(split_function(type_in(program, outline.binding.local))[0]):
            type = regular_type(parameter) if arguments[position].proved.depth == "whnf" else None
            if type:
                subject = subject_of(machine, program, outline.binding, len(arguments))
                chosen = machine.deepened if "spine" in type.shapes else machine
                chosen.start_afresh()
                shape = shape_claim(type, partial(_undefined, chosen, budget, subject, position))
                arguments[position] = arguments[position]._replace(shape=shape)
        return function._replace(arguments=tuple(arguments))

    return list(map(deepened, functions, outlines(definition)))


def shape_claim(type: Regular, undefined: Callable[[Value], bool]) -> Shape | None:
    """Of an argument that is evaluated. `undefined` tells whether the call is, with that value there."""
    found = None
    for shape in type.shapes:
        flawed = undefined_within(type, shape)
        # One case at a time: most functions return on the first.
        if isinstance(flawed, Partial) and not all(map(undefined, narrowed(flawed))):
            break
        found = shape
    return found


def _undefined(machine: Machine, budget: int, subject: Subject, position: int, value: Value) -> bool:
    arguments = subject.leading + placed(len(subject.parameters), position, value)
    try:
        return machine.call(subject.symbol, arguments, budget) is BOTTOM
    except OutOfSteps:
        return False
