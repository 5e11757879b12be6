module Data.ByteString.Builder.Prim
  ( BoundedPrim, FixedPrim, (>$<), (>*<), char7, char8, charUtf8, condB, doubleBE, doubleHexFixed, doubleHost,
    doubleLE, eitherB, emptyB, emptyF, floatBE, floatHexFixed, floatHost, floatLE, int16BE, int16Dec, int16HexFixed,
    int16Host, int16LE, int32BE, int32Dec, int32HexFixed, int32Host, int32LE, int64BE, int64Dec, int64HexFixed,
    int64Host, int64LE, int8, int8Dec, int8HexFixed, intDec, intHost, liftFixedToBounded, primBounded, primFixed,
    primMapByteStringBounded, primMapByteStringFixed, primMapLazyByteStringBounded, primMapLazyByteStringFixed,
    primMapListBounded, primMapListFixed, primUnfoldrBounded, primUnfoldrFixed, word16BE, word16Dec, word16Hex,
    word16HexFixed, word16Host, word16LE, word32BE, word32Dec, word32Hex, word32HexFixed, word32Host, word32LE,
    word64BE, word64Dec, word64Hex, word64HexFixed, word64Host, word64LE, word8, word8Dec, word8Hex, word8HexFixed,
    wordDec, wordHex, wordHost
  )
where

import Base
import Data.ByteString (ByteString)
import Data.ByteString.Builder (Builder)
import qualified Data.ByteString.Lazy
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)

infixr 5 >*<
infixl 4 >$<

data BoundedPrim a

data FixedPrim a

condB :: (a -> Bool) -> BoundedPrim a -> BoundedPrim a -> BoundedPrim a
condB _ !_ !_ = anything

eitherB :: BoundedPrim a -> BoundedPrim b -> BoundedPrim (Either a b)
eitherB = strict2

liftFixedToBounded :: FixedPrim a -> BoundedPrim a
liftFixedToBounded = strict1

char8, char7 :: FixedPrim Char
charUtf8 :: BoundedPrim Char
primBounded :: BoundedPrim a -> a -> Builder
primFixed :: FixedPrim a -> a -> Builder
primMapByteStringBounded :: BoundedPrim Word8 -> ByteString -> Builder
primMapByteStringFixed :: FixedPrim Word8 -> ByteString -> Builder
primMapLazyByteStringBounded :: BoundedPrim Word8 -> Data.ByteString.Lazy.ByteString -> Builder
primMapLazyByteStringFixed :: FixedPrim Word8 -> Data.ByteString.Lazy.ByteString -> Builder
primMapListBounded :: BoundedPrim a -> [a] -> Builder
primMapListFixed :: FixedPrim a -> [a] -> Builder
primUnfoldrBounded :: BoundedPrim b -> (a -> Maybe (b, a)) -> a -> Builder
primUnfoldrFixed :: FixedPrim b -> (a -> Maybe (b, a)) -> a -> Builder
doubleHexFixed, doubleBE, doubleHost, doubleLE :: FixedPrim Double
floatHexFixed, floatBE, floatHost, floatLE :: FixedPrim Float
int16Dec :: BoundedPrim Int16
int16HexFixed, int16BE, int16Host, int16LE :: FixedPrim Int16
int32Dec :: BoundedPrim Int32
int32HexFixed, int32BE, int32Host, int32LE :: FixedPrim Int32
int64Dec :: BoundedPrim Int64
int64HexFixed, int64BE, int64Host, int64LE :: FixedPrim Int64
int8Dec :: BoundedPrim Int8
int8HexFixed, int8 :: FixedPrim Int8
intDec :: BoundedPrim Int
word16Dec, word16Hex :: BoundedPrim Word16
word16HexFixed, word16BE, word16Host, word16LE :: FixedPrim Word16
word32Dec, word32Hex :: BoundedPrim Word32
word32HexFixed, word32BE, word32Host, word32LE :: FixedPrim Word32
word64Dec, word64Hex :: BoundedPrim Word64
word64HexFixed, word64BE, word64Host, word64LE :: FixedPrim Word64
word8Dec, word8Hex :: BoundedPrim Word8
word8HexFixed, word8 :: FixedPrim Word8
wordDec, wordHex :: BoundedPrim Word
intHost :: FixedPrim Int
wordHost :: FixedPrim Word
emptyB :: BoundedPrim a
emptyF :: FixedPrim a

-- The real ones belong to classes that are not exported, with these two types as the instances.
(>$<) :: Contravariant f => (b -> a) -> f a -> f b

(>*<) :: Monoidal f => f a -> f b -> f (a, b)

class Contravariant f

class Monoidal f
