"""Runs one round of a loop lazily, on symbols, along every way through it.

It answers what the abstract machine cannot: whether a parameter is evaluated *before* the next
round starts. It errs towards "evaluated", so that a chain of thunks that it finds is really there.
An action counts as run when it is evaluated.
"""

from __future__ import annotations

from collections.abc import Sequence

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding, Local, Pattern, PatternBinding, Term
from strictlens.analysis.engine.graphs import components
from strictlens.analysis.findings.callees import Callees
from strictlens.analysis.findings.candidates import RecursiveGroup
from strictlens.analysis.findings.matcher import Matcher, lazily, may_be, shaped
from strictlens.analysis.findings.symbols import (
    COMPUTED,
    FELL,
    GIVEN,
    LOOP,
    Again,
    Bindings,
    Built,
    Called,
    Outcomes,
    Path,
    Returned,
    Symbol,
    Symbols,
    Thunk,
    held_by,
    merged,
    place_named,
)
from strictlens.analysis.modules.members import CONS, Constructor, base_constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.places import Place
from strictlens.analysis.strictness.program import Program

_MOST_STEPS = 4_000
_MOST_OUTCOMES = 6
_MOST_WAYS_TO_A_BRANCH = 2
_MOST_NESTED_CALLS = 8


class TooLong(Exception):
    """There are too many ways through the round, so nothing is reported."""


class SymbolicRun:
    """`head` is the loop, which takes `arity` arguments. A fold has none."""

    def __init__(
        self,
        program: Program,
        head: Local | Entity | None = None,
        arity: int = 0,
        cycle: RecursiveGroup = frozenset(),
    ) -> None:
        self._callees, self._head, self._arity, self.cycle = Callees(program), head, arity, cycle
        self._matcher, self._steps = Matcher(self.force, self.spend), 0
        self._active: list[Local | Entity] = []

    def held(self, symbol: Symbol) -> frozenset[Place]:
        return held_by(symbol, self.cycle)

    def spend(self, symbols: Sequence[Symbol], path: Path) -> Path:
        for symbol in symbols:
            path = path.spending(self.held(symbol))
        return path

    def delay(self, term: Term, scope: Bindings) -> Symbol:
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
        if not tail and not self.held(symbol) and not isinstance(symbol.term, core.Global):
            return [(COMPUTED, path)]
        outcomes = self.run(symbol.term, symbol.scope, symbol.arguments, path, tail)
        if not tail and len(outcomes) > _MOST_OUTCOMES:
            return [(COMPUTED, merged(path, [self.spend([value], after) for value, after in outcomes]))]
        return [(value, after._replace(values={**after.values, symbol: value})) for value, after in outcomes]

    def apply(self, function: Symbol, arguments: Symbols, path: Path, tail: bool = False) -> Outcomes:
        if not arguments:
            return self.force(function, path, tail)
        if isinstance(function, Thunk):
            return self.run(function.term, function.scope, function.arguments + arguments, path, tail)
        return [(COMPUTED, self.spend([function, *arguments], path))]

    def run(self, term: Term, scope: Bindings, arguments: Symbols, path: Path, tail: bool) -> Outcomes:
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
                return [(COMPUTED, path.losing(self.held(Thunk(term, scope, arguments))))]
        return [] if isinstance(term, core.Failure) else [(COMPUTED, path)]

    def _call(
        self, name: core.Use | core.Global, scope: Bindings, arguments: Symbols, path: Path, tail: bool
    ) -> Outcomes:
        callee = name.local if isinstance(name, core.Use) else name.entity
        if callee is self._head:
            if tail and len(arguments) >= self._arity:
                return [(Again(arguments[: self._arity]), path)]
            return [(COMPUTED, self.spend([LOOP, *arguments], path))]
        if isinstance(callee, Entity) and callee.in_library:
            # A bind is an action in any monad, unless it takes a parameter such as a `Maybe` apart.
            is_action = callee.name in (">>=", ">>", "*>", "return", "pure") and not (
                arguments and isinstance(arguments[0], Place)
            )
            if not is_action and (function := self._definition(name, arguments, tail)):
                return self.apply(function, arguments, path, tail)
            outcomes = self._primitive(callee.name, arguments, path, tail)
            return self._opaque(name, GIVEN, arguments, path) if outcomes is None else outcomes
        known = scope.get(callee) if isinstance(callee, Local) else None
        if isinstance(callee, Local) and known is not None and not (arguments and callee.binding):
            return self.apply(known, arguments, path, tail)
        if callee in self._active and tail:
            return []  # another loop, whose ways out are being followed already
        body = known or self._definition(name, arguments, tail)
        if body is None or callee in self._active or len(self._active) >= _MOST_NESTED_CALLS:
            return self._opaque(name, LOOP if callee in self.cycle else known or GIVEN, arguments, path)
        self._active.append(callee)
        outcomes = self.apply(body, arguments, path, tail)
        self._active.pop()
        return outcomes

    def _opaque(
        self, name: core.Use | core.Global, function: Symbol, arguments: Symbols, path: Path
    ) -> Outcomes:
        held = frozenset[Place]().union(*map(self.held, (function, *arguments)))
        after = path.losing(held) if held and self._callees.is_unknown(name) else path.spending(held)
        return [(Called(name, arguments, path.spent), after)]

    def _definition(self, name: core.Use | core.Global, arguments: Symbols, tail: bool) -> Thunk | None:
        """That of a function from outside the round, if looking into it could tell anything."""
        in_cycle = core.referent(name) in self.cycle
        if not in_cycle and not any(LOOP in held if tail else held for held in map(self.held, arguments)):
            return None
        body = self._callees.body(name, small=not in_cycle)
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

    def _choose(self, term: core.If, scope: Bindings, arguments: Symbols, path: Path, tail: bool) -> Outcomes:
        tests = self.force(self.delay(term.condition, scope), path)
        outcomes: Outcomes = []
        for name, branch in (("True", term.then), ("False", term.otherwise)):
            shape = base_constructor(name)
            ways = [shaped(value, shape, after) for value, after in tests if may_be(value, shape, after)]
            for after in ways if len(ways) <= _MOST_WAYS_TO_A_BRANCH else [merged(path, ways)]:
                outcomes += self.run(branch, scope, arguments, after, tail) if branch else [(FELL, after)]
        return outcomes

    def _bind(self, let: core.Let, outer: Bindings, path: Path) -> tuple[Bindings, list[Path]]:
        scope, paths = dict(outer), [path]
        block = dict.fromkeys(let.bindings)

        def needs(binding: Binding | PatternBinding) -> list[Binding | PatternBinding]:
            return [one.binding for one in core.free_locals(binding) if one.binding and one.binding in block]

        strict: list[tuple[Pattern, Symbol]] = []
        for group in components(block, needs):
            for binding in group:
                is_recursive = len(group) > 1 or binding in needs(binding)
                value = Thunk(binding.body, scope) if is_recursive else self.delay(binding.body, scope)
                scope |= (
                    {binding.local: value} if isinstance(binding, Binding) else lazily(binding.pattern, value)
                )
                if binding.strict:
                    pattern = core.Wildcard(binding.site) if isinstance(binding, Binding) else binding.pattern
                    strict.append((core.Bang(binding.site, pattern), value))
        for pattern, value in strict:
            matches = [one for before in paths for one in self._matcher.match(pattern, value, {}, before)]
            paths = [after._replace(binders=path.binders) for bound, after in matches if bound is not None]
        return scope, paths

    def _clauses(
        self,
        clauses: list[core.Clause],
        subjects: Symbols,
        scope: Bindings,
        arguments: Symbols,
        path: Path,
        tail: bool,
    ) -> Outcomes:
        outcomes: Outcomes = []
        waiting = [path]
        for clause in clauses:
            failed: list[Path] = []
            for before in waiting:
                for bound, after in self._matcher.match_all(clause.patterns, subjects, scope, before):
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


def _built(constructor: Constructor, fields: Symbols) -> Symbol:
    return fields[0] if constructor.form == "newtype" else Built(constructor, fields)


def _completed(outcomes: Outcomes) -> Outcomes:
    return [outcome for outcome in outcomes if outcome[0] is not FELL]
