module Data.ByteString.Short.Internal (module Data.ByteString.Short.Internal, module Data.ByteString.Short) where

import Base hiding (empty, index, length, null)
import Data.ByteString.Short
import Data.Word (Word8)
import Foreign.Ptr (Ptr)

copyToPtr :: ShortByteString -> Int -> Ptr a -> Int -> IO ()
copyToPtr text number pointer number' = whenRun (text `seq` number `seq` pointer `seq` strict1 number')

createFromPtr :: Ptr a -> Int -> IO ShortByteString
createFromPtr pointer number = action2 pointer number

unsafeIndex :: ShortByteString -> Int -> Word8
unsafeIndex = strict2
