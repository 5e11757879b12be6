module Data.Array.IO (IOArray, IOUArray, module Data.Array.MArray) where

import Base
import Data.Array.MArray

data IOArray i e

data IOUArray i e

instance MArray IOArray e IO where
  getBounds array = action1 array `like` storeInspect () array
  newArray _ value = anything `like` newReference value
  readArray array place = atPlace array place `like` readBoxed array place
  writeArray array place value = atPlace array place `like` writeBoxed array place value

instance MArray IOUArray e IO where
  getBounds array = action1 array
  readArray array place = atPlace array place `like` strict2 array place
  writeArray array place value = atPlace array place `like` strict3 array place value
