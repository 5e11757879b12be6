"""Runs one round of a loop lazily, on symbols, along every way through it.

It answers what the abstract machine cannot: whether a parameter is evaluated *before* the next
round starts. It errs towards "evaluated", so that a chain of thunks that it finds is really there.
An action counts as run when it is evaluated.
"""

from __future__ import annotations

from collections.abc import Sequence

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Pattern, Term
from strictlens.analysis.findings.callees import Callees
from strictlens.analysis.findings.places import Place, places_in
from strictlens.analysis.findings.survey import Circle
from strictlens.analysis.findings.symbols import (
    COMPUTED,
    FELL,
    GIVEN,
    LOOP,
    Again,
    Built,
    Called,
    Path,
    Returned,
    Scope,
    Symbol,
    Thunk,
    field_of,
    held_by,
    merged,
    place_named,
)
from strictlens.analysis.modules.members import CONS, Constructor, base_constructor, constructors
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.program import Program

_MOST_STEPS = 4_000
_MOST_OUTCOMES = 6
_MOST_NESTED_CALLS = 8

Symbols = tuple[Symbol, ...]
Outcomes = list[tuple[Symbol, Path]]
# A scope of None means that the match failed.
Matches = list[tuple[Scope | None, Path]]


class TooLong(Exception):
    """There are too many ways through the round, so nothing is reported."""


class Rehearsal:
    """`head` is the loop, which takes `arity` arguments. A fold has none."""

    def __init__(
        self,
        program: Program,
        head: Local | Entity | None = None,
        arity: int = 0,
        circle: Circle = frozenset(),
    ) -> None:
        self._callees, self._head, self._arity, self._circle = Callees(program), head, arity, circle
        self._steps = 0
        self._active: list[Local | Entity] = []

    def held(self, symbol: Symbol) -> frozenset[Place]:
        return held_by(symbol, self._circle)

    def spend(self, symbols: Sequence[Symbol], path: Path) -> Path:
        for symbol in symbols:
            path = path.spending(self.held(symbol))
        return path

    def delay(self, term: Term, scope: Scope) -> Symbol:
        match term:
            case core.Use() if term.local in scope and term.local is not self._head:
                return scope[term.local]
            case core.Use() if term.local.binding is None:
                return GIVEN
            case core.Annotated():
                return self.delay(term.inner, scope)
            case core.Construct() if not term.constructor.arity:
                return Built(term.constructor, ())
            case core.Apply(function=core.Construct(constructor=constructor)):
                if len(term.arguments) == constructor.arity and True not in constructor.strict:
                    return _built(constructor, tuple([self.delay(one, scope) for one in term.arguments]))
        return place_named(term, scope) or Thunk(term, scope)

    def force(self, symbol: Symbol, path: Path, tail: bool = False) -> Outcomes:
        """In `tail` position, the value is that of the whole round."""
        if isinstance(symbol, Place):
            return [(symbol, path.forcing(symbol))]
        if not isinstance(symbol, Thunk) or symbol in path.values:
            return [(path.resolved(symbol), path)]
        path = path._replace(values={**path.values, symbol: COMPUTED})
        if not self.held(symbol) and not isinstance(symbol.term, core.Global):
            return [(COMPUTED, path)]
        outcomes = self.run(symbol.term, symbol.scope, symbol.arguments, path, tail)
        if not tail and len(outcomes) > _MOST_OUTCOMES:
            return [(COMPUTED, merged(path, [after for _, after in outcomes]))]
        return [(value, after._replace(values={**after.values, symbol: value})) for value, after in outcomes]

    def apply(self, function: Symbol, arguments: Symbols, path: Path, tail: bool = False) -> Outcomes:
        if not arguments:
            return self.force(function, path, tail)
        if isinstance(function, Thunk):
            return self.run(function.term, function.scope, function.arguments + arguments, path, tail)
        return [(COMPUTED, self.spend([function, *arguments], path))]

    def run(self, term: Term, scope: Scope, arguments: Symbols, path: Path, tail: bool) -> Outcomes:
        """Evaluates a term that is applied to some arguments. A way that ends in an error gives nothing."""
        self._steps += 1
        if self._steps > _MOST_STEPS:
            raise TooLong
        match term:
            case core.Apply():
                if place := place_named(term, scope):
                    return self.apply(place, arguments, path)
                given = tuple([self.delay(one, scope) for one in term.arguments])
                return self.run(term.function, scope, given + arguments, path, tail)
            case core.Use() | core.Global():
                return self._call(term, scope, arguments, path, tail)
            case core.Lambda() if len(arguments) >= term.arity:
                subjects, rest = arguments[: term.arity], arguments[term.arity :]
                return _completed(self._clauses(term.clauses, subjects, scope, rest, path, tail))
            case core.Construct() if len(arguments) == term.constructor.arity:
                return self._construct(term.constructor, arguments, path, tail)
            case core.Lambda() | core.Construct():
                return [(Thunk(term, scope, arguments), path)]
            case core.Case():
                subjects = (self.delay(term.subject, scope),)
                outcomes = self._clauses(term.clauses, subjects, scope, arguments, path, tail)
                return outcomes if term.falls else _completed(outcomes)
            case core.If():
                return self._choose(term, scope, arguments, path, tail)
            case core.Branches():
                outcomes = [(FELL, path)]
                for option in term.options:
                    fallen, outcomes = [p for value, p in outcomes if value is FELL], _completed(outcomes)
                    for before in fallen:
                        outcomes += self.run(option, scope, arguments, before, tail)
                return outcomes if term.falls else _completed(outcomes)
            case core.Let():
                scope, paths = self._bind(term, scope, path)
                return [one for after in paths for one in self.run(term.body, scope, arguments, after, tail)]
            case core.Annotated() | core.Instantiated():
                return self.run(term.inner, scope, arguments, path, tail)
            case core.ListOf(items=[_, *_]):
                return [(Built(CONS, (Thunk(term, scope), GIVEN)), path)]
            case core.Unknown():
                lost = self.held(Thunk(term, scope, arguments))
                return [(COMPUTED, path.spending(lost)._replace(lost=path.lost | lost))]
        return [] if isinstance(term, core.Failure) else [(COMPUTED, path)]

    def _call(
        self, name: core.Use | core.Global, scope: Scope, arguments: Symbols, path: Path, tail: bool
    ) -> Outcomes:
        callee = name.local if isinstance(name, core.Use) else name.entity
        if callee is self._head:
            if tail and len(arguments) >= self._arity:
                return [(Again(arguments[: self._arity], name.site), path)]
            return [(COMPUTED, self.spend([LOOP, *arguments], path))]
        if isinstance(name, core.Global) and name.entity.in_library:
            if (outcomes := self._primitive(name.entity.name, arguments, path, tail)) is not None:
                return outcomes
        elif callee in self._active and tail:
            return []  # another loop, whose other ways out are followed already
        function = scope.get(name.local) if isinstance(name, core.Use) else None
        if function is not None and not (arguments and name.local.binding):  # type: ignore[union-attr]
            return self.apply(function, arguments, path, tail)
        function = function or self._definition(name, arguments, tail)
        is_own = not (isinstance(callee, Entity) and callee.in_library)
        if function is None or (
            is_own and (callee in self._active or len(self._active) > _MOST_NESTED_CALLS)
        ):
            spent = [LOOP] if callee in self._circle else []
            return [(Called(name, arguments), self.spend([*spent, function or GIVEN, *arguments], path))]
        self._active += [callee] * is_own
        outcomes = self.apply(function, arguments, path, tail)
        del self._active[len(self._active) - is_own :]
        return outcomes

    def _definition(self, name: core.Use | core.Global, arguments: Symbols, tail: bool) -> Thunk | None:
        """That of a function from outside the round, if looking into it could tell anything."""
        callee = name.local if isinstance(name, core.Use) else name.entity
        if isinstance(name, core.Global) and name.entity.name == "otherwise" and name.entity.in_library:
            return None
        held = frozenset[Place]().union(*map(self.held, arguments))
        if callee not in self._circle and not (LOOP in held if tail else held):
            return None
        body = self._callees.body(name, small=callee not in self._circle)
        return Thunk(body, {}) if body else None

    def _primitive(self, name: str, arguments: Symbols, path: Path, tail: bool) -> Outcomes | None:
        match name, arguments:
            case "otherwise", _:
                return [(Built(base_constructor("True"), ()), path)]
            case "error" | "undefined" | "errorWithoutStackTrace", _:
                return []
            case "return" | "pure", (value,):
                return [(Returned(value), path)]
            case "seq", (first, then, *rest):
                forced = self.force(first, path)
                return [one for _, after in forced for one in self.apply(then, tuple(rest), after, tail)]
            case "deepseq", (first, then, *rest):
                return self.apply(then, tuple(rest), self.spend([first], path), tail)
            case ">>" | "*>", (action, then):
                return self.force(then, self._evaluated(action, path), tail)
            case ">>=", (action, then):
                return [
                    one
                    for result, after in self.results(action, path)
                    for one in self.apply(then, (result,), after, tail)
                ]
        return None

    def results(self, action: Symbol, path: Path) -> Outcomes:
        """The values that an action may give when it is run."""
        found: Outcomes = []
        for value, after in self.force(action, path):
            if isinstance(value, Returned):
                found.append((value.value, after))
            elif isinstance(value, Built) and value.constructor.entity.in_library:
                if value.constructor.entity.name in ("Just", "Right"):
                    found.append((value.fields[0], after))
                elif value.constructor.entity.name not in ("Nothing", "Left"):
                    found.append((COMPUTED, self.spend([value], after)))
            else:
                found.append((COMPUTED, self.spend([value], after)))
        return found

    def _evaluated(self, action: Symbol, path: Path) -> Path:
        return merged(path, [after for _, after in self.results(action, path)])

    def _construct(self, constructor: Constructor, fields: Symbols, path: Path, tail: bool) -> Outcomes:
        if constructor.form == "newtype":
            return self.force(fields[0], path, tail)
        paths = [path]
        for strict, field in zip(constructor.strict, fields, strict=True):
            if strict:
                paths = [after for before in paths for _, after in self.force(field, before)]
                paths = paths if len(paths) <= _MOST_OUTCOMES else [merged(path, paths)]
        return [(Built(constructor, fields), after) for after in paths]

    def _choose(self, term: core.If, scope: Scope, arguments: Symbols, path: Path, tail: bool) -> Outcomes:
        tests = self.force(self.delay(term.condition, scope), path)
        path = merged(path, [after for _, after in tests])
        outcomes: Outcomes = []
        for name, branch in (("True", term.then), ("False", term.otherwise)):
            shape = base_constructor(name)
            if any(_may_be(value, shape, path) for value, _ in tests):
                after = _shaped(tests[0][0], shape, path) if len(tests) == 1 else path
                outcomes += self.run(branch, scope, arguments, after, tail) if branch else [(FELL, after)]
        return outcomes

    def _bind(self, let: core.Let, outer: Scope, path: Path) -> tuple[Scope, list[Path]]:
        scope, paths = dict(outer), [path]
        block = [binding for group in let.groups for binding in group]
        strict: list[tuple[Pattern, Symbol]] = []
        # Every variable has a value before any is looked up, since the block may be recursive.
        scope |= {one.local: Thunk(one.body, scope) for one in block if isinstance(one, core.Binding)}
        for binding in block:
            is_recursive = any(local in core.free_locals(binding) for local in core.binders(binding))
            waits = is_recursive or any(
                local.binding in block and local not in scope for local in core.free_locals(binding)
            )
            value = Thunk(binding.body, scope) if waits else self.delay(binding.body, scope)
            if isinstance(binding, core.Binding):
                scope[binding.local], pattern = value, core.Wildcard(binding.site)
            else:
                scope |= _lazily(pattern := binding.pattern, value)  # type: ignore[assignment]
            if binding.strict:
                strict.append((core.Bang(binding.site, pattern), value))
        for forced, value in strict:
            matches = [one for before in paths for one in self._match(forced, value, {}, before)]
            paths = [after._replace(binders=path.binders) for bound, after in matches if bound is not None]
        return scope, paths

    def _clauses(
        self,
        clauses: list[core.Clause],
        subjects: Symbols,
        scope: Scope,
        arguments: Symbols,
        path: Path,
        tail: bool,
    ) -> Outcomes:
        outcomes: Outcomes = []
        waiting = [path]
        for clause in clauses:
            failed: list[Path] = []
            for before in waiting:
                for bound, after in self._match_all(clause.patterns, subjects, scope, before):
                    if bound is None:
                        failed.append(after)
                        continue
                    reached = self.run(clause.body, bound, arguments, after, tail)
                    failed += [end for value, end in reached if value is FELL]
                    outcomes += _completed(reached)
            waiting = []
            for one in failed:
                if (one := one._replace(binders=path.binders)) not in waiting:
                    waiting.append(one)
            waiting = waiting if len(waiting) <= _MOST_OUTCOMES else [merged(path, waiting)]
        return outcomes + [(FELL, one) for one in waiting]

    def _match_all(
        self, patterns: list[Pattern], subjects: Sequence[Symbol], scope: Scope, path: Path
    ) -> Matches:
        matches: Matches = [(scope, path)]
        for pattern, subject in zip(patterns, subjects, strict=True):
            matches = [
                one
                for bound, before in matches
                for one in (
                    [(None, before)] if bound is None else self._match(pattern, subject, bound, before)
                )
            ]
        return matches

    def _match(self, pattern: Pattern, subject: Symbol, scope: Scope, path: Path) -> Matches:
        match pattern:
            case core.Bind() | core.Wildcard():
                if isinstance(subject, Place):
                    path = path._replace(binders=(*path.binders, (subject, pattern)))
                if not isinstance(pattern, core.Bind):
                    return [(scope, path)]
                scope = {**scope, pattern.local: subject}
                return self._match(pattern.inner, subject, scope, path) if pattern.inner else [(scope, path)]
            case core.Typed():
                return self._match(pattern.inner, subject, scope, path)
            case core.Lazy():
                return [(scope | _lazily(pattern.inner, subject), path)]
            case core.Bang():
                forced = self.force(subject, path)
                return [
                    one for _, after in forced for one in self._match(pattern.inner, subject, scope, after)
                ]
            case core.Deconstruct() if pattern.constructor.form == "newtype":
                return self._match(pattern.fields[0], subject, scope, path)
            case core.Deconstruct():
                forced = self.force(subject, path)
                return [
                    one for value, after in forced for one in self._take_apart(pattern, value, scope, after)
                ]
        path = self.spend(
            [subject, *([Thunk(pattern.function, scope)] if isinstance(pattern, core.View) else [])], path
        )
        return [(scope | dict.fromkeys(core.pattern_locals(pattern), COMPUTED), path), (None, path)]

    def _take_apart(self, pattern: core.Deconstruct, value: Symbol, scope: Scope, path: Path) -> Matches:
        constructor = pattern.constructor
        matches: Matches = []
        if _may_be(value, constructor, path):
            fields = [field_of(value, constructor, index) for index in range(constructor.arity)]
            matches += self._match_all(pattern.fields, fields, scope, _shaped(value, constructor, path))
        others = [one for one in constructors(constructor.type) if one != constructor]
        if others := [one for one in others if _may_be(value, one, path)]:
            matches.append((None, _shaped(value, others[0], path) if len(others) == 1 else path))
        return matches


def _built(constructor: Constructor, fields: Symbols) -> Symbol:
    return fields[0] if constructor.form == "newtype" else Built(constructor, fields)


def _completed(outcomes: Outcomes) -> Outcomes:
    return [outcome for outcome in outcomes if outcome[0] is not FELL]


def _may_be(value: Symbol, constructor: Constructor, path: Path) -> bool:
    if isinstance(value, Place):
        return path.shapes.get(value, constructor) == constructor
    return not isinstance(value, Built) or value.constructor == constructor


def _shaped(value: Symbol, constructor: Constructor, path: Path) -> Path:
    if not isinstance(value, Place) or len(constructor.arities) == 1:
        return path
    return path._replace(shapes={**path.shapes, value: constructor})


def _lazily(pattern: Pattern, subject: Symbol) -> Scope:
    """The variables of a pattern that is matched only when one of them is needed."""
    site, whole = pattern.site, Local(pattern.site)

    def selection(local: Local) -> Thunk:
        clause = core.Clause(site, [pattern], core.Use(site, local))
        return Thunk(core.Case(site, core.Use(site, whole), [clause], falls=False), {whole: subject})

    scope: Scope = {local: selection(local) for local in core.pattern_locals(pattern)}
    for inner, place in places_in(pattern, Place(0)) if isinstance(subject, Place) else ():
        if isinstance(inner, core.Bind):
            value = subject
            for step in place.steps:
                value = field_of(value, *step)
            if value is not GIVEN:
                scope[inner.local] = value
    return scope
