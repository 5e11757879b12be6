import re
from pathlib import Path

import pytest

from strictlens.analysis.facts import Argument, Claim
from strictlens.analysis.facts.codes import CODES
from strictlens.server import settings
from strictlens.server.settings import DEFAULTS, Budget, Hints

PAGE = (Path(__file__).parents[2] / "docs" / "settings.md").read_text()


def editor(values, folder=None):
    return settings.layered(DEFAULTS, values, "editor", folder)


def test_the_project_file_wins_key_by_key(tmp_path, tree):
    tree({"strictlens.toml": 'budget.whole = 7\n[severity]\nbounded = "off"\nleft-out = "default"\n'})
    base = editor({"budget": {"demand": 1, "whole": 2}, "severity": {"bounded": "error", "left-out": "hint"}})
    found, complaints = settings.for_folder(str(tmp_path / "src" / "Deep"), base.settings)
    assert (found.budget, found.severity) == (Budget(1, 7), {"bounded": "off", "left-out": "hint"})
    assert complaints == []


def test_only_the_nearest_file_is_read(tmp_path, tree):
    tree({"strictlens.toml": "budget.whole = 7", "inner/strictlens.toml": "\ufeffbudget.demand = 3\r\n"})
    assert settings.for_folder(str(tmp_path / "inner")).settings.budget == Budget(3, None)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"hints": {"proved": "no"}}, "`hints.proved` must be true or false, not 'no'"),
        ({"hints": {"proved": {"on": True}}}, "`hints.proved` must be true or false"),
        ({"hints": False}, "`hints` must be a table"),
        ({"hints": {"provd": False}}, "did you mean `hints.proved`?"),
        ({"severity": {"bounded": "loud"}}, '`severity.bounded` must be one of "error"'),
        ({"budget": {"demand": 0}}, "1 or more"),
        ({"budget": {"demand": True}}, "1 or more"),
        ({"exclude": "vendor"}, "a list of patterns"),
        ({"exclude": ["!"]}, "a list of patterns"),
        ("on", "must be a table"),
    ],
)
def test_a_bad_value_gives_a_message_and_the_default(values, message):
    found, [complaint] = editor(values)
    assert found == DEFAULTS
    assert message in complaint


def test_good_values_beside_a_bad_one_count():
    assert editor({"hints": {"lists": False, "fields": 0}}).settings.hints == Hints(lists=False)


@pytest.mark.parametrize("values", [None, [], {"hints": [], "budget": {"demand": None}, "exclude": []}])
def test_what_editors_send_for_nothing_is_nothing(values):
    assert editor(values) == (DEFAULTS, [])


def test_broken_toml_is_located_and_ignored(tmp_path, tree):
    tree({"strictlens.toml": "budget.whole = 7\n[hints\n"})
    found, [complaint] = settings.for_folder(str(tmp_path))
    assert found == DEFAULTS
    assert "line 2" in complaint


def test_both_lists_of_exclusions_apply_from_their_own_folders(tmp_path, tree):
    tree({"p/strictlens.toml": 'exclude = ["/gen/", "*.x.hs", "!Keep.x.hs"]'})
    found, _ = settings.for_folder(
        str(tmp_path / "p"), editor({"exclude": ["p/old"]}, str(tmp_path)).settings
    )
    names = ["p/gen/A.hs", "p/a/B.x.hs", "p/old/C.hs", "p/a/gen/D.hs", "p/Keep.x.hs", "pp/E.x.hs"]
    assert [name for name in names if found.excludes(str(tmp_path / name))] == names[:3]


@pytest.mark.parametrize(
    ("hints", "proved", "conditional"),
    [
        (Hints(), Claim("spine"), Claim("elements")),
        (Hints(proved=False), Claim(), Claim("elements")),
        (Hints(conditional=False), Claim("spine"), None),
        (Hints(lists=False), Claim("whnf"), None),
    ],
)
def test_each_kind_of_hint_has_a_switch(hints, proved, conditional):
    shown = hints.shown(Argument("xs", None, "[a]", Claim("spine"), Claim("elements"), ("Num a",), ()))
    assert (shown.proved, shown.conditional) == (proved, conditional)


def test_fields_have_a_switch():
    pair = Argument("p", None, "(a, b)", Claim("whnf", (0,)), None, (), (None, None))
    assert Hints(fields=False).shown(pair).proved == Claim("whnf")


def test_the_page_names_every_key_and_code():
    for name in [*CODES, *(key for key in settings.KEYS if not key.startswith("severity."))]:
        assert f"`{name}`" in PAGE


def test_the_example_on_the_page_is_valid(tmp_path, tree):
    tree({"strictlens.toml": re.search(r"```toml\n(.*?)```", PAGE, re.S)[1]})
    found, complaints = settings.for_folder(str(tmp_path))
    assert (found.severity["lazy-accumulator"], complaints) == ("error", [])


def test_a_folder_of_dependencies_is_excluded_unless_it_holds_the_project(tmp_path, tree):
    tree({"p/strictlens.toml": 'build.sources = ["vendor", ".."]'})
    found = settings.for_folder(str(tmp_path / "p")).settings
    assert [found.excludes(str(tmp_path / "p" / name)) for name in ("vendor/v/V.hs", "A.hs")] == [True, False]
