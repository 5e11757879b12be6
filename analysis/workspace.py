"""Open texts, the modules they import, and all that is cached about them. Private.

Use it from one thread at a time, started by `engine.thread`.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from strictlens.analysis.engine.graphs import reachable
from strictlens.analysis.engine.queries import Database, Input
from strictlens.analysis.facts import DEFAULT_BUDGET, Source
from strictlens.analysis.facts.sources import Missing
from strictlens.analysis.modules.imports import module_name
from strictlens.analysis.modules.user import Cycles, UserModule
from strictlens.analysis.strictness.document import Document
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.strictness.values import BOTTOM, Value
from strictlens.analysis.syntax.source import ParsedFile, parse

# Editing leaves results about names that no longer exist. All is dropped when they have grown to a third.
_EDITS_TO_SETTLE = 50
_SPARE_RESULTS = 3_000


# From the importer's key, the importer's module name, and the name imported.
Find = Callable[[str, str, str], Source | Missing | None]


class Workspace:
    def __init__(self, find: Find | None = None, budget: int = DEFAULT_BUDGET, editing: bool = True) -> None:
        """Only while `editing`, and only for open texts, does a change cost less than all results."""
        self.budget, self._editing = budget, editing
        # How many chunks were `parsed`, groups `typed`, and bodies `evaluated`.
        self.work: Counter[str] = Counter()
        self._find: Find = find or (lambda *_: None)
        self._found: dict[tuple[str, str, str], Source | Missing | None] = {}
        self._documents: dict[str, Document] = {}
        self._texts: dict[str, tuple[Source, ParsedFile]] = {}
        self._database = Database()
        # Rises whenever all results are dropped, which leaves much for Python to collect.
        self.generation = 0
        self._settled_size: int | None = None
        self._drop_results()

    @property
    def poll(self) -> Callable[[], None]:
        """Called very often during work."""
        return self._database.poll

    @poll.setter
    def poll(self, poll: Callable[[], None]) -> None:
        self._database.poll = poll

    def machine(self, failure: Value = BOTTOM) -> Machine:
        if failure not in self._machines:
            self._machines[failure] = Machine(self._database, failure)
        return self._machines[failure]

    def open(self, source: Source) -> Document:
        """Open a text, or replace an open one. It takes the place of whatever `find` gives for its key."""
        self._collect_garbage()
        must_drop = not self._take(source)
        if document := self._documents.get(source.key):
            document.source = source
        else:
            document = self._documents[source.key] = Document(
                self, source, self._module(source, self._editing)
            )
        if must_drop:
            self._drop_results()
        return document

    @contextmanager
    def trying(self, document: Document, text: str) -> Iterator[Document]:
        """The document with another text, which nothing imports. The open one keeps all its results."""
        source = document.source._replace(text=text)
        parsed = _parse(source, self._texts[source.key][1])
        yield Document(self, source, self._new_module(source, parsed, editable=False))

    def close(self, key: str) -> None:
        if self._documents.pop(key, None) is None:
            return

        def imports(importer: str) -> list[str]:
            return [
                found.key
                for request, found in self._found.items()
                if isinstance(found, Source) and request[0] == importer
            ]

        needed = set(reachable(self._documents, imports))
        self._texts = {key: text for key, text in self._texts.items() if key in needed}
        self._found = {}
        self._drop_results()

    def refresh(self) -> None:
        """Files may have changed on disk, so ask `find` again."""
        before, self._found = self._found, {request: self._find(*request) for request in self._found}
        closed = [
            one for one in self._found.values() if isinstance(one, Source) and one.key not in self._documents
        ]
        taken = [self._take(source) for source in closed if source.key in self._texts]
        if not all(taken) or list(map(_identity, before.values())) != list(
            map(_identity, self._found.values())
        ):
            self._drop_results()

    def _take(self, source: Source) -> bool:
        """Has the text stand for its key. False if what was worked out from the old one cannot follow."""
        old, parsed = self._texts.get(source.key, (None, None))
        if old == source:
            return True
        alike = old is not None and (old.literate, old.extensions) == (source.literate, source.extensions)
        parsed = _parse(source, parsed if alike else None)
        self.work["parsed"] += parsed.parsed
        self._texts[source.key] = source, parsed
        module = self._modules.get(source.key)
        if module is None:
            return True
        if not module.editable or module.doubt != source.build.doubt:
            return False
        module.update(parsed)
        return True

    def _module(self, source: Source, editable: bool) -> UserModule:
        if source.key not in self._modules:
            self._take(source)
            self._modules[source.key] = self._new_module(source, self._texts[source.key][1], editable)
            self._settled_size = None
        return self._modules[source.key]

    def _new_module(self, source: Source, parsed: ParsedFile, editable: bool) -> UserModule:
        doubt = source.build.doubt
        return UserModule(self._database, source.key, parsed, self._locate, self._cycles, doubt, editable)

    def _locate(self, importer: UserModule, name: str) -> UserModule | Missing | None:
        request = (importer.key, module_name(importer), name)
        if request not in self._found:
            self._found[request] = self._find(*request)
        source = self._found[request]
        return self._module(source, editable=False) if isinstance(source, Source) else source

    def _drop_results(self) -> None:
        poll, self._database = self._database.poll, Database()
        self._database.poll, self._database.work = poll, self.work
        self._cycles: Input[Cycles] = Input(self._database, {})
        self._machines: dict[Value, Machine] = {}
        self._modules: dict[str, UserModule] = {}
        self.generation += 1
        self._settled_size = None
        self._last_look = self._last_size = 0
        for document in self._documents.values():
            document.start_over(self._module(document.source, self._editing))

    def _collect_garbage(self) -> None:
        size = self._database.size + sum(machine.size for machine in self._machines.values())
        if self._settled_size is None:
            if self._database.revision >= self._last_look + _EDITS_TO_SETTLE:
                # The first analysis of a long file may still be going on between the edits.
                if size < 1.1 * self._last_size + _SPARE_RESULTS:
                    self._settled_size = size
                self._last_look, self._last_size = self._database.revision, size
        elif size > 1.5 * self._settled_size + _SPARE_RESULTS:
            self._drop_results()


def _parse(source: Source, previous: ParsedFile | None) -> ParsedFile:
    return parse(
        source.text,
        literate=source.literate,
        extensions=source.extensions,
        build=source.build,
        previous=previous,
    )


def _identity(found: Source | Missing | None) -> str | Missing | None:
    return found.key if isinstance(found, Source) else found
