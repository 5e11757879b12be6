"""The harness itself, on claims whose truth is known."""

from tests.ghc.claims import Claim, verdicts

SOURCE = """
import qualified Data.Map as Map

data Point = Point Int Int
newtype Stack = Stack [Int]

hang, stuck :: Int -> Int
hang x = length (repeat x)
stuck x = stuck (x + 1)

plus a b = a + b
alone x = x :: Int
across (Point x _) = x
height (Stack xs) = length xs
total xs = sum (xs :: [Int])
third xs = length (take 3 xs)
call f x = f x :: Int
rare n x = if n == (2 :: Int) then 0 else x :: Int
later x = case x of { True -> \\y -> y; False -> \\_ -> 0 :: Int }
stored k v = Map.insert (k :: Int) v

main = pure ()
"""


def proved(function, arity, position, part="Whnf"):
    return Claim(function, arity, position, part, conditional=False)


EXPECTED = {
    proved("hang", 1, 0): "untried",
    proved("stuck", 1, 0): "vacuous",
    proved("plus", 2, 0): "refuted",
    proved("plus", 2, 0)._replace(conditional=True): "held",
    proved("across", 1, 0, "Field 0"): "held",
    proved("across", 1, 0, "Field 1"): "refuted",
    proved("across", 1, 0, "Field 2"): "ill-typed",
    proved("across", 1, 0, "Spine"): "ill-typed",
    proved("alone", 2, 0): "ill-typed",
    proved("height", 1, 0, "Spine"): "held",
    proved("height", 1, 0, "Elements"): "refuted",
    proved("total", 1, 0, "Elements"): "held",
    proved("third", 1, 0, "Spine"): "refuted",
    proved("call", 2, 0): "held",
    proved("call", 2, 1): "refuted",
    proved("rare", 2, 1): "refuted",
    proved("later", 1, 0): "held",
    proved("stored", 3, 1): "refuted",
    proved("stored", 3, 2): "held",
}


def test_true_claims_hold_and_false_ones_are_refuted(ghc):
    found = verdicts(ghc, SOURCE, list(EXPECTED))
    assert {claim: verdict for claim, (verdict, _) in found.items()} == EXPECTED
