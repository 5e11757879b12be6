module Data.Vector.Storable.Mutable (module Data.Vector.Storable.Mutable, Storable) where

import Base hiding (drop, foldl, foldl', foldr, foldr', init, length, mapM_, null, read, replicate, splitAt, tail,
    take)
import Control.DeepSeq (NFData (..))
import Control.Monad.Primitive (PrimMonad, PrimState)
import Foreign.ForeignPtr (ForeignPtr)
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

type IOVector = MVector RealWorld

data MVector s a

type STVector s = MVector s

instance NFData (MVector s a) where rnf = strict1

copy, move, unsafeCopy, unsafeMove ::
  (PrimMonad m, Storable a) => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
unsafeCopy = strict2
unsafeMove = strict2

foldM, foldM' :: (PrimMonad m, Storable a) => (b -> a -> m b) -> b -> MVector (PrimState m) a -> m b
foldM _ _ = strict1
foldM' _ !_ !_ = anything

foldrM, foldrM' :: (PrimMonad m, Storable a) => (a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
foldrM _ _ = strict1
foldrM' _ !_ !_ = anything

forM_ :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> (a -> m b) -> m ()
forM_ !_ _ = anything

generateM :: (PrimMonad m, Storable a) => Int -> (Int -> m a) -> m (MVector (PrimState m) a)
generateM !_ _ = anything

iforM_ :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> (Int -> a -> m b) -> m ()
iforM_ !_ _ = anything

imapM_ :: (PrimMonad m, Storable a) => (Int -> a -> m b) -> MVector (PrimState m) a -> m ()
imapM_ _ = strict1

init, tail, unsafeInit, unsafeTail :: Storable a => MVector s a -> MVector s a
init = strict1
tail = strict1
unsafeInit = strict1
unsafeTail = strict1

length :: Storable a => MVector s a -> Int
length = strict1

mapM_ :: (PrimMonad m, Storable a) => (a -> m b) -> MVector (PrimState m) a -> m ()
mapM_ _ = strict1

null :: Storable a => MVector s a -> Bool
null = strict1

overlaps :: Storable a => MVector s a -> MVector s a -> Bool
overlaps = strict2

read, unsafeRead :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> Int -> m a
read = strict2

unsafeFromForeignPtr :: Storable a => ForeignPtr a -> Int -> Int -> MVector s a
unsafeFromForeignPtr = strict3

unsafeFromForeignPtr0 :: Storable a => ForeignPtr a -> Int -> MVector s a
unsafeFromForeignPtr0 = strict2

unsafeToForeignPtr :: Storable a => MVector s a -> (ForeignPtr a, Int, Int)
unsafeToForeignPtr = strict1

unsafeToForeignPtr0 :: Storable a => MVector s a -> (ForeignPtr a, Int)
unsafeToForeignPtr0 = strict1

unsafeWith :: Storable a => IOVector a -> (Ptr a -> IO b) -> IO b
unsafeWith vector function = action2 vector function

clear :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> m ()
clone :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> m (MVector (PrimState m) a)
drop, take, unsafeDrop, unsafeTake :: Storable a => Int -> MVector s a -> MVector s a
exchange, unsafeExchange :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> Int -> a -> m a
foldl, foldl' :: (PrimMonad m, Storable a) => (b -> a -> b) -> b -> MVector (PrimState m) a -> m b
foldr, foldr' :: (PrimMonad m, Storable a) => (a -> b -> b) -> b -> MVector (PrimState m) a -> m b
generate :: (PrimMonad m, Storable a) => Int -> (Int -> a) -> m (MVector (PrimState m) a)
grow, unsafeGrow :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> Int -> m (MVector (PrimState m) a)
ifoldM, ifoldM' :: (PrimMonad m, Storable a) => (b -> Int -> a -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldl, ifoldl' :: (PrimMonad m, Storable a) => (b -> Int -> a -> b) -> b -> MVector (PrimState m) a -> m b
ifoldr, ifoldr' :: (PrimMonad m, Storable a) => (Int -> a -> b -> b) -> b -> MVector (PrimState m) a -> m b
ifoldrM, ifoldrM' :: (PrimMonad m, Storable a) => (Int -> a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
modify, unsafeModify :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> (a -> a) -> Int -> m ()
modifyM, unsafeModifyM :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> (a -> m a) -> Int -> m ()
new, unsafeNew :: (PrimMonad m, Storable a) => Int -> m (MVector (PrimState m) a)
nextPermutation :: (PrimMonad m, Storable e, Ord e) => MVector (PrimState m) e -> m Bool
replicate :: (PrimMonad m, Storable a) => Int -> a -> m (MVector (PrimState m) a)
replicateM :: (PrimMonad m, Storable a) => Int -> m a -> m (MVector (PrimState m) a)
set :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> a -> m ()
slice, unsafeSlice :: Storable a => Int -> Int -> MVector s a -> MVector s a
splitAt :: Storable a => Int -> MVector s a -> (MVector s a, MVector s a)
swap, unsafeSwap :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> Int -> Int -> m ()
unsafeCast :: (Storable a, Storable b) => MVector s a -> MVector s b
unsafeWrite, write :: (PrimMonad m, Storable a) => MVector (PrimState m) a -> Int -> a -> m ()
