"""The types of top-level definitions, each inferred when asked for and no sooner."""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.core.definitions import (
    Lowered,
    definitions_in,
    lowered,
    why_left_out,
    written_signature,
)
from strictlens.analysis.core.environment import Gap
from strictlens.analysis.core.terms import Global
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.extensions import is_fully_understood
from strictlens.analysis.modules.members import class_of, having_field, owner_of, parameter_count
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.tree import node
from strictlens.analysis.types.constraints import simplify
from strictlens.analysis.types.context import Typing
from strictlens.analysis.types.defaulting import apply_defaults, classes_by_variable
from strictlens.analysis.types.generalise import check_binding, infer_group, specialise_locals
from strictlens.analysis.types.groups import binding_group
from strictlens.analysis.types.heads import instance_method_scheme
from strictlens.analysis.types.infer import Inference
from strictlens.analysis.types.instances import instance
from strictlens.analysis.types.reader import read_scheme
from strictlens.analysis.types.representation import (
    FOREIGN,
    Open,
    Scheme,
    Type,
    Variable,
    Wanted,
    constructor_of,
    leaves,
    replace,
)
from strictlens.analysis.types.unify import TypesTooLarge, Unifier
from strictlens.analysis.types.written import method_scheme, selector_scheme

UNKNOWN_SCHEME = Scheme(FOREIGN)


@node
class Inferred:
    typing: Typing
    schemes: dict[Entity, Scheme]
    # Whether a mismatch may come from something that we do not understand.
    doubtful: bool
    # The variables that are left to the module, what was learnt about them, and their classes.
    opens: dict[Variable, Open]
    equations: list[tuple[Open, Type]]
    open_classes: list[tuple[Entity, Open]]
    too_large: bool = False


@query
def stated_scheme(entity: Entity) -> Scheme | None:
    """The type that the program gives without inference."""
    if entity.kind == "field":
        return _selector_scheme(entity.parent, entity.name) or UNKNOWN_SCHEME
    if entity.kind != "value":
        return _member_scheme(entity) or UNKNOWN_SCHEME
    if signature := written_signature(entity):
        written = read_scheme(entity.module, signature.type, {})
        # A pattern synonym takes its existential variables last, wherever they are written.
        return written._replace(skipped=None) if entity.name[0].isupper() else written
    if not entity.module.entries("member", entity.name):
        return None
    return method_scheme(entity) or _selector_scheme(owner_of(entity), entity.name) or UNKNOWN_SCHEME


def implemented_method(entity: Entity) -> Entity | None:
    """The class method that a default, or a method of an instance, defines."""
    owner = instance(entity.parent) if entity.kind == "method" else None
    cls = entity.parent if entity.kind == "default" else owner.cls if owner else None
    method = cls.module.entity("value", entity.name) if cls else None
    return method if method and class_of(method) is cls else None


def _member_scheme(entity: Entity) -> Scheme | None:
    method = implemented_method(entity)
    general = method_scheme(method, entity.kind == "default") if method else None
    owner = instance(entity.parent) if entity.kind == "method" else None
    return instance_method_scheme(owner, general) if general and owner else general


def _selector_scheme(owner: Entity | None, label: str) -> Scheme | None:
    having = having_field(owner, label) if owner else []
    return selector_scheme(having[0], label) if having else None


@query
def _draft_scheme(entity: Entity) -> Scheme:
    """May hold `Open` variables."""
    return stated_scheme(entity) or inferred(entity).schemes.get(entity, UNKNOWN_SCHEME)


@query
def scheme(entity: Entity) -> Scheme:
    draft = _draft_scheme(entity)
    if not _is_open(draft):
        return draft
    return _with_leaves(draft, lambda t: _pinned(t) if isinstance(t, Open) else t)


def _with_leaves(scheme: Scheme, leaf: Callable[[Type], Type]) -> Scheme:
    constraints = tuple(one.map(lambda type: replace(type, leaf)) for one in scheme.constraints)
    return scheme._replace(body=replace(scheme.body, leaf), constraints=constraints)


def _is_open(draft: Scheme) -> bool:
    types = [draft.body, *(type for one in draft.constraints for type in one.types)]
    return any(isinstance(leaf, Open) for type in types for leaf in leaves(type))


def inferred(entity: Entity) -> Inferred:
    return _infer(binding_group(entity)[0])


@query
def _infer(leader: Entity) -> Inferred:
    module = leader.module
    if module.database:
        module.database.work["typed"] += 1
    group = {entity: found for entity in binding_group(leader) if (found := lowered(entity))}
    inference = Inference(module, lambda e: _draft_scheme(e) if e.module is module else scheme(e))
    try:
        return _run(inference, leader, group)
    except TypesTooLarge:
        return Inferred(Typing(), {}, True, {}, [], [], too_large=True)


def _run(inference: Inference, leader: Entity, group: dict[Entity, Lowered]) -> Inferred:
    stated = stated_scheme(leader)
    if stated and group:
        check_binding(inference, group[leader].binding, stated, _enclosing_variables(leader))
    elif group:
        entities = {definition.binding.local: entity for entity, definition in group.items()}
        infer_group(inference, [definition.binding for definition in group.values()], entities)
    unsolved = simplify(inference, inference.module, inference.wanted)
    # Code that we do not see may fix a type that looks ambiguous, or use a local at another type.
    hides_names = any(definition.hides_names for definition in group.values())
    if not hides_names and not any(map(_is_bound_by_pattern, group)):
        unsolved = apply_defaults(inference, inference.module, unsolved, lowest_level=1)
    typing = inference.typing
    for term in typing.types:
        if isinstance(term, Global) and not term.entity.in_library and (reason := _why_unknown(term.entity)):
            typing.gaps.append(Gap(term.site, f"`{term.entity.name}` is unknown: {reason}"))
    doubtful = inference.doubtful or any(definition.gaps for definition in group.values())
    if typing.mismatch:
        # Callers still have to pass as many dictionaries as the definition takes.
        blurred = {
            entity: Scheme(
                FOREIGN,
                (),
                tuple(one.map(lambda _: FOREIGN) for one in inference.schemes[entity].constraints),
            )
            for entity in ([] if stated else group)
        }
        return Inferred(typing, blurred, doubtful, {}, [], [])
    typing.unlifted = {part for part, type in inference.bound or () if _is_unlifted(type)}
    if not hides_names:
        specialise_locals(inference)
    return _leave_open(inference, leader, [] if stated else list(group), unsolved)


def _is_unlifted(type: Type) -> bool:
    head = constructor_of(type)
    return head is not None and head.in_library and head.name.endswith(("#", "#)"))


def _enclosing_variables(entity: Entity) -> int | None:
    if entity.kind == "default":
        return parameter_count(entity.parent)
    owner = instance(entity.parent) if entity.kind == "method" else None
    return len(owner.head.names) if owner else None


def _is_bound_by_pattern(entity: Entity) -> bool:
    """The variables of one pattern are inferred apart, which hides what links their types."""
    entries = entity.module.entries("binding", entity.name) if entity.kind == "value" else ()
    return any(isinstance(entry.declaration, tree.PatternDeclaration) for entry in entries)


@query
def _why_unknown(entity: Entity) -> str | None:
    if (owner := owner_of(entity)) and having_field(owner, entity.name):
        return None
    if entity.kind == "value" and (entries := entity.module.entries("binding", entity.name)):
        return why_left_out(entity, entries)
    definition = lowered(entity)
    if definition is None:
        return None if class_of(entity) else "its declaration is not understood"
    return definition.skipped


def type_error(entity: Entity) -> Gap | None:
    """A mismatch in this definition that GHC would report too."""
    definition = lowered(entity)
    if definition is None or not is_fully_understood(entity.module):
        return None
    result = inferred(entity)
    mismatch = None if result.doubtful else result.typing.mismatch
    return mismatch if mismatch and any(site.contains(mismatch.site) for site in definition.extent) else None


def why_skipped(entity: Entity) -> str | None:
    definition = lowered(entity)
    if definition and definition.skipped:
        return definition.skipped
    if inferred(entity).too_large:
        return "its types grow too large"
    return "it has a type error" if type_error(entity) else None


def _leave_open(
    inference: Inference, leader: Entity, members: list[Entity], unsolved: list[Wanted]
) -> Inferred:
    """Names the variables that only the module as a whole can determine."""
    opens: dict[Variable, Open] = {}
    equations: list[tuple[Open, Type]] = []
    constrained = classes_by_variable(unsolved)

    def name(leaf: Type) -> Type:
        if not isinstance(leaf, Variable):
            return leaf
        if leaf.rigid or leaf.foreign:
            return FOREIGN
        return opens.setdefault(leaf, Open(leader, len(opens)))

    for known, variable in inference.opens.items():
        equations.append((known, replace(variable, name)))
    schemes = {entity: _with_leaves(inference.schemes[entity], name) for entity in members}
    classes = [(cls, known) for variable, known in opens.items() for cls in constrained.get(variable, ())]
    return Inferred(inference.typing, schemes, inference.doubtful, opens, equations, classes)


@query
def _pins(module: Module) -> dict[Open, Type]:
    """Settles the monomorphism restriction: by the uses of each restricted binding, else by default."""
    unsigned = [module.entity("value", name) for name in module.unsigned_names()]
    restricted = {entity.name: draft for entity in unsigned if _is_open(draft := _draft_scheme(entity))}
    unifier = Unifier()
    wanted: list[Wanted] = []
    for chunk in module.mentioning(frozenset(restricted)):
        users = [entity for entity in definitions_in(module, chunk) if lowered(entity)]
        for result in dict.fromkeys(inferred(entity) for entity in users):
            for known, type in result.equations:
                unifier.unify(unifier.instantiate(known, ()), unifier.instantiate(type, ()))
            wanted += [
                Wanted(cls, (unifier.instantiate(known, ()),), None) for cls, known in result.open_classes
            ]
        if chunk.problem or any(_is_bound_by_pattern(one) or _may_hide_a_use(one) for one in users):
            for name in sorted(chunk.mentions & restricted.keys()):
                for leaf in leaves(restricted[name].body):
                    if isinstance(leaf, Open):
                        unifier.unify(unifier.instantiate(leaf, ()), unifier.foreign())
    apply_defaults(unifier, module, simplify(unifier, module, wanted), lowest_level=0)
    return {known: replace(variable, lambda _: FOREIGN) for known, variable in unifier.opens.items()}


def _may_hide_a_use(entity: Entity) -> bool:
    definition = lowered(entity)
    return bool(
        definition and (why_skipped(entity) or definition.hides_names or inferred(entity).typing.mismatch)
    )


def _pinned(variable: Open) -> Type:
    return _pin(variable.definition, variable.number)


@query
def _pin(definition: Entity, number: int) -> Type:
    return _pins(definition.module).get(Open(definition, number), FOREIGN)


def settled(result: Inferred, type: Type) -> Type:
    """A type from `result`, with what the rest of the module says about its open variables."""
    if not result.opens:
        return type
    return replace(
        type, lambda t: _pinned(result.opens[t]) if isinstance(t, Variable) and t in result.opens else t
    )
