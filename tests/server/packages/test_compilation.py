"""The extensions, macros and bounds that a .cabal file gives a module."""

import pytest

from strictlens.analysis.facts.sources import Bounds, Macro
from strictlens.server.packages.pins import Pins

SHOP = """\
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
    default-extensions: StrictData

test-suite one
\ths-source-dirs: test
\tmain-is: One.hs
\tother-modules: Shared
\tdefault-extensions: Strict CPP

test-suite two
  hs-source-dirs: test
  main-is: Two.hs
  other-modules: Shared
  default-extensions: CPP
"""
REBINDING = "NoImplicitPrelude? RebindableSyntax? OverloadedStrings? OverloadedLists?"


def library(folder, fields):
    body = "".join(f"  {line}\n" for line in fields.split("\n"))
    folder.write({"p.cabal": f"name: p\nversion: 1.2\nlibrary\n  exposed-modules: A\n{body}"})


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("src/Shop/Cart.hs", "GHC2021 LambdaCase TupleSections Strict"),
        ("more src/Shop/Cart.hs", "GHC2021 LambdaCase TupleSections Strict"),
        ("src/Imported.hs", "GHC2021 LambdaCase TupleSections Strict"),
        ("src/Unlisted.hs", "GHC2021 LambdaCase TupleSections Strict?"),
        ("Main.hs", "GHC2021 LambdaCase TupleSections MultiWayIf StrictData?"),
        ("test/One.hs", "Strict CPP"),
        ("test/Two.hs", "CPP"),
        ("test/Shared.hs", "CPP Strict?"),
        ("scripts/Tool.hs", ""),
        ("Setup.hs", ""),
    ],
)
def test_a_file_gets_the_extensions_of_what_compiles_it(folder, path, expected, end):
    folder.write(
        {"shop.cabal": SHOP.replace("\n", end).encode(), "src/Shop/Cart.hs": "import qualified Imported"}
    )
    assert folder.extensions(path) == expected


def test_a_program_compiles_what_it_imports_from_its_own_folders(folder):
    library(folder, "default-extensions: Strict")
    folder.write({"p.cabal": (folder.path / "p.cabal").read_text() + "executable e\n  main-is: M.hs"})
    assert folder.extensions("A.hs") == "Strict"
    folder.write({"M.hs": "import A"})
    assert folder.extensions("A.hs") == "Strict?"


@pytest.mark.parametrize(
    "stanza",
    [
        "library {\nexposed-modules: A\ndefault-extensions: CPP\n}",
        "library\n{\n  exposed-modules: A\n  default-extensions: CPP\n}",
        "library { exposed-modules: A\n default-extensions: { CPP } }",
        "library { exposed-modules: {A} if os(linux) { extensions: CPP } else { extensions: CPP } }",
        "library\n exposed-modules: A\n if flag(a) { -- x\n extensions: CPP\n } else {\n extensions: CPP\n }",
        "exposed-modules: A\nextensions: CPP\nexecutable: e\nextensions: Strict",
    ],
)
def test_braces_and_the_layout_of_old(folder, stanza):
    folder.write({"p.cabal": f"name: p\n{stanza}\n"})
    assert folder.extensions("A.hs") == "CPP"


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("default-extensions: Strict\nif flag(a)\n default-extensions: NoStrict", "Strict NoStrict?"),
        ("if flag(a)\n default-extensions: NoStrict\ndefault-extensions: Strict", "Strict NoStrict?"),
        ("default-extensions: Strict NoStrict\ndefault-extensions: Strict", "NoStrict Strict NoStrict?"),
        ("ghc-options: -XNoStrict\ndefault-extensions: Strict", "Strict NoStrict"),
        ("if impl(ghc >= 8)\n default-extensions: Strict", "Strict"),
        ("if impl(ghc < 8.4) || impl(ghcjs)\n default-extensions: Strict", ""),
        ("build-depends: base >= 4.16\nif impl(ghc >= 9.2)\n default-extensions: Strict", "Strict"),
        ("if flag(a)\n extensions: CPP\nelif flag(b)\n extensions: CPP\nelse\n extensions: CPP", "CPP"),
        ("if os(windows)\n extensions: CPP\nelse\n buildable: False", "CPP"),
        ("default-language: GHC2021\ndefault-language: Haskell2010", "Haskell2010"),
        ("default-extensions: NoStarIsType\nghc-options: -XGHC2021", "GHC2021 NoStarIsType"),
        ("ghc-options: -cpp -fno-implicit-prelude -F -pgmF tool", "CPP NoImplicitPrelude -F"),
        ("ghc-options: -pgmP m4", "-F"),
        ("ghc-options: -pgmP cpphs -optP-include -optPdist/cabal_macros.h", ""),
        ("ghc-prof-options: -XStrict", "Strict?"),
        ("other-extensions: Strict", ""),
    ],
)
def test_what_every_build_has_and_what_only_some_have(folder, fields, expected):
    library(folder, fields)
    assert folder.extensions("A.hs") == expected


@pytest.mark.parametrize(
    ("pins", "expected"),
    [
        (Pins(), "Strict? CPP?"),
        (Pins(flags=("Fast",)), "Strict CPP?"),
        (Pins(flags=("p:-fast",), ghc="9.6"), "CPP"),
        (Pins(flags=("other:fast",), ghc="9.4.8"), "Strict?"),
    ],
)
def test_settings_pin_flags_and_the_compiler(folder, pins, expected):
    library(folder, "if flag(fast)\n extensions: Strict\nif impl(ghc >= 9.6)\n extensions: CPP")
    folder.pins = pins
    assert folder.extensions("A.hs") == expected


def test_macros(folder):
    library(
        folder,
        'cpp-options: -DA -DB=2 "-DF(x)=x + 1" -DGONE -DE=\nghc-options: -optP-DC -optP -D -optP D -UGONE\n'
        "if flag(a)\n cpp-options: -DB=3 -DPINNED=1\nif impl(ghc < 8)\n cpp-options: -DDEAD",
    )
    folder.pins = Pins(macros=("PINNED=2", "-TRACE"))
    assert set(folder.source("A.hs").build.macros) == {
        Macro("CURRENT_PACKAGE_VERSION", '"1.2"'),
        *(Macro(name, "1") for name in "ACD"),
        *(Macro("B", body, certain=False) for body in "23"),
        Macro("E", ""),
        Macro("F(x)", "x + 1"),
        Macro("GONE", None),
        Macro("PINNED", "2"),
        Macro("TRACE", None),
    }


def test_bounds(folder):
    library(
        folder,
        "build-depends: base >= 4.15 && < 4.18, text ^>= {1.2, 2.0}, mtl\nbuild-depends: mtl > 2\n"
        "if flag(a)\n build-depends: unix >= 2, text < 2",
    )
    assert folder.source("A.hs").build.bounds == (
        Bounds("base", (4, 15), (4, 18)),
        Bounds("ghc", (9, 0), (9, 6)),
        Bounds("mtl", (2, 0)),
        Bounds("p", (1, 2), (1, 2, 0)),
        Bounds("text", (1, 2), (2, 1)),
    )
    folder.pins = Pins(ghc="9.2.8")
    assert folder.source("A.hs").build.bounds[:2] == (
        Bounds("base", (4, 16), (4, 17)),
        Bounds("ghc", (9, 2, 8), (9, 2, 8, 0)),
    )


@pytest.mark.parametrize(
    ("fields", "doubt"),
    [
        ("ghc-options: -Wall", None),
        ("ghc-options: -fplugin=Solver", "the package is compiled with -fplugin=Solver"),
        ("buildable: False", "no build that the project's files allow compiles this file"),
    ],
)
def test_doubt(folder, fields, doubt):
    library(folder, fields)
    assert folder.source("A.hs").build.doubt == doubt


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("library {\n exposed-modules: A", "line 2: a `{` is never closed"),
        ("library\n}\n", "line 2: a `}` closes nothing"),
        ("library\n<<<<<<< HEAD\n", "line 2: a field or a section was expected"),
        ("library\n import: absent", "no common stanza `absent`"),
        ("library\n else\n  extensions: CPP", "an `else` is out of place"),
        ("library\n build-depends: base >> 4", "range"),
        ("library\n" + "".join(" " * depth + "if true\n" for depth in range(1, 200)), "nested too deeply"),
        (
            "common c0\n x: y\n" + "".join(f"common c{n + 1}\n import: c{n}, c{n}\n" for n in range(60)),
            "fields",
        ),
        ("library\0", "NUL"),
        ("\n", "it is empty"),
    ],
    ids=range(10),
)
def test_a_file_that_cannot_be_read_is_named_and_leaves_everything_open(folder, text, cause, capsys):
    folder.write({"p.cabal": text})
    assert folder.extensions("A.hs") == REBINDING
    assert cause in folder.source("A.hs").build.doubt
    [message] = capsys.readouterr().err.splitlines()
    assert "p.cabal cannot be read" in message


def test_a_link_is_compiled_as_the_package_that_holds_it(folder):
    folder.write(
        {"p/p.cabal": "library\n exposed-modules: A B\n extensions: Strict", "shared/A.hs": "module A"}
    )
    (folder.path / "p/A.hs").symlink_to("../shared/A.hs")
    assert folder.extensions("p/A.hs") == "Strict"
    assert folder.find("p/B.hs", "A").extensions == ("Strict",)


def test_refresh_rereads_and_the_disk_says_when(folder):
    project, path = folder.project(), str(folder.path / "A.hs")
    assert project.source(path, "").extensions == ()
    folder.write({".A.hs.swp": "", "notes.txt": ""})
    assert not project.disk.differs()
    library(folder, "default-extensions: CPP")
    assert project.disk.differs()
    project.refresh()
    assert project.source(path, "").extensions == ("CPP",)
