"""GHC tries the `shape` and `unused` claims about generated functions over generated data types.

STRICTLENS_GHC_SHAPES sets how many functions to generate, and STRICTLENS_GHC_SEED the first seed.
"""

import os
import random
from collections import Counter
from pathlib import Path

from strictlens.analysis import analyse
from strictlens.analysis.core import terms as core
from strictlens.analysis.strictness import absence, shapes
from tests.ghc.shapes.data_types import Types, shown
from tests.ghc.shapes.functions import Writer

MODULE_SIZE = 100
FIRST_SEED = int(os.environ.get("STRICTLENS_GHC_SEED", "0"))
MODULES = -(-int(os.environ.get("STRICTLENS_GHC_SHAPES", "100")) // MODULE_SIZE)
HEADER = "{-# LANGUAGE BangPatterns #-}\nmodule Subject where\n"


def tried(ghc, folder, seed, solvers=("demand",)):
    """The count of each verdict on each kind of claim, and the claims that are refuted."""
    rng = random.Random(seed)
    types = Types(rng, 7)
    writer = Writer(rng, types)
    while len(writer.functions) < MODULE_SIZE:
        writer.write_group()
    functions = {one.name: one for one in writer.functions}
    body = "\n".join(["data Box = Box !Int", *types.declarations(), *(one.text for one in writer.functions)])

    samples, trials = [], {}
    for name in types.constructors:
        whole = [shown(types.sample(name, size)) for size in [0, 1, 2, 3] * 3]
        for kind, values in {"whole": whole, **types.flawed(name, 14)}.items():
            samples += [f"{kind}{name} :: [{name}]", f"{kind}{name} = [{', '.join(values)}]"]
    for solver in solvers:
        report = analyse(HEADER + body, solver=solver)
        assert {one["status"] for one in report["functions"]} == {"exact"}, report["diagnostics"]
        for found in report["functions"]:
            trials |= dict.fromkeys(
                () if found["parent"] else _trials(functions[found["name"]], found["args"])
            )

    subject = folder / "Subject.hs"
    main = f"main = sequence_ [{', '.join(trials)}]"
    subject.write_text("\n".join([HEADER, "import Trial", body, *samples, main]), encoding="utf-8")
    lines = ghc.evaluate(
        f':load "{Path(__file__).with_name("Trial.hs")}" "{subject}"', ":module *Subject", "main"
    )
    assert len(lines) == len(trials)
    rows = [line.split() for line in lines]
    refuted = [f"seed {seed}: {row}\n{functions[row[2]].text}" for row in rows if row[0] == "refuted"]
    return Counter(f"{row[1]} {row[0]}" for row in rows) + Counter(functions=len(functions)), refuted


def _trials(function, arguments):
    name, type = function.name, function.type
    if shape := arguments[0]["shape"]:
        yield f'returnsAtAll "shaped {name}" {name} whole{type}'
        yield f'shapeHolds "{shape} {name}" {name} {shape}{type}'
    for position, argument in enumerate(arguments):
        if argument["unused"]:
            yield f'unusedHolds "unused {name} {position}" {position} {name} whole{type}'


def test_no_claim_is_refuted(ghc, tmp_path):
    total = Counter()
    for seed in range(FIRST_SEED, FIRST_SEED + MODULES):
        counts, refuted = tried(
            ghc, tmp_path, seed, ("demand", "frontiers") if seed % 5 == 0 else ("demand",)
        )
        assert refuted == []
        total += counts
    print(dict(total))
    # The test says nothing unless many claims are made, about functions that can return.
    assert min(total["spine held"], total["elements held"], total["unused held"]) > total["functions"] / 25
    assert total["shaped returns"] > 5 * total["shaped vacuous"]


def test_unsound_rules_are_caught(ghc, tmp_path, monkeypatch):
    narrowed, looks = shapes.narrowed, absence._looks
    monkeypatch.setattr(shapes, "narrowed", lambda value: narrowed(value)[1:])
    monkeypatch.setattr(
        absence, "_looks", lambda ask, within, one: not isinstance(one, core.Bang) and looks(ask, within, one)
    )
    counts, _ = tried(ghc, tmp_path, 0)
    assert counts["unused refuted"] and counts["spine refuted"] + counts["elements refuted"]
