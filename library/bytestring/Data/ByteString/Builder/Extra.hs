module Data.ByteString.Builder.Extra (module Data.ByteString.Builder.Extra, defaultChunkSize, smallChunkSize) where

import Base
import Data.ByteString (ByteString)
import Data.ByteString.Builder (Builder)
import qualified Data.ByteString.Lazy
import Data.ByteString.Lazy.Internal (defaultChunkSize, smallChunkSize)
import Data.Int (Int16, Int32, Int64)
import Data.Word (Word16, Word32, Word64, Word8)
import Foreign.Ptr (Ptr)

type BufferWriter = Ptr Word8 -> Int -> IO (Int, Next)

data Next = Done | More !Int BufferWriter | Chunk !ByteString BufferWriter

data AllocationStrategy

safeStrategy, untrimmedStrategy :: Int -> Int -> AllocationStrategy

toLazyByteStringWith ::
  AllocationStrategy -> Data.ByteString.Lazy.ByteString -> Builder -> Data.ByteString.Lazy.ByteString

doubleHost :: Double -> Builder
floatHost :: Float -> Builder
int16Host :: Int16 -> Builder
int32Host :: Int32 -> Builder
int64Host :: Int64 -> Builder
intHost :: Int -> Builder
runBuilder :: Builder -> BufferWriter
word16Host :: Word16 -> Builder
word32Host :: Word32 -> Builder
word64Host :: Word64 -> Builder
wordHost :: Word -> Builder
byteStringCopy, byteStringInsert :: ByteString -> Builder
byteStringThreshold :: Int -> ByteString -> Builder
flush :: Builder
lazyByteStringCopy, lazyByteStringInsert :: Data.ByteString.Lazy.ByteString -> Builder
lazyByteStringThreshold :: Int -> Data.ByteString.Lazy.ByteString -> Builder
