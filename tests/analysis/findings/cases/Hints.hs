-- Each loop is proved strict, so it leaks only when it is not optimised.
module Hints where

import qualified Data.Map.Strict as Map

-- hints provedStrict: lazy-accumulator
-- run provedStrict: provedStrict 0 [1 .. n]
provedStrict :: Int -> [Int] -> Int
provedStrict acc [] = acc
provedStrict acc (x : xs) = provedStrict (acc + x) xs

-- hints mean: lazy-accumulator
-- run mean: mean (map fromIntegral [1 .. n])
mean :: [Double] -> Double
mean = go 0 0 where go s c xs = case xs of [] -> s / c
                                           y : ys -> go (s + y) (c + 1) ys

-- hints pointFree: lazy-accumulator
-- run pointFree: pointFree [1 .. n]
pointFree :: [Int] -> Int
pointFree = foldl (+) 0 . map (* 2)

-- hints greatest: lazy-accumulator
-- run greatest: greatest [1 .. n]
greatest :: [Int] -> Int
greatest xs = max `foldl1` xs

-- hints counts: lazy-accumulator
-- run counts: counts [1 .. n]
counts :: [Int] -> Map.Map Int Int
counts xs = foldl (\m x -> Map.insertWith (+) (x `mod` 3) 1 m) Map.empty xs

-- hints overAMap: lazy-accumulator
overAMap :: Map.Map Int Int -> Int
overAMap m = Map.foldl (+) 0 m

-- hints strictFields: lazy-accumulator
-- run strictFields: strictFields (0, 0) [1 .. n]
strictFields :: (Int, Int) -> [Int] -> Int
strictFields (s, c) [] = s + c
strictFields (s, c) (x : xs) = strictFields (s + x, c + 1) xs

-- The loop is not strict in `i`, but it hands `i` to a parameter in which it is.
-- hints weighted: lazy-accumulator
-- run weighted: weighted 0 0 [1 .. n]
weighted :: Int -> Int -> [Int] -> Int
weighted _ acc [] = acc
weighted i acc (x : xs) = weighted (i + 1) (acc + i * x) xs
