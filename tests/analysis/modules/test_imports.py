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
