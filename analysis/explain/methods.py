"""The hover on a method's name in its class: what each instance in this module evaluates."""

from __future__ import annotations

from typing import TYPE_CHECKING

from strictlens.analysis.core.terms import Site
from strictlens.analysis.facts import Function, Span
from strictlens.analysis.facts.sections import Hover, Section, prose
from strictlens.analysis.facts.wording import nth, prefix_form, sentence
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.outline import one_line
from strictlens.analysis.syntax import tree

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

_MOST_INSTANCES = 6


def method_at(document: Document, offset: int) -> Hover | None:
    for chunk in document.module.parsed.chunks:
        for cls in (one for one in chunk.declarations if isinstance(one, tree.ClassDeclaration)):
            for signature in (one for one in cls.body if isinstance(one, tree.Signature)):
                for name in signature.names:
                    if (span := document.span(Site(chunk, name.start, name.end))).holds(offset):
                        type = one_line(Site(chunk, signature.type.start, signature.type.end))
                        return _hover(document, span, cls.name, name.name, type)
    return None


def _hover(document: Document, span: Span, cls: str, name: str, type: str) -> Hover:
    found = [one for one in document.definitions() if one.name == name and one.kind in ("method", "default")]
    items = [
        f"{_title(one)}: {_claims(function)}" for one in found for function in document.functions(one)[:1]
    ]
    if len(items) > _MOST_INSTANCES + 1:
        items[_MOST_INSTANCES:] = [f"and {len(items) - _MOST_INSTANCES} more"]
    lead = f"A method of `{cls}`, so each instance decides what is evaluated."
    sections = [
        Section("code", (f"{prefix_form(name)} :: {type}",)),
        prose(lead),
        Section("list", tuple(items)),
    ]
    return Hover(span, [one for one in sections if one.lines])


def _title(definition: Entity) -> str:
    return f"`{definition.parent.name}`" if definition.kind == "method" else "The default"


def _claims(function: Function) -> str:
    if function.diverges:
        return "no call returns."
    said = [
        sentence(one._replace(name=f"`{one.name}`" if one.name else nth("argument", position)), position)
        for position, one in enumerate(function.arguments)
        if one.proved.depth or one.conditional or one.when_run
    ]
    text = " ".join(said) or "No argument is proved to be evaluated."
    return text[0].lower() + text[1:]
