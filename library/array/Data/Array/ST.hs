module Data.Array.ST (module Data.Array.ST, module Data.Array.MArray) where

import Base
import Control.Monad.ST (ST)
import Data.Array.MArray
import Data.Array.Unboxed (Array, UArray)

data STArray s i e

data STUArray s i e

instance MArray (STArray s) e (ST s) where
  getBounds array = ST (action1 array `like` storeInspect () array)
  newArray _ value = ST (anything `like` newReference value)
  readArray array place = ST (atPlace array place `like` readBoxed array place)
  writeArray array place value = ST (atPlace array place `like` writeBoxed array place value)

instance MArray (STUArray s) e (ST s) where
  getBounds array = ST (action1 array)
  readArray array place = ST (atPlace array place `like` strict2 array place)
  writeArray array place value = ST (atPlace array place `like` strict3 array place value)

runSTArray :: forall i e s. ST s (STArray s i e) -> Array i e
runSTArray = strict1

runSTUArray :: forall i e s. ST s (STUArray s i e) -> UArray i e
runSTUArray = strict1
