{-# LANGUAGE MagicHash, RankNTypes #-}
module Data.Primitive.ByteArray (module Data.Primitive.ByteArray, ByteArray#, MutableByteArray#) where

import Base
import Control.DeepSeq (NFData (..))
import Control.Monad.Primitive (PrimMonad, PrimState)
import Data.Primitive.Types (Prim)
import Data.Word (Word8)
import Foreign.Ptr (Ptr)
import GHC.Prim (ByteArray#, MutableByteArray#)

data ByteArray = ByteArray ByteArray#

data MutableByteArray s = MutableByteArray !(MutableByteArray# s)

instance Eq ByteArray where (==) = strict2
instance Ord ByteArray where compare = strict2

instance Monoid ByteArray where
  mempty = anything
  mconcat = strict1

instance Semigroup ByteArray where (<>) = strict2
instance NFData ByteArray where rnf = strict1
instance Eq (MutableByteArray s) where (==) = strict2
instance NFData (MutableByteArray s) where rnf = strict1

byteArrayContents :: ByteArray -> Ptr Word8
byteArrayContents = strict1

byteArrayFromList :: Prim a => [a] -> ByteArray
byteArrayFromList = strict1

byteArrayFromListN :: Prim a => Int -> [a] -> ByteArray
byteArrayFromListN !_ _ = anything

cloneByteArray :: ByteArray -> Int -> Int -> ByteArray
cloneByteArray _ _ = strict1

compareByteArrays :: ByteArray -> Int -> ByteArray -> Int -> Int -> Ordering
compareByteArrays !_ !_ !_ !_ !_ = anything

copyByteArray :: PrimMonad m => MutableByteArray (PrimState m) -> Int -> ByteArray -> Int -> Int -> m ()
copyByteArray !_ _ !_ _ _ = anything

copyByteArrayToAddr :: PrimMonad m => Ptr Word8 -> ByteArray -> Int -> Int -> m ()
copyByteArrayToAddr !_ !_ _ _ = anything

copyMutableByteArray, moveByteArray ::
  PrimMonad m => MutableByteArray (PrimState m) -> Int -> MutableByteArray (PrimState m) -> Int -> Int -> m ()
copyMutableByteArray !_ _ !_ _ _ = anything
moveByteArray !_ _ !_ _ _ = anything

copyMutableByteArrayToAddr :: PrimMonad m => Ptr Word8 -> MutableByteArray (PrimState m) -> Int -> Int -> m ()
copyMutableByteArrayToAddr !_ !_ _ _ = anything

fillByteArray :: PrimMonad m => MutableByteArray (PrimState m) -> Int -> Int -> Word8 -> m ()
fillByteArray !_ !_ !_ _ = anything

freezeByteArray :: PrimMonad m => MutableByteArray (PrimState m) -> Int -> Int -> m ByteArray
freezeByteArray = strict3

getSizeofMutableByteArray :: PrimMonad m => MutableByteArray (PrimState m) -> m Int
getSizeofMutableByteArray = strict1

indexByteArray :: Prim a => ByteArray -> Int -> a
indexByteArray = strict2

isByteArrayPinned :: ByteArray -> Bool
isByteArrayPinned = strict1

isMutableByteArrayPinned :: MutableByteArray s -> Bool
isMutableByteArrayPinned = strict1

mutableByteArrayContents :: MutableByteArray s -> Ptr Word8
mutableByteArrayContents = strict1

newAlignedPinnedByteArray :: PrimMonad m => Int -> Int -> m (MutableByteArray (PrimState m))
newAlignedPinnedByteArray = strict2

newByteArray, newPinnedByteArray :: PrimMonad m => Int -> m (MutableByteArray (PrimState m))
newByteArray = strict1
newPinnedByteArray = strict1

readByteArray :: (Prim a, PrimMonad m) => MutableByteArray (PrimState m) -> Int -> m a
readByteArray = strict2

resizeMutableByteArray :: PrimMonad m => MutableByteArray (PrimState m) -> Int -> m (MutableByteArray (PrimState m))
resizeMutableByteArray = strict2

runByteArray :: (forall s. ST s (MutableByteArray s)) -> ByteArray
runByteArray = strict1

sameMutableByteArray :: MutableByteArray s -> MutableByteArray s -> Bool
sameMutableByteArray = strict2

setByteArray :: (Prim a, PrimMonad m) => MutableByteArray (PrimState m) -> Int -> Int -> a -> m ()
setByteArray !_ !_ !_ _ = anything

shrinkMutableByteArray :: PrimMonad m => MutableByteArray (PrimState m) -> Int -> m ()
shrinkMutableByteArray = strict2

sizeofByteArray :: ByteArray -> Int
sizeofByteArray = strict1

sizeofMutableByteArray :: MutableByteArray s -> Int
sizeofMutableByteArray = strict1

thawByteArray :: PrimMonad m => ByteArray -> Int -> Int -> m (MutableByteArray (PrimState m))
thawByteArray = strict3

unsafeFreezeByteArray :: PrimMonad m => MutableByteArray (PrimState m) -> m ByteArray
unsafeFreezeByteArray = strict1

unsafeThawByteArray :: PrimMonad m => ByteArray -> m (MutableByteArray (PrimState m))
unsafeThawByteArray = strict1

writeByteArray :: (Prim a, PrimMonad m) => MutableByteArray (PrimState m) -> Int -> a -> m ()
writeByteArray !_ !_ _ = anything

cloneMutableByteArray ::
  PrimMonad m => MutableByteArray (PrimState m) -> Int -> Int -> m (MutableByteArray (PrimState m))
copyByteArrayToPtr :: (PrimMonad m, Prim a) => Ptr a -> ByteArray -> Int -> Int -> m ()
copyMutableByteArrayToPtr :: (PrimMonad m, Prim a) => Ptr a -> MutableByteArray (PrimState m) -> Int -> Int -> m ()
emptyByteArray :: ByteArray
foldrByteArray :: Prim a => (a -> b -> b) -> b -> ByteArray -> b
