"""Seeded modules of functions that give actions."""

import random
import re
from pathlib import Path
from typing import NamedTuple

from tests.ghc.actions import monads
from tests.ghc.actions.monads import Monad
from tests.ghc.actions.runner import Subject

_HERE = Path(__file__).parent
_PREAMBLE = (_HERE / "Preamble.hs").read_text(encoding="utf-8")
INSTANCES = "".join(
    f"deriving newtype instance {context}Runs.{cls} ({monad} a)\n"
    for context, cls in (("", "Runs"), ("Runs.Sample a => ", "Sample"))
    for monad in ("App", "Parser")
)
FORMS = {
    section: lines.split("\n")[:-1]
    for section, lines in re.findall(
        r"^\[(\w+)\]\n((?:.+\n)+)", (_HERE / "forms.txt").read_text("utf-8"), re.M
    )
}
_TYPES = {
    "int": "Int",
    "bool": "Bool",
    "list": "[Int]",
    "pair": "(Int, Int)",
    "reference": "IORef Int",
    "variable": "TVar Int",
}
_CONSTANTS = {
    "int": ["(0 :: Int)", "(2 :: Int)"],
    "bool": ["True", "False"],
    "list": ["([] :: [Int])", "[1 :: Int]"],
    "pair": ["(1 :: Int, 2 :: Int)"],
    "reference": ["(unsafePerformIO (newIORef (1 :: Int)))"],
    "variable": ["(unsafePerformIO (newTVarIO (1 :: Int)))"],
}
_NAMED = {
    "io": monads.IO,
    "stm": monads.STM,
    "st": monads.ST,
    "identity": monads.IDENTITY,
    "parser": monads.PARSER,
}


class _Callee(NamedTuple):
    name: str
    parameters: list
    monad: Monad


class _Writer:
    """A scope lists variables with their sorts. The sort of an action is its monad."""

    def __init__(self, seed):
        self._rng, self._callees, self._count = random.Random(seed), [], 0
        fixed = [monads.IO] * 5 + [monads.STM, monads.ST, monads.APP, monads.PARSER]
        self._monads = fixed + [monads.stack(self._rng) for _ in range(9)]

    def function(self, name):
        rng, context, tried = self._rng, "", [None]
        monad = rng.choice(self._monads)
        if rng.random() < 0.2:
            context, monad, tried = rng.choice(monads.OVERLOADED)
        sorts = rng.choices([*_TYPES, monad], [8, 2, 3, 1, 1, 0.5, 2], k=rng.randint(1, 4))
        scope = [(f"p{i}", sort) for i, sort in enumerate(sorts)]
        is_pure = not context and rng.random() < 0.1
        if is_pure:
            body = f"runIdentity {self._unwrapped(monads.IDENTITY, scope, 4)}"
        else:
            body = self._action(monad, scope, rng.randint(2, 4))
        type_ = " -> ".join(
            [
                *(_TYPES.get(sort) or f"{sort.name} Int" for sort in sorts),
                "Int" if is_pure else f"{monad.name} Int",
            ]
        )
        if not context and not is_pure:
            self._callees.append(_Callee(name, sorts, monad))
        signature = f"{name} :: {f'forall m. {context} => ' if context else ''}{type_}\n"
        definition = f"{signature}{name} {' '.join(variable for variable, _ in scope)} = {body}\n"
        return Subject(name, definition, tuple(one and re.sub(r"\bm\b", one, type_) for one in tried))

    def around(self, name, forms):
        """A small function in IO whose body has one of these forms."""
        body = self._fill(self._rng.choice(forms), monads.IO, [("p0", "int"), ("p1", "int")], 0)
        return Subject(name, f"{name} :: Int -> Int -> IO Int\n{name} p0 p1 = {body}\n")

    def _value(self, sort, scope, depth):
        rng, variables = self._rng, [name for name, own in scope if own == sort]
        if depth > 0 and sort in FORMS and rng.random() < 0.4:
            return self._fill(rng.choice(FORMS[sort]), None, scope, min(depth, 2) - 1)
        return rng.choice(variables if variables and rng.random() < 0.85 else _CONSTANTS[sort])

    def _action(self, monad, scope, depth):
        rng, chance = self._rng, self._rng.random()
        variables = [name for name, own in scope if own == monad]
        callees = [one for one in self._callees[-40:] if one.monad == monad]
        if variables and chance < 0.2:
            return rng.choice(variables)
        if callees and depth > 0 and chance > 0.92:
            name, sorts, _ = rng.choice(callees)
            given = [
                self._action(sort, scope, 0) if sort == monad else self._value(sort, scope, 1)
                for sort in sorts
            ]
            return f"({name} {' '.join(given)})"
        if depth > 1 and 0.84 < chance <= 0.92:
            return self._unwrapped(monad, scope, depth)
        own = [form for feature in sorted(monad.features - {"any"}) for form in FORMS[feature]]
        forms = own if own and rng.random() < 0.55 else FORMS["any"]
        if depth <= 0:
            forms = [one for one in forms if not re.search(r"action}|{next}", one)] or FORMS["any"][:2]
        return self._fill(rng.choice(forms), monad, scope, depth - 1)

    def _unwrapped(self, monad, scope, depth):
        """An action of a transformer over the monad, run in the monad."""
        layer = self._rng.choice(list(monads.LAYERS))
        around = self._fill(self._rng.choice(monads.LAYERS[layer][2:]), monad, scope, 0)
        return around.replace("#", self._action(monads.over(layer, monad), scope, depth - 1))

    def _fill(self, form, monad, scope, depth):
        def hole(found):
            nonlocal scope
            sort = found[1]
            if sort is None:
                binder, scope = self._bound(scope)
                return binder
            if sort == "binding":
                action = self._action(monad, scope, depth)
                binder, scope = self._bound(scope)
                return f"{binder} <- {action}"
            if sort in ("next", "step"):
                binder, inner = self._bound(scope)
                body = self._action(monad, inner, depth) if sort == "next" else self._value("int", inner, 1)
                return f"(\\{binder} -> {body})"
            if sort.endswith("action"):
                prefix = sort.removesuffix("action").rstrip("-")
                return self._action(
                    monad.inner if prefix == "inner" else _NAMED.get(prefix, monad), scope, depth
                )
            return self._value(sort, scope, depth + 1)

        outer, parts = scope, []
        # A variable is in scope up to the next `|`.
        for part in form.split(" | "):
            scope = outer
            parts.append(re.sub(r"\{([a-z-]+)\}|\$v", hole, part))
        return f"({' '.join(parts)})"

    def _bound(self, scope):
        self._count += 1
        return f"(v{self._count} :: Int)", [*scope, (f"v{self._count}", "int")]


def generate(seed, count):
    """Each function may call those before it."""
    writer = _Writer(seed)
    return [writer.function(f"f{number}") for number in range(count)]


def generate_around(word, count):
    """Functions that each use a function of IO."""
    writer, forms = _Writer(0), [form for form in FORMS["io"] if word in form]
    return [writer.around(f"f{number}", forms) for number in range(count)]


def module_of(subjects):
    return _PREAMBLE + "".join(f"\n{one.definition}" for one in subjects)
