-- Each function leaks. `warns` gives the finding, and `run` a call whose work grows with `n`.
-- The module has no BangPatterns, so the fixes have to bring the pragma.
{-# LANGUAGE LambdaCase, MultiWayIf, NamedFieldPuns, RecordWildCards #-}
module Leaks where

import Control.Monad (foldM, unless, when)
import Data.Bifunctor (bimap)
import Data.IORef
import Data.List (foldl')
import qualified Data.IntMap as Lazy
import qualified Data.Map.Strict as Map
import Data.Maybe (fromMaybe)
import Data.Monoid (Sum (..))

data Stats = Stats {seen :: Int, weight :: Int} deriving Show
data Tally = Tally {hits :: Int, misses :: Int} deriving Show
data Game = Game {score :: Int, player :: String} deriving Show
data Meter = Meter {reading :: Int, peak :: Maybe Int} deriving Show
data Pair = Pair Int Int deriving Show
data Half = Half !Int Int deriving Show
data Total = Total Int Int deriving Show
newtype Count = Count Int deriving Show

instance Semigroup Total where
  Total a b <> Total c d = Total (a + c) (b + d)

-- warns countDown: lazy-accumulator
-- run countDown: countDown True 0 n
countDown :: Bool -> Int -> Int -> Int
countDown verbose ticks n
  | n <= 0 = if verbose then ticks else 0
  | otherwise = countDown verbose (ticks + n) (n - 1)

-- warns justTotal: lazy-accumulator
-- run justTotal: justTotal 0 [1 .. n]
justTotal :: Int -> [Int] -> Maybe Int
justTotal acc [] = Just acc
justTotal acc (x : xs) = justTotal (acc + x) xs

-- warns sumAndCount: lazy-accumulator
-- run sumAndCount: sumAndCount [1 .. n]
sumAndCount :: [Int] -> (Int, Int)
sumAndCount = foldl' (\(s, c) x -> (s + x, c + 1)) (0, 0)

-- warns tally: lazy-accumulator
-- run tally: tally [1 .. n]
tally :: [Int] -> Stats
tally = foldl' (\st x -> st {seen = seen st + 1, weight = weight st + x}) (Stats 0 0)

-- warns seqOnThePair: lazy-accumulator
-- run seqOnThePair: seqOnThePair (0, 0) [1 .. n]
seqOnThePair :: (Int, Int) -> [Int] -> (Int, Int)
seqOnThePair acc [] = acc
seqOnThePair acc (x : xs) = acc `seq` seqOnThePair (fst acc + x, snd acc + 1) xs

-- warns whereLoop: lazy-accumulator
-- run whereLoop: whereLoop [1 .. n]
whereLoop :: [Int] -> (Int, Int)
whereLoop = go 0 0
  where
    go s c [] = (s, c)
    go s c (x : xs) = go (s + x) (c + 1) xs

-- warns letLoop: lazy-accumulator
-- run letLoop: letLoop n
letLoop :: Int -> Either String Int
letLoop n = let loop i acc | i > n = Right acc
                           | otherwise = let next = acc + i
                                             j = i + 1
                                         in loop j next
            in loop 1 0

-- warns caseLoop: lazy-accumulator
-- run caseLoop: caseLoop 0 [1 .. n]
caseLoop :: Int -> [Int] -> String
caseLoop acc xs = case xs of [] -> "total: " ++ show acc
                             y : ys -> caseLoop (max acc y) ys

-- warns lambdaCase: lazy-accumulator
-- run lambdaCase: lambdaCase 0 [1 .. n]
lambdaCase :: Int -> [Int] -> [Int]
lambdaCase = \acc -> \case
  [] -> [acc]
  x : xs -> lambdaCase (acc + x) xs

-- warns multiWay: lazy-accumulator
-- run multiWay: multiWay 0 n
multiWay :: Int -> Int -> Maybe Int
multiWay acc n = if | n == 0 -> Just acc
                    | otherwise -> multiWay (acc + n) $ n - 1

-- Some rounds evaluate it, so the input decides.
-- hints oneBranch: lazy-accumulator
-- run oneBranch: oneBranch 0 [1 .. n]
oneBranch :: Int -> [Int] -> Maybe Int
oneBranch acc [] = Just acc
oneBranch acc (x : xs)
  | x < 0 = acc `seq` oneBranch (acc - x) xs
  | otherwise = oneBranch (acc + x) xs

-- warns position: lazy-accumulator
-- run position: position n [1 ..]
position :: Int -> [Int] -> Maybe Int
position wanted = search 0
  where
    search _ [] = Nothing
    search i (x : xs) = if x == wanted then Just i else search (i + 1) xs

-- warns lastEven: lazy-accumulator
-- run lastEven: lastEven [1 .. n]
lastEven :: [Int] -> Int
lastEven = foldl (\best x -> if even x then x else best) 0

-- warns longest: lazy-accumulator
-- run longest: longest "" (map show [1 .. n])
longest :: String -> [String] -> Maybe String
longest best [] = Just best
longest best (w : ws) = longest (if length w > length best then w else best) ws

-- warns lazyFoldOverPair: lazy-accumulator
-- run lazyFoldOverPair: lazyFoldOverPair [1 .. n]
lazyFoldOverPair :: [Int] -> (Int, Int)
lazyFoldOverPair xs = foldl step (0, 0) xs
  where step (s, c) x = (s + x, c + 1)

widen :: Pair -> Int -> Pair
widen (Pair low high) x = Pair (min low x) (max high x)

-- warns namedStep: lazy-accumulator
-- run namedStep: namedStep [1 .. n]
namedStep :: [Int] -> Pair
namedStep = foldl' widen (Pair 0 0)

-- warns flippedStep: lazy-accumulator
-- run flippedStep: flippedStep [1 .. n]
flippedStep :: [Int] -> (Int, Int)
flippedStep = foldl' (flip add) (0, 0) . filter odd
  where add x (s, c) = (s + x, c + 1)

-- warns halfStrict: lazy-accumulator
-- run halfStrict: halfStrict [1 .. n]
halfStrict :: [Int] -> Half
halfStrict = foldl' (\(Half c s) x -> Half (c + 1) (s + x)) (Half 0 0)

-- warns nested: lazy-accumulator
-- run nested: nested [1 .. n]
nested :: [Int] -> (Int, (Int, Int))
nested = foldl' (\(a, (b, c)) x -> (a + 1, (b + x, max c x))) (0, (0, 0))

-- warns lazyLet: lazy-accumulator
-- run lazyLet: lazyLet [1 .. n]
lazyLet :: [Int] -> (Int, Int)
lazyLet = foldl' (\acc x -> let (s, c) = acc in (s + x, c + 1)) (0, 0)

-- warns bimapped: lazy-accumulator
-- run bimapped: bimapped [1 .. n]
bimapped :: [Int] -> (Int, Int)
bimapped = foldl' (\acc x -> bimap (+ x) (+ 1) acc) (0, 0)

-- warns ownSemigroup: lazy-accumulator
-- run ownSemigroup: ownSemigroup [1 .. n]
ownSemigroup :: [Int] -> Total
ownSemigroup = foldl' (\acc x -> acc <> Total x 1) (Total 0 0)

-- warns maybeBest: lazy-accumulator
-- run maybeBest: maybeBest [1 .. n]
maybeBest :: [Int] -> Maybe Int
maybeBest = foldl' step Nothing
  where
    step Nothing x = Just x
    step (Just m) x = Just (max m x)

-- warns punned: lazy-accumulator
-- run punned: punned [1 .. n]
punned :: [Int] -> Tally
punned = foldl' step (Tally 0 0)
  where
    step t@Tally {hits, misses} x
      | even x = t {hits = hits + 1}
      | otherwise = t {misses = misses + 1}

-- warns wildcard: lazy-accumulator
-- run wildcard: wildcard [1 .. n]
wildcard :: [Int] -> Game
wildcard = foldl' (\Game {..} x -> Game {score = score + x, player = player}) (Game 0 "ann")

record :: Int -> Meter -> Meter
record x m = m {reading = reading m + x}

-- warns throughHelper: lazy-accumulator
-- run throughHelper: throughHelper (Meter 0 Nothing) [1 .. n]
throughHelper :: Meter -> [Int] -> Meter
throughHelper m [] = m
throughHelper m (x : xs) = throughHelper (record x m) xs

-- warns wrapped: lazy-accumulator
-- run wrapped: wrapped (Count 0) [1 .. n]
wrapped :: Count -> [Int] -> Maybe Count
wrapped c [] = Just c
wrapped (Count c) (_ : xs) = wrapped (Count (c + 1)) xs

-- warns adding: lazy-accumulator
-- run adding: adding 0 [1 .. n]
adding, subtracting :: Int -> [Int] -> Maybe Int
adding acc [] = Just acc
adding acc (x : xs) = subtracting (acc + x) xs
subtracting acc [] = Just acc
subtracting acc (x : xs) = adding (acc - x) xs

-- warns wordCount: lazy-accumulator
-- run wordCount: wordCount (concat (replicate n "ab "))
wordCount :: String -> Maybe Int
wordCount = between 0
  where
    between n [] = Just n
    between n (' ' : cs) = between n cs
    between n (_ : cs) = within (n + 1) cs
    within n [] = Just n
    within n (' ' : cs) = between n cs
    within n (_ : cs) = within n cs

-- warns alternating: lazy-accumulator
-- run alternating: alternating True 0 [1 .. n]
alternating :: Bool -> Int -> [Int] -> Maybe Int
alternating _ acc [] = Just acc
alternating True acc (x : xs) = alternating False (acc + x) xs
alternating False acc (x : xs) = alternating True (acc - x) xs

-- warns polymorphic: lazy-accumulator
-- run polymorphic: polymorphic [1 .. n]
polymorphic :: Num a => [a] -> a
polymorphic = go 0
  where
    go acc [] = acc
    go acc (x : xs) = go (acc + x) xs

-- warns counted: lazy-accumulator
-- run counted: counted n
counted :: Int -> Maybe Int
counted n = Just (applyTimes n (+ 1) n)

-- Whether this leaks is up to the caller's function.
applyTimes :: Int -> (a -> a) -> a -> a
applyTimes 0 _ x = x
applyTimes n f x = applyTimes (n - 1) f (f x)

-- warns inIO: lazy-accumulator
-- run inIO: newIORef 0 >>= \r -> inIO r 0 n
inIO :: IORef Int -> Int -> Int -> IO Int
inIO _ acc 0 = return acc
inIO ref acc n = do writeIORef ref n
                    x <- readIORef ref
                    inIO ref (acc + x) (n - 1)

-- warns underWhen: lazy-accumulator
-- run underWhen: newIORef n >>= underWhen 0
underWhen :: Int -> IORef Int -> IO ()
underWhen total ref = do
  left <- readIORef ref
  writeIORef ref $! left - 1
  if left == 0 then when (total < 0) (print total) else unless (left < 0) $ underWhen (total + left) ref

-- warns monadicFold: lazy-accumulator
-- run monadicFold: monadicFold [1 .. n]
monadicFold :: [Int] -> IO Int
monadicFold = foldM (\acc x -> when (x < 0) (print x) >> return (acc + x)) 0

-- warns checkedTotal: lazy-accumulator
-- run checkedTotal: checkedTotal [1 .. n]
checkedTotal :: [Int] -> Either String Int
checkedTotal = foldM step 0
  where
    step acc x
      | x < 0 = Left "negative"
      | otherwise = Right (acc + x)

-- The map may grow as much as the chain.
-- hints strictMapInALazyLoop: lazy-accumulator
-- run strictMapInALazyLoop: strictMapInALazyLoop Map.empty [1 .. n]
strictMapInALazyLoop :: Map.Map Int Int -> [Int] -> Maybe (Map.Map Int Int)
strictMapInALazyLoop m [] = Just m
strictMapInALazyLoop m (x : xs) = strictMapInALazyLoop (Map.insertWith (+) (x `mod` 3) 1 m) xs

-- warns histogram: lazy-accumulator
-- run histogram: histogram [1 .. n]
histogram :: [Int] -> Lazy.IntMap Int
histogram = foldl' (\m x -> Lazy.insertWith (+) (x `mod` 3) 1 m) Lazy.empty

-- warns overAMap: lazy-accumulator
overAMap :: Map.Map Int Int -> (Int, Int)
overAMap = Map.foldlWithKey' (\(ks, vs) k v -> (ks + k, vs + v)) (0, 0)

-- warns untilDone: lazy-accumulator
-- run untilDone: untilDone n
untilDone :: Int -> (Int, Int)
untilDone n = until (\(i, _) -> i > n) (\(i, acc) -> (i + 1, acc + i)) (0, 0)

-- warns withDefault: lazy-accumulator
withDefault :: Maybe Int -> [Int] -> Maybe Int
withDefault acc [] = acc
withDefault acc (x : xs) = withDefault (Just (fromMaybe 0 acc + x)) xs

-- warns fibonacci: lazy-accumulator
-- run fibonacci: fibonacci 0 1 n
fibonacci :: Int -> Int -> Int -> Int
fibonacci a _ 0 = a
fibonacci a b n = fibonacci b (a + b) (n - 1)

-- warns mapped: lazy-accumulator
mapped :: [Int] -> Maybe Int
mapped = foldl' (\acc x -> (+ x) <$> acc) (Just 0)

-- warns nthStep: lazy-accumulator
-- run nthStep: nthStep n
nthStep :: Int -> Int
nthStep n = iterate (+ 3) 1 !! n

-- warns sums: lazy-accumulator
-- run sums: sums [1 .. n]
sums :: [Int] -> (Sum Int, Sum Int)
sums = foldl' (\acc x -> acc <> (Sum x, Sum 1)) mempty

-- warns sometimesTested: lazy-accumulator
-- run sometimesTested: sometimesTested False 0 [1 .. n]
sometimesTested :: Bool -> Int -> [Int] -> Maybe Int
sometimesTested _ acc [] = Just acc
sometimesTested capped acc (x : xs)
  | capped && acc > 100 = Nothing
  | otherwise = sometimesTested capped (acc + x) xs

-- warns pairInIO: lazy-accumulator
-- run pairInIO: pairInIO [1 .. n]
pairInIO :: [Int] -> IO (Int, Int)
pairInIO = foldM (\(s, c) x -> do when (x < 0) (print x)
                                  return (s + x, c + 1)) (0, 0)

-- warns untilAnError: lazy-accumulator
-- run untilAnError: untilAnError (Right 0) [1 .. n]
untilAnError :: Either String Int -> [Int] -> Either String Int
untilAnError (Right acc) (x : xs) = untilAnError (Right (acc + x)) xs
untilAnError stopped _ = stopped

-- The loop is strict in `best`, but `best` needs `i` only now and then.
-- hints lastNegative: lazy-accumulator
-- run lastNegative: lastNegative 0 0 ([1 .. n] ++ [-1])
lastNegative :: Int -> Int -> [Int] -> Int
lastNegative _ best [] = best
lastNegative i best (x : xs) = lastNegative (i + 1) (max best (if x < 0 then i else 0)) xs

-- The index piles up from one element of the result to the next.
-- hints indices: lazy-accumulator
indices :: Int -> [Bool] -> [Int]
indices _ [] = []
indices i (b : bs)
  | b = i : rest
  | otherwise = rest
  where rest = indices (i + 1) bs
