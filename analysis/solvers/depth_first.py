"""Truncated depth-first iteration (Rosendahl), with results that outlive changes to the equations.

A key is evaluated on demand. A key met again in the same pass gives its current value, which
truncates the recursion. Passes repeat until nothing changes, one strongly connected component
at a time, so a key outside any cycle is evaluated once.
"""

from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")

_FOREVER = 1 << 62


class OutOfSteps(Exception):
    """The budget ended. Unfinished values are below the fixpoint, so they are discarded."""


class _Unfinished(Generic[Value]):
    __slots__ = ("index", "used", "value", "visited")

    def __init__(self, index: int, value: Value) -> None:
        self.index = index
        self.value = value
        self.visited = False
        self.used = False


class _Component(Generic[Key, Value]):
    """What the values of one component were computed from."""

    __slots__ = ("checked", "reads", "versions", "volatile")

    def __init__(
        self, versions: list[tuple[Key, object]], reads: list[tuple[Key, Value]], checked: int, volatile: bool
    ) -> None:
        self.versions = versions
        self.reads = reads
        self.checked = checked
        self.volatile = volatile


class DepthFirst(Generic[Key, Value]):
    """Solves `value(key) = evaluate(key)`, where `evaluate` asks `value` for the keys it needs.

    With `used_values`, a pass is repeated only if a value changed after it had been used.
    `version` identifies the equation of a key, and is None where the answer can never change.
    """

    def __init__(
        self,
        evaluate: Callable[[Key], Value],
        join: Callable[[Value, Value], Value],
        bottom: Value,
        top: Value | None = None,
        *,
        used_values: bool = True,
        version: Callable[[Key], object] = lambda key: None,
    ) -> None:
        self._evaluate, self._join, self._bottom, self._top = evaluate, join, bottom, top
        self._used_values, self._version = used_values, version
        self.evaluations = 0
        self._last_step = _FOREVER
        self._revision = 0
        # Most values rest on nothing that can change, and need no record of where they came from.
        self._final: dict[Key, Value] = {}
        self._solved: dict[Key, tuple[Value, _Component[Key, Value]]] = {}
        self._volatile_keys: list[Key] = []
        self._unfinished: dict[Key, _Unfinished[Value]] = {}
        self._trail: list[Key] = []
        # About the component being solved: its earliest key, and what its passes have met.
        self._lowest = _FOREVER
        self._changed = self._volatile = False
        self._reads: list[tuple[Key, Value]] = []

    def __len__(self) -> int:
        return len(self._final) + len(self._solved)

    def solve(self, key: Key, budget: int | None = None) -> Value:
        """The least fixpoint at `key`; raises `OutOfSteps` after `budget` evaluations."""
        return self.run(lambda: self.value(key), budget)

    def run(self, question: Callable[[], Value], budget: int | None = None) -> Value:
        """Answer a question that asks `value` for any number of keys, within one budget."""
        self._last_step = _FOREVER if budget is None else self.evaluations + budget
        try:
            return question()
        finally:
            self._unfinished.clear()
            self._trail.clear()
            self._reads = []
            self._lowest, self._changed, self._volatile = _FOREVER, False, False

    def revise(self) -> None:
        """Equations may have changed: check each stored value before it is next used."""
        self._revision += 1
        self.forget_volatile()

    def mark_volatile(self) -> None:
        """The current evaluation depends on state that is not a key."""
        self._volatile = True

    def forget_volatile(self) -> None:
        for key in self._volatile_keys:
            self._solved.pop(key, None)
        self._volatile_keys.clear()

    def value(self, key: Key) -> Value:
        final = self._final.get(key)
        if final is not None:
            return final
        solved = self._solved.get(key)
        if solved is not None:
            value, component = solved
            if component.checked >= self._revision or self._still_holds(component):
                self._note_read(key, value, component)
                return value
            return self.value(key)
        node = self._unfinished.get(key)
        if node is None:
            return self._explore(key)
        self._lowest = min(self._lowest, node.index)
        if node.visited:
            node.used = True
        else:
            self._visit(key, node)
        return node.value

    def _note_read(self, key: Key, value: Value, component: _Component[Key, Value]) -> None:
        if component.volatile:
            self._volatile = True
        if component.checked != _FOREVER:
            self._reads.append((key, value))

    def _visit(self, key: Key, node: _Unfinished[Value]) -> None:
        if self.evaluations >= self._last_step:
            raise OutOfSteps
        self.evaluations += 1
        node.visited, node.used = True, False
        # Without the join, a truncated value could undo the progress of the pass before.
        value = self._join(node.value, self._evaluate(key))
        if value != node.value:
            node.value = value
            if node.used or not self._used_values:
                self._changed = True

    def _explore(self, key: Key) -> Value:
        trail = self._trail
        node = self._unfinished[key] = _Unfinished(len(trail), self._bottom)
        trail.append(key)
        lowest, changed, volatile, reads = self._lowest, self._changed, self._volatile, self._reads
        self._lowest, self._volatile, self._reads = _FOREVER, False, []
        while True:
            self._changed = False
            self._visit(key, node)
            if self._lowest < node.index:
                # Part of a cycle through an earlier key, whose passes will finish it.
                self._lowest = min(self._lowest, lowest)
                self._changed |= changed
                self._volatile |= volatile
                reads += self._reads
                self._reads = reads
                return node.value
            if self._lowest == _FOREVER and not (self._reads or self._volatile or self._version(key)):
                # Most keys are like this one: in no cycle, and with nothing to remember but their value.
                del self._unfinished[trail.pop()]
                self._final[key] = node.value
                self._lowest, self._changed, self._volatile, self._reads = lowest, changed, volatile, reads
                return node.value
            if self._lowest == _FOREVER or not self._changed:
                break
            for member in trail[node.index :]:
                self._unfinished[member].visited = False
            if node.value == self._top:
                node.visited = True
                break
        component = self._finish(node.index)
        self._lowest, self._changed, self._volatile, self._reads = lowest, changed, volatile, reads
        if component:
            self._note_read(key, node.value, component)
        return node.value

    def _finish(self, start: int) -> _Component[Key, Value] | None:
        """None if the values are final."""
        members = self._trail[start:]
        del self._trail[start:]
        fixed = not self._reads and not any(map(self._version, members))
        if fixed and not self._volatile:
            for key in members:
                node = self._unfinished.pop(key)
                if node.visited:
                    self._final[key] = node.value
            return None
        versions = [] if fixed else [(key, self._version(key)) for key in members]
        component = _Component(versions, self._reads, _FOREVER if fixed else self._revision, self._volatile)
        for key in members:
            node = self._unfinished.pop(key)
            if node.visited:
                self._solved[key] = (node.value, component)
        if self._volatile:
            self._volatile_keys += members
        return component

    def _still_holds(self, component: _Component[Key, Value]) -> bool:
        """Ask again what the component asked, in order; equal answers leave its values as they are."""
        # An edit may have closed a cycle through the members, so they are withdrawn meanwhile.
        withdrawn = {
            key: self._solved.pop(key)
            for key, _ in component.versions
            if key in self._solved and self._solved[key][1] is component
        }
        for key, version in component.versions:
            if self._version(key) is not version:
                return False
        asked = len(self._reads)
        for key, value in component.reads:
            if self.value(key) != value or not self._is_settled(key):
                return False
        del self._reads[asked:]
        if any(key in self._unfinished for key in withdrawn):
            return False
        component.checked = self._revision
        self._solved.update(withdrawn)
        return True

    def _is_settled(self, key: Key) -> bool:
        return key in self._final or (key in self._solved and not self._solved[key][1].volatile)
