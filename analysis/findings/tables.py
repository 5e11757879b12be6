"""Lazy maps, whose values pile up however strictly the map itself is evaluated."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.core.terms import Global, Site
from strictlens.analysis.facts import Diagnostic, Edit, Fix
from strictlens.analysis.fixes.changes import titled
from strictlens.analysis.syntax import tree

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document

_LAZY_MODULES = ("Data.Map", "Data.Map.Lazy", "Data.IntMap", "Data.IntMap.Lazy")


def lazy_table(document: Document, definition: Definition, update: Global) -> Diagnostic | None:
    """The lazy and the strict modules share some definitions, so the import decides."""
    if update.site.chunk not in document.module.starts:
        return None
    name, written = update.entity.name, update.site.text.strip("`")
    qualifier = written.removesuffix(name).removesuffix(".")
    sources = [
        (chunk, one)
        for chunk, one in document.module.entries("import")
        if isinstance(one, tree.Import) and one.module.startswith(("Data.Map", "Data.IntMap"))
        if one.serves(qualifier) and one.admits(name)
    ]
    if len(sources) != 1 or sources[0][1].module not in _LAZY_MODULES:
        return None
    chunk, source = sources[0]
    strict = f"{source.module.removesuffix('.Lazy')}.Strict"
    fixes: tuple[Fix, ...] = ()
    # Without an alias, the module's name may be the qualifier of other uses.
    if source.alias or f"{source.module}." not in document.source.text:
        start = chunk.text.index(source.module, source.start)
        edit = Edit(document.span(Site(chunk, start, start + len(source.module))), strict)
        fixes = (titled(f"Import {strict} in place of {source.module}", [edit], False),)
    message = (
        f"`{written}` piles up unevaluated computations in the values of the map: "
        f"{source.module} evaluates only the keys, where {strict} evaluates both."
    )
    span = document.span(update.site)
    return Diagnostic("lazy-accumulator", "warning", span, message, definition.name, (), fixes)
