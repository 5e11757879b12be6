"""What is shown of each function besides its claims: names, places, types, and what is unknown."""

from __future__ import annotations

import re
from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import Lowered, lowered
from strictlens.analysis.core.terms import Binding, Pattern, Signature, Site
from strictlens.analysis.core.variants import first_variant, shared_between_variants
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.claims import product_of
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.subjects import assumable, type_in
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.comments import SYMBOL
from strictlens.analysis.types.render import Renderer, shown_context
from strictlens.analysis.types.representation import FOREIGN, Parameter, Type, split_function
from strictlens.analysis.types.toplevel import stated_scheme
from strictlens.analysis.types.unify import Unifier

# Compiled on first use, because few signatures need it.
_COMMENT = rf"(?<!{SYMBOL})--++(?!{SYMBOL})[^\r\n]*|\{{-(?s:.*?)-\}}"
_MARGIN = 16  # how far from a pattern its parentheses are looked for


class ArgumentOutline(NamedTuple):
    name: str | None
    site: Site | None
    type: str
    field_names: tuple[str | None, ...]


class Outline(NamedTuple):
    binding: Binding
    type: str
    arguments: tuple[ArgumentOutline, ...]
    # The constraints about which a claim may be conditional, as they are shown.
    assumable: dict[Parameter, str]
    # The first reason why something in the function is unknown.
    gap: str | None


@query
def outlines(entity: Entity) -> tuple[Outline, ...]:
    """The definition itself, then its local functions in source order."""
    definition, program = lowered(entity), program_of(entity)
    if definition is None or not definition.extent:
        return ()
    if program is None:
        return (_skipped(entity, definition),)
    root, *others = [part.source for part in program.parts.values() if isinstance(part.source, Binding)]
    whole = type_in(program, root.local)
    chunks = {site.chunk: position for position, site in enumerate(definition.extent)}
    shared = shared_between_variants(root.body, [b.local for b in others])
    others = [b for b in others if b.local not in shared]
    named = sorted((b for b in others if b.local.name), key=lambda b: (chunks[b.site.chunk], b.site.start))
    found = [_outline(program, binding, whole) for binding in (root, *named)]
    return (found[0], *(local for local in found[1:] if local.arguments))


def _skipped(entity: Entity, definition: Lowered) -> Outline:
    scheme = stated_scheme(entity)
    type = Unifier().skolemise(scheme)[2] if scheme else FOREIGN
    names = Renderer(type)
    shown = _written(definition.binding.signature) or names.type(type)
    return Outline(definition.binding, shown, _arguments(definition.binding, type, names), {}, None)


def _outline(program: Program, binding: Binding, whole: Type) -> Outline:
    part, typing = program.part(binding.local), program.inferred.typing
    type = type_in(program, binding.local)
    names = Renderer(whole, type)
    context = [] if typing.mismatch else shown_context([p for p in part.own if not p.actual], type)
    extent = program.extent_of(binding)
    gaps = [
        g.reason for g in program.definition.gaps + typing.gaps if any(s.contains(g.site) for s in extent)
    ]
    if typing.mismatch:
        gaps.append(f"its types are not understood ({typing.mismatch.reason})")
    return Outline(
        binding,
        _written(binding.signature) or names.qualified(context, type),
        _arguments(binding, type, names),
        {
            parameter: names.constraint(parameter.cls, *parameter.types)
            for parameter in assumable(program, part)
        },
        gaps[0] if gaps else None,
    )


def _written(signature: Signature | None) -> str | None:
    text = one_line(Site(signature.chunk, signature.type.start, signature.type.end)) if signature else ""
    return text or None


def one_line(site: Site) -> str:
    """On one line, without the comments that document the arguments."""
    text = site.text
    return " ".join((re.sub(_COMMENT, " ", text) if "--" in text or "{-" in text else text).split())


def _arguments(binding: Binding, type: Type, names: Renderer) -> tuple[ArgumentOutline, ...]:
    types, columns, written = (
        split_function(type)[0],
        parameter_patterns(binding),
        _written_arguments(binding.signature),
    )
    found = []
    for position in range(max(len(types), len(columns), len(written))):
        column = columns[position] if position < len(columns) else []
        own = types[position] if position < len(types) else FOREIGN
        in_signature = written[position] if position < len(written) else None
        constructor = product_of(own)
        found.append(
            ArgumentOutline(
                next(filter(None, map(_name, column)), None),
                _with_parentheses(column[0].site) if column else in_signature,
                one_line(in_signature) if in_signature else names.type(own),
                constructor.labels if constructor else (),
            )
        )
    return tuple(found)


def parameter_patterns(binding: Binding) -> list[list[Pattern]]:
    """For each parameter, its pattern in each equation. The lambdas of `f x = \\y -> ..` count too."""
    columns: list[list[Pattern]] = []
    body = first_variant(binding.body)
    while isinstance(body, core.Lambda):
        first = body.clauses[0]
        if any(pattern.site == body.site for pattern in first.patterns):
            break  # made up for a section or a composition
        columns += body.columns
        if len(body.clauses) > 1:
            break
        body = first.body
    return columns


def _name(pattern: Pattern) -> str | None:
    while isinstance(pattern, core.Bang | core.Lazy | core.Typed):
        pattern = pattern.inner
    return pattern.local.name if isinstance(pattern, core.Bind) else None


def _with_parentheses(site: Site) -> Site:
    text, start, end = site.chunk.text, site.start, site.end
    while True:
        before, after = text[max(start - _MARGIN, 0) : start], text[end : end + _MARGIN]
        if not (before.rstrip().endswith("(") and after.lstrip().startswith(")")):
            return Site(site.chunk, start, end)
        start -= len(before) - len(before.rstrip()) + 1
        end += len(after) - len(after.lstrip()) + 1


def _written_arguments(signature: Signature | None) -> list[Site]:
    sites = []
    type = signature.type if signature else None
    while signature:
        if isinstance(type, tree.QualifiedType):
            type = type.body
        elif isinstance(type, tree.TypeApplication) and _is_arrow(type):
            argument, type = type.arguments
            sites.append(_with_parentheses(Site(signature.chunk, argument.start, argument.end)))
        else:
            break
    return sites


def _is_arrow(type: tree.TypeApplication) -> bool:
    return isinstance(type.head, tree.TypeName) and type.head.name == "->" and len(type.arguments) == 2
