"""Imports and exports of the user's own modules."""

import pytest

from strictlens.analysis.engine.thread import run_deep
from tests.analysis.reports import Project, claims, errors, functions, report_on

SHAPES = """
    module Shapes (Shape (..), Sealed, total, (<+), module Data.Maybe) where
    import Data.Maybe
    infixl 1 <+
    data Shape = Shape {side :: Int, name :: String}
    data Sealed = Sealed Int
    total :: [Int] -> Int
    total = sum
    a <+ _ = a
    private = total
"""


@pytest.mark.parametrize(
    ("line", "body", "claim"),
    [
        ("import Shapes", "total x", "elements"),
        ("import Shapes (total)", "total x", "elements"),
        ("import Shapes hiding (side)", "Shapes.total x", "elements"),
        ("import qualified Shapes as S", "S.total x", "elements"),
        ("import Shapes (Shape (..))", "side x", "whnf.0"),
        ("import Shapes (Shape (name))", "name x", "whnf.1"),
        ("import Shapes", "fromJust x", "whnf"),
        ("import Shapes", "True <+ False && x", "-"),
    ],
)
def test_an_imported_name_has_its_own_strictness(line, body, claim):
    report = report_on(f"{line}\nf x = {body}", Shapes=SHAPES)
    assert (claims(report), errors(report)) == ({"f": claim}, [])


@pytest.mark.parametrize(
    ("line", "body"),
    [
        ("import Shapes (side)", "total x"),
        ("import Shapes hiding (total)", "total x"),
        ("import qualified Shapes", "total x"),
        ("import Shapes as S", "Shapes.total x"),
        ("import Shapes (Shape)", "side x"),
        ("import Prelude ()", "not x"),
    ],
)
def test_a_name_that_is_not_imported_is_an_error(line, body):
    assert errors(report_on(f"{line}\nf x = {body}", Shapes=SHAPES)) == [(2, "unknown-name")]


@pytest.mark.parametrize("body", ["private x", "Sealed x"])
def test_a_name_that_is_not_exported_is_not_used(body):
    assert functions(report_on(f"import Shapes\nf x = {body}", Shapes=SHAPES))["f"]["status"] == "partial"


def test_an_instance_is_found_through_an_import_of_an_import():
    modules = {
        "Lazy": "module Lazy where\ninstance Num Bool where { a + _ = a }",
        "Between": "module Between () where\nimport Lazy ()",
    }
    report = report_on("import Between\nf :: Bool -> Bool -> Bool\nf a b = a + b", **modules)
    assert claims(report) == {"f": "whnf -"}


def test_a_module_of_the_users_takes_the_place_of_the_librarys():
    own = {"Data.Char": "module Data.Char where\nord _ = 0"}
    assert claims(report_on("import Data.Char\nf x = ord x", **own)) == {"f": "-"}


def test_an_import_cycle_costs_only_the_names_that_cross_it():
    main = "module Main where\nimport Other\nf x = g x\nh x = not x\n"
    report = report_on(main, Other="module Other where\nimport Main\ng x = h x", Main=main)
    assert (claims(report), errors(report)) == ({"f": "-", "h": "whnf"}, [])
    assert "cycle" in functions(report)["f"]["reason"]


def test_an_importer_follows_a_module_through_edits_on_screen_and_on_disk():
    project, main = Project(Other="module Other where\ng x = not x"), "import Other\nf x = g x"
    assert claims(project.report(main)) == {"f": "whnf"}
    project.report("module Other where\ng x = True", key="Other")
    assert claims(project.report(main)) == {"f": "-"}
    run_deep(lambda: project.workspace.close("Other"))
    assert claims(project.report(main)) == {"f": "whnf"}
    del project.modules["Other"]
    run_deep(project.workspace.refresh)
    assert claims(project.report(main)) == {"f": "-"}


STEPS = "module Steps where\nimport Main\nstep :: Int -> Int\nstep n = down (n - 1)\nbare n = down n\n"


def booted(line):
    main = f"module Main where\n{line}\ndown :: Int -> Int\ndown n = n + 1\nf x = step x\ng x = bare x\n"
    return report_on(main, Main=main, Steps=STEPS)


def test_an_hs_boot_cycle_is_followed_where_signatures_cut_it():
    report = booted("import {-# SOURCE #-} Steps")
    assert (claims(report), errors(report)) == ({"down": "whnf", "f": "whnf", "g": "-"}, [])


def test_a_name_that_an_hs_boot_file_may_lack_could_come_from_elsewhere():
    assert claims(booted("import {-# SOURCE #-} Steps\nimport Unknown"))["f"] == "-"
    assert claims(booted("import {-# SOURCE #-} Steps (step)\nimport Unknown"))["f"] == "whnf"


@pytest.mark.parametrize(
    ("others", "claim"),
    [("", "whnf"), ("import Lazy", "-"), ("import Unknown", "-"), ("import Unknown (other)", "whnf")],
)
def test_a_conditional_import_counts_unless_another_build_may_have_the_name_from_elsewhere(others, claim):
    modules = {"Eager": "module Eager where\ng x = not x", "Lazy": "module Lazy where\ng x = True"}
    text = f"{{-# LANGUAGE CPP #-}}\n#ifdef A\nimport Eager\n#endif\n{others}\nf x = g x\n"
    assert claims(report_on(text, **modules)) == {"f": claim}


def test_what_every_import_of_the_prelude_gives_is_certain():
    text = "{-# LANGUAGE CPP #-}\nimport Unknown\n#ifdef A\nimport Prelude hiding (fst)\n#endif\n"
    assert claims(report_on(text + "f x = not x\ng x = fst x\n")) == {"f": "whnf", "g": "-"}


@pytest.mark.parametrize(
    ("lines", "reason"),
    [
        ("import Data.List\nimport A", "module `A` is not known"),
        ("import A\nimport B (g)\nimport C", "module `B` is not known"),
        ("import A (h)\nimport B hiding (g)\nimport Wrapper", "module `Deep` is not known"),
        ("import A\nimport Wrapper", "it may come from `A` or `Deep`, which are not known"),
    ],
)
def test_the_gap_that_may_hide_a_name_is_blamed(lines, reason):
    report = report_on(f"{lines}\nf x = g x", Wrapper="module Wrapper (module Deep) where\nimport Deep")
    assert functions(report)["f"]["reason"] == f"`g` is unknown: {reason}"
