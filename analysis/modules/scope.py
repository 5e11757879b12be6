"""What a name stands for, through every form of import and export."""

from __future__ import annotations

from typing import Literal, NamedTuple

from strictlens.analysis.engine.graphs import reachable
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.library import BASE, LibraryModule, base_value, library_module
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.syntax import tree

Namespace = Literal["value", "type"]

# Only recent compilers export these from the Prelude, so any other source of the name comes first.
_RECENT_PRELUDE = ("foldl'", "liftA2")
_IMPLICIT_PRELUDE = tree.Import(0, 0, "Prelude", False, None, False, None, True)


class Unseen(NamedTuple):
    """A name that may well exist, where we cannot see it."""

    reason: str
    # Nothing points to this source, except that we know only part of it.
    unlikely: bool = False


Resolved = Entity | Unseen | None


def is_built_in(name: str) -> bool:
    return name in ("[]", ":", "->") or name.startswith("(")


@query
def header(module: Module) -> tree.Header | None:
    found = [entry.declaration for entry in module.entries("header")]
    return next((one for one in found if isinstance(one, tree.Header)), None)


@query
def module_name(module: Module) -> str:
    found = header(module)
    return found.name if found else "Main"


@query
def imports(module: Module) -> tuple[tree.Import, ...]:
    found = [e.declaration for e in module.entries("import") if isinstance(e.declaration, tree.Import)]
    implicit = module.extensions().isdisjoint(("NoImplicitPrelude", "RebindableSyntax"))
    if implicit and not any(one.module == "Prelude" and one.certain for one in found):
        found.append(_IMPLICIT_PRELUDE)
    return tuple(found)


@query
def _direct_imports(module: Module) -> tuple[Module, ...]:
    located = [module.locate(one.module) for one in imports(module)]
    return tuple(dict.fromkeys(other for other in located if other and other.database))


@query
def user_imports(module: Module) -> tuple[Module, ...]:
    """The user's modules that this one depends on, however indirectly."""
    return tuple(reachable(_direct_imports(module), _direct_imports)) if module.database else ()


@query
def imported(module: Module, name: str) -> Module | Unseen:
    other = module.locate(name)
    if other is None:
        return Unseen(f"module `{name}` is not known")
    if module in user_imports(other):
        return Unseen(f"module `{name}` is part of an import cycle")
    return other


def declared(module: Module, namespace: Namespace, name: str) -> Entity | None:
    if namespace == "type":
        found = module.entries("type", name)
    else:
        found = module.entries("binding", name) or module.entries("member", name)
        if not found and module.database is None:
            found = module.entries("signature", name)
    return module.entity(namespace, name) if found else None


@query
def resolve(module: Module, namespace: Namespace, qualifier: str, name: str) -> Resolved:
    """None only if the name is certainly not in scope."""
    if is_built_in(name):
        return BASE.entity(namespace, name)
    unseen: Unseen | None = None
    if not qualifier or qualifier == module_name(module):
        if own := declared(module, namespace, name):
            return own
        if module.entries("anything"):
            unseen = Unseen("a splice or macro may define it")
    sources = [one for one in imports(module) if one.serves(qualifier)]
    for source in sources:
        found = _through(module, source, namespace, name)
        if isinstance(found, Entity):
            return found
        if found and (unseen is None or unseen.unlikely > found.unlikely):
            unseen = found
    if name in _RECENT_PRELUDE and any(s.module == "Prelude" for s in sources):
        return unseen or base_value(name)
    return unseen


def _through(module: Module, source: tree.Import, namespace: Namespace, name: str) -> Resolved:
    if source is _IMPLICIT_PRELUDE:
        # A conditional import of the Prelude may replace the implicit one.
        for other in imports(module):
            if other.module == "Prelude" and not other.certain:
                found = _listed(module, other, namespace, name)
                if other.qualified or not isinstance(found, Entity):
                    return Unseen("the import of the Prelude is conditional")
    found = _listed(module, source, namespace, name)
    return found if source.certain else Unseen(f"the import of `{source.module}` is conditional or broken")


def _listed(module: Module, source: tree.Import, namespace: Namespace, name: str) -> Resolved:
    items = source.items
    named = items is not None and any(_names(item, namespace, name, source.hiding) for item in items)
    families = {item.name for item in items or () if item.all_members}
    if named if source.hiding else items is not None and not named and not families:
        return None
    other = imported(module, source.module)
    if isinstance(other, Unseen):
        return other
    found = exported(other, namespace, name)
    if not isinstance(found, Entity):
        return found and found._replace(unlikely=not named and (found.unlikely or items is not None))
    if items is None or named:
        return found
    if family(found) is None and not found.in_library and _is_left_out(found):
        return Unseen(f"`{name}` is left out")
    return found if (family(found) in families) != source.hiding else None


def _is_left_out(entity: Entity) -> bool:
    entries = entity.module.entries("binding", entity.name)
    return any(isinstance(entry.declaration, tree.UnknownDeclaration) for entry in entries)


def _names(item: tree.Item, namespace: Namespace, name: str, hiding: bool = False) -> bool:
    if item.name == name and (item.kind == namespace or (hiding and item.members is None)):
        return item.kind != "module"
    return namespace == "value" and name in (item.members or ())


@query
def family(entity: Entity) -> str | None:
    """The type or class that a constructor, field or method belongs to."""
    for _, declaration in entity.module.entries("member", entity.name) if entity.kind == "value" else ():
        if isinstance(declaration, tree.DataDeclaration | tree.ClassDeclaration):
            return declaration.name
    return None


@query
def exported(module: Module, namespace: Namespace, name: str) -> Resolved:
    found = _exported(module, namespace, name)
    if (
        found is None
        and isinstance(module, LibraryModule)
        and module not in (BASE, library_module("Prelude"))
    ):
        return Unseen(f"it is not among the known parts of `{module.name}`", unlikely=True)
    return found


def _exported(module: Module, namespace: Namespace, name: str) -> Resolved:
    head = header(module)
    if head and not head.certain:
        return Unseen(f"the export list of `{head.name}` is conditional or broken")
    if head is None or head.exports is None:
        return _own(module, namespace, name)
    for item in head.exports:
        if _names(item, namespace, name):
            return resolve(module, namespace, item.qualifier, name) or Unseen(f"`{head.name}` lacks it")
    unseen: Resolved = None
    for item in head.exports:
        found: Resolved = None
        if item.kind == "module":
            found = _re_exported(module, item, namespace, name)
        elif item.all_members:
            found = resolve(module, namespace, item.qualifier, name)
            if isinstance(found, Entity) and family(found) != item.name:
                found = Unseen(f"`{name}` is left out") if _is_left_out(found) else None
            elif isinstance(found, Unseen):
                owner = resolve(module, "type", item.qualifier, item.name)
                found = None if isinstance(owner, Entity) and not owner.in_library else found
        if isinstance(found, Entity):
            return found
        unseen = unseen or found
    return unseen


def _own(module: Module, namespace: Namespace, name: str) -> Resolved:
    generated = Unseen("a splice or macro may define it") if module.entries("anything") else None
    return declared(module, namespace, name) or generated


def _re_exported(module: Module, item: tree.Item, namespace: Namespace, name: str) -> Resolved:
    """`module M` exports what is in scope both as `x` and as `M.x`."""
    prefix = f"{item.qualifier}.{item.name}" if item.qualifier else item.name
    qualified = resolve(module, namespace, prefix, name)
    if not isinstance(qualified, Entity):
        return qualified
    plain = resolve(module, namespace, "", name)
    return plain if plain is qualified or isinstance(plain, Unseen) else None


class Fixity(NamedTuple):
    associativity: str
    precedence: int


DEFAULT_FIXITY = Fixity("infixl", 9)


def fixity_among(declarations: list[tree.Declaration], name: str) -> Fixity | None:
    """None if a declaration that is left out may give the name a fixity."""
    left_out = False
    for declaration in declarations:
        if isinstance(declaration, tree.FixityDeclaration) and name in declaration.names:
            return Fixity(declaration.associativity, declaration.precedence)
        left_out |= isinstance(declaration, tree.UnknownDeclaration) and name in declaration.values
    return None if left_out else DEFAULT_FIXITY


@query
def fixity(entity: Entity) -> Fixity | None:
    if entity.name == ":":
        return Fixity("infixr", 5)
    declarations: list[tree.Declaration] = []
    for _, one in entity.module.entries("fixity", entity.name) + entity.module.entries(
        "binding", entity.name
    ):
        declarations += one.body if isinstance(one, tree.ClassDeclaration) else [one]
    return fixity_among(declarations, entity.name)
