"""Makes and remembers the runs of one definition, within its budget."""

from __future__ import annotations

from functools import cache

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
    def __init__(self, program: Program, focus: Focus = None, judges: bool = False) -> None:
        scale = _FOR_MAIN if is_main(program) else 1
        sites = [focus.site] if focus and not isinstance(focus, Use) else program.definition.extent
        length, self.focus = sum(site.end - site.start for site in sites), focus
        self.program, self.code = program, Code(program.entity, _DEFINITIONS * scale)
        self.steps = _STEPS * scale + _STEPS_PER_CHARACTER * length
        self.spent = 0
        # Whether a chain need only be seen, and is judged by a later search.
        self.is_preview = focus is not None and not judges
        self.run = cache(self._run)
        self.chains = cache(self._chains)

    def _run(self, plan: Plan) -> Run:
        run = Run(self.code, plan, self.steps * max(plan.stored_rounds, plan.counted_rounds) // FEW)
        run.start(self.program, self.focus)
        self.spent += min(run.time, 2 * self.steps)
        if database := self.program.entity.database:
            database.work["runs"] += 1
        return run

    def _chains(self, plan: Plan) -> dict[Key, Chain]:
        return chains_of(self.run(plan))
