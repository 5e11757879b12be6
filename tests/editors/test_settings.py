"""Both editors describe the settings that the server has."""

import re

import pytest

from strictlens.server import settings
from tests.editors.neovim import PLUGIN
from tests.editors.vscode import MANIFEST

DECLARED = {
    name.removeprefix("strictlens."): schema
    for group in MANIFEST["contributes"]["configuration"]
    for name, schema in group["properties"].items()
    if name != "strictlens.serverPath"
}


def loaded(values):
    return settings.layered(settings.DEFAULTS, values, "test", None)


def defaults_in_vscode():
    return {key: schema["default"] for key, schema in DECLARED.items()}


def defaults_in_neovim():
    page = (PLUGIN / "doc" / "strictlens.txt").read_text()
    rows = re.search(r"Meaning ~\n(.*?)\n\n", page, re.DOTALL)[1].split("\n")
    from_lua = {"true": True, "false": False, "'default'": "default", "nil": None, "{}": []}
    return {key: from_lua[default] for key, default, *_ in map(str.split, rows)}


@pytest.mark.parametrize("defaults", [defaults_in_vscode, defaults_in_neovim])
def test_the_keys_and_their_defaults_are_the_servers(defaults):
    assert sorted(defaults()) == sorted(settings.KEYS)
    assert loaded(defaults()) == (settings.DEFAULTS, [])


def allows(schema, value):
    kind = {bool: "boolean", int: "integer", str: "string", list: "array"}[type(value)]
    if kind not in schema["type"] or value not in schema.get("enum", [value]):
        return False
    if "pattern" in schema:
        return bool(re.search(schema["pattern"], value))
    if "items" in schema:
        return all(allows(schema["items"], item) for item in value)
    return "minimum" not in schema or value >= schema["minimum"]


def test_the_values_that_vscode_allows_are_those_that_the_server_accepts():
    words = {word for schema in DECLARED.values() for word in schema.get("enum", [])}
    for key, schema in DECLARED.items():
        for value in [True, False, 0, 1, 5000, ["vendor/"], "loud", *words, *settings.SEVERITIES]:
            assert allows(schema, value) == (not loaded({key: value}).complaints), (key, value)
