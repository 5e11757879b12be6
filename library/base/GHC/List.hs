module GHC.List
  ( module GHC.List, (!!), (++), break, cycle, drop, dropWhile, filter, foldl1', head, init, iterate, iterate',
    last, lookup, map, repeat, replicate, reverse, scanl, scanl', scanl1, scanr, scanr1, span, splitAt, tail, take,
    takeWhile, uncons, unzip, unzip3, zip, zip3, zipWith, zipWith3
  )
where

import Base
import Data.List (foldl1', iterate', scanl', uncons)

errorEmptyList :: String -> a
