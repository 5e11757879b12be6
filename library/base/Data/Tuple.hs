module Data.Tuple (fst, snd, curry, uncurry, swap) where

import Base

swap :: (a, b) -> (b, a)
swap (first, second) = (second, first)
