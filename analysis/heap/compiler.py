"""Compiles Core to Python functions that evaluate it by need, as unoptimised Haskell does.

A term is compiled when it first runs, and once for all runs. Each step of Core adds about one to the clock.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial
from typing import Any, cast

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding, Local, Term
from strictlens.analysis.core.variants import Either
from strictlens.analysis.engine.queries import query
from strictlens.analysis.heap.choices import FEW
from strictlens.analysis.heap.code import Callee, dictionaries_at, is_bounded_literal, recursive_parts
from strictlens.analysis.heap.evaluator import Evaluator
from strictlens.analysis.heap.forcing import Failed, store
from strictlens.analysis.heap.objects import (
    Cell,
    Closure,
    Compiled,
    Frame,
    Function,
    Object,
    Origin,
    Primitive,
    Scope,
    Step,
    Thunk,
    Unknown,
    Value,
)
from strictlens.analysis.heap.patterns import evaluated, lazy_binding, selection
from strictlens.analysis.heap.primitives import primitive
from strictlens.analysis.modules.members import CONS, NIL, Constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.values import Values

Delay = Callable[[Evaluator, Frame], Object]

# A longer list that is written out would pass for input.
_MOST_ITEMS = FEW + 2


class Link:
    """A definition that a name stands for: a function, or else a body to evaluate."""

    __slots__ = ("body", "function", "is_constant", "is_own", "scope")

    def __init__(self, callee: Callee, has_dictionaries: bool) -> None:
        self.scope, self.is_own = callee
        entity, binding = self.scope.program.entity, self.scope.program.definition.binding
        compiler = compiler_of(entity)
        self.function, self.body = compiler.named_function(binding), compiler.compiled(binding.body)
        self.is_constant = not (has_dictionaries or entity.in_library)


def link(heap: Evaluator, entity: Entity, dictionaries: Values) -> Link | Primitive | Origin:
    callee = heap.code.callee(entity, dictionaries)
    if isinstance(callee, Origin):
        return callee
    program = callee.scope.program
    body = program.definition.binding.body
    if isinstance(body, core.Global) and (alias := primitive(body.entity, program.entity)):
        return alias
    return Link(callee, bool(dictionaries))


def linked_value(heap: Evaluator, target: Link | Primitive | Origin, name: Term, frame: Frame) -> Value:
    heap.tick()
    if not isinstance(target, Link):
        return target if isinstance(target, Primitive) else Unknown((name, frame.centre), target)
    inner = heap.new_frame(target.scope, None if target.is_own else frame.centre or name, None, frame, name)
    if target.function:
        return Closure(target.function, inner)
    if not target.is_constant:
        return evaluated(target.body, heap, inner)
    entity = target.scope.program.entity
    if entity not in heap.constants:
        heap.constants[entity] = heap.suspend(target.body, inner)
    return heap.force(heap.constants[entity])


@query
def compiler_of(entity: Entity) -> Compiler:
    program = program_of(entity)
    assert program is not None
    return Compiler(program)


class Compiler:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._compiled: dict[Term, Compiled] = {}
        self._functions: dict[core.Lambda, Function] = {}

    def compiled(self, term: Term) -> Compiled:
        if term not in self._compiled:
            self._compiled[term] = Compiled(term, partial(self._step, term))
        return self._compiled[term]

    def named_function(self, binding: Binding) -> Function | None:
        return self._function(binding.body, binding.local) if isinstance(binding.body, core.Lambda) else None

    def _function(self, code: core.Lambda, name: Local | None) -> Function:
        if code not in self._functions:
            self._functions[code] = Function(code, name, partial(selection, self, code.clauses))
        return self._functions[code]

    @cached_property
    def recursive(self) -> set[core.Node]:
        return recursive_parts(self.program)

    def _step(self, term: Term) -> Step:
        if rule := _RULES.get(type(term)):
            return rule(self, term)
        if isinstance(term, core.Lambda):
            function = self._function(term, None)
            return lambda heap, frame: Closure(function, frame)
        origin = Origin.COMPUTED if type(term) is core.Anything else Origin.FOREIGN
        return lambda heap, frame: Unknown((term, frame.centre), origin)

    def _delay(self, term: Term) -> Delay:
        """What GHC allocates without a thunk is a value here too."""
        if type(term) is core.Use and not self._takes_dictionaries(term):
            local = term.local
            return lambda heap, frame: (
                frame.variables.get(local)
                or frame.lookup(local)
                or Unknown((term, frame.centre), Origin.FOREIGN)
            )
        if isinstance(term, core.Annotated):
            return self._delay(term.inner)
        is_value = type(term) in (core.Number, core.Text, core.Construct, core.ListOf)
        if isinstance(term, core.Apply) and isinstance(term.function, core.Construct):
            constructor = term.function.constructor
            if constructor.form == "newtype" and len(term.arguments) == 1:
                return self._delay(term.arguments[0])
            is_value = len(term.arguments) <= constructor.arity and not any(constructor.strict)
        if is_value or isinstance(term, core.Lambda):
            return cast(Delay, self._step(term))
        code = self.compiled(term)

        def delay(heap: Evaluator, frame: Frame) -> Object:
            heap.time += 1
            thunk = Thunk(code, frame, heap.time, heap.region)
            heap.thunks.append(thunk)
            if heap.plan.eager:
                heap.hasten(thunk)
            return thunk

        return delay

    def _takes_dictionaries(self, use: core.Use) -> bool:
        return use.local.binding is not None and bool(self.program.inferred.typing.dictionaries.get(use))

    def _use(self, term: core.Use) -> Step:
        local = term.local
        if isinstance(local.binding, Binding) and self._takes_dictionaries(term):
            return self._overloaded_use(term, local.binding)

        def step(heap: Evaluator, frame: Frame) -> Value:
            heap.time += 1
            found = frame.variables.get(local) or frame.lookup(local)
            return heap.force(found) if found else Unknown((term, frame.centre), Origin.FOREIGN)

        return step

    def _overloaded_use(self, term: core.Use, binding: Binding) -> Step:
        own, function = self.program.part(term.local).own, self.named_function(binding)
        body = self.compiled(binding.body)

        def step(heap: Evaluator, frame: Frame) -> Value:
            heap.tick()
            found = frame.lookup(term.local)
            home = found.frame if type(found) is Thunk or type(found) is Closure else frame
            scope = frame.scope.links.get((term, home.scope))
            if scope is None:
                given = dict(zip(own, dictionaries_at(term, frame.scope), strict=False))
                dictionaries = home.scope.dictionaries | given
                is_same = home.program is frame.program and dictionaries == frame.scope.dictionaries
                scope = frame.scope if is_same else Scope(home.program, dictionaries)
                frame.scope.links[term, home.scope] = scope
            inner = heap.new_frame(scope, home.centre, home, frame)
            return Closure(function, inner) if function else evaluated(body, heap, inner)

        return step

    def _linker(self, term: Term, entity: Entity) -> Callable[[Evaluator, Scope], Link | Primitive | Origin]:
        def linked(heap: Evaluator, scope: Scope) -> Link | Primitive | Origin:
            found = primitive(entity, self.program.entity) or link(heap, entity, dictionaries_at(term, scope))
            scope.links[term] = found
            return found

        return linked

    def _global(self, term: core.Global) -> Step:
        linked = self._linker(term, term.entity)
        return lambda heap, frame: linked_value(
            heap, frame.scope.links.get(term) or linked(heap, frame.scope), term, frame
        )

    def _arguments(self, term: core.Apply) -> Callable[[Evaluator, Frame], list[Object]]:
        delays, entity = [self._delay(one) for one in term.arguments], self.program.entity
        recurs = not entity.in_library and term in self.recursive

        def arguments(heap: Evaluator, frame: Frame) -> list[Object]:
            heap.time += 2
            if entity is heap.code.root:
                heap.earn(term, recurs)
            given = []
            for delay in delays:
                given.append(delay(heap, frame))
            if frame.centre is None and type(last := given[-1]) is Thunk and last.call is None:
                last.call = term
            return given

        return arguments

    def _application(self, term: core.Apply) -> Step:
        callee, arguments, count = term.function, self._arguments(term), len(term.arguments)
        if isinstance(callee, core.Construct):
            constructor = callee.constructor
            if count == constructor.arity:
                return lambda heap, frame: heap.build(constructor, arguments(heap, frame), term, frame)
            builder = _builder(constructor)
            return lambda heap, frame: heap.apply(builder, arguments(heap, frame), term, frame)
        if not isinstance(callee, core.Global):
            head = self.compiled(callee)

            def call(heap: Evaluator, frame: Frame) -> Value:
                given = arguments(heap, frame)
                return heap.apply(evaluated(head, heap, frame), given, term, frame)

            return call
        linked = self._linker(callee, callee.entity)

        def call_name(heap: Evaluator, frame: Frame) -> Value:
            given = arguments(heap, frame)
            target = frame.scope.links.get(callee) or linked(heap, frame.scope)
            if type(target) is Primitive and target.arity == count:
                heap.time += 1
                return target.run(heap, given, term, frame)
            if type(target) is Link and target.function and target.function.arity == count:
                centre = None if target.is_own else frame.centre or callee
                return heap.enter(target.function, target.scope, centre, None, given, term, frame)
            return heap.apply(linked_value(heap, target, callee, frame), given, term, frame)

        return call_name

    def _construct(self, term: core.Construct) -> Step:
        constructor, builder = term.constructor, _builder(term.constructor)
        return lambda heap, frame: builder if builder.arity else heap.build(constructor, [], term, frame)

    def _literal(self, term: core.Number | core.Text) -> Step:
        text, is_bounded = term.site.text, is_bounded_literal(term)

        def atom(heap: Evaluator, frame: Frame) -> Value:
            heap.time += 1
            value = Unknown((term, frame.centre), Origin.COMPUTED, is_bounded)
            value.literal, value.is_constant, value.is_small = text, is_bounded, True
            return value

        if not (isinstance(term, core.Number) and self.program.inferred.typing.dictionaries.get(term)):
            return atom
        linked = self._linker(term, term.method)

        def converted(heap: Evaluator, frame: Frame) -> Value:
            target = frame.scope.links.get(term) or linked(heap, frame.scope)
            if type(target) is not Link or target.scope.program.entity.in_library:
                return atom(heap, frame)
            return heap.apply(linked_value(heap, target, term, frame), [atom(heap, frame)], term, frame)

        return converted

    def _list(self, term: core.ListOf) -> Step:
        delays = [self._delay(item) for item in term.items[:_MOST_ITEMS]]

        def step(heap: Evaluator, frame: Frame) -> Value:
            heap.time += 1
            result = Cell(NIL, [])
            for item in reversed([delay(heap, frame) for delay in delays]):
                result = Cell(CONS, [item, result])
                store(item, frame.centre)
            return result

        return step

    def _if(self, term: core.If) -> Step:
        condition, then = self._step(term.condition), self.compiled(term.then)
        otherwise = term.otherwise and self.compiled(term.otherwise)
        usual = term.then in self.recursive and term.otherwise not in self.recursive
        is_named = isinstance(term.condition, core.Global)

        def step(heap: Evaluator, frame: Frame) -> Value | None:
            heap.time += 1
            value = heap.wait(term, frame, condition, frame)
            if value is None:
                raise Failed
            if heap.is_true(value, usual, is_named):
                return then.run(heap, frame)
            return otherwise.run(heap, frame) if otherwise else None

        return step

    def _case(self, term: core.Case) -> Step:
        subject, select = self._delay(term.subject), selection(self, term.clauses)

        def step(heap: Evaluator, frame: Frame) -> Value | None:
            heap.time += 1
            value = select(heap, [subject(heap, frame)], frame)
            return value if value or term.falls else _fail(heap, frame)

        return step

    def _branches(self, term: core.Branches) -> Step:
        options = [self.compiled(one) for one in term.options]

        def step(heap: Evaluator, frame: Frame) -> Value | None:
            heap.time += 1
            for option in options:
                if value := option.run(heap, frame):
                    return value
            return None if term.falls else _fail(heap, frame)

        return step

    def _let(self, term: core.Let) -> Step:
        functions, values, body = [], [], self.compiled(term.body)
        for binding in term.bindings:
            if isinstance(binding, Binding) and (function := self.named_function(binding)):
                functions.append((binding.local, function))
            else:
                name = binding.local if isinstance(binding, Binding) else lazy_binding(self, binding.pattern)
                is_strict = self.program.is_evaluated_at_once(binding)
                values.append((name, self.compiled(binding.body), binding if is_strict else None))

        def step(heap: Evaluator, frame: Frame) -> Value | None:
            heap.time += 1
            for local, function in functions:
                frame.variables[local] = Closure(function, frame)
            thunks = []
            for name, code, strict in values:
                thunk = heap.suspend(code, frame)
                thunks.append((thunk, strict))
                if isinstance(name, Local):
                    frame.variables[name] = thunk
                else:
                    thunks.append((name(heap, thunk, frame), strict))
            for thunk, strict in thunks:
                if strict:
                    heap.demand(thunk, strict, frame)
                if heap.plan.eager:
                    heap.hasten(thunk)
            return body.run(heap, frame)

        return step


def _builder(constructor: Constructor) -> Primitive:
    return Primitive(
        constructor.arity, lambda heap, given, at, frame: heap.build(constructor, given, at, frame)
    )


def _fail(heap: Evaluator, frame: Frame) -> Value:
    raise Failed


_RULES: dict[type, Callable[[Compiler, Any], Step]] = {
    core.Use: Compiler._use,
    core.Global: Compiler._global,
    core.Apply: Compiler._application,
    core.Construct: Compiler._construct,
    core.Number: Compiler._literal,
    core.Text: Compiler._literal,
    core.ListOf: Compiler._list,
    core.If: Compiler._if,
    core.Case: Compiler._case,
    core.Branches: Compiler._branches,
    core.Let: Compiler._let,
    Either: lambda compiler, term: compiler._step(term.then),
    core.Annotated: lambda compiler, term: compiler._step(term.inner),
    core.Instantiated: lambda compiler, term: compiler._step(term.inner),
    core.Failure: lambda compiler, term: _fail,
}
