module Foreign
  ( module Data.Bits, module Foreign.Marshal.Array, module Foreign.Ptr, module Foreign.ForeignPtr,
    module Foreign.Marshal.Pool, module Data.Word, module Foreign.Marshal.Alloc, module Foreign.Marshal.Utils,
    module Foreign.Storable, Int, Int16, Int32, Int64, Int8, StablePtr, castPtrToStablePtr, castStablePtrToPtr,
    deRefStablePtr, freeStablePtr, newStablePtr, throwIf, throwIfNeg, throwIfNeg_, throwIfNull, throwIf_, void
  )
where

import Base
import Data.Bits
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word
import Foreign.ForeignPtr
import Foreign.Marshal.Alloc
import Foreign.Marshal.Array
import Foreign.Marshal.Error (throwIf, throwIfNeg, throwIfNeg_, throwIfNull, throwIf_, void)
import Foreign.Marshal.Pool
import Foreign.Marshal.Utils
import Foreign.Ptr
import Foreign.StablePtr (StablePtr, castPtrToStablePtr, castStablePtrToPtr, deRefStablePtr, freeStablePtr,
    newStablePtr)
import Foreign.Storable
