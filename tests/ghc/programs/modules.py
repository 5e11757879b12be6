"""Seeded modules of well-typed functions, most of which return on defined arguments.

An odd seed gives the extended language: GADTs, lenses, pattern synonyms, unboxed values, CPP and more.
"""

import random
from pathlib import Path
from typing import NamedTuple

from tests.ghc import wrappers
from tests.ghc.compiler import HASKELL, LAZY_INSTANCES
from tests.ghc.haskell_types import BOOL, INT, arrows, function, list_of, show, substitute
from tests.ghc.programs.expressions import Expressions, shrinks
from tests.ghc.programs.scope import Scope
from tests.ghc.programs.vocabulary import RIGID, Form, random_type

_IMPORTS = """
import Data.List (foldl', insert, mapAccumL, nub, partition, sort)
import Data.Maybe (fromMaybe, mapMaybe)
"""
_PREAMBLE = (HASKELL / "Preamble.hs").read_text(encoding="utf-8").partition("module Preamble where\n")[2]
_EXTENSIONS = ["BangPatterns", "LambdaCase", "MultiWayIf", "ScopedTypeVariables", "TupleSections"]
_FURTHER_IMPORTS = "import Data.Functor.Const\nimport Data.Functor.Identity\n"
_EXTENDED = (
    Path(__file__).with_name("Extended.hs").read_text(encoding="utf-8").partition("Extended where\n")[2]
)
_FURTHER_EXTENSIONS = """CPP DefaultSignatures DeriveAnyClass DeriveTraversable DerivingVia FlexibleContexts
    FlexibleInstances FunctionalDependencies GADTs GeneralizedNewtypeDeriving ParallelListComp PatternSynonyms
    RankNTypes RecordWildCards StandaloneDeriving TypeApplications UnboxedSums UnboxedTuples
    UndecidableInstances ViewPatterns"""
# The analyser cannot know which compiler is meant. Any one compiler tries each side in turn.
_OPEN_CONDITIONS = ["__GLASGOW_HASKELL__ >= 902", "__GLASGOW_HASKELL__ < 902"]


class Twin(NamedTuple):
    """A top-level function that takes the parameters of a parent and returns its local function."""

    name: str
    parameters: int


class Program(NamedTuple):
    source: str
    functions: list[str]
    # By the names of the parent and the local function, which no test could otherwise call.
    twins: dict[tuple[str, str], Twin]


def generate(seed, size):
    return _Module(seed).program(size)


class _Module:
    def __init__(self, seed):
        self._rng = random.Random(seed)
        self._extended = seed % 2 == 1
        self._expressions = Expressions(self._rng, self._extended)
        self._extensions = _EXTENSIONS + {3: ["Strict"], 4: ["Strict"], 5: ["StrictData"]}.get(seed % 8, [])
        self._extensions += _FURTHER_EXTENSIONS.split() * self._extended
        self._functions = []
        self._forms = []
        self._twins = {}

    def program(self, size):
        declarations = []
        while len(self._functions) < size:
            declarations.append(self._observer() if self._rng.random() < 0.12 else self._group())
        header = f"{{-# LANGUAGE {', '.join(self._extensions)} #-}}\nmodule Generated where\n"
        imports = _IMPORTS + _FURTHER_IMPORTS * self._extended
        preamble = imports + LAZY_INSTANCES + _PREAMBLE + _EXTENDED * self._extended + wrappers.OBSERVERS
        return Program("\n".join([header + preamble, *declarations]), self._functions, self._twins)

    def _name(self):
        self._functions.append(f"f{len(self._functions)}")
        return self._functions[-1]

    def _observer(self):
        """A caller that looks deep into the result of an earlier function."""
        for form in reversed(self._forms[-4:]):
            type_ = substitute(form.type, {"a": INT})
            if options := list(wrappers.compositions(form.text, type_)):
                return self._rng.choice(options).define(self._name())
        return ""

    def _signature(self, scope):
        rng = self._rng
        parameters = [random_type(rng, scope.rigid) for _ in range(rng.choice([1, 2, 2, 2, 3, 3]))]
        if scope.rigid:
            parameters.insert(rng.randrange(len(parameters)), RIGID)
        result = rng.choice([INT, INT, BOOL, list_of(INT), *parameters, random_type(rng, scope.rigid)])
        if rng.random() < 0.12:
            continuation = ("->", rng.choice([INT, *parameters]), result)
            parameters = [list_of(INT), *parameters[:2], continuation]
            parameters += [RIGID] if scope.rigid and RIGID not in parameters else []
        return parameters, result

    def _group(self):
        rng = self._rng
        scope = Scope(forms=tuple(self._forms[-12:]))
        if rng.random() < 0.25:
            given = rng.choice([(), ("Num",), ("Num", "Ord", "Eq"), ("Eq",), ("Ord", "Eq"), ("Sized",)])
            scope = scope._replace(rigid=(RIGID,), given=given)
        signed = bool(scope.rigid) or rng.random() < 0.75
        parameters, result = self._signature(scope)
        names, size, roll = [self._name()], rng.choice([2, 2, 3, 3, 4]), rng.random()
        if roll < 0.35 and any(map(shrinks, parameters)):
            names += [self._name()] if roll < 0.08 else []
            groups = list(self._expressions.recursion(names, parameters, result, scope, size, signed))
        elif roll < 0.55:
            groups = [self._with_local(names[0], parameters, result, scope, size, signed)]
        elif roll < 0.65 and signed and self._extended:
            groups = [self._variants(names[0], parameters, result, scope, size)]
        else:
            # Fewer patterns than arrows make a definition point-free, and none bring in the
            # monomorphism restriction.
            taken = rng.randrange(len(parameters)) if roll > 0.85 else len(parameters)
            rest = function(parameters[taken:], result)
            groups = [self._expressions.equations(names[0], parameters[:taken], rest, scope, size, signed)]
        type_ = function(parameters, result)
        lines = []
        for name, equations in zip(names, groups, strict=True):
            lines += [_declare(name, type_, scope)] * signed + equations
            constraints = [(class_, "a") for class_ in scope.given]
            self._forms.append(Form(6, name, constraints, substitute(type_, {"v": ("a",)})))
        return "\n".join(lines) + "\n"

    def _variants(self, name, parameters, result, scope, size):
        one, other = (self._expressions.equations(name, parameters, result, scope, size, True) for _ in "ab")
        return [f"#if {self._rng.choice(_OPEN_CONDITIONS)}", *one, "#else", *other, "#endif"]

    def _with_local(self, name, parameters, result, scope, size, signed):
        expressions = self._expressions
        texts, bound = expressions.patterns.several(expressions.patterns.total, parameters, signed)
        binding, inner = expressions.binding(scope.bind(bound), 2)
        local, equations = expressions.local_function(result, inner, size)
        where = ["  where", *(f"    {line}" for line in [binding, *equations])]
        twin = f"{name}_{local.name}"
        self._twins[name, local.name] = Twin(twin, len(parameters))
        return [
            f"{' '.join([name, *texts])} = {expressions.call_of(local, result, inner)}",
            *where,
            _declare(twin, function(parameters, local.type), scope),
            f"{' '.join([twin, *texts])} = {local.name}",
            *where,
        ]


def _declare(name, type_, scope):
    context = f"({', '.join(f'{class_} v' for class_ in scope.given)}) => " if scope.given else ""
    parameters, result = arrows(type_)
    arrow_chain = " -> ".join(map(show, [*parameters, result]))
    return f"{name} :: {'forall v. ' * bool(scope.rigid)}{context}{arrow_chain}"
