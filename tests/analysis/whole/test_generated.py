"""Seeded recursive Haskell functions, of the shapes that have predictions and of others."""

import random
from collections import Counter

import pytest

from strictlens.analysis.domains.points import leq
from strictlens.analysis.engine.budget import Budget
from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.solvers.kleene import kleene
from strictlens.analysis.solvers.prediction import predicted_iterations
from strictlens.analysis.whole.conversion import Converter
from strictlens.analysis.whole.solving import Solving
from tests.analysis.whole.opened import Opened

INT, LIST, PAIR, LISTS, FUNCTION = "Int", "[Int]", "(Int, Int)", "[[Int]]", "(Int -> Int)"
ELEMENTS = {LIST: INT, LISTS: LIST}
LEAVES = {INT: ["0"], LIST: ["[]", "[1]"], PAIR: ["(1, 2)"], LISTS: ["[]"], FUNCTION: ["negate", "(const 1)"]}
FORMS = {
    INT: [
        ("{} + {}", INT, INT),
        ("length {}", LIST),
        ("sum {}", LIST),
        ("fst {}", PAIR),
        ("{} {}", FUNCTION, INT),
    ],
    LIST: [
        ("{} : {}", INT, LIST),
        ("{} ++ {}", LIST, LIST),
        ("reverse {}", LIST),
        ("map {} {}", FUNCTION, LIST),
    ],
    PAIR: [("({}, {})", INT, INT), ("let (a, b) = {} in (b, a)", PAIR)],
    LISTS: [("{} : {}", LIST, LISTS)],
    FUNCTION: [("{} . {}", FUNCTION, FUNCTION), ("(+ {})", INT)],
}


class Writer:
    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.parameters = rng.choices(
            [INT, LIST, PAIR, LISTS, FUNCTION], [9, 6, 1, 1, 1], k=rng.randint(2, 4)
        )
        self.result = rng.choice([INT, INT, LIST, PAIR])

        # Every third seed gives two functions that call each other.
        self.names = "f" if seed % 3 else "fg"

    def definition(self):
        scope = {f"p{i}": type for i, type in enumerate(self.parameters)}
        lines = [f"{', '.join(self.names)} :: {' -> '.join([*self.parameters, self.result])}"]
        for position, name in enumerate(self.names):
            self.callee = self.names[position - 1]
            lines.append(f"{name} {' '.join(scope)} = {self.body(scope, 2)}")
        return "\n".join(lines) + "\n"

    def body(self, scope, depth):
        lists = [name for name, type in scope.items() if type in ELEMENTS]
        if depth == 0:
            return self.call(scope, 1) if self.rng.random() < 0.5 else self.term(scope, self.result, 2)
        if lists and self.rng.random() < 0.7:
            name = self.rng.choice(lists)
            inner = scope | {f"h{depth}": ELEMENTS[scope[name]], f"t{depth}": scope[name]}
            empty, cell = self.term(scope, self.result, 0), self.body(inner, depth - 1)
            return f"case {name} of {{ [] -> {empty}; (h{depth} : t{depth}) -> {cell} }}"
        test = self.rng.choice(["0", self.term(scope, INT, 0)])
        base = self.term(scope, self.result, self.rng.randint(0, 1))
        return f"if {test} > length [] then {base} else {self.body(scope, depth - 1)}"

    def call(self, scope, depth):
        arguments = [
            f"p{i}" if self.rng.random() < 0.3 else self.term(scope, type, self.rng.randint(0, depth))
            for i, type in enumerate(self.parameters)
        ]
        return f"({self.callee} {' '.join(arguments)})"

    def term(self, scope, type, depth):
        if depth == 0:
            return self.rng.choice([name for name in scope if scope[name] == type] * 12 + LEAVES[type])
        if type == self.result and self.rng.random() < 0.4:
            return self.call(scope, depth - 1)
        form, *parts = self.rng.choice(FORMS[type])
        return f"({form.format(*(self.term(scope, part, depth - 1) for part in parts))})"


@pytest.fixture(scope="module")
def solved():
    return [
        (opened, opened.whole("f")) for opened in (Opened(Writer(seed).definition()) for seed in range(150))
    ]


def test_the_definitions_are_well_typed_and_need_iteration(solved):
    assert all(opened.check("demand").functions[0].status == "exact" for opened, _ in solved)
    taken = Counter(whole.bounds.iterations for _, whole in solved)
    assert taken[2] > 20 and max(taken) > 2
    assert 10 < sum(whole.bounds.equation.predicted is None for _, whole in solved) < 100


def test_frontiers_equal_kleene_run_until_nothing_changes_and_keep_the_prediction(solved):
    for opened, whole in solved:
        equation = whole.bounds.equation._replace(predicted=None)
        reference = run_deep(lambda equation=equation: kleene(equation, Budget()))
        assert whole.bounds.exact and whole.bounds.upper.function == reference.function, opened.text
        predicted = opened.explained("f", "as_json")["predicted_iterations"]
        assert predicted is None or reference.iterations <= predicted, opened.text


def test_mutual_recursion_has_a_bound_from_its_calls(solved):
    mutual = [(opened, whole) for opened, whole in solved if whole.recursion and whole.recursion.is_mutual]
    bounds = [predicted_iterations(whole.arrow.space, whole.recursion) for _, whole in mutual]
    assert sum(bound is not None for bound in bounds) > 8


def test_pending_analysis_gives_the_claims_that_frontiers_give(solved, monkeypatch):
    monkeypatch.setattr(Solving, "_known_bound", lambda _, subject, arrow: arrow.space.top)
    by_pending = 0
    for opened, _ in solved[:60]:
        found, whole = opened.whole("f", "pending", refined=False), opened.whole("f")
        assert found.proved == found.provable == whole.proved, opened.text
        by_pending += bool(found.bounds.settled) and not found.bounds.iterations
    assert by_pending > 15


def test_nothing_is_less_defined_than_the_interpreter_finds_on_demand(solved):
    def check(opened, whole):
        machine = opened.workspace.machine().with_oracle(lambda *_: None)
        converter, arrow = Converter(machine), whole.arrow
        for point in arrow.space.source.points():
            value = machine.call(whole.subject.symbol, converter.values(arrow.arguments, point), None)
            assert leq(converter.point(arrow.result, value), whole.bounds.at_most(point)), opened.text

    run_deep(lambda: [check(*each) for each in solved])


@pytest.mark.parametrize("solver", ["frontiers", "kleene"])
@pytest.mark.parametrize("budget", [1, 5, 12])
def test_lower_exact_upper(solved, solver, budget):
    cut_short = 0
    for opened, whole in solved[:80]:
        bounds = opened.whole("f", solver, budget).bounds
        cut_short += not bounds.exact
        for point in whole.arrow.space.source.points():
            exact = whole.bounds.at_most(point)
            assert leq(bounds.at_least(point), exact) and leq(exact, bounds.at_most(point)), opened.text
    assert cut_short > 10
