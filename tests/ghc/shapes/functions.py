"""Seeded functions `f t a b` over the generated types. Most visit nearly all of `t`."""

from itertools import count
from typing import NamedTuple

from tests.ghc.shapes.data_types import INT

SUM, ITEMS, COPY = "sum", "items", "copy"
_JOINS = {
    SUM: ["({} + {})"] * 8 + ["max {} {}", "seq {} {}", "const {} {}", "(if {} > 1 then 1 else {})"],
    ITEMS: ["({} ++ {})"] * 8 + ["(reverse {} ++ {})", "(take 1 {} ++ {})", "zipWith (+) {} {}"],
}
_CONSUMERS = {
    (SUM, "list"): ["sum (map {f} {x})"] * 3
    + ["foldr ((+) . {f}) 0 {x}", "sum [{f} y | y <- {x}]", "length {x}", "sum (map {f} (take 1 {x}))"],
    (SUM, "maybe"): ["maybe 0 {f} {x}"] * 3 + ["sum (fmap {f} {x})", "length {x}"],
    (SUM, "pair"): ["(fst {x} + {f} (snd {x}))", "{f} (snd {x})", "(case {x} of (k, v) -> k + {f} v)"],
    (ITEMS, "list"): ["concatMap {f} {x}"] * 3 + ["concatMap {f} (drop 1 {x})"],
    (ITEMS, "maybe"): ["maybe [] {f} {x}"],
    (ITEMS, "pair"): ["(fst {x} : {f} (snd {x}))", "{f} (snd {x})"],
    (COPY, "list"): ["map {f} {x}"] * 3 + ["reverse (map {f} {x})", "take 1 {x}", "{x}"],
    (COPY, "maybe"): ["fmap {f} {x}", "{x}", "Nothing"],
    (COPY, "pair"): ["fmap {f} {x}", "{x}", "(0, {f} (snd {x}))"],
}
# Ways to mention an Int: the first ones never evaluate it.
_MENTIONS = ["const 0 {}", "(let dead = {} + 1 in 0)", "(case {} of _ -> 0)", "((\\_ -> 0) {})"] + [
    "{}",
    "seq {} 0",
    "(let !live = {} in 0)",
    "(case {} of !_ -> 0)",
    "((\\(!_) -> 0) {})",
    "(case Box {} of Box _ -> 0)",
    "(let go n = if n > 1 then {} else 0 in go 2)",
]


class Function(NamedTuple):
    name: str
    type: str
    kind: str
    text: str


class Writer:
    def __init__(self, rng, types):
        self.rng, self.types, self.functions = rng, types, []
        self._numbers = count()
        # For each kind and type, the functions that may be called, the newest last.
        self._callable = {}

    def write_group(self):
        group, kind = self.rng.choice(self.types.groups), self.rng.choice([SUM, SUM, SUM, ITEMS, COPY])
        if self.rng.random() < 0.3 and self._composed(self.rng.choice(group)):
            return
        names = {type: f"f{next(self._numbers)}" for type in group}
        for type, name in names.items():
            self._callable.setdefault((kind, type), []).append(name)
        for type, name in names.items():
            self._add(name, type, kind, self._clauses(name, type, kind))

    def _add(self, name, type, kind, clauses):
        result = {SUM: INT, ITEMS: "[Int]", COPY: type}[kind]
        text = "\n".join([f"{name} :: {type} -> Int -> Int -> {result}", *clauses])
        self.functions.append(Function(name, type, kind, text))

    def _composed(self, type):
        def call(kind, argument):
            return self._call(self.rng.choice(self._callable[kind, type]), argument)

        known = {kind for kind, its in self._callable if its == type}
        argument = call(COPY, "t") if COPY in known and self.rng.random() < 0.7 else "t"
        options = [call(SUM, argument)] if SUM in known else []
        if ITEMS in known:
            options.append(f"{self.rng.choice(['sum', 'length'])} {call(ITEMS, argument)}")
        if options:
            name = f"f{next(self._numbers)}"
            self._add(name, type, SUM, [f"{name} t a b = {self.rng.choice(options)}"])
        return bool(options)

    def _clauses(self, name, type, kind):
        rng, alternatives = self.rng, []
        for constructor in self.types.constructors[type]:
            variables = [f"x{i}" for i in range(len(constructor.fields))]
            pattern = (
                f"({' '.join([constructor.name, *('!' * (rng.random() < 0.05) + one for one in variables)])})"
            )
            parts = [self._visit(kind, *each) for each in zip(constructor.fields, variables, strict=True)]
            if kind == COPY:
                body = " ".join([constructor.name, *parts])
            else:
                parts += [self._visit(kind, INT, self._mention()) for _ in range(rng.choice([0, 0, 1]))]
                body = self._joined(kind, [one for one in parts if rng.random() < 0.94])
            alternatives.append((pattern, "| a > 0 " if rng.random() < 0.04 else "", body))
        if rng.random() < 0.15:
            alternatives.pop(rng.randrange(len(alternatives)))
        fallback = {SUM: "0", ITEMS: "[]", COPY: "t"}[kind] if rng.random() < 0.8 else 'error "no"'
        alternatives.append(("_", "", fallback))
        if rng.random() < 0.3:
            branches = "; ".join(f"{pattern} {guard}-> {body}" for pattern, guard, body in alternatives)
            return [f"{name} t a b = case t of {{ {branches} }}"]
        return [f"{name} t@{pattern} a b {guard}= {body}" for pattern, guard, body in alternatives]

    def _joined(self, kind, parts):
        self.rng.shuffle(parts)
        joined = parts.pop() if parts else {SUM: "1", ITEMS: "[]"}[kind]
        for part in parts:
            joined = f"({self.rng.choice(_JOINS[kind]).format(part, joined)})"
        return joined

    def _mention(self):
        return f"({self.rng.choice(_MENTIONS).format(self.rng.choice('ab'))})"

    def _call(self, name, argument):
        others = [self.rng.choice([own] * 5 + [f"({own} + 1)", "a", "b", "0"]) for own in "ab"]
        return f"({name} {argument} {' '.join(others)})"

    def _visit(self, kind, field, value):
        """An expression of the kind's type, from a value of the field's."""
        if not isinstance(field, str):
            inner = (
                f"(\\{(variable := f'y{next(self._numbers)}')} -> {self._visit(kind, field[1], variable)})"
            )
            return f"({self.rng.choice(_CONSUMERS[kind, field[0]]).format(f=inner, x=value)})"
        if field == INT:
            number = self.rng.choice([value] * 12 + [f"({value} + {self._mention()})", "1"])
            return f"[{number}]" if kind == ITEMS else number
        if known := self._callable.get((kind, field)):
            return self._call(known[-1] if self.rng.random() < 0.85 else self.rng.choice(known), value)
        return {SUM: f"(seq {value} 1)", ITEMS: f"[seq {value} 1]", COPY: value}[kind]
