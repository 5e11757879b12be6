module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), First (..), Last (..)
  )
where

import Base

newtype All = All {getAll :: Bool}
  deriving (Eq, Ord, Show, Read, Bounded)

instance Semigroup All where
  All left <> All right = All (left && right)

instance Monoid All where
  mempty = All True

newtype First a = First {getFirst :: Maybe a}
  deriving (Eq, Ord, Show, Read)

instance Semigroup (First a) where
  First left <> First right = First (maybe right Just left)

instance Monoid (First a) where
  mempty = First Nothing

newtype Last a = Last {getLast :: Maybe a}
  deriving (Eq, Ord, Show, Read)

instance Semigroup (Last a) where
  Last left <> Last right = Last (maybe left Just right)

instance Monoid (Last a) where
  mempty = Last Nothing
