"""The types, constructors, instances and functions that generated programs may use."""

import re
from pathlib import Path
from typing import NamedTuple

from tests.ghc.compiler import HASKELL
from tests.ghc.haskell_types import BOOL, INT, arrows, parse

# The one type variable that a generated signature may bind.
RIGID = ("v",)
HOLE = re.compile(r"#(\d)")


class Form(NamedTuple):
    weight: float
    # A name, or text in which `#n` stands for the nth argument.
    text: str
    # Pairs of a class and a type variable.
    constraints: list
    type: tuple

    @property
    def holes(self):
        return len(set(HOLE.findall(self.text)))


def form(line):
    weight, _, rest = line.partition(" ")
    text, _, scheme = rest.rpartition(" :: ")
    context, _, type_ = scheme.rpartition(" => ")
    constraints = [tuple(item.split()) for item in context.strip("()").split(", ") if item]
    return Form(float(weight), text, constraints, parse(type_))


_CONSTRUCTORS = """
True :: Bool; False :: Bool; [] :: [a]; #0 : #1 :: a -> [a] -> [a]; [#0] :: a -> [a]
(#0, #1) :: a -> b -> (a, b); (#0, #1, #2) :: a -> b -> c -> (a, b, c)
Nothing :: Maybe a; Just :: a -> Maybe a; Left :: a -> Either a b; Right :: b -> Either a b
Age :: Int -> Age; Wrap :: a -> Wrap a; Step :: (Int -> (a, Int)) -> Step a; Box :: a -> Box a
Pin :: a -> b -> Pin a b; Row :: Int -> [Int] -> Bool -> Row; Unit :: Unit
Dot :: Shape; Line :: Int -> Int -> Shape; Path :: [Int] -> Shape
Leaf :: Tree a; Node :: Tree a -> a -> Tree a -> Tree a; Z :: Nat; S :: Nat -> Nat
Red :: Colour; Blue :: Colour; Hollow :: Hollow a; Cell :: a -> Cell a
Blind :: Int -> Blind; Lefty :: Int -> Lefty; Righty :: Int -> Righty
"""
CONSTRUCTORS = [form(f"2 {c}") for line in _CONSTRUCTORS.strip().splitlines() for c in line.split("; ")]
# The pattern synonyms of Extended.hs. Each but the last matches every defined value.
_SYNONYMS = """
Swapped :: b -> a -> (a, b); Loose :: a -> b -> (a, b); Point {down = #0, across = #1} :: b -> a -> Pin a b
Any :: a -> a; Forced :: a -> a; Next :: Int -> Int; #0 :> #1 :: a -> [a] -> [a]
"""
SYNONYMS = [form(f"2 {c}") for line in _SYNONYMS.strip().splitlines() for c in line.split("; ")]


def _forms_in(path):
    return [form(line) for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("--")]


FORMS = _forms_in(HASKELL / "forms.txt") + [one for one in CONSTRUCTORS if arrows(one.type)[0]]
EXTENDED_FORMS = FORMS + _forms_in(Path(__file__).with_name("extended.txt"))

_DERIVED = {"Int", "Bool", "[]", ",", "Maybe", "Either", "Age", "Wrap", "Box", "Pin", "Row", "Shape", "Tree"}
_DERIVED |= {"Unit", "Colour", "Nat", "Blind", "Lefty"}
_INSTANCES = {
    "Eq": _DERIVED | {"Righty"},
    "Ord": _DERIVED | {"Righty"},
    "Show": _DERIVED,
    "Sized": {"Int", "Bool", "Blind", "[]", ","},
    "Num": {"Int", "Nat", "Blind", "Lefty", "Righty"},
    "Enum": {"Int", "Bool", "Unit", "Colour", "Blind"},
    "Monoid": {"Blind", "Lefty", "Righty", "Maybe", ",", "[]"},
    "Foldable": {"[]", "Maybe", "Hollow", "Cell"},
    "Traversable": {"[]", "Maybe", "Hollow", "Cell"},
    "Monad": {"[]", "Maybe", "Hollow", "Cell", "Step", "Either"},
}
CONTAINERS = [("[]",)] * 6 + [("Maybe",), ("Maybe",), ("Hollow",), ("Cell",), ("Step",), ("Either", INT)]


def has_instance(class_, type_, given):
    """`given` holds the classes that the enclosing signature demands of its type variable."""
    if type_ == RIGID:
        return class_ in given
    if type_[0] not in _INSTANCES[class_] or (class_ == "Sized" and len(type_) > 3):
        return False
    if class_ in ("Foldable", "Traversable", "Monad") or (class_, type_[0]) == ("Monoid", "[]"):
        return True
    return all(has_instance(class_, argument, given) for argument in type_[1:])


_FLAT = (
    [INT] * 14 + [BOOL] * 4 + [(name,) for name in ["Age", "Row", "Row", "Shape", "Unit", "Colour", "Nat"]]
)
_FLAT += [("Blind",), ("Lefty",), ("Righty",)]
_COMPOUND = [("[]", 1)] * 14 + [(",", 2)] * 5 + [("->", 2)] * 4 + [("Maybe", 1), ("Pin", 2)] * 2
_COMPOUND += [
    (",", 3),
    ("Either", 2),
    *((name, 1) for name in ["Wrap", "Wrap", "Box", "Tree", "Step", "Cell"]),
]


def random_type(rng, extra=(), depth=2):
    if depth == 0 or rng.random() < (0.4 if depth == 2 else 0.72):
        return rng.choice(_FLAT + list(extra) * 14)
    name, count = rng.choice(_COMPOUND)
    return (name, *(random_type(rng, extra, depth - 1) for _ in range(count)))
