import re
import shlex
import shutil
import subprocess
from contextlib import ExitStack

import pytest

from tests.editors import neovim, vscode
from tests.editors.tools import ROOT


@pytest.fixture
def folder(tmp_path):
    """A project to open, with the Haskell files of tests/editors/project."""
    return shutil.copytree(ROOT / "tests" / "editors" / "project", tmp_path / "project")


@pytest.fixture
def home(tmp_path_factory):
    # Short, because the editors put sockets in it.
    return tmp_path_factory.mktemp("home")


@pytest.fixture
def start_neovim(home, folder):
    with ExitStack() as stack:
        yield lambda **options: stack.enter_context(neovim.running(home, folder, **options))


@pytest.fixture(scope="session")
def built_extension(tmp_path_factory):
    """A clean copy of editors/vscode, after the command that the manual gives for building it."""
    environment = vscode.with_node()
    clone = tmp_path_factory.mktemp("clone")
    generated = shutil.ignore_patterns("node_modules", "dist", "*.vsix")
    copy = shutil.copytree(vscode.EXTENSION, clone / "editors" / "vscode", ignore=generated)
    command = re.search(r"^npm .*vsix$", (ROOT / "docs" / "editors.md").read_text(), re.MULTILINE)[0]
    subprocess.run(shlex.split(command), cwd=clone, env=environment, check=True)
    return copy


@pytest.fixture(scope="session")
def extensions(built_extension, tmp_path_factory):
    """VS Code's folder of extensions, with ours installed from its .vsix."""
    folder = tmp_path_factory.mktemp("extensions")
    vscode.install(tmp_path_factory.mktemp("home"), folder, built_extension / "strictlens.vsix")
    return folder


# Not for the session: Playwright keeps an event loop running, which other tests must not inherit.
@pytest.fixture
def start_vscode(extensions, home, folder):
    with vscode.chromium() as browser, ExitStack() as stack:
        yield lambda **options: stack.enter_context(
            vscode.running(browser, extensions, home, folder, **options)
        )
