{-# LANGUAGE CPP #-}
module Data.Ord
  ( Down (..), comparing, Ord (..), Ordering (..),
#if __GLASGOW_HASKELL__ > 900
    clamp,
#endif
  )
where

import Base

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key left right = compare (key left) (key right)

newtype Down a = Down {getDown :: a}
  deriving newtype (Eq, Num, Fractional, Semigroup, Monoid)

-- GHC 9.0 builds every method from `compare`; later versions flip each one.
instance Ord a => Ord (Down a) where
  compare (Down left) (Down right) = compare right left
  Down left < Down right = oneOf (isLess (compare right left)) (right < left)
  Down left > Down right = oneOf (isGreater (compare right left)) (right > left)
  Down left <= Down right = oneOf (not (isGreater (compare right left))) (right <= left)
  Down left >= Down right = oneOf (not (isLess (compare right left))) (right >= left)
  max (Down left) (Down right) = oneOf (strict1 (compare right left)) (Down (min right left))
  min (Down left) (Down right) = oneOf (strict1 (compare right left)) (Down (max right left))

instance Functor Down where
  fmap change (Down value) = Down (change value)

clamp :: Ord a => (a, a) -> a -> a
clamp (low, high) value = min high (max value low)
