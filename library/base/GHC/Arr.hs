module GHC.Arr (module Data.Array, STArray) where

import Data.Array
import Data.Array.ST (STArray)
