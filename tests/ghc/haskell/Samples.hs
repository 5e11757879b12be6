-- Seeded values of any type, built from a table that describes the types.
module Samples (Key, Shape (..), Builder (..), Shapes, Sample (..), Part (..), apply, split, defined, damaged) where

import Data.Bits (shiftR, xor)
import qualified Data.Map as Map
import GHC.Exts (Any)
import Unsafe.Coerce (unsafeCoerce)

type Key = String
type Seed = Word
type Shapes = Map.Map Key Shape

data Shape = Atoms [Sample] | List Key | Function Key Key | Data [Builder] | Opaque

-- A constructor, or a function that makes an abstract type, with the types of its arguments.
data Builder = Builder Sample [Key]

data Sample = Sample {text :: String, value :: Any}

data Part = Whnf | Spine | Elements | Field Int deriving (Read)

split :: Seed -> [Seed]
split seed = [mix (seed * 31 + step * 0x9e3779b97f4a7c15) | step <- [1 ..]]
  where
    mix = stir 31 1 . stir 27 0x94d049bb133111eb . stir 30 0xbf58476d1ce4e5b9
    stir bits factor z = (z `xor` shiftR z bits) * factor

pick :: Seed -> [a] -> a
pick seed choices = choices !! fromIntegral (seed `mod` fromIntegral (length choices))

hole :: Sample
hole = Sample "undefined" (errorWithoutStackTrace "hole")

apply :: Sample -> Sample -> Sample
apply f x = Sample (text f ++ " (" ++ text x ++ ")") (unsafeCoerce (value f) (value x))

nil :: Sample
nil = Sample "[]" (unsafeCoerce [])

cons :: Sample -> Sample -> Sample
cons x xs = Sample ("(" ++ text x ++ ") : " ++ text xs) (unsafeCoerce (value x : unsafeCoerce (value xs)))

-- A fully defined value. A call that returns on less than that also returns on that.
defined :: Shapes -> Key -> Seed -> Sample
defined shapes = grow (3 :: Int) []
  where
    grow fuel bound key seed = case [x | (k, x) <- bound, k == key] of
      variables@(_ : _) | pick reuse [True, False] -> pick choice variables
      _ -> case shapes Map.! key of
        Atoms atoms -> pick choice atoms
        Opaque -> hole
        List element -> foldr cons nil (take size (map (smaller element) seeds))
        Data builders ->
          let Builder make fields = pick choice (if fuel > 0 then builders else simplest builders)
           in foldl apply make (zipWith smaller fields seeds)
        Function from to ->
          let name = "x" ++ show (length bound)
              body x = grow fuel ((from, Sample name x) : bound) to choice
           in Sample ("\\" ++ name ++ " -> " ++ text (body (value hole))) (unsafeCoerce (value . body))
      where
        reuse : choice : seeds = split seed
        smaller = grow (fuel - 1) bound
        size = if fuel > 0 then pick choice [0, 0, 1, 1, 2, 3, 4] else 0
    simplest builders = [b | b <- builders, width b == minimum (map width builders)]
    width (Builder _ fields) = length fields

-- A value that is defined except for the given part, if the type has such a part.
-- Infinite lists are left out: a call that returns on one returns on a partial list too.
damaged :: Shapes -> Part -> Key -> Maybe (Seed -> Sample)
damaged shapes part key = case (part, shapes Map.! key) of
  (Whnf, _) -> Just (const hole)
  (Spine, List element) -> Just (prefix element hole)
  (Elements, List element) -> Just $ \seed ->
    let before : after : _ = split seed in prefix element (cons hole (prefix element nil after)) before
  (Field index, Data [Builder make fields]) | index < length fields -> Just $ \seed ->
    foldl apply make [if i == index then hole else defined shapes k s | (i, k, s) <- zip3 [0 ..] fields (split seed)]
  _ -> Nothing
  where
    prefix element end seed =
      let size : seeds = split seed
       in foldr cons end (take (pick size [0, 0, 1, 1, 2, 3, 5]) (map (defined shapes element) seeds))
