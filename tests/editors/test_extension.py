"""The VS Code extension's source and manifest."""

import json
import subprocess
import tomllib

from strictlens.server import settings
from tests.editors.tools import ROOT

EXTENSION = ROOT / "editors" / "vscode"
MANIFEST = json.loads((EXTENSION / "package.json").read_text())
DECLARED = {
    name.removeprefix("strictlens."): schema
    for group in MANIFEST["contributes"]["configuration"]
    for name, schema in group["properties"].items()
    if name != "strictlens.serverPath"
}


def loaded(values):
    return settings.layered(settings.DEFAULTS, values, "test", None)


def test_the_source_passes_the_linter_and_the_type_checker(built_extension):
    subprocess.run(["npm", "run", "check"], cwd=built_extension, check=True)


def test_the_declared_settings_are_the_servers():
    assert sorted(DECLARED) == sorted(settings.KEYS)


def test_the_declared_defaults_are_the_servers():
    assert loaded({key: schema["default"] for key, schema in DECLARED.items()}) == (settings.DEFAULTS, [])


def allows(schema, value):
    kind = {bool: "boolean", int: "integer", str: "string", list: "array"}[type(value)]
    if kind not in schema["type"] or value not in schema.get("enum", [value]):
        return False
    return "minimum" not in schema or value >= schema["minimum"]


def test_the_declared_values_are_those_that_the_server_accepts():
    words = {word for schema in DECLARED.values() for word in schema.get("enum", [])}
    for key, schema in DECLARED.items():
        for value in [True, False, 0, 1, 5000, ["vendor/"], "loud", *words, *settings.SEVERITIES]:
            assert allows(schema, value) == (not loaded({key: value}).complaints), (key, value)


def test_the_extension_has_the_version_of_the_server():
    assert MANIFEST["version"] == tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]


def test_the_lock_file_works_with_any_registry():
    packages = json.loads((EXTENSION / "package-lock.json").read_text())["packages"]
    assert [name for name, package in packages.items() if "resolved" in package] == []
