module Data.IntMap.Merge.Strict (module Data.IntMap.Merge.Strict, module Data.IntMap.Merge.Lazy) where

import Base
import Data.IntMap.Merge.Lazy hiding
  ( contramapFirstWhenMatched, contramapSecondWhenMatched, lmapWhenMissing, mapWhenMissing, zipWithMaybeAMatched
  )
import Data.IntSet (Key)

mapWhenMissing :: Functor f => (a -> b) -> WhenMissing f x a -> WhenMissing f x b
zipWithMaybeAMatched :: Applicative f => (Key -> x -> y -> f (Maybe z)) -> WhenMatched f x y z
