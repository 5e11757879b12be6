module GHC.ByteOrder where

import Base

data ByteOrder = BigEndian | LittleEndian
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

targetByteOrder :: ByteOrder
