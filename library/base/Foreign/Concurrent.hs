module Foreign.Concurrent where

import Base
import Foreign.ForeignPtr (ForeignPtr)
import Foreign.Ptr (Ptr)

addForeignPtrFinalizer :: ForeignPtr a -> IO () -> IO ()
addForeignPtrFinalizer pointer _ = action1 pointer

newForeignPtr :: Ptr a -> IO () -> IO (ForeignPtr a)
newForeignPtr pointer _ = action1 pointer
