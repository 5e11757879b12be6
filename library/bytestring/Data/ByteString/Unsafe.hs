module Data.ByteString.Unsafe where

import Base
import Data.ByteString (ByteString)
import Data.Word (Word8)
import Foreign.C.String (CString, CStringLen)
import Foreign.Ptr (Ptr)

unsafeDrop, unsafeTake :: Int -> ByteString -> ByteString
unsafeDrop = strict2
unsafeTake = strict2

unsafeFinalize :: ByteString -> IO ()
unsafeFinalize bytes = action1 bytes

unsafeHead, unsafeLast :: ByteString -> Word8
unsafeHead = strict1
unsafeLast = strict1

unsafeIndex :: ByteString -> Int -> Word8
unsafeIndex = strict2

unsafeInit, unsafeTail :: ByteString -> ByteString
unsafeInit = strict1
unsafeTail = strict1

unsafePackCString, unsafePackMallocCString :: CString -> IO ByteString
unsafePackCString text = action1 text
unsafePackMallocCString text = action1 text

unsafePackCStringFinalizer :: Ptr Word8 -> Int -> IO () -> IO ByteString
unsafePackCStringFinalizer pointer _ _ = action1 pointer

unsafePackCStringLen, unsafePackMallocCStringLen :: CStringLen -> IO ByteString
unsafePackCStringLen text = action1 text
unsafePackMallocCStringLen text = action1 text

unsafeUseAsCString :: ByteString -> (CString -> IO a) -> IO a
unsafeUseAsCString bytes function = action2 bytes function

unsafeUseAsCStringLen :: ByteString -> (CStringLen -> IO a) -> IO a
unsafeUseAsCStringLen bytes function = action2 bytes function
