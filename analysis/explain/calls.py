"""The claims about one argument of any term that can be called: a name at a use, or a lambda."""

from __future__ import annotations

from collections.abc import Sequence

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Term
from strictlens.analysis.facts import Argument, Claim, RunClaim, Written
from strictlens.analysis.strictness.claims import Subject, claim, product_of, strongest
from strictlens.analysis.strictness.functions import argument_claims
from strictlens.analysis.strictness.outline import outlines
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.questions import Questions
from strictlens.analysis.strictness.running import Running, way_to_run
from strictlens.analysis.strictness.subjects import Assumed, type_in
from strictlens.analysis.strictness.values import TOP, Values
from strictlens.analysis.strictness.written import strict_fields
from strictlens.analysis.types.representation import FOREIGN, Type, split_function


def argument_of(questions: Questions, callee: Term, written: Sequence[Term], position: int) -> Argument:
    """The claims hold of the calls whose other arguments are as `written`."""
    program = questions.program
    count = max(len(_parameters(program, callee, ())), len(written))

    def parameters(assumed: Assumed) -> tuple[Type, ...]:
        return (*_parameters(program, callee, assumed), *[FOREIGN] * count)[:count]

    def under(assumed: Assumed, running: Running | None = None) -> Claim:
        asking = questions.assuming(assumed)
        given = [TOP if i == position else asking.value(one) for i, one in enumerate(written)]
        others: Values = (*given, *[TOP] * (count - len(given)))
        if asking.undefined(callee, others, None, running):
            others = (TOP,) * count
        # Of an action that never returns, every claim would hold.
        if running and asking.undefined(callee, others, None, running):
            return Claim()

        def undefined(arguments: Values) -> bool:
            placed = (*others[:position], arguments[position], *others[position + 1 :])
            return asking.undefined(callee, placed, None, running)

        return claim(Subject(program.entity, (), parameters(assumed), FOREIGN), position, undefined)

    assumable = {
        one: shown for outline in outlines(program.entity) for one, shown in outline.assumable.items()
    }
    proved, conditional, assumes = argument_claims(under, assumable)
    when_run = None
    if running := running_after(program, callee):
        run = RunClaim(
            *argument_claims(lambda assumed: strongest(proved, under(assumed, running)), assumable)
        )
        when_run = run if run.proved != proved or run.conditional not in (None, conditional) else None
    constructor = product_of(parameters(())[position])
    argument = Argument(
        None, None, "", proved, conditional, assumes, constructor.labels if constructor else ()
    )
    return argument._replace(when_run=when_run, written=Written(strict_fields=strict_fields(constructor)))


def arity(program: Program, callee: Term) -> int:
    return len(_parameters(program, callee, ()))


def running_after(program: Program, callee: Term) -> Running | None:
    """How to run what the callee gives once it has all its arguments."""
    return way_to_run(_result(program, callee))


def _parameters(program: Program, callee: Term, assumed: Assumed) -> list[Type]:
    if not isinstance(callee, core.Lambda):
        return split_function(type_in(program, callee, assumed))[0]
    named = (
        next((one.local for one in column if isinstance(one, core.Bind)), None) for column in callee.columns
    )
    return [type_in(program, local, assumed) if local else FOREIGN for local in named]


def _result(program: Program, callee: Term) -> Type:
    if not isinstance(callee, core.Lambda):
        return split_function(type_in(program, callee))[1]
    # Only names have their types recorded, so it is read off the call that a branch ends in.
    last: core.Node = callee.clauses[0].body
    while isinstance(last, core.Let | core.If | core.Case | core.Branches | core.Clause):
        last = core.children(last)[-1]
    name, given = (last.function, last.arguments) if isinstance(last, core.Apply) else (last, [])
    if not isinstance(name, core.Global | core.Use):
        return FOREIGN
    parameters, result = split_function(type_in(program, name))
    return result if len(parameters) == len(given) else FOREIGN
