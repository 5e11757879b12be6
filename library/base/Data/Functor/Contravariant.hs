module Data.Functor.Contravariant where

import Base

infixl 4 $<, >$$<, >$<, >$

newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}

newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}

newtype Op a b = Op {getOp :: b -> a}

newtype Predicate a = Predicate {getPredicate :: a -> Bool}

class Contravariant f where
  contramap :: (a -> b) -> f b -> f a
  (>$) :: b -> f b -> f a
  value >$ consumer = contramap (const value) consumer

instance Contravariant Predicate where
  contramap view (Predicate test) = Predicate (test . view)

instance Contravariant (Op a) where
  contramap view (Op function) = Op (function . view)

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
view >$< consumer = contramap view consumer

(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
view >$$< consumer = contramap consumer view

($<) :: Contravariant f => f b -> b -> f a
consumer $< value = value >$ consumer

comparisonEquivalence :: Comparison a -> Equivalence a
defaultComparison :: Ord a => Comparison a
defaultEquivalence :: Eq a => Equivalence a
phantom :: (Functor f, Contravariant f) => f a -> f b
