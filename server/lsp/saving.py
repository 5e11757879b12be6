"""The analysis that a save starts: what only whole functions show, for every definition."""

from __future__ import annotations

from itertools import count

from lsprotocol import types

from strictlens.analysis.facts import DEFAULT_WHOLE_BUDGET
from strictlens.server.lsp.buffer import Buffer
from strictlens.server.lsp.client import NAME, Client
from strictlens.server.lsp.lenses import insights_of
from strictlens.server.lsp.session import Session

_tokens = count()


class Progress:
    """Shown from when the client agrees to it, which the work does not wait for."""

    def __init__(self, client: Client) -> None:
        self.token = f"{NAME}-{next(_tokens)}"
        self._client = client
        self._shown = False
        self._percentage = 0
        self._outcome: str | None = None
        client.create_progress(self.token, self._begin)

    def report(self, done: int, total: int) -> None:
        # In steps of 5, and never backwards, as when an import changes and the work starts over.
        if (
            self._shown
            and self._outcome is None
            and (percentage := 100 * done // total) >= self._percentage + 5
        ):
            self._percentage = percentage
            message = f"{done} of {total} definitions"
            self._send(types.WorkDoneProgressReport(cancellable=True, message=message, percentage=percentage))

    def end(self, outcome: str) -> None:
        if self._outcome is None:
            self._outcome = outcome
            if self._shown:
                self._send(types.WorkDoneProgressEnd(message=outcome))

    def _begin(self) -> None:
        self._shown = True
        self._send(types.WorkDoneProgressBegin(NAME, cancellable=True, message="analysing", percentage=0))
        if self._outcome is not None:
            self._send(types.WorkDoneProgressEnd(message=self._outcome))

    def _send(self, value: object) -> None:
        self._client.progress(self.token, value)


def analyse_whole(session: Session, buffer: Buffer, progress: Progress) -> None:
    results, settings = session.results(buffer), buffer.settings
    document, budget = results.document, settings.budget.whole or DEFAULT_WHOLE_BUDGET
    definitions = document.definitions()
    for done, definition in enumerate(definitions):
        session.poll()
        if definition not in results.whole:
            progress.report(done, len(definitions))
            results.whole[definition] = document.gather_saved(definition, settings.severity, budget)
    results.saved = True
    buffer.insights = insights_of(one for whole in results.whole.values() for one in whole.functions)
