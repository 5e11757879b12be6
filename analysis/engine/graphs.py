"""Reachability and strongly connected components, which `graphlib` does not find. Private."""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

_Node = TypeVar("_Node", bound=Hashable)


def reachable(starts: Iterable[_Node], successors: Callable[[_Node], Iterable[_Node]]) -> list[_Node]:
    """The starts and all they lead to, in the order found."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for node in found:
        for successor in successors(node):
            if successor not in seen:
                seen.add(successor)
                found.append(successor)
    return found


def components(nodes: Iterable[_Node], successors: Callable[[_Node], Iterable[_Node]]) -> list[list[_Node]]:
    """Each component comes after those it leads to."""
    result: list[list[_Node]] = []
    stack: list[_Node] = []
    position: dict[_Node, float] = {}

    def visit(node: _Node) -> float:
        if node in position:
            return position[node]
        start = len(stack)
        lowest: float = start
        position[node] = start
        stack.append(node)
        for successor in successors(node):
            lowest = min(lowest, visit(successor))
        if lowest == start:
            result.append(stack[start:])
            position.update(dict.fromkeys(stack[start:], float("inf")))
            del stack[start:]
        return lowest

    for node in nodes:
        visit(node)
    return result
