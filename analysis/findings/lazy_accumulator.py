"""The `lazy-accumulator` diagnostic."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Apply, Binding, Pattern, Site, Term
from strictlens.analysis.facts import Diagnostic, Edit, Fix, Note
from strictlens.analysis.facts.wording import listed, nth
from strictlens.analysis.findings.candidates import Candidates, fold_of
from strictlens.analysis.findings.chains import Chains, Link, chains
from strictlens.analysis.fixes import changes
from strictlens.analysis.strictness.outline import parameter_patterns
from strictlens.analysis.strictness.places import Place
from strictlens.analysis.strictness.questions import Questions, diverges
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.strictness.values import BOTTOM, placed
from strictlens.analysis.types.representation import split_function

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

_MOST_NOTES = 6


def leaks(document: Document, seen: Candidates) -> Iterator[Diagnostic]:
    """One for each parameter of each loop."""
    definition = seen.program.entity
    for found in chains(definition):
        if isinstance(found.loop, Binding) and diverges(document, definition, found.loop.local):
            continue  # its fault is a worse one
        if found.table_updates:
            from strictlens.analysis.findings.tables import lazy_table

            yield from filter(None, (lazy_table(document, definition, one) for one in found.table_updates))
        questions = Questions(document, seen.program)
        ordered = sorted(found.links, key=lambda link: link.place.order)
        for _, links in groupby(ordered, lambda link: link.place.position):
            yield _Leak(questions, found, list(links)).diagnostic()


class _Leak:
    def __init__(self, questions: Questions, found: Chains, links: list[Link]) -> None:
        self._questions, self._document = questions, questions.document
        self._found, self._links = found, links
        self._loop, self._whole = found.loop, Place(links[0].place.position)
        self._fold = fold_of(found.loop.function) if isinstance(found.loop, Apply) else None
        self._places = list(dict.fromkeys(link.place for link in links))
        self._fields = [place for place in self._places if place.steps]
        self._is_whole_lazy = any(self._whole in (link.place, *link.unforced_above) for link in links)

    def diagnostic(self) -> Diagnostic:
        is_hint = self._is_optimised_away(self._questions)
        return Diagnostic(
            "lazy-accumulator",
            "hint" if is_hint else "warning",
            self._document.span(self._site()),
            self._message(is_hint),
            self._questions.program.entity.name,
            self._notes(),
            tuple(self._fixes()),
        )

    def _is_strict(self, questions: Questions, place: Place) -> bool:
        if isinstance(self._loop, Binding):
            types = split_function(type_in(questions.program, self._loop.local))[0]
            count = max(len(types), len(parameter_patterns(self._loop)))
            return place.always_exists and questions.undefined(self._loop.local, place.undefined_among(count))
        fold = self._fold
        assert fold is not None
        arguments = placed(fold.step_arity, fold.accumulator, BOTTOM)
        return not (place.steps or fold.monadic) and questions.undefined(self._loop.arguments[0], arguments)

    def _is_optimised_away(self, questions: Questions) -> bool:
        return all(
            self._is_strict(questions, link.place)
            or any(
                self._is_strict(questions, heir) and _needs(questions, term, link)
                for heir, term in link.heirs
            )
            or not self._found.lost.isdisjoint(link.place.lineage)
            for link in self._links
        )

    def _binder(self, place: Place) -> Pattern | None:
        """The first variable of the user's that stands for the place."""
        for link in self._links:
            for own, pattern in link.binders:
                if own == place and isinstance(pattern, core.Bind) and self._is_written(pattern):
                    return pattern
        return None

    def _is_written(self, pattern: Pattern) -> bool:
        is_named = not isinstance(pattern, core.Bind) or bool(pattern.local.name)
        return is_named and pattern.site.chunk in self._document.module.starts

    def _site(self) -> Site:
        if isinstance(self._loop, Apply):
            return self._loop.function.site
        column = parameter_patterns(self._loop)[self._whole.position]
        named = [one for one in map(changes.lazy_binder, column) if isinstance(one, core.Bind)]
        return (named or column)[0].site

    def _name(self, place: Place) -> str:
        binder = self._binder(place)
        if isinstance(binder, core.Bind):
            return f"`{binder.local.name}`"
        if not place.steps:
            return "the accumulator" if isinstance(self._loop, Apply) else nth("argument", place.position)
        constructor, index = place.steps[-1]
        label = constructor.labels[index]
        return f"`{label}`" if label else f"{nth('field', index)} of {self._name(place.parent)}"

    def _names(self, places: list[Place]) -> str:
        names = list(dict.fromkeys(map(self._name, places)))
        owner = f" of {self._name(places[0].parent)}"
        if all(name.endswith(owner) for name in names):
            return listed([name.removesuffix(owner) for name in names]) + owner
        return listed(names)

    def _message(self, is_hint: bool) -> str:
        loop = self._loop.local.name if isinstance(self._loop, Binding) else self._loop.function.site.text
        them = "it" if len(self._places) == 1 else "them"
        start = f"`{loop.strip('`')}` piles up unevaluated computations in {self._names(self._places)}"
        if is_hint and self._found.lost:
            return f"{start}, unless an optimised build finds the loop strict in {them}."
        if is_hint and self._waits_for_container():
            return f"{start}: the step is strict, but GHC uses that only if the fold is fully applied."
        if is_hint:
            return f"{start}, but only in GHCi and unoptimised builds."
        if self._fields and not self._is_whole_lazy:
            return f"{start}: each round evaluates the outer constructor, but not the lazy fields under it."
        if not self._found.forced_elsewhere.isdisjoint(self._places):
            return f"{start}: some branches evaluate {them} before the next round, but not all."
        if self._is_optimised_away(self._questions.assuming()):
            return f"{start}: the loop is strict only at types such as Int, so it leaks unless specialised."
        return f"{start}: no round evaluates {them}, and the loop is not proved strict in {them}."

    def _waits_for_container(self) -> bool:
        fold = self._fold
        return (
            isinstance(self._loop, Apply) and fold is not None and len(self._loop.arguments) <= fold.container
        )

    def _notes(self) -> tuple[Note, ...]:
        notes = [
            Note(
                self._document.span(link.computation),
                f"This is passed on unevaluated, and holds the previous value of {self._name(link.place)}.",
            )
            for link in self._links
            if link.computation.chunk in self._document.module.starts
        ]
        return tuple(sorted(set(notes))[:_MOST_NOTES])

    def _fixes(self) -> Iterator[Fix]:
        outer = self._force_whole() if self._is_whole_lazy else ("", [])
        if outer is None:
            return
        action, edits = outer
        if not self._fields:
            yield changes.titled(action, edits, self._keeps_meaning())
            return
        # Matching the fields evaluates the whole, but a lazy fold has to run its step for that.
        before = outer if self._fold and not self._fold.monadic else ("", [])
        if (banged := self._bang_fields()) is not None:
            noun = "a bang" if len(self._fields) == 1 else "bangs"
            title = _both(before[0], f"add {noun} to {self._names(self._fields).replace('`', '')}")
            yield changes.titled(title, before[1] + banged, self._keeps_meaning())
        lazy = {one for link in self._links for one in (link.place, *link.unforced_above) if one.steps}
        declared = [changes.strict_field(self._document, *place.steps[-1]) for place in lazy]
        if None not in declared:
            types = listed(sorted({place.steps[-1][0].entity.name for place in lazy}))
            title = _both(action, f"make the accumulating fields of {types} strict")
            yield changes.titled(title, edits + [edit for own in declared for edit in own or ()], False)

    def _force_whole(self) -> tuple[str, list[Edit]] | None:
        if isinstance(self._loop, Apply) and self._fold and not self._fold.monadic:
            return changes.strict_fold(self._questions, self._loop)
        if isinstance(self._loop, Binding):
            column = parameter_patterns(self._loop)[self._whole.position]
            edits = changes.bang_column(self._document, column, self._whole.position)
        else:
            edits = [edit for link in self._links for edit in self._bang(link, self._whole) or ()]
        action = f"Add a bang to {self._name(self._whole).replace('`', '')}"
        return (action, edits) if edits else None

    def _bang(self, link: Link, place: Place) -> list[Edit] | None:
        written = [one for own, one in link.binders if own == place and self._is_written(one)]
        return next(filter(None, (changes.bang(self._document, one, place) for one in written)), None)

    def _bang_fields(self) -> list[Edit] | None:
        edits: list[Edit] = []
        unnamed: dict[tuple[Pattern, int], list[Place]] = {}
        for link in self._links:
            if banged := self._bang(link, link.place):
                edits += banged
                continue
            above = [(one, len(own.steps)) for own, one in link.binders if self._is_written(one)]
            above = [one for one in above if one[1] < len(link.place.steps) and isinstance(one[0], core.Bind)]
            if not above:
                return None
            unnamed.setdefault(max(above, key=lambda one: one[1]), []).append(link.place)
        for (pattern, depth), places in unnamed.items():
            if (opened := changes.opened(self._document, pattern, places, depth)) is None:
                return None
            edits += opened
        return edits

    def _keeps_meaning(self) -> bool:
        if isinstance(self._loop, Apply):
            is_plain = self._fold is not None and not self._fold.monadic and not self._fields
            return is_plain and changes.strict_fold_keeps_meaning(self._questions, self._loop)
        # A pattern elsewhere belongs to a function that others may call with other values.
        column = parameter_patterns(self._loop)[self._whole.position]
        own = {part for pattern in column for part in core.walk(pattern)}
        return all(one in own for link in self._links if link.place.steps for _, one in link.binders) and all(
            changes.bang_keeps_meaning(self._questions, self._loop, place) for place in self._places
        )


def _needs(questions: Questions, term: Term | None, link: Link) -> bool:
    """Whether the term evaluates the link's old value. Where that cannot be asked, it may."""
    known = {
        one.local: BOTTOM for own, one in link.binders if own == link.place and isinstance(one, core.Bind)
    }
    if term is None or not known or term not in core.walk(questions.program.definition.binding):
        return True
    return questions.undefined(term, (), known)


def _both(first: str, second: str) -> str:
    return f"{first}, and {second}" if first else second[0].upper() + second[1:]
