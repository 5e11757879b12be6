{-# LANGUAGE MagicHash, PatternSynonyms #-}
module GHC.Base
  ( module GHC.Base, module GHC.Prim, Alternative (..), Applicative (..), Bool (..), Char (C#), Coercible,
    Constraint, Double (D#), Eq (..), Float (F#), Functor (..), IO, Int (I#), Maybe (..), Monad (..),
    MonadPlus (..), Monoid (..), NonEmpty (..), Ord (..), Ordering (..), SPEC (..), Semigroup (..), String, Symbol,
    TyCon, Type, Word (W#), ($), ($!), (&&), (++), (.), (<**>), (=<<), ap, asTypeOf, assert, augment, build, const,
    error, errorWithoutStackTrace, flip, iShiftL#, iShiftRA#, iShiftRL#, id, inline, isTrue#, join, lazy, liftA,
    liftA3, liftM, liftM2, liftM3, liftM4, liftM5, map, noinline, not, oneShot, ord, otherwise, shiftL#, shiftRL#,
    undefined, unpackAppendCString#, unpackCString#, unpackCStringUtf8#, unpackNBytes#, until, when, (||)
  )
where

import Base
import Control.Applicative ((<**>), liftA, liftA3)
import Control.Exception (assert)
import Control.Monad (ap, join, liftM, liftM2, liftM3, liftM4, liftM5, when)
import Data.Char (ord)
import Data.Coerce (Coercible, coerce)
import Data.Kind (Constraint, Type)
import GHC.CString (unpackAppendCString#, unpackCString#, unpackCStringUtf8#, unpackNBytes#)
import GHC.Exts (augment, build, iShiftL#, iShiftRA#, iShiftRL#, shiftL#, shiftRL#)
import GHC.Magic (inline, lazy, noinline, oneShot)
import GHC.Prim
import GHC.Types (SPEC (..), Symbol, isTrue#, pattern C#, pattern D#, pattern F#, pattern I#, pattern W#)
import Type.Reflection (TyCon)

unsafeChr :: Int -> Char
unsafeChr = strict1

quotInt, remInt, divInt, modInt :: Int -> Int -> Int
quotInt = strict2
remInt = strict2
divInt = strict2
modInt = strict2

maxInt, minInt :: Int
maxInt = anything
minInt = anything
