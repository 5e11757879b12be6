import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[2] / ".ci" / "layering.py"


def verdict(checkout, path, source):
    sources = {f"{layer}/__init__.py": "" for layer in ("grammars", "library", "analysis", "server")} | {
        path: source
    }
    for name, text in sources.items():
        (checkout / name).parent.mkdir(parents=True, exist_ok=True)
        (checkout / name).write_text(text)
    return subprocess.run([sys.executable, SCRIPT, checkout], capture_output=True, text=True)


@pytest.mark.parametrize(
    ("path", "source", "why"),
    [
        ("grammars/a.py", "from strictlens.analysis import facts", "lowest layer"),
        ("analysis/a.py", "def f(): from strictlens import server", "below server"),
        ("analysis/a.py", "import lsprotocol.types", "no LSP"),
        ("analysis/a.py", "text = open('f').read()", "no I/O"),
        ("analysis/domains/a.py", "import strictlens.analysis.syntax.tree", "nothing of Haskell"),
        ("analysis/solvers/a.py", "from strictlens.analysis.core import terms", "nothing of Haskell"),
        ("analysis/a.py", "from . import b", "absolute"),
        ("server/a.py", "import analysis.facts", "not installed"),
        ("server/a.py", "from strictlens.analysis.workspace import Workspace", "only the interface"),
        ("analysis/facts/a.py", "from strictlens.analysis.core import terms", "plain data"),
        ("server/a.py", "import pygls", "only server/lsp"),
    ],
)
def test_a_breach_is_named(tmp_path, path, source, why):
    done = verdict(tmp_path, path, source)
    assert done.returncode == 1
    assert done.stdout.startswith(f"{path}:1: ")
    assert why in done.stdout


def test_imports_from_below_pass(tmp_path):
    done = verdict(tmp_path, "server/lsp/a.py", "import os, pygls\nfrom strictlens.analysis import facts")
    assert (done.returncode, done.stdout) == (0, "The layers hold.\n")


def test_a_cycle_is_named_even_if_one_import_is_deferred(tmp_path):
    verdict(tmp_path, "analysis/a.py", "from strictlens.analysis.b import f")
    done = verdict(tmp_path, "analysis/b.py", "def f(): from strictlens.analysis import a")
    assert done.returncode == 1
    assert "strictlens.analysis.a imports strictlens.analysis.b" in done.stdout
