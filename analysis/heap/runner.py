"""Makes and remembers the runs of one definition, within its budget."""

from __future__ import annotations

from strictlens.analysis.core.terms import Use
from strictlens.analysis.heap.chains import Chain, chains_of
from strictlens.analysis.heap.choices import FEW, Plan
from strictlens.analysis.heap.code import Code
from strictlens.analysis.heap.objects import Key
from strictlens.analysis.heap.run import Run
from strictlens.analysis.heap.suspects import Focus, is_main
from strictlens.analysis.strictness.program import Program

# The steps of one run grow with the definition's text, so that a long function is followed to its end.
_STEPS, _STEPS_PER_CHARACTER = 1_500, 1
_DEFINITIONS = 12
# A whole program is worth more: only there is it known what the input is, and who uses a result.
_FOR_MAIN = 6


class Runner:
    def __init__(self, program: Program, focus: Focus = None) -> None:
        scale = _FOR_MAIN if is_main(program) else 1
        sites = [focus.site] if focus and not isinstance(focus, Use) else program.definition.extent
        length, self.focus = sum(site.end - site.start for site in sites), focus
        self.program, self.code = program, Code(program, _DEFINITIONS * scale)
        self.steps = _STEPS * scale + _STEPS_PER_CHARACTER * length
        self.spent = 0
        # Whether a chain need only be seen, and is judged by a later search.
        self.is_preview = focus is not None
        self._runs: dict[Plan, Run] = {}
        self._chains: dict[Plan, dict[Key, Chain]] = {}

    def __enter__(self) -> Runner:
        return self

    def __exit__(self, *_: object) -> None:
        for run in self._runs.values():
            run.release()

    def run(self, plan: Plan) -> Run:
        if plan not in self._runs:
            run = Run(self.code, plan, self.steps * max(plan.stored_rounds, plan.counted_rounds) // FEW)
            self._runs[plan] = run
            run.start(self.program, self.focus)
            self.spent += min(run.time, 2 * self.steps)
            if database := self.program.entity.database:
                database.work["runs"] += 1
        return self._runs[plan]

    def chains(self, plan: Plan) -> dict[Key, Chain]:
        if plan not in self._chains:
            self._chains[plan] = chains_of(self.run(plan))
        return self._chains[plan]
