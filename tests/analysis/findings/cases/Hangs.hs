-- Each `run` line never returns. Only the place where a hang starts is marked.
{-# LANGUAGE BangPatterns #-}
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

-- warns throughOthers: never-returns
-- run throughOthers: throughOthers 1
throughOthers :: Double -> [Double]
throughOthers start = next : throughOthers next
  where
    next = start - loss
    loss = (start + after) / 2
    after = next * next

data Match = Match Bool Int

-- warns guardedPattern: never-returns
-- run guardedPattern: guardedPattern n
guardedPattern :: Int -> [Int]
guardedPattern n = [score | k <- [1, n], let (Match exact score) | exact = Match True k]

data Window = Window {title :: !String, width :: Int} deriving (Show)

-- warns strictKnot: never-returns
-- run strictKnot: strictKnot n
strictKnot :: Int -> Window
strictKnot n = window where window = Window (show (width window)) n

lazyKnot :: Window
lazyKnot = Window "main" (length (title lazyKnot))

data Range = Range {low :: Int, high :: Int} deriving (Show)

widen :: Range -> Range
widen old = Range (low old) 9

-- warns ownField: never-returns
-- run ownField: ownField
ownField :: Range
ownField = widen ownField

-- warns oneBranch: never-returns
-- run oneBranch: oneBranch 1
oneBranch :: Int -> Int
oneBranch size = let capped = if size > 0 then min capped 10 else 0 in capped

instances :: Int -> Int
instances n = let total = if n > 0 then instances (n - 1) + total' else 0; total' = 1 in total

-- warns sameArguments: never-returns
-- run sameArguments: sameArguments [1, 2]
sameArguments :: [Int] -> Int
sameArguments [] = 0
sameArguments (x : xs)
  | even x = 1 + sameArguments (x : xs)
  | otherwise = sameArguments xs

-- warns sameLocal: never-returns
-- run sameLocal: sameLocal 3
sameLocal :: Int -> Int
sameLocal = go 0 where go !seen k = if k == 0 then seen else go seen k

lazilySame :: Int -> [Int]
lazilySame n = if n > 0 then n : lazilySame n else []

retry :: Int -> IO Int
retry n = if n > 0 then getLine >> retry n else pure n

swapped :: Int -> Int -> Int
swapped a b = if a > b then swapped b a else a

-- warns first4: never-returns
-- warns second4: never-returns
-- warns third4: never-returns
-- warns fourth4: never-returns
-- run first4: first4
first4, second4, third4, fourth4 :: Int
first4 = second4 + 1
second4 = third4 * 2
third4 = abs fourth4
fourth4 = first4 - 1

-- warns spin: never-returns
-- run spin: spin 1
spin :: Int -> IO ()
spin n = spin (n + 1)

newtype Money = Money Int deriving (Show)

-- warns <>: never-returns
-- run <>: Money 1 <> Money 2
instance Semigroup Money where
  (<>) = mappend

instance Monoid Money where
  mempty = Money 0
