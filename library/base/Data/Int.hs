module Data.Int (Int16, Int32, Int64, Int8, Int) where

import Base
import Data.Bits (Bits, FiniteBits)

-- These follow Word, because Int alone has an `inRange` that always evaluates the upper bound.
newtype Int8 = Int8 Word
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Ix, Show, Read, Bits, FiniteBits)

newtype Int16 = Int16 Word
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Ix, Show, Read, Bits, FiniteBits)

newtype Int32 = Int32 Word
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Ix, Show, Read, Bits, FiniteBits)

newtype Int64 = Int64 Word
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Ix, Show, Read, Bits, FiniteBits)
