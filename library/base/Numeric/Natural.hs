module Numeric.Natural (Natural) where

import Base

newtype Natural = Natural Integer
  deriving newtype (Eq, Ord, Real, Integral, Ix, Show, Read)

instance Num Natural where
  (+) = strict2
  (-) = strict2
  -- GHC 9.0 multiplies zero by anything without looking at it.
  left * _ = strict1 left
  negate = strict1
  abs = strict1
  signum = strict1
  fromInteger = strict1

instance Enum Natural where
  toEnum = strict1
  fromEnum = strict1
  enumFrom = endlessFrom
