"""Inlay hints.

Note [Half-typed declarations]
    f x = x +        -- being typed
    g y = f y
The analysis answers for the present text, in which `g` is no longer proved strict. Taking its hint away
would make the line jump, and leaving it would pass an old result off as a proof. So it stays, as wide as it
was, marked as unconfirmed, for as long as there is an error to blame.
"""

from __future__ import annotations

from functools import lru_cache

from strictlens.analysis.api import Definition
from strictlens.analysis.facts import Argument, Function, Span
from strictlens.analysis.facts.wording import BANG_CAUTION, needs_caution, sentence
from strictlens.server.labels import inlay_labels, unconfirmed
from strictlens.server.lsp.buffer import Buffer, Results
from strictlens.server.lsp.faults import unless_faulty
from strictlens.server.lsp.session import Session
from strictlens.server.settings import Hints

_UNCONFIRMED = "Unconfirmed: this held before the declaration that is being edited broke."
_VACUOUS = "No call returns, so this holds for want of a counterexample."

# The label and the tooltip.
_Hint = tuple[str, str]


def inlay_hints(session: Session, buffer: Buffer, within: Span) -> list[dict[str, object]]:
    """As JSON, not as lsprotocol's objects: Neovim asks for a whole file's hints on every keystroke."""
    results = session.results(buffer)
    asked = range(within.start, within.end + 1)
    hints: dict[int, _Hint] = {}
    for definition in results.document.definitions(within):
        session.poll()
        for function in _functions(results, definition):
            for position, argument in enumerate(function.arguments):
                if argument.span and argument.span.start <= within.end and within.start <= argument.span.end:
                    placeless = Argument(argument.name, None, *argument[2:])
                    for distance, hint in _hints(
                        placeless, position, function.diverges, buffer.settings.hints
                    ):
                        if (offset := argument.span.start + distance) in asked:
                            hints[offset] = hint

    labels = {offset: text for offset, (text, _) in hints.items()}
    changed = [at for at, text in buffer.labels.items() if at in asked and labels.get(at) != text]
    held = unless_faulty(lambda: results.document.damaged(changed)) if changed else None
    for offset in held or ():
        labels[offset] = buffer.labels[offset]
        hints[offset] = unconfirmed(labels[offset]), _UNCONFIRMED
    elsewhere = {at: text for at, text in buffer.labels.items() if at not in asked}
    buffer.labels = elsewhere | labels
    return [_as_json(buffer, offset, *hint) for offset, hint in sorted(hints.items())]


def _functions(results: Results, definition: Definition) -> list[Function]:
    """A shape that only a save finds is for the code lens: as a hint, it would go with the next keystroke."""
    if results.whole and (whole := results.whole.get(definition)):
        return [
            one._replace(arguments=tuple(argument._replace(shape=None) for argument in one.arguments))
            for one in whole.functions
        ]
    return unless_faulty(lambda: results.document.functions(definition)) or []


@lru_cache(maxsize=4096)
def _hints(argument: Argument, position: int, diverges: bool, wanted: Hints) -> list[tuple[int, _Hint]]:
    """Each with its distance from the start of the argument."""
    if diverges and not wanted.obvious:
        return []
    labels = inlay_labels(wanted.shown(argument), wanted.obvious)
    tooltip = _VACUOUS if diverges else sentence(argument, position)
    tooltip += f" {BANG_CAUTION}" if needs_caution(argument) else ""
    return [(distance, (text, tooltip)) for distance, text in labels.items()]


def _as_json(buffer: Buffer, offset: int, text: str, tooltip: str) -> dict[str, object]:
    line, character = buffer.text.locate(offset)
    return {"position": {"line": line, "character": character}, "label": text, "tooltip": tooltip}
