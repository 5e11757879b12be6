"""The changes that swap a lazy function or module for its strict twin, which is found by the usual names."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Apply, Binding, Site
from strictlens.analysis.facts import Edit
from strictlens.analysis.fixes.changes import Change
from strictlens.analysis.fixes.edits import import_of, insertion
from strictlens.analysis.modules.exports import Namespace
from strictlens.analysis.modules.imports import imports
from strictlens.analysis.modules.library import library_module
from strictlens.analysis.modules.members import class_of
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.scope import exported, resolve
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.questions import Questions
from strictlens.analysis.strictness.values import BOTTOM, placed
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.representation import InstanceUse, split_function
from strictlens.analysis.types.toplevel import stated_scheme

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

# Where the strict twins of the Prelude's functions are.
_BESIDE_THE_PRELUDE = ("Data.List", "Data.Foldable")


def primed(document: Document, program: Program, name: core.Global) -> Change | None:
    """`foldl'` for `foldl`, with its import."""
    lazy, written = name.entity, name.site.text.strip("`")
    twin = f"{lazy.name}'"
    if not written.endswith(lazy.name) or " " in written or name.site.chunk not in document.module.starts:
        return None
    qualifier = written.removesuffix(lazy.name).removesuffix(".")
    found = resolve(document.module, "value", qualifier, twin)
    homes = [one for one in _sources(document, lazy, qualifier) if _exports(one, twin)]
    imported: list[Edit] | None = []
    if homes and not qualifier:
        strict = _exports(homes[0], twin)
        if (isinstance(found, Entity) and found is not strict) or _binds(program, twin):
            return None
        imported = import_of(document, twin, tuple(homes))
    elif isinstance(found, Entity) and (found.module is lazy.module or found.in_library):
        strict = found
        # Only recent compilers have the twin there.
        if any(one.module == "Prelude" and one.serves(qualifier) for one in imports(document.module)):
            return None
    else:
        return None
    if imported is None or strict is None or not _fits(program, name, strict):
        return None
    end = document.span(name.site).start + name.site.text.index(written) + len(written)
    return Change(f"replace {written} with {written}'", imported + insertion(document, end, "'"))


def _exports(module: str, name: str) -> Entity | None:
    model = library_module(module)
    found = exported(model, "value", name) if model else None
    return found if isinstance(found, Entity) else None


def _sources(document: Document, function: Entity, qualifier: str) -> list[str]:
    """The library's modules that have the function, and that the user may import from."""
    written = [
        one.module for one in imports(document.module) if one.serves(qualifier) and one.module != "Prelude"
    ]
    return [
        one
        for one in dict.fromkeys([*_BESIDE_THE_PRELUDE, *written])
        if _exports(one, function.name) is function
    ]


def _fits(program: Program, lazy: core.Global, strict: Entity) -> bool:
    """The twin may work on lists alone, where the lazy one works on any container."""
    if class_of(lazy.entity) is None or class_of(strict):
        return True
    container = _container(program, lazy)
    return container is not None and container.name == "Foldable []"


def _container(program: Program, fold: core.Global) -> Entity | None:
    """The instance of Foldable that it is used at."""
    passed = next(iter(program.passed(fold)), None)
    return passed.instance if isinstance(passed, InstanceUse) else None


def _binds(program: Program, name: str) -> bool:
    parts = core.walk(program.definition.binding)
    return any(isinstance(part, core.Bind | Binding) and part.local.name == name for part in parts)


def accumulator_of(fold: Entity) -> tuple[int, int] | None:
    """For a fold of the library: the arity of its step, and which of the step's arguments accumulates."""
    scheme = stated_scheme(fold) if fold.in_library and fold.kind == "value" else None
    parameters, result = split_function(scheme.body) if scheme else ([], None)
    given, made = split_function(parameters[0]) if len(parameters) > 1 else ([], None)
    return (len(given), given.index(made)) if len(given) > 1 and made == result and made in given else None


def primed_keeps_meaning(questions: Questions, call: Apply) -> bool:
    """If the step is strict in the accumulator, an undefined one makes both folds undefined."""
    fold = call.function
    step = accumulator_of(fold.entity) if isinstance(fold, core.Global) else None
    if step is None or not isinstance(fold, core.Global):
        return False
    if class_of(fold.entity):
        container = _container(questions.program, fold)
        if not (container and container.in_library):
            return False
    elif len(call.arguments) == 2:
        return False  # the twin may evaluate its start before it has the container
    return questions.undefined(call.arguments[0], placed(*step, BOTTOM))


def strict_modules(document: Document, used: list[Entity]) -> Iterator[Change]:
    """`Data.Map.Strict` for `Data.Map`, where the import brings one of these and the twin has its own."""
    for chunk, source in document.module.entries("import"):
        if not isinstance(source, tree.Import) or source.module.endswith(".Strict"):
            continue
        name = f"{source.module.removesuffix('.Lazy')}.Strict"
        lazy, strict = library_module(source.module), library_module(name)
        # Without an alias, the module's name may be the qualifier of other uses.
        if not (lazy and strict) or (not source.alias and f"{source.module}." in document.source.text):
            continue
        for one in used:
            space: Namespace = "type" if one.kind == "type" else "value"
            twin = exported(strict, space, one.name)
            if exported(lazy, space, one.name) is one and isinstance(twin, Entity) and twin is not one:
                start = chunk.text.index(source.module, source.start)
                edit = Edit(document.span(Site(chunk, start, start + len(source.module))), name)
                yield Change(f"import {name} in place of {source.module}", [edit])
                break
