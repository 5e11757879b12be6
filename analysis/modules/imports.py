"""The graph of modules: what each imports, and which edges can be followed."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable
from itertools import chain

from strictlens.analysis.engine.graphs import components, reachable
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.module import Module
from strictlens.analysis.modules.unseen import Odds, Unseen
from strictlens.analysis.modules.user import UserModule
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.pragmas import MAYBE_PRELUDE

_PACKAGE = re.compile(r'"([\w-]+)"\s*[A-Z]')
_SOURCE_PRAGMA = re.compile(r"\{-#\s*SOURCE\b", re.IGNORECASE)
_IMPLICIT_PRELUDE = tree.Import(0, 0, "Prelude", False, None, False, None, True)
# An import of the Prelude that only some builds have replaces the implicit one in those.
_FALLBACK_PRELUDE = tree.Import(0, 0, "Prelude", False, None, False, None, False)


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
    preludes = [one for one in found if one.module == "Prelude"]
    always = has_implicit_prelude(module)
    if (always or MAYBE_PRELUDE in module.extensions()) and not any(one.certain for one in preludes):
        found.append(_IMPLICIT_PRELUDE if always and not preludes else _FALLBACK_PRELUDE)
    return tuple(found)


def has_implicit_prelude(module: Module) -> bool:
    return module.extensions().isdisjoint(("NoImplicitPrelude", "RebindableSyntax"))


@query
def boot_imports(module: Module) -> frozenset[tree.Declaration]:
    """Those marked SOURCE, which see only an hs-boot file and so may close a cycle."""
    return frozenset(one for chunk, one in module.entries("import") if _SOURCE_PRAGMA.search(chunk.text))


@query
def _packages_named(module: Module) -> dict[tree.Declaration, str]:
    """For each import that names one, as `import "base" Data.Maybe` does."""
    return {
        one: named[1]
        for chunk, one in module.entries("import")
        if '"' in chunk.text and (named := _PACKAGE.search(chunk.text, one.start, one.end))
    }


def _request(module: Module, source: tree.Import) -> str:
    package = _packages_named(module).get(source)
    return f"{package}:{source.module}" if package else source.module


@query
def direct_imports(module: Module, through_boot: bool) -> tuple[Module, ...]:
    """Of the user's modules."""
    skipped = frozenset() if through_boot else boot_imports(module)
    located = [module.locate(_request(module, one)) for one in imports(module) if one not in skipped]
    return tuple(dict.fromkeys(other for other in located if other and other.database))


@query
def user_imports(module: Module) -> tuple[Module, ...]:
    """The user's modules that this one depends on, however indirectly."""
    if not module.database:
        return ()
    return tuple(reachable(direct_imports(module, True), lambda one: direct_imports(one, True)))


@query
def in_sight(module: Module, test: Callable[..., object], *arguments: Hashable) -> tuple[Module, ...]:
    """Those among the module and its `user_imports` for which `test(module, *arguments)` is true.

    Each module builds on the answers of its imports, so that a long chain of them takes linear time.
    """
    if _may_close_a_cycle(module):
        return tuple([one for one in dict.fromkeys((module, *user_imports(module))) if test(one, *arguments)])
    found = {
        id(own): own for one in direct_imports(module, False) if (own := in_sight(one, test, *arguments))
    }
    parts = [(module,), *found.values()] if test(module, *arguments) else [*found.values()]
    return parts[0] if len(parts) == 1 else tuple(dict.fromkeys(chain.from_iterable(parts)))


@query
def _may_close_a_cycle(module: Module) -> bool:
    return isinstance(module, UserModule) and (
        bool(boot_imports(module))
        or any(
            isinstance(one, UserModule) and _cycle_of(one) is _cycle_of(module)
            for one in direct_imports(module, False)
        )
    )


def _cycle_of(module: UserModule) -> Module:
    """One member stands for all that import each other without an hs-boot file, which GHC refuses."""
    found = module.cycles.value

    def unvisited(one: Module) -> list[Module]:
        return [other for other in direct_imports(one, False) if other not in found]

    starts: list[Module] = [] if module in found else [module]
    for group in components(starts, unvisited):
        below = [found[other] for one in group for other in direct_imports(one, False) if other in found]
        may_change = any(isinstance(one, UserModule) and one.editable for one in group) or any(
            flag for _, flag in below
        )
        found.update(dict.fromkeys(group, (group[0], may_change)))
    leader, may_change = found[module]
    if may_change:
        module.cycles.get()
    return leader


@query
def imported(module: Module, source: tree.Import) -> Module | Unseen:
    name, other = source.module, module.locate(_request(module, source))
    if other is None:
        reason = module.why_missing(_request(module, source)) if isinstance(module, UserModule) else None
        return Unseen(reason or f"module `{name}` is not known", Odds.MODULE, (name,))
    if (
        isinstance(module, UserModule)
        and isinstance(other, UserModule)
        and source not in boot_imports(module)
        and _cycle_of(module) is _cycle_of(other)
    ):
        return Unseen(f"module `{name}` is part of an import cycle", Odds.MODULE)
    return other
