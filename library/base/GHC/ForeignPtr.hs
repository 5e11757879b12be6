module GHC.ForeignPtr
  ( module GHC.ForeignPtr, FinalizerEnvPtr, FinalizerPtr, ForeignPtr, addForeignPtrFinalizer,
    addForeignPtrFinalizerEnv, castForeignPtr, finalizeForeignPtr, mallocForeignPtr, mallocForeignPtrBytes,
    newForeignPtr_, plusForeignPtr, touchForeignPtr, unsafeForeignPtrToPtr, withForeignPtr
  )
where

import Base
import Foreign.ForeignPtr (FinalizerEnvPtr, FinalizerPtr, ForeignPtr, addForeignPtrFinalizer,
    addForeignPtrFinalizerEnv, castForeignPtr, finalizeForeignPtr, mallocForeignPtr, mallocForeignPtrBytes,
    newForeignPtr_, plusForeignPtr, touchForeignPtr, withForeignPtr)
import Foreign.ForeignPtr.Unsafe (unsafeForeignPtrToPtr)
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

mallocForeignPtrAlignedBytes, mallocPlainForeignPtrAlignedBytes :: Int -> Int -> IO (ForeignPtr a)
mallocForeignPtrAlignedBytes number number' = action2 number number'
mallocPlainForeignPtrAlignedBytes number number' = action2 number number'

mallocPlainForeignPtrBytes :: Int -> IO (ForeignPtr a)
mallocPlainForeignPtrBytes number = action1 number

unsafeWithForeignPtr :: ForeignPtr a -> (Ptr a -> IO b) -> IO b
unsafeWithForeignPtr _ function = action1 function

mallocPlainForeignPtr :: Storable a => IO (ForeignPtr a)
