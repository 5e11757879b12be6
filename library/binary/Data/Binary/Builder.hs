module Data.Binary.Builder (module Data.Binary.Builder, Builder, flush, toLazyByteString) where

import Base hiding (empty)
import Data.ByteString (ByteString)
import Data.ByteString.Builder (Builder, toLazyByteString)
import Data.ByteString.Builder.Extra (flush)
import qualified Data.ByteString.Lazy
import Data.ByteString.Short (ShortByteString)
import Data.Int (Int16, Int32, Int64)
import Data.Word (Word16, Word32, Word64, Word8)

append :: Builder -> Builder -> Builder
empty :: Builder
fromByteString :: ByteString -> Builder
fromLazyByteString :: Data.ByteString.Lazy.ByteString -> Builder
fromShortByteString :: ShortByteString -> Builder
putCharUtf8 :: Char -> Builder
putInt16be, putInt16host, putInt16le :: Int16 -> Builder
putInt32be, putInt32host, putInt32le :: Int32 -> Builder
putInt64be, putInt64host, putInt64le :: Int64 -> Builder
putInthost :: Int -> Builder
putStringUtf8 :: String -> Builder
putWord16be, putWord16host, putWord16le :: Word16 -> Builder
putWord32be, putWord32host, putWord32le :: Word32 -> Builder
putWord64be, putWord64host, putWord64le :: Word64 -> Builder
putWordhost :: Word -> Builder
singleton :: Word8 -> Builder
