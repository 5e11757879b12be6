"""Drives an editor in a terminal of its own, through tmux, and reads its screen."""

import re
import shutil
import subprocess
from contextlib import contextmanager

import pytest

from tests.editors.tools import ROOT, environment


class Terminal:
    def __init__(self, home):
        program = shutil.which("tmux") or pytest.skip("needs tmux from editors/install-test-tools")
        self._command = [program, "-u", "-f", "/dev/null", "-S", home / "tmux"]
        self._environment = environment(home)

    def tmux(self, *arguments):
        return subprocess.check_output([*self._command, *arguments], env=self._environment, text=True)

    def screen(self):
        return self.tmux("capture-pane", "-p")

    def press(self, *keys):
        self.tmux("send-keys", *keys)

    def type(self, text):
        self.tmux("send-keys", "-l", text)


@contextmanager
def running(home, folder, *command):
    terminal = Terminal(home)
    terminal.tmux("new-session", "-d", "-x", "120", "-y", "50", "-c", folder, *command)
    try:
        yield terminal
    finally:
        terminal.tmux("kill-server")


def from_the_manual(file_name):
    """The blocks of docs/editors.md whose first line is a comment that names this file."""
    page = (ROOT / "docs" / "editors.md").read_text()
    blocks = re.findall(rf"^```\w+\n([#;]+ \S*{re.escape(file_name)}\n.*?)^```", page, re.M | re.S)
    assert blocks
    return "".join(blocks)
