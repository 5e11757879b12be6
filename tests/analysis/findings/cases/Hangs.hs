-- Each `run` line never returns. Only the place where a hang starts is marked.
module Hangs where

import Data.Function (fix)
import Data.List (foldl', sort, unfoldr)
import qualified Data.Set as Set

from :: Integer -> [Integer]
from n = n : from (n + 1)

ones :: [Int]
ones = 1 : ones

evens, odds :: [Integer]
evens = 0 : map (+ 1) odds
odds = map (+ 1) evens

squares :: [Integer]
squares = [x * x | x <- [1 ..]]

primes :: [Integer]
primes = sieve [2 ..] where sieve (p : xs) = p : sieve [x | x <- xs, x `mod` p /= 0]

size :: [a] -> Int
size [] = 0
size (_ : xs) = 1 + size xs

-- warns howMany: never-returns
-- run howMany: howMany 1
howMany :: Integer -> Int
howMany n = length (from n)

spreads :: Int
spreads = howMany 1 + 1

-- warns longerThan: never-returns
-- run longerThan: longerThan n
longerThan :: Int -> Bool
longerThan n = length (repeat 'x') > n

-- warns lastSmall: never-returns
-- run lastSmall: lastSmall 9
lastSmall :: Integer -> Integer
lastSmall limit = last (filter (< limit) (iterate (* 2) 1))

-- warns range: never-returns
-- run range: range 9
range :: Integer -> Integer
range n = sum [x | x <- [1 ..], x < n]

-- warns stepped: never-returns
-- run stepped: stepped
stepped :: Double
stepped = maximum [0, 0.5 ..]

-- warns cycled: never-returns
-- run cycled: cycled "ab"
cycled :: String -> String
cycled = reverse . cycle

-- warns selfReferential: never-returns
-- run selfReferential: selfReferential
selfReferential :: Int
selfReferential = foldl' (+) 0 ones

-- warns mutual: never-returns
-- run mutual: mutual
mutual :: Int
mutual = size evens

-- warns localList: never-returns
-- run localList: localList 1
localList :: Integer -> [Integer]
localList n = take 3 (sort fibs) where fibs = n : n : zipWith (+) fibs (tail fibs)

-- warns localStream: never-returns
-- run localStream: localStream 1
localStream :: Int -> Int
localStream n = let up k = k : up (k + 1); xs = up n in if n > 0 then length xs else 0

-- warns viaAnother: never-returns
-- run viaAnother: viaAnother
viaAnother :: Set.Set Integer
viaAnother = Set.fromList (map (+ 1) squares)

-- warns countPrimes: never-returns
-- run countPrimes: countPrimes 9
countPrimes :: Integer -> Int
countPrimes n = length $ filter (< n) primes

-- warns unfolded: never-returns
-- run unfolded: unfolded
unfolded :: Int
unfolded = length (unfoldr (\k -> Just (k, k + 1)) (0 :: Int))

-- warns appended: never-returns
-- run appended: appended "a"
appended :: String -> Char
appended s = last (s ++ repeat ' ')

-- warns printed: never-returns
-- run printed: printed
printed :: IO ()
printed = do
  let naturals = [0 ..]
  print (length naturals)

-- warns shadowed: never-returns
-- run shadowed: shadowed n
shadowed :: Int -> Int
shadowed x = let x = x + 1 in x

-- warns rebound: never-returns
-- run rebound: rebound n
rebound :: Int -> Int
rebound seed = value where (value, seed) = if seed > 0 then (1, 2) else (3, 4 :: Int)

-- warns ownValue: never-returns
-- run ownValue: ownValue
ownValue :: Int
ownValue = ownValue * 2

-- warns factorial: never-returns
-- run factorial: factorial 3
factorial :: Integer -> Integer
factorial n = n * factorial (n - 1)

-- warns localLoop: never-returns
-- run localLoop: localLoop n
localLoop :: Int -> Int
localLoop n = go n where go k = if even k then go (k + 1) else go (k - 1)

-- warns ping: never-returns
-- warns pong: never-returns
-- run ping: ping n
ping, pong :: Int -> Bool
ping n = pong n
pong n = not (ping n)

-- warns fixed: never-returns
-- run fixed: fixed
fixed :: Int
fixed = fix (+ 1)

-- warns takenApart: never-returns
-- run takenApart: takenApart 1
takenApart :: Int -> Int
takenApart n = case iterate (+ 1) n of _ : rest -> sum rest

data Unit = Unit

-- warns show: never-returns
-- run show: Unit
instance Show Unit where
  show unit = show unit

-- warns noWayOut: never-returns
-- run noWayOut: noWayOut 0
noWayOut :: Integer -> Integer
noWayOut n = noWayOut (n + 1)
