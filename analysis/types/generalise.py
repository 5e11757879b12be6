"""Infers and checks bindings: where types are generalised and dictionaries become parameters."""

from __future__ import annotations

from strictlens.analysis.core.terms import Binding, Local, PatternBinding, Signature, binders
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.constraints import implied, simplify
from strictlens.analysis.types.context import Context
from strictlens.analysis.types.representation import (
    Bound,
    Constraint,
    Givens,
    Parameter,
    Scheme,
    Type,
    Variable,
    Wanted,
    constructor_of,
    make_foreign,
    replace,
    resolved,
)
from strictlens.analysis.types.written import ancestry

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


def check_binding(inference: Context, binding: Binding, scheme: Scheme, enclosing: int | None = None) -> None:
    """For a method, the first `enclosing` variables are those of its class or instance."""
    mark = inference.mark()
    inference.level += 1
    variables, constraints, type = inference.skolemise(scheme)
    if enclosing is None:
        explicit = _explicit_variables(binding.signature)
        outer = inference.scope_variables([one for one in variables if one.name in explicit])
    else:
        outer = inference.scope_variables(variables[:enclosing])
        _scope_instance_signature(inference, binding.signature, type)
    parameters = inference.typing.parameters[binding] = [Parameter(*one) for one in constraints]
    inference.typing.types[binding.local] = type
    inference.lenient |= bool(scheme.foreign) and inference.has_equalities
    inference.assume(constraints, parameters)
    inference.check(binding.body, type)
    inference.scoped = outer
    inference.restore(mark)


def _scope_instance_signature(inference: Context, signature: Signature | None, type: Type) -> None:
    """It may name the method's variables otherwise than the class does."""
    if signature and (explicit := _explicit_variables(signature)):
        scheme = inference.read_scheme(signature.type)
        variables = [Variable(inference.level, foreign=True, name=name) for name in scheme.names]
        inference.unify(inference.instantiate(scheme.body, variables), type)
        inference.scope_variables([one for one in variables if one.name in explicit])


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
    outer_givens = inference.givens
    # Filled in below, once it is known what the bodies want.
    givens = inference.givens = outer_givens if made_up else Givens(outer_givens, [])
    results = [_declare(inference, binding) for binding in group]
    for local, target in members.items():
        inference.schemes.setdefault(target, Scheme(typing.types[local]))
        inference.recursive_uses[target] = []
    for binding, result in zip(group, results, strict=True):
        inference.check(binding.body, result)
    uses = [use for target in members.values() for use in inference.recursive_uses.pop(target)]
    wanted, inference.wanted, inference.givens = inference.wanted, outer_wanted, outer_givens
    if made_up or givens is None:
        outer_wanted += wanted
        return
    wanted = simplify(inference, inference.module, wanted)
    inference.level -= 1

    variables = _generalisable(inference, group, list(members), wanted, is_local=not entities)
    for variable in variables:
        variable.rigid = True
    constraints = _fewest(_quantifiable(inference, wanted, variables))
    parameters = [Parameter(*one) for one in constraints]
    givens.own += zip(constraints, parameters, strict=True)
    outer_wanted += simplify(inference, inference.module, wanted)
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
    mark = inference.mark()
    inference.pattern(binding.pattern, result)
    inference.restore(mark)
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
    candidates += _determined(inference, wanted, candidates)
    restriction = "NoMonomorphismRestriction" not in inference.extensions
    if any(isinstance(one, PatternBinding) or (one.simple and (restriction or one.strict)) for one in group):
        constrained = {variable for one in wanted for variable in _variables_of(inference, one)}
        for variable in constrained.intersection(candidates):
            variable.level = inference.level
        if not restriction and not constrained.isdisjoint(candidates):
            inference.doubtful = True
            inference.mismatch(group[0].site, "an overloaded pattern binding")
        candidates = [variable for variable in candidates if variable not in constrained]
    for one in wanted:
        if all(map(constructor_of, one.types)):
            make_foreign(*one.types)
    if is_local and not inference.extensions.isdisjoint(_MONOMORPHIC_LOCALS):
        for variable in candidates:
            variable.foreign = True
    return candidates


def _variables_of(inference: Context, wanted: Wanted | Parameter) -> list[Variable]:
    return [variable for type in wanted.types for variable in inference.variables(type)]


def _determined(inference: Context, wanted: list[Wanted], variables: list[Variable]) -> list[Variable]:
    """The further variables that constraints link to these, as the `s` in `MonadState s m => m ()`."""
    links = [_variables_of(inference, one) for one in wanted if len(one.types) > 1]
    reached = dict.fromkeys(variables)
    while new := [
        variable
        for link in links
        if any(one in reached for one in link)
        for variable in link
        if variable not in reached and not variable.rigid and variable.level > inference.level
    ]:
        reached |= dict.fromkeys(new)
    return [*reached][len(variables) :]


def _quantifiable(inference: Context, wanted: list[Wanted], variables: list[Variable]) -> list[Constraint]:
    """In the order of their variables."""
    positions = {variable: position for position, variable in enumerate(variables)}
    found: dict[Constraint, int] = {}
    for one in wanted if variables else ():
        own = [positions[variable] for variable in _variables_of(inference, one) if variable in positions]
        if own and not all(map(constructor_of, one.types)):
            found.setdefault(Constraint(one.cls, one.types).map(resolved), own[-1])
    return sorted(found, key=found.__getitem__)


def _fewest(constraints: list[Constraint]) -> list[Constraint]:
    """Without those that are superclasses of others."""
    redundant = {
        Constraint(cls, tuple(types))
        for one in constraints
        for cls in ancestry(one.cls)
        if cls is not one.cls
        for types, _ in implied(Givens(None, [(one, None)]), cls)
    }
    return [one for one in constraints if one not in redundant]


def _passed_on(parameter: Parameter) -> Wanted:
    wanted = Wanted(parameter.cls, parameter.types, None)
    wanted.evidence = parameter
    return wanted


def _scheme(inference: Context, type: Type, variables: list[Variable], parameters: list[Parameter]) -> Scheme:
    positions: dict[Type, int] = {variable: position for position, variable in enumerate(variables)}
    # Constrained, yet not in this member's type: nothing at a use says what they are.
    ambiguous = {v for one in parameters for v in _variables_of(inference, one)}.difference(
        inference.variables(type)
    )

    def quantified(type: Type) -> Type:
        return replace(type, lambda leaf: Bound(positions[leaf]) if leaf in positions else leaf)

    return Scheme(
        quantified(type),
        ("",) * len(variables),
        tuple(Constraint(one.cls, one.types).map(quantified) for one in parameters),
        frozenset(positions[v] for v in variables if v.foreign or v in ambiguous),
        frozenset(positions[v] for v in variables if v.vague),
        skipped=None,
    )


def specialise_locals(inference: Context) -> None:
    """Narrows each local function to the types that all its uses agree on, so that claims are about those."""
    uses: dict[Variable, list[Type]] = {}
    passed: dict[Parameter, Wanted] = {}
    for binding, variables in inference.generalised:
        parameters = inference.typing.parameters[binding]
        for term, values in inference.instantiations[binding.local]:
            passed.update(zip(parameters, inference.typing.dictionaries.get(term, ()), strict=True))
            for position, variable in enumerate(variables):
                uses.setdefault(variable, []).append(values[position] if values else variable)
    about = {parameter: uses.keys() & _variables_of(inference, parameter) for parameter in passed}
    # Later groups use earlier ones, so they are narrowed first.
    for variable, values in reversed(uses.items()):
        for value in values:
            inference.variables(value)  # refuses types too large to compare
        if len({resolved(value) for value in values}) == 1 and variable not in inference.variables(values[0]):
            variable.link = values[0]
    for parameter, own in about.items():
        if all(variable.link for variable in own):
            parameter.actual = passed[parameter]
