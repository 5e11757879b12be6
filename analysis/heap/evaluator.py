"""Evaluates Core by need, as unoptimised Haskell does, on a heap that remembers what happened."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding, Term
from strictlens.analysis.core.variants import Either
from strictlens.analysis.heap.choices import FEW, Plan
from strictlens.analysis.heap.code import Code, is_bounded_literal, is_summary, takes_dictionaries
from strictlens.analysis.heap.forcing import Failed, Heap, Stopped, store
from strictlens.analysis.heap.objects import (
    Cell,
    Closure,
    Frame,
    Object,
    Origin,
    Primitive,
    Thunk,
    Unknown,
    Value,
)
from strictlens.analysis.modules.members import CONS, NIL
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.values import Values

# A longer list that is written out would pass for input.
_MOST_ITEMS = FEW + 2
_STEPS_PER_CALL = 60


class Evaluator(Heap):
    """Terms and calls. Its subclasses add patterns, and the primitives with the unknown world."""

    def __init__(self, code: Code, plan: Plan, steps: int) -> None:
        super().__init__(code, plan, steps)
        self.performing: tuple[Frame, ...] = ()
        self._most_rounds = 3 * max(plan.stored_rounds, plan.counted_rounds)
        self._earned: dict[core.Apply, int] = {}
        self._constants: dict[Entity, Thunk] = {}
        self._rules: dict[type, Callable[[Any, Frame], Value | None]] = {
            core.Use: self._use,
            core.Global: self._global,
            core.Apply: self._application,
            core.Construct: lambda term, frame: self._constructor(term, [], term, frame),
            core.Number: self._literal,
            core.Text: self._literal,
            core.ListOf: self._list,
            core.If: self._if,
            Either: lambda term, frame: self.attempt(term.then, frame),
            core.Case: self._case,
            core.Branches: self._branches,
            core.Let: self._let,
            core.Annotated: lambda term, frame: self.attempt(term.inner, frame),
            core.Instantiated: lambda term, frame: self.attempt(term.inner, frame),
            core.Failure: self._fail,
            core.Anything: lambda term, frame: Unknown((term, frame.centre), Origin.COMPUTED),
        }

    def matches(self, pattern: core.Pattern, subject: Object, frame: Frame) -> bool:
        raise NotImplementedError

    def bind_lazily(self, pattern: core.Pattern, subject: Object, frame: Frame) -> Thunk:
        """Gives the thunk of the match itself."""
        raise NotImplementedError

    def is_true(self, term: core.If, condition: Value, frame: Frame) -> bool:
        raise NotImplementedError

    def primitive(self, entity: Entity, term: Term, frame: Frame) -> Value | None:
        raise NotImplementedError

    def escape(self, objects: list[Object], frame: Frame) -> None:
        """Hands them to code that may do anything with them."""
        raise NotImplementedError

    def attempt(self, term: Term, frame: Frame) -> Value | None:
        """None if every guard fails."""
        self.tick()
        if rule := self._rules.get(type(term)):
            return rule(term, frame)
        if isinstance(term, core.Lambda):
            return Closure(term, frame)
        return Unknown((term, frame.centre), Origin.FOREIGN)

    def evaluate(self, term: Term, frame: Frame) -> Value:
        if (value := self.attempt(term, frame)) is None:
            raise Failed
        return value

    def delay(self, term: Term, frame: Frame) -> Object:
        """What GHC allocates without a thunk is a value here too."""
        kind = type(term)
        if type(term) is core.Use:
            if term.local.binding is None or not takes_dictionaries(term, frame.program):
                return frame.lookup(term.local) or Unknown((term, frame.centre), Origin.FOREIGN)
        elif kind in (core.Number, core.Text, core.Construct, core.ListOf) or isinstance(term, core.Lambda):
            return self.evaluate(term, frame)
        elif isinstance(term, core.Annotated):
            return self.delay(term.inner, frame)
        elif isinstance(term, core.Apply) and isinstance(term.function, core.Construct):
            constructor = term.function.constructor
            if constructor.form == "newtype" and len(term.arguments) == 1:
                return self.delay(term.arguments[0], frame)
            if len(term.arguments) <= constructor.arity and not any(constructor.strict):
                return self.evaluate(term, frame)
        thunk = self.suspend(term, frame)
        self.hasten(thunk)
        return thunk

    def _use(self, term: core.Use, frame: Frame) -> Value:
        found, binding = frame.lookup(term.local), term.local.binding
        if isinstance(binding, Binding) and takes_dictionaries(term, frame.program):
            home = found.frame if isinstance(found, Thunk | Closure) else frame
            given = zip(frame.program.part(term.local).own, self._passed(term, frame), strict=False)
            inner = Frame(home.program, home.centre, home.dictionaries | dict(given), home)
            inner.caller, inner.born = frame, self.time
            return self._named(binding, inner)
        return self.force(found) if found else Unknown((term, frame.centre), Origin.FOREIGN)

    def _named(self, binding: Binding, frame: Frame) -> Value:
        body = binding.body
        return (
            Closure(body, frame, binding.local)
            if isinstance(body, core.Lambda)
            else self.evaluate(body, frame)
        )

    def _passed(self, term: Term, frame: Frame) -> Values:
        return self.code.passed(term, frame.program, frame.dictionaries)

    def _global(self, term: core.Global, frame: Frame) -> Value:
        if value := self.primitive(term.entity, term, frame):
            return value
        return self.definition(term.entity, self._passed(term, frame), term, frame)

    def definition(self, entity: Entity, dictionaries: Values, term: Term, frame: Frame) -> Value:
        callee = self.code.callee(entity, dictionaries)
        if isinstance(callee, Origin):
            return Unknown((term, frame.centre), callee)
        program, binding = callee.program, callee.program.definition.binding
        inner = Frame(program, None if callee.is_own else frame.centre or term, callee.dictionaries)
        inner.caller, inner.call, inner.born = frame, term, self.time
        if isinstance(binding.body, core.Lambda):
            return Closure(binding.body, inner, binding.local)
        if dictionaries or program.entity.in_library:
            return self.evaluate(binding.body, inner)
        if entity not in self._constants:
            self._constants[entity] = self.suspend(binding.body, inner)
        return self.force(self._constants[entity])

    def _application(self, term: core.Apply, frame: Frame) -> Value:
        callee = term.function
        if frame.program.entity is self.code.root:
            self._earn(term, frame)
        arguments = [self.delay(one, frame) for one in term.arguments]
        if isinstance(last := arguments[-1], Thunk) and last.call is None and frame.centre is None:
            last.call = term
        if isinstance(callee, core.Construct):
            return self._constructor(callee, arguments, term, frame)
        return self.apply(self.evaluate(callee, frame), arguments, term, frame)

    def _earn(self, call: core.Apply, frame: Frame) -> None:
        """A long round is followed as far as a short one. Steps are short only for what it calls."""
        count = self._earned[call] = self._earned.get(call, 0) + 1
        if count <= self._most_rounds // 3 and (count > 1 or self.code.recurs(call, frame.program)):
            self.deadline += _STEPS_PER_CALL

    def apply(self, function: Value, arguments: list[Object], at: core.Node, frame: Frame) -> Value:
        while arguments:
            if not isinstance(function, Closure | Primitive):
                return self._call_unknown(function, arguments, at, frame)
            given = [*function.held, *arguments]
            if isinstance(function, Primitive):
                arity = function.arity
                if len(given) < arity:
                    return Primitive(arity, function.run, tuple(given))
                function = function.run(given[:arity], at, frame)
            else:
                arity = function.code.arity
                if len(given) < arity:
                    return Closure(function.code, function.frame, function.name, tuple(given))
                function = self._enter(function, given[:arity], at, frame)
            arguments = given[arity:]
        return function

    def _call_unknown(self, function: Value, arguments: list[Object], at: core.Node, frame: Frame) -> Value:
        self.escape(arguments, frame)
        origin = function.origin if isinstance(function, Unknown) else Origin.FOREIGN
        if origin is Origin.FOREIGN:
            self.given_away.update(one for one in arguments if isinstance(one, Thunk))
        return Unknown((at, frame.centre), origin)

    def _enter(self, closure: Closure, arguments: list[Object], at: core.Node, caller: Frame) -> Value:
        home = closure.frame
        frame = Frame(home.program, home.centre, home.dictionaries, home)
        frame.closure, frame.caller, frame.call, frame.born = closure, caller, at, self.time
        frame.performing = self.performing
        if closure.name:
            self._count_round(frame, closure.code)
        if (value := self._first_match(closure.code.clauses, arguments, frame)) is None:
            raise Failed
        return value

    def _count_round(self, frame: Frame, code: core.Lambda) -> None:
        """Ends a loop that no test ends, such as `forever`."""
        outer = frame.caller
        while outer and not (outer.closure and outer.closure.code is code):
            outer = outer.parent
        frame.round = outer.round + 1 if outer else 0
        if frame.round > self._most_rounds:
            raise Stopped

    def _first_match(self, clauses: list[core.Clause], subjects: list[Object], frame: Frame) -> Value | None:
        for clause in clauses:
            self.tick()
            for pattern, subject in zip(clause.patterns, subjects, strict=True):
                if frame.centre and type(pattern) is core.Bind and pattern.inner is None:
                    frame.variables[pattern.local] = subject  # most patterns are these
                elif not self.matches(pattern, subject, frame):
                    break
            else:
                if value := self.attempt(clause.body, frame):
                    if frame.centre and is_summary(clause.body):
                        self._summarise(clause, subjects, frame)
                    return value
        return None

    def _summarise(self, clause: core.Clause, subjects: list[Object], frame: Frame) -> None:
        """The real function may use what its summary ignores."""
        pairs = zip(clause.patterns, subjects, strict=True)
        self.escape([one for pattern, one in pairs if not isinstance(pattern, core.Deconstruct)], frame)

    def _constructor(self, term: core.Construct, fields: list[Object], at: core.Node, frame: Frame) -> Value:
        constructor = term.constructor

        def build(given: list[Object], at: core.Node, frame: Frame) -> Value:
            return self.build(constructor, given, at, frame)

        if len(fields) == constructor.arity:
            return build(fields, at, frame)
        return self.apply(Primitive(constructor.arity, build), fields, at, frame)

    def _literal(self, term: core.Number | core.Text, frame: Frame) -> Value:
        if isinstance(term, core.Number) and (passed := self._passed(term, frame)):
            callee = self.code.callee(term.method, passed)
            if not isinstance(callee, Origin) and not callee.program.entity.in_library:
                conversion = self.definition(term.method, passed, term, frame)
                return self.apply(conversion, [self._atom(term, frame)], term, frame)
        return self._atom(term, frame)

    def _atom(self, term: Term, frame: Frame) -> Unknown:
        value = Unknown((term, frame.centre), Origin.COMPUTED, is_bounded_literal(term))
        value.literal, value.is_constant = term.site.text, value.bounded
        value.is_small = True
        return value

    def _list(self, term: core.ListOf, frame: Frame) -> Value:
        items = [self.delay(item, frame) for item in term.items[:_MOST_ITEMS]]
        result: Value = Cell(NIL, [])
        for item in reversed(items):
            result = Cell(CONS, [item, result])
            store(item, frame.centre)
        return result

    def _if(self, term: core.If, frame: Frame) -> Value | None:
        condition = self.waiting(term, frame, lambda: self.evaluate(term.condition, frame), is_action=False)
        branch = term.then if self.is_true(term, self.force(condition), frame) else term.otherwise
        return self.attempt(branch, frame) if branch else None

    def _case(self, term: core.Case, frame: Frame) -> Value | None:
        value = self._first_match(term.clauses, [self.delay(term.subject, frame)], frame)
        return value if value or term.falls else self._fail(term, frame)

    def _branches(self, term: core.Branches, frame: Frame) -> Value | None:
        for option in term.options:
            if value := self.attempt(option, frame):
                return value
        return None if term.falls else self._fail(term, frame)

    def _let(self, term: core.Let, frame: Frame) -> Value | None:
        thunks: list[tuple[Binding | core.PatternBinding, Thunk]] = []
        for binding in term.bindings:
            if isinstance(binding, Binding) and isinstance(binding.body, core.Lambda):
                frame.variables[binding.local] = Closure(binding.body, frame, binding.local)
                continue
            thunk = self.suspend(binding.body, frame)
            if isinstance(binding, Binding):
                frame.variables[binding.local] = thunk
            else:
                thunks.append((binding, thunk))
                thunk = self.bind_lazily(binding.pattern, thunk, frame)
            thunks.append((binding, thunk))
        for binding, thunk in thunks:
            if frame.program.is_evaluated_at_once(binding):
                self.demand(thunk, binding, frame)
            self.hasten(thunk)
        return self.attempt(term.body, frame)

    def _fail(self, term: Term, frame: Frame) -> Value:
        raise Failed
