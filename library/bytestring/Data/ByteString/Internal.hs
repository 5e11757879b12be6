module Data.ByteString.Internal (module Data.ByteString.Internal, ByteString, unsafeWithForeignPtr) where

import Base
import Data.ByteString (ByteString)
import Data.Word (Word8)
import Foreign.ForeignPtr (ForeignPtr)
import Foreign.Ptr (Ptr)
import GHC.ForeignPtr (unsafeWithForeignPtr)

accursedUnutterablePerformIO :: IO a -> a
accursedUnutterablePerformIO = strict1

c2w :: Char -> Word8
c2w = strict1

create :: Int -> (Ptr Word8 -> IO ()) -> IO ByteString
create number function = action2 number function

createAndTrim, createUptoN :: Int -> (Ptr Word8 -> IO Int) -> IO ByteString
createAndTrim number function = action2 number function
createUptoN number function = action2 number function

fromForeignPtr :: ForeignPtr Word8 -> Int -> Int -> ByteString
fromForeignPtr = strict3

isSpaceChar8 :: Char -> Bool
isSpaceChar8 = strict1

isSpaceWord8 :: Word8 -> Bool
isSpaceWord8 = strict1

mallocByteString :: Int -> IO (ForeignPtr a)
mallocByteString number = action1 number

memcpy :: Ptr Word8 -> Ptr Word8 -> Int -> IO ()
memcpy pointer pointer' number = action3 pointer pointer' number

packBytes :: [Word8] -> ByteString
packBytes = strictElements

packChars :: [Char] -> ByteString
packChars = strictElements

toForeignPtr :: ByteString -> (ForeignPtr Word8, Int, Int)
toForeignPtr = strict1

unpackBytes :: ByteString -> [Word8]
unpackBytes = strict1

unpackChars :: ByteString -> [Char]
unpackChars = strict1

unsafeCreate :: Int -> (Ptr Word8 -> IO ()) -> ByteString
unsafeCreate = strict2

unsafeCreateUptoN :: Int -> (Ptr Word8 -> IO Int) -> ByteString
unsafeCreateUptoN = strict2

w2c :: Word8 -> Char
w2c = strict1
