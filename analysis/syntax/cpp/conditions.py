"""Sets of builds, as ordered decision diagrams.

A build gives each *subject* a value: the version of a package, whether a macro is defined, or its number.
Diagrams are reduced and interned, so two that hold the same builds are the same object.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable
from functools import lru_cache, reduce
from typing import Any
from weakref import WeakValueDictionary

Value = tuple[int, ...]

MOST_VARIANTS = 16
TOO_MANY = f"code with more than {MOST_VARIANTS} variants under CPP"
_MOST_NODES = 200


class TooIntricate(Exception):
    """A diagram can grow exponentially, so there is a limit to its size."""


class Condition:
    """`children[i]` decides for the values of the subject from `edges[i - 1]` up to `edges[i]`."""

    __slots__ = ("__weakref__", "children", "edges", "paths", "subject")

    def __init__(self, subject: str, edges: tuple[Value, ...], children: tuple[Condition, ...]) -> None:
        self.subject, self.edges, self.children = subject, edges, children
        self.paths: int = sum(child.paths for child in children) or 1

    def __and__(self, other: Condition) -> Condition:
        return _choose(self, other, NEVER)

    def __or__(self, other: Condition) -> Condition:
        return _choose(self, ALWAYS, other)

    def __invert__(self) -> Condition:
        return _choose(self, NEVER, ALWAYS)

    def __bool__(self) -> bool:
        """Whether any build meets it."""
        return self is not NEVER

    def implies(self, other: Condition) -> bool:
        return self is other or _choose(self, other, ALWAYS) is ALWAYS

    def __reduce__(self) -> Any:
        return (_node, (self.subject, self.edges, self.children)) if self.children else self.subject

    def __repr__(self) -> str:
        return f"{self.subject}{list(self.edges)}{list(self.children)}" if self.children else self.subject


ALWAYS, NEVER = Condition("ALWAYS", (), ()), Condition("NEVER", (), ())

_interned: WeakValueDictionary[object, Condition] = WeakValueDictionary()


def at_least(subject: str, value: Value) -> Condition:
    return _node(subject, (value,), (NEVER, ALWAYS))


def flag(subject: str) -> Condition:
    return at_least(subject, (1,))


def any_of(conditions: Iterable[Condition]) -> Condition:
    return reduce(Condition.__or__, conditions, NEVER)


def covers(conditions: list[Condition], builds: Condition) -> bool:
    """Whether each of the builds is known to meet one of them."""
    try:
        return ALWAYS in conditions or builds.implies(any_of(conditions))
    except TooIntricate:
        return False


def cells(conditions: Iterable[Condition], most: int) -> list[Condition] | None:
    """Cuts the builds into sets that each decide all the conditions. None if there are too many.

    Those that meet the earlier conditions come first.
    """
    found = [ALWAYS]
    try:
        for condition in dict.fromkeys(conditions):
            found = [part for cell in found for part in (cell & condition, cell & ~condition) if part]
            if len(found) > most:
                return None
    except TooIntricate:
        return None
    return found


def _node(subject: str, edges: tuple[Value, ...], children: tuple[Condition, ...]) -> Condition:
    kept = [index for index in range(len(edges)) if children[index] is not children[index + 1]]
    if not kept:
        return children[0]
    key = subject, tuple([edges[i] for i in kept]), (children[0], *[children[i + 1] for i in kept])
    made = _interned.get(key)
    if made is None:
        made = Condition(*key)
        if made.paths > _MOST_NODES and _size(made) > _MOST_NODES:
            raise TooIntricate
        _interned[key] = made
    return made


def _size(root: Condition) -> int:
    seen, pending = {root}, [root]
    while pending:
        fresh = set(pending.pop().children) - seen
        seen |= fresh
        pending += fresh
    return len(seen)


@lru_cache(maxsize=1 << 14)
def _choose(test: Condition, yes: Condition, no: Condition) -> Condition:
    if test is ALWAYS or yes is no:
        return yes
    if test is NEVER:
        return no
    subject = min(one.subject for one in (test, yes, no) if one.children)
    edges = sorted({edge for one in (test, yes, no) if one.subject == subject for edge in one.edges})

    def given(one: Condition, value: Value | None) -> Condition:
        if one.subject != subject or not one.children:
            return one
        return one.children[0 if value is None else bisect_right(one.edges, value)]

    children = [_choose(given(test, at), given(yes, at), given(no, at)) for at in (None, *edges)]
    return _node(subject, tuple(edges), tuple(children))
