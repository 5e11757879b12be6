{-# LANGUAGE Arrows, BangPatterns, BlockArguments, DataKinds, DefaultSignatures, DerivingVia #-}
{-# LANGUAGE EmptyCase, FunctionalDependencies, GADTs, ImplicitParams, ImportQualifiedPost #-}
{-# LANGUAGE LambdaCase, MagicHash, MultiWayIf, NPlusKPatterns, NamedFieldPuns, PackageImports #-}
{-# LANGUAGE ParallelListComp, PatternSynonyms, RankNTypes, RecordWildCards, RecursiveDo #-}
{-# LANGUAGE RoleAnnotations, ScopedTypeVariables, StandaloneKindSignatures, TupleSections #-}
{-# LANGUAGE TypeApplications, TypeFamilies, TypeOperators, UnboxedTuples, ViewPatterns #-}
{-# LANGUAGE GeneralizedNewtypeDeriving, FlexibleInstances, StandaloneDeriving #-}

-- A little of every form, for the fuzzer to damage. GHC accepts it.
module Syntax (module Syntax, Maybe (..), pattern Just, type (+)) where

import Control.Arrow (returnA)
import Data.Kind (Type)
import "base" Data.List qualified as List hiding (sum)
import GHC.Exts (Int (I#), (+#))

infixr 5 +++, `Link`

data Chain a = End | !a `Link` Chain a | a :+ {-# UNPACK #-} !Int deriving (Eq, Show)
data Point = Point {across, down :: !Int, label :: Maybe String} deriving stock Eq
data Some = forall a. Show a => Some a
data Never
newtype Age = Age Int deriving newtype Eq deriving Show via Int
type a + b = Either a b
type role Chain representational
deriving instance Show Point
default (Int, Double)

type Term :: Type -> Type
data Term a where
  One, Two :: Term Int
  Pair :: {left :: Term a, right :: !(Term b)} -> Term (a, b)

type family Element c where
  Element [a] = a

class Eq key => Store store key | store -> key where
  type Value store :: Type
  size, room :: store -> Int
  default size :: Show store => store -> Int
  size = length . show
  room _ = 0

instance Store [Int] Int where
  type Value [Int] = Int
  size = List.length

pattern Origin :: Point
pattern Origin <- Point 0 0 _ where
  Origin = Point {across = 0, down = 0, label = Nothing}

foreign import ccall unsafe "sin" sine :: Double -> Double

(+++) :: forall a. [a] -> [a] -> [a]
[] +++ ys = ys
whole@(x : xs) +++ ~ys
  | [] <- xs, let same = whole, null ys = same
  | otherwise = x : xs +++ ys

moved Point {across, ..} !by = Point {down = -across + down * by, ..} {label = Nothing}
smaller (n + 1) (length -> 0) (-1) = (n :: Int, 'a', '\'', "a\"\
  \b", 0x1F, 2.5e-3)
absurd (never :: Never) = case never of {}
sections = [(+ 1), (2 *), (`div` 3), fst . (,True), read @Int . show] ++ map const [1, 3 .. 9]
zipped xs = [(x, y) | x <- xs, odd x | y <- "ab"]
boxed (I# n) = case (# n +# 1#, () #) of (# m, _ #) -> I# m
implicit = let ?width = 3 :: Int in ?width
arrow f = proc x -> do
  y <- f -< x
  returnA -< y

sign = \case
  0 -> "zero"
  n -> if | n < 0 -> "less"
          | otherwise -> more {- nested {- twice -} -}
    where more = "more"

main = do
  let a = 1; b = 2
      c = let { d = a } in d
  rec xs <- pure (1 : xs)
  mapM_ print do [a, b, c :: Int]
  if a > b
  then pure ()
  else do { print (head xs :: Int); pure () }
