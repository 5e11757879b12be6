{-# LANGUAGE MagicHash, PatternSynonyms, TypeFamilies #-}
module GHC.Exts
  ( module GHC.Exts, module GHC.Prim, Char (C#), Coercible, Constraint, Double (D#), Down (..), Float (F#), FunPtr,
    Int (I#), IsString (..), Ptr, SPEC (..), Word (W#), currentCallStack, inline, isTrue#, lazy, noinline, oneShot,
    unpackAppendCString#, unpackCString#, unpackCStringUtf8#, unpackNBytes#
  )
where

import Base hiding (toList)
import Data.Coerce (Coercible)
import Data.Kind (Constraint)
import Data.List (sortOn)
import Data.Ord (Down (..))
import Foreign.Ptr (FunPtr, Ptr)
import GHC.CString (unpackAppendCString#, unpackCString#, unpackCStringUtf8#, unpackNBytes#)
import GHC.Magic (inline, lazy, noinline, oneShot)
import GHC.Prim
import GHC.Stack (currentCallStack)
import GHC.Types (SPEC (..), isTrue#, pattern C#, pattern D#, pattern F#, pattern I#, pattern W#)

class IsList l where
  type Item l
  fromList :: [Item l] -> l
  fromListN :: Int -> [Item l] -> l
  toList :: l -> [Item l]
  fromListN _ items = fromList items

instance IsList [a] where
  type Item [a] = a
  fromList items = items
  toList items = items

build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build produce = produce (:) []

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment produce rest = produce (:) rest

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key items = sortOn key items

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith _ items = strictSpine items

the :: Eq a => [a] -> a
the = strict1

iShiftL#, iShiftRA#, iShiftRL# :: Int# -> Int# -> Int#
iShiftL# = strict2
iShiftRA# = strict2
iShiftRL# = strict2

shiftL#, shiftRL# :: Word# -> Int# -> Word#
shiftL# = strict2
shiftRL# = strict2
