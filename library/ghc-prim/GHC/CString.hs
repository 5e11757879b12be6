{-# LANGUAGE MagicHash #-}
module GHC.CString where

import Base
import GHC.Prim (Addr#, Int#)

unpackNBytes# :: Addr# -> Int# -> [Char]
unpackNBytes# _ = strict1

unpackAppendCString# :: Addr# -> [Char] -> [Char]
unpackCString#, unpackCStringUtf8# :: Addr# -> [Char]
