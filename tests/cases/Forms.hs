{-# LANGUAGE BangPatterns, LambdaCase, MultiWayIf, NamedFieldPuns, NumericUnderscores #-}
{-# LANGUAGE ImportQualifiedPost, RecordWildCards, TupleSections, ViewPatterns #-}
-- Each form of expression and pattern.
module Forms where

import Data.List qualified as List
import Prelude hiding (sum)

data Point = Point {across :: Int, down :: Int}

-- expect selected: whnf.1
selected :: Point -> Int
selected = down

-- expect updated: whnf -
updated :: Point -> Int -> Point
updated point n = point {across = n}

-- expect punned: whnf.0
punned :: Point -> Int
punned Point {across} = across

-- expect wild: whnf.0.1
wild :: Point -> Int
wild Point {..} = across + down

-- expect rebuilt: whnf -
rebuilt :: Int -> Int -> Int
rebuilt across down = case Point {..} of Point a _ -> a

-- expect byCase: whnf
byCase :: Maybe Int -> Int
byCase = \case
  Nothing -> 1_000
  Just _ -> 0

-- expect ways: whnf - whnf
ways :: Int -> Int -> Int -> Int
ways a b c = if | a > 0 -> c | b > 0 -> c + 1 | otherwise -> c

-- expect sectioned: - whnf
sectioned :: Int -> Int -> Int
sectioned a b = snd ((a,) b)

-- expect viewed: spine
viewed :: [Int] -> Bool
viewed (length -> 0) = True
viewed _ = False

-- expect guarded: whnf -
guarded :: Maybe Int -> Int -> Int
guarded found fallback
  | Just n <- found, let m = n + 1, m > 0 = m
  | otherwise = fallback

-- expect comprehended: elements
comprehended :: [Int] -> Int
comprehended xs = length [x | x <- xs, even x]

-- expect ranged: whnf whnf
ranged :: Int -> Int -> [Int]
ranged from to = [from .. to]

-- expect bangedLet: whnf
bangedLet :: Int -> Int
bangedLet x = let !y = x + 1 in 0

-- expect literal: whnf -
literal :: String -> String -> Bool
literal "yes" _ = True
literal _ "no" = True
literal _ _ = False

-- expect qualifiedSum: elements
qualifiedSum :: [Int] -> Int
qualifiedSum = List.sum

-- A name of the user's takes the place of the Prelude's.
-- expect sum: -
sum :: [Int] -> Int
sum _ = 0

-- expect hidden: -
hidden :: [Int] -> Int
hidden xs = sum xs

infixr 5 <+

(<+) :: Int -> Int -> Int
a <+ _ = a

-- expect bracketed: whnf whnf -
bracketed :: Int -> Int -> Int -> Int
bracketed a b c = a + b <+ c

-- expect selectors: elements
selectors :: [Int] -> Int
selectors xs = if null xs then 0 else head xs + selectors (tail xs)

-- expect continued: elements -
continued :: [Int] -> (Int -> Int) -> Int
continued xs _ = go xs id
  where
    go [] k = k 0
    go (y : ys) k = go ys (\n -> k (n + y))

-- expect isEven: whnf
-- expect isOdd: whnf
isEven, isOdd :: Int -> Bool
isEven n = n == 0 || isOdd (n - 1)
isOdd n = n /= 0 && isEven (n - 1)

data Nested a = Flat a | Deeper (Nested [a])

-- expect depth: whnf whnf
depth :: Int -> Nested a -> Int
depth n (Flat _) = n
depth n (Deeper inner) = depth (n + 1) inner

-- expect isVowel: whnf
isVowel :: Char -> Bool
isVowel c = c `elem` "aeiou"

-- expect inNothing: -
inNothing :: Char -> Bool
inNothing c = c `elem` "\&\ \"

-- expect isLetter: whnf
isLetter :: Char -> Bool
isLetter c = c `elem` ['a' .. 'z']

-- expect inEmptyRange: -
inEmptyRange :: Int -> Bool
inEmptyRange n = n `elem` [10 .. 9]

-- expect weighted: elements
weighted :: [Int] -> Int
weighted xs = List.sum [i * x | (i, x) <- zip [1 ..] xs]

-- expect numberedFrom: whnf whnf
numberedFrom :: Int -> [Int] -> Int
numberedFrom first xs = length (zip [first ..] xs)

data Side = Near | Far deriving (Bounded, Enum)

-- expect sided: whnf
sided :: [Int] -> Int
sided xs = length (zip [Near ..] xs)
