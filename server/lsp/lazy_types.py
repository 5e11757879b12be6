"""Imports lsprotocol so that each of its classes is finished when it is first used.

attrs writes and compiles the methods of all 554 classes at import, and a session uses about 40. Leaving
out the others takes that import, and the making of the converter, to an eighth of the time. That is half
of the wait for the first hints after a restart. If lsprotocol changes its ways, only the gain is lost.
"""

from __future__ import annotations

import sys
from importlib import import_module
from typing import Any, cast

import attrs


def import_lazily() -> None:
    """Call it before anything imports lsprotocol or pygls."""
    if "lsprotocol.types" in sys.modules:
        return
    define = attrs.define

    def postponing(cls: Any = None, **options: Any) -> Any:
        is_plain = cls is not None and not options and cls.__bases__ == (object,)
        return _postponed(cls) if is_plain else define(cls, **options)

    attrs.define = cast(Any, postponing)
    try:
        import_module("lsprotocol.types")
    finally:
        attrs.define = define
    # Else the converter would resolve the annotations of every class, and so finish them all.
    vars(import_module("lsprotocol._hooks"))["_resolved_forward_references"] = True


class _Fields:
    """attrs and cattrs learn all that they know of a class from this attribute."""

    def __get__(self, _: object, cls: Any) -> Any:
        _finish(cls)
        return cls.__attrs_attrs__


def _first_instance(self: Any, *arguments: object, **named: object) -> None:
    _finish(type(self))
    self.__init__(*arguments, **named)


def _postponed(cls: Any) -> Any:
    cls.__attrs_attrs__, cls.__init__ = _Fields(), _first_instance
    return cls


def _finish(cls: Any) -> None:
    from lsprotocol.types import ALL_TYPES_MAP

    del cls.__attrs_attrs__, cls.__init__
    # Without slots, attrs completes the class itself instead of making another.
    attrs.define(cls, slots=False)
    attrs.resolve_types(cls, ALL_TYPES_MAP, {})
