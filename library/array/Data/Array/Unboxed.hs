module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Base
import Data.Array.IArray

data UArray i e

instance IArray UArray e

instance (Ix i, Eq e) => Eq (UArray i e) where
  (==) = strict2

instance (Ix i, Ord e) => Ord (UArray i e) where
  compare = strict2

instance (Ix i, Show i, Show e) => Show (UArray i e) where
  showsPrec = anything
