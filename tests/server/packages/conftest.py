import io
import tarfile
from textwrap import dedent

import pytest

from strictlens.analysis.facts.sources import Source
from strictlens.server.packages import advice
from strictlens.server.packages.pins import Pins
from strictlens.server.packages.project import Project


class Folder:
    """A test's own folder, and what a fresh `Project` says of the files in it."""

    def __init__(self, path):
        self.path = path
        self.pins = Pins()

    def write(self, contents):
        for name, content in contents.items():
            path = self.path / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else dedent(content).encode())

    def modules(self, *paths):
        """Each is named by the capitalised parts of its path."""
        for path in paths:
            name = ".".join(part for part in path.rpartition(".")[0].split("/") if part[0].isupper())
            self.write({path: f"module {name} where\n"})

    def download(self, release, contents):
        """Puts an archive where cabal keeps it."""
        name, _, version = release.rpartition("-")
        path = f"cabal/packages/local/{name}/{version}/{release}.tar.gz"
        self.write({path: archive(release, contents)})
        return self.path / path

    def project(self):
        return Project(lambda _: self.pins)

    def source(self, name):
        path = self.path / name
        return self.project().source(str(path), path.read_text() if path.exists() else "")

    def extensions(self, name):
        """Those that only some builds have end in `?`."""
        source = self.source(name)
        return " ".join([*source.extensions, *(f"{one}?" for one in source.build.open_extensions)])

    def find(self, importer, *modules, name="Main"):
        """Follows a chain of imports."""
        found = Source(str(self.path / importer), "")
        for module in modules:
            found, name = self.project().find(found.key, name, module), module
        return found

    def found(self, importer, *modules, name="Main"):
        """A path or a release; `model`; or the reason why there is neither."""
        found = self.find(importer, *modules, name=name)
        if not isinstance(found, Source):
            return found.reason if found else "model"
        return found.package or found.key.split("\0")[found.key.count("\0") > 0].removeprefix(f"{self.path}/")


def archive(top, contents):
    data = io.BytesIO()
    with tarfile.open(fileobj=data, mode="w:gz") as tar:
        for name, content in contents.items():
            member = tarfile.TarInfo(f"{top}/{name}")
            encoded = content if isinstance(content, bytes) else dedent(content).encode()
            member.size = len(encoded)
            tar.addfile(member, io.BytesIO(encoded))
    return data.getvalue()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("CABAL_DIR", str(tmp_path / "cabal"))
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.delenv("CABAL_CONFIG", raising=False)
    advice.warn.cache_clear()
    return Folder(tmp_path)
