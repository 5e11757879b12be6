module Data.Primitive.Ptr (module Data.Primitive.Ptr, Ptr, nullPtr) where

import Base
import Control.Monad.Primitive (PrimMonad, PrimState)
import Data.Primitive.ByteArray (MutableByteArray)
import Data.Primitive.PrimArray (MutablePrimArray)
import Data.Primitive.Types (Prim)
import Foreign.Ptr (Ptr, nullPtr)

copyPtrToMutableByteArray :: (PrimMonad m, Prim a) => MutableByteArray (PrimState m) -> Int -> Ptr a -> Int -> m ()
copyPtrToMutableByteArray !_ !_ !_ !_ = anything

copyPtrToMutablePrimArray :: (PrimMonad m, Prim a) => MutablePrimArray (PrimState m) a -> Int -> Ptr a -> Int -> m ()
copyPtrToMutablePrimArray !_ !_ !_ !_ = anything

indexOffPtr :: Prim a => Ptr a -> Int -> a
indexOffPtr = strict2

readOffPtr :: (Prim a, PrimMonad m) => Ptr a -> Int -> m a
readOffPtr = strict2

setPtr, writeOffPtr :: (Prim a, PrimMonad m) => Ptr a -> Int -> a -> m ()
setPtr !_ !_ _ = anything
writeOffPtr !_ !_ _ = anything

advancePtr :: Prim a => Ptr a -> Int -> Ptr a
copyPtr, movePtr :: (PrimMonad m, Prim a) => Ptr a -> Ptr a -> Int -> m ()
subtractPtr :: Prim a => Ptr a -> Ptr a -> Int
