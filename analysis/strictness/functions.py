"""The claims about each function of a definition, with everything that is shown beside them."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from strictlens.analysis.core.terms import Site
from strictlens.analysis.facts import Argument, Claim, Function, RunClaim, Span, Status
from strictlens.analysis.facts.wording import shortfall
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.solvers.depth_first import OutOfSteps
from strictlens.analysis.strictness.claims import Subject, claim, strongest
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.outline import Outline, outlines
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.running import Running
from strictlens.analysis.strictness.subjects import Assumed, assumable_monads, running_of, subject_of, type_in
from strictlens.analysis.strictness.values import BOTTOM, TOP, Value, Values
from strictlens.analysis.types.render import Renderer
from strictlens.analysis.types.representation import Parameter
from strictlens.analysis.types.toplevel import why_skipped

# Each field is another walk through all that the action may do.
_MOST_FIELDS_WHEN_RUN = 6

_AFTER_A_SHORTFALL = 10


class _Questions:
    """Asks about one function. A question that runs out of steps is answered "may return"."""

    def __init__(self, machine: Machine, budget: int, program: Program, outline: Outline) -> None:
        self._machine, self._budget, self._program, self._outline = machine, budget, program, outline
        self._subjects: dict[Assumed, Subject] = {}
        self._runnings: dict[Assumed, Running | None] = {}
        self.cut_short = False

    def _subject(self, assumed: Assumed) -> Subject:
        if assumed not in self._subjects:
            binding, arity = self._outline.binding, len(self._outline.arguments)
            self._subjects[assumed] = subject_of(self._machine, self._program, binding, arity, assumed)
        return self._subjects[assumed]

    def undefined(self, arguments: Values, assumed: Assumed = (), running: Running | None = None) -> bool:
        return self._answer(arguments, assumed, running) is BOTTOM

    def _answer(self, arguments: Values, assumed: Assumed, running: Running | None) -> Value | None:
        subject = self._subject(assumed)
        try:
            return self._machine.call(subject.symbol, subject.leading + arguments, self._budget, running)
        except OutOfSteps:
            # Its other questions mostly meet the same recursion, so only quick answers are still sought.
            self._budget = self._budget if self.cut_short else max(self._budget // _AFTER_A_SHORTFALL, 1)
            self.cut_short = True
            return None

    def claims(self, position: int) -> tuple[Claim, Claim | None, tuple[str, ...]]:
        def under(assumed: Assumed) -> Claim:
            return claim(
                self._subject(assumed), position, lambda arguments: self.undefined(arguments, assumed)
            )

        return argument_claims(under, self._outline.assumable)

    def when_run(self, position: int, called: Claim, called_if: Claim | None) -> RunClaim | None:
        """None unless a run evaluates more than the call, whose claims are given."""
        if not self._running(()) and not self._monads:
            return None
        proved = self._run_claim(position, (), called)
        conditional, needed = proved, [[one] for one in self._outline.assumable] + self._monads
        if needed:
            conditional = self._run_claim(position, _together(needed), proved)
        if proved == called and strongest(conditional, called_if or called) == (called_if or called):
            return None
        if conditional == proved:
            return RunClaim(proved)
        for group in list(needed):
            fewer = [other for other in needed if other is not group]
            if fewer and self._run_claim(position, _together(fewer), proved) == conditional:
                needed = fewer
        return RunClaim(proved, conditional, tuple(map(self._shown, _together(needed))))

    @cached_property
    def _monads(self) -> list[list[Parameter]]:
        return assumable_monads(self._program, self._program.part(self._outline.binding.local))

    def _shown(self, one: Parameter) -> str:
        names = Renderer(type_in(self._program, self._outline.binding.local))
        return self._outline.assumable.get(one) or names.constraint(one.cls, *one.types)

    def _running(self, assumed: Assumed) -> Running | None:
        if assumed not in self._runnings:
            self._runnings[assumed] = running_of(self._program, self._outline.binding, assumed)
        return self._runnings[assumed]

    def _run_claim(self, position: int, assumed: Assumed, known: Claim) -> Claim:
        """It includes what is known already."""
        running = self._running(assumed)
        if running is None:
            return known
        has_few_fields = len(self._outline.arguments[position].field_names) <= _MOST_FIELDS_WHEN_RUN

        def never_returns(given: Values) -> bool:
            return (has_few_fields or given[position] is BOTTOM) and self.undefined(given, assumed, running)

        found = claim(self._subject(assumed), position, never_returns)
        found, anything = strongest(known, found), (TOP,) * len(self._outline.arguments)
        # Of an action that never returns, such as a server's loop, every claim would hold.
        return (
            known if found == known or self._answer(anything, assumed, running) in (BOTTOM, None) else found
        )


def _together(groups: list[list[Parameter]]) -> Assumed:
    return tuple(one for group in groups for one in group)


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
            when_run = questions.when_run(i, *claims[:2]) if questions else None
            arguments.append(
                Argument(name, span(site) if site else None, type, *claims, field_names, when_run)
            )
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
