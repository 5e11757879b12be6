"""The verdict on a parameter of a lambda."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.explain.calls import argument_of
from strictlens.analysis.explain.parameters import Followed, explain_field, explain_parameter, field_at
from strictlens.analysis.facts import Why
from strictlens.analysis.facts.wording import nth
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.places import Place, places_in
from strictlens.analysis.strictness.questions import Questions

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document


def lambda_parameter_at(document: Document, definition: Definition, offset: int) -> Why | None:
    program = program_of(definition)
    if program is None:
        return None
    for term in core.walk(program.definition.binding):
        # Sections, statements and comprehensions are lowered to lambdas that nobody wrote.
        if isinstance(term, core.Lambda) and term.site.text.startswith("\\"):
            for position, column in enumerate(term.columns):
                for pattern in column:
                    if pattern.site != term.site and document.span(pattern.site).holds(offset):
                        return _explained(Questions(document, program), term, position, pattern, offset)
    return None


def _explained(
    questions: Questions, term: core.Lambda, position: int, pattern: core.Pattern, offset: int
) -> Why:
    document, function = questions.document, Followed(questions, term, term.arity)
    if field := field_at(document, [pattern], position, offset):
        return explain_field(function, *field)
    names = [
        f"`{inner.local.name}`"
        for inner, place in places_in(pattern, Place(position))
        if isinstance(inner, core.Bind) and not place.steps
    ]
    argument = argument_of(questions, term, (), position)
    named = argument._replace(name=next(iter(names), nth("argument", position)))
    return explain_parameter(function, named, position, document.span(pattern.site))
