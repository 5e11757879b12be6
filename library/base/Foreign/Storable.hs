module Foreign.Storable where

import Base
import Data.Int (Int16, Int32, Int64, Int8)
import Foreign.Ptr (Ptr)
import Data.Word (Word16, Word32, Word64, Word8)

class Storable a where
  sizeOf, alignment :: a -> Int
  peekElemOff :: Ptr a -> Int -> IO a
  pokeElemOff :: Ptr a -> Int -> a -> IO ()
  peekByteOff :: Ptr b -> Int -> IO a
  pokeByteOff :: Ptr b -> Int -> a -> IO ()
  peek :: Ptr a -> IO a
  poke :: Ptr a -> a -> IO ()
  peek pointer = peekElemOff pointer 0
  poke pointer value = pokeElemOff pointer 0 value
  peekElemOff pointer place = peekByteOff pointer (place * anything)
  pokeElemOff pointer place value = pokeByteOff pointer (place * sizeOf value) value
  peekByteOff pointer offset = peek (strict2 pointer offset)
  pokeByteOff pointer offset value = poke (strict2 pointer offset) value

instance Storable Int where
  peekElemOff pointer place = action2 pointer place
  pokeElemOff pointer place value = action3 pointer place value

instance Storable Double where
  peekElemOff pointer place = action2 pointer place
  pokeElemOff pointer place value = action3 pointer place value

instance Storable Char where
  peekElemOff pointer place = action2 pointer place
  pokeElemOff pointer place value = action3 pointer place value

instance Storable (Ptr a) where
  peekElemOff pointer place = action2 pointer place
  pokeElemOff pointer place value = action3 pointer place value

deriving newtype instance Storable Float
deriving newtype instance Storable Word
deriving newtype instance Storable Word8
deriving newtype instance Storable Word16
deriving newtype instance Storable Word32
deriving newtype instance Storable Word64
deriving newtype instance Storable Int8
deriving newtype instance Storable Int16
deriving newtype instance Storable Int32
deriving newtype instance Storable Int64
