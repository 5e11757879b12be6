"""Lowers record construction, update and selection to plain constructors and `case`."""

from __future__ import annotations

from strictlens.analysis.core import patterns
from strictlens.analysis.core.build import apply, call, function, taken_apart
from strictlens.analysis.core.environment import Environment
from strictlens.analysis.core.terms import (
    Apply,
    Bind,
    Binding,
    Case,
    Clause,
    Construct,
    Deconstruct,
    Failure,
    Instantiated,
    Lambda,
    Let,
    Local,
    Pattern,
    Site,
    Term,
    Unknown,
    Use,
    Wildcard,
)
from strictlens.analysis.modules.members import Constructor, constructors
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.scope import resolve
from strictlens.analysis.syntax import tree


def lower_record(env: Environment, written: tree.Record) -> Term:
    values = {
        field.field.name: env.lower(field.value or _punned(field.field, field.field.name))
        for field in written.fields
    }
    if isinstance(written.subject, tree.Constructor):
        return _construction(env, written, written.subject, values)
    return _update(env, written, values)


def _punned(at: tree.Node, name: str) -> tree.Variable:
    return tree.Variable(at.start, at.end, name, "")


def _construction(
    env: Environment, written: tree.Record, name: tree.Constructor, values: dict[str, Term]
) -> Term:
    site, constructor = env.site(written), env.constructor(name)
    if constructor is None or not values.keys() <= set(constructor.labels):
        return apply(site, Unknown(site), list(values.values()))

    def omitted(label: str | None) -> Term:
        if not written.wildcard or label is None:
            return Failure(site)
        # Only a local variable fills a field: one of the top level does not.
        if label not in env.locals and not env.obscured:
            return Failure(site)
        if label in env.locals and patterns.is_field_visible(env, name, constructor, label):
            return env.variable(_punned(written, label))
        return env.unknown(written, f"it is not known whether `{{..}}` fills `{label}`")

    fields = [values.get(label or "") or omitted(label) for label in constructor.labels]
    return apply(site, env.builder(env.site(name), constructor), fields)


def _update(env: Environment, written: tree.Record, values: dict[str, Term]) -> Term:
    site, subject = env.site(written), env.lower(written.subject)
    first = written.fields[0].field if written.fields else None
    field = resolve(env.notes.module, "value", first.qualifier, first.name) if first else None
    candidates = _having(field, set(values)) if isinstance(field, Entity) else []
    if not candidates or env.enables("DuplicateRecordFields") and not _is_own(env, candidates[0]):
        return Apply(
            site, env.unknown(written, "the type of this record is not known"), [subject, *values.values()]
        )
    shared: list[Binding] = []
    if len(candidates) > 1:
        # A term may stand in one place only.
        shared = [Binding(value.site, Local(value.site), value, simple=True) for value in values.values()]
        for binding in shared:
            binding.local.binding = binding
    clauses = []
    for constructor in candidates:
        pattern, old = taken_apart(site, constructor)
        new = {label: Use(one.site, one.local) for label, one in zip(values, shared, strict=False)} or values
        fields = [
            new.get(label or "") or Use(site, local)
            for label, local in zip(constructor.labels, old, strict=True)
        ]
        clauses.append(Clause(site, [pattern], Apply(site, Construct(site, constructor), fields)))
    update = Case(site, subject, clauses, falls=False)
    return Let(site, [[binding] for binding in shared], update) if shared else update


def _is_own(env: Environment, constructor: Constructor) -> bool:
    return constructor.entity.module is env.notes.module


def _having(field: Entity, labels: set[str]) -> list[Constructor]:
    """Under DuplicateRecordFields, the labels must tell the types that have the field apart."""
    module = field.module
    found = [
        one
        for _, data in module.entries("member", field.name)
        if isinstance(data, tree.DataDeclaration)
        for one in constructors(module.entity("type", data.name))
        if labels.issubset(one.labels)
    ]
    is_ambiguous = len({one.type for one in found}) > 1 or module.entries("binding", field.name)
    return [] if is_ambiguous else found


def lower_selection(env: Environment, written: tree.Selection) -> Term:
    """The type of the record decides which field is meant."""
    site = env.site(written)

    def selected(record: Term) -> Term:
        for field in written.fields:
            label = tree.TypeLiteral(field.start, field.end, f'"{field.name}"')
            record = Apply(site, Instantiated(site, call(env.site(field), "recordField"), [label]), [record])
        return record

    return selected(env.lower(written.subject)) if written.subject else function(site, 1, selected)


def selector(site: Site, field: Entity) -> Term | None:
    return selector_among(site, _having(field, {field.name}), field.name)


def selector_among(site: Site, having: list[Constructor], label: str) -> Term | None:
    clauses = []
    for constructor in having:
        local, fields = Local(site), list[Pattern]([Wildcard(site)]) * constructor.arity
        fields[constructor.labels.index(label)] = Bind(site, local)
        clauses.append(Clause(site, [Deconstruct(site, constructor, fields)], Use(site, local)))
    return Lambda(site, clauses) if clauses else None
