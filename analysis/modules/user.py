"""A module of the user's, whose index follows its edits."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from strictlens.analysis.engine.queries import Database, Input, query
from strictlens.analysis.facts.sources import Missing
from strictlens.analysis.modules.library import library_module
from strictlens.analysis.modules.module import Entry, Module, Role, index_keys
from strictlens.analysis.syntax.source import Chunk, ParsedFile

# For each module: one that stands for its import cycle, and whether it leads to an editable module.
Cycles = dict[Module, tuple[Module, bool]]


class UserModule(Module):
    def __init__(
        self,
        database: Database,
        key: str,
        parsed: ParsedFile,
        find: Callable[[UserModule, str], UserModule | Missing | None],
        cycles: Input[Cycles],
        doubt: str | None,
        editable: bool,
    ) -> None:
        """Nothing keeps track of what is read from a module that is not `editable`, so it must not change."""
        super().__init__(database)
        self.key, self.doubt, self.editable = key, doubt, editable
        self._find = find
        # Shared by all modules, filled in on demand, and emptied when any import changes.
        self.cycles = cycles
        self._parsed = Input(database, parsed)
        self._index: dict[Role, dict[str, list[Entry]]] = {"binding": {}, "signature": {}}
        # Where each chunk starts now. Queries must not keep these: a moved chunk is no change.
        self.starts: dict[Chunk, int] = {}
        # The names whose every mention was asked for, on which an answer then depends.
        self.watched: set[str] = set()
        # Those asked for by a query, whose stored result any later answer may use.
        self.always_watched: set[str] = set()
        self._reindex(parsed)

    @property
    def parsed(self) -> ParsedFile:
        return self._parsed.get() if self.editable else self._parsed.value

    def update(self, parsed: ParsedFile) -> None:
        before = set(self._index.get("import", {}).get("", ()))
        self._parsed.set(parsed)
        self._reindex(parsed)
        if before != set(self._index.get("import", {}).get("", ())):
            self.cycles.set({})

    def _reindex(self, parsed: ParsedFile) -> None:
        before, self.starts = self.starts, dict(zip(parsed.chunks, parsed.starts, strict=True))
        for chunk in before.keys() ^ self.starts.keys() if before else self.starts:
            for declaration in chunk.declarations:
                for role, name in set(index_keys(declaration)):
                    names = self._index.setdefault(role, {})
                    if chunk in self.starts:
                        names.setdefault(name, []).append(Entry(chunk, declaration))
                    else:
                        names[name].remove(Entry(chunk, declaration))
                        if not names[name]:
                            del names[name]

    def depend_on_text(self) -> None:
        if self.editable:
            self._parsed.get()

    def _current_index(self) -> dict[Role, dict[str, list[Entry]]]:
        self.depend_on_text()
        return self._index

    @query
    def _entries(self, role: Role, name: str) -> tuple[Entry, ...]:
        return self._in_order(self._current_index().get(role, {}).get(name, ()))

    def _in_order(self, found: Iterable[Entry]) -> tuple[Entry, ...]:
        return tuple(sorted(found, key=lambda entry: (self.starts[entry.chunk], entry.chunk.text)))

    def entries(self, role: Role, name: str = "") -> tuple[Entry, ...]:
        if self.editable:
            return self._entries(role, name)
        return self.indexed(role, name)

    def indexed(self, role: Role, name: str) -> tuple[Entry, ...]:
        """Outside any query, and in no order once the text has been edited."""
        found = self._index.get(role)
        return tuple(found.get(name, ())) if found else ()

    @query
    def extensions(self) -> frozenset[str]:
        return self.parsed.extensions

    @query
    def locate(self, name: str) -> Module | None:
        found = self._find(self, name)
        return None if isinstance(found, Missing) else found or library_module(name.rpartition(":")[2])

    @query
    def why_missing(self, name: str) -> str | None:
        found = self._find(self, name)
        return found.reason if isinstance(found, Missing) else None

    def names(self) -> frozenset[str]:
        """All that it declares."""
        index = self._current_index()
        return frozenset([*index["binding"], *index.get("member", ()), *index.get("type", ())])

    @query
    def unsigned_names(self) -> tuple[str, ...]:
        index = self._current_index()
        return tuple(sorted(index["binding"].keys() - index["signature"].keys()))

    def mentioning(self, names: frozenset[str]) -> tuple[Chunk, ...]:
        assert self.database is not None
        (self.always_watched if self.database.is_in_query else self.watched).update(names)
        return self._mentioning(names)

    @query
    def _mentioning(self, names: frozenset[str]) -> tuple[Chunk, ...]:
        return tuple([chunk for chunk in self.parsed.chunks if not names.isdisjoint(chunk.mentions)])


class TrialModule(UserModule):
    """An open module as a fix would leave it. It borrows the index of the chunks that stay."""

    def __init__(self, original: UserModule, parsed: ParsedFile) -> None:
        assert original.database is not None
        self._original = original
        super().__init__(
            original.database, original.key, parsed, original._find, original.cycles, original.doubt, False
        )

    def _reindex(self, parsed: ParsedFile) -> None:
        self.starts = self._original.starts
        self._index = {role: dict(names) for role, names in self._original._index.items()}
        keys = {
            key
            for chunk in self.starts.keys() ^ parsed.chunks
            for declaration in chunk.declarations
            for key in index_keys(declaration)
        }
        for role, name in keys:
            if name in self._index.get(role, ()):
                self._index[role][name] = list(self._index[role][name])
        super()._reindex(parsed)

    def entries(self, role: Role, name: str = "") -> tuple[Entry, ...]:
        return self._in_order(self.indexed(role, name))
