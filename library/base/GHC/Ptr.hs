module GHC.Ptr
  ( FunPtr, Ptr, alignPtr, castFunPtr, castFunPtrToPtr, castPtr, castPtrToFunPtr, minusPtr, nullFunPtr, nullPtr,
    plusPtr
  )
where

import Foreign.Ptr (FunPtr, Ptr, alignPtr, castFunPtr, castFunPtrToPtr, castPtr, castPtrToFunPtr, minusPtr,
    nullFunPtr, nullPtr, plusPtr)
