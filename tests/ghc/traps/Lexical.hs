{-# LANGUAGE BangPatterns, BlockArguments, ImplicitParams, LexicalNegation, MagicHash, NumDecimals #-}
{-# LANGUAGE Arrows, ConstraintKinds, DataKinds, FlexibleInstances, MultiParamTypeClasses, OverloadedLabels #-}
{-# LANGUAGE PostfixOperators, QualifiedDo, RecordWildCards, ScopedTypeVariables, TypeOperators, UnboxedTuples #-}
-- Extensions that give familiar text another reading.
module Lexical where

import Control.Arrow (returnA)
import Data.Functor.Identity (Identity (..))
import Data.Monoid (Alt (..), Ap (..))
import GHC.Exts (Int (..), (+#))
import GHC.OverloadedLabels (IsLabel (..))
import GHC.Stack (HasCallStack)

instance IsLabel "name" Int where fromLabel = 0
( # ) :: Int -> Int -> Int
a # b = a + b
(?) :: Int -> Int -> Int
a ? b = a + b
(!) :: Int -> Int -> Int
_ ! b = b

negativeArgument x = const (0 :: Int) -x
tightMinus x y = -x `const` (y :: Int) :: Int
tightMinusOf x = -x `second` (0 :: Int) where second _ b = b :: Int
minusSection x = (- x) `seq` const () (x :: Int)
decimal x = x + 1e3 :: Int
label name = (const 0 :: Int -> Int) #name + const 0 (name :: Int)
implicit x = let ?x = 0 :: Int in const (0 :: Int) ?x + const 0 (x :: Int)
implicitBound x = let ?y = x :: Int in 0 :: Int
boxed (I# a) = I# (a +# 1#)
unboxed x = case (# x :: Int, () #) of (# _, _ #) -> 0 :: Int
block x = const (0 :: Int) do x :: Int
arrow x = (proc _ -> returnA -< (0 :: Int)) (x :: Int)
postfix x = (x `twice`) where twice n = const (0 :: Int) (n :: Int)
indexed a = a ! 1
localBang x = let a ! b = b :: Int in x ! 0
stacked x = let { y :: HasCallStack => Int; y = x } in 0 :: Int
stackedBang x = let { y :: HasCallStack => Int; !y = x } in 0 :: Int
implicitBang x = let { y :: (?n :: Int) => Int; !y = x + ?n } in 0 :: Int
wild getAlt r = case r of Alt {..} -> null (getAlt :: [Int])
wildLet getAp = let Ap {..} = Ap "" in null getAp
type Showable a = (Show a, Num a)
synonym :: Showable a => a -> a
synonym x = x + 1
typedBang x = let !y :: Int = x in 0 :: Int
typedInnerBang x = let (!y :: Int) = x in 0 :: Int
asBang x = let whole@(!y) = x :: Int in 0 :: Int
