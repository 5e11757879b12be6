"""Hindley-Milner inference over Core, with the dictionaries that each reference passes."""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Term
from strictlens.analysis.core.variants import Either
from strictlens.analysis.modules.library import base_type
from strictlens.analysis.modules.members import class_of, type_variables
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.syntax import tree
from strictlens.analysis.types import generalise
from strictlens.analysis.types.context import Context
from strictlens.analysis.types.reader import read_type
from strictlens.analysis.types.render import Renderer
from strictlens.analysis.types.representation import (
    ARROW,
    BOOL,
    CHAR,
    FOREIGN,
    LIST,
    STRING,
    Applied,
    Constraint,
    Forall,
    Parameter,
    Scheme,
    Type,
    Variable,
    function_type,
    make_foreign,
    replace,
    seal_of,
    shallow,
)
from strictlens.analysis.types.written import constructor_parts, constructor_scheme, is_plain, refines

_RESULT_OF_MATCHER = base_type(tree.sum_name(2))


def _reveals_unknown_types(viewed: Type) -> bool:
    """Whether this is what a pattern synonym gives that may match a GADT."""
    viewed = shallow(viewed)
    if not (isinstance(viewed, Applied) and viewed.head is _RESULT_OF_MATCHER and viewed.arguments):
        return False
    return isinstance(fields := shallow(viewed.arguments[-1]), Variable) and fields.vague


class Inference(Context):
    def infer(self, term: Term) -> Type:
        match term:
            case core.Use():
                return self._reference(term, term.local)
            case core.Global():
                return self._reference(term, term.entity)
            case core.Construct():
                return self._reference(term, term.constructor.entity)
            case core.Instantiated():
                return self._instantiated(term)
        type = self.fresh()
        self.check(term, type)
        return type

    def check(self, term: Term, expected: Type) -> None:
        if isinstance(expected := shallow(expected), Forall):
            self._polymorphic(term, expected)
            return
        match term:
            case core.Apply():
                self._apply(term, expected)
            case core.Use() | core.Global() | core.Construct() | core.Instantiated():
                self.expect(term.site, self.infer(term), expected)
            case core.Number():
                cls = class_of(term.method)
                assert cls is not None
                self.typing.dictionaries[term] = self.want([Constraint(cls, (expected,))])
            case core.Lambda():
                parameters, result = self._parameters(expected, term.arity)
                if len(parameters) < term.arity:
                    shown = Renderer(expected).type(expected)
                    self.mismatch(
                        term.site, f"this function has more parameters than its type `{shown}` allows"
                    )
                    parameters += [self.foreign() for _ in range(term.arity - len(parameters))]
                self._clauses(term.clauses, parameters, result)
            case Either():
                make_foreign(expected)
                for variant in filter(None, (term.then, term.otherwise)):
                    self.check(variant, replace(expected, self._apart))
            case core.If():
                self.check(term.condition, BOOL)
                self.check(term.then, expected)
                if term.otherwise:
                    self.check(term.otherwise, expected)
            case core.Branches():
                for option in term.options:
                    self.check(option, expected)
            case core.Case():
                self._clauses(term.clauses, [self.infer(term.subject)], expected)
            case core.Let():
                generalise.infer_block(self, term.groups)
                if self.bound is not None:
                    types = self.typing.types
                    self.bound += [(one, types[v]) for one in term.bindings for v in core.binders(one)]
                self.check(term.body, expected)
            case core.Text():
                self.expect(term.site, STRING if term.is_string else CHAR, expected)
            case core.ListOf():
                element = self.fresh()
                self.expect(term.site, Applied(LIST, (element,)), expected)
                for item in term.items:
                    self.check(item, element)
            case core.Annotated():
                self._annotated(term, expected)
            case core.Unknown():
                self.expect(term.site, self.foreign(), expected)

    def _apart(self, leaf: Type) -> Type:
        """What a signature leaves unknown may be another type in each build."""
        return self.foreign() if isinstance(leaf, Variable) and not leaf.rigid else leaf

    def _polymorphic(self, term: Term, expected: Forall, is_argument: bool = False) -> None:
        mark = self.mark()
        constraints, body = self.opened(expected, rigid=True)
        parameters = [Parameter(*one) for one in constraints] if is_argument else []
        if parameters:
            self.typing.sealed[term] = (seal_of(expected), parameters)
        elif constraints:
            self.typing.abstracted.add(term)
        self.assume(constraints, parameters)
        self.check(term, body)
        self.restore(mark)

    def _monomorphic(self, type: Type, use: Term | None = None) -> Type:
        if not isinstance(found := shallow(type), Forall):
            return type
        constraints, body = self.opened(found)
        wanted = self.want(constraints)
        if wanted and isinstance(use, core.Use):
            self.typing.opened[use] = (seal_of(found), wanted)
        return body

    def _reference(self, term: Term, target: Local | Entity, given: list[Type] | None = None) -> Type:
        scheme = self.schemes.get(target)
        if scheme is None and isinstance(target, Local):
            return self._monomorphic(self.typing.types[target], term)
        if scheme is None:
            assert isinstance(target, Entity)
            scheme = (
                constructor_scheme(target) if isinstance(term, core.Construct) else self._scheme_of(target)
            )
        if target in self.recursive_uses:
            self.recursive_uses[target].append(term)
        values = self.fresh_for(scheme)
        if given:
            self._apply_types(scheme, values, given)
        if scheme.constraints:
            wanted = self.want(self.constraints(scheme, values))
            if not isinstance(term, core.Construct):
                self.typing.dictionaries[term] = wanted
        if isinstance(target, Local) and target in self.instantiations:
            self.instantiations[target].append((term, None if self.is_refined else values))
        type = self.typing.types[term] = self._monomorphic(self.instantiate(scheme.body, values), term)
        return type

    def _apply_types(self, scheme: Scheme, values: list[Type], given: list[Type]) -> None:
        places = [] if scheme.skipped is None else [i for i in range(len(values)) if i not in scheme.skipped]
        if len(given) > len(places):
            self.doubtful = True
            make_foreign(*values)
            return
        for place, type in zip(places, given, strict=False):
            values[place] = type

    def _instantiated(self, term: core.Instantiated) -> Type:
        inner = term.inner
        given = [self.instantiate(read_type(self.module, one, self.scoped), ()) for one in term.types]
        if isinstance(inner, core.Global):
            return self._reference(inner, inner.entity, given)
        if isinstance(inner, core.Construct):
            return self._reference(inner, inner.constructor.entity, given)
        if isinstance(inner, core.Use) and inner.local in self.schemes:
            return self._reference(inner, inner.local, given)
        type = self.foreign()
        self.check(inner, type)
        return type

    def _parameters(self, type: Type, count: int) -> tuple[list[Type], Type]:
        """Up to `count` parameter types of a function, and what remains."""
        parameters: list[Type] = []
        while len(parameters) < count:
            if isinstance(arrow := shallow(type), Forall):
                arrow = shallow(self._monomorphic(arrow))
            if not (isinstance(arrow, Applied) and arrow.head is ARROW and len(arrow.arguments) == 2):
                arrow = Applied(ARROW, (self.fresh(), self.fresh()))
                if not self.unify(type, arrow):
                    break
            parameters.append(arrow.arguments[0])
            type = arrow.arguments[1]
        return parameters, type

    def _apply(self, term: core.Apply, expected: Type) -> None:
        callee = self.infer(term.function)
        parameters, result = self._parameters(callee, len(term.arguments))
        if len(parameters) < len(term.arguments):
            shown = Renderer(callee).type(callee)
            self.mismatch(term.site, f"this gives too many arguments to something of type `{shown}`")
            parameters += [self.foreign() for _ in range(len(term.arguments) - len(parameters))]
        # The arguments still say what the result is, which makes for a better message.
        fits = self.unify(result, expected)
        for argument, parameter in zip(term.arguments, parameters, strict=True):
            if isinstance(polymorphic := shallow(parameter), Forall):
                self._polymorphic(argument, polymorphic, is_argument=True)
            else:
                self.check(argument, parameter)
        if not fits:
            self.expect(term.site, result, expected)

    def _annotated(self, term: core.Annotated, expected: Type) -> None:
        """Checked at the one type at which it is used, so that no dictionaries are abstracted."""
        scheme = self.read_scheme(term.type)
        values = self.fresh_for(scheme)
        type, outer = self.instantiate(scheme.body, values), self.scoped
        self.scoped = outer | dict.fromkeys(scheme.names, FOREIGN)
        self.want(self.constraints(scheme, values))
        self.check(term.inner, type)
        self.scoped = outer
        self.expect(term.site, type, expected)

    def _clauses(self, clauses: list[core.Clause], parameters: list[Type], result: Type) -> None:
        outer, mark = self.scoped, self.mark()
        if self.bound is not None:
            self.bound += zip(clauses[0].patterns, parameters, strict=True)
        for clause in clauses:
            if self.module.database:
                self.module.database.poll()
            for pattern, parameter in zip(clause.patterns, parameters, strict=True):
                self.pattern(pattern, parameter)
            self.check(clause.body, result)
            self.scoped = outer
            if self.givens is not mark.givens or self.level != mark.level:
                self.restore(mark)

    def pattern(self, pattern: core.Pattern, expected: Type) -> None:
        match pattern:
            case core.Bind():
                type = self.typing.types[pattern.local] = shallow(expected)
                if isinstance(type, Variable) and type.vague and not type.rigid:
                    # It may be polymorphic, so that one use says nothing about another.
                    self.schemes[pattern.local] = Scheme(FOREIGN)
                if pattern.inner:
                    self.pattern(pattern.inner, expected)
            case core.Deconstruct():
                entity = pattern.constructor.entity
                values = self._matched(pattern, self._monomorphic(expected))
                for inner, field in zip(pattern.fields, constructor_parts(entity)[0], strict=True):
                    if not isinstance(inner, core.Wildcard):
                        self.pattern(inner, self.instantiate(field, values))
            case core.Equals():
                self.check(pattern.literal, expected)
                self.check(pattern.equality, function_type([expected, expected], BOOL))
            case core.Bang() | core.Lazy():
                self.pattern(pattern.inner, expected)
            case core.View():
                viewed = self.fresh()
                self.check(pattern.function, function_type([expected], viewed))
                if _reveals_unknown_types(viewed):
                    self.allow_for_equalities()
                self.pattern(pattern.inner, viewed)
            case core.Typed():
                new = {name: self.fresh() for name in type_variables(pattern.type) if name not in self.scoped}
                self.scoped = self.scoped | new
                stated = self.instantiate(read_type(self.module, pattern.type, self.scoped), ())
                make_foreign(*set(new.values()).difference(self.variables(stated)))
                self.expect(pattern.site, stated, expected)
                self.pattern(pattern.inner, stated)
            case core.Opaque():
                self.expect(pattern.site, self.foreign(), expected)
                self.allow_for_equalities()
                for part in pattern.parts:
                    self.pattern(part, self.foreign())

    def _matched(self, pattern: core.Deconstruct, expected: Type) -> list[Type]:
        """The types of the constructor's variables. What the match shows is assumed from here on."""
        entity = pattern.constructor.entity
        scheme, result = constructor_scheme(entity), constructor_parts(entity)[1]
        if is_plain(entity):
            values = self.fresh_for(scheme)
            self.expect(pattern.site, self.instantiate(result, values), expected)
            return values
        self.doubtful = True
        count = len(result.arguments) if isinstance(result, Applied) else 0
        subject = Applied(pattern.constructor.type, tuple([self.fresh() for _ in range(count)]))
        self.expect(pattern.site, subject if isinstance(result, Applied) else self.foreign(), expected)
        if refines(entity):
            self.begin_refinement()
        variables = [Variable(self.level, name=name) for name in scheme.names]
        if refines(entity):
            self.refine(self.instantiate(result, variables), subject)
        else:
            self.unify(self.instantiate(result, variables), subject)
        for variable in variables:
            # What the subject's type leaves open is existential.
            variable.rigid = variable.link is None and not variable.foreign
        if scheme.foreign:
            self.allow_for_equalities()
        self.assume(self.constraints(scheme, variables))
        return [*variables]
