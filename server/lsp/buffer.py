"""An open document, and what has been worked out about it."""

from __future__ import annotations

from collections.abc import Sequence
from time import monotonic

from lsprotocol import types
from pygls import uris

from strictlens.analysis.api import Definition, File
from strictlens.analysis.facts import Fix, Gathered, Source, Span
from strictlens.server.lsp.text import Text
from strictlens.server.settings import DEFAULTS


def path_of(uri: str) -> str | None:
    """None for what is no file, such as an untitled buffer."""
    try:
        path = uris.to_fs_path(uri)
    except ValueError:
        return None
    return path if path and "\0" not in path else None


class Results:
    """True of one text, with one state of its imports and settings, and dropped when any of them changes.

    They are filled in a definition at a time, so that work that was interrupted can go on.
    """

    def __init__(self, document: File) -> None:
        self.document = document
        self.gathered: dict[Definition, Gathered] = {}
        self.safe_fixes: dict[Definition, list[Fix]] = {}
        self.whole: dict[Definition, Gathered] = {}
        # Whether `whole` is complete.
        self.saved = False


class Buffer:
    def __init__(self, item: types.TextDocumentItem, encoding: str) -> None:
        self.uri = item.uri
        self.path = path_of(item.uri)
        self.version = item.version
        self.text = Text(item.text, encoding)
        name = item.uri.partition("?")[0]
        literate = name.endswith(".lhs") or item.language_id in ("lhaskell", "literate haskell")
        # How to read the text, which is left out here.
        self.source = Source(item.uri, "", literate)
        self.settings = DEFAULTS
        self.excluded = False
        # Whether the parser failed on the present text.
        self.unreadable = False
        self.results: Results | None = None
        # The keys of the modules that have changed since `results` were begun; None stands for any.
        self.changed_modules: set[str | None] = set()
        self.imports: set[str] = set()
        # The labels that the editor was last given, by their present offsets.
        self.labels: dict[int, str] = {}
        # The texts of the code lenses, from the last save, by their present offsets.
        self.insights: dict[int, str] = {}
        # Where the last edit ended, and when; None once the text is saved.
        self.typing: tuple[int, float] | None = None

    def edit(self, version: int, events: Sequence[types.TextDocumentContentChangeEvent]) -> None:
        self.version = version
        self.results = None
        for event in events:
            if isinstance(event, types.TextDocumentContentChangePartial):
                span = self.text.span(event.range)
            else:
                span = Span(0, len(self.text.string))
            change = self.text.replace(span, event.text)
            self.labels, self.insights = change.carried(self.labels), change.carried(self.insights)
            self.typing = change.replaced.start + change.length, monotonic()
