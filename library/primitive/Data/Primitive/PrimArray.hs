{-# LANGUAGE MagicHash, RankNTypes #-}
module Data.Primitive.PrimArray where

import Base
import Control.DeepSeq (NFData (..))
import Control.Monad.Primitive (PrimMonad, PrimState)
import Data.Primitive.Types (Prim)
import Foreign.Ptr (Ptr)
import GHC.Prim (ByteArray#, MutableByteArray#)

data MutablePrimArray s a = MutablePrimArray !(MutableByteArray# s)

data PrimArray a = PrimArray ByteArray#

instance Eq (MutablePrimArray s a) where (==) = strict2
instance NFData (MutablePrimArray s a) where rnf = strict1
instance (Eq a, Prim a) => Eq (PrimArray a) where (==) = strict2
instance (Ord a, Prim a) => Ord (PrimArray a) where compare = strict2

instance Monoid (PrimArray a) where
  mempty = anything
  mconcat = strict1

instance Semigroup (PrimArray a) where (<>) = strict2
instance NFData (PrimArray a) where rnf = strict1

clonePrimArray :: Prim a => PrimArray a -> Int -> Int -> PrimArray a
clonePrimArray _ _ = strict1

filterPrimArray :: Prim a => (a -> Bool) -> PrimArray a -> PrimArray a
filterPrimArray _ = strict1

filterPrimArrayA :: (Applicative f, Prim a) => (a -> f Bool) -> PrimArray a -> f (PrimArray a)
filterPrimArrayA _ = strict1

filterPrimArrayP :: (PrimMonad m, Prim a) => (a -> m Bool) -> PrimArray a -> m (PrimArray a)
filterPrimArrayP _ = strict1

foldlPrimArray, foldlPrimArray' :: Prim a => (b -> a -> b) -> b -> PrimArray a -> b
foldlPrimArray _ _ = strict1
foldlPrimArray' _ !_ !_ = anything

foldlPrimArrayM' :: (Prim a, Monad m) => (b -> a -> m b) -> b -> PrimArray a -> m b
foldlPrimArrayM' _ !_ !_ = anything

foldrPrimArray, foldrPrimArray' :: Prim a => (a -> b -> b) -> b -> PrimArray a -> b
foldrPrimArray _ _ = strict1
foldrPrimArray' _ !_ !_ = anything

freezePrimArray :: (PrimMonad m, Prim a) => MutablePrimArray (PrimState m) a -> Int -> Int -> m (PrimArray a)
freezePrimArray = strict3

generatePrimArray :: Prim a => Int -> (Int -> a) -> PrimArray a
generatePrimArray !_ _ = anything

generatePrimArrayA :: (Applicative f, Prim a) => Int -> (Int -> f a) -> f (PrimArray a)
generatePrimArrayA !_ _ = anything

imapPrimArray :: (Prim a, Prim b) => (Int -> a -> b) -> PrimArray a -> PrimArray b
imapPrimArray _ = strict1

indexPrimArray :: Prim a => PrimArray a -> Int -> a
indexPrimArray = strict2

isMutablePrimArrayPinned :: MutablePrimArray s a -> Bool
isMutablePrimArrayPinned = strict1

isPrimArrayPinned :: PrimArray a -> Bool
isPrimArrayPinned = strict1

itraversePrimArray :: (Applicative f, Prim a, Prim b) => (Int -> a -> f b) -> PrimArray a -> f (PrimArray b)
itraversePrimArray _ = strict1

itraversePrimArrayP :: (Prim a, Prim b, PrimMonad m) => (Int -> a -> m b) -> PrimArray a -> m (PrimArray b)
itraversePrimArrayP _ = strict1

itraversePrimArray_ :: (Applicative f, Prim a) => (Int -> a -> f b) -> PrimArray a -> f ()
itraversePrimArray_ _ = strict1

mapMaybePrimArray :: (Prim a, Prim b) => (a -> Maybe b) -> PrimArray a -> PrimArray b
mapMaybePrimArray _ = strict1

mapMaybePrimArrayA :: (Applicative f, Prim a, Prim b) => (a -> f (Maybe b)) -> PrimArray a -> f (PrimArray b)
mapMaybePrimArrayA _ = strict1

mapMaybePrimArrayP :: (PrimMonad m, Prim a, Prim b) => (a -> m (Maybe b)) -> PrimArray a -> m (PrimArray b)
mapMaybePrimArrayP _ = strict1

mapPrimArray :: (Prim a, Prim b) => (a -> b) -> PrimArray a -> PrimArray b
mapPrimArray _ = strict1

mutablePrimArrayContents :: MutablePrimArray s a -> Ptr a
mutablePrimArrayContents = strict1

primArrayContents :: PrimArray a -> Ptr a
primArrayContents = strict1

primArrayFromList :: Prim a => [a] -> PrimArray a
primArrayFromList = strict1

primArrayFromListN :: Prim a => Int -> [a] -> PrimArray a
primArrayFromListN !_ _ = anything

primArrayToList :: Prim a => PrimArray a -> [a]
primArrayToList = strict1

readPrimArray :: (Prim a, PrimMonad m) => MutablePrimArray (PrimState m) a -> Int -> m a
readPrimArray = strict2

replicatePrimArray :: Prim a => Int -> a -> PrimArray a
replicatePrimArray !_ _ = anything

replicatePrimArrayA :: (Applicative f, Prim a) => Int -> f a -> f (PrimArray a)
replicatePrimArrayA !_ _ = anything

runPrimArray :: (forall s. ST s (MutablePrimArray s a)) -> PrimArray a
runPrimArray = strict1

sameMutablePrimArray :: MutablePrimArray s a -> MutablePrimArray s a -> Bool
sameMutablePrimArray = strict2

setPrimArray :: (Prim a, PrimMonad m) => MutablePrimArray (PrimState m) a -> Int -> Int -> a -> m ()
setPrimArray !_ !_ !_ _ = anything

thawPrimArray :: (PrimMonad m, Prim a) => PrimArray a -> Int -> Int -> m (MutablePrimArray (PrimState m) a)
thawPrimArray = strict3

traversePrimArray :: (Applicative f, Prim a, Prim b) => (a -> f b) -> PrimArray a -> f (PrimArray b)
traversePrimArray _ = strict1

traversePrimArrayP :: (PrimMonad m, Prim a, Prim b) => (a -> m b) -> PrimArray a -> m (PrimArray b)
traversePrimArrayP _ = strict1

traversePrimArray_ :: (Applicative f, Prim a) => (a -> f b) -> PrimArray a -> f ()
traversePrimArray_ _ = strict1

unsafeFreezePrimArray :: PrimMonad m => MutablePrimArray (PrimState m) a -> m (PrimArray a)
unsafeFreezePrimArray = strict1

unsafeThawPrimArray :: PrimMonad m => PrimArray a -> m (MutablePrimArray (PrimState m) a)
unsafeThawPrimArray = strict1

writePrimArray :: (Prim a, PrimMonad m) => MutablePrimArray (PrimState m) a -> Int -> a -> m ()
writePrimArray !_ !_ _ = anything

cloneMutablePrimArray ::
  (PrimMonad m, Prim a) => MutablePrimArray (PrimState m) a -> Int -> Int -> m (MutablePrimArray (PrimState m) a)
copyMutablePrimArray ::
  (PrimMonad m, Prim a) => MutablePrimArray (PrimState m) a -> Int -> MutablePrimArray (PrimState m) a -> Int ->
  Int -> m ()
copyMutablePrimArrayToPtr :: (PrimMonad m, Prim a) => Ptr a -> MutablePrimArray (PrimState m) a -> Int -> Int -> m ()
copyPrimArray :: (PrimMonad m, Prim a) => MutablePrimArray (PrimState m) a -> Int -> PrimArray a -> Int -> Int -> m ()
copyPrimArrayToPtr :: (PrimMonad m, Prim a) => Ptr a -> PrimArray a -> Int -> Int -> m ()
emptyPrimArray :: PrimArray a
generatePrimArrayP :: (PrimMonad m, Prim a) => Int -> (Int -> m a) -> m (PrimArray a)
getSizeofMutablePrimArray :: (PrimMonad m, Prim a) => MutablePrimArray (PrimState m) a -> m Int
newAlignedPinnedPrimArray, newPinnedPrimArray, newPrimArray ::
  (PrimMonad m, Prim a) => Int -> m (MutablePrimArray (PrimState m) a)
replicatePrimArrayP :: (PrimMonad m, Prim a) => Int -> m a -> m (PrimArray a)
resizeMutablePrimArray ::
  (PrimMonad m, Prim a) => MutablePrimArray (PrimState m) a -> Int -> m (MutablePrimArray (PrimState m) a)
shrinkMutablePrimArray :: (PrimMonad m, Prim a) => MutablePrimArray (PrimState m) a -> Int -> m ()
sizeofMutablePrimArray :: forall s a. Prim a => MutablePrimArray s a -> Int
sizeofPrimArray :: Prim a => PrimArray a -> Int
