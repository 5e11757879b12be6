{-# LANGUAGE MagicHash, RankNTypes #-}
module Data.Primitive.SmallArray where

import Base
import Control.DeepSeq (NFData (..))
import Control.Monad.Primitive (PrimMonad, PrimState)
import GHC.Prim (SmallArray#, SmallMutableArray#)

data SmallArray a = SmallArray (SmallArray# a)

data SmallMutableArray s a = SmallMutableArray !(SmallMutableArray# s a)

instance Eq a => Eq (SmallArray a) where (==) = strict2
instance Ord a => Ord (SmallArray a) where compare = strict2

instance Monoid (SmallArray a) where
  mempty = anything
  mconcat = strict1

instance Semigroup (SmallArray a) where (<>) = strict2
instance NFData a => NFData (SmallArray a) where rnf = strict1
instance Eq (SmallMutableArray s a) where (==) = strict2

cloneSmallArray :: SmallArray a -> Int -> Int -> SmallArray a
cloneSmallArray = strict3

cloneSmallMutableArray ::
  PrimMonad m => SmallMutableArray (PrimState m) a -> Int -> Int -> m (SmallMutableArray (PrimState m) a)
cloneSmallMutableArray = strict3

copySmallArray :: PrimMonad m => SmallMutableArray (PrimState m) a -> Int -> SmallArray a -> Int -> Int -> m ()
copySmallArray !_ !_ !_ !_ !_ = anything

copySmallMutableArray ::
  PrimMonad m => SmallMutableArray (PrimState m) a -> Int -> SmallMutableArray (PrimState m) a -> Int -> Int -> m ()
copySmallMutableArray !_ !_ !_ !_ !_ = anything

createSmallArray :: Int -> a -> (forall s. SmallMutableArray s a -> ST s ()) -> SmallArray a
createSmallArray !_ _ _ = anything

freezeSmallArray :: PrimMonad m => SmallMutableArray (PrimState m) a -> Int -> Int -> m (SmallArray a)
freezeSmallArray = strict3

indexSmallArray :: SmallArray a -> Int -> a
indexSmallArray = strict2

indexSmallArrayM :: Monad m => SmallArray a -> Int -> m a
indexSmallArrayM = strict2

mapSmallArray' :: (a -> b) -> SmallArray a -> SmallArray b
mapSmallArray' _ = strict1

newSmallArray :: PrimMonad m => Int -> a -> m (SmallMutableArray (PrimState m) a)
newSmallArray !_ _ = anything

readSmallArray :: PrimMonad m => SmallMutableArray (PrimState m) a -> Int -> m a
readSmallArray = strict2

runSmallArray :: (forall s. ST s (SmallMutableArray s a)) -> SmallArray a
runSmallArray = strict1

shrinkSmallMutableArray :: PrimMonad m => SmallMutableArray (PrimState m) a -> Int -> m ()
shrinkSmallMutableArray = strict2

sizeofSmallArray :: SmallArray a -> Int
sizeofSmallArray = strict1

sizeofSmallMutableArray :: SmallMutableArray s a -> Int
sizeofSmallMutableArray = strict1

smallArrayFromList :: [a] -> SmallArray a
smallArrayFromList = strict1

smallArrayFromListN :: Int -> [a] -> SmallArray a
smallArrayFromListN !_ _ = anything

thawSmallArray :: PrimMonad m => SmallArray a -> Int -> Int -> m (SmallMutableArray (PrimState m) a)
thawSmallArray = strict3

traverseSmallArrayP :: PrimMonad m => (a -> m b) -> SmallArray a -> m (SmallArray b)
traverseSmallArrayP _ = strict1

unsafeFreezeSmallArray :: PrimMonad m => SmallMutableArray (PrimState m) a -> m (SmallArray a)
unsafeFreezeSmallArray = strict1

unsafeThawSmallArray :: PrimMonad m => SmallArray a -> m (SmallMutableArray (PrimState m) a)
unsafeThawSmallArray = strict1

writeSmallArray :: PrimMonad m => SmallMutableArray (PrimState m) a -> Int -> a -> m ()
writeSmallArray !_ !_ _ = anything

emptySmallArray :: SmallArray a
