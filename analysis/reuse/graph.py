"""Which texts an analysis rests on, and a fingerprint of them all, with no need to parse them again."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from hashlib import blake2b
from typing import NamedTuple, Protocol

from strictlens.analysis.engine.graphs import components, reachable
from strictlens.analysis.facts.sources import Missing, Source

Found = Source | Missing | None
# From the importer's key, the importer's module name, and the name imported.
Find = Callable[[str, str, str], Found]
# A module's name, and those of the modules that it imports.
Heading = tuple[str, tuple[str, ...]]


class Store(Protocol):
    """Keeps values between runs of one version of strictlens. It may forget any of them."""

    def get(self, key: str) -> object | None: ...

    def put(self, key: str, value: object) -> None: ...


class _Node(NamedTuple):
    source: Source
    imports: list[Found]


class Changes(NamedTuple):
    # The texts that differ.
    sources: list[Source]
    # Whether some import leads elsewhere.
    rerouted: bool


def digest(*parts: object) -> str:
    """Of plain data."""
    hashed = blake2b(digest_size=20)
    for part in parts:
        data = (part if isinstance(part, str) else repr(part)).encode(errors="surrogatepass")
        hashed.update(b"%d:" % len(data) + data)
    return hashed.hexdigest()


class ImportGraph:
    def __init__(self, find: Find, heading: Callable[[Source], Heading], opened: dict[str, Source]) -> None:
        """`heading` parses. The `opened` texts take the place of whatever `find` gives for their keys."""
        self._find, self._heading, self._opened = find, heading, opened
        self._found: dict[tuple[str, str, str], Found] = {}
        # One copy of each text, however many import it.
        self._sources: dict[str, Source] = {}
        self._nodes: dict[str, _Node] = {}
        self._fingerprints: dict[str, str] = {}

    def find(self, importer: str, importer_name: str, name: str) -> Found:
        request = (importer, importer_name, name)
        if request not in self._found:
            found = self._find(*request)
            self._found[request] = (
                self._sources.setdefault(found.key, found) if isinstance(found, Source) else found
            )
        found = self._found[request]
        return self._opened.get(found.key, found) if isinstance(found, Source) else found

    def refresh(self) -> Changes:
        """Asks `find` again."""
        before, sources = self._found, self._sources
        self._found = {request: self._find(*request) for request in before}
        self._sources = {one.key: one for one in self._found.values() if isinstance(one, Source)}
        self._nodes, self._fingerprints = {}, {}
        return Changes(
            [
                one
                for key, one in self._sources.items()
                if key not in self._opened and one != sources.get(key)
            ],
            list(map(_identity, before.values())) != list(map(_identity, self._found.values())),
        )

    def has_other_text(self, source: Source) -> bool:
        """Whether `find` gave another text for its key."""
        return self._sources.get(source.key, source) != source

    def keep(self, starts: Iterable[str]) -> set[str]:
        """Forgets all but these modules and those that they are known to lead to, and gives their keys."""
        edges: dict[str, list[str]] = {}
        for (importer, _, _), found in self._found.items():
            if isinstance(found, Source):
                edges.setdefault(importer, []).append(found.key)
        kept = set(reachable(starts, lambda key: edges.get(key, ())))
        self._found = {request: found for request, found in self._found.items() if request[0] in kept}
        self._sources = {
            one.key: self._sources[one.key] for one in self._found.values() if isinstance(one, Source)
        }
        self._nodes = {key: node for key, node in self._nodes.items() if key in kept}
        self.text_changed()
        return kept

    def closure(self, source: Source, store: Store | None = None) -> list[str]:
        """The keys of the modules that it imports, however indirectly."""
        return reachable(_keys(self._node(source, store)), lambda key: _keys(self._node_at(key, store)))

    def text_changed(self) -> None:
        self._fingerprints = {}

    def fingerprint(self, source: Source, store: Store) -> str:
        """It covers all that can affect the results about the text, and builds on those of its imports."""
        nodes = {source.key: self._node(source, store)}
        known = self._fingerprints

        def unknown_imports(key: str) -> list[str]:
            if key not in nodes:
                nodes[key] = self._node_at(key, store)
            return [one for one in _keys(nodes[key]) if one not in known]

        for cycle in components([] if source.key in known else [source.key], unknown_imports):
            members = [nodes[key] for key in sorted(cycle)]
            texts = [digest(*node.source, list(map(_identity, node.imports))) for node in members]
            whole = digest(*texts, *(known.get(key) for node in members for key in _keys(node)))
            known.update({key: digest(key, whole) for key in cycle})
        return known[source.key]

    def _node_at(self, key: str, store: Store | None) -> _Node:
        return self._node(self._opened.get(key) or self._sources[key], store)

    def _node(self, source: Source, store: Store | None) -> _Node:
        node = self._nodes.get(source.key)
        if node is None or node.source != source:
            if node:
                self.text_changed()
            name, imports = self._heading(source) if store is None else self._stored_heading(source, store)
            node = self._nodes[source.key] = _Node(
                source, [self.find(source.key, name, one) for one in imports]
            )
        return node

    def _stored_heading(self, source: Source, store: Store) -> Heading:
        key = digest("heading", *source[1:])
        heading = store.get(key)
        if not isinstance(heading, tuple):
            heading = self._heading(source)
            store.put(key, heading)
        return heading


def _keys(node: _Node) -> list[str]:
    return [one.key for one in node.imports if isinstance(one, Source)]


def _identity(found: Found) -> str | Missing | None:
    return found.key if isinstance(found, Source) else found
