"""A package's .tar.gz, read in memory. In a member's path, the archive stands for the top folder."""

from __future__ import annotations

import os
from functools import cached_property

from strictlens.server import files
from strictlens.server.packages.trees import Stamp, Tree

MAX_MEGABYTES = 128
MAX_MEMBERS = 50_000
# Other members are kept only if they are small, since a header may have any name.
_SOURCES = (".hs", ".lhs", ".h", ".cabal")
_SMALL = 64 * 2**10


class Archive(Tree):
    """Every method raises FileError if the archive is damaged or too large."""

    def __init__(self, path: str, stamp: Stamp) -> None:
        self.path, self.stamp = path, stamp

    def names(self, folder: str) -> frozenset[str]:
        if folder == self.path:
            return self._top[0]
        return self._folders.get(folder, frozenset())

    def text(self, path: str) -> str | None:
        data = self._top[1].get(path) or self._members().get(path)
        return None if data is None else files.decode(data).text

    @property
    def _top(self) -> tuple[frozenset[str], dict[str, bytes]]:
        if isinstance(self._summary, str):
            raise files.FileError(self._summary)
        return self._summary

    @cached_property
    def _summary(self) -> tuple[frozenset[str], dict[str, bytes]] | str:
        """Most dependencies are only ever asked what they expose, so that much is kept between runs."""
        from strictlens.grammars.cache import cached

        def summarise() -> tuple[frozenset[str], dict[str, bytes]] | str:
            if isinstance(self._contents, str):
                return self._contents
            top = {path: data for path, data in self._contents.items() if os.path.dirname(path) == self.path}
            descriptions = {path: data for path, data in top.items() if path.endswith(".cabal")}
            return frozenset(map(os.path.basename, top)), descriptions

        key = f"{self.path} {self.stamp} {MAX_MEGABYTES} {MAX_MEMBERS}"
        return cached(f"archive-{os.path.basename(self.path)}", key, summarise)

    @cached_property
    def _folders(self) -> dict[str, frozenset[str]]:
        folders: dict[str, list[str]] = {}
        for folder, name in map(os.path.split, self._members()):
            folders.setdefault(folder, []).append(name)
        return {folder: frozenset(names) for folder, names in folders.items()}

    def _members(self) -> dict[str, bytes]:
        if isinstance(self._contents, str):
            raise files.FileError(self._contents)
        return self._contents

    @cached_property
    def _contents(self) -> dict[str, bytes] | str:
        """Or why it cannot be read."""
        try:
            return _unpacked(self.path)
        except files.FileError as error:
            return str(error)


def _unpacked(path: str) -> dict[str, bytes]:
    import gzip
    import io
    import tarfile
    import zlib

    limit = MAX_MEGABYTES * 2**20
    too_large = files.FileError(f"it unpacks to more than the limit of {MAX_MEGABYTES} MB")
    members: dict[str, bytes] = {}
    try:
        whole = io.BytesIO()
        with gzip.open(path) as stream:
            while block := stream.read(2**20):
                if whole.write(block) and whole.tell() > limit:
                    raise too_large
        whole.seek(0)
        with tarfile.open(fileobj=whole, mode="r:") as archive:
            for count, member in enumerate(archive):
                if count == MAX_MEMBERS:
                    raise files.FileError(f"it has more than the limit of {MAX_MEMBERS} files")
                _, *parts = [part for part in member.name.split("/") if part not in ("", ".")] or [""]
                wanted = member.name.endswith(_SOURCES) or member.size <= _SMALL
                if parts and ".." not in parts and member.isreg() and not member.issparse():
                    content = archive.extractfile(member)
                    if wanted and content:
                        members[os.path.join(path, *parts)] = content.read()
    except (OSError, EOFError, ValueError, OverflowError, zlib.error, tarfile.TarError) as error:
        raise files.FileError(f"it is damaged ({files.cause(error):.80})") from error
    return members
