module Data.Functor.Sum where

import Base hiding (Sum)

data Sum f g a = InL (f a) | InR (g a)

instance (Functor f, Functor g) => Functor (Sum f g) where
  fmap change (InL left) = InL (fmap change left)
  fmap change (InR right) = InR (fmap change right)
  value <$ InL left = InL (value <$ left)
  value <$ InR right = InR (value <$ right)
