"""The Core of each top-level definition: a binding, a selector, or a method of a class or instance."""

from __future__ import annotations

from collections.abc import Iterator

from strictlens.analysis.core import bindings, expressions, records, variants
from strictlens.analysis.core.deriving import LEFT_TO_DEFAULTS, derived_method, derived_type, strategy_of
from strictlens.analysis.core.environment import Environment, Gap, Notes
from strictlens.analysis.core.foreign import lower_foreign
from strictlens.analysis.core.synonyms import lower_synonym, matcher_type
from strictlens.analysis.core.terms import (
    Anything,
    Bang,
    Bind,
    Binding,
    Clause,
    Failure,
    Global,
    Lambda,
    Let,
    Local,
    Signature,
    Site,
    Term,
    Unknown,
    Use,
    Wildcard,
)
from strictlens.analysis.core.traversals import FUNCTOR_CLASSES, derived_traversal
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.library import BASE
from strictlens.analysis.modules.members import (
    InstanceSource,
    class_declaration,
    constructors,
    default_signature,
    having_field,
    instance_entity,
    instance_source,
    signature_among,
    synonym,
)
from strictlens.analysis.modules.module import Entity, Entry, Module, index_keys, matcher_name
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.source import Chunk
from strictlens.analysis.syntax.tree import node

# How many arguments each primitive evaluates before it gives `anything`.
STRICT_PRIMITIVES = {"anything": 0, "strict1": 1, "strict2": 2}
_WHOLE_DEFINITIONS = (tree.PatternDeclaration, tree.PatternSynonym, tree.ForeignImport)


@node
class Lowered:
    binding: Binding
    # The equations, in order.
    extent: list[Site]
    gaps: list[Gap]
    references: tuple[Entity, ...]
    # Why nothing at all is known about the body.
    skipped: str | None = None

    @property
    def hides_names(self) -> bool:
        """Whether a name may be used in a part that was left out, or could not be resolved."""
        return any(gap.hides_names for gap in self.gaps)


def definitions_in(module: Module, chunk: Chunk) -> Iterator[Entity]:
    """What a chunk defines with equations, or gives a signature."""
    for declaration in chunk.declarations:
        if isinstance(declaration, tree.InstanceDeclaration):
            instance = instance_entity(module, chunk, declaration)
            yield from (instance.child("method", name) for name in _equation_names(declaration.body))
        elif isinstance(declaration, tree.ClassDeclaration):
            cls = module.entity("type", declaration.name)
            yield from (cls.child("default", name) for name in _equation_names(declaration.body))
        else:
            for role, name in index_keys(declaration):
                if (
                    role in ("binding", "signature")
                    and _is_variable(name)
                    and module.entries("binding", name)
                ):
                    yield module.entity("value", name)


def _equation_names(body: list[tree.Declaration]) -> list[str]:
    return [one.name.name for one in body if isinstance(one, tree.Equation)]


def _is_variable(name: str) -> bool:
    return not (name[0].isupper() or name[0] == ":" or " " in name)


@query
def written_signature(entity: Entity) -> Signature | None:
    """A signature that is unreadable, conditional or given twice stands for an unknown type."""
    entries = entity.module.entries("signature", entity.name)
    if not entries:
        return variants.implied_signature(entity)
    chunk, declaration = entries[0]
    if len(entries) == 1 and isinstance(declaration, tree.Signature | tree.ForeignImport):
        return Signature(chunk, declaration.type)
    if len(entries) == 1 and isinstance(declaration, tree.PatternSignature):
        if entity.name in declaration.names:
            return Signature(chunk, declaration.type)
        name = next(name for name in declaration.names if matcher_name(name) == entity.name)
        if known := synonym(entity.module.entity("value", name)):
            return Signature(chunk, matcher_type(declaration.type, known.arity))
    return Signature(chunk, tree.UnknownType(0, 0, "the signature is left out"))


@query
def lowered(entity: Entity) -> Lowered | None:
    """None where there is no text to lower, as for a method that an instance does not define."""
    if entity.kind == "value":
        return _top_level(entity)
    if entity.kind == "field":
        return _field(entity)
    if entity.kind == "default":
        declaration = class_declaration(entity.parent)
        chunk = entity.module.entries("type", entity.parent.name)[0].chunk if declaration else None
        if not (chunk and declaration):
            return None
        own = variants.member_entries(entity, chunk, declaration.body)
        special = default_signature(entity.parent, entity.name)
        return _member(entity, [own], chunk, [special] if special else declaration.body)
    source = instance_source(entity.parent) if entity.kind == "method" else None
    if source is None:
        return None
    if source.strategy is not None:
        return _derived(entity, source)
    assert isinstance(source.declaration, tree.InstanceDeclaration)
    site = Site(source.chunk, source.declaration.start, source.declaration.end)
    forms = variants.method_variants(entity, source)
    written = _member(entity, forms, source.chunk, source.declaration.body, source.cls)
    return written or _by_default(entity, source, site)


def _generated(entity: Entity, site: Site, body: Term, signature: Signature | None = None) -> Lowered:
    return Lowered(Binding(site, Local(site, entity.name), body, signature), [], [], ())


def _field(field: Entity) -> Lowered | None:
    chunk, data = field.module.entries("type", field.parent.name)[0]
    site = Site(chunk, data.start, data.end)
    body = records.selector_among(site, having_field(field.parent, field.name), field.name)
    return _generated(field, site, body) if body else None


def _top_level(entity: Entity) -> Lowered | None:
    signature = written_signature(entity)
    if entries := entity.module.entries("binding", entity.name):
        return _from_variants(entity, variants.binding_variants(entity, entries), signature)
    if members := entity.module.entries("member", entity.name):
        chunk, declaration = members[0]
        site = Site(chunk, declaration.start, declaration.end)
        body = records.selector(site, entity) if isinstance(declaration, tree.DataDeclaration) else None
        return _generated(entity, site, body) if body else None
    if signature is None or not entity.in_library:
        return None
    site = Site(signature.chunk, 0, 0)
    return _generated(entity, site, _primitive(site, entity.name if entity.module is BASE else ""), signature)


def _primitive(site: Site, name: str) -> Term:
    forced = Bang(site, Wildcard(site))
    if name == "seq":
        result = Local(site)
        return Lambda(site, [Clause(site, [forced, Bind(site, result)], Use(site, result))])
    if arity := STRICT_PRIMITIVES.get(name):
        return Lambda(site, [Clause(site, [forced] * arity, Anything(site))])
    return Failure(site) if name == "failure" else Anything(site)


def _member(
    entity: Entity,
    own: list[variants.Variant],
    chunk: Chunk,
    body: list[tree.Declaration],
    cls: Entity | None = None,
) -> Lowered | None:
    if not any(own):
        return None
    written = signature_among(body, entity.name)
    default = cls.child("default", entity.name) if cls else None
    return _from_variants(entity, own, Signature(chunk, written.type) if written else None, default)


def _from_variants(
    entity: Entity, own: list[variants.Variant], signature: Signature | None, default: Entity | None = None
) -> Lowered:
    """An empty variant stands for the `default`."""
    each = [_from_entries(entity, entries, signature) for entries in own if entries]
    whole = next((one for one in each if one.skipped), each[0])
    if len(own) > 1 and not whole.skipped:
        site, bodies = whole.binding.site, [one.binding.body for one in each]
        if not all(own):
            bodies.append(Global(site, default) if default else Unknown(site))
        whole.binding.body = variants.either(bodies)
        whole.extent = list(dict.fromkeys(site for one in each for site in one.extent))
        whole.gaps = list(dict.fromkeys(gap for one in each for gap in one.gaps))
        whole.references = tuple(dict.fromkeys(other for one in each for other in one.references))
    return whole


def _from_entries(entity: Entity, entries: tuple[Entry, ...], signature: Signature | None) -> Lowered:
    notes = Notes(entity.module, expressions.lower)
    extent = [Site(chunk, one.start, one.end) for chunk, one in entries]
    chunk, first = entries[0]
    env = Environment(notes, chunk, {})
    local = Local(
        env.site(first.name)
        if isinstance(first, tree.Equation | tree.ForeignImport)
        else _find(extent[0], entity.name),
        entity.name,
    )
    equations = [(Environment(notes, own, {}), one) for own, one in entries if isinstance(one, tree.Equation)]
    skipped = _why_skipped(entries)
    if skipped:
        body: Term = Unknown(extent[0])
    elif equations:
        body = bindings.lower_equations(equations)
    elif isinstance(first, tree.PatternDeclaration):
        inner, block = bindings.lower_block(env, [first], strict=False)
        block[0].strict = False
        body = Let(
            extent[0], [block], inner.variable(tree.Variable(first.start, first.start, entity.name, ""))
        )
    elif isinstance(first, tree.PatternSynonym):
        body, extent = lower_synonym(env, first, entity.name), []
    else:
        assert isinstance(first, tree.ForeignImport)
        body = lower_foreign(env, first)
    simple = not (
        isinstance(first, tree.PatternSynonym) or (isinstance(first, tree.Equation) and first.parameters)
    )
    return Lowered(
        Binding(env.site(first), local, body, signature, simple),
        extent,
        notes.gaps,
        tuple(notes.references),
        skipped,
    )


def _find(site: Site, name: str) -> Site:
    start = site.start + max(site.text.find(name), 0)
    return Site(site.chunk, start, min(start + len(name), site.end))


def why_left_out(entity: Entity, entries: tuple[Entry, ...]) -> str | None:
    """The `skipped` of a top-level binding, without the work of lowering it."""
    return next(filter(None, map(_why_skipped, variants.binding_variants(entity, entries))), None)


def _why_skipped(entries: tuple[Entry, ...]) -> str | None:
    if all(isinstance(one, tree.Equation) for _, one in entries) or (
        len(entries) == 1 and isinstance(entries[0].declaration, _WHOLE_DEFINITIONS)
    ):
        return None
    for chunk, declaration in entries:
        if chunk.problem and chunk.problem.certain:
            return "it has a syntax error"
        if isinstance(declaration, tree.UnknownDeclaration):
            return declaration.reason
    return "it is defined twice"


def _derived(method: Entity, source: InstanceSource) -> Lowered | None:
    site = Site(source.chunk, source.declaration.start, source.declaration.end)
    data, strategy = derived_type(method.module, source), strategy_of(method.module, source)
    if strategy == "anyclass":
        return _by_default(method, source, site)
    if data is None or source.strategy not in ("", "stock") or not (source.cls and source.cls.module is BASE):
        return _generated(method, site, Anything(site))
    if source.cls.name in FUNCTOR_CLASSES:
        # A newtype's Functor gets here if it cannot be that of its field.
        is_stock = strategy == "stock" or source.cls.name == "Functor"
        body = derived_traversal(site, method.name, data) if is_stock else Anything(site)
        return _generated(method, site, body) if body else None
    if method.name in LEFT_TO_DEFAULTS:
        return None
    return _generated(method, site, derived_method(site, method.name, constructors(data)))


def _by_default(method: Entity, source: InstanceSource, site: Site) -> Lowered | None:
    """A default with a signature of its own takes dictionaries that inference must find for the instance."""
    if source.cls is None or default_signature(source.cls, method.name) is None:
        return None
    return _generated(method, site, Global(site, source.cls.child("default", method.name)))
