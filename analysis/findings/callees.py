"""Which functions a symbolic run looks into. The others may evaluate all that they are given."""

from __future__ import annotations

from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Binding, Global, Term, Use
from strictlens.analysis.findings.candidates import CONTROL
from strictlens.analysis.modules.members import class_of
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.types.representation import Evidence, InstanceUse

_MOST_CHARACTERS = 1_500

# Most of the library is summaries, which say what is evaluated but not what is held on to.
_EXACT = CONTROL - {"seq", "deepseq"} | {"fst", "snd", "swap", "<$!>"}
_EXACT_METHODS = frozenset(["fmap", "first", "second", "bimap", "***", "&&&", "<>", ">>="])
_EXACT_INSTANCES = (",", "Maybe", "Either", "->")


class Callees:
    def __init__(self, program: Program) -> None:
        # Those whose terms have been met, and which know the dictionaries that they pass.
        self._programs = {program: None}

    def body(self, name: Use | Global, small: bool) -> Term | None:
        if isinstance(name, Use):
            return name.local.binding.body if isinstance(name.local.binding, Binding) else None
        entity = self._meant(name)
        definition = lowered(entity) if entity else None
        if entity is None or definition is None:
            return None
        if small and sum(site.end - site.start for site in definition.extent) > _MOST_CHARACTERS:
            return None
        if program := program_of(entity):
            self._programs[program] = None
        return definition.binding.body

    def is_unknown(self, name: Use | Global) -> bool:
        """Whether it is a method of an instance that we cannot see."""
        return isinstance(name, Global) and bool(class_of(name.entity)) and self._passed(name)[:1] == [None]

    def _passed(self, name: Global) -> list[Evidence | None]:
        return next(filter(None, (program.passed(name) for program in self._programs)), [])

    def _meant(self, name: Global) -> Entity | None:
        entity = name.entity
        method = "fmap" if entity.name == "<$>" and entity.in_library else class_of(entity) and entity.name
        if not method:
            return entity if not entity.in_library or entity.name in _EXACT else None
        passed = self._passed(name) or [None]
        if not isinstance(passed[0], InstanceUse):
            return None
        instance = passed[0].instance
        if not instance.in_library:
            return instance.child("method", method)
        is_exact = method in _EXACT_METHODS and any(type in instance.name for type in _EXACT_INSTANCES)
        return instance.child("method", method) if is_exact else None
