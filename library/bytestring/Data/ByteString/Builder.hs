{-# LANGUAGE CPP #-}
module Data.ByteString.Builder
  ( Builder, byteString, byteStringHex, char7, char8, charUtf8, doubleBE, doubleDec, doubleHexFixed, doubleLE,
    floatBE, floatDec, floatHexFixed, floatLE, hPutBuilder, int16BE, int16Dec, int16HexFixed, int16LE, int32BE,
    int32Dec, int32HexFixed, int32LE, int64BE, int64Dec, int64HexFixed, int64LE, int8, int8Dec, int8HexFixed,
    intDec, integerDec, lazyByteString, lazyByteStringHex, shortByteString, string7, string8, stringUtf8,
    toLazyByteString, word16BE, word16Dec, word16Hex, word16HexFixed, word16LE, word32BE, word32Dec, word32Hex,
    word32HexFixed, word32LE, word64BE, word64Dec, word64Hex, word64HexFixed, word64LE, word8, word8Dec, word8Hex,
    word8HexFixed, wordDec, wordHex,
#if __GLASGOW_HASKELL__ > 900
    writeFile,
#endif
  )
where

import Base hiding (writeFile)
import qualified Data.ByteString
import Data.ByteString.Lazy (ByteString)
import Data.ByteString.Short (ShortByteString)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import System.IO (Handle)

data Builder

hPutBuilder :: Handle -> Builder -> IO ()
hPutBuilder handle _ = action1 handle

integerDec :: Integer -> Builder

char7, char8, charUtf8 :: Char -> Builder
doubleBE, doubleLE, doubleDec, doubleHexFixed :: Double -> Builder
floatBE, floatLE, floatDec, floatHexFixed :: Float -> Builder
int16BE, int16LE, int16Dec, int16HexFixed :: Int16 -> Builder
int32BE, int32LE, int32Dec, int32HexFixed :: Int32 -> Builder
int64BE, int64LE, int64Dec, int64HexFixed :: Int64 -> Builder
int8, int8Dec, int8HexFixed :: Int8 -> Builder
string7, string8, stringUtf8 :: String -> Builder
toLazyByteString :: Builder -> ByteString
word16BE, word16LE, word16Dec, word16Hex, word16HexFixed :: Word16 -> Builder
word32BE, word32LE, word32Dec, word32Hex, word32HexFixed :: Word32 -> Builder
word64BE, word64LE, word64Dec, word64Hex, word64HexFixed :: Word64 -> Builder
word8, word8Dec, word8Hex, word8HexFixed :: Word8 -> Builder
byteStringHex, byteString :: Data.ByteString.ByteString -> Builder
intDec :: Int -> Builder
lazyByteStringHex, lazyByteString :: ByteString -> Builder
wordDec, wordHex :: Word -> Builder
shortByteString :: ShortByteString -> Builder

writeFile :: FilePath -> Builder -> IO ()
