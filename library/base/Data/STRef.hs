module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Base

newtype STRef s a = STRef (Reference a)

instance Eq (STRef s a) where
  (==) = strict2

newSTRef :: a -> ST s (STRef s a)
newSTRef value = ST (fmap STRef (newReference value))

readSTRef :: STRef s a -> ST s a
readSTRef (STRef reference) = ST (readReference reference)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef reference) value = ST (writeReference reference value)

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef (STRef reference) change = ST (modifyReference reference change)
modifySTRef' (STRef reference) change = ST (modifyReference' reference change)
