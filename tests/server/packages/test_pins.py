"""The `build` settings, from a strictlens.toml to their effect."""

import pytest

from strictlens.server import settings
from strictlens.server.packages.pins import Pins
from strictlens.server.packages.project import Project


def test_the_file_pins_the_build_and_names_folders_from_its_own(folder):
    folder.write(
        {
            "strictlens.toml": '[build]\nflags = ["fast"]\nsources = ["vendor"]',
            "app/app.cabal": "library\n build-depends: v\n if flag(fast)\n  extensions: CPP",
            "vendor/v/v.cabal": "name: v\nversion: 3\nlibrary\n exposed-modules: V",
            "vendor/v/V.hs": "module V where",
        }
    )
    path = str(folder.path / "app/A.hs")
    assert Project().source(path, "").extensions == ("CPP",)
    assert Project().find(path, "A", "V").package == "v-3"


def test_folders_add_up_and_the_rest_is_overridden(folder):
    editor = {"build": {"ghc": "9.4", "flags": ["a"], "macros": ["M"], "sources": ["~/one"]}}
    base = settings.layered(settings.DEFAULTS, editor, "editor", None).settings
    found = settings.layered(base, {"build": {"flags": ["b"], "sources": ["two"]}}, "file", "/p").settings
    assert found.build == Pins("9.4", ("b",), ("M",), ("/p/two", str(folder.path / "home/one")))


@pytest.mark.parametrize(
    "values",
    [{"ghc": 9.10}, {"ghc": "9"}, {"flags": "a"}, {"flags": ["a b"]}, {"macros": ["1"]}, {"sources": [""]}],
)
def test_a_bad_value_is_named_and_ignored(values):
    found, [complaint] = settings.layered(settings.DEFAULTS, {"build": values}, "file", "/p")
    assert (found.build, f"`build.{next(iter(values))}` must be" in complaint) == (Pins(), True)
