"""The standard library. A declaration is unpacked from the cache only when it is first needed."""

from __future__ import annotations

import pickle
import zlib
from functools import cache
from typing import NamedTuple

from strictlens.analysis.modules.module import Entity, Entry, Module, Role, index_keys
from strictlens.analysis.syntax.source import Chunk, parse
from strictlens.grammars.cache import cached, front_end_fingerprint, private_folder
from strictlens.library import library_files, library_paths

# Besides those that a model names in its own pragmas.
EXTENSIONS = ("BangPatterns", "LambdaCase", "NoImplicitPrelude", "ScopedTypeVariables", "TupleSections")
_PACKING = 2  # raise it when `_pack` or `index_keys` changes

_Index = dict[tuple[Role, str], list[tuple[int, int]]]


class _Packed(NamedTuple):
    places: _Index
    chunks: list[bytes]
    extensions: frozenset[str]


class LibraryModule(Module):
    def __init__(self, name: str) -> None:
        super().__init__(None)
        self.name = name
        self._packed: _Packed | None = None
        self._chunks: dict[int, Chunk] = {}

    def entries(self, role: Role, name: str = "") -> tuple[Entry, ...]:
        index, packed, _ = self._contents()
        found = []
        for number, position in index.get((role, name), ()):
            chunk = self._chunks.get(number) or self._chunks.setdefault(number, pickle.loads(packed[number]))
            found.append(Entry(chunk, chunk.declarations[position]))
        return tuple(found)

    def names(self) -> frozenset[str]:
        """All that it declares. A signature alone declares a function that may give anything."""
        return frozenset(name for _, name in self._contents().places)

    def extensions(self) -> frozenset[str]:
        return self._contents().extensions

    def _contents(self) -> _Packed:
        if self._packed is None:
            self._packed = _load(self.name)
        return self._packed

    def locate(self, name: str) -> Module | None:
        return BASE if name == BASE.name else library_module(name)


def _load(name: str) -> _Packed:
    texts = library_files(name)
    content = zlib.crc32("\0".join(texts).encode())

    def pack() -> _Packed:
        # A first run prepares every model, as it does the parser's tables, so that no later start waits.
        for other in library_paths() if name == BASE.name and private_folder() else ():
            if other != name:
                _load(other)
        return _pack(texts)

    return cached(f"library-{name}", f"{_PACKING}-{front_end_fingerprint()}-{content}", pack)


def _pack(texts: list[str]) -> _Packed:
    files = [parse(text, extensions=EXTENSIONS) for text in texts]
    chunks = [chunk for file in files for chunk in file.chunks]
    index: _Index = {}
    for number, chunk in enumerate(chunks):
        for position, declaration in enumerate(chunk.declarations):
            for key in dict.fromkeys(index_keys(declaration)):
                index.setdefault(key, []).append((number, position))
    packed = [pickle.dumps(chunk, pickle.HIGHEST_PROTOCOL) for chunk in chunks]
    return _Packed(index, packed, frozenset().union(*(file.extensions for file in files)))


BASE = LibraryModule("Base")


@cache
def _existing(name: str) -> LibraryModule:
    return LibraryModule(name)


def library_module(name: str) -> LibraryModule | None:
    """A module that users may import."""
    return _existing(name) if name != BASE.name and name in library_paths() else None


def base_value(name: str) -> Entity:
    return BASE.entity("value", name)


def base_type(name: str) -> Entity:
    return BASE.entity("type", name)
