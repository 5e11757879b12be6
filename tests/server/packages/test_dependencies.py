"""Other people's packages, from cabal's archives and from further folders."""

import gzip

import pytest

from strictlens.server.packages import archives
from strictlens.server.packages.pins import Pins
from tests.server.packages.conftest import archive

PLAN = '{"install-plan": [{"pkg-name": "pick", "pkg-version": "1.2"}]}'


def package(name, version, fields="", module="Pick", body="pick :: Int -> Int -> Int\npick a b = a\n"):
    stanza = f"library\n  hs-source-dirs: src\n  exposed-modules: {module}\n  build-depends: base{fields}\n"
    return {
        f"{name}.cabal": f"name: {name}\nversion: {version}\n{stanza}",
        f"src/{module.replace('.', '/')}.hs": f"module {module} where\n{body}",
    }


def depend(folder, dependencies):
    folder.write(
        {"app/app.cabal": f"name: app\nlibrary\n exposed-modules: A\n build-depends: base, {dependencies}"}
    )


@pytest.mark.parametrize(
    ("bounds", "files", "expected"),
    [
        ("", {}, "pick-1.10"),
        ("< 1.10", {}, "pick-1.9"),
        ("", {"cabal.project.freeze": "constraints: any.pick ==1.2"}, "pick-1.2"),
        ("", {"stack.yaml": "extra-deps: [pick-1.9]"}, "pick-1.9"),
        ("", {"stack.yaml": "extra-deps: [pick-1.0]", "cabal.project": ""}, "pick-1.10"),
        (
            "",
            {"dist-newstyle/cache/plan.json": PLAN},
            "pick-1.2",
        ),
        (
            "",
            {"cabal.project.freeze": "constraints: pick ==1.3"},
            "`cabal fetch --no-dependencies pick-1.3` gets",
        ),
        (">= 2", {}, "pick-1.10 is here, but is not within the bounds"),
    ],
)
def test_which_version_is_taken(folder, bounds, files, expected):
    for version in ("1.2", "1.9", "1.10"):
        folder.download(f"pick-{version}", package("pick", version))
    depend(folder, f"pick {bounds}")
    folder.write({f"app/{name}": text for name, text in files.items()})
    assert folder.found("app/A.hs", "Pick").endswith(expected)


def test_all_dependents_share_one_version(folder):
    for version in ("1", "2"):
        folder.download(f"pick-{version}", package("pick", version))
    folder.download("wrap-1", package("wrap", "1", ", pick", "Wrap"))
    depend(folder, "wrap, pick < 2")
    assert folder.find("app/A.hs", "Wrap", "Pick") == folder.find("app/A.hs", "Pick")
    assert folder.found("app/A.hs", "Pick") == "pick-1"


def test_a_dependency_of_a_dependency_goes_by_the_bounds_of_that(folder):
    for version in ("1", "2"):
        folder.download(f"pick-{version}", package("pick", version))
    folder.download("wrap-1", package("wrap", "1", ", pick < 2", "Wrap"))
    depend(folder, "wrap")
    assert (folder.found("app/A.hs", "Wrap", "Pick"), folder.found("app/A.hs", "Pick")) == ("pick-1", "model")


def test_a_dependency_has_its_own_extensions_and_headers_and_no_others(folder):
    fields = "\n  default-extensions: CPP\n  include-dirs: include .."
    contents = package("pick", "1", fields, body='#include "a.h"\n#include "beside.h"\n') | {
        "include/a.h": "inner"
    }
    folder.download("pick-1", contents).with_name("beside.h").write_text("outer")
    depend(folder, "pick\n default-extensions: Strict")
    found = folder.find("app/A.hs", "Pick")
    assert (found.extensions, found.build.headers) == (("CPP",), (("a.h", "inner"),))


def test_a_model_comes_first_and_no_type_is_had_twice(folder):
    modules = {"Data/Map": "", "Data/Map/Guts": "data Map k v = Tip", "Data/Rare": "data Rare = Rare"}
    exposed = " ".join(modules).replace("/", ".")
    contents = {f"{name}.hs": f"module M where\n{body}" for name, body in modules.items()}
    contents["containers.cabal"] = f"name: containers\nversion: 1\nlibrary\n exposed-modules: {exposed}"
    folder.download("containers-1", contents)
    depend(folder, "containers")
    assert (
        folder.found("app/A.hs", "Data.Map") == folder.found("app/A.hs", "Data.Rare", "Data.Map") == "model"
    )
    assert folder.found("app/A.hs", "Data.Rare") == "containers-1"
    assert "not among the models of containers" in folder.found("app/A.hs", "Data.Map.Guts")


@pytest.mark.parametrize("place", ["pick", "deep/er/pick-1", "pick-1.tar.gz", "a" * 32 + "-pick-1.tar.gz"])
def test_further_folders(folder, place):
    contents = package("pick", "1")
    packed = place.endswith(".gz")
    folder.write(
        {f"v/{place}": archive("pick-1", contents)}
        if packed
        else {f"v/{place}/{k}": v for k, v in contents.items()}
    )
    depend(folder, "pick")
    assert "may be in pick" in folder.found("app/A.hs", "Pick")
    folder.pins = Pins(sources=(str(folder.path / "v"),))
    assert folder.found("app/A.hs", "Pick") == folder.found("loose/B.hs", "Pick") == "pick-1"


@pytest.mark.parametrize(
    ("home", "files"),
    [
        ("home/.cabal/packages", {}),
        ("xdg/cabal/packages", {}),
        (
            "elsewhere",
            {"home/.cabal/config": "-- remote-repo-cache: no\nremote-repo-cache: ../../elsewhere\n"},
        ),
    ],
)
def test_the_default_folders_of_cabal(folder, monkeypatch, home, files):
    monkeypatch.delenv("CABAL_DIR")
    monkeypatch.setenv("XDG_CACHE_HOME", str(folder.path / "xdg"))
    folder.write(files | {f"{home}/hackage/pick/1/pick-1.tar.gz": archive("pick-1", package("pick", "1"))})
    depend(folder, "pick")
    assert folder.found("app/A.hs", "Pick") == "pick-1"


@pytest.mark.parametrize("name", ["cabal/config", "app/cabal.project"])
def test_a_repository_that_is_a_plain_folder(folder, name):
    folder.write({name: f"repository mine\n  url: file+noindex://{folder.path}/flat#shared-cache\n"})
    folder.write({"flat/pick-1.tar.gz": archive("pick-1", package("pick", "1"))})
    depend(folder, "pick")
    assert folder.found("app/A.hs", "Pick") == "pick-1"


WHOLE = archive("bad-1", package("bad", "1", module="Bad"))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "damaged"),
        (b"<html>", "damaged"),
        (WHOLE[:-30], "damaged"),
        (WHOLE[:-8] + bytes(8), "damaged"),
        (gzip.compress(b"no tar" * 500), "damaged"),
        (gzip.compress(bytes(2**21)), "limit of 1 MB"),
        (archive("bad-1", {f"{n}.hs": "" for n in range(20)}), "limit of 10 files"),
        (archive("bad-1", {"../bad.cabal": "name: bad"}), "no .cabal file"),
        (archive("bad-1", {"bad.cabal": "library {"}), "never closed"),
    ],
    ids=range(9),
)
def test_a_bad_archive_costs_only_its_package(folder, monkeypatch, capsys, data, cause):
    monkeypatch.setattr(archives, "MAX_MEGABYTES", 1)
    monkeypatch.setattr(archives, "MAX_MEMBERS", 10)
    folder.download("bad-1", {}).write_bytes(data)
    folder.download("pick-1", package("pick", "1"))
    depend(folder, "bad, pick")
    assert folder.found("app/A.hs", "Pick") == "pick-1"
    assert cause in folder.found("app/A.hs", "Bad")
    [message] = capsys.readouterr().err.splitlines()
    assert "bad-1.tar.gz is ignored" in message


def test_an_archive_is_unpacked_once_and_only_for_its_modules(folder, monkeypatch):
    unpacked, unpack = [], archives._unpacked
    monkeypatch.setattr(archives, "_unpacked", lambda path: unpacked.append(path) or unpack(path))
    paths = [
        str(folder.download(f"{name}-1", package(name, "1", module=name.title())))
        for name in ("pick", "wrap")
    ]
    depend(folder, "pick, wrap")
    assert (folder.found("app/A.hs", "Prelude"), unpacked) == ("model", [])
    assert (folder.found("app/A.hs", "Pick"), unpacked) == ("pick-1", paths)
    project = folder.project()
    for _ in range(2):
        project.refresh()
        assert project.find(str(folder.path / "app/A.hs"), "A", "Pick").package == "pick-1"
    assert unpacked == [*paths, paths[0]]


def test_a_download_is_noticed(folder):
    depend(folder, "pick")
    project = folder.project()
    project.find(str(folder.path / "app/A.hs"), "A", "Pick")
    assert not project.disk.differs()
    folder.download("pick-1", package("pick", "1"))
    assert project.disk.differs()


@pytest.mark.parametrize(
    ("module", "advice"),
    [
        (
            "Text.Regex.TDFA",
            "it may be in regex-tdfa, whose source `cabal fetch --no-dependencies regex-tdfa` gets",
        ),
        (
            "Data.Map.Odd",
            "it may be in containers, whose source `cabal fetch --no-dependencies containers` gets",
        ),
        (
            "Lens.Micro",
            "5 dependencies have no source here, and `strictlens dependencies` says how to fetch them",
        ),
        ("Rare", "whose source `cabal fetch --no-dependencies 'rare < 2'` gets"),
        ("GHC.Rare.Thing", "it may be in rare, whose source `cabal fetch --no-dependencies 'rare < 2'` gets"),
        ("GHC.Thing", "model"),
    ],
)
def test_what_would_help_is_said(folder, module, advice):
    depend(folder, "containers, regex-tdfa, regex-base, microlens, optics, rare < 2")
    assert folder.found("app/A.hs", module).endswith(advice)


def test_claims_rest_on_a_dependency_that_gets_no_diagnostics(folder, strictlens):
    faults = "pick :: Int -> Int -> Int\npick a b = a\nbad = misspelt\nloop = let x = x + 1 :: Int in x\n"
    folder.download("pick-1", package("pick", "1", body=faults))
    depend(folder, "pick")
    folder.write({"app/A.hs": "module A where\nimport Pick\nf x y = pick y x\n"})
    [report] = strictlens.reports("app").values()
    assert ([one["depth"] for one in report["functions"][0]["args"]], report["diagnostics"]) == (
        [None, "whnf"],
        [],
    )


def test_the_command_says_what_is_taken_and_what_is_missing(folder, strictlens):
    path = folder.download("wrap-1.2", package("wrap", "1.2", ", pick < 2", "Wrap"))
    depend(folder, "containers, wrap, Zed")
    assert strictlens("dependencies", "app").stdout.splitlines() == [
        "base        built-in models",
        "containers  built-in models",
        "pick        no source",
        f"wrap        1.2 from {path}",
        "Zed         no source",
        "",
        "This gets the source that is missing, and builds nothing:",
        "  cabal fetch --no-dependencies pick Zed",
    ]
    assert [strictlens("dependencies", path).returncode for path in ("cabal", "absent")] == [2, 2]
