-- Classes of several parameters, GADTs, higher ranks and the ways to derive an instance.
{-# LANGUAGE ConstraintKinds, DataKinds, DefaultSignatures, DeriveAnyClass, DeriveTraversable, DerivingVia #-}
{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies, GADTs, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE KindSignatures, RankNTypes, TypeApplications, TypeOperators, UndecidableInstances #-}
module Polymorphism where

import Data.Functor.Const
import Data.Functor.Identity

class Monad m => Counts s m | m -> s where
  tick :: s -> m s

instance Counts Int Maybe where
  tick n = n `seq` Just n

instance Counts Bool [] where
  tick b = [b]

newtype Tried a = Tried {tried :: Maybe a} deriving newtype (Functor, Applicative, Monad, Counts Int)

type Adding s m = (Counts s m, Num s)

tickNext :: Adding s m => s -> m s
tickNext n = tick (n + 1)

-- expect byDependency: whnf
byDependency n = maybe () (const ()) (tick n)

-- expect byOtherInstance: -
byOtherInstance b = null (tick b ++ [])

-- expect throughSynonym: whnf
throughSynonym :: Int -> Maybe Int
throughSynonym n = tried (tickNext n)

-- expect equalToInt: whnf whnf
equalToInt :: a ~ Int => a -> a -> a
equalToInt a b = a + b

data Expr a where
  Number :: !Int -> Expr Int
  Flag :: Bool -> Expr Bool
  Choose :: {test :: Expr Bool, yes, no :: Expr a} -> Expr a

-- expect evaluate: whnf
evaluate :: Expr a -> a
evaluate (Number n) = n + 1
evaluate (Flag b) = b
evaluate choice = if evaluate (test choice) then evaluate (yes choice) else evaluate (no choice)

-- expect number: whnf
number :: Int -> Expr Int
number n = Number n

data Tag a where
  IntTag :: Tag Int
  DoubleTag :: Tag Double

-- expect addAt: whnf whnf whnf
addAt :: Tag a -> a -> a -> a
addAt IntTag a b = a + b
addAt DoubleTag a b = a * b

data Hidden = forall a. Hidden a (a -> Int)

-- expect hiddenLength: spine
hiddenLength :: [Int] -> Int
hiddenLength xs = case Hidden xs length of Hidden a f -> f a

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

-- expect first: - whnf
first :: Lens (a, b) a
first f (a, b) = (\new -> (new, b)) <$> f a

view :: Lens s a -> s -> a
view l s = getConst (l Const s)

over :: Lens s a -> (a -> a) -> s -> s
over l f = runIdentity . l (Identity . f)

-- expect viewed: whnf.0
viewed :: (Int, Int) -> Int
viewed pair = view first pair

-- expect changed: whnf
changed :: (Int, Int) -> (Int, Int)
changed pair = over first (+ 1) pair

newtype Church a = Church {with :: forall r. (a -> r) -> r}

-- expect continued: whnf
continued :: Int -> Int
continued n = with (Church (\k -> k n)) (+ 1)

newtype Earliest = Earliest Int

instance Semigroup Earliest where
  a <> _ = a

newtype Score = Score Int deriving (Semigroup) via Earliest

-- expect earlier: whnf -
earlier :: Score -> Score -> Score
earlier a b = a <> b

class Ranked a where
  rank :: a -> Int
  default rank :: Enum a => a -> Int
  rank = fromEnum

data Suit = Hearts | Spades deriving stock (Enum) deriving anyclass (Ranked)

-- expect ranked: whnf
ranked :: Suit -> Int
ranked suit = rank suit

data Two a = Two a a deriving stock (Functor, Foldable, Traversable)

-- expect mapped: whnf.0
mapped :: Two Int -> Int
mapped two = case fmap (+ 1) two of Two a _ -> a

-- expect folded: whnf.0.1
folded :: Two Int -> Int
folded two = foldr (+) 0 two

-- expect traversed: whnf.0.1
traversed :: Two Int -> Maybe (Two Int)
traversed two = traverse (Just $!) two

newtype Counter a = Counter {count :: Int -> (a, Int)} deriving stock (Functor)

-- expect mappedInside: whnf
mappedInside :: Int -> Int
mappedInside n = fst (count (fmap (+ 1) (Counter (\s -> (s, 0)))) n)

data a :*: b = a :*: b

infixr 5 :*:

-- expect middle: whnf.1
middle :: Bool :*: Int :*: Bool -> Int
middle (_ :*: n :*: _) = n + 1

class Default a where
  orElse :: a -> Int -> Int

instance Default Int where
  orElse _ n = n

instance Default Bool where
  orElse _ _ = 0

choose :: forall {a} b. Default b => a -> Maybe b -> Int -> Int
choose _ b = orElse (maybe undefined id b)

-- expect skipsInferred: whnf
skipsInferred :: Int -> Int
skipsInferred n = choose @Int True Nothing n
