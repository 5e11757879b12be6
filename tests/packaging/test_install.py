"""Installs the project as a user would. Needs git, and pip's access to the dependencies."""

import json
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from tests.server.lsp.editor import TIMEOUT, Editor

CHECKOUT = Path(__file__).parents[2]
LAYERS = ("analysis", "grammars", "library", "server")
SOURCE = "import Data.List (foldl')\ntotal :: [Int] -> Int\ntotal items = foldl' (+) 0 items\n"


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, **options)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout


def pip(*arguments):
    return run(sys.executable, "-m", "pip", "--disable-pip-version-check", *arguments)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The work tree as it stands, committed to a repository of its own."""
    copy = tmp_path_factory.mktemp("repository")
    for folder in (*LAYERS, "docs", "examples", "tests"):
        shutil.copytree(CHECKOUT / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(CHECKOUT / name, copy)
    settings = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], ["commit", "--message", "Test"]):
        run("git", *settings, *arguments, cwd=copy)
    return copy


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    pip("wheel", "--no-deps", "--wheel-dir", folder, repository)
    [built] = folder.glob("*.whl")
    return built


@pytest.fixture(scope="module", params=["wheel", "git"])
def command(request, repository, tmp_path_factory):
    environment = tmp_path_factory.mktemp("environment")
    run(sys.executable, "-m", "venv", "--without-pip", environment)
    origin = request.getfixturevalue("wheel") if request.param == "wheel" else f"git+{repository.as_uri()}"
    pip("--python", environment / "bin" / "python", "install", "--no-compile", origin)
    return environment / "bin" / "strictlens"


def test_the_wheel_holds_every_source_file_under_one_name(wheel, repository):
    sources = run("git", "ls-files", *LAYERS, cwd=repository, text=True).splitlines()
    with zipfile.ZipFile(wheel) as archive:
        packed = {name for name in archive.namelist() if ".dist-info/" not in name}
    assert packed == {f"strictlens/{name}" for name in [*sources, "docs/diagnostics.md"]}


def test_check_works(command, tmp_path):
    (tmp_path / "A.hs").write_text(SOURCE)
    (tmp_path / "package.yaml").write_text("library: {}")
    (tmp_path / "strictlens.toml").write_text('exclude = ["vendor/"]')
    [report] = json.loads(run(command, "check", "--format", "json", ".", cwd=tmp_path))["files"]
    assert report["functions"][0]["args"][0]["depth"] == "elements"


def test_serve_works(command, tmp_path):
    with Editor([command, "serve", "--stdio"]) as editor:
        editor.initialize({})
        assert "total ‹!elems›items" in editor.open((tmp_path / "A.hs").as_uri(), SOURCE).shown()
        editor.request("shutdown", None)
        editor.notify("exit", None)
        assert editor.process.wait(TIMEOUT) == 0
