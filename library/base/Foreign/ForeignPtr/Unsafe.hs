module Foreign.ForeignPtr.Unsafe where

import Base
import Foreign.ForeignPtr (ForeignPtr)
import Foreign.Ptr (Ptr)

unsafeForeignPtrToPtr :: ForeignPtr a -> Ptr a
unsafeForeignPtrToPtr = strict1
