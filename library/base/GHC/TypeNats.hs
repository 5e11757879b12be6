module GHC.TypeNats where

import Base
import Numeric.Natural (Natural)

class KnownNat n

data SomeNat

instance Eq SomeNat where (==) = strict2
instance Ord SomeNat where compare = strict2
instance Show SomeNat where showsPrec _ = showsAtom

natVal :: KnownNat n => proxy n -> Natural
someNatVal :: Natural -> SomeNat
