"""Holds our reading against the Cabal library, and our search against what cabal-install writes."""

import random
import re
import shutil
import subprocess
import tarfile
from pathlib import Path

import pytest

from strictlens.server.packages.pins import Pins

CONDITIONS = [
    "flag(on)",
    "!flag(off)",
    "flag(off)",
    "impl(ghc >= 9.4)",
    "impl(ghc < 9.4) && flag(on)",
    "false",
]
EXTENSIONS = ["Strict", "NoStrict", "CPP", "NoCPP"]
FOLDERS = ["a", "b", "c"]


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def block(chance, head, lines):
    if chance.random() < 0.3:
        return [head + chance.choice([" {", "\n{"]), *lines, "}"]
    return [head, *("  " + line for line in "\n".join(lines).split("\n"))]


def body(chance, commons, depth):
    lines = [f"import: {chance.choice(commons)}"] if commons and chance.random() < 0.6 else []
    for _ in range(chance.randint(1, 4)):
        if depth and chance.random() < 0.4:
            heads = [f"if {chance.choice(CONDITIONS)}", f"elif {chance.choice(CONDITIONS)}", "else"]
            for head in [heads[0], *(one for one in heads[1:] if chance.random() < 0.5)]:
                lines += block(chance, head, body(chance, commons, depth - 1))
        else:
            fields = [
                f"hs-source-dirs: {chance.choice(FOLDERS)}",
                "default-extensions:\n  " + ", ".join(chance.sample(EXTENSIONS, 2)),
                f"ghc-options: -X{chance.choice(EXTENSIONS)}",
                f"cpp-options: -DN={chance.randrange(9)}",
            ]
            lines.append(chance.choice(fields))
    return lines


def description(chance):
    lines = ["cabal-version: 3.0", "name: p", "version: 1", "flag on", "flag off"]
    commons = []
    for name in ("x", "y"):
        lines += block(chance, f"common {name}", body(chance, commons, 1))
        commons.append(name)
    fields = [*body(chance, commons, 2), "hs-source-dirs: src", "exposed-modules: A"]
    return "\n".join(lines + block(chance, "library", fields)) + "\n"


def last_words(extensions):
    return {name.removeprefix("No"): name for name in extensions}


def allowed(source):
    return {*last_words(source.extensions).values(), *source.build.open_extensions}


@needs("runghc")
def test_generated_descriptions_mean_what_they_mean_to_cabal(folder):
    chance, names = random.Random(1), [f"p{number}" for number in range(60)]
    for name in names:
        folder.write({f"{name}/p.cabal": description(chance).encode()})
        folder.modules(*(f"{name}/{one}/M.hs" for one in [*FOLDERS, "src"]))
    program = Path(__file__).parent / "haskell" / "Resolve.hs"
    rows = run(
        "runghc", program, "9.2.8", *(f"{name}/p.cabal" for name in names), cwd=folder.path
    ).splitlines()
    settled = 0
    for name, row in zip(names, rows, strict=True):
        folders, extensions, options, macros = (part.split() for part in row.split("\t"))
        expected = last_words(extensions + [option[2:] for option in options])
        chosen, module = f"{name}/{folders[0]}/M.hs", f"{name}/src/A.hs"

        folder.pins = Pins("9.2.8", ("on", "-off"))
        source = folder.source(module)
        assert allowed(source) >= set(expected.values()), name
        if not source.build.open_extensions:
            assert last_words(source.extensions) == expected, name
            settled += 1
        assert [f"-DN={one.body}" for one in source.build.macros if one.head == "N"] == macros[-1:], name
        assert folder.found(module, "M") == chosen

        folder.pins = Pins()
        source = folder.source(module)
        assert allowed(source) >= set(expected.values()), name
        assert folder.found(module, "M") == chosen or "chooses between" in folder.found(module, "M")
    # The rest name an extension again after its opposite.
    assert settled > len(names) / 2


@needs("cabal")
def test_the_advised_command_makes_cabal_download_what_we_then_read(folder):
    stanza = "library\n  exposed-modules: {}\n  default-language: Haskell2010\n  build-depends: base{}\n"
    folder.write({"app/app.cabal": "name: app\n" + stanza.format("A", ", pick < 2")})
    folder.write(
        {"cabal/config": f"repository local\n  url: file:{folder.path}/repository\n  secure: False\n"}
    )
    folder.modules("pick/Pick.hs")
    (folder.path / "repository").mkdir()
    with tarfile.open(
        folder.path / "repository/00-index.tar.gz", "w:gz", format=tarfile.USTAR_FORMAT
    ) as index:
        for version in ("1.2", "2.0"):
            header = f"cabal-version: 2.4\nname: pick\nversion: {version}\n"
            folder.write({"pick/pick.cabal": header + stanza.format("Pick", "")})
            run("cabal", "sdist", "-o", folder.path / "repository/package", cwd=folder.path / "pick")
            index.add(folder.path / "pick/pick.cabal", f"pick/{version}/pick.cabal")
    run("cabal", "update", cwd=folder.path)

    run(
        re.search("`(cabal fetch.*)`", folder.found("app/A.hs", "Pick"))[1],
        shell=True,
        cwd=folder.path / "app",
    )
    found = folder.find("app/A.hs", "Pick")
    assert (found.package, found.text) == ("pick-1.2", "module Pick where\n")
