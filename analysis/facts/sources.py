"""A module's text, and what is known of the builds that may compile it."""

from __future__ import annotations

from typing import NamedTuple

Version = tuple[int, ...]


class Macro(NamedTuple):
    """As after `-D`: the `head` is `NAME` or `NAME(a,b)`. A `body` of None says that it is not defined."""

    head: str
    body: str | None
    # False if only some builds have it.
    certain: bool = True


class Bounds(NamedTuple):
    """The versions of a package that a build may use. The compiler goes by the name `ghc`."""

    package: str
    at_least: Version = ()
    below: Version | None = None


class Build(NamedTuple):
    """A claim holds in every build that this leaves possible."""

    macros: tuple[Macro, ...] = ()
    bounds: tuple[Bounds, ...] = ()
    # Extensions, or their `No` forms, that only some builds have. They come after the certain ones.
    open_extensions: tuple[str, ...] = ()
    # The text of each header that could be read, by the name that an `#include` gives it.
    headers: tuple[tuple[str, str], ...] = ()
    # Why the compiler may be told more than we know. No error is then reported.
    doubt: str | None = None


class Source(NamedTuple):
    """`key` is any stable name for the text, such as its real path."""

    key: str
    text: str
    literate: bool = False
    extensions: tuple[str, ...] = ()
    build: Build = Build()
    # For a module of a dependency: the release that it was taken from, such as `megaparsec-9.2.2`.
    package: str | None = None


class Missing(NamedTuple):
    """An import that no text or library model may stand for, with the whole reason."""

    reason: str
