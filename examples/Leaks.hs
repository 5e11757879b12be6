-- | Space leaks and hangs, beside look-alikes that are fine.
module Leaks where

import Control.Monad (forM_)
import Data.IORef (IORef, modifyIORef)
import Data.List (foldl')

-- foldl' evaluates the pair at each step but not its fields, so both grow into chains of thunks.
mean :: [Double] -> Double
mean samples = total / fromIntegral size
  where
    (total, size) = foldl' step (0, 0 :: Int) samples
    step (soFar, seen) sample = (soFar + sample, seen + 1)

-- `foldl` evaluates nothing on the way. `check --diff` shows the change to foldl'.
checksum :: [Int] -> Int
checksum bytes = foldl (\code byte -> (31 * code + byte) `mod` 65521) 7 bytes

-- One branch returns without `position`, so the additions wait in memory for the end of the search.
indexOf :: Char -> String -> Maybe Int
indexOf wanted text = go 0 text
  where
    go position rest = case rest of
      [] -> Nothing
      c : more
        | c == wanted -> Just position
        | otherwise -> go (position + 1) more

-- The reference holds a chain of additions until someone reads the sum.
countInto :: IORef Int -> [String] -> IO ()
countInto total texts = forM_ texts $ \text -> modifyIORef total (+ length text)

-- Each step needs the pair that the rest of the fold gives, so the stack is as deep as the list is long.
totals :: [(Int, Int)] -> (Int, Int)
totals = foldr (\(won, lost) (wins, losses) -> (won + wins, lost + losses)) (0, 0)

-- `sum` makes the whole list, and `length` keeps it alive meanwhile.
main :: IO ()
main = do
  limit <- readLn
  let numbers = [1 .. limit :: Int]
  print (sum numbers `div` length numbers)

-- This accumulator is built by a constructor: there is nothing to evaluate, and no warning.
backwards :: [a] -> [a]
backwards items = go [] items
  where
    go done [] = done
    go done (item : rest) = go (item : done) rest

-- `length` needs the whole spine of a list that has no end.
hasManySquares :: Bool
hasManySquares = length [n * n | n <- [1 :: Integer ..]] > 100

-- Taking a part of it is fine.
firstSquares :: [Integer]
firstSquares = take 100 [n * n | n <- [1 ..]]

-- `let` is recursive: the new `price` is defined by itself, not by the parameter.
withTax :: Double -> Double
withTax price = let price = price * 1.2 in price
