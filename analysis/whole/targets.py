"""Finds the function that is asked about: at its definition, or at a use and that use's type."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding, Site
from strictlens.analysis.facts import Argument, Claim, Function, Span
from strictlens.analysis.modules.members import class_of
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.absence import with_unused
from strictlens.analysis.strictness.claims import Subject, product_of
from strictlens.analysis.strictness.functions import parent_name
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.outline import Outline, outlines
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.running import Running
from strictlens.analysis.strictness.shapes import with_shapes
from strictlens.analysis.strictness.subjects import (
    Assumed,
    assumable_among,
    dictionary_values,
    running_of,
    subject_of,
    type_in,
)
from strictlens.analysis.strictness.values import TOP
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.render import Renderer, shown_context
from strictlens.analysis.types.representation import Parameter, split_function
from strictlens.analysis.types.toplevel import why_skipped

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document


class Target(NamedTuple):
    # With the claims that are known so far.
    function: Function
    # None if the function was skipped.
    subject: Callable[[Assumed], Subject] | None
    assumable: dict[Parameter, str]
    # Why something in it is unknown.
    gap: str | None
    is_use: bool = False
    # How its result is run, where a run is proved to evaluate an argument.
    running: Running | None = None


def defined_in(document: Document, definition: Definition) -> list[Target]:
    """The definition itself, then its local functions."""
    functions = with_unused(document, definition, document.functions(definition))
    return outlined(document, definition, with_shapes(document, definition, functions))


def outlined(document: Document, definition: Definition, functions: list[Function]) -> list[Target]:
    """`functions` are those of the definition."""
    machine, program = document.workspace.machine(), program_of(definition)
    return [
        Target(
            function,
            partial(subject_of, machine, program, outline.binding, len(outline.arguments))
            if program
            else None,
            outline.assumable,
            outline.gap,
            running=running_of(program, outline.binding)
            if program and any(one.when_run for one in function.arguments)
            else None,
        )
        for function, outline in zip(functions, outlines(definition), strict=True)
    ]


def _names(definition: Definition) -> list[str]:
    """In the order of `defined_in`."""
    inner = (f"{definition.name}.{outline.binding.local.name}" for outline in outlines(definition)[1:])
    return [definition.name, *inner] if outlines(definition) else []


def explainable(document: Document) -> list[str]:
    """The names that `named` knows."""
    return list(dict.fromkeys(name for definition in document.definitions() for name in _names(definition)))


def named(document: Document, name: str) -> Target | None:
    """`f`, or `f.go` for a local function. A method goes by its bare name, after any other function."""
    name = name.replace("(", "").replace(")", "")
    for definition in sorted(document.definitions(), key=lambda definition: definition.kind != "value"):
        if name.startswith(definition.name) and name in (names := _names(definition)):
            return defined_in(document, definition)[names.index(name)]
    return None


def at(document: Document, offset: int) -> tuple[Target, Span] | None:
    """The function whose name is at the offset, and the span of that name."""

    def is_here(site: Site) -> bool:
        return document.span(site).holds(offset)

    for definition in document.definitions(Span(offset, offset)):
        for position, outline in enumerate(outlines(definition)):
            for site in filter(is_here, _own_names(definition, outline.binding, is_root=position == 0)):
                return defined_in(document, definition)[position], document.span(site)
        program = program_of(definition)
        if program is None:
            continue
        for term in core.walk(program.definition.binding):
            if isinstance(term, core.Global | core.Use) and is_here(term.site):
                target = _used(document, program, term)
                if target:
                    return target, target.function.span
    return None


def _own_names(definition: Entity, binding: Binding, is_root: bool) -> Iterator[Site]:
    """Where the function's equations and its signature name it."""
    name = binding.local.name
    yield binding.local.site
    for clause in binding.body.clauses if isinstance(binding.body, core.Lambda) else ():
        site = clause.site._replace(end=clause.site.start + len(name))
        if site.text == name and site.end <= clause.patterns[0].site.start:
            yield site
    if is_root and definition.kind == "value":
        for chunk, one in definition.module.entries("binding", name) + definition.module.entries(
            "signature", name
        ):
            names = (
                one.names
                if isinstance(one, tree.Signature)
                else [one.name]
                if isinstance(one, tree.Equation)
                else []
            )
            yield from (Site(chunk, each.start, each.end) for each in names if each.name == name)
    elif binding.signature:
        chunk, written = binding.signature.chunk, binding.signature.type
        before = chunk.text[: written.start].rstrip().removesuffix("::").rstrip()
        if before.endswith(name):
            yield Site(chunk, len(before) - len(name), len(before))


def _used(document: Document, program: Program, use: core.Global | core.Use) -> Target | None:
    passed = program.passed(use)
    parent: str | None
    if isinstance(use, core.Global):
        symbol, name, captured, parent = use.entity, use.entity.name, 0, parent_name(use.entity)
        outline = next(iter(outlines(symbol)), None)
        gap = _gap(symbol, outline)
    elif isinstance(use.local.binding, Binding):
        part = program.part(use.local)
        symbol, name, captured, parent = part.symbol, use.local.name, len(part.captured), program.entity.name
        passed = [*part.enclosing, *passed]
        outline = next((one for one in outlines(program.entity) if one.binding is use.local.binding), None)
        gap = outline.gap if outline else None
    else:
        return None
    type = type_in(program, use)
    parameters = split_function(type)[0]
    # Sugar is lowered to uses of functions that its text does not name.
    if not (name and parameters and use.site.text.strip("()` \t").endswith(name)):
        return None

    def subject(assumed: Assumed) -> Subject:
        leading = (TOP,) * captured + dictionary_values(
            document.workspace.machine(), program, passed, assumed
        )
        its_parameters, result = split_function(type_in(program, use, assumed))
        return Subject(symbol, leading, tuple(its_parameters), result)

    names = Renderer(type_in(program, program.definition.binding.local), type)
    open_to_caller = assumable_among(program, passed)
    labels = [argument.name for argument in outline.arguments] if outline else []
    arguments = tuple(
        Argument(
            labels[position] if position < len(labels) else None,
            None,
            names.type(parameter),
            Claim(),
            None,
            (),
            constructor.labels if (constructor := product_of(parameter)) else (),
        )
        for position, parameter in enumerate(parameters)
    )
    context = shown_context(open_to_caller, type)
    function = Function(
        name, parent, document.span(use.site), names.qualified(context, type), "exact", None, arguments
    )
    assumable = {one: names.constraint(one.cls, one.variable) for one in open_to_caller}
    return Target(function, subject, assumable, gap, is_use=True)


def _gap(entity: Entity, outline: Outline | None) -> str | None:
    if outline:
        return outline.gap if program_of(entity) else why_skipped(entity)
    return None if entity.in_library or class_of(entity) else "its declaration is not understood"
