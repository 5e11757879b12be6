module Data.Array.IO (IOArray, IOUArray, module Data.Array.MArray) where

import Data.Array.MArray

data IOArray i e

data IOUArray i e
