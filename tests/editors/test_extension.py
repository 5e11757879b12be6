"""The VS Code extension's source and manifest."""

import json
import subprocess
import tomllib

from tests.editors.tools import ROOT
from tests.editors.vscode import EXTENSION, MANIFEST, with_node


def test_the_source_passes_the_linter_and_the_type_checker(built_extension):
    subprocess.run(["npm", "run", "check"], cwd=built_extension, env=with_node(), check=True)


def test_the_extension_has_the_version_of_the_server():
    assert MANIFEST["version"] == tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]


def test_the_lock_file_works_with_any_registry():
    packages = json.loads((EXTENSION / "package-lock.json").read_text())["packages"]
    assert [name for name, package in packages.items() if "resolved" in package] == []
