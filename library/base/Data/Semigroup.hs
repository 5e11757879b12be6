module Data.Semigroup
  ( module Data.Semigroup, All (..), Any (..), Dual (..), Endo (..), Product (..), Semigroup (..), Sum (..)
  )
where

import Base
import Data.Monoid (All (..))

type ArgMax a b = Max (Arg a b)

type ArgMin a b = Min (Arg a b)

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}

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

data Arg a b = Arg a b

instance Eq a => Eq (Arg a b) where
  Arg left _ == Arg right _ = left == right

instance Ord a => Ord (Arg a b) where
  compare (Arg left _) (Arg right _) = compare left right
  min first@(Arg left _) second@(Arg right _) = if left <= right then first else second
  max first@(Arg left _) second@(Arg right _) = if left >= right then first else second

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent times value = if times <= 0 then failure else value

instance (Show a, Show b) => Show (Arg a b) where showsPrec _ = showsAtom

cycle1 :: Semigroup m => m -> m
diff :: Semigroup m => m -> Endo m
stimesIdempotentMonoid, stimesMonoid :: (Integral b, Monoid a) => b -> a -> a

instance Functor Min where
  fmap change (Min value) = Min (change value)

instance Functor Max where
  fmap change (Max value) = Max (change value)

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
