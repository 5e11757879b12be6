"""Instances in which every method evaluates a random choice of its arguments.

They show up a library function that is defined through other methods than GHC's is.
"""

import random
import re

# Each takes the place of a type of Lazy.hs that has the same instances.
STANDS_FOR = {"Blind": ("Mixed",), "Hollow": ("Mixer",)}

_METHODS = """
Eq Mixed: (==) _ _ = ?; (/=) _ _ = ?
Ord Mixed: compare _ _ = if ? then GT else EQ; (<) _ _ = ?; (<=) _ _ = ?; (>) _ _ = ?; (>=) _ _ = ?
Ord Mixed: max _ _ = #; min _ _ = #
Show Mixed: show _ = "?"; showsPrec _ _ _ = "?"; showList _ _ = "?"
Semigroup Mixed: (<>) _ _ = #
Monoid Mixed: mempty = #; mconcat _ = #
Num Mixed: (+) _ _ = #; (-) _ _ = #; (*) _ _ = #; negate _ = #; abs _ = #; signum _ = #; fromInteger _ = #
Real Mixed: toRational _ = 1
Enum Mixed: succ _ = #; pred _ = #; toEnum _ = #; fromEnum _ = 1; enumFrom _ = []; enumFromThen _ _ = []
Enum Mixed: enumFromTo _ _ = []; enumFromThenTo _ _ _ = []
Integral Mixed: quot _ _ = #; rem _ _ = #; div _ _ = #; mod _ _ = #; quotRem _ _ = (#, #)
Integral Mixed: divMod _ _ = (#, #); toInteger _ = 1
Fractional Mixed: (/) _ _ = #; recip _ = #; fromRational _ = #
Functor Mixer: fmap _ _ = Mixer; (<$) _ _ = Mixer
Applicative Mixer: pure _ = Mixer; (<*>) _ _ = Mixer; (*>) _ _ = Mixer; (<*) _ _ = Mixer
Applicative Mixer: liftA2 _ _ _ = Mixer
Monad Mixer: (>>=) _ _ = Mixer; (>>) _ _ = Mixer
Foldable Mixer: foldr _ z _ = z; foldl _ z _ = z; foldl' _ z _ = z; foldr' _ z _ = z; foldMap _ _ = mempty
Foldable Mixer: fold _ = mempty; toList _ = []; null _ = True; length _ = 0; elem _ _ = False
Foldable Mixer: sum _ = 0; product _ = 1
Traversable Mixer: traverse _ _ = pure Mixer; sequenceA _ = pure Mixer; mapM _ _ = pure Mixer
Traversable Mixer: sequence _ = pure Mixer
"""


def instances(seed):
    rng = random.Random(seed)
    choices = {
        "_": ["_", "!_"],
        "= ?": ["= True", "= False"],
        "if ?": ["if True", "if False"],
        "#": ["Mixed 0"],
    }
    bodies = {}
    for line in _METHODS.strip().splitlines():
        head, _, methods = line.partition(": ")
        filled = re.sub(r"_|= \?|if \?|#", lambda blank: rng.choice(choices[blank[0]]), methods)
        bodies.setdefault(head, []).append(filled)
    declared = "".join(f"instance {head} where {{ {'; '.join(lines)} }}\n" for head, lines in bodies.items())
    return f"data Mixed = Mixed Int\ndata Mixer a = Mixer\n{declared}"
