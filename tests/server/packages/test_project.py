import os

import pytest

from strictlens.server.packages.project import Project

CABAL = """\
cabal-version: 3.0
name: shop
description:
  library
    default-extensions: Strict

common base
  default-language: GHC2021
  default-extensions: LambdaCase, -- for the parser
                      TupleSections
common eager
  import: base
  -- default-extensions: CPP
  Default-Extensions:
    , Strict

Library
  import: eager
  hs-source-dirs: src "more src"
  exposed-modules: Shop.Cart

executable shop
  import: base
  main-is: Main.hs
  ghc-options: -Wall -XMultiWayIf
  if flag(fast)
    default-extensions: StrictData OverloadedStrings

test-suite one
\ths-source-dirs: test
\tmain-is: One.hs
\tdefault-extensions: Strict

test-suite two
  hs-source-dirs: test
  main-is: Two.hs
  default-extensions: CPP
"""

HPACK = """\
name: shop
_shared: &shared
  source-dirs: app
license: !include license.yaml
language: GHC2021
default-extensions: [LambdaCase]
library:
  source-dirs: src
  default-extensions: Strict
executables:
  shop:
    <<: *shared
    ghc-options: -Wall -XMultiWayIf
    when:
    - condition: flag(fast)
      then: {default-extensions: [Strict]}
      else: {default-extensions: [CPP]}
"""


def extensions(path):
    return " ".join(Project().source(str(path), "").extensions)


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("src/Shop/Cart.hs", "GHC2021 LambdaCase TupleSections Strict"),
        ("more src/Unlisted.hs", "GHC2021 LambdaCase TupleSections Strict"),
        ("Main.hs", "GHC2021 LambdaCase TupleSections MultiWayIf OverloadedStrings"),
        ("test/One.hs", "Strict"),
        ("test/Two.hs", "CPP"),
        ("test/InEitherSuite.hs", "CPP"),
    ],
)
def test_a_file_gets_the_extensions_of_its_stanza(tmp_path, tree, path, expected, end):
    tree({"shop.cabal": CABAL.replace("\n", end)})
    assert extensions(tmp_path / path) == expected


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("src/Cart.hs", "GHC2021 LambdaCase Strict"),
        ("app/Main.hs", "GHC2021 LambdaCase MultiWayIf CPP"),
        ("scripts/Loose.hs", ""),
    ],
)
def test_package_yaml(tmp_path, tree, path, expected):
    tree({"package.yaml": HPACK})
    assert extensions(tmp_path / path) == expected


@pytest.mark.parametrize(
    "library",
    [
        "library\n  default-extensions: Strict\n  if flag(debug)\n    default-extensions: NoStrict\n",
        "library\n  default-extensions: Strict NoStrict\nexecutable e\n  default-extensions: Strict\n",
    ],
)
def test_strict_is_not_assumed_where_it_may_be_off(tmp_path, tree, library):
    tree({"p.cabal": library})
    last_word = [name for name in extensions(tmp_path / "A.hs").split() if name.endswith("Strict")][-1:]
    assert last_word != ["Strict"]


def test_the_newer_description_is_believed(tmp_path, tree):
    tree({"package.yaml": HPACK, "shop.cabal": CABAL})
    os.utime(tmp_path / "shop.cabal", (0, 0))
    assert "TupleSections" not in extensions(tmp_path / "src/A.hs")
    os.utime(tmp_path / "shop.cabal")
    os.utime(tmp_path / "package.yaml", (0, 0))
    assert "TupleSections" in extensions(tmp_path / "src/A.hs")


def test_a_broken_description_is_named_and_ignored(tmp_path, tree, caplog):
    tree({"package.yaml": "library: ["})
    assert extensions(tmp_path / "A.hs") == ""
    assert "package.yaml is ignored" in caplog.text


def test_refresh_rereads_descriptions(tmp_path, tree):
    project, path = Project(), str(tmp_path / "A.hs")
    assert project.source(path, "").extensions == ()
    tree({"p.cabal": "library\n  default-extensions: CPP\n"})
    project.refresh()
    assert project.source(path, "").extensions == ("CPP",)


@pytest.mark.parametrize(
    ("importer", "name", "module", "expected"),
    [
        ("loose/A/B.hs", "A.B", "A.C", "loose/A/C.lhs"),
        ("loose/Main.hs", "Main", "A.C", "loose/A/C.lhs"),
        ("loose/A/B.hs", "A.B", "C", None),
        ("loose/A/Main.hs", "Main", "C", None),
        ("loose/Main.hs", "Main", "Data.List", None),
        ("p/test/One.hs", "Main", "Shop.Cart", "p/src/Shop/Cart.hs"),
        ("p/src/Shop/Cart.hs", "Shop.Cart", "Fixtures", None),
    ],
)
def test_finding_a_module(tmp_path, tree, importer, name, module, expected):
    tree(
        {
            "loose/A/C.lhs": "> module\n>   A.C where\n",
            "p/shop.cabal": CABAL,
            "p/src/Shop/Cart.hs": "module Shop.Cart (total) where\n",
            "p/test/Fixtures.hs": "module Fixtures where\n",
        }
    )
    found = Project().find(str(tmp_path / importer), name, module)
    assert (found and found.key) == (expected and str(tmp_path / expected))
    if found:
        assert found.literate == expected.endswith(".lhs")


def test_an_untitled_buffer_finds_nothing(tmp_path, tree, monkeypatch):
    tree({"A.hs": "module A where\n"})
    monkeypatch.chdir(tmp_path)
    assert Project().find("untitled:1", "Main", "A") is None


SIBLING_CABAL = """\
name: core
library
  hs-source-dirs: src
  exposed-modules: Open
  other-modules: Hidden
library inner
  hs-source-dirs: inner
  exposed-modules: Inner
"""
SIBLING_YAML = "name: core\nlibrary: {source-dirs: src, other-modules: [Hidden]}"


def reachable_modules(tmp_path, tree, descriptions):
    paths = {"Open": "src", "Hidden": "src", "Inner": "inner"}
    tree({f"libs/core/{folder}/{name}.hs": f"module {name} where" for name, folder in paths.items()})
    tree(descriptions)
    return [name for name in paths if Project().find(str(tmp_path / "app/Main.hs"), "Main", name)]


@pytest.mark.parametrize(
    ("members", "fields", "found"),
    [
        ("app, libs/core", "build-depends: base ^>= {4.19, 4.20},core>=1", ["Open"]),
        ("app\n  libs/*/*.cabal", "build-depends: core", ["Open"]),
        ("app", "build-depends: core", []),
        ("app libs/*", "build-depends: base, core-utils, hardcore", []),
        ("app libs/*", "build-depends: core:inner", []),
        ("app libs/*", "if flag(x)\n    build-depends: core", []),
        ("app libs/*", "build-depends: core\n  mixins: core (Open as Other)", []),
    ],
)
def test_a_package_sees_what_its_dependencies_in_the_project_expose(tmp_path, tree, members, fields, found):
    descriptions = {
        "cabal.project": f"packages: {members}\npackage *\n  ghc-options: -O",
        "app/app.cabal": f"executable app\n  {fields}",
        "libs/core/core.cabal": SIBLING_CABAL,
    }
    assert reachable_modules(tmp_path, tree, descriptions) == found


def test_stack_has_projects_too(tmp_path, tree):
    descriptions = {
        "stack.yaml": "packages: [app, libs/core]",
        "app/package.yaml": "dependencies: [base >= 4.7 && < 5, core]\nexecutable: {main: Main.hs}",
        "libs/core/package.yaml": SIBLING_YAML,
    }
    assert reachable_modules(tmp_path, tree, descriptions) == ["Open"]
