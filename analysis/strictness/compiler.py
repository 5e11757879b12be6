"""Compiles one part of a definition to a function on abstract values."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import STRICT_PRIMITIVES, lowered
from strictlens.analysis.core.terms import Local, Term
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.library import BASE, base_value
from strictlens.analysis.modules.members import Constructor, class_of, constructors, owner_of
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness import runs
from strictlens.analysis.strictness.closures import built_from
from strictlens.analysis.strictness.dictionaries import compile_evidence, select
from strictlens.analysis.strictness.imported import call_imported
from strictlens.analysis.strictness.matching import Row, choose, match, project, split_first, stored
from strictlens.analysis.strictness.polymorphism import opened, sealed
from strictlens.analysis.strictness.program import Part, Program
from strictlens.analysis.strictness.ranges import range_shape
from strictlens.analysis.strictness.runs import FIRST_VARIABLE, MACHINE, Caller, Code, Frame, Run
from strictlens.analysis.strictness.statements import is_primitive_monad, sequenced
from strictlens.analysis.strictness.values import EMPTY, TOP, Value, Values, cons
from strictlens.analysis.types.instances import instance
from strictlens.analysis.types.representation import Evidence, InstanceUse, Parameter

_SEQ, _LIKE = base_value("seq"), base_value("like")
_BIND, _THEN = base_value(">>="), base_value(">>")
_NOT_EMPTY = runs.constant(cons(TOP, TOP))


def compile_part(program: Program, part: Part) -> Code:
    compiler = Compiler(program)
    leading: list[Local | Parameter] = [*part.captured, *part.enclosing, *part.own]
    compiler.slots.update(zip(leading, compiler.new_slots(len(leading)), strict=True))
    source = part.source
    body = source if isinstance(source, Term) else source.body
    arity = len(leading)
    if isinstance(source, core.PatternBinding):
        run = stored(
            compiler, compiler.term(body), lambda slot: project(compiler, slot, source.pattern, part.variable)
        )
    elif isinstance(body, core.Lambda):
        arity += body.arity
        slots = compiler.new_slots(body.arity)
        run = compiler.clauses(slots, body.clauses, falls=False)
        for slot, pattern in zip(slots, body.clauses[0].patterns, strict=True):
            if isinstance(pattern, core.Bind) and not part.symbol.in_library:
                run = split_first(slot, run)
    else:
        run = compiler.term(body)
    return with_frame(part.symbol, arity, compiler.size - FIRST_VARIABLE - arity, run)


def with_frame(symbol: Entity, arity: int, spare_slots: int, run: Run) -> Code:
    spare = [TOP] * spare_slots

    def code(machine: Caller, arguments: Values) -> Value:
        if len(arguments) == arity:
            return run([machine, False, *arguments, *spare])
        if len(arguments) < arity:
            return machine.closure(symbol, arguments)
        return machine.apply(run([machine, False, *arguments[:arity], *spare]), arguments[arity:])

    return code


@query
def _primitive_arity(entity: Entity) -> int | None:
    """For a library function that only evaluates its first arguments: how many."""
    if entity.module is BASE and entity.kind == "value" and entity.name in STRICT_PRIMITIVES:
        return STRICT_PRIMITIVES[entity.name]
    owner = instance(entity.parent) if entity.kind == "method" else None
    definition = None if owner and owner.representation else lowered(entity)
    body = definition.binding.body if definition else None
    if isinstance(body, core.Global) and body.entity.module is BASE:
        return _primitive_arity(body.entity) if body.entity.kind == "value" else None
    return 0 if isinstance(body, core.Anything) else None


@query
def _is_newtype_field(entity: Entity) -> bool:
    owner = owner_of(entity) if entity.kind == "value" else None
    return any(one.form == "newtype" for one in constructors(owner)) if owner else False


class Compiler:
    def __init__(self, program: Program) -> None:
        self._program = program
        self.slots: dict[Local | Parameter, int] = {}
        self.size = FIRST_VARIABLE

    def new_slots(self, count: int) -> list[int]:
        self.size += count
        return list(range(self.size - count, self.size))

    def term(self, term: Term) -> Run:
        if term in self._program.inferred.typing.abstracted:
            return runs.top
        match term:
            case core.Use() if opening := self._program.opened(term):
                value = self._local(term, []) if term.local.binding else runs.slot(self.slots[term.local])
                return opened(value, opening[0], self._dictionaries(opening[1]))
            case core.Use() if term.local.binding is None:
                return runs.slot(self.slots[term.local])
            case core.Apply():
                return self._application(term)
            case core.Use() | core.Global() | core.Construct() | core.Lambda():
                return self.applied(term, [])
            case core.Number():
                return self._global(term.method, self._program.passed(term), [runs.top])
            case core.If():
                otherwise = self.term(term.otherwise) if term.otherwise else runs.fall
                return choose(self.term(term.condition), self.term(term.then), otherwise)
            case core.Branches():
                return runs.first_of(
                    [self.term(one) for one in term.options] + ([] if term.falls else [runs.fail])
                )
            case core.Case():
                return stored(
                    self, self.term(term.subject), lambda s: self.clauses([s], term.clauses, term.falls)
                )
            case core.Let():
                return runs.after(self._forced(term), self.term(term.body))
            case core.ListOf():
                return _list([self.term(item) for item in term.items])
            case core.Text() if term.has_characters:
                return _NOT_EMPTY
            case core.Annotated() | core.Instantiated():
                return self.term(term.inner)
            case core.Failure():
                return runs.fail
        return runs.top

    def clauses(self, slots: list[int], clauses: list[core.Clause], falls: bool) -> Run:
        matched = match(self, slots, [Row([*one.patterns], partial(self.term, one.body)) for one in clauses])
        first = zip(slots, clauses[0].patterns, strict=True)
        matched = runs.after(
            [runs.slot(s) for s, p in first if self._program.is_evaluated_at_once(p)], matched
        )
        return matched if falls else runs.first_of([matched, runs.fail])

    def _application(self, term: core.Apply) -> Run:
        callee = term.function
        if isinstance(callee, core.Unknown):
            return runs.top
        if core.referent(callee) is _LIKE and len(term.arguments) == 2:
            return self.term(term.arguments[0])
        if core.referent(callee) in (_BIND, _THEN) and (statement := self._statement(term)):
            return statement
        if isinstance(callee, core.Construct) and runs.ignores_fields(callee.constructor):
            return runs.if_deep(lambda: (self.applied(callee, [*map(self.term, term.arguments)]), self.size))
        run = self.applied(callee, [self._argument(argument) for argument in term.arguments])
        if (shape := range_shape(term)) and (passed := self._program.passed(callee)):
            enum, (value, instances) = self._dictionaries(passed)[0], shape
            return lambda frame: value if enum(frame) in instances else run(frame)
        return run

    def _statement(self, term: core.Apply) -> Run | None:
        passed = self._program.passed(term.function)
        if len(term.arguments) != 2 or not (passed and is_primitive_monad(passed[0])):
            return None
        (first, rest), (slot,) = term.arguments, self.new_slots(1)
        if core.referent(term.function) is _THEN:
            return sequenced(self.term(first), slot, self.term(rest))
        if isinstance(rest, core.Lambda) and rest.arity == 1:
            return sequenced(self.term(first), slot, self.clauses([slot], rest.clauses, falls=False))
        return sequenced(self.term(first), slot, runs.apply(self.term(rest), [runs.slot(slot)]))

    def _argument(self, term: Term) -> Run:
        if sealing := self._program.sealed.get(term):
            return sealed(self._lifted(sealing[1], []), sealing[0])
        run = self.term(term)
        is_variable = isinstance(term, core.Use) and term.local.binding is None
        if run is runs.top or is_variable or isinstance(term, core.Number | core.Text | core.ListOf):
            return run
        in_library = self._program.entity.in_library

        def argument(frame: Frame) -> Value:
            value = run(frame)
            return built_from(frame[FIRST_VARIABLE:], value, in_library) if value.depth > 1 else value

        return argument

    def applied(self, callee: Term, arguments: list[Run]) -> Run:
        match callee:
            case core.Global():
                return self._global(callee.entity, self._program.passed(callee), arguments)
            case core.Construct():
                return _construct(callee.constructor, arguments)
            case core.Use() if callee.local.binding and not self._program.opened(callee):
                return self._local(callee, arguments)
            case core.Lambda():
                return self._lifted(self._program.part(callee), arguments)
            case core.Instantiated():
                return self.applied(callee.inner, arguments)
        return runs.apply(self.term(callee), arguments)

    def _local(self, use: core.Use, arguments: list[Run]) -> Run:
        dictionaries = self._dictionaries(self._program.passed(use))
        return self._lifted(self._program.part(use.local), dictionaries + arguments)

    def _lifted(self, part: Part, arguments: list[Run]) -> Run:
        captured = [runs.slot(self.slots[local]) for local in part.captured]
        return runs.call(part.symbol, [*captured, *map(self._parameter, part.enclosing), *arguments])

    def _parameter(self, parameter: Parameter) -> Run:
        # Only in an ill-typed program is a dictionary needed outside its scope.
        return runs.slot(self.slots[parameter]) if parameter in self.slots else runs.top

    def _dictionaries(self, passed: Sequence[Evidence | None]) -> list[Run]:
        return [compile_evidence(evidence, self._parameter) for evidence in passed]

    def _global(self, entity: Entity, passed: list[Evidence | None], arguments: list[Run]) -> Run:
        # The user's definitions change, so only the library's are looked into here.
        if passed and entity.in_library and class_of(entity):
            if passed[0] is None:
                return runs.top
            if not isinstance(passed[0], InstanceUse):
                return _method(entity.name, self._dictionaries(passed) + arguments)
            entity = passed[0].instance.child("method", entity.name)
            passed = [wanted.evidence for wanted in passed[0].context] + passed[1:]
        if entity.in_library:
            if entity is _SEQ and len(arguments) >= 2:
                return runs.after(arguments[:1], runs.apply(arguments[1], arguments[2:]))
            arity = _primitive_arity(entity)
            if arity is not None and len(arguments) >= arity:
                return runs.after(arguments[:arity], runs.top)
            if arguments and _is_newtype_field(entity):
                return runs.apply(arguments[0], arguments[1:])
        elif entity.module is not self._program.entity.module:
            return call_imported(entity, self._dictionaries(passed), arguments)
        return runs.call(entity, self._dictionaries(passed) + arguments)

    def _forced(self, let: core.Let) -> list[Run]:
        strict = [binding for binding in let.bindings if self._program.is_evaluated_at_once(binding)]
        parts = [self._program.part(one.local if isinstance(one, core.Binding) else one) for one in strict]
        return [self._lifted(part, []) for part in parts if not part.own]


def _method(name: str, arguments: list[Run]) -> Run:
    """The first argument is the dictionary."""
    dictionary, others = arguments[0], runs.gather(arguments[1:])

    def run(frame: Frame) -> Value:
        of = dictionary(frame)
        return TOP if of is TOP else select(frame[MACHINE], of, "method", name, others(frame))

    return run


def _list(items: list[Run]) -> Run:
    # Past the second item, those that are `TOP` make no difference.
    backwards = [*items[:2], *(item for item in items[2:] if item is not runs.top)][::-1]

    def run(frame: Frame) -> Value:
        result: Value = EMPTY
        for item in backwards:
            result = cons(item(frame), result)
        return result

    return run


def _construct(constructor: Constructor, arguments: list[Run]) -> Run:
    count = constructor.arity
    if len(arguments) < count:
        return runs.call(constructor.entity, arguments)
    if all(argument is runs.top for argument in arguments):
        return runs.constant(runs.build(constructor, (TOP,) * count))
    return runs.apply(runs.construct(constructor, arguments[:count]), arguments[count:])
