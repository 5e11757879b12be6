module Data.Vector.Primitive.Mutable (module Data.Vector.Primitive.Mutable, Prim) where

import Base hiding (drop, foldl, foldl', foldr, foldr', init, length, mapM_, null, read, replicate, splitAt, tail,
    take)
import Control.DeepSeq (NFData (..))
import Control.Monad.Primitive (PrimMonad, PrimState)
import Data.Primitive.Types (Prim)

type IOVector = MVector RealWorld

data MVector s a

type STVector s = MVector s

instance NFData (MVector s a) where rnf = strict1

copy, move, unsafeCopy, unsafeMove ::
  (PrimMonad m, Prim a) => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
unsafeCopy = strict2
unsafeMove = strict2

foldM, foldM' :: (PrimMonad m, Prim a) => (b -> a -> m b) -> b -> MVector (PrimState m) a -> m b
foldM _ _ = strict1
foldM' _ !_ !_ = anything

foldrM, foldrM' :: (PrimMonad m, Prim a) => (a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
foldrM _ _ = strict1
foldrM' _ !_ !_ = anything

forM_ :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> (a -> m b) -> m ()
forM_ !_ _ = anything

generateM :: (PrimMonad m, Prim a) => Int -> (Int -> m a) -> m (MVector (PrimState m) a)
generateM !_ _ = anything

iforM_ :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> (Int -> a -> m b) -> m ()
iforM_ !_ _ = anything

imapM_ :: (PrimMonad m, Prim a) => (Int -> a -> m b) -> MVector (PrimState m) a -> m ()
imapM_ _ = strict1

init, tail, unsafeInit, unsafeTail :: Prim a => MVector s a -> MVector s a
init = strict1
tail = strict1
unsafeInit = strict1
unsafeTail = strict1

length :: Prim a => MVector s a -> Int
length = strict1

mapM_ :: (PrimMonad m, Prim a) => (a -> m b) -> MVector (PrimState m) a -> m ()
mapM_ _ = strict1

null :: Prim a => MVector s a -> Bool
null = strict1

overlaps :: Prim a => MVector s a -> MVector s a -> Bool
overlaps = strict2

read, unsafeRead :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> Int -> m a
read = strict2
unsafeRead _ = strict1

clear :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> m ()
clone :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> m (MVector (PrimState m) a)
drop, take, unsafeDrop, unsafeTake :: Prim a => Int -> MVector s a -> MVector s a
exchange, unsafeExchange :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> Int -> a -> m a
foldl, foldl' :: (PrimMonad m, Prim a) => (b -> a -> b) -> b -> MVector (PrimState m) a -> m b
foldr, foldr' :: (PrimMonad m, Prim a) => (a -> b -> b) -> b -> MVector (PrimState m) a -> m b
generate :: (PrimMonad m, Prim a) => Int -> (Int -> a) -> m (MVector (PrimState m) a)
grow, unsafeGrow :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> Int -> m (MVector (PrimState m) a)
ifoldM, ifoldM' :: (PrimMonad m, Prim a) => (b -> Int -> a -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldl, ifoldl' :: (PrimMonad m, Prim a) => (b -> Int -> a -> b) -> b -> MVector (PrimState m) a -> m b
ifoldr, ifoldr' :: (PrimMonad m, Prim a) => (Int -> a -> b -> b) -> b -> MVector (PrimState m) a -> m b
ifoldrM, ifoldrM' :: (PrimMonad m, Prim a) => (Int -> a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
modify, unsafeModify :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> (a -> a) -> Int -> m ()
modifyM, unsafeModifyM :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> (a -> m a) -> Int -> m ()
new, unsafeNew :: (PrimMonad m, Prim a) => Int -> m (MVector (PrimState m) a)
nextPermutation :: (PrimMonad m, Ord e, Prim e) => MVector (PrimState m) e -> m Bool
replicate :: (PrimMonad m, Prim a) => Int -> a -> m (MVector (PrimState m) a)
replicateM :: (PrimMonad m, Prim a) => Int -> m a -> m (MVector (PrimState m) a)
set :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> a -> m ()
slice, unsafeSlice :: Prim a => Int -> Int -> MVector s a -> MVector s a
splitAt :: Prim a => Int -> MVector s a -> (MVector s a, MVector s a)
swap, unsafeSwap :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> Int -> Int -> m ()
unsafeWrite, write :: (PrimMonad m, Prim a) => MVector (PrimState m) a -> Int -> a -> m ()
