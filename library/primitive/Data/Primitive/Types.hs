{-# LANGUAGE MagicHash, UnboxedTuples #-}
module Data.Primitive.Types (module Data.Primitive.Types, Ptr) where

import Base
import Foreign.Ptr (Ptr)
import GHC.Prim (Addr#, ByteArray#, Int#, MutableByteArray#, State#)

class Prim a where
  sizeOf#, alignment# :: a -> Int#
  indexByteArray# :: ByteArray# -> Int# -> a
  readByteArray# :: MutableByteArray# s -> Int# -> State# s -> (# State# s, a #)
  writeByteArray# :: MutableByteArray# s -> Int# -> a -> State# s -> State# s
  setByteArray# :: MutableByteArray# s -> Int# -> Int# -> a -> State# s -> State# s
  indexOffAddr# :: Addr# -> Int# -> a
  readOffAddr# :: Addr# -> Int# -> State# s -> (# State# s, a #)
  writeOffAddr# :: Addr# -> Int# -> a -> State# s -> State# s
  setOffAddr# :: Addr# -> Int# -> Int# -> a -> State# s -> State# s

newtype PrimStorable a = PrimStorable {getPrimStorable :: a}

alignment, sizeOf :: Prim a => a -> Int
defaultSetByteArray# :: Prim a => MutableByteArray# s -> Int# -> Int# -> a -> State# s -> State# s
defaultSetOffAddr# :: Prim a => Addr# -> Int# -> Int# -> a -> State# s -> State# s
