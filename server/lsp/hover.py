"""The hover, and `strictlens/explain`."""

from __future__ import annotations

import re
from textwrap import shorten

from lsprotocol import types

from strictlens.analysis.facts import DEFAULT_WHOLE_BUDGET
from strictlens.analysis.facts.sections import wrapped
from strictlens.analysis.facts.wording import BANG_CAUTION
from strictlens.server.lsp.buffer import Buffer
from strictlens.server.lsp.client import Client
from strictlens.server.lsp.faults import unless_faulty
from strictlens.server.lsp.markup import WIDTH, Markup
from strictlens.server.lsp.session import Session

_ARGUMENT_WIDTH = 60


def hover(session: Session, buffer: Buffer, client: Client, offset: int) -> types.Hover | None:
    """A function's name can be an argument too, or begin one, as in `map f (g x)`, and then both are told."""
    markup, spans = Markup(client.has_markdown, client.follows_links), []
    if explanation := unless_faulty(lambda: session.results(buffer).document.hover(offset, _budget(buffer))):
        spans.append(explanation.span)
        for section in explanation.sections:
            if section.kind == "text":
                markup.paragraph(section.lines)
            elif section.kind == "list":
                markup.items(section.lines)
            else:
                markup.code("\n".join(map(_signature, section.lines)), "haskell")
    if reason := unless_faulty(lambda: session.results(buffer).document.why(offset)):
        if spans:
            argument = buffer.text.string[reason.span.start : reason.span.end]
            markup.heading("As an argument")
            markup.code(shorten(argument, _ARGUMENT_WIDTH, placeholder=" …"), "haskell")
        spans.append(reason.span)
        markup.paragraph([reason.summary])
        if reason.bang_reorders:
            markup.paragraph([BANG_CAUTION])
        if reason.notes:
            markup.heading("Why?")
            markup.places(
                buffer.uri, [(*buffer.text.locate(span.start), text) for span, text in reason.notes]
            )
    return types.Hover(markup.content(), buffer.text.range(spans[0])) if spans else None


def explain(session: Session, buffer: Buffer, offset: int) -> dict[str, str | None] | None:
    explanation = session.results(buffer).document.explain(offset, _budget(buffer))
    if explanation is None:
        return None
    return {"name": explanation.name, "text": explanation.text, "svg": explanation.svg}


def _signature(text: str) -> str:
    """Broken before its arrows, if it is too long for a line."""
    rows: list[str] = []
    for piece in re.split(r" (?=[-=]> )", text):
        if rows and len(rows[-1]) + len(piece) < WIDTH:
            rows[-1] += f" {piece}"
        else:
            rows += wrapped(f"  {piece}" if rows else piece, WIDTH, "    ")
    return "\n".join(rows)


def _budget(buffer: Buffer) -> int:
    return buffer.settings.budget.whole or DEFAULT_WHOLE_BUDGET
