module Data.Functor.Identity where

import Base

newtype Identity a = Identity {runIdentity :: a}
  deriving newtype (Eq, Ord, Bounded, Enum, Ix, Num, Real, Integral, Fractional, Floating, Semigroup, Monoid, IsString)

instance Functor Identity where
  fmap change (Identity value) = Identity (change value)

instance Applicative Identity where
  pure = Identity
  Identity change <*> Identity value = Identity (change value)

instance Monad Identity where
  Identity value >>= next = next value

instance Foldable Identity where
  foldMap measure (Identity item) = measure item
  foldr step end (Identity item) = step item end
  foldl step start (Identity item) = step start item
  foldl' step start (Identity item) = step start item
  foldr' step end (Identity item) = step item end
  sum = runIdentity
  product = runIdentity

instance Traversable Identity where
  traverse visit (Identity item) = fmap Identity (visit item)
