-- Nothing here gets a finding. A function with a `run` line is shown to need no more heap for more input.
{-# LANGUAGE BangPatterns, ViewPatterns #-}
module LookAlikes where

import Control.DeepSeq (deepseq, force)
import Control.Exception (evaluate)
import Control.Monad (foldM, forever, when)
import Data.List (foldl')
import qualified Data.Map as Lazy
import qualified Data.Map.Strict as Map
import qualified Data.Set as Set

data Tight = Tight !Int !Int deriving Show
data Stats = Stats {seen :: !Int, weight :: !Int} deriving Show
data Config = Config {limit :: Int, name :: String} deriving Show
data Tree = Leaf | Node Tree Int Tree
data Stack = Bottom | Push Int Stack

-- run banged: banged 0 [1 .. n]
banged :: Int -> [Int] -> Maybe Int
banged !acc [] = Just acc
banged !acc (x : xs) = banged (acc + x) xs

-- run firstEquationForces: firstEquationForces 0 [1 .. n]
firstEquationForces :: Int -> [Int] -> Maybe Int
firstEquationForces !acc [] = Just acc
firstEquationForces acc (x : xs) = firstEquationForces (acc + x) xs

-- run guardForces: guardForces 0 [1 .. n]
guardForces :: Int -> [Int] -> Maybe Int
guardForces acc _ | acc `seq` False = undefined
guardForces acc [] = Just acc
guardForces acc (x : xs) = guardForces (acc + x) xs

-- run strictApply: strictApply 0 [1 .. n]
strictApply :: Int -> [Int] -> Maybe Int
strictApply acc [] = Just acc
strictApply acc (x : xs) = (strictApply $! acc + x) xs

-- run strictLet: strictLet 0 [1 .. n]
strictLet :: Int -> [Int] -> Maybe Int
strictLet acc [] = Just acc
strictLet acc (x : xs) = let !next = if even x then x else acc in strictLet next xs

-- run seqTheNext: seqTheNext 0 [1 .. n]
seqTheNext :: Int -> [Int] -> Maybe Int
seqTheNext acc [] = Just acc
seqTheNext acc (x : xs) = next `seq` seqTheNext next xs where next = acc + x

-- run tested: tested 0 [1 .. n]
tested :: Int -> [Int] -> Maybe Int
tested acc [] = Just acc
tested acc (x : xs)
  | acc < 0 = Nothing
  | otherwise = tested (acc + x) xs

-- run testedSecond: testedSecond 0 [1 .. n]
testedSecond :: Int -> [Int] -> Maybe Int
testedSecond acc xs
  | null xs || acc < 0 = Just acc
  | otherwise = testedSecond (acc + head xs) (tail xs)

-- run viewed: viewed 0 [1 .. n]
viewed :: Int -> [Int] -> Maybe Int
viewed ((< 0) -> True) _ = Nothing
viewed acc [] = Just acc
viewed acc (x : xs) = viewed (acc + x) xs

-- run forcedByItsHeir: forcedByItsHeir 0 1 n
forcedByItsHeir :: Int -> Int -> Int -> Maybe Int
forcedByItsHeir !a _ 0 = Just a
forcedByItsHeir !a b n = forcedByItsHeir b (a + b) (n - 1)

-- run indexUsed: indexUsed 0 0 [1 .. n]
indexUsed :: Int -> Int -> [Int] -> Maybe Int
indexUsed _ !acc [] = Just acc
indexUsed i !acc (x : xs) = indexUsed (i + 1) (acc + i * x) xs

-- run bangOnTheFields: bangOnTheFields [1 .. n]
bangOnTheFields :: [Int] -> (Int, Int)
bangOnTheFields = foldl' (\(!s, !c) x -> (s + x, c + 1)) (0, 0)

-- run forcedBeforeBuilding: forcedBeforeBuilding [1 .. n]
forcedBeforeBuilding :: [Int] -> (Int, Int)
forcedBeforeBuilding = foldl' step (0, 0)
  where step (s, c) x = let { s' = s + x; c' = c + 1 } in s' `seq` c' `seq` (s', c')

-- run forcedDeeply: forcedDeeply [1 .. n]
forcedDeeply :: [Int] -> (Int, Int)
forcedDeeply = foldl' (\(s, c) x -> force (s + x, c + 1)) (0, 0)

-- run deepseqLoop: deepseqLoop (0, 0) [1 .. n]
deepseqLoop :: (Int, Int) -> [Int] -> (Int, Int)
deepseqLoop acc [] = acc
deepseqLoop acc@(s, c) (x : xs) = acc `deepseq` deepseqLoop (s + x, c + 1) xs

-- run strictFields: strictFields [1 .. n]
strictFields :: [Int] -> Tight
strictFields = foldl' (\(Tight s c) x -> Tight (s + x) (c + 1)) (Tight 0 0)

-- run strictRecord: strictRecord [1 .. n]
strictRecord :: [Int] -> Stats
strictRecord = foldl' (\st x -> st {seen = seen st + 1, weight = weight st + x}) (Stats 0 0)

-- run strictJust: strictJust [1 .. n]
strictJust :: [Int] -> Maybe Int
strictJust = foldl' (\acc x -> Just $! maybe x (max x) acc) Nothing

-- run comparedFields: comparedFields [1 .. n]
comparedFields :: [Int] -> (Int, Int)
comparedFields = foldl' (\(best, at) x -> if x > best then (x, x * 2) else (best, at)) (0, 0)

-- run plainFold: plainFold [1 .. n]
plainFold :: Num a => [a] -> a
plainFold = foldl' (+) 0

-- run unchanged: unchanged (Config 1 "a") [1 .. n]
unchanged :: Config -> [Int] -> Maybe Config
unchanged config [] = Just config
unchanged config (_ : xs) = unchanged config xs

-- run replaced: replaced 0 [1 .. n]
replaced :: Int -> [Int] -> Maybe Int
replaced previous [] = Just previous
replaced _ (x : xs) = replaced (x + 1) xs

-- run swapped: swapped 0 1 n
swapped :: Int -> Int -> Int -> (Int, Int)
swapped a b 0 = (a, b)
swapped a b n = swapped b a (n - 1)

-- run evaluatedInIO: evaluatedInIO 0 n
evaluatedInIO :: Int -> Int -> IO Int
evaluatedInIO acc 0 = return acc
evaluatedInIO acc n = do
  next <- evaluate (acc + n)
  evaluatedInIO next (n - 1)

-- run shownInIO: shownInIO 0 n
shownInIO :: Int -> Int -> IO Int
shownInIO acc 0 = return acc
shownInIO acc n = do
  when (acc < 0) (print acc)
  shownInIO (acc + n) (n - 1)

-- run strictReturn: strictReturn [1 .. n]
strictReturn :: [Int] -> IO Int
strictReturn = foldM (\acc x -> return $! acc + x) 0

-- run strictMap: strictMap [1 .. n]
strictMap :: [Int] -> Map.Map Int Int
strictMap = foldl' (\m x -> Map.adjust (+ x) 0 (Map.insertWith (+) (x `mod` 3) 1 m)) Map.empty

-- run visited: visited Set.empty [1 .. n]
visited :: Set.Set Int -> [Int] -> Maybe (Set.Set Int)
visited done [] = Just done
visited done (x : xs)
  | (x `mod` 3) `Set.member` done = visited done xs
  | otherwise = visited (Set.insert (x `mod` 3) done) xs

grouped :: [(Int, a)] -> Lazy.Map Int [a]
grouped = foldl' (\m (k, v) -> Lazy.insertWith (++) k [v] m) Lazy.empty

consOnto :: [a] -> [a] -> Maybe [a]
consOnto acc [] = Just acc
consOnto acc (x : xs) = consOnto (x : acc) xs

reversed :: [a] -> [a]
reversed = foldl (flip (:)) []

partitioned :: [Int] -> ([Int], [Int])
partitioned = foldl' (\(as, bs) x -> if even x then (x : as, bs) else (as, x : bs)) ([], [])

appended :: [a] -> [a] -> Maybe [a]
appended acc [] = Just acc
appended acc (x : xs) = appended (acc ++ [x]) xs

handedBack :: Int -> [Int] -> Maybe Int
handedBack acc [] = Just acc
handedBack acc (_ : xs) = let (same, rest) = (acc, xs) in handedBack same rest

push :: Int -> Stack -> Stack
push x s = Push x s

smartConstructor :: Stack -> [Int] -> Maybe Stack
smartConstructor s [] = Just s
smartConstructor s (x : xs) = smartConstructor (push x s) xs

continuation :: ([a] -> r) -> [a] -> r
continuation k [] = k []
continuation k (x : xs) = continuation (k . (x :)) xs

numbered :: Int -> [(Int, a)] -> [a] -> [(Int, a)]
numbered _ done [] = done
numbered i done (x : xs) = numbered (i + 1) ((i, x) : done) xs

from :: Integer -> [Integer]
from n = n : from (n + 1)

runningTotals :: Int -> [Int] -> [Int]
runningTotals _ [] = []
runningTotals acc (x : xs) = let next = acc + x in next : runningTotals next xs

foldTree :: (Int -> b -> b) -> b -> Tree -> b
foldTree _ z Leaf = z
foldTree f z (Node l x r) = foldTree f (f x (foldTree f z r)) l

digits :: Int -> Int -> Maybe Int
digits count 0 = Just count
digits count n = digits (count + 1) (n `div` 10)

onlyOnce :: Bool -> Int -> Maybe Int
onlyOnce True x = onlyOnce False (x + 1)
onlyOnce False x = Just x

normalised :: Int -> Int -> Maybe Int
normalised 0 x = Just x
normalised k x = normalised 0 (x * k)

shortList :: Int -> Int -> (Int, Int)
shortList a b = foldl' (\(s, c) x -> (s + x, c + 1)) (0, 0) [a, b]

anyStep :: (b -> a -> b) -> b -> [a] -> b
anyStep f z = foldl f z

-- Infinite lists that are used with care, and loops and errors that are meant.

-- run smallPowers: smallPowers 100
smallPowers :: Integer -> Integer
smallPowers bound = sum (takeWhile (< bound) (iterate (* 2) 1))

tenOf :: a -> Int
tenOf x = length (take 10 (repeat x))

tenthPower :: Integer
tenthPower = iterate (* 2) 1 !! 10

labelled :: [a] -> Int
labelled xs = length (zip [1 ..] xs)

firstSquareOver :: Integer -> Integer
firstSquareOver n = head [x * x | x <- [1 ..], x * x > n]

hasEven :: Bool
hasEven = any even (from 1) && 5 `elem` from 1

everyChar :: Int
everyChar = length ['a' ..]

fibs :: [Integer]
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)

knot :: (Int, Int)
knot = let pair = (1, fst pair + 1) in pair

notWrittenYet :: Int -> Int
notWrittenYet _ = error "not written yet"

partialList :: Int
partialList = length (1 : undefined)

endsInAnError :: Int -> Int
endsInAnError n = if n == 0 then error "no" else endsInAnError (n - 1)

missingCase :: [a] -> Int
missingCase (_ : xs) = 1 + missingCase xs

emptyCycle :: Int
emptyCycle = length (cycle [])

echo :: IO ()
echo = getLine >>= putStrLn >> echo

serve :: IO ()
serve = forever (getLine >>= putStrLn)

countAloud :: IO ()
countAloud = mapM_ print [1 ..]
