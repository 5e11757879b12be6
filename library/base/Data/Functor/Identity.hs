module Data.Functor.Identity where

import Base

newtype Identity a = Identity {runIdentity :: a}
  deriving newtype (Eq, Ord, Num, Semigroup, Monoid)

instance Functor Identity where
  fmap change (Identity value) = Identity (change value)

instance Applicative Identity where
  pure = Identity
  Identity change <*> Identity value = Identity (change value)

instance Monad Identity where
  Identity value >>= next = next value
