"""`strictlens dependencies`: where each dependency's modules are taken from, and how to get the others."""

from __future__ import annotations

import os
from collections.abc import Iterator

from strictlens.server.commands.terminal import TROUBLE, complain, harmless
from strictlens.server.packages import advice, models
from strictlens.server.packages.advice import Absent
from strictlens.server.packages.package import Holder, Package
from strictlens.server.packages.placements import Placements
from strictlens.server.packages.plan import Plan
from strictlens.server.packages.project import Project
from strictlens.server.packages.versions import spelled


def dependencies(path: str) -> int:
    if not os.path.exists(path):
        complain(f"{path}: no such file or directory")
        return TROUBLE
    placements = Project().placements
    plan, packages = placements.around(os.path.realpath(path))
    if not packages:
        complain(f"{path}: no .cabal file, package.yaml or project is in or above it")
        return TROUBLE
    sources = dict(sorted(_sources(placements, plan, packages), key=lambda pair: pair[0].lower()))
    width = max(map(len, sources), default=0)
    for name, source in sources.items():
        print(harmless(f"{name:{width}}  {_told(name, source)}"))
    absent = [
        one for one in sources.values() if isinstance(one, Absent) and one.name not in models.packages()
    ]
    if absent:
        print(
            f"\nThis gets the source that is missing, and builds nothing:\n  {advice.fetch_command(absent)}"
        )
    return 0


def _sources(
    placements: Placements, plan: Plan, packages: list[Package]
) -> Iterator[tuple[str, Package | Absent]]:
    """Of all that the packages depend on, however indirectly."""
    pending, seen = list(packages), set[str]()
    for package in pending:
        for component in package.components:
            imports = placements.imports_in(plan, package, (Holder(component, True),))
            for name in (library.package for library in imports.libraries if library.package not in seen):
                seen.add(name)
                yield name, (source := Absent(name) if name in models.WIRED_IN else imports.source_of(name))
                if isinstance(source, Package) and not source.is_local:
                    pending.append(source)


def _told(name: str, source: Package | Absent) -> str:
    if isinstance(source, Package) and source.is_local:
        return f"the project's own, in {source.folder}"
    is_modelled = name in models.packages()
    if isinstance(source, Absent):
        return source.trouble or ("built-in models" if is_modelled else "no source")
    return f"{'built-in models, then ' * is_modelled}{spelled(source.version or (0,))} from {source.folder}"
