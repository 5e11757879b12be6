"""The one interface that the server uses. Only the plain data of `facts` crosses it. Private.

Use it from one thread at a time, started by `deep_thread` or `run_deep`. What only some commands
need is imported when it is first called for, so that the others start quickly.
"""

from __future__ import annotations

import threading
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from itertools import chain
from typing import NamedTuple, TypeVar, get_args

from strictlens.analysis.core.definitions import definitions_in
from strictlens.analysis.engine.memory import NEARLY_FULL
from strictlens.analysis.engine.queries import Interrupted
from strictlens.analysis.engine.thread import deep_thread, run_deep
from strictlens.analysis.facts import (
    ALL,
    Diagnostic,
    Fix,
    Function,
    Gathered,
    Share,
    Solver,
    Source,
    Span,
    Why,
)
from strictlens.analysis.facts.codes import Severities
from strictlens.analysis.facts.lines import Lines
from strictlens.analysis.facts.report import Json, entry
from strictlens.analysis.facts.sections import Explained, Hover
from strictlens.analysis.findings import gather, rules
from strictlens.analysis.findings.damage import damaged
from strictlens.analysis.modules.module import Entity, Kind
from strictlens.analysis.reuse.graph import Find, Store
from strictlens.analysis.strictness.document import Document, chunks_within
from strictlens.analysis.strictness.written import variables
from strictlens.analysis.workspace import Workspace

__all__ = ["NEARLY_FULL", "Analysis", "Definition", "File", "Interrupted", "Store", "deep_thread", "run_deep"]

_Answer = TypeVar("_Answer")

# Workspaces share the parser and the library, and neither is thread-safe.
_ONE_AT_A_TIME = threading.Lock()


class Definition(NamedTuple):
    """Names a top-level binding, or a method of a class or instance, whatever becomes of the text."""

    kind: Kind
    name: str
    owner: str | None


class Analysis:
    """Open texts, and the modules that they import."""

    def __init__(
        self, find: Find | None = None, poll: Callable[[], None] = lambda: None, editing: bool = True
    ) -> None:
        """`poll` is called very often, and may raise `Interrupted`. Unless `editing`, edits are costly."""
        self._workspace = Workspace(find, editing=editing)
        self._workspace.poll = poll

    @property
    def work(self) -> Counter[str]:
        """How many chunks were `parsed`, groups `typed`, and bodies `evaluated`."""
        return self._workspace.work

    @property
    def generation(self) -> int:
        """Rises whenever all results are dropped, which leaves much for Python to collect."""
        return self._workspace.generation

    def set_budget(self, steps: int) -> None:
        self._workspace.budget = steps

    def leave_out_fixes(self) -> None:
        """From the findings, for a report that has no place for them."""
        self._workspace.lists_fixes = False

    def open(self, source: Source, store: Store | None = None) -> File:
        """Open a text, or replace an open one. It takes the place of whatever `find` gives for its key.

        One whose answers are in the `store` is not parsed until a question needs that.
        """
        file = File(self._workspace, self._workspace.open(source, parse_now=store is None))
        if store is not None and not file.recall(store):
            self._workspace.open(source)
        return file

    def fingerprint(self, source: Source, store: Store) -> str:
        """Of the text and all that it imports. It need not be open."""
        return self._workspace.graph.fingerprint(source, store)

    def close(self, key: str) -> None:
        self._workspace.close(key)

    def refresh(self) -> None:
        """Files may have changed on disk, so ask `find` again."""
        self._workspace.refresh()


class File:
    """The questions about one open text. The answers are for the text that was last opened under its key."""

    def __init__(self, workspace: Workspace, document: Document) -> None:
        self._workspace, self._document = workspace, document

    @property
    def text(self) -> str:
        return self._document.source.text

    def replace(self, text: str) -> None:
        self._workspace.open(self._document.source._replace(text=text))

    def refusal(self) -> str | None:
        """Why the text is not read at all."""
        return self._document.module.parsed.refusal

    def imports(self, store: Store | None = None) -> set[str]:
        """The keys of the user's modules that this one uses, however indirectly."""
        return set(self._workspace.graph.closure(self._document.source, store))

    def recall(self, store: Store) -> bool:
        """Takes up the answers that any process has kept for this text and these imports."""
        kept = store.get(self._workspace.graph.fingerprint(self._document.source, store))
        answers = self._workspace.answers(self._document)
        if isinstance(kept, dict):
            answers.stored, answers.has_news = kept | answers.stored, bool(answers.stored)
        return kept is not None

    def keep(self, store: Store) -> None:
        answers = self._workspace.answers(self._document)
        if answers.has_news:
            self._outline()
            store.put(self._workspace.graph.fingerprint(self._document.source, store), answers.stored)
            answers.has_news = False

    def definitions(self, within: Span | None = None) -> list[Definition]:
        """In source order. With `within`, those whose equations or signature may overlap it."""
        if self._document.loaded:
            return list(map(_named, self._document.definitions(within)))
        starts, by_chunk = self._outline()
        return list(dict.fromkeys(chain.from_iterable(by_chunk[chunks_within(starts, within)])))

    def functions(self, definition: Definition) -> list[Function]:
        """The definition itself, then its local functions."""
        return self._answer(definition, "functions", self._document.functions)

    def variables(self, definition: Definition, function: int, position: int) -> list[tuple[Span, str]]:
        """Where each equation names a parameter. `function` is an index into `functions`."""

        def work(entity: Entity) -> list[tuple[Span, str]]:
            return [(self._document.span(site), site.text) for site in variables(entity, function, position)]

        return self._answer(definition, ("variables", function, position), work)

    def declarations_at(self, offset: int) -> Span:
        """The top-level declaration that holds the offset, with the one that ends there."""
        starts = self._document.module.parsed.starts
        first, last = bisect_left(starts, offset), bisect_right(starts, offset)
        return Span(
            starts[first - 1] if first else 0, starts[last] - 1 if last < len(starts) else len(self.text)
        )

    def gather(self, definition: Definition, severities: Severities) -> Gathered:
        """What is cheap enough for each edit."""
        return self._answer(
            definition,
            ("gather", *severities.items()),
            lambda entity: gather.gather(self._document, entity, severities),
        )

    def gather_saved(self, definition: Definition, severities: Severities, budget: int) -> Gathered:
        """Also the shapes and the insights. `budget` is that for a whole function."""
        return self._answer(
            definition,
            ("saved", budget, *severities.items()),
            lambda entity: gather.gather_saved(self._document, entity, severities, budget),
        )

    def gather_all(
        self,
        severities: Severities,
        solver: Solver = "demand",
        budget: int | None = None,
        share: Share = ALL,
    ) -> Gathered:
        return gather.gather_all(self._document, severities, solver, budget, share)

    def file_diagnostics(self, severities: Severities) -> list[Diagnostic]:
        """Those that belong to no definition."""
        return self._workspace.answers(self._document).of_whole_text(
            tuple(severities.items()), lambda: gather.gather_file_problems(self._document, severities)
        )

    def damaged(self, offsets: Iterable[int]) -> set[int]:
        """Those offsets that lie in a definition with an error, or in one that uses such a definition."""
        return damaged(self._document, offsets)

    def fixes_at(self, span: Span) -> list[Fix]:
        return rules.fixes_at(self._document, span)

    def safe_fixes(self, definition: Definition, severities: Severities) -> list[Fix]:
        """Those that are proved to keep the meaning, but for the codes that are off."""
        return rules.safe_fixes(self._document, self._entity(definition), severities)

    def why(self, offset: int) -> Why | None:
        """About the parameter, or the argument of a call, that stands at the offset."""
        from strictlens.analysis.explain.why import why

        return why(self._document, offset)

    def hover(self, offset: int, budget: int) -> Hover | None:
        """For a function's name at its definition, at a use and that use's type, or in its class."""
        from strictlens.analysis.explain.explanation import explain_at
        from strictlens.analysis.explain.methods import method_at

        if method := method_at(self._document, offset):
            return method
        found = explain_at(self._document, offset, budget)
        sections = found.hover() if found else []
        return Hover(found.span, sections) if found and sections else None

    def explain(self, where: int | str, budget: int) -> Explained | None:
        """The function at an offset, or the one named `f`, or `f.go` for a local function."""
        from strictlens.analysis.explain.explanation import explain_at, explain_name

        document = self._document
        found = (
            explain_name(document, where, budget)
            if isinstance(where, str)
            else explain_at(document, where, budget)
        )
        if found is None:
            return None
        return Explained(
            found.function.name, found.text(), found.as_json(), found.svg(), found.why_not_drawn()
        )

    def explainable(self) -> list[str]:
        from strictlens.analysis.whole.targets import explainable

        return explainable(self._document)

    def _outline(self) -> tuple[list[int], list[list[Definition]]]:
        """Where each chunk starts, and what it defines."""

        def work() -> tuple[list[int], list[list[Definition]]]:
            module = self._document.module
            chunks = module.parsed.chunks
            return module.parsed.starts, [[*map(_named, definitions_in(module, one))] for one in chunks]

        return self._workspace.answers(self._document).of_whole_text("outline", work)

    def _answer(
        self, definition: Definition, question: Hashable, work: Callable[[Entity], _Answer]
    ) -> _Answer:
        return self._workspace.answers(self._document).get(
            (definition, question, self._workspace.budget),
            definition.name if definition.owner is None else None,
            lambda: work(self._entity(definition)),
            lambda: self._document.module.watched,
        )

    def _entity(self, definition: Definition) -> Entity:
        kind, name, owner = definition
        module = self._document.module
        parent = None if owner is None else module.entity("instance" if kind == "method" else "type", owner)
        return module.entity(kind, name, parent)


def _named(entity: Entity) -> Definition:
    return Definition(entity.kind, entity.name, entity.owner.name if entity.owner else None)


def analyse_alone(
    text: str, literate: bool, extensions: tuple[str, ...], solver: Solver, budget: int | None
) -> Json:
    if solver not in get_args(Solver):
        raise ValueError(f"solver must be one of {', '.join(get_args(Solver))}, not {solver!r}")
    if budget is not None and (type(budget) is not int or budget < 1):
        raise ValueError(f"budget must be a whole number of steps, 1 or more, not {budget!r}")

    def work() -> Gathered:
        workspace = Workspace(editing=False)
        workspace.lists_fixes = False
        if budget and solver == "demand":
            workspace.budget = budget
        return gather.gather_all(workspace.open(Source("-", text, literate, extensions)), {}, solver, budget)

    with _ONE_AT_A_TIME:
        return entry("-", Lines(text), run_deep(work))
