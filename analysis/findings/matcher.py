"""Pattern matching in a symbolic run."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Pattern
from strictlens.analysis.findings.symbols import (
    COMPUTED,
    GIVEN,
    Bindings,
    Built,
    Outcomes,
    Path,
    Returned,
    Symbol,
    Thunk,
    field_of,
)
from strictlens.analysis.modules.members import Constructor, constructors
from strictlens.analysis.strictness.places import Place, places_in

# A scope of None means that the match failed.
Matches = list[tuple[Bindings | None, Path]]


class Matcher:
    def __init__(
        self, force: Callable[[Symbol, Path], Outcomes], spend: Callable[[Sequence[Symbol], Path], Path]
    ) -> None:
        self._force, self._spend = force, spend

    def match_all(
        self, patterns: list[Pattern], subjects: Sequence[Symbol], scope: Bindings, path: Path
    ) -> Matches:
        matches: Matches = [(scope, path)]
        for pattern, subject in zip(patterns, subjects, strict=True):
            matches = [
                one
                for bound, before in matches
                for one in (
                    [(None, before)] if bound is None else self.match(pattern, subject, bound, before)
                )
            ]
        return matches

    def match(self, pattern: Pattern, subject: Symbol, scope: Bindings, path: Path) -> Matches:
        match pattern:
            case core.Bind() | core.Wildcard():
                if isinstance(subject, Place):
                    path = path._replace(binders=(*path.binders, (subject, pattern)))
                if not isinstance(pattern, core.Bind):
                    return [(scope, path)]
                scope = {**scope, pattern.local: subject}
                return self.match(pattern.inner, subject, scope, path) if pattern.inner else [(scope, path)]
            case core.Typed():
                return self.match(pattern.inner, subject, scope, path)
            case core.Lazy():
                return [(scope | lazily(pattern.inner, subject), path)]
            case core.Bang():
                forced = self._force(subject, path)
                return [
                    one for _, after in forced for one in self.match(pattern.inner, subject, scope, after)
                ]
            case core.Deconstruct() if pattern.constructor.form == "newtype":
                return self.match(pattern.fields[0], subject, scope, path)
            case core.Deconstruct():
                forced = self._force(subject, path)
                return [
                    one for value, after in forced for one in self._take_apart(pattern, value, scope, after)
                ]
            case core.Equals(literal=core.Number(site=number)) if isinstance(subject, Place):
                path, key = self._spend([subject], path), (subject, number.text)
                equal, other = (path._replace(numbers={**path.numbers, key: one}) for one in (True, False))
                return [(scope, equal), (None, other)]
            case core.View():
                path = self._spend([Thunk(pattern.function, scope)], path)
        path = self._spend([subject], path)
        return [(scope | dict.fromkeys(core.pattern_locals(pattern), COMPUTED), path), (None, path)]

    def _take_apart(self, pattern: core.Deconstruct, value: Symbol, scope: Bindings, path: Path) -> Matches:
        constructor = pattern.constructor
        matches: Matches = []
        if isinstance(value, Returned):
            path = self._spend([value], path)
        if may_be(value, constructor, path):
            fields = [field_of(value, constructor, index) for index in range(constructor.arity)]
            matches += self.match_all(pattern.fields, fields, scope, shaped(value, constructor, path))
        others = [one for one in constructors(constructor.type) if one != constructor]
        if others := [one for one in others if may_be(value, one, path)]:
            matches.append((None, shaped(value, others[0], path) if len(others) == 1 else path))
        return matches


def may_be(value: Symbol, constructor: Constructor, path: Path) -> bool:
    if isinstance(value, Place):
        return path.shapes.get(value, constructor) == constructor
    return not isinstance(value, Built) or value.constructor == constructor


def shaped(value: Symbol, constructor: Constructor, path: Path) -> Path:
    if not isinstance(value, Place) or len(constructor.arities) == 1:
        return path
    return path._replace(shapes={**path.shapes, value: constructor})


def lazily(pattern: Pattern, subject: Symbol) -> Bindings:
    """The variables of a pattern that is matched only when one of them is needed."""
    site, whole = pattern.site, Local(pattern.site)

    def selection(local: Local) -> Thunk:
        clause = core.Clause(site, [pattern], core.Use(site, local))
        return Thunk(core.Case(site, core.Use(site, whole), [clause], falls=False), {whole: subject})

    scope: Bindings = {local: selection(local) for local in core.pattern_locals(pattern)}
    for inner, place in places_in(pattern, Place(0)) if isinstance(subject, Place) else ():
        if isinstance(inner, core.Bind):
            value = subject
            for step in place.steps:
                value = field_of(value, *step)
            if value is not GIVEN:
                scope[inner.local] = value
    return scope
