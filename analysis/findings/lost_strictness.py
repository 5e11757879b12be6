"""The `lost-strictness` diagnostic: holds a function to the comment that pins its strictness."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding, Pattern
from strictlens.analysis.explain.parameters import PARTS, PROBES
from strictlens.analysis.explain.tracing import trace
from strictlens.analysis.facts import Diagnostic, Fix, Note
from strictlens.analysis.facts.wording import counted, nth
from strictlens.analysis.findings.directives import Directive, Pin, attached
from strictlens.analysis.fixes.offers import bang_fix
from strictlens.analysis.strictness.claims import is_list
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.outline import parameter_patterns
from strictlens.analysis.strictness.places import Place, places_in
from strictlens.analysis.strictness.questions import Questions
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.strictness.values import Values
from strictlens.analysis.types.representation import split_function
from strictlens.analysis.types.toplevel import type_error

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document


def lost_pins(document: Document, definition: Definition) -> Iterator[Diagnostic]:
    own = attached(document.module).get(definition, [])
    # Half-typed code has an error already.
    if not own or document.is_broken(definition) or type_error(definition):
        return
    for directive, target in own:
        for pin in directive.pins:
            if target.binding and (lost := _check(document, definition, target.binding, directive, pin)):
                yield lost


def _check(
    document: Document, definition: Definition, binding: Binding, directive: Directive, pin: Pin
) -> Diagnostic | None:
    name, span = binding.local.name, document.span(binding.local.site)
    functions, program = document.functions(definition), program_of(definition)
    function = next((one for one in functions if one.span == span), None)
    count = len(function.arguments) if function else 0

    def lost(message: str, notes: tuple[Note, ...] = (), fixes: tuple[Fix, ...] = ()) -> Diagnostic:
        pinned = Note(directive.span, "The strictness is pinned here.")
        return Diagnostic("lost-strictness", "error", span, message, definition.name, (*notes, pinned), fixes)

    if program is None:
        return lost(f"The pin of `{name}` cannot be checked: {functions[0].reason}.")
    variable = _variable(binding, pin.name)
    if pin.name.isdecimal():
        if int(pin.name) > count:
            return lost(
                f"`{name}` is pinned strict in argument {pin.name}, but takes {counted(count, 'argument')}."
            )
        place, shown = Place(int(pin.name) - 1), nth("argument", int(pin.name) - 1)
    elif variable:
        place, shown = variable[2], f"`{pin.name}`"
    else:
        return lost(f"`{name}` is pinned strict in `{pin.name}`, but has no parameter of that name.")
    types = split_function(type_in(program, binding.local))[0][place.position :]
    if pin.depth != "whnf" and not (types and is_list(place.type_within(types[0]))):
        return lost(f"`{name}` is pinned strict in {PARTS[pin.depth]}{shown}, but that is not a list.")
    questions = Questions(document, program)
    arguments = place.undefined_among(count, PROBES[pin.depth])
    running = questions.running(binding) if pin.when_run else None
    if questions.undefined(binding.local, arguments, running=running):
        return None
    pinned = f"{PARTS[pin.depth]}{shown}{' when run' * pin.when_run}"
    message = f"`{name}` is pinned strict in {pinned}, but that is not proved"
    in_io = questions.assuming_monads(binding)
    if questions.assuming().undefined(binding.local, arguments, running=running):
        message += ": it holds only at types such as Int"
    elif pin.when_run and in_io.undefined(binding.local, arguments, running=in_io.running(binding)):
        message += ": it holds only in monads such as IO"
    elif not pin.when_run and _holds_when_run(questions, binding, arguments):
        message += ": it holds only when its result is run"
    elif function and function.reason:
        message += f": {function.reason}"
    fix = bang_fix(questions, binding, *variable) if variable and pin.depth == "whnf" else None
    notes = trace(questions, binding.body, arguments, f"{PARTS[pin.depth]}{shown}", running).escapes
    return lost(f"{message}.", notes, (fix,) if fix else ())


def _holds_when_run(questions: Questions, binding: Binding, arguments: Values) -> bool:
    running = questions.running(binding)
    return bool(running) and questions.undefined(binding.local, arguments, running=running)


def _variable(binding: Binding, name: str) -> tuple[list[Pattern], core.Bind, Place] | None:
    for position, column in enumerate(parameter_patterns(binding)):
        for pattern in column:
            for inner, place in places_in(pattern, Place(position)):
                if isinstance(inner, core.Bind) and inner.local.name == name:
                    return column, inner, place
    return None
