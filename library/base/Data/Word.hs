module Data.Word (Word, Word8, Word16, Word32, Word64) where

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
