"""Where editors/install-test-tools puts things, and what both drivers need."""

import importlib
import os
import subprocess
import sys
import time
from functools import cache
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
TOOLS = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "strictlens-test-tools"
SERVER = Path(sys.executable).with_name("strictlens")
NEIGHBOUR = Path(__file__).with_name("neighbour")

# Only a failing test waits this long.
PATIENCE_SECONDS = 180
REMINDER_SECONDS = 20


def installed(name):
    if not (TOOLS / name / "installed").exists():
        pytest.skip(f"needs {name} from editors/install-test-tools")
    return TOOLS / name


def driver(module):
    folder = str(installed("drivers"))
    if folder not in sys.path:
        sys.path.append(folder)
    return importlib.import_module(module)


def environment(home, *, server_on_path=True):
    """Keeps an editor away from the user's own configuration, and from any other strictlens."""
    programs = home / "bin"
    programs.mkdir(parents=True)
    if server_on_path:
        (programs / "strictlens").symlink_to(SERVER)
    inherited = [
        folder for folder in os.get_exec_path() if not os.path.exists(os.path.join(folder, "strictlens"))
    ]
    path = os.pathsep.join([str(programs), *inherited])
    return {"HOME": str(home), "LANG": "C.UTF-8", "PATH": path, "XDG_CACHE_HOME": _prepared_cache()}


@cache
def _prepared_cache():
    """On a busy machine a first run takes longer than eglot waits for its hints."""
    subprocess.run([SERVER, "check", "-"], input=b"f x = not x\n", capture_output=True, check=True)
    return os.environ["XDG_CACHE_HOME"]


def eventually(look, *wanted, without=(), remind=lambda: None):
    """Waits until the text that `look` gives has every wanted part and none of the others."""
    began = reminded = time.monotonic()
    while True:
        seen = look()
        if all(part in seen for part in wanted) and not any(part in seen for part in without):
            return seen
        now = time.monotonic()
        assert now - began < PATIENCE_SECONDS, f"wanted {wanted} without {without}, but saw:\n{seen}"
        if now - reminded > REMINDER_SECONDS:
            remind()
            reminded = now
        time.sleep(0.1)


def locate(text, marked):
    """The line of `text`, and what precedes the `‸` in it, where `marked` first occurs."""
    before, _, after = marked.partition("‸")
    lines = text[: text.index(before + after) + len(before)].split("\n")
    return len(lines), lines[-1]
