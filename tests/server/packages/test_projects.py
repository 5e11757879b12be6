"""cabal.project and its kin, stack.yaml, and the headers of scripts."""

import json

import pytest

from strictlens.analysis.facts.sources import Bounds

APP = """\
name: app
library
  exposed-modules: A
  build-depends: base, core, text >= 1 && < 3
  if flag(fast)
    default-extensions: Strict
"""


@pytest.fixture
def project(folder):
    folder.write({"app/app.cabal": APP, "pkg-core/core.cabal": "name: core\nlibrary\n exposed-modules: Core"})
    folder.modules("pkg-core/Core.hs")
    return folder


def plan(**units):
    rows = [{"pkg-name": name, "pkg-version": "2.1", "flags": flags} for name, flags in units.items()]
    return json.dumps({"compiler-id": "ghc-9.4.8", "install-plan": rows})


@pytest.mark.parametrize(
    "files",
    [
        {"cabal.project": "packages: app, pkg-core"},
        {"cabal.project": "packages: ./app\n  */*.cabal"},
        {"cabal.project": "packages: {app,pkg-{x,core}}/"},
        {"cabal.project": 'packages: app\noptional-packages: "pkg-*/*.cabal" absent'},
        {"cabal.project": "packages: app", "cabal.project.local": "packages: pkg-core"},
        {"cabal.project": "import: etc/a", "etc/a": "import: b", "etc/b": "packages: app pkg-core"},
        {"cabal.project": "packages: app\nif impl(ghc >= 8)\n  packages: pkg-core"},
        {"cabal.project": "import: https://example.invalid/cabal.config\npackages: app pkg-core"},
        {"stack.yaml": "packages: [app, pkg-core/]"},
        {"stack.yaml": "packages: [app]\nextra-deps: [./pkg-core, text-2.0, {git: there}]"},
    ],
)
def test_the_packages_of_a_project(project, files):
    assert "may be in core" in project.found("app/A.hs", "Core")
    project.write(files)
    assert project.found("app/A.hs", "Core") == "pkg-core/Core.hs"


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"cabal.project": "package app\n  ghc-options: -XCPP"}, "CPP Strict?"),
        ({"cabal.project": "package core\n  ghc-options: -XCPP\n  flags: +fast"}, "Strict?"),
        ({"cabal.project": "package *\n  ghc-options: -XNoStrict"}, "NoStrict"),
        ({"cabal.project": "program-options\n  ghc-options: -cpp\nflags: -fast"}, "CPP"),
        ({"cabal.project": "if os(linux)\n  package app\n    ghc-options: -XCPP"}, "Strict? CPP?"),
        ({"cabal.project": "constraints: text > 1, app +fast"}, "Strict"),
        ({"cabal.project": "if os(linux)\n  flags: -fast\nflags: +fast"}, "Strict?"),
        ({"cabal.project": "flags: +fast", "cabal.project.local": "package app\n  flags: -fast"}, ""),
        ({"app/cabal.project.local": "package app\n  flags: fast"}, "Strict"),
        ({"app/dist-newstyle/cache/plan.json": plan(app={"fast": True})}, "Strict"),
        ({"dist-newstyle/cache/plan.json": plan(app={"fast": True}), "cabal.project": "flags: -fast"}, ""),
        ({"app/dist-newstyle/cache/plan.json": '{"install-plan": [1]}'}, "Strict?"),
        ({"app/stack.yaml": "flags: {app: {fast: true}}\nghc-options: {$locals: -O -XCPP}"}, "Strict CPP"),
        ({"app/stack.yaml": "ghc-options: {app: [-XNoStrict], $everything: -XStrict}"}, "Strict NoStrict"),
        ({"cabal.project": "packages: app\nflags: fast", "stack.yaml": "packages: [app]"}, "Strict?"),
        ({"cabal.project": "packages: app\nghc-options: -cpp", "app/stack.yaml": "{}"}, "Strict? CPP?"),
    ],
)
def test_options_and_flags(project, files, expected):
    project.write(files)
    assert project.extensions("app/A.hs") == expected


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"cabal.project": "constraints: text < 2, setup.text == 0"}, Bounds("text", (1,), (2,))),
        (
            {"app/cabal.project.freeze": "constraints: any.text ==2.1,\n  text -simd"},
            Bounds("text", (2, 1), (2, 1, 0)),
        ),
        ({"app/dist-newstyle/cache/plan.json": plan(text={})}, Bounds("text", (2, 1), (2, 1, 0))),
        ({"app/dist-newstyle/cache/plan.json": plan()}, Bounds("ghc", (9, 4, 8), (9, 4, 8, 0))),
        ({"cabal.project": "allow-newer: app:text"}, Bounds("text", (1,))),
        ({"cabal.project": "with-compiler: /opt/ghc-9.6"}, Bounds("base", (4, 18), (4, 19))),
        ({"app/stack.yaml": "extra-deps: ['text-2.1@rev:0']"}, Bounds("text", (2, 1), (2, 1, 0))),
        ({"app/stack.yaml": "snapshot: ghc-9.2.8\nallow-newer: true"}, Bounds("text")),
        ({"app/stack.yaml": "extra-deps: [text-2.1]", "app/cabal.project": ""}, Bounds("text", (1,), (3,))),
    ],
)
def test_versions(project, files, expected):
    project.write(files)
    assert expected in project.source("app/A.hs").build.bounds


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"cabal.project": "flags: fast\nimport: https://example.invalid/cabal.config"}, "from the network"),
        ({"cabal.project": "flags: fast\nimport: absent"}, "names no file"),
        ({"cabal.project": "flags: fast\nimport: cabal.project"}, "more than 100 files"),
        ({"cabal.project": "flags: fast\npackages: " + "{a,b}" * 40}, "more than 1000"),
        ({"app/stack.yaml": "flags: {app: {fast: true}}\nextra-include-dirs: {a: b}"}, "stack.yaml"),
    ],
)
def test_what_cannot_be_read_may_undo_strictness(project, files, cause):
    project.write(files)
    assert cause in project.source("app/A.hs").build.doubt
    assert project.extensions("app/A.hs") == "Strict NoStrict? NoStrictData?"


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ("#!/usr/bin/env cabal\n{- cabal:\nbuild-depends: base\ndefault-extensions: CPP\n-}", "CPP"),
        (
            "{- cabal:\r\n  ghc-options: -XCPP\r\n  if os(linux)\r\n    extensions: Arrows\r\n-}",
            "CPP Arrows?",
        ),
        ("{- cabal:\nbuild-depends: base\n-}\n{- project:\npackage *\n  ghc-options: -XCPP\n-}", "CPP"),
        ("#!/usr/bin/env stack\n-- stack script --snapshot lts-22 --ghc-options -XCPP", "CPP"),
        ('#!/usr/bin/env stack\n{- stack script\n  --ghc-options="-Wall -XCPP"\n  --package text\n-}', "CPP"),
        ("-- stack runghc -- -XCPP", "CPP"),
        ("#!/usr/bin/env stack\n-- stack script", ""),
        ('#!/usr/bin/env nix-shell\n#!nix-shell -i "runghc -XCPP"', "CPP"),
        ("-- stack frames are kept here", "LambdaCase Strict?"),
    ],
)
def test_a_script_is_compiled_by_its_header_alone(folder, header, expected):
    folder.write({"p.cabal": "library\n extensions: Strict", "cabal.project": "ghc-options: -XLambdaCase"})
    folder.write({"Script.hs": f"{header}\nmain = pure ()\n".encode()})
    assert folder.extensions("Script.hs") == expected


def test_a_header_that_cannot_be_read_is_doubted(folder):
    folder.write({"s.hs": '#!/usr/bin/env stack\n-- stack script --ghc-options "-XStrict\n'})
    assert "the script's header cannot be read" in folder.source("s.hs").build.doubt


def test_a_script_follows_its_present_text(folder):
    project, path = folder.project(), str(folder.path / "s.hs")
    headers = ["-- stack runghc -XStrict", "", "-- stack runghc -XCPP"]
    assert [project.source(path, text).extensions for text in headers] == [("Strict",), (), ("CPP",)]
