"""What the source itself shows of each parameter, so that a hint need not repeat it."""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Pattern, Site
from strictlens.analysis.engine.queries import query
from strictlens.analysis.facts import Function, Written
from strictlens.analysis.modules.members import Constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.claims import product_of
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.outline import Outline, outlines, parameter_patterns
from strictlens.analysis.strictness.places import Place, evaluates, places_in
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.types.representation import split_function

_NOTHING = Written()


def with_written(entity: Entity, functions: list[Function]) -> list[Function]:
    """`functions` are the definition and its local functions."""
    return [
        function._replace(
            arguments=tuple(
                one._replace(written=its) for one, its in zip(function.arguments, written, strict=True)
            )
        )
        if written
        else function
        for function, written in zip(functions, _definition(entity), strict=True)
    ]


def variables(entity: Entity, function: int, position: int) -> list[Site]:
    """Where each equation of the definition's function of that number names the parameter."""
    columns = parameter_patterns(outlines(entity)[function].binding)
    return [
        inner.site
        for pattern in (columns[position] if position < len(columns) else [])
        for inner, place in places_in(pattern, Place(position))
        if isinstance(inner, core.Bind) and not place.steps and inner.site.text == inner.local.name
    ]


def strict_fields(constructor: Constructor | None) -> tuple[int, ...]:
    return tuple(
        index for index, is_strict in enumerate(constructor.strict if constructor else ()) if is_strict
    )


@query
def _definition(entity: Entity) -> tuple[tuple[Written, ...], ...]:
    """Empty for a function of whose parameters the source shows nothing."""
    found = (_function(entity, outline) for outline in outlines(entity))
    return tuple(written if any(one != _NOTHING for one in written) else () for written in found)


def _function(entity: Entity, outline: Outline) -> tuple[Written, ...]:
    program, columns = program_of(entity), parameter_patterns(outline.binding)
    has_products = any(argument.field_names for argument in outline.arguments)
    types = split_function(type_in(program, outline.binding.local))[0] if program and has_products else []
    found = []
    for position, argument in enumerate(outline.arguments):
        constructor = product_of(types[position]) if argument.field_names and position < len(types) else None
        strict = strict_fields(constructor)
        if position < len(columns) and argument.site:
            found.append(_pattern(columns[position][0], argument.site)._replace(strict_fields=strict))
        else:
            found.append(Written(strict_fields=strict))
    return tuple(found)


def _pattern(pattern: Pattern, whole: Site) -> Written:
    if isinstance(pattern, core.Wildcard) or (isinstance(pattern, core.Bind) and pattern.inner is None):
        return _NOTHING
    parts = list(places_in(pattern, Place(0)))
    # A field that `{..}` binds, or that a record pattern leaves out, has the place of that pattern.
    outer = {inner.site for inner, place in parts if not place.steps}
    forced: set[int] = set()
    starts: dict[int, int] = {}
    for inner, place in parts:
        if len(place.steps) == 1 and place.always_exists:
            index = place.steps[0][1]
            if _plainly_forces(inner):
                forced.add(index)
            if inner.site not in outer and inner.site.start > whole.start:
                starts.setdefault(index, inner.site.start - whole.start)
    return Written(_plainly_forces(pattern), (), tuple(sorted(forced)), tuple(starts.items()))


def _plainly_forces(pattern: Pattern) -> bool:
    """The bang that the Strict extension implies is not there to be seen."""
    if isinstance(pattern, core.Bang) and pattern.implicit:
        return evaluates(pattern.inner)
    return evaluates(pattern)
