-- | The tour starts here. Open these files in an editor, or run `strictlens check examples`.
--
-- A mark says how much of an argument every call that returns has evaluated.
-- An editor leaves out the marks that the source shows already, as on a pattern.
module Basics where

-- The test is always evaluated. Each of the others may be passed over.
choose :: Bool -> a -> a -> a
choose test yes no = if test then yes else no

-- `acc` is only passed on, until the last call returns it: that is enough.
-- The optimiser sees this too. A hint says that GHCi does not, and `check --fix` adds the bang.
factorial :: Int -> Integer
factorial n = go 1 n
  where
    go acc k
      | k <= 1 = acc
      | otherwise = go (acc * toInteger k) (k - 1)

-- A list has three depths: its first cell, its whole spine, and every element too.
isEmpty :: [a] -> Bool
isEmpty items = case items of
  [] -> True
  _ -> False

count :: [a] -> Int
count items = foldr (\_ rest -> rest + 1) 0 items

total :: [Int] -> Int
total items = foldr (+) 0 items

-- Tuples and records are followed field by field.
data Parcel = Parcel {label :: String, weight :: Double, fragile :: Bool}

postage :: Parcel -> Double
postage parcel
  | fragile parcel = 4 + 2 * weight parcel
  | otherwise = 1 + weight parcel

steeper :: (Double, Double) -> (Double, Double) -> Bool
steeper (_, slope) other = slope > snd other

-- A lazy pattern evaluates nothing until one of its variables is used.
flipPair :: (a, b) -> (b, a)
flipPair ~(left, right) = (right, left)
