module Data.Vector.Mutable where

import Base hiding (drop, foldl, foldl', foldr, foldr', init, length, mapM_, null, read, replicate, splitAt, tail,
    take)
import Control.Monad.Primitive (PrimMonad, PrimState, unsafeIOToPrim)
import Data.Primitive.Array (MutableArray)

type IOVector = MVector RealWorld

data MVector s a

type STVector s = MVector s

copy, move, unsafeCopy, unsafeMove :: PrimMonad m => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
copy = strict2
move = strict2
unsafeCopy = strict2
unsafeMove = strict2

exchange, unsafeExchange :: PrimMonad m => MVector (PrimState m) a -> Int -> a -> m a
exchange _ !_ _ = anything

foldM, foldM' :: PrimMonad m => (b -> a -> m b) -> b -> MVector (PrimState m) a -> m b
foldM _ _ = strict1
foldM' _ !_ !_ = anything

foldrM, foldrM' :: PrimMonad m => (a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
foldrM _ _ = strict1
foldrM' _ !_ !_ = anything

forM_ :: PrimMonad m => MVector (PrimState m) a -> (a -> m b) -> m ()
forM_ !_ _ = anything

generateM :: PrimMonad m => Int -> (Int -> m a) -> m (MVector (PrimState m) a)
generateM !_ _ = anything

grow, unsafeGrow :: PrimMonad m => MVector (PrimState m) a -> Int -> m (MVector (PrimState m) a)
grow _ = strict1

ifoldM, ifoldM' :: PrimMonad m => (b -> Int -> a -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldM' _ !_ _ = anything

ifoldrM, ifoldrM' :: PrimMonad m => (Int -> a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldrM' _ !_ _ = anything

iforM_ :: PrimMonad m => MVector (PrimState m) a -> (Int -> a -> m b) -> m ()
iforM_ !_ _ = anything

imapM_ :: PrimMonad m => (Int -> a -> m b) -> MVector (PrimState m) a -> m ()
imapM_ _ = strict1

init, tail, unsafeInit, unsafeTail :: MVector s a -> MVector s a
init = strict1
tail = strict1
unsafeInit = strict1
unsafeTail = strict1

length :: MVector s a -> Int
length = strict1

mapM_ :: PrimMonad m => (a -> m b) -> MVector (PrimState m) a -> m ()
mapM_ _ = strict1

modify, unsafeModify :: PrimMonad m => MVector (PrimState m) a -> (a -> a) -> Int -> m ()
modify vector change !_ = anything `like` unsafeIOToPrim (modifyReference (asReference vector) change)
unsafeModify vector change = anything `like` modify vector change

modifyM, unsafeModifyM :: PrimMonad m => MVector (PrimState m) a -> (a -> m a) -> Int -> m ()
modifyM _ _ = strict1

new, unsafeNew :: PrimMonad m => Int -> m (MVector (PrimState m) a)
new = strict1

null :: MVector s a -> Bool
null = strict1

overlaps :: MVector s a -> MVector s a -> Bool
overlaps = strict2

read, unsafeRead :: PrimMonad m => MVector (PrimState m) a -> Int -> m a
read vector place = strict2 vector place `like` unsafeIOToPrim (readBoxed vector place)
unsafeRead vector place = strict1 place `like` read vector place

slice, unsafeSlice :: Int -> Int -> MVector s a -> MVector s a
slice !_ !_ _ = anything

swap, unsafeSwap :: PrimMonad m => MVector (PrimState m) a -> Int -> Int -> m ()
swap _ !_ !_ = anything

toMutableArray :: PrimMonad m => MVector (PrimState m) a -> m (MutableArray (PrimState m) a)
toMutableArray = strict1

unsafeWrite, write :: PrimMonad m => MVector (PrimState m) a -> Int -> a -> m ()
write vector !place value = anything `like` unsafeIOToPrim (writeBoxed vector place value)
unsafeWrite vector place value = anything `like` write vector place value

clear :: PrimMonad m => MVector (PrimState m) a -> m ()
clone :: PrimMonad m => MVector (PrimState m) a -> m (MVector (PrimState m) a)
drop, take, unsafeDrop, unsafeTake :: Int -> MVector s a -> MVector s a
foldl, foldl' :: PrimMonad m => (b -> a -> b) -> b -> MVector (PrimState m) a -> m b
foldr, foldr' :: PrimMonad m => (a -> b -> b) -> b -> MVector (PrimState m) a -> m b
fromMutableArray :: PrimMonad m => MutableArray (PrimState m) a -> m (MVector (PrimState m) a)
generate :: PrimMonad m => Int -> (Int -> a) -> m (MVector (PrimState m) a)
ifoldl, ifoldl' :: PrimMonad m => (b -> Int -> a -> b) -> b -> MVector (PrimState m) a -> m b
ifoldr, ifoldr' :: PrimMonad m => (Int -> a -> b -> b) -> b -> MVector (PrimState m) a -> m b
nextPermutation :: (PrimMonad m, Ord e) => MVector (PrimState m) e -> m Bool
replicate :: PrimMonad m => Int -> a -> m (MVector (PrimState m) a)
replicateM :: PrimMonad m => Int -> m a -> m (MVector (PrimState m) a)
set :: PrimMonad m => MVector (PrimState m) a -> a -> m ()
splitAt :: Int -> MVector s a -> (MVector s a, MVector s a)
