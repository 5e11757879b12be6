{-# LANGUAGE MagicHash, RankNTypes #-}
module Data.Type.Equality where

import Base

class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

{-# LANGUAGE GADTs, TypeOperators #-}
infix 4 :~:, :~~:

data a :~: b where
  Refl :: a :~: a

data a :~~: b where
  HRefl :: a :~~: a

castWith :: (a :~: b) -> a -> b
castWith !_ value = strict1 value

instance Eq (a :~: b) where (==) = strict2
instance Ord (a :~: b) where compare = strict2
instance Show (a :~: b) where showsPrec _ = showsAtom
instance Eq (a :~~: b) where (==) = strict2
instance Ord (a :~~: b) where compare = strict2
instance Show (a :~~: b) where showsPrec _ = showsAtom

apply :: (f :~: g) -> (a :~: b) -> f a :~: g b
apply = strict2

gcastWith :: (a :~: b) -> (a ~ b => r) -> r
gcastWith = strict2

inner :: (f a :~: g b) -> a :~: b
inner = strict1

outer :: (f a :~: g b) -> f :~: g
outer = strict1

sym :: (a :~: b) -> b :~: a
sym = strict1

trans :: (a :~: b) -> (b :~: c) -> a :~: c
trans = strict2
