"""YAML as hpack and Stack read it: with `!include`, and with every scalar but null as its text."""

from __future__ import annotations

import os

import yaml

from strictlens.server.packages.trees import Tree

_MAX_INCLUDES = 100


def parse(text: str, tree: Tree, path: str) -> object:
    """Raises ValueError."""
    try:
        return _Loader(text, tree, path, []).get_single_data()
    except yaml.MarkedYAMLError as error:
        place = f"line {error.problem_mark.line + 1}: " if error.problem_mark else ""
        raise ValueError(f"{place}{error.problem}") from error
    except yaml.YAMLError as error:
        raise ValueError("it is not YAML") from error


class _Loader(yaml.SafeLoader):
    """The anchors of an included file serve the rest of the including one, and may be defined anew."""

    def __init__(self, text: str, tree: Tree, path: str, included: list[str]) -> None:
        super().__init__(text)
        self._tree, self._path, self._included = tree, path, included

    def compose_node(self, parent: yaml.Node | None, index: int) -> yaml.Node | None:
        event = self.peek_event()  # type: ignore[no-untyped-call]
        if not isinstance(event, yaml.AliasEvent):
            self.anchors.pop(event.anchor, None)
        node = super().compose_node(parent, index)
        if not (isinstance(node, yaml.ScalarNode) and node.tag == "!include"):
            return node
        path = os.path.join(os.path.dirname(self._path), node.value)
        self._included.append(path)
        if len(self._included) > _MAX_INCLUDES:
            raise ValueError(f"it includes more than {_MAX_INCLUDES} files")
        inner = _Loader(self._tree.required(path), self._tree, path, self._included)
        inner.anchors = self.anchors
        node = inner.get_single_node() or yaml.ScalarNode("tag:yaml.org,2002:null", "")
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def flatten_mapping(self, node: yaml.MappingNode) -> None:
        """Merges of merges would otherwise double at every step."""
        super().flatten_mapping(node)
        node.value = list({id(key): (key, value) for key, value in reversed(node.value)}.values())[::-1]


for _kind in ("bool", "int", "float", "timestamp", "value"):
    _Loader.add_constructor(f"tag:yaml.org,2002:{_kind}", lambda _, node: str(node.value))
