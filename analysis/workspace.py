"""Open texts, the modules they import, and all that is stored about them. Private.

Use it from one thread at a time, started by `engine.thread`.
"""

from __future__ import annotations

import gc
import sys
from collections import Counter
from collections.abc import Callable

from strictlens.analysis.engine.memory import FULL
from strictlens.analysis.engine.queries import Database, Input
from strictlens.analysis.facts import DEFAULT_BUDGET, Source
from strictlens.analysis.facts.sources import Missing
from strictlens.analysis.modules.imports import imports, module_name
from strictlens.analysis.modules.module import Module
from strictlens.analysis.modules.user import Cycles, TrialModule, UserModule
from strictlens.analysis.reuse.answers import Answers
from strictlens.analysis.reuse.graph import Find, Heading, ImportGraph
from strictlens.analysis.reuse.spread import spread
from strictlens.analysis.strictness.document import Document
from strictlens.analysis.strictness.machine import Machine
from strictlens.analysis.syntax.edits import find_edit
from strictlens.analysis.syntax.source import ParsedFile, parse

# Editing leaves results about names that no longer exist. All is dropped when they have grown to a third.
_EDITS_TO_SETTLE = 50
_SPARE_RESULTS = 3_000
# Counting the blocks is too slow to do before every question.
_WORK_BETWEEN_LOOKS = 1_500


class Workspace:
    def __init__(self, find: Find | None = None, budget: int = DEFAULT_BUDGET, editing: bool = True) -> None:
        """Unless `editing`, one text is open at a time, and a change to it costs all results."""
        self.budget, self._editing = budget, editing
        # Each fix is tried on the changed text, which is too dear for a report that shows none.
        self.lists_fixes = True
        # How many chunks were `parsed`, groups `typed`, and bodies `evaluated`.
        self.work: Counter[str] = Counter()
        self._opened: dict[str, Source] = {}
        self.graph = ImportGraph(find or (lambda *_: None), self._heading, self._opened)
        self._documents: dict[str, Document] = {}
        self._answers: dict[str, Answers] = {}
        self._texts: dict[str, tuple[Source, ParsedFile]] = {}
        self._database = Database()
        # Rises whenever all results are dropped, which leaves much for Python to collect.
        self.generation = 0
        self._settled_size: int | None = None
        # An editor's server lives long, so it stays smaller than a `check` may get.
        self._next_look, self._limit = 0, FULL._replace(megabytes=0) if editing else FULL
        self._drop_results()

    @property
    def poll(self) -> Callable[[], None]:
        """Called very often during work."""
        return self._database.poll

    @poll.setter
    def poll(self, poll: Callable[[], None]) -> None:
        self._database.poll = poll

    def machine(self) -> Machine:
        return self._machine

    def release_of(self, module: Module) -> str | None:
        """The release of a dependency that the module was taken from, such as `megaparsec-9.2.2`."""
        text = self._texts.get(module.key) if isinstance(module, UserModule) else None
        return text[0].package if text else None

    def open(self, source: Source, parse_now: bool = True) -> Document:
        """Open a text, or replace an open one. It takes the place of whatever `find` gives for its key."""
        key = source.key
        if not self._editing and key not in self._documents:
            self._documents, self._answers = {}, {}
        self._collect_garbage()
        if key in self._documents:
            # Its answers can follow an edit only if the text before it was parsed.
            self._module(self._documents[key].source)
        if parse_now or key in self._texts:
            self._take(source)
        elif self.graph.has_other_text(source):
            self._changed(key)
        self._opened[key] = source
        if key not in self._documents:
            self._documents[key], self._answers[key] = Document(self, source, self._module), Answers()
        self._documents[key].source = source
        return self._documents[key]

    def answers(self, document: Document) -> Answers:
        """Those that still hold."""
        if self.is_full():
            self.make_room()
        answers = self._answers[document.source.key]
        if answers.changed_modules:
            if answers.stored and not answers.changed_modules.isdisjoint(self.graph.closure(document.source)):
                answers.stored = {}
            answers.changed_modules = set()
        return answers

    def tried(self, document: Document, text: str) -> Document:
        """The document with another text, which nothing imports. The open one keeps all its results."""
        source = document.source._replace(text=text)
        parsed = _parse(source, self._texts[source.key][1])
        return Document(self, source, lambda _: TrialModule(document.module, parsed))

    def close(self, key: str) -> None:
        if self._documents.pop(key, None) is None:
            return
        del self._opened[key], self._answers[key]
        self._changed(key)
        needed = self.graph.keep(self._opened)
        self._texts = {key: text for key, text in self._texts.items() if key in needed}
        self._drop_results()

    def refresh(self) -> None:
        """Files may have changed on disk, so ask `find` again."""
        changes = self.graph.refresh()
        for source in changes.sources:
            self._texts.pop(source.key, None)
            self._changed(source.key)
        if changes.rerouted:
            self._answers = {key: Answers() for key in self._answers}
        if changes.rerouted or any(source.key in self._modules for source in changes.sources):
            self._drop_results()

    def _take(self, source: Source) -> None:
        """Has the text stand for its key."""
        key = source.key
        old, before = self._texts.get(key, (None, None))
        if old == source:
            return
        alike = old is not None and old[2:] == source[2:]
        parsed = _parse(source, before if alike else None)
        self.work["parsed"] += parsed.parsed
        self._texts[key] = source, parsed
        if old or self.graph.has_other_text(source):
            self._changed(key)
        module = self._modules.get(key)
        follows = module is not None and module.editable and alike
        if module and follows:
            module.update(parsed)
        elif module:
            self._drop_results()
        if before and key in self._answers and self._answers[key].stored:
            edit = find_edit(before.text, parsed.text)
            self._answers[key].edited(
                edit, spread(module, before, parsed, edit) if module and follows else None
            )

    def _changed(self, key: str) -> None:
        """A module's own key counts too, since it may import itself through an hs-boot file."""
        self.graph.text_changed()
        for answers in self._answers.values():
            answers.changed_modules.add(key)

    def _module(self, source: Source) -> UserModule:
        key = source.key
        if key not in self._modules:
            if key not in self._documents or key not in self._texts:
                self._take(source)
            editable = self._editing and key in self._opened
            text, parsed = self._texts[key]
            self._modules[key] = UserModule(
                self._database, key, parsed, self._locate, self._cycles, text.build.doubt, editable
            )
            self._settled_size = None
        return self._modules[key]

    def _locate(self, importer: UserModule, name: str) -> UserModule | Missing | None:
        found = self.graph.find(importer.key, module_name(importer), name)
        return self._module(found) if isinstance(found, Source) else found

    def _heading(self, source: Source) -> Heading:
        self._take(source)
        module = self._module(source)
        return module_name(module), tuple(dict.fromkeys(one.module for one in imports(module)))

    def _drop_results(self) -> None:
        poll, self._database = self._database.poll, Database()
        self._database.poll, self._database.work = poll, self.work
        self._cycles: Input[Cycles] = Input(self._database, {})
        self._machine = Machine(self._database)
        self._modules: dict[str, UserModule] = {}
        self.generation += 1
        self._settled_size = None
        self._last_look = self._last_size = 0
        for document in self._documents.values():
            document.start_over()

    def is_full(self) -> bool:
        if (work := self.work.total()) < self._next_look:
            return False
        self._next_look = work + _WORK_BETWEEN_LOOKS
        return self._limit.is_passed()

    def make_room(self) -> None:
        """Drops the results, and if need be the trees of closed modules. An entity that is held keeps all."""
        self._drop_results()
        gc.collect()
        if sys.getallocatedblocks() > FULL.blocks * 0.6:
            self._texts = {key: text for key, text in self._texts.items() if key in self._documents}
            gc.collect()
        # What cannot be dropped must not have us drop the rest again and again.
        self._limit = self._limit._replace(blocks=max(FULL.blocks, sys.getallocatedblocks() * 3 // 2))

    def _collect_garbage(self) -> None:
        size = self._database.size + self._machine.size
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
