"""The ways to have one link of a chain evaluated. Each says whether it applies, and notes its change."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding, Pattern, Term
from strictlens.analysis.facts import Edit
from strictlens.analysis.facts.wording import listed
from strictlens.analysis.fixes import changes, twins
from strictlens.analysis.fixes.applications import strict_application
from strictlens.analysis.fixes.changes import Change
from strictlens.analysis.heap.leaks import Binder, Link, ThunkChain
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.outline import parameter_patterns
from strictlens.analysis.strictness.places import Place, places_in
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.questions import Questions
from strictlens.analysis.types.instances import instance
from strictlens.analysis.types.representation import constructor_of

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document


class Remedies:
    def __init__(self, document: Document, chain: ThunkChain) -> None:
        self._document, self._chain = document, chain
        self._changes: list[Change] = []
        # By the name of what gets the bang, and by the constructor whose fields become strict.
        self._bangs: dict[str, Change] = {}
        self._fields: dict[str, list[Edit]] = {}
        # By the variable that is to be followed by a pattern: the places below it.
        self._openings: dict[Pattern, list[Place]] = {}

    def changes(self) -> list[Change]:
        made = list(self._changes)
        if self._bangs:
            noun, bangs = "a bang" if len(self._bangs) == 1 else "bangs", self._bangs.values()
            edits = [edit for one in bangs for edit in one.edits]
            made.append(
                Change(
                    f"add {noun} to {listed([*self._bangs])}", edits, all(one.keeps_meaning for one in bangs)
                )
            )
        for variable, places in self._openings.items():
            edits = changes.opened(self._document, variable, places) or []
            made.append(Change(f"add bangs to the fields of {variable.site.text}", edits))
        if self._fields:
            edits = [edit for own in self._fields.values() for edit in own]
            made.append(
                Change(f"make the accumulating fields of {listed(sorted(self._fields))} strict", edits)
            )
        return made

    def primed(self, link: Link) -> bool:
        for name in (link.key[1], link.keeper):
            program = self._program_around(name) if isinstance(name, core.Global) else None
            change = program and isinstance(name, core.Global) and twins.primed(self._document, program, name)
            if program and change:
                parts = core.walk(program.definition.binding)
                call = next(
                    (one for one in parts if isinstance(one, core.Apply) and one.function is name), None
                )
                is_safe = bool(call and twins.primed_keeps_meaning(Questions(self._document, program), call))
                self._changes.append(change._replace(keeps_meaning=is_safe))
                return True
        return False

    def _program_around(self, term: Term) -> Program | None:
        if term.site.chunk not in self._document.module.starts:
            return None
        programs = filter(None, map(program_of, self._document.definitions(self._document.span(term.site))))
        return next(
            (one for one in programs if any(site.contains(term.site) for site in one.definition.extent)), None
        )

    def strict_module(self, link: Link) -> bool:
        used = [name.entity for name in (link.key[1], link.keeper) if isinstance(name, core.Global)]
        found = list(twins.strict_modules(self._document, used + _instance_type(link.program.entity)))
        self._changes += found
        return bool(found)

    def bang(self, link: Link) -> bool:
        field = link.fields[0] if link.fields else None
        place = Place(0).field(field.constructor, field.position) if field else Place(0)
        for binder in link.binders:
            pattern = changes.lazy_binder(binder.pattern)
            if isinstance(pattern, core.Bind) and (edits := changes.bang(self._document, pattern, place)):
                more, is_safe = self._in_parameters(binder)
                earlier = self._bangs.get(pattern.local.name, Change("", [], True))
                both = Change("", earlier.edits + edits + more, earlier.keeps_meaning and is_safe)
                self._bangs[pattern.local.name] = both
                return True
        return False

    def _in_parameters(self, binder: Binder) -> tuple[list[Edit], bool]:
        """A parameter gets its bang in each equation. Also, whether the function is proved strict there."""
        program = binder.program
        for part in program.parts.values():
            if isinstance(part.source, Binding) and part.source.site.chunk in self._document.module.starts:
                for position, column in enumerate(parameter_patterns(part.source)):
                    places = dict(pair for one in column for pair in places_in(one, Place(position)))
                    if place := places.get(binder.pattern):
                        more = [] if place.steps else changes.bang_column(self._document, column, position)
                        questions = Questions(self._document, program)
                        return more, changes.bang_keeps_meaning(questions, part.source, place)
        return [], False

    def opening(self, link: Link) -> bool:
        """`acc@(!_, !_)`, where no pattern names the field."""
        for depth, field in enumerate(link.fields, 1):
            place = Place(0, tuple((one.constructor, one.position) for one in reversed(link.fields[:depth])))
            for binder in field.binders:
                places = [*self._openings.get(binder.pattern, ()), place]
                if changes.opened(self._document, binder.pattern, places):
                    self._openings[binder.pattern] = places
                    return True
        return False

    def strict_store(self, link: Link) -> bool:
        """`$!` where the thunk is given to the function that stores it."""
        return bool(link.call and link.call.function is link.keeper) and self.strict_application(link)

    def strict_application(self, link: Link) -> bool:
        change = link.call and strict_application(self._document, link.call)
        self._changes += [change] if change else []
        return bool(change)

    def strict_field(self, link: Link) -> bool:
        field = link.fields[0] if link.fields else None
        edits = field and changes.strict_field(self._document, field.constructor, field.position)
        if field and edits:
            self._fields.setdefault(field.constructor.entity.name, []).extend(edits)
        return bool(edits)


def _instance_type(method: Entity) -> list[Entity]:
    owner = instance(method.parent) if method.kind == "method" else None
    found = constructor_of(owner.types[-1]) if owner else None
    return [found] if found else []
