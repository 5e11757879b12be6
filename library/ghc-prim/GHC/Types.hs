{-# LANGUAGE MagicHash, PatternSynonyms, ViewPatterns #-}
-- The analysis has no fields in numbers, so their constructors are patterns that evaluate them.
module GHC.Types
  ( module GHC.Types, Bool (..), Char (C#), Coercible, Constraint, Double (D#), Float (F#), IO, Int (I#),
    Ordering (..), TyCon, Type, Word (W#)
  )
where

import Base
import Data.Coerce (Coercible)
import Data.Kind (Constraint, Type)
import GHC.Prim (Char#, Double#, Float#, Int#, Word#)
import Type.Reflection (TyCon)

data SPEC = SPEC | SPEC2

data Symbol

pattern I# :: Int# -> Int
pattern I# unboxed <- (strict1 -> !unboxed) where I# unboxed = strict1 unboxed

pattern W# :: Word# -> Word
pattern W# unboxed <- (strict1 -> !unboxed) where W# unboxed = strict1 unboxed

pattern C# :: Char# -> Char
pattern C# unboxed <- (strict1 -> !unboxed) where C# unboxed = strict1 unboxed

pattern D# :: Double# -> Double
pattern D# unboxed <- (strict1 -> !unboxed) where D# unboxed = strict1 unboxed

pattern F# :: Float# -> Float
pattern F# unboxed <- (strict1 -> !unboxed) where F# unboxed = strict1 unboxed

isTrue# :: Int# -> Bool
isTrue# = strict1
