module Data.Functor.Compose where

import Base

infixr 9 `Compose`

newtype Compose f g a = Compose {getCompose :: f (g a)}

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap change (Compose nested) = Compose (fmap (fmap change) nested)
  value <$ Compose nested = Compose (fmap (value <$) nested)

instance (Foldable f, Foldable g) => Foldable (Compose f g) where
  -- Later versions pass every method on to the two instances, and may thus be lazier than any default.
  fold = anything
  foldMap measure (Compose nested) = foldMap (foldMap measure) nested
  foldMap' = anything
  foldr = anything
  foldr' = anything
  foldl = anything
  foldl' = anything
  toList = anything
  null = anything
  length = anything
  elem = anything
  maximum = anything
  minimum = anything
  sum = anything
  product = anything

instance (Traversable f, Traversable g) => Traversable (Compose f g) where
  traverse visit (Compose nested) = fmap Compose (traverse (traverse visit) nested)

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure value = Compose (pure (pure value))
  Compose functions <*> Compose values = Compose (liftA2 (<*>) functions values)
  liftA2 combine (Compose first) (Compose second) = Compose (liftA2 (liftA2 combine) first second)
