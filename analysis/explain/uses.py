"""The verdicts on a function's arguments where it is used, and at that use's type."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.explain.arguments import binding_in
from strictlens.analysis.explain.calls import argument_of
from strictlens.analysis.explain.parameters import bare_verdict, parameters_of
from strictlens.analysis.facts import Function, Why
from strictlens.analysis.strictness.absence import with_unused
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.questions import Questions

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document


def verdicts_at_use(document: Document, function: Function, phrases: Sequence[str]) -> list[Why]:
    """Where the use proves nothing, a function of this text has the verdict of its definition."""
    programs = filter(None, map(program_of, document.definitions(function.span)))
    program, use = next(
        (program, term)
        for program in programs
        for term in core.walk(program.definition.binding)
        if isinstance(term, core.Global | core.Use)
        and document.span(term.site) == function.span
        and (term.entity if isinstance(term, core.Global) else term.local).name == function.name
    )
    questions = Questions(document, program)
    here = (argument_of(questions, use, (), position) for position in range(len(function.arguments)))
    arguments = tuple(
        one._replace(when_run=its.when_run, written=its.written)
        for one, its in zip(function.arguments, here, strict=True)
    )
    function = function._replace(arguments=arguments)
    defined = _at_definition(document, binding_in(document, use), phrases)
    return [
        defined[position]
        if position < len(defined) and not (one.proved.depth or one.conditional or one.when_run)
        else bare_verdict(function, position, phrases)
        for position, one in enumerate(arguments)
    ]


def _at_definition(document: Document, binding: core.Binding | None, phrases: Sequence[str]) -> list[Why]:
    """An assumption about the definition's types says nothing at a use that has its own."""
    if binding is None:
        return []
    span = document.span(binding.local.site)
    found = (with_unused(document, each, document.functions(each)) for each in document.definitions(span))
    function = next((one for functions in found for one in functions if one.span == span), None)
    if function is None:
        return []
    arguments = tuple(one._replace(conditional=None, when_run=None) for one in function.arguments)
    return parameters_of(document, function._replace(arguments=arguments), phrases)
