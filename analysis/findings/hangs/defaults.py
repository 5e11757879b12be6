"""Finds instances that leave out methods whose defaults are defined by each other."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Apply, Global, If, Lambda, Site, referent, walk
from strictlens.analysis.engine.graphs import components
from strictlens.analysis.engine.queries import query
from strictlens.analysis.facts.wording import listed
from strictlens.analysis.findings.hangs.knots import repeats
from strictlens.analysis.findings.hangs.proofs import Hang, Patient
from strictlens.analysis.modules.members import (
    base_constructor,
    class_declaration,
    class_of,
    instance_entity,
    instance_source,
)
from strictlens.analysis.modules.module import Entity, index_keys
from strictlens.analysis.solvers.depth_first import OutOfSteps
from strictlens.analysis.strictness.runs import build
from strictlens.analysis.strictness.values import BOTTOM, TOP, Value, Values, join
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.representation import split_function
from strictlens.analysis.types.toplevel import stated_scheme

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document


def circular_defaults(document: Document) -> list[Hang]:
    module, found = document.module, []
    for chunk in module.parsed.chunks:
        for written in chunk.declarations if "instance" in chunk.mentions else ():
            if not isinstance(written, tree.InstanceDeclaration):
                continue
            instance = instance_entity(module, chunk, written)
            for group in _left_to_each_other(instance):
                if message := _verdict(document, instance, group):
                    found.append(Hang(Site(chunk, written.cls.start, written.cls.end), message))
    return found


def _verdict(document: Document, instance: Entity, group: tuple[str, ...]) -> str | None:
    methods, source = [instance.child("method", name) for name in group], instance_source(instance)
    assert source and source.cls
    hanging, condition = [one.name for one in methods if _result(document, one) is BOTTOM], ""
    if len(hanging) < len(methods):
        # As `compare` does, a default may have a way out for arguments that pass a test.
        test = _test_of(source.cls, group)
        if test and all(_result(document, method, test) is BOTTOM for method in methods):
            hanging, condition = list(group), f" unless `{test}` holds"
    if not hanging:
        return None
    whose = "their defaults" if len(hanging) == len(group) else f"the defaults of {_named(group)}"
    cause = f"{whose} call each other. Define one" if len(group) > 1 else "its default calls itself"
    return f"No call of {_named(hanging)} returns in this instance{condition}: {cause}."


def _named(methods: Iterable[str]) -> str:
    return listed([f"`{name}`" for name in methods])


@query
def _test_of(cls: Entity, group: tuple[str, ...]) -> str | None:
    """A method that guards one of the defaults. All pass on their arguments, so its answer stays the same."""
    tests: set[str] = set()
    for name in group:
        default = lowered(cls.child("default", name))
        function = default.binding.body if default else None
        if not isinstance(function, Lambda) or len(function.clauses) > 1:
            return None
        parts = list(walk(function))
        uses = [part.entity for part in parts if isinstance(part, Global) and class_of(part.entity)]
        calls = [part for part in parts if any(repeats(part, one, function.clauses[0]) for one in uses)]
        if len(calls) < len(uses):
            return None
        conditions = [part.condition for part in parts if isinstance(part, If)]
        tested = [referent(one.function) for one in conditions if isinstance(one, Apply) and one in calls]
        tests |= {one.name for one in tested if one and one.name not in group}
    return tests.pop() if len(tests) == 1 else None


@query
def _left_to_each_other(instance: Entity) -> tuple[tuple[str, ...], ...]:
    source = instance_source(instance)
    if source is None or source.cls is None or source.strategy is not None:
        return ()
    assert isinstance(source.declaration, tree.InstanceDeclaration)
    defined = frozenset(
        name for one in source.declaration.body for role, name in index_keys(one) if role == "binding"
    )
    return _circles(source.cls, defined)


@query
def _circles(cls: Entity, defined: frozenset[str]) -> tuple[tuple[str, ...], ...]:
    """The groups of methods that are not defined, and whose defaults mention each other."""
    declaration = class_declaration(cls)
    body = declaration.body if declaration else []
    left = dict.fromkeys(
        one.name.name for one in body if isinstance(one, tree.Equation) and one.name.name not in defined
    )

    def mentioned(name: str) -> list[str]:
        default = lowered(cls.child("default", name))
        used = default.references if default else ()
        return [one.name for one in used if one.name in left and class_of(one) is cls]

    groups = components(left, mentioned)
    return tuple(
        tuple(sorted(group)) for group in groups if len(group) > 1 or group[0] in mentioned(group[0])
    )


def _result(document: Document, method: Entity, failing_test: str | None = None) -> Value:
    """Of any call, with an error counting as a result."""
    scheme, workspace = stated_scheme(method), document.workspace
    arguments = (TOP,) * (len(scheme.constraints) + len(split_function(scheme.body)[0])) if scheme else ()
    machine = Patient(workspace.machine().database, {})
    false = build(base_constructor("False"), ())

    def fail(symbol: Entity, given: Values) -> Value | None:
        if symbol.kind != "method" or symbol.name != failing_test or symbol.in_library:
            return None
        result = machine.call(symbol, given, workspace.budget)
        return false if join(result, false) is result else TOP

    try:
        return (machine.with_oracle(fail) if failing_test else machine).call(
            method, arguments, workspace.budget
        )
    except OutOfSteps:
        return TOP
