{-# LANGUAGE RankNTypes #-}
module Data.Type.Coercion where

import Base
import Data.Coerce (Coercible)
import Data.Type.Equality ((:~:))

data Coercion a b

class TestCoercion f where
  testCoercion :: f a -> f b -> Maybe (Coercion a b)

instance Eq (Coercion a b) where (==) = strict2
instance Ord (Coercion a b) where compare = strict2
instance Show (Coercion a b) where showsPrec _ = showsAtom

coerceWith :: Coercion a b -> a -> b
coerceWith = strict2

gcoerceWith :: Coercion a b -> (Coercible a b => r) -> r
gcoerceWith = strict2

repr :: (a :~: b) -> Coercion a b
repr = strict1

sym :: Coercion a b -> Coercion b a
sym = strict1

trans :: Coercion a b -> Coercion b c -> Coercion a c
trans = strict2
