"""The claims about each function of a definition, with everything that is shown beside them."""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.core.terms import Site
from strictlens.analysis.facts import Argument, Claim, Function, Span, Status
from strictlens.analysis.facts.wording import shortfall
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.depth_first import OutOfSteps
from strictlens.analysis.strictness.claims import Subject, claim, strongest
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.outline import Outline, outlines
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.subjects import Assumed, subject_of
from strictlens.analysis.strictness.values import BOTTOM, TOP, Values
from strictlens.analysis.types.representation import Parameter
from strictlens.analysis.types.toplevel import why_skipped


class _Questions:
    """Asks about one function. A question that runs out of steps is answered "may return"."""

    def __init__(self, machine: Machine, budget: int, program: Program, outline: Outline) -> None:
        self._machine, self._budget, self._program, self._outline = machine, budget, program, outline
        self._subjects: dict[Assumed, Subject] = {}
        self.cut_short = False

    def _subject(self, assumed: Assumed) -> Subject:
        if assumed not in self._subjects:
            binding, arity = self._outline.binding, len(self._outline.arguments)
            self._subjects[assumed] = subject_of(self._machine, self._program, binding, arity, assumed)
        return self._subjects[assumed]

    def undefined(self, arguments: Values, assumed: Assumed = ()) -> bool:
        subject = self._subject(assumed)
        try:
            return self._machine.call(subject.symbol, subject.leading + arguments, self._budget) is BOTTOM
        except OutOfSteps:
            self.cut_short = True
            return False

    def claims(self, position: int) -> tuple[Claim, Claim | None, tuple[str, ...]]:
        def under(assumed: Assumed) -> Claim:
            return claim(
                self._subject(assumed), position, lambda arguments: self.undefined(arguments, assumed)
            )

        return argument_claims(under, self._outline.assumable)


def argument_claims(
    under: Callable[[Assumed], Claim], assumable: dict[Parameter, str]
) -> tuple[Claim, Claim | None, tuple[str, ...]]:
    """What is proved, what more is conditional, and on what."""
    proved, needed = under(()), tuple(assumable)
    conditional = under(needed) if needed else proved
    if strongest(proved, conditional) == proved:
        return proved, None, ()
    for parameter in needed:
        fewer = tuple(other for other in needed if other is not parameter)
        if fewer and under(fewer) == conditional:
            needed = fewer
    return proved, strongest(proved, conditional), tuple(assumable[one] for one in needed)


def parent_name(entity: Entity) -> str | None:
    return (
        f"{'instance' if entity.kind == 'method' else 'class'} {entity.owner.name}" if entity.owner else None
    )


def analyse_definition(
    machine: Machine, entity: Entity, budget: int, span: Callable[[Site], Span]
) -> list[Function]:
    """The definition itself, then its local functions."""
    machine.start_afresh()
    program, functions = program_of(entity), []
    for position, outline in enumerate(outlines(entity)):
        questions = _Questions(machine, budget, program, outline) if program else None
        arguments = []
        for i, (name, site, type, field_names) in enumerate(outline.arguments):
            claims = questions.claims(i) if questions else (Claim(), None, ())
            arguments.append(Argument(name, span(site) if site else None, type, *claims, field_names))
        all_strict = bool(arguments) and all(argument.proved.depth for argument in arguments)
        diverges = bool(questions and all_strict and questions.undefined((TOP,) * len(arguments)))
        status: Status
        if questions is None:
            status, reason = "skipped", why_skipped(entity)
        elif questions.cut_short:
            status, reason = "bounded", shortfall(budget)
        else:
            status, reason = "partial" if outline.gap else "exact", outline.gap
        local, parent = outline.binding.local, entity.name if position else parent_name(entity)
        functions.append(
            Function(
                local.name, parent, span(local.site), outline.type, status, reason, tuple(arguments), diverges
            )
        )
    return functions
