module Data.Functor.Const where

import Base

newtype Const a b = Const {getConst :: a}
  deriving newtype (Eq, Ord, Bounded, Enum, Ix, Num, Semigroup, Monoid, IsString)

instance Functor (Const a) where
  fmap _ (Const held) = Const held

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  Const left <*> Const right = Const (mappend left right)

instance Foldable (Const a) where
  foldMap _ _ = mempty

instance Traversable (Const a) where
  traverse _ (Const held) = pure (Const held)
