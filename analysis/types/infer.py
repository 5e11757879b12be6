"""Hindley-Milner inference over Core, with the dictionaries that each reference passes."""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Term
from strictlens.analysis.modules.members import class_of, type_variables
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.types import generalise
from strictlens.analysis.types.context import Context
from strictlens.analysis.types.render import Renderer
from strictlens.analysis.types.representation import (
    ARROW,
    BOOL,
    CHAR,
    FOREIGN,
    LIST,
    STRING,
    Applied,
    Scheme,
    Type,
    Variable,
    Wanted,
    function_type,
    shallow,
)
from strictlens.analysis.types.written import constructor_scheme, read_type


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
        match term:
            case core.Use() | core.Global() | core.Construct() | core.Instantiated():
                self.expect(term.site, self.infer(term), expected)
            case core.Apply():
                self._apply(term, expected)
            case core.Number():
                cls = class_of(term.method)
                assert cls is not None
                self._want(term, [Wanted(cls, expected)])
            case core.Lambda():
                parameters, result = self._parameters(expected, term.arity)
                if len(parameters) < term.arity:
                    shown = Renderer(expected).type(expected)
                    self.mismatch(
                        term.site, f"this function has more parameters than its type `{shown}` allows"
                    )
                    parameters += [self.foreign() for _ in range(term.arity - len(parameters))]
                self._clauses(term.clauses, parameters, result)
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

    def _want(self, term: Term, wanted: list[Wanted]) -> None:
        self.typing.dictionaries[term] = wanted
        self.wanted += wanted

    def _reference(self, term: Term, target: Local | Entity, given: list[Type] | None = None) -> Type:
        scheme = self.schemes.get(target)
        if scheme is None and isinstance(target, Local):
            return self.typing.types[target]
        if scheme is None:
            assert isinstance(target, Entity)
            scheme = (
                constructor_scheme(target) if isinstance(term, core.Construct) else self._scheme_of(target)
            )
        if target in self.recursive_uses:
            self.recursive_uses[target].append(term)
        values = self.fresh_for(scheme)
        if given and len(given) > len(values):
            self.doubtful = True
            self.mismatch(term.site, "these type arguments are not understood")
        elif given:
            values[: len(given)] = given
        if scheme.constraints:
            self._want(term, [Wanted(cls, values[position]) for cls, position in scheme.constraints])
        if isinstance(target, Local) and target in self.instantiations:
            self.instantiations[target].append((term, values))
        type = self.typing.types[term] = self.instantiate(scheme.body, values)
        return type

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
            arrow = shallow(type)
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
            self.check(argument, parameter)
        if not fits:
            self.expect(term.site, result, expected)

    def _annotated(self, term: core.Annotated, expected: Type) -> None:
        """Checked at the one type at which it is used, so that no dictionaries are abstracted."""
        scheme = self.read_scheme(term.type)
        values = self.fresh_for(scheme)
        type, outer = self.instantiate(scheme.body, values), self.scoped
        self.scoped = outer | dict.fromkeys(scheme.names, FOREIGN)
        self.wanted += [Wanted(cls, values[position]) for cls, position in scheme.constraints]
        self.check(term.inner, type)
        self.scoped = outer
        self.expect(term.site, type, expected)

    def _clauses(self, clauses: list[core.Clause], parameters: list[Type], result: Type) -> None:
        outer = self.scoped
        for clause in clauses:
            if self.module.database:
                self.module.database.poll()
            for pattern, parameter in zip(clause.patterns, parameters, strict=True):
                self.pattern(pattern, parameter)
            self.check(clause.body, result)
            self.scoped = outer

    def pattern(self, pattern: core.Pattern, expected: Type) -> None:
        match pattern:
            case core.Bind():
                type = self.typing.types[pattern.local] = shallow(expected)
                if isinstance(type, Variable) and type.foreign and not type.rigid:
                    # It may be polymorphic, so that one use says nothing about another.
                    self.schemes[pattern.local] = Scheme(FOREIGN)
                if pattern.inner:
                    self.pattern(pattern.inner, expected)
            case core.Deconstruct():
                scheme = constructor_scheme(pattern.constructor.entity)
                type = self.instantiate(scheme.body, self.fresh_for(scheme))
                fields, result = self._parameters(type, len(pattern.fields))
                self.expect(pattern.site, result, expected)
                for inner, field in zip(pattern.fields, fields, strict=True):
                    self.pattern(inner, field)
            case core.Equals():
                self.check(pattern.literal, expected)
                self.check(pattern.equality, function_type([expected, expected], BOOL))
            case core.Bang() | core.Lazy():
                self.pattern(pattern.inner, expected)
            case core.View():
                viewed = self.fresh()
                self.check(pattern.function, function_type([expected], viewed))
                self.pattern(pattern.inner, viewed)
            case core.Typed():
                new = [name for name in type_variables(pattern.type) if name not in self.scoped]
                self.scoped = self.scoped | {name: self.fresh() for name in new}
                stated = self.instantiate(read_type(self.module, pattern.type, self.scoped), ())
                self.expect(pattern.site, stated, expected)
                self.pattern(pattern.inner, stated)
            case core.Opaque():
                self.expect(pattern.site, self.foreign(), expected)
                for part in pattern.parts:
                    self.pattern(part, self.foreign())
