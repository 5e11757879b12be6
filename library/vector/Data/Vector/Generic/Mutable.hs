module Data.Vector.Generic.Mutable where

import Base hiding (drop, foldl, foldl', foldr, foldr', init, length, mapM_, null, read, replicate, reverse,
    splitAt, tail, take)
import Control.Monad.Primitive (PrimMonad, PrimState)

class MVector v a

clear, reverse :: (PrimMonad m, MVector v a) => v (PrimState m) a -> m ()
reverse = strict1

copy, move, unsafeCopy, unsafeMove :: (PrimMonad m, MVector v a) => v (PrimState m) a -> v (PrimState m) a -> m ()
copy = strict2
move = strict2
unsafeCopy = strict2
unsafeMove = strict2

exchange, unsafeExchange :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> a -> m a
exchange _ !_ _ = anything

foldM, foldM' :: (PrimMonad m, MVector v a) => (b -> a -> m b) -> b -> v (PrimState m) a -> m b
foldM' _ !_ _ = anything

foldrM, foldrM' :: (PrimMonad m, MVector v a) => (a -> b -> m b) -> b -> v (PrimState m) a -> m b
foldrM' _ !_ _ = anything

generateM :: (PrimMonad m, MVector v a) => Int -> (Int -> m a) -> m (v (PrimState m) a)
generateM !_ _ = anything

grow, growFront, unsafeGrow, unsafeGrowFront ::
  (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> m (v (PrimState m) a)
grow _ = strict1
growFront _ = strict1

ifoldM, ifoldM' :: (PrimMonad m, MVector v a) => (b -> Int -> a -> m b) -> b -> v (PrimState m) a -> m b
ifoldM' _ !_ _ = anything

ifoldrM, ifoldrM' :: (PrimMonad m, MVector v a) => (Int -> a -> b -> m b) -> b -> v (PrimState m) a -> m b
ifoldrM' _ !_ _ = anything

modify, unsafeModify :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (a -> a) -> Int -> m ()
modify _ _ = strict1

modifyM, unsafeModifyM :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (a -> m a) -> Int -> m ()
modifyM _ _ = strict1

read, unsafeRead :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> m a
read _ = strict1

slice, unsafeSlice :: MVector v a => Int -> Int -> v s a -> v s a
slice !_ !_ _ = anything

swap, unsafeSwap :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> Int -> m ()
swap _ !_ !_ = anything

unsafeWrite, write :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> a -> m ()
write _ !_ _ = anything

unstablePartition :: (PrimMonad m, MVector v a) => (a -> Bool) -> v (PrimState m) a -> m Int
unstablePartition _ = strict1

clone :: (PrimMonad m, MVector v a) => v (PrimState m) a -> m (v (PrimState m) a)
drop, take, unsafeDrop, unsafeTake :: MVector v a => Int -> v s a -> v s a
foldl, foldl' :: (PrimMonad m, MVector v a) => (b -> a -> b) -> b -> v (PrimState m) a -> m b
foldr, foldr' :: (PrimMonad m, MVector v a) => (a -> b -> b) -> b -> v (PrimState m) a -> m b
forM_ :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (a -> m b) -> m ()
generate :: (PrimMonad m, MVector v a) => Int -> (Int -> a) -> m (v (PrimState m) a)
ifoldl, ifoldl' :: (PrimMonad m, MVector v a) => (b -> Int -> a -> b) -> b -> v (PrimState m) a -> m b
ifoldr, ifoldr' :: (PrimMonad m, MVector v a) => (Int -> a -> b -> b) -> b -> v (PrimState m) a -> m b
iforM_ :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (Int -> a -> m b) -> m ()
imapM_ :: (PrimMonad m, MVector v a) => (Int -> a -> m b) -> v (PrimState m) a -> m ()
init, tail, unsafeInit, unsafeTail :: MVector v a => v s a -> v s a
length :: MVector v a => v s a -> Int
mapM_ :: (PrimMonad m, MVector v a) => (a -> m b) -> v (PrimState m) a -> m ()
nextPermutation :: (PrimMonad m, Ord e, MVector v e) => v (PrimState m) e -> m Bool
null :: MVector v a => v s a -> Bool
overlaps :: MVector v a => v s a -> v s a -> Bool
replicate :: (PrimMonad m, MVector v a) => Int -> a -> m (v (PrimState m) a)
replicateM :: (PrimMonad m, MVector v a) => Int -> m a -> m (v (PrimState m) a)
set :: (PrimMonad m, MVector v a) => v (PrimState m) a -> a -> m ()
splitAt :: MVector v a => Int -> v s a -> (v s a, v s a)
unsafeNew :: (PrimMonad m, MVector v a) => Int -> m (v (PrimState m) a)
