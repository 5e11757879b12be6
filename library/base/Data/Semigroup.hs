module Data.Semigroup
  ( Semigroup (..), Min (..), Max (..), First (..), Last (..),
    Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  )
where

import Base
import Data.Monoid (All (..))

newtype Min a = Min {getMin :: a}
  deriving (Eq, Ord, Show, Read, Bounded)

instance Ord a => Semigroup (Min a) where
  Min left <> Min right = Min (min left right)

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = Min maxBound

newtype Max a = Max {getMax :: a}
  deriving (Eq, Ord, Show, Read, Bounded)

instance Ord a => Semigroup (Max a) where
  Max left <> Max right = Max (max left right)

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = Max minBound

newtype First a = First {getFirst :: a}
  deriving (Eq, Ord, Show, Read, Bounded)

instance Semigroup (First a) where
  left <> _ = left

newtype Last a = Last {getLast :: a}
  deriving (Eq, Ord, Show, Read, Bounded)

instance Semigroup (Last a) where
  _ <> right = right
