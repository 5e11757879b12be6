module Data.Bifunctor where

import Base

class Bifunctor p where
  bimap :: (a -> b) -> (c -> d) -> p a c -> p b d
  first :: (a -> b) -> p a c -> p b c
  second :: (b -> c) -> p a b -> p a c
  bimap onFirst onSecond both = first onFirst (second onSecond both)
  first change both = bimap change id both
  second change both = bimap id change both

instance Bifunctor (,) where
  bimap onFirst onSecond pair = (onFirst (fst pair), onSecond (snd pair))

instance Bifunctor Either where
  bimap onLeft onRight choice = either (Left . onLeft) (Right . onRight) choice

instance Bifunctor ((,,) x) where
  bimap onFirst onSecond ~(other, a, b) = (other, onFirst a, onSecond b)
