module Data.Primitive
  ( module Data.Primitive.PrimArray, module Data.Primitive.ByteArray, module Data.Primitive.Array,
    module Data.Primitive.SmallArray, module Data.Primitive.Types, module Data.Primitive.MutVar
  )
where

import Data.Primitive.Array
import Data.Primitive.ByteArray
import Data.Primitive.MutVar
import Data.Primitive.PrimArray
import Data.Primitive.SmallArray
import Data.Primitive.Types
