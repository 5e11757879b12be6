module Foreign.C.Types where

import Base
import Data.Bits (Bits, FiniteBits)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Foreign.Storable (Storable)

data CFile

data CFpos

data CJmpBuf

newtype CChar = CChar Int8
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CSChar = CSChar Int8
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CUChar = CUChar Word8
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CShort = CShort Int16
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CUShort = CUShort Word16
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CInt = CInt Int32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CUInt = CUInt Word32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CLong = CLong Int64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CULong = CULong Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CLLong = CLLong Int64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CULLong = CULLong Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CPtrdiff = CPtrdiff Int64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CSize = CSize Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CWchar = CWchar Int32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CSigAtomic = CSigAtomic Int32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CBool = CBool Word8
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CIntPtr = CIntPtr Int64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CUIntPtr = CUIntPtr Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CIntMax = CIntMax Int64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CUIntMax = CUIntMax Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CClock = CClock Int64
  deriving newtype (Eq, Ord, Num, Real, Enum, Show, Read, Storable)

newtype CTime = CTime Int64
  deriving newtype (Eq, Ord, Num, Real, Enum, Show, Read, Storable)

newtype CUSeconds = CUSeconds Word32
  deriving newtype (Eq, Ord, Num, Real, Enum, Show, Read, Storable)

newtype CSUSeconds = CSUSeconds Int64
  deriving newtype (Eq, Ord, Num, Real, Enum, Show, Read, Storable)

newtype CFloat = CFloat Float
  deriving newtype (Eq, Ord, Num, Real, Fractional, Floating, RealFrac, RealFloat, Enum, Show, Read, Storable)

newtype CDouble = CDouble Double
  deriving newtype (Eq, Ord, Num, Real, Fractional, Floating, RealFrac, RealFloat, Enum, Show, Read, Storable)
