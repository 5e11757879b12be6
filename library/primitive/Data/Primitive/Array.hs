{-# LANGUAGE CPP, MagicHash, RankNTypes #-}
module Data.Primitive.Array
  ( module Data.Primitive.Array,
#if !MIN_VERSION_primitive(0,9,0)
    fromList, fromListN
#endif
  )
where

import Base
import Control.DeepSeq (NFData (..))
import Control.Monad.Primitive (PrimMonad, PrimState)
import GHC.Exts (fromList, fromListN)
import GHC.Prim (Array#, MutableArray#)

data Array a = Array {array# :: Array# a}

data MutableArray s a = MutableArray {marray# :: !(MutableArray# s a)}

instance Eq a => Eq (Array a) where (==) = strict2
instance Ord a => Ord (Array a) where compare = strict2

instance Monoid (Array a) where
  mempty = anything
  mconcat = strict1

instance Semigroup (Array a) where (<>) = strict2
instance NFData a => NFData (Array a) where rnf = strict1
instance Eq (MutableArray s a) where (==) = strict2

arrayFromList :: [a] -> Array a
arrayFromList = strict1

arrayFromListN :: Int -> [a] -> Array a
arrayFromListN !_ _ = anything

cloneArray :: Array a -> Int -> Int -> Array a
cloneArray = strict3

cloneMutableArray :: PrimMonad m => MutableArray (PrimState m) a -> Int -> Int -> m (MutableArray (PrimState m) a)
cloneMutableArray = strict3

copyArray :: PrimMonad m => MutableArray (PrimState m) a -> Int -> Array a -> Int -> Int -> m ()
copyArray !_ !_ !_ !_ !_ = anything

copyMutableArray ::
  PrimMonad m => MutableArray (PrimState m) a -> Int -> MutableArray (PrimState m) a -> Int -> Int -> m ()
copyMutableArray !_ !_ !_ !_ !_ = anything

createArray :: Int -> a -> (forall s. MutableArray s a -> ST s ()) -> Array a
createArray !_ _ _ = anything

freezeArray :: PrimMonad m => MutableArray (PrimState m) a -> Int -> Int -> m (Array a)
freezeArray = strict3

indexArray :: Array a -> Int -> a
indexArray = strict2

indexArrayM :: Monad m => Array a -> Int -> m a
indexArrayM = strict2

mapArray' :: (a -> b) -> Array a -> Array b
mapArray' _ = strict1

newArray :: PrimMonad m => Int -> a -> m (MutableArray (PrimState m) a)
newArray !_ _ = anything

readArray :: PrimMonad m => MutableArray (PrimState m) a -> Int -> m a
readArray _ = strict1

runArray :: (forall s. ST s (MutableArray s a)) -> Array a
runArray = strict1

sameMutableArray :: MutableArray s a -> MutableArray s a -> Bool
sameMutableArray = strict2

sizeofArray :: Array a -> Int
sizeofArray = strict1

sizeofMutableArray :: MutableArray s a -> Int
sizeofMutableArray = strict1

thawArray :: PrimMonad m => Array a -> Int -> Int -> m (MutableArray (PrimState m) a)
thawArray = strict3

traverseArrayP :: PrimMonad m => (a -> m b) -> Array a -> m (Array b)
traverseArrayP _ = strict1

writeArray :: PrimMonad m => MutableArray (PrimState m) a -> Int -> a -> m ()
writeArray _ !_ _ = anything

emptyArray :: Array a
unsafeFreezeArray :: PrimMonad m => MutableArray (PrimState m) a -> m (Array a)
unsafeThawArray :: PrimMonad m => Array a -> m (MutableArray (PrimState m) a)
