-- Functions that move elements about, and lists that never end.
module Orders where

import Control.Monad (forever, replicateM)
import Data.List

kept _ _ = LT
turned _ _ = GT
add :: [Int] -> Int
add = foldr (+) 0

sortedTail a = add (map fst (tail (sortBy kept [(a, 1), (1, undefined :: Int)])))
sortedTails a = add (map length (tail (sortBy kept [[a :: Int], 1 : undefined] ++ []))) `const` a
sortedHead a b = head (sortBy kept [a, b :: Int])
sortedHeadOfTurned a b = head (sortBy turned [a, b :: Int])
sortedRest a = add (tail (sortBy kept [a, 1]))
sortedRestOfThree a b = fst (head (tail (sortBy kept [(a, 1), (1, b :: Int)]))) :: Int
sortedOther a b = add (map fst (tail (sortBy kept [(a, 1), (1, b :: Int)])))
sortedLast a = last (sortBy kept [a, 1 :: Int])
nubbed a = add (nubBy (\_ _ -> True) [1, a])
permuted a = head (permutations [a, 1 :: Int] !! 1)
accumulated a = fst (mapAccumR (\_ x -> (x, ())) 0 [1, a :: Int])
second a = [a, 1, a :: Int] !! 1
third a = [a, a, 1 :: Int] !! 2
lastOf a = last [a, a, a, 1 :: Int]
initOf a = add (init [1, 1, 1, a])
dropped a = add (drop 3 [a, a, a, 1])
zipped xs = length (zip [1 :: Int ..] (xs :: [Int]))
zippedShort xs = length (zip "a" (xs :: [Int]))
cycled xs = add (take 1 (cycle xs))
endless a = length (takeWhile (< 3) [a :: Integer ..])
searched a = or (True : repeat a)
looping m = forever (m :: Maybe ())
none m = replicateM 0 (m :: Maybe ())
fibs a = let xs = 1 : a : zipWith (+) xs (tail xs) in head xs :: Int
