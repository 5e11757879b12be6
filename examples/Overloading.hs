-- | Higher-order and overloaded functions are analysed afresh at each use.
module Overloading where

import Basics (total)
import Data.List (foldl')

-- Whether `x` is evaluated depends on `f`, so nothing is claimed for it here.
twice :: (a -> a) -> a -> a
twice f x = f (f x)

-- At this use, `f` is known.
addTwo :: Int -> Int
addTwo n = twice (+ 1) n

-- With no parameter to mark, the hint goes on the signature. `total` comes from another module.
sumOfSquares :: [Int] -> Int
sumOfSquares = total . map (\n -> n * n)

-- Try `strictlens explain examples/Overloading.hs flatten`.
flatten :: [[a]] -> [a]
flatten rows = foldr (++) [] rows

-- `?` is a conditional claim: true at Int, but an instance is free to be lazier.
plus :: Num a => a -> a -> a
plus x y = x + y

-- The spine is proved at any type. The elements are evaluated only if `+` is strict.
sumFrom :: Num a => a -> [a] -> a
sumFrom start items = foldl' (+) start items

data Natural = Zero | Next Natural

instance Num Natural where
  Zero + n = n
  Next m + n = Next (m + n)
  Zero * _ = Zero
  Next m * n = n + m * n
  Next m - Next n = m - n
  m - _ = m
  abs n = n
  signum Zero = Zero
  signum _ = Next Zero
  fromInteger n = if n <= 0 then Zero else Next (fromInteger (n - 1))

-- A caller at a known type gets the real instance: both arguments here, only the first below.
plusInt :: Int -> Int -> Int
plusInt x y = plus x y

plusNatural :: Natural -> Natural -> Natural
plusNatural x y = plus x y
