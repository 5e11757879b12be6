module Data.Monoid
  ( module Data.Monoid, Any (..), Dual (..), Endo (..), Product (..), Sum (..), Monoid (..), (<>)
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

instance Functor First where
  fmap change (First held) = First (fmap change held)

instance Functor Last where
  fmap change (Last held) = Last (fmap change held)

newtype Alt f a = Alt {getAlt :: f a}

instance Alternative f => Semigroup (Alt f a) where
  Alt left <> Alt right = Alt (left <|> right)

instance Alternative f => Monoid (Alt f a) where
  mempty = Alt empty

newtype Ap f a = Ap {getAp :: f a}

instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where
  Ap left <> Ap right = Ap (liftA2 (<>) left right)

instance (Applicative f, Monoid a) => Monoid (Ap f a) where
  mempty = Ap (pure mempty)
