{-# LANGUAGE BangPatterns #-}
-- Closures that nest without end, functions under `seq`, and actions.
module Closures where

import Control.Exception
import Control.Monad
import Data.Function (fix)
import System.IO.Unsafe (unsafeInterleaveIO, unsafePerformIO)

walk :: [Int] -> (Int -> r) -> r
walk [] k = k 0
walk (x : xs) k = walk xs (\n -> k (n + x))

total xs = walk xs id
ignored xs = walk xs (const ())
escapes :: [Int] -> (Int -> Int) -> Int
escapes [] k = k 0
escapes (x : xs) k = escapes xs (\n -> if null xs then 0 else k (n + x))
escaped xs y = escapes xs (+ y)
swaps :: Int -> (Int -> Int) -> (Int -> Int) -> Int -> Int
swaps n f g = if n <= 0 then f else swaps (n - 1) (\x -> g x) (\x -> f x)
swapped n x = swaps n id (const 0) x
deep f = let t g = \x -> g x in t (t (t (t (t (t (t f))))))
deepLazy x = deep (const 0) (x :: Int) :: Int
deepTwo x y = deep (\a b -> a) (x :: Int) (y :: Int)
deepPair x = fst (deep (\a -> (0 :: Int, a)) (x :: Int))
deepSeq f = deep (f :: Int -> Int) `seq` ()
deepHigher x = deep (\g -> g x) (const 0 :: Int -> Int)
chosen n x = ([id, negate, abs, signum, succ, pred, (+ 1), (* 2), (+ 3), const 0] !! (9 - abs n `mod` 2)) (x :: Int)
layers :: Int -> (Int -> Int -> Int) -> Int -> Int -> Int
layers n f = if n <= 0 then f else layers (n - 1) (\a b -> f b a)
layered n a b = layers n const a b
composed fs x = foldr (.) id (const 0 : fs) (x :: Int)
fixed x = fix (\_ -> 0 :: Int) `const` (x :: Int)
fixedLoop n x = fix (\go k -> if k <= (0 :: Int) then 0 else go (k - 1) + x) n :: Int

etaExpanded f = (\x -> f x :: Int) `seq` ()
composition f g = (f . g :: Int -> Int) `seq` ()
flipped f = flip (f :: Int -> Int -> Int) `seq` ()
dollar f = ((f :: Int -> Int) $) `seq` ()
mapped f = fmap not (f :: Int -> Bool) `seq` ()
bound m = (m >>= return :: IO ()) `seq` ()
sequenced m = (putStr "" >> m :: IO ()) `seq` ()
evaluated x = evaluate (x :: Int) `seq` ()
thrown c x = if c then throwIO Overflow else x :: IO ()
failed c x = if c then ioError (userError "") else x :: IO ()
caught x = unsafePerformIO (evaluate x `catch` \e -> const (pure 0) (e :: SomeException)) :: Int
caughtAction m = unsafePerformIO (m `catch` \e -> const (pure 0) (e :: SomeException)) :: Int
tried x = unsafePerformIO (try (pure $! x)) :: Either SomeException Int
delayed m = unsafePerformIO (unsafeInterleaveIO m >> pure ())
whenever c m = when c (m :: IO ())
