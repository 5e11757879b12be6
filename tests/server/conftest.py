import json
import os
import subprocess
import sys
from pathlib import Path

import pytest


class Command:
    """The installed `strictlens`, run in a test's own folder."""

    def __init__(self, folder):
        self.folder = folder

    def start(self, *arguments, env=(), **streams):
        environment = os.environ | {"NO_COLOR": "", "TERM": "xterm", "PYTHONIOENCODING": "utf-8"} | dict(env)
        pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
        command = [Path(sys.executable).with_name("strictlens"), *arguments]
        return subprocess.Popen(command, cwd=self.folder, env=environment, **pipes | streams)

    def __call__(self, *arguments, stdin="", **options):
        with self.start(*arguments, **options) as process:
            try:
                outputs = process.communicate(stdin.encode(), timeout=120)
            finally:
                process.kill()
        texts = [(output or b"").decode(errors="surrogateescape") for output in outputs]
        return subprocess.CompletedProcess(arguments, process.returncode, *texts)

    def reports(self, *arguments, **options):
        done = self("check", "--format", "json", *arguments, **options)
        assert done.returncode in (0, 1), done.stderr
        return {entry.pop("path"): entry for entry in json.loads(done.stdout)["files"]}


@pytest.fixture
def strictlens(tmp_path):
    return Command(tmp_path)


@pytest.fixture
def tree(tmp_path):
    """Writes files, given as text or bytes by their relative paths."""

    def write(contents):
        for name, content in contents.items():
            path = tmp_path / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else content.encode())

    return write
