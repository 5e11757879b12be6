module Unsafe.Coerce where

import Base

data UnsafeEquality a b

unsafeCoerce :: a -> b
unsafeCoerce = strict1

unsafeCoerceAddr, unsafeCoerceUnlifted :: a -> b
unsafeEqualityProof :: UnsafeEquality a b
