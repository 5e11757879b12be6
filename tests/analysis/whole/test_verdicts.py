import pytest

from strictlens.analysis import analyse
from tests.analysis.reports import CASES, expectations, functions, is_within, words
from tests.analysis.whole.opened import PAPERS, TREES, Opened

each_solver = pytest.mark.parametrize("solver", ["frontiers", "kleene", "pending"])
each_case = pytest.mark.parametrize("path", CASES, ids=lambda path: path.name)


def bounded(gathered):
    return {one.function: one for one in gathered.diagnostics if one.code == "bounded"}


@each_case
@each_solver
@pytest.mark.parametrize("budget", [1, 12, None])
def test_at_any_budget_no_claim_is_false_and_no_hint_weakens(path, solver, budget):
    text = path.read_text(encoding="utf-8")
    report = analyse(text, solver=solver, budget=budget)
    assert "internal-fault" not in {one["code"] for one in report["diagnostics"]}
    found = functions(report)
    for name, limits in expectations(text).items():
        assert all(map(is_within, words(found[name]), limits)), name
    for name, on_demand in functions(analyse(text)).items():
        assert all(map(is_within, words(on_demand), words(found[name]))), name
        assert on_demand["diverges"] <= found[name]["diverges"]


@each_solver
@pytest.mark.parametrize("name", ["Papers.hs", "Traps.hs"])
def test_the_solver_finds_the_expected_claims_without_help_from_demand(name, solver, monkeypatch):
    monkeypatch.setattr(
        "strictlens.analysis.whole.solving.Solving._known_bound", lambda _, subject, arrow: arrow.space.top
    )
    monkeypatch.setattr("strictlens.analysis.whole.verdicts._says_all_of", lambda *_: True)
    text = next(path for path in CASES if path.name == name).read_text(encoding="utf-8")
    report = analyse(text, solver=solver)
    found = functions(report)
    assert {name: words(found[name]) for name in expectations(text)} == expectations(text)
    assert "bounded" not in {one["code"] for one in report["diagnostics"]}


def test_the_frontier_search_finds_shapes_without_help_from_demand(monkeypatch):
    monkeypatch.setattr(
        "strictlens.analysis.whole.solving.Solving._known_bound", lambda _, subject, arrow: arrow.space.top
    )
    opened = Opened(TREES + "both :: Tree -> Maybe Int -> Int\nboth t m = total (mirror t) + maybe 0 id m\n")
    shapes = {name: opened.whole(name).shapes for name in ("size", "mirror", "both")}
    assert shapes == {"size": ["spine"], "mirror": [None], "both": ["elements", "elements"]}


def test_a_strict_field_of_a_rose_tree_s_root_is_not_taken_for_all_its_elements():
    opened = Opened(
        "data Rose = Rose Int [Rose]\nroot :: Rose -> Int\nroot (Rose x []) = x\nroot (Rose x _) = x\n"
    )
    (argument,) = opened.check().functions[0].arguments
    assert (argument.proved.fields, argument.shape) == ((0, 1), None)


def test_a_whole_solver_keeps_the_other_claims_on_an_argument():
    opened = Opened(TREES + "say :: Int -> Int -> IO ()\nsay n spare = print n\n")
    on_demand = opened.check("demand").functions
    assert on_demand[-1].arguments[0].when_run and on_demand[-1].arguments[1].unused
    assert all(opened.check(solver).functions == on_demand for solver in ("frontiers", "kleene", "pending"))


@pytest.mark.parametrize(
    ("name", "text", "predicted"),
    [
        ("f", "f [] = True\nf (_ : xs) = g xs\ng [] = False\ng (_ : xs) = f xs", 2),
        ("f", "f [] = 0 :: Int\nf (x : xs) = x + g xs\ng [] = 0\ng (_ : xs) = f xs", 2),
        ("f.p", "f = p True where\n  p c x y = if c then x else q y x\n  q x y = p (x > 'a') x y", 2),
    ],
)
def test_iterations_are_predicted_through_mutual_recursion(name, text, predicted):
    found = Opened(text + "\n").explained(name, "as_json")
    assert found["iterations"] <= found["predicted_iterations"] == predicted


def test_an_undecided_function_states_both_bounds():
    gathered = Opened(PAPERS).check(budget=1)
    diagnostic = bounded(gathered)["len"]
    assert diagnostic.severity == "information"
    assert diagnostic.message == (
        "`len` is undecided, as the budget of 1 step ran out. "
        "Of the list the upper bound proves that it is evaluated, with its whole spine; "
        "the lower bound leaves open that it is evaluated, with its whole spine and every element."
    )
    assert {one.status for one in gathered.functions if one.name == "len"} == {"bounded"}


def test_a_function_of_which_all_is_proved_is_never_undecided():
    assert "total" not in bounded(Opened(PAPERS).check(budget=1))


def test_a_wide_function_is_decided_though_its_frontiers_are_out_of_reach():
    names = [f"x{i}" for i in range(24)]
    pairs = " + ".join(f"(if c then {a} else {b})" for a, b in zip(names[::2], names[1::2], strict=True))
    opened = Opened(f"f :: Bool -> {'Int -> ' * 24}Int\nf c {' '.join(names)} = {pairs}\n")
    assert bounded(opened.check()) == {}
    assert opened.explained("f", "as_json")["status"] == "bounded"


def test_the_whole_function_proves_what_the_keystroke_s_budget_could_not():
    names = [f"x{i}" for i in range(12)]
    opened = Opened(f"""
        f :: Bool -> {"Int -> " * 12}Int
        f c {" ".join(names)} = if c then {" + ".join(names)} else f c {" ".join(names[1:])} x0
    """)
    opened.workspace.budget = 5
    (typing,), (saved,) = opened.check("demand").functions, opened.check().functions
    assert typing.status == "bounded" and not all(one.proved.depth for one in typing.arguments)
    assert saved.status == "exact" and all(one.proved.depth for one in saved.arguments)
    assert bounded(opened.check()) == {}


def test_a_hover_at_a_type_with_strict_fields_does_not_mislead_callers_at_other_types():
    opened = Opened("""
        data Pinned = Pinned !Int Int
        same :: a -> a
        same x = x
        use :: (Int, Int) -> Int
        use (a, b) = snd (same (a, b))
        pinned :: Pinned -> Pinned
        pinned p = same p
    """)
    opened.hovered("same p")
    table = opened.explained("use", "as_json")["table"]
    assert {"args": ["(bot, top)"], "result": "top"} in table
