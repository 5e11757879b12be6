"""Infers and checks bindings: where types are generalised and dictionaries become parameters."""

from __future__ import annotations

from strictlens.analysis.core.terms import Binding, Local, PatternBinding, Signature, binders
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.constraints import classes_by_variable, make_foreign, simplify
from strictlens.analysis.types.context import Context
from strictlens.analysis.types.representation import (
    Bound,
    Parameter,
    Scheme,
    Type,
    Variable,
    Wanted,
    replace,
    resolved,
    shallow,
)
from strictlens.analysis.types.unify import give

# With these, GHC may keep a local binding monomorphic, so one use can fix the type of another.
_MONOMORPHIC_LOCALS = ("MonoLocalBinds", "GADTs", "TypeFamilies", "GHC2024")


def infer_block(inference: Context, groups: list[list[Binding | PatternBinding]]) -> None:
    for group in groups:
        for binding in group:
            if isinstance(binding, Binding) and binding.signature:
                inference.schemes[binding.local] = inference.read_scheme(binding.signature.type)
    for group in groups:
        first = group[0]
        if isinstance(first, Binding) and first.signature:
            check_binding(inference, first, inference.schemes[first.local])
        else:
            infer_group(inference, group, {})


def check_binding(inference: Context, binding: Binding, scheme: Scheme, always_scoped: int = 0) -> None:
    """The first `always_scoped` variables are those of an enclosing class or instance."""
    inference.level += 1
    variables, parameters, type = inference.skolemise(scheme)
    explicit = _explicit_variables(binding.signature)
    scoped = [v for i, v in enumerate(variables) if i < always_scoped or v.name in explicit]
    outer = inference.scope_variables(scoped)
    inference.typing.types[binding.local] = type
    inference.typing.parameters[binding] = parameters
    inference.check(binding.body, type)
    inference.scoped = outer
    inference.level -= 1


def _explicit_variables(signature: Signature | None) -> list[str]:
    written = signature.type if signature else None
    return written.variables or [] if isinstance(written, tree.QualifiedType) else []


def infer_group(
    inference: Context, group: list[Binding | PatternBinding], entities: dict[Local, Entity]
) -> None:
    """At the top level, `entities` says by what each member is referred to."""
    typing, outer_wanted = inference.typing, inference.wanted
    members = {local: entities.get(local, local) for binding in group for local in binders(binding)}
    # What the lowering made up is used once, and gains nothing from being polymorphic.
    made_up = all(isinstance(binding, Binding) and not binding.local.name for binding in group)
    inference.level += not made_up
    inference.wanted = []
    results = [_declare(inference, binding) for binding in group]
    for local, target in members.items():
        inference.schemes.setdefault(target, Scheme(typing.types[local]))
        inference.recursive_uses[target] = []
    for binding, result in zip(group, results, strict=True):
        inference.check(binding.body, result)
    uses = [use for target in members.values() for use in inference.recursive_uses.pop(target)]
    wanted, inference.wanted = inference.wanted, outer_wanted
    if made_up:
        outer_wanted += wanted
        return
    inference.level -= 1

    wanted = simplify(inference.module, wanted)
    variables = _generalisable(inference, group, list(members), wanted, is_local=not entities)
    classes = classes_by_variable(wanted)
    parameters = [give(cls, variable) for variable in variables for cls in classes.get(variable, ())]
    for variable in variables:
        variable.rigid = True
    outer_wanted += simplify(inference.module, wanted)
    for use in uses if parameters else ():
        typing.dictionaries[use] = [_passed_on(parameter) for parameter in parameters]
    for local, target in members.items():
        inference.schemes[target] = _scheme(inference, typing.types[local], variables, parameters)
    for binding in group:
        if isinstance(binding, Binding):
            typing.parameters[binding] = parameters
            if variables and not entities:
                inference.instantiations[binding.local] = []
                inference.generalised.append((binding, variables))


def _declare(inference: Context, binding: Binding | PatternBinding) -> Type:
    result = inference.fresh()
    if isinstance(binding, Binding):
        inference.typing.types[binding.local] = result
        return result
    inference.pattern(binding.pattern, result)
    for local, signature in binding.signatures.items():
        scheme = inference.read_scheme(signature.type)
        stated = inference.instantiate(scheme.body, inference.fresh_for(scheme))
        inference.expect(local.site, inference.typing.types[local], stated)
    return result


def _generalisable(
    inference: Context,
    group: list[Binding | PatternBinding],
    members: list[Local],
    wanted: list[Wanted],
    is_local: bool,
) -> list[Variable]:
    found = [variable for local in members for variable in inference.variables(inference.typing.types[local])]
    candidates = [v for v in dict.fromkeys(found) if not v.rigid and v.level > inference.level]
    restriction = "NoMonomorphismRestriction" not in inference.extensions
    if any(isinstance(one, PatternBinding) or (one.simple and (restriction or one.strict)) for one in group):
        constrained = {variable for one in wanted for variable in inference.variables(one.type)}
        for variable in constrained.intersection(candidates):
            variable.level = inference.level
        if not restriction and not constrained.isdisjoint(candidates):
            inference.doubtful = True
            inference.mismatch(group[0].site, "an overloaded pattern binding")
        candidates = [variable for variable in candidates if variable not in constrained]
    for one in wanted:
        if not isinstance(shallow(one.type), Variable):
            make_foreign(one.type)
    if is_local and not inference.extensions.isdisjoint(_MONOMORPHIC_LOCALS):
        for variable in candidates:
            variable.foreign = True
    return candidates


def _passed_on(parameter: Parameter) -> Wanted:
    wanted = Wanted(parameter.cls, parameter.variable)
    wanted.evidence = parameter
    return wanted


def _scheme(inference: Context, type: Type, variables: list[Variable], parameters: list[Parameter]) -> Scheme:
    positions: dict[Type, int] = {variable: position for position, variable in enumerate(variables)}
    mentioned = set(inference.variables(type))
    return Scheme(
        replace(type, lambda leaf: Bound(positions[leaf]) if leaf in positions else leaf),
        ("",) * len(variables),
        tuple((parameter.cls, positions[parameter.variable]) for parameter in parameters),
        frozenset(positions[v] for v in variables if v.foreign or (v.givens and v not in mentioned)),
    )


def specialise_locals(inference: Context) -> None:
    """Narrows each local function to the types that all its uses agree on, so that claims are about those."""
    uses: dict[Variable, list[tuple[Type, list[Wanted]]]] = {}
    for binding, variables in inference.generalised:
        parameters = inference.typing.parameters[binding]
        for term, values in inference.instantiations[binding.local]:
            passed = list(zip(parameters, inference.typing.dictionaries.get(term, ()), strict=True))
            for variable, value in zip(variables, values, strict=True):
                own = [wanted for parameter, wanted in passed if parameter.variable is variable]
                uses.setdefault(variable, []).append((value, own))
    # Later groups use earlier ones, so they are narrowed first.
    for variable, found in reversed(uses.items()):
        for value, _ in found:
            inference.variables(value)  # refuses types too large to compare
        if len({resolved(value) for value, _ in found}) == 1:
            variable.link, passed_in = found[0]
            for parameter, wanted in zip(variable.givens, passed_in, strict=True):
                parameter.actual = wanted
