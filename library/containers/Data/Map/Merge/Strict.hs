module Data.Map.Merge.Strict (module Data.Map.Merge.Strict, module Data.Map.Merge.Lazy) where

import Base
import Data.Map.Merge.Lazy hiding
  ( contramapFirstWhenMatched, contramapSecondWhenMatched, lmapWhenMissing, mapWhenMissing, zipWithMaybeAMatched
  )

mapWhenMissing :: Functor f => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
zipWithMaybeAMatched :: Applicative f => (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
