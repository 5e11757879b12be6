module Data.Tuple (module Data.Tuple, curry, fst, snd, uncurry) where

import Base

swap :: (a, b) -> (b, a)
swap (first, second) = (second, first)
