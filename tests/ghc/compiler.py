"""Runs GHC, unoptimised and interpreted, on a module under test."""

import shutil
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[2]
HASKELL = Path(__file__).parent / "haskell"
LAZY_INSTANCES = (HASKELL / "Lazy.hs").read_text(encoding="utf-8").partition("module Lazy where\n")[2]

# Without the last two, GHC may move a lambda out of a `case` and so make a function more defined.
FLAGS = ["-v0", "-w", "-O0", "-ignore-dot-ghci", "-fpedantic-bottoms", "-fno-state-hack"]
HEAP_LIMIT = ["+RTS", "-M3g", "-RTS"]


class Ghc:
    def __init__(self, folder: Path, import_folders=()):
        """Compile the probe into `folder`."""
        self._folder = folder
        self._flags = FLAGS + [f"-i{path}" for path in import_folders]
        shutil.copytree(HASKELL, folder, dirs_exist_ok=True)
        self._run("--make", "-dynamic", "Probe.hs")

    def evaluate(self, *commands: str) -> list[str]:
        return self._run(*(word for command in commands for word in ("-e", command)))

    def run_main(self, source: str) -> list[str]:
        """Interpret a program in an empty folder, and return the lines that it prints."""
        work = Path(tempfile.mkdtemp(dir=self._folder))
        (work / "Main.hs").write_text(source, encoding="utf-8")
        return self._run(f"-i{self._folder}", "Main.hs", "-e", "main", folder=work)

    def splice(self, function: str, requests: list[str], source: str) -> list[list[str]]:
        """Run a splice of Probe.hs in the scope of `source`, and return the rows that it prints."""
        work = Path(tempfile.mkdtemp(dir=self._folder))
        subject, request_file = work / "Subject.hs", work / "requests"
        subject.write_text(source, encoding="utf-8")
        request_file.write_text("".join(f"{line}\n" for line in requests), encoding="utf-8")
        lines = self._run(
            *(str(subject), "Probe.hs"),
            *("-e", ":seti -XTemplateHaskell"),
            *("-e", "import qualified Probe"),
            *("-e", f'$(Probe.{function} "{request_file.relative_to(self._folder)}")'),
        )
        return [line.split("\t") for line in lines]

    def _run(self, *arguments: str, folder: Path | None = None) -> list[str]:
        done = subprocess.run(
            ["ghc", *HEAP_LIMIT, *self._flags, *arguments],
            cwd=folder or self._folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            timeout=600,
        )
        assert done.returncode == 0, f"GHC failed in {self._folder}:\n{done.stderr[:3000]}"
        return done.stdout.splitlines()
