module System.Posix.Types where

import Base
import Data.Bits (Bits, FiniteBits)
import Data.Int (Int32, Int64)
import Data.Word (Word32, Word64, Word8)
import Foreign.C.Types (CClock, CInt, CLong, CSize, CTime)
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

data CTimer

type ByteCount = CSize

newtype CCc = CCc Word8

newtype CSpeed = CSpeed Word32

type ClockTick = CClock

type DeviceID = CDev

type EpochTime = CTime

type FileID = CIno

type FileMode = CMode

type FileOffset = COff

type GroupID = CGid

type Limit = CLong

type LinkCount = CNlink

type ProcessGroupID = CPid

type ProcessID = CPid

type UserID = CUid

newtype CDev = CDev Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CIno = CIno Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CMode = CMode Word32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype COff = COff Int64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CPid = CPid Int32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CSsize = CSsize Int64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CGid = CGid Word32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CNlink = CNlink Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CUid = CUid Word32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CTcflag = CTcflag Word32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CRLim = CRLim Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CBlkSize = CBlkSize Int64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CBlkCnt = CBlkCnt Int64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CClockId = CClockId Int32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CFsBlkCnt = CFsBlkCnt Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CFsFilCnt = CFsFilCnt Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CId = CId Word32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CKey = CKey Int32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CSocklen = CSocklen Word32
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype CNfds = CNfds Word64
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

newtype Fd = Fd CInt
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read, Bits, FiniteBits, Storable)

instance Num CCc where
  (+) = strict2
  (-) = strict2
  (*) = strict2
  negate = strict1
  abs = strict1
  signum = strict1
  fromInteger = strict1

instance Eq CCc where (==) = strict2
instance Ord CCc where compare = strict2
instance Real CCc where toRational = strict1
instance Show CCc where showsPrec _ = showsAtom

instance Num CSpeed where
  (+) = strict2
  (-) = strict2
  (*) = strict2
  negate = strict1
  abs = strict1
  signum = strict1
  fromInteger = strict1

instance Eq CSpeed where (==) = strict2
instance Ord CSpeed where compare = strict2
instance Real CSpeed where toRational = strict1
instance Show CSpeed where showsPrec _ = showsAtom
instance Eq CTimer where (==) = strict2
instance Ord CTimer where compare = strict2
instance Show CTimer where showsPrec _ = showsAtom
