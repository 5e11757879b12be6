"""One run of a definition, or of a part of it, for an unknown caller."""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Term
from strictlens.analysis.heap.compiler import compiler_of, link, linked_value
from strictlens.analysis.heap.evaluator import Evaluator, given_value
from strictlens.analysis.heap.forcing import Failed, Stopped
from strictlens.analysis.heap.objects import Closure, Frame, Scope
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.types.representation import split_function


class Run(Evaluator):
    has_failed = is_cut_short = False
    # When it ended. What is evaluated later, to look at it, is no part of the run.
    end = 0

    def start(self, program: Program, focus: Term | None) -> None:
        try:
            if focus:
                frame = self._surroundings(program, focus)
                part = self.suspend(compiler_of(program.entity).compiled(focus), frame)
                self.skips_elements = isinstance(focus, core.Use)
                self.use_fully(part, frame)
            else:
                name = core.Global(program.definition.binding.local.site, program.entity)
                given = self.code.usual_dictionaries if self.plan.is_specialised else ()
                frame = self.new_frame(Scope(program, {}))
                self.use_fully(linked_value(self, link(self, program.entity, given), name, frame), frame)
        except Stopped as stop:
            self.has_failed = isinstance(stop, Failed)
        self.end, self.is_cut_short = self.time, self.time > self.deadline

    def _surroundings(self, program: Program, focus: Term) -> Frame:
        """Local functions are what they are, and any other variable is unknown."""
        frame, compiler = self.new_frame(self.code.usual_scope), compiler_of(program.entity)
        for local in core.reached_locals(focus):
            binding = local.binding
            if not isinstance(binding, core.Binding):
                frame.variables[local] = given_value(local)
            elif function := compiler.named_function(binding):
                frame.variables[local] = Closure(function, frame)
            elif local is core.referent(focus) or split_function(type_in(program, local))[0]:
                frame.variables[local] = self.suspend(compiler.compiled(binding.body), frame)
            else:
                frame.variables[local] = given_value(local)
        return frame
