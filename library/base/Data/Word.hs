module Data.Word
  ( Word16, Word32, Word64, Word8, bitReverse16, bitReverse32, bitReverse64, bitReverse8, byteSwap16, byteSwap32,
    byteSwap64, Word
  )
where

import Base
import Data.Bits (Bits, FiniteBits)

newtype Word8 = Word8 Word
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Ix, Show, Read, Bits, FiniteBits)

newtype Word16 = Word16 Word
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Ix, Show, Read, Bits, FiniteBits)

newtype Word32 = Word32 Word
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Ix, Show, Read, Bits, FiniteBits)

newtype Word64 = Word64 Word
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Ix, Show, Read, Bits, FiniteBits)

bitReverse16, byteSwap16 :: Word16 -> Word16
bitReverse16 = strict1
byteSwap16 = strict1

bitReverse32, byteSwap32 :: Word32 -> Word32
bitReverse32 = strict1
byteSwap32 = strict1

bitReverse64, byteSwap64 :: Word64 -> Word64
bitReverse64 = strict1
byteSwap64 = strict1

bitReverse8 :: Word8 -> Word8
bitReverse8 = strict1
