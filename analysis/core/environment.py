"""The state of lowering one definition: the names in scope, and what could not be understood."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from strictlens.analysis.core.terms import Construct, Global, Local, Site, Term, Unknown, Use
from strictlens.analysis.modules.fixities import Fixity, fixity
from strictlens.analysis.modules.members import Constructor, Synonym, constructor, synonym
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.scope import resolve
from strictlens.analysis.modules.unseen import Unseen
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.source import Chunk


class Gap(NamedTuple):
    """Something that is treated as unknown. With a `code`, it is an error in the program."""

    site: Site
    reason: str
    code: str | None = None
    # It may hold uses of the module's own names that are not in the term.
    hides_names: bool = False


class Notes:
    """What lowering finds out about a definition, besides its term."""

    def __init__(self, module: Module, lower: Callable[[Environment, tree.Expression], Term]) -> None:
        self.module, self.lower = module, lower
        self.extensions = module.extensions()
        self.gaps: list[Gap] = []
        self.references: dict[Entity, None] = {}


def _lacks_selector(entity: Entity) -> bool:
    module = entity.module
    if entity.in_library or "NoFieldSelectors" not in module.extensions():
        return False
    is_field = any(
        isinstance(e.declaration, tree.DataDeclaration) for e in module.entries("member", entity.name)
    )
    return is_field and not module.entries("binding", entity.name)


class Environment:
    __slots__ = ("chunk", "locals", "notes", "obscured")

    def __init__(self, notes: Notes, chunk: Chunk, locals: dict[str, Local], obscured: bool = False) -> None:
        self.notes, self.chunk, self.locals = notes, chunk, locals
        # Under the `{..}` of an unknown record, any outer variable may be hidden by a field.
        self.obscured = obscured

    def site(self, node: tree.Node) -> Site:
        return Site(self.chunk, node.start, node.end)

    def lower(self, written: tree.Expression) -> Term:
        """The one knot: expressions hold bindings, patterns and statements, which hold expressions."""
        return self.notes.lower(self, written)

    def enables(self, extension: str) -> bool:
        return extension in self.notes.extensions

    def extended(self, bound: dict[str, Local], obscures: bool = False) -> Environment:
        if not bound and not obscures:
            return self
        outer = {} if obscures else self.locals
        return Environment(self.notes, self.chunk, outer | bound, self.obscured or obscures)

    def unknown(self, node: tree.Node, reason: str, code: str | None = None) -> Unknown:
        hides_names = self.obscured or not isinstance(node, tree.Variable | tree.Constructor | tree.Chain)
        self.notes.gaps.append(Gap(self.site(node), reason, code, hides_names))
        return Unknown(self.site(node))

    def lookup(self, name: tree.Variable | tree.Constructor) -> Local | Entity | Unseen | None:
        if not name.qualifier and isinstance(name, tree.Variable):
            if local := self.locals.get(name.name):
                return local
            if self.obscured and (name.name[0].isalpha() or name.name[0] == "_"):
                return Unseen("it may be a field of an unknown record")
        found = resolve(self.notes.module, "value", name.qualifier, name.name)
        if isinstance(name, tree.Variable) and isinstance(found, Entity) and _lacks_selector(found):
            return Unseen("a field without a selector hides it from us")
        return found

    def variable(self, name: tree.Variable) -> Term:
        found = self.lookup(name)
        if isinstance(found, Local):
            return Use(self.site(name), found)
        return (
            self.reference(self.site(name), found)
            if isinstance(found, Entity)
            else self._missing(name, found)
        )

    def reference(self, site: Site, entity: Entity) -> Term:
        self.notes.references[entity] = None
        return Global(site, entity)

    def builder(self, site: Site, known: Constructor | Synonym) -> Term:
        return (
            Construct(site, known) if isinstance(known, Constructor) else self.reference(site, known.entity)
        )

    def constructor(self, name: tree.Constructor) -> Constructor | Synonym | None:
        """None, with the reason noted, if it is not known."""
        entity = resolve(self.notes.module, "value", name.qualifier, name.name)
        if not isinstance(entity, Entity):
            self._missing(name, entity)
            return None
        found = constructor(entity) or synonym(entity)
        if found is None:
            self.unknown(name, f"the declaration of `{tree.spelled(name)}` is not understood")
        return found

    def _missing(self, name: tree.Variable | tree.Constructor, why: Unseen | None) -> Unknown:
        if why is None:
            return self.unknown(name, f"`{tree.spelled(name)}` is not in scope", "unknown-name")
        return self.unknown(name, f"`{tree.spelled(name)}` is unknown: {why.reason}")

    def fixity(self, operator: tree.Variable | tree.Constructor) -> Fixity | None:
        found = self.lookup(operator)
        if isinstance(found, Local):
            return found.fixity
        return fixity(found) if isinstance(found, Entity) else None
