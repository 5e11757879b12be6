module Data.Functor.Product where

import Base hiding (Product)

data Product f g a = Pair (f a) (g a)

instance (Functor f, Functor g) => Functor (Product f g) where
  fmap change (Pair left right) = Pair (fmap change left) (fmap change right)
  value <$ Pair left right = Pair (value <$ left) (value <$ right)
