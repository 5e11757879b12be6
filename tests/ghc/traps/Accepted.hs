{-# LANGUAGE FlexibleContexts, FlexibleInstances, GeneralizedNewtypeDeriving, InstanceSigs #-}
{-# LANGUAGE KindSignatures, ScopedTypeVariables, StandaloneDeriving, TypeApplications #-}
{-# LANGUAGE DeriveTraversable, EmptyCase, LambdaCase, NamedFieldPuns, RecordWildCards, ViewPatterns #-}
-- Programs that GHC accepts, under extensions with which a type error is reported.
module Accepted where

import qualified Data.List as List hiding (insert)
import Data.Map (Map)
import qualified Data.Map as List (insert)
import Data.Maybe as Accepted
import Prelude hiding (lookup, Either (..))

data Either a b = Left b | Right a
type Pair a = (a, a)
type Apply f a = f a
type Id a = a
type Fn = (->) Int
type Nil = []
newtype Fix f = Fix (f (Fix f))
newtype Wrapped (f :: * -> *) a = Wrapped (f a) deriving (Functor, Applicative, Monad)
data Rec a = Rec {content :: a, size :: Int}
data Tagged t = Tagged {tagged :: Int}
data Blind = Blind

class Container f where
  blank :: f a
  put :: a -> f a -> f a
  convert :: forall g a. Container g => f a -> g a
  convert _ = blank :: g a
instance Container [] where
  blank :: [b]
  blank = []
  put :: forall b. b -> [b] -> [b]
  put x xs = (x :: b) : xs

class Pick a where pick :: a -> Int
instance {-# OVERLAPPABLE #-} Pick [a] where pick = length
instance {-# OVERLAPPING #-} Pick [Blind] where pick _ = 0
instance Show Blind where show _ = "?"
instance {-# OVERLAPPING #-} Show (Maybe Blind) where show _ = "?"
instance {-# OVERLAPPING #-} Eq (Blind, Blind) where _ == _ = True

given :: Pick [a] => [a] -> Int
given xs = pick xs
usesGiven xs = given (xs :: [Blind])
givenShow :: Show (Maybe a) => Maybe a -> String
givenShow m = show m
usesGivenShow m = givenShow (m :: Maybe Blind)
givenEq :: Eq (a, a) => (a, a) -> Bool
givenEq p = p == p
usesGivenEq p = givenEq (p :: (Blind, Blind))

(identity, constant) = (id, const)
polymorphicPattern x = (identity x, identity 'c', constant 'a' x)
localPattern x = let (f, g) = (id, id) in (f x, f 'c', g True)
changesType r = r {content = "text"} `asTypeOf` Rec "" (size (r :: Rec Int))
changesPhantom :: Tagged a -> Tagged b
changesPhantom t = t {tagged = 1}
synonyms :: Apply Nil (Id (Pair Int)) -> Fn Int
synonyms ps n = sum (map fst ps) + n
prefix :: (->) ((,) a b) ([] a)
prefix (a, _) = [a]
unfix (Fix x) = x
own = Accepted.fromMaybe 0 (Accepted.prefix (1 :: Int, ()) `seq` Nothing) :: Int
stored k m = List.insert (k :: Int) () (m :: Map Int ())
swapped (Left b) = b
lookup x = x
signatureCutsCycle :: a -> Bool
signatureCutsCycle x = helper 'c' && helper True
helper y = const True (signatureCutsCycle y)
localCycle x = let { f :: a -> Bool; f _ = g 'c' && g True; g y = const True (f y) } in f x
shadowedVariable :: a -> a
shadowedVariable x = const x (inner 'c') where { inner :: a -> a; inner y = y }
annotated x = ((\y -> y) :: a -> a) x
patternVariable (x :: t) = [x, x] :: [t]
applied = read @Int . show @Int
wildApplied x = fromIntegral @_ @Double (x :: Int)
explicitOrder :: forall b a. a -> b -> a
explicitOrder a _ = a
usesOrder = explicitOrder @Bool @Int
constraintOrder :: (Show b, Show a) => a -> b -> String
constraintOrder a _ = show a
usesConstraintOrder = constraintOrder @Bool @Int
kinded :: forall (f :: * -> *) a. f a -> f a
kinded x = x
usesKinded = kinded @[] @Int
constructorApplied = Rec @Int 1 2
tupleApplied = (,) @Int @Bool 1 True
nilApplied = [] @Int
viewed f (f -> x) = x
wild Rec {size = n, ..} = content
punned content = Rec {content, size = 0}
failing xs = do { (x : _) <- xs; Just x }
onlyLast = do 'c'
negativePattern (-1) = 'a'
rank x = let pair = (x, x) in fst pair `asTypeOf` snd pair
restrictedLate = show
usesRestricted = restrictedLate 'c'

{-# DEPRECATED opens
      "it opens with {- and \
      \says no more" #-}
{-#
  WARNING closes ["-}",
    "{-"] #-}
{-# ANN opens ('"', "{-") #-}
opens, closes :: Int -> Int
opens n = n
closes n = n

casesIsAVariable :: Int -> Int -> Int
casesIsAVariable = \cases other ->
  cases + other
