"""Lowers patterns."""

from __future__ import annotations

import re

from strictlens.analysis.core.build import call, tuple_pattern
from strictlens.analysis.core.environment import Environment
from strictlens.analysis.core.operators import Chain, FixityClash, bracket
from strictlens.analysis.core.terms import (
    Bang,
    Bind,
    Deconstruct,
    Equals,
    Global,
    Lazy,
    Local,
    Opaque,
    Pattern,
    Site,
    Text,
    Typed,
    View,
    Wildcard,
    children,
)
from strictlens.analysis.facts.wording import counted
from strictlens.analysis.modules.fixities import DEFAULT_FIXITY
from strictlens.analysis.modules.library import base_value
from strictlens.analysis.modules.members import CONS, MATCHED, NIL, Constructor, Synonym, base_constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.scope import resolve
from strictlens.analysis.modules.unseen import Unseen
from strictlens.analysis.syntax import tree

# The characters of a string literal up to its first escape, each of which certainly is one.
_PLAIN_PREFIX = re.compile(r'"([^"\\]*)')
_LONGEST_STRING_PATTERN = 8


class Binder:
    """Lowers the patterns of one clause or block, and collects the variables they bind."""

    def __init__(self, env: Environment) -> None:
        self._outer = env
        self.bound: dict[str, Local] = {}
        self.obscures = False

    def env(self) -> Environment:
        return self._outer.extended(self.bound, self.obscures)

    def parameter(self, written: tree.Pattern) -> Pattern:
        """A pattern in a place where the Strict extension implies a bang, and `~` takes it away."""
        pattern = self.pattern(written)
        if not self._outer.enables("Strict") or isinstance(pattern, Bang):
            return pattern
        return pattern.inner if isinstance(pattern, Lazy) else Bang(pattern.site, pattern, implicit=True)

    def pattern(self, written: tree.Pattern) -> Pattern:
        site = self._outer.site(written)
        match written:
            case tree.VariablePattern():
                return self.bind(site, written.name)
            case tree.ParenthesisedPattern():
                return self.pattern(written.inner)
            case tree.WildcardPattern():
                return Wildcard(site)
            case tree.ConstructorPattern():
                return self._constructor(site, written.constructor, self._each(written.arguments))
            case tree.ChainPattern():
                return self._chain(site, written)
            case tree.ListPattern():
                return self._list(site, written)
            case tree.ConstantPattern():
                return self._constant(site, written.constant)
            case tree.RecordPattern():
                return self._record(site, written)
            case tree.AsPattern():
                return self.bind(site, written.name, self.pattern(written.inner))
            case tree.BangPattern():
                return Bang(site, self.pattern(written.inner))
            case tree.LazyPattern():
                return Lazy(site, self.pattern(written.inner))
            case tree.AnnotatedPattern():
                return Typed(site, self.pattern(written.inner), written.type)
            case tree.ViewPattern():
                return View(site, self.env().lower(written.view), self.pattern(written.inner))
        assert isinstance(written, tree.UnknownPattern)
        self._outer.unknown(written, written.reason)
        return Opaque(site, False, [self.bind(site, name) for name in written.names])

    def _each(self, written: list[tree.Pattern]) -> list[Pattern]:
        return [self.pattern(one) for one in written]

    def bind(self, site: Site, name: str, inner: Pattern | None = None) -> Pattern:
        local = self.bound[name] = Local(site, name)
        return Bind(site, local, inner)

    def _constructor(self, site: Site, name: tree.Constructor, fields: list[Pattern]) -> Pattern:
        constructor = self._outer.constructor(name)
        if constructor and len(fields) != constructor.arity:
            wanted = counted(constructor.arity, "field")
            self._outer.unknown(name, f"`{name.name}` has {wanted}, but is given {len(fields)}", "type-error")
            constructor = None
        return self._deconstruct(site, constructor, fields)

    def _deconstruct(self, site: Site, known: Constructor | Synonym | None, fields: list[Pattern]) -> Pattern:
        if not isinstance(known, Synonym):
            return Deconstruct(site, known, fields) if known else Opaque(site, False, fields)
        matched = Deconstruct(site, base_constructor(MATCHED), [tuple_pattern(site, fields)])
        return View(site, self._outer.reference(site, known.matcher), matched)

    def _chain(self, site: Site, written: tree.ChainPattern) -> Pattern:
        operands = self._each(written.operands)
        fixities = [self._outer.fixity(operator) for operator in written.operators]

        def combine(position: int, left: Pattern, right: Pattern) -> Pattern:
            whole = site if len(operands) == 2 else Site(site.chunk, left.site.start, right.site.end)
            return self._constructor(whole, written.operators[position], [left, right])

        if all(fixities) or len(fixities) == 1:
            try:
                return bracket(Chain(operands, [one or DEFAULT_FIXITY for one in fixities], combine))
            except FixityClash:
                pass
        self._outer.unknown(written, "the fixities in this pattern are not known")
        return Opaque(site, False, operands)

    def _list(self, site: Site, written: tree.ListPattern) -> Pattern:
        items = self._each(written.items)
        whole = _prefixed(site, items, Deconstruct(site, NIL, []))
        if not self._outer.enables("OverloadedLists"):
            return whole
        if self._outer.enables("RebindableSyntax"):
            self._outer.unknown(written, "RebindableSyntax is not understood")
            return Opaque(site, False, items)
        return View(site, call(site, "toListSyntax"), whole)

    def _constant(self, site: Site, constant: tree.Constant) -> Pattern:
        if constant.kind == "unboxed":
            return Opaque(site, True, [])
        literal = self._outer.lower(constant)
        if isinstance(literal, Text) and literal.is_string:
            return _string(site, constant.text)
        if constant.text[0] == "-" and not (
            self._outer.enables("NegativeLiterals") and site.text == constant.text
        ):
            literal = call(site, "negate", literal)
        if self._outer.enables("RebindableSyntax"):
            return Opaque(site, False, [])
        return Equals(site, Global(site, base_value("==")), literal)

    def _record(self, site: Site, written: tree.RecordPattern) -> Pattern:
        constructor = self._outer.constructor(written.constructor)
        given = {
            field.field.name: (
                self.pattern(field.pattern)
                if field.pattern
                else self.bind(self._outer.site(field), field.field.name)
            )
            for field in written.fields
        }
        if constructor is None or not given.keys() <= set(constructor.labels):
            self.obscures |= written.wildcard
            return Opaque(site, False, list(given.values()))
        # Fields are matched in the order written, which only a second look at the value can express.
        in_order = list(given) == [label for label in constructor.labels if label in given]
        for label in constructor.labels if written.wildcard else ():
            if label and label not in given:
                visible = is_field_visible(self._outer, written.constructor, constructor, label)
                self.obscures |= visible is None
                if visible:
                    given[label] = self.bind(site, label)
        if not in_order and sum(not _is_lazy(one) for one in given.values()) > 1:
            given = {label: _doubted(one) for label, one in given.items()}
        fields = [given.get(label or "") or Wildcard(site) for label in constructor.labels]
        return self._deconstruct(site, constructor, fields)


def is_field_visible(
    env: Environment, name: tree.Constructor, constructor: Constructor | Synonym, label: str
) -> bool | None:
    """Whether `{..}` covers a field: only if it was imported. None if that cannot be told."""
    module = env.notes.module
    if constructor.entity.module is module:
        return True
    found = [resolve(module, "value", qualifier, label) for qualifier in (name.qualifier, "")]
    if any(isinstance(one, Entity) and one.module is constructor.entity.module for one in found):
        return True
    return False if not any(isinstance(one, Entity | Unseen) for one in found) else None


def _is_lazy(pattern: Pattern) -> bool:
    return isinstance(pattern, Wildcard | Lazy) or (isinstance(pattern, Bind) and pattern.inner is None)


def _doubted(pattern: Pattern) -> Pattern:
    """Binds the same variables and may fail, but is not known to evaluate anything."""
    return pattern if _is_lazy(pattern) else Opaque(pattern.site, False, [Lazy(pattern.site, pattern)])


def _prefixed(site: Site, items: list[Pattern], rest: Pattern) -> Pattern:
    for item in reversed(items):
        rest = Deconstruct(site, CONS, [item, rest])
    return rest


def _string(site: Site, text: str) -> Pattern:
    prefix = _PLAIN_PREFIX.match(text)
    count = min(len(prefix[1]) if prefix else 0, _LONGEST_STRING_PATTERN)
    characters: list[Pattern] = [
        Equals(site, Global(site, base_value("==")), Text(site, False)) for _ in range(count)
    ]
    if count and count == len(text) - 2:
        return _prefixed(site, characters, Deconstruct(site, NIL, []))
    return _prefixed(site, characters, Equals(site, Global(site, base_value("==")), Text(site, True)))


def can_fail(pattern: Pattern) -> bool:
    """Whether binding it in `do` needs `fail`."""
    if isinstance(pattern, Lazy):
        return False
    if isinstance(pattern, Equals | Opaque):
        return True
    if isinstance(pattern, Deconstruct) and len(pattern.constructor.arities) > 1:
        return True
    return any(can_fail(inner) for inner in children(pattern) if isinstance(inner, Pattern))
