"""One analysis of a generated program with conditionals is held against each build that GHC makes of it."""

import os
import random
from itertools import product

import pytest

from strictlens.analysis import analyse
from strictlens.analysis.core import variants
from tests.ghc.claims import combined, judge, top_level_claims
from tests.ghc.haskell_types import BOOL, INT, function, list_of, show
from tests.ghc.programs.expressions import Expressions
from tests.ghc.programs.modules import generate
from tests.ghc.programs.scope import Scope
from tests.ghc.programs.vocabulary import Form, random_type

MODULE_SIZE = 40
FIRST_SEED = int(os.environ.get("STRICTLENS_GHC_SEED", "0"))
MODULES = -(-int(os.environ.get("STRICTLENS_GHC_FUNCTIONS", "600")) // 600)
BUILDS = [" ".join(flags) for flags in product(("-DA", "-UA"), ("-DB=1", "-DB=2"))]
TESTS = [
    "defined(A)",
    "!defined A",
    "B > 1",
    "B == 1 || A",
    "__GLASGOW_HASKELL__ >= 902",
    "MIN_VERSION_base(4,9,0)",
]
MACROS = """
#ifdef A
#define PICK(first, second) (first)
#else
#define PICK(first, second) \\
  (second)
#endif
#define BOTH(first, second) ((first) `seq` second)
"""


class _Module:
    def __init__(self, seed):
        self._rng = random.Random(seed)
        self._expressions = Expressions(self._rng)
        self._forms = []
        self.source = "{-# LANGUAGE CPP #-}\n" + generate(seed, 0).source + MACROS
        self.source += "\n".join(line for n in range(MODULE_SIZE) for line in self._function(f"f{n}")) + "\n"

    def _either(self, first, second=()):
        return [f"#if {self._rng.choice(TESTS)}", *first, "#else", *second, "#endif"]

    def _function(self, name):
        rng = self._rng
        parameters = [random_type(rng, ()) for _ in range(rng.choice([1, 2, 2, 3]))]
        result = rng.choice([INT, BOOL, list_of(INT), *parameters])
        type_, scope = show(function(parameters, result)), Scope(forms=tuple(self._forms[-12:]))
        arguments = " ".join(f"x{n}" for n in range(len(parameters)))

        def equations(own=name):
            return self._expressions.equations(own, parameters, result, scope, rng.choice([2, 3]), True)

        def helpers():
            return [
                line for own in (f"{name}a", f"{name}b") for line in (f"{own} :: {type_}", *equations(own))
            ]

        def indented(lines):
            return [f"  {line}" for line in lines]

        def instance():
            head, method = f"instance C{name} () where", f"{name}m"
            own = [
                indented(line.replace(method, f"{method} _", 1) for line in equations(method))
                for _ in range(3)
            ]
            cls = [f"class C{name} c where", f"  {method} :: c -> {type_}", *own[0]]
            written = rng.choice(
                [[head, *self._either(own[1])], self._either([head, *own[1]], [head, *own[2]])]
            )
            return [f"{name} = {method} ()", *cls, *written]

        def field():
            marks = [
                [f"data D{name} = D{name} {rng.choice(['!', ''])}({show(parameters[0])})"] for _ in range(2)
            ]
            return [
                f"{name} {arguments} = D{name} x0 `seq` {name}a {arguments}",
                *helpers(),
                *self._either(*marks),
            ]

        shapes = [
            lambda: self._either(equations(), equations()),
            lambda: self._either(self._either(equations(), equations()), equations()),
            lambda: [*self._either(equations()[:1]), *equations()],
            lambda: [
                f"{name} {arguments} = {rng.choice(['PICK', 'BOTH'])}({name}a {arguments},",
                f"  {name}b {arguments})",
                *helpers(),
            ],
            lambda: [
                f"{name} {arguments} = {name}a {arguments}",
                *self._either(
                    ["  where", *indented(indented([f"{name}a :: {type_}", *equations(f"{name}a")]))]
                ),
                *helpers(),
            ],
            instance,
            field,
        ]
        lines = [f"{name} :: {type_}", *rng.choice(shapes)()]
        self._forms.append(Form(6, name, [], function(parameters, result)))
        return lines


def try_builds(ghc, seed, builds=BUILDS):
    source = _Module(seed).source
    report = analyse(source)
    names = {f"f{n}" for n in range(MODULE_SIZE)}
    claims = [claim for claim in top_level_claims(report) if claim.function in names]
    assert not [one["name"] for one in report["functions"] if one["status"] == "skipped"]

    def trial(flags):
        built = f"{{-# OPTIONS_GHC {flags} #-}} {source}"
        return judge(ghc, built, report, claims, f"seed {seed}, {flags}")

    return combined(trial, builds)


@pytest.mark.parametrize("seed", range(FIRST_SEED, FIRST_SEED + MODULES))
def test_no_build_refutes_a_claim(ghc, seed):
    outcome = try_builds(ghc, seed)
    outcome.assert_sound()
    assert outcome.counts["held"] > len(BUILDS) * MODULE_SIZE / 4


def test_trusting_one_variant_is_caught(ghc, monkeypatch):
    monkeypatch.setattr(variants, "either", lambda terms: terms[0])
    with pytest.raises(AssertionError, match="is refuted"):
        try_builds(ghc, 0, BUILDS[2:3]).assert_sound()
