module Data.Vector.Unboxed.Mutable (module Data.Vector.Unboxed.Mutable, MVector, Unbox) where

import Base hiding (drop, foldl, foldl', foldr, foldr', init, length, mapM_, null, read, replicate, splitAt, tail,
    take, unzip, unzip3, zip, zip3)
import Control.Monad.Primitive (PrimMonad, PrimState)
import Data.Vector.Unboxed (MVector, Unbox)

type IOVector = MVector RealWorld

type STVector s = MVector s

copy, move, unsafeCopy, unsafeMove ::
  (PrimMonad m, Unbox a) => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
copy = strict2
move = strict2
unsafeCopy = strict2
unsafeMove = strict2

exchange, unsafeExchange :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> a -> m a
exchange _ !_ _ = anything

foldM, foldM' :: (PrimMonad m, Unbox a) => (b -> a -> m b) -> b -> MVector (PrimState m) a -> m b
foldM' _ !_ _ = anything

foldrM, foldrM' :: (PrimMonad m, Unbox a) => (a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
foldrM' _ !_ _ = anything

generateM :: (PrimMonad m, Unbox a) => Int -> (Int -> m a) -> m (MVector (PrimState m) a)
generateM !_ _ = anything

grow, unsafeGrow :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> m (MVector (PrimState m) a)
grow _ = strict1

ifoldM, ifoldM' :: (PrimMonad m, Unbox a) => (b -> Int -> a -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldM' _ !_ _ = anything

ifoldrM, ifoldrM' :: (PrimMonad m, Unbox a) => (Int -> a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldrM' _ !_ _ = anything

modify, unsafeModify :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (a -> a) -> Int -> m ()
modify _ _ = strict1

modifyM, unsafeModifyM :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (a -> m a) -> Int -> m ()
modifyM _ _ = strict1

new, unsafeNew :: (PrimMonad m, Unbox a) => Int -> m (MVector (PrimState m) a)
new = strict1

read, unsafeRead :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> m a
read _ = strict1

slice, unsafeSlice :: Unbox a => Int -> Int -> MVector s a -> MVector s a
slice !_ !_ _ = anything

swap, unsafeSwap :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> Int -> m ()
swap _ !_ !_ = anything

unsafeWrite, write :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> a -> m ()
write _ !_ _ = anything

unzip :: (Unbox a, Unbox b) => MVector s (a, b) -> (MVector s a, MVector s b)
unzip = strict1

unzip3 :: (Unbox a, Unbox b, Unbox c) => MVector s (a, b, c) -> (MVector s a, MVector s b, MVector s c)
unzip3 = strict1

unzip4 ::
  (Unbox a, Unbox b, Unbox c, Unbox d) => MVector s (a, b, c, d) ->
  (MVector s a, MVector s b, MVector s c, MVector s d)
unzip4 = strict1

unzip5 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) => MVector s (a, b, c, d, e) ->
  (MVector s a, MVector s b, MVector s c, MVector s d, MVector s e)
unzip5 = strict1

unzip6 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) => MVector s (a, b, c, d, e, f) ->
  (MVector s a, MVector s b, MVector s c, MVector s d, MVector s e, MVector s f)
unzip6 = strict1

clear :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> m ()
clone :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> m (MVector (PrimState m) a)
drop, take, unsafeDrop, unsafeTake :: Unbox a => Int -> MVector s a -> MVector s a
foldl, foldl' :: (PrimMonad m, Unbox a) => (b -> a -> b) -> b -> MVector (PrimState m) a -> m b
foldr, foldr' :: (PrimMonad m, Unbox a) => (a -> b -> b) -> b -> MVector (PrimState m) a -> m b
forM_ :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (a -> m b) -> m ()
generate :: (PrimMonad m, Unbox a) => Int -> (Int -> a) -> m (MVector (PrimState m) a)
ifoldl, ifoldl' :: (PrimMonad m, Unbox a) => (b -> Int -> a -> b) -> b -> MVector (PrimState m) a -> m b
ifoldr, ifoldr' :: (PrimMonad m, Unbox a) => (Int -> a -> b -> b) -> b -> MVector (PrimState m) a -> m b
iforM_ :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (Int -> a -> m b) -> m ()
imapM_ :: (PrimMonad m, Unbox a) => (Int -> a -> m b) -> MVector (PrimState m) a -> m ()
init, tail, unsafeInit, unsafeTail :: Unbox a => MVector s a -> MVector s a
length :: Unbox a => MVector s a -> Int
mapM_ :: (PrimMonad m, Unbox a) => (a -> m b) -> MVector (PrimState m) a -> m ()
nextPermutation :: (PrimMonad m, Ord e, Unbox e) => MVector (PrimState m) e -> m Bool
null :: Unbox a => MVector s a -> Bool
overlaps :: Unbox a => MVector s a -> MVector s a -> Bool
replicate :: (PrimMonad m, Unbox a) => Int -> a -> m (MVector (PrimState m) a)
replicateM :: (PrimMonad m, Unbox a) => Int -> m a -> m (MVector (PrimState m) a)
set :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> a -> m ()
splitAt :: Unbox a => Int -> MVector s a -> (MVector s a, MVector s a)
zip :: (Unbox a, Unbox b) => MVector s a -> MVector s b -> MVector s (a, b)
zip3 :: (Unbox a, Unbox b, Unbox c) => MVector s a -> MVector s b -> MVector s c -> MVector s (a, b, c)
zip4 ::
  (Unbox a, Unbox b, Unbox c, Unbox d) => MVector s a -> MVector s b -> MVector s c -> MVector s d ->
  MVector s (a, b, c, d)
zip5 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) => MVector s a -> MVector s b -> MVector s c -> MVector s d ->
  MVector s e -> MVector s (a, b, c, d, e)
zip6 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) => MVector s a -> MVector s b -> MVector s c ->
  MVector s d -> MVector s e -> MVector s f -> MVector s (a, b, c, d, e, f)
