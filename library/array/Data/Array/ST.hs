module Data.Array.ST (module Data.Array.ST, module Data.Array.MArray) where

import Base
import Control.Monad.ST (ST)
import Data.Array.MArray
import Data.Array.Unboxed (Array, UArray)

data STArray s i e

data STUArray s i e

runSTArray :: forall i e s. ST s (STArray s i e) -> Array i e
runSTArray = strict1

runSTUArray :: forall i e s. ST s (STUArray s i e) -> UArray i e
runSTUArray = strict1
