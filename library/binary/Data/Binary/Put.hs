module Data.Binary.Put where

import Base
import Data.ByteString (ByteString)
import Data.ByteString.Builder (Builder)
import qualified Data.ByteString.Lazy
import Data.ByteString.Short (ShortByteString)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)

type Put = PutM ()

data PutM a

execPut :: PutM a -> Builder
execPut = strict1

putBuilder :: Builder -> Put
putBuilder = strict1

runPutM :: PutM a -> (a, Data.ByteString.Lazy.ByteString)
runPutM = strict1

flush :: Put
putByteString :: ByteString -> Put
putCharUtf8 :: Char -> Put
putDoublebe, putDoublehost, putDoublele :: Double -> Put
putFloatbe, putFloathost, putFloatle :: Float -> Put
putInt16be, putInt16host, putInt16le :: Int16 -> Put
putInt32be, putInt32host, putInt32le :: Int32 -> Put
putInt64be, putInt64host, putInt64le :: Int64 -> Put
putInt8 :: Int8 -> Put
putInthost :: Int -> Put
putLazyByteString :: Data.ByteString.Lazy.ByteString -> Put
putShortByteString :: ShortByteString -> Put
putStringUtf8 :: String -> Put
putWord16be, putWord16host, putWord16le :: Word16 -> Put
putWord32be, putWord32host, putWord32le :: Word32 -> Put
putWord64be, putWord64host, putWord64le :: Word64 -> Put
putWord8 :: Word8 -> Put
putWordhost :: Word -> Put
runPut :: Put -> Data.ByteString.Lazy.ByteString
